"""Every page in Chromium, from a server, on a small laptop in the light theme."""

import re

import pytest
from visits import barriers, faults, served, visit

from tools import lessons, reading
from tools.pages import page_names
from turbobook._results.tables import SUBSCRIPT, format_number, with_unit
from turbobook.units import to_si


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


@pytest.mark.parametrize("name", page_names())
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


@pytest.mark.parametrize(
    ("link", "heading"),
    [("35.6.3", "35.6.3"), ("Esempio 35.5", "Example 35.5"), ("35.15", "Exercise 35.15")],
)
def test_a_textbook_number_is_one_click_from_the_front_page(browser, base, link, heading):
    with visit(browser, base, "index.html") as page:
        assert page.locator(".explorer").first.bounding_box()["y"] < page.viewport_size["height"]
        page.locator("article").get_by_role("link", name=link, exact=True).click()
        title = page.get_by_role("heading", name=re.compile(re.escape(heading))).first
        page.wait_for_url(lambda url: "index.html" not in url)
        title.wait_for()
