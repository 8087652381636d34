"""Every page in Chromium, from an unzipped folder, on a phone in the dark theme."""

import pytest
from visits import PHONE, SITE, assert_readable, visit

from tools.pages import page_names

BASE = SITE.as_uri()
LESSON = "chapters/plants/regenerative-cycle.html"


@pytest.mark.parametrize("name", page_names())
def test_the_page_fits_a_phone_and_answers_to_touch(browser, name):
    with visit(browser, BASE, f"{name}.html", **PHONE) as page:
        assert_readable(page)
        for element in page.locator(".explorer").all():
            assert element.evaluate("e => e.scrollWidth <= e.clientWidth && e.clientWidth <= 375")
            for panel in element.locator(".explorer-panel").all():
                assert panel.locator("img").evaluate("e => getComputedStyle(e).padding") == "0px"
                fixed, moving = (panel.locator(tag).bounding_box() for tag in ("img", "svg"))
                assert moving == pytest.approx(fixed, abs=1)
            slider, before = element.get_by_role("slider").first, element.inner_html()
            far_end = 8 if int(slider.input_value()) > 7 else slider.bounding_box()["width"] - 8
            slider.tap(position={"x": far_end, "y": 18})
            assert element.inner_html() != before


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_tables_and_read_outs_stand_out_in_both_themes(browser, theme):
    lightness = """cell => {
      const grey = colour => colour.match(/[\\d.]+/g).slice(0, 3).reduce((a, b) => a + +b, 0) / 3;
      let under = cell;
      while (getComputedStyle(under).backgroundColor.endsWith(", 0)")) under = under.parentElement;
      return [grey(getComputedStyle(cell).color), grey(getComputedStyle(under).backgroundColor)];
    }"""
    with visit(browser, BASE, LESSON, color_scheme=theme) as page:
        for selector in ("td", "tr:nth-child(2) td", ".explorer dd", ".explorer label"):
            text, ground = page.locator(f".cell_output {selector}").first.evaluate(lightness)
            assert (text - ground if theme == "dark" else ground - text) > 140


def test_search_works_from_a_folder(browser):
    with visit(browser, BASE, "search.html?q=spillamento") as page:
        page.locator("ul.search a[href*=regenerative-cycle]").first.wait_for()
        page.get_by_text("Search finished").wait_for()


def test_without_javascript_the_default_picture_shows(browser):
    with visit(browser, BASE, LESSON, java_script_enabled=False) as page:
        explorer = page.locator(".explorer")
        assert explorer.get_by_alt_text("T–s chart").first.is_visible()
        assert explorer.locator("svg circle").first.is_visible()
        assert "0.1760" in explorer.inner_text()
        assert explorer.get_by_role("slider").first.is_disabled()


def test_print_gets_the_default_picture_and_the_reader_keeps_the_setting(browser):
    with visit(browser, BASE, LESSON) as page:
        bleed = page.locator(".explorer dd").first
        page.locator(".explorer input").first.press("Home")
        moved = bleed.text_content()
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.emulate_media(media="print")
        assert bleed.text_content() == "0.1760" != moved
        assert page.locator(".explorer svg circle").first.is_visible()
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        assert bleed.text_content() == moved
