"""What a reader does with the site's controls, from start to end."""

import re
from io import BytesIO

import pytest
from fontTools.ttLib import TTFont
from PIL import Image, ImageStat
from playwright.sync_api import expect
from visits import PATIENCE, PHONE, SITE, barriers, ready, served, visit

from tools import reading

FOLDER = SITE.as_uri()
LESSON = "chapters/plants/regenerative-cycle.html"
WIDE = {"viewport": {"width": 1920, "height": 1080}}
NO_STORAGE = """Object.defineProperty(window, "localStorage", {
  configurable: true, get() { throw new DOMException("denied", "SecurityError"); }})"""

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def base():
    with served() as address:
        yield address


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def results(page):
    """The addresses that a search found, best first."""
    page.get_by_text("Search finished").wait_for()
    links = page.locator("ul.search > li > a")
    return links.evaluate_all("all => all.map(a => a.getAttribute('href'))")


@pytest.mark.parametrize("before", ["", NO_STORAGE], ids=["storage", "no storage"])
def test_on_a_phone_the_menu_leads_to_a_chapter_and_a_section(browser, base, before):
    with visit(browser, base, "index.html", before=before, **PHONE) as page:
        menu = page.locator("dialog[open]")
        button(page, "Chapters").tap()
        button(page, "Close the menu").tap()
        expect(menu).to_have_count(0)
        button(page, "Chapters").tap()
        page.touchscreen.tap(370, 400)  # beside the menu
        expect(menu).to_have_count(0)
        button(page, "Chapters").tap()
        menu.get_by_role("link", name=re.compile(r"^1\.4 ")).tap()
        page.wait_for_url("**/blade-efficiency.html")
        button(page, "On this page").tap()
        menu.get_by_role("link", name=re.compile("^Explore")).first.tap()
        expect(menu).to_have_count(0)
        expect(page.get_by_role("heading", name="Explore").first).to_be_in_viewport()
        page.get_by_role("switch").tap()
        expect(page.locator(".python").first).to_be_visible()


@pytest.mark.parametrize("folder", ["", "it/"])
def test_the_header_is_one_row_and_each_icon_has_its_glyph(browser, base, folder):
    fonts = (SITE / folder / "_static/icons").glob("*.woff")
    glyphs = {code for path in fonts for code in TTFont(path).getBestCmap()}
    with visit(browser, base, folder + LESSON, **PHONE) as page:
        icons = page.locator("[class*=fa-]").evaluate_all(
            "all => all.map(e => getComputedStyle(e, '::before').content.codePointAt(1))"
        )
        assert len(set(icons)) > 6 and set(icons) <= glyphs
        header = page.locator(".bd-header-article")
        bar = header.bounding_box()
        for control in header.locator("a:visible, button:visible").all():
            box = control.bounding_box()
            assert box["y"] + box["height"] <= bar["height"] + 1 < 70
            assert box["x"] + box["width"] <= bar["width"]


@pytest.mark.parametrize("name", ["Chapters", "On this page"])
def test_a_menu_opens_closes_and_leads_on_by_keyboard(browser, base, name):
    with visit(browser, base, LESSON, **PHONE) as page:
        menu, start = page.locator("dialog[open]"), page.url
        button(page, name).press("Enter")
        expect(menu).to_be_visible()
        assert barriers(page, within="dialog[open]") == []
        page.keyboard.press("Escape")
        expect(menu).to_have_count(0)
        expect(button(page, name)).to_be_focused()
        page.keyboard.press("Enter")
        expect(button(page, "Close the menu")).to_be_focused()
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        page.wait_for_url(lambda url: url != start)
        expect(menu).to_have_count(0)


@pytest.mark.parametrize("theme", ["light", "dark"])
@pytest.mark.parametrize(
    "screen", [reading.PHONE, reading.LAPTOP, WIDE], ids=["375", "1280", "1920"]
)
def test_the_header_works_and_search_leads_to_an_exercise(browser, base, screen, theme):
    with visit(browser, base, LESSON, color_scheme=theme, **screen) as page:
        assert page.locator(".bd-header-article").bounding_box()["y"] == 0, "a band above the page"
        assert barriers(page, within=".bd-header-article") == []
        expect(page.locator("html")).to_have_attribute("data-theme", theme)
        button(page, "Color mode").click()
        expect(page.locator("html")).not_to_have_attribute("data-theme", theme)
        if screen is not reading.PHONE:
            chapter = page.get_by_role("navigation", name="Main").get_by_role("link").first
            button(page, "Chapters").click()
            expect(chapter).not_to_be_in_viewport()
            button(page, "Chapters").click()
            expect(chapter).to_be_in_viewport()
        expect(button(page, "Search")).to_have_count(1)
        button(page, "Search").click()
        page.get_by_role("searchbox").fill("esercizio 35.15")
        page.keyboard.press("Enter")
        page.locator("ul.search > li > a").first.click()
        page.wait_for_url("**/exercises/unit-35.html#*")
        expect(page.get_by_role("heading", name="Exercise 35.15").first).to_be_in_viewport()


