"""The Italian edition in Chromium: a student's way through it."""

import json
import re

import pytest
from italian import english_in
from playwright.sync_api import expect
from visits import PATIENCE, PHONE, barriers, ready, served, visit

LESSON = "chapters/plants/regenerative-cycle.html"

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="module")
def base():
    with served() as address:
        yield address


def test_a_student_switches_to_italian_and_goes_by_menu_and_slider(browser, base):
    with visit(browser, base, "index.html", **PHONE) as page:
        page.get_by_role("link", name="Italiano", exact=True).first.tap()
        page.wait_for_url("**/it/index.html")
        page.get_by_role("button", name="Capitoli", exact=True).tap()
        menu = page.locator("dialog[open]")
        assert english_in(menu.inner_text()) == [] == barriers(page, within="dialog[open]")
        menu.get_by_role("link", name=re.compile(r"^Esempio 35\.5 Il ciclo")).tap()
        page.wait_for_url(f"**/it/{LESSON}")
        explorer = ready(page.locator(".explorer").first)
        expect(explorer.locator("dd").first).to_have_text("0,176")
        explorer.get_by_role("slider").first.press("Home")
        expect(explorer.locator("dd").first).to_have_text(re.compile(r"0,0\d\d"))
        assert barriers(page) == []
        assert not re.search("Color mode|System Settings", page.content())
        page.get_by_role("link", name="English", exact=True).tap()
        page.wait_for_url(f"{base}/{LESSON}")


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("esercizio 35.15", "exercises/unit-35.html#esercizio-35-15"),
        ("35.6.3", "chapters/turbines/limiting-drop"),
        ("esempio 35.5", "chapters/plants/regenerative-cycle"),
        ("spillamento", "chapters/plants/regenerative-cycle"),
        ("svergolamento", "chapters/stage/twist"),
        ("elettrofiltri", "chapters/emissions/flue-gas-cleaning"),
    ],
)
def test_search_answers_in_italian(browser, base, query, first):
    with visit(browser, base, f"it/search.html?q={query}") as page:
        page.get_by_text("Ricerca completata").wait_for()
        assert page.locator("ul.search > li > a").first.get_attribute("href").startswith(first)


def test_the_downloaded_notebook_is_italian(browser, base, tmp_path):
    with visit(browser, base, f"it/{LESSON}") as page:
        page.locator(".dropdown-download-buttons > button").click()
        with page.expect_download() as started:
            page.locator(".dropdown-download-buttons a", has_text="Notebook").click()
        started.value.save_as(path := tmp_path / "saved.ipynb")
    install, title, *rest = json.loads(path.read_text("utf-8"))["cells"]
    assert "".join(install["source"]).startswith("# Esegui") and ".whl" in str(install)
    assert "".join(title["source"]).startswith("# Esempio 35.5")
    assert 'set_language("it")' in "".join(rest[0]["source"]) and "image/png" in str(rest)
