"""Every page in Chromium: ``make test-site``.

An English page is opened twice, so that each width, theme and kind of address is met once: on a
phone, dark, from a folder; and on a small laptop, light, from a server. Its Italian twin differs
in its words, so it is opened once and measured at both widths. Add a check to one of these visits.
"""

import pytest
import verdicts
from visits import PHONE, SITE, barriers, faults, served, visit

from tools import lessons, reading
from tools.pages import page_names
from tools.site import practice
from turbobook._results.tables import SUBSCRIPT, format_number, with_unit
from turbobook.units import to_si

pytestmark = [pytest.mark.crawl, pytest.mark.parametrize("name", page_names())]

FOLDER = SITE.as_uri()
PROBLEMS = {f"exercises/homework/{name}": name for name in practice.problems()}
assert set(PROBLEMS) <= set(page_names()), "a problem has no page, so its verdicts go unchecked"

IN_VIEW_WITH_ITS_SLIDERS = """panel => {
  const box = element => element.getBoundingClientRect();
  const header = () => box(document.querySelector(".bd-header-article")).bottom;
  scrollBy({top: box(panel).top - header(), behavior: "instant"});
  const sliders = box(panel.closest(".explorer").querySelector(".explorer-controls"));
  return box(panel).top >= header() - 1 && box(panel).bottom <= sliders.top + 1
    && sliders.bottom <= innerHeight + 1;
}"""


@pytest.fixture(scope="module")
def base():
    with served() as address:
        yield address


def library_says(explorer, setting):
    """The read-outs from the notebook's own function, or None where it has no answer."""
    values = {}
    for (name, slider), index in zip(explorer.sliders.items(), setting, strict=True):
        stop = slider.stops[index]
        values[name] = to_si(stop, slider.unit) if slider.unit else stop
    try:
        readouts = explorer.view(**values).readouts
    except ValueError:
        return None
    texts = (with_unit(format_number(v, *how), how[0] if how else "") for _, v, *how in readouts)
    return [SUBSCRIPT.sub(r"\1", text) for text in texts]


def assert_shows(element, explorer, setting):
    expected = library_says(explorer, setting)
    refusal = element.locator(".explorer-refusal").text_content()
    assert bool(refusal) == (expected is None)
    if refusal:
        assert element.locator("svg > *").count() == 0
    else:
        assert element.locator("dd").all_text_contents() == expected


def drawing(element):
    return element.locator("svg").evaluate_all("all => all.map(svg => svg.innerHTML)")


def test_the_page_fits_a_phone_and_answers_to_touch(browser, name):
    with visit(browser, FOLDER, f"{name}.html", **PHONE) as page:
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
        if name in PROBLEMS:
            verdicts.assert_agree(page, PROBLEMS[name])


def test_the_page_reads_and_every_slider_moves_the_picture(browser, base, name):
    explorers = lessons.run(name).explorers if name in lessons.NOTEBOOKS else []
    with visit(browser, base, f"{name}.html", **reading.LAPTOP) as page:
        found = faults(page) + reading.misfits(page, phone=False)
        assert found + barriers(page, "color-contrast") == []
        for element, explorer in zip(page.locator(".explorer").all(), explorers, strict=True):
            opening = drawing(element)
            assert_shows(element, explorer, explorer._model.default)
            for i, slider in enumerate(element.get_by_role("slider").all()):
                seen = []
                for key in ("Home", "ArrowRight", "End"):
                    slider.press(key)
                    setting = list(explorer._model.default)
                    setting[i] = int(slider.input_value())
                    assert_shows(element, explorer, setting)
                    seen.append(drawing(element))
                assert any(picture != opening for picture in seen), f"slider {i} moves nothing"
                element.get_by_role("button", name="Reset").click()
                assert drawing(element) == opening
        assert page.url.endswith(f"{name}.html"), "an arrow key turned the page"


def test_the_italian_page_fits_a_phone_and_a_laptop(browser, name):
    with visit(browser, FOLDER, f"it/{name}.html", **PHONE) as page:
        assert faults(page) + reading.ask(page, "explorersThatDoNotFit") == []
        assert not reading.ask(page, "spills")
        page.set_viewport_size(reading.LAPTOP["viewport"])
        if page.locator(".python").count():
            page.get_by_role("switch").uncheck()  # a translated line of code is not wrapped
        assert reading.misfits(page, phone=False) == []