def test_a_number_finds_its_page_first_even_from_a_folder(browser):
    firsts = {
        "35.15": "exercises/unit-35.html#exercise-35-15",
        "Es. 35,15": "exercises/unit-35.html#exercise-35-15",
        "35.10": "exercises/unit-35.html#exercise-35-10",
        "35.12": "exercises/unit-35.html#exercise-35-12",
        "35.6.3": "chapters/turbines/limiting-drop",
        "esempio 35.5": "chapters/plants/regenerative-cycle",
        "example 35.6": "chapters/turbines/limiting-drop",
        "paragrafo 35.6": "chapters/turbines/description",
        "1.4": "chapters/stage/blade-efficiency",
    }
    with visit(browser, FOLDER, "search.html") as page:
        for query, first in firsts.items():
            page.goto(f"{FOLDER}/search.html?q={query}")
            assert results(page)[0].startswith(first), query


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("spillamento", "chapters/plants/regenerative-cycle"),
        ("grado di reazione", "chapters/stage/degree-of-reaction"),
        ("svergolamento", "chapters/stage/twist"),
    ],
)
def test_an_italian_term_finds_its_page(browser, base, query, name):
    with visit(browser, base, f"search.html?q={query}") as page:
        assert any(name in link for link in results(page)[:3])


def test_the_switch_shows_the_python_and_is_remembered(browser, base):
    # At the moment that the first cell is parsed, which is before it can be painted.
    first_seen = """new MutationObserver(() => {
      const code = document.querySelector(".python");
      if (code) window.firstSeen ??= getComputedStyle(code).display;
    }).observe(document, {childList: true, subtree: true})"""
    with visit(browser, base, LESSON, before=first_seen) as page:
        code, shown = page.locator(".cell_input"), page.locator(".cell_input:visible")
        page.evaluate("document.querySelectorAll('details.layer').forEach(d => (d.open = true))")
        assert code.count() > 0 == shown.count()
        page.get_by_text("Show the Python").click()
        assert shown.count() == code.count()
        page.goto(f"{base}/chapters/gas/ideal-cycle.html")
        assert page.evaluate("firstSeen") == "block"
        page.get_by_role("switch").press("Space")
        page.goto(f"{base}/{LESSON}")
        assert page.evaluate("firstSeen") == "none"


def test_an_extra_is_folded_until_it_is_tapped_or_linked_to(browser, base):
    with visit(browser, base, "chapters/gas/ideal-cycle.html", **PHONE) as page:
        beyond, check = page.locator("section.folded").all()
        for shown in (True, False, True):
            beyond.get_by_role("heading").tap()
            expect(beyond.locator(".worked")).to_be_visible(visible=shown)
        expect(check.locator(".comparison").first).to_be_hidden()
        button(page, "On this page").tap()
        page.locator("dialog[open]").get_by_role("link", name="Against the course").tap()
        expect(check.locator(".comparison").first).to_be_in_viewport()
        page.reload()
        expect(check.locator(".comparison").first).to_be_visible()


def test_print_is_dark_on_white_with_the_answers_and_no_code(browser, base):
    with visit(browser, base, LESSON, color_scheme="dark") as page:
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.emulate_media(media="print")
        assert page.locator("article details:not([open]), .cell_input:visible").count() == 0
        expect(page.get_by_role("heading", level=1)).to_have_count(1)
        assert barriers(page, "color-contrast") == []
        for part in ("h1", ".turbobook-figure", ".explorer", "article details"):
            picture = Image.open(BytesIO(page.locator(f"{part}:visible").first.screenshot()))
            assert ImageStat.Stat(picture.convert("L")).median[0] > 230, part
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        expect(page.locator("html")).to_have_attribute("data-theme", "dark")
        assert page.locator("article details[open]").count() == 0


@pytest.mark.parametrize(
    ("link", "heading"),
    [("35.6.3", "35.6.3"), ("Esempio 35.5", "Example 35.5"), ("35.15", "Exercise 35.15")],
)
def test_a_textbook_number_is_one_click_from_the_front_page(browser, base, link, heading):
    with visit(browser, base, "index.html") as page:
        expect(page.locator("article ol > li").first).to_be_in_viewport()  # the path comes first
        page.locator("article").get_by_role("link", name=link, exact=True).click()
        title = page.get_by_role("heading", name=re.compile(re.escape(heading))).first
        page.wait_for_url(lambda url: "index.html" not in url)
        title.wait_for()


def test_without_javascript_the_default_picture_shows(browser):
    with visit(browser, FOLDER, LESSON, java_script_enabled=False) as page:
        explorer = page.locator(".explorer").first
        assert explorer.locator("img").first.is_visible()
        assert explorer.locator("svg circle").first.is_visible()
        assert "0.176" in explorer.inner_text()
        assert explorer.get_by_role("slider").first.is_disabled()
        assert page.locator("mjx-container").first.is_visible()
        page.get_by_role("switch").check()
        assert page.locator(".python").first.is_visible()


def test_print_gets_the_default_picture_and_the_reader_keeps_the_setting(browser):
    with visit(browser, FOLDER, LESSON) as page:
        bleed = ready(page.locator(".explorer").first).locator("dd").first
        page.locator(".explorer input").first.press("Home")
        moved = bleed.text_content()
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        page.emulate_media(media="print")
        assert bleed.text_content() == "0.176" != moved
        assert page.locator(".explorer svg circle").first.is_visible()
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        assert bleed.text_content() == moved
