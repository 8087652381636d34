"""Every page in Chromium, from an unzipped folder, on a phone in the dark theme."""

import pytest
from visits import PHONE, SITE, barriers, faults, ready, visit

from tools import reading
from tools.pages import page_names

BASE = SITE.as_uri()
LESSON = "chapters/plants/regenerative-cycle.html"

IN_VIEW_WITH_ITS_SLIDERS = """panel => {
  const box = element => element.getBoundingClientRect();
  const header = () => box(document.querySelector(".bd-header-article")).bottom;
  scrollBy({top: box(panel).top - header(), behavior: "instant"});
  const sliders = box(panel.closest(".explorer").querySelector(".explorer-controls"));
  return box(panel).top >= header() - 1 && box(panel).bottom <= sliders.top + 1
    && sliders.bottom <= innerHeight + 1;
}"""


@pytest.mark.parametrize("name", page_names())
def test_the_page_fits_a_phone_and_answers_to_touch(browser, name):
    with visit(browser, BASE, f"{name}.html", **PHONE) as page:
        assert faults(page) + reading.ask(page, "explorersThatDoNotFit") + barriers(page) == []
        assert not reading.ask(page, "spills")
        for element in page.locator(".explorer").all():
            assert element.evaluate("e => e.scrollWidth <= e.clientWidth && e.clientWidth <= 375")
            for panel in element.locator(".explorer-panel").all():
                assert panel.locator("img").evaluate("e => getComputedStyle(e).padding") == "0px"
                fixed, moving = (panel.locator(tag).bounding_box() for tag in ("img", "svg"))
                assert moving == pytest.approx(fixed, abs=1)
                assert panel.evaluate(IN_VIEW_WITH_ITS_SLIDERS)
            slider, before = element.get_by_role("slider").first, element.inner_html()
            far_end = 8 if int(slider.input_value()) > 7 else slider.bounding_box()["width"] - 8
            slider.tap(position={"x": far_end, "y": 18})
            assert element.inner_html() != before


def test_without_javascript_the_default_picture_shows(browser):
    with visit(browser, BASE, LESSON, java_script_enabled=False) as page:
        explorer = page.locator(".explorer").first
        assert explorer.locator("img").first.is_visible()
        assert explorer.locator("svg circle").first.is_visible()
        assert "0.176" in explorer.inner_text()
        assert explorer.get_by_role("slider").first.is_disabled()
        assert page.locator("mjx-container").first.is_visible()
        page.get_by_role("switch").check()
        assert page.locator(".python").first.is_visible()


def test_print_gets_the_default_picture_and_the_reader_keeps_the_setting(browser):
    with visit(browser, BASE, LESSON) as page:
        bleed = ready(page.locator(".explorer").first).locator("dd").first
        page.locator(".explorer input").first.press("Home")
        moved = bleed.text_content()
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.emulate_media(media="print")
        assert bleed.text_content() == "0.176" != moved
        assert page.locator(".explorer svg circle").first.is_visible()
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        assert bleed.text_content() == moved
