"""From the download button to a running notebook, where the library is already installed."""

import json
import re
import zipfile

import nbformat
import pytest
from bs4 import BeautifulSoup
from visits import PHONE, SITE, download, served, visit

from tools.edition.catalogues import REFERENCE
from tools.execution import execute
from tools.lessons import CHAPTERS
from tools.pages import ROOT, notebooks, page_names
from tools.site import wheel

LESSON = "chapters/plants/regenerative-cycle"
WIDGET = "application/vnd.jupyter.widget-view+json"


LINK = re.compile(r"\[((?:[^\[\]]|\[[^\[\]]*\])*)\]\((?!https?:)[^\s()]+\)")  # within the book
EDITIONS = ["", "it/"]


def prose(name, text):
    if name.endswith(".md"):
        return text
    return "\n".join(c["source"] for c in json.loads(text)["cells"] if c["cell_type"] == "markdown")


def words(markdown):
    return re.sub(r"\]\([^\s()]+\)|\[|\]", "", markdown)


def shown(notebook, start):
    """The outputs whose text starts so."""
    outputs = (out.get("data", {}) for cell in notebook.cells for out in cell.get("outputs", []))
    return [data for data in outputs if data.get("text/plain", "").startswith(start)]


def test_a_notebook_saved_from_a_server_knows_the_sites_wheel_and_runs(browser, tmp_path):
    with served() as base, visit(browser, base, f"{LESSON}.html") as page:
        path = download(page, "Notebook", tmp_path)
    assert path.name == "regenerative-cycle.ipynb"
    assert f'"{base}/{wheel.address()}"' in nbformat.read(path, as_version=4).cells[0].source
    notebook = execute(path)
    assert notebook.cells[0].outputs == []
    explorer = shown(notebook, "<Explorer")[0]
    assert WIDGET in explorer and "0.176" in explorer["text/plain"]


def test_from_a_folder_a_phone_saves_the_notebook_and_the_library(browser, tmp_path):
    with visit(browser, SITE.as_uri(), f"{LESSON}.html", **PHONE) as page:
        notebook, library = (download(page, item, tmp_path) for item in ("Notebook", "Library"))
    assert notebook.read_bytes() == (SITE / "_sources" / f"{LESSON}.ipynb").read_bytes()
    assert library.match("turbobook-*-any.whl")
    with zipfile.ZipFile(library) as files:
        for path in (ROOT / "lib").glob("turbobook/**/*.*"):
            if path.is_file() and "__pycache__" not in path.parts:
                assert files.read(path.relative_to(ROOT / "lib").as_posix()) == path.read_bytes()


def test_a_page_that_is_no_notebook_is_saved_too(browser, tmp_path):
    with visit(browser, SITE.as_uri(), "exercises/homework.html") as page:
        saved = download(page, ".md", tmp_path).read_text(encoding="utf-8")
    assert words(saved) == words((ROOT / "exercises/homework.md").read_text(encoding="utf-8"))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("name", ["index.ipynb", "chapters/appendices/errata.md"])
def test_the_links_of_a_file_saved_from_a_server_lead_to_it(browser, tmp_path, edition, name):
    with served() as base, visit(browser, base, f"{edition}{name.split('.')[0]}.html") as page:
        page.locator(".dropdown-download-buttons > button").click()
        with page.expect_download() as started:
            page.locator(".btn-download-source-button").click()
        text = prose(name, started.value.path().read_text(encoding="utf-8"))
        on_page = page.eval_on_selector_all("article a.internal", "all => all.map(a => a.href)")
    saved = re.findall(r"\]\((http[^)]+)\)", text)
    assert len(on_page) > 10 and set(on_page) <= set(saved)
    assert not LINK.search(text) and ".invalid" not in text


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_download_has_a_placeholder_or_a_link_to_a_file_that_is_not_there(edition):
    for page in page_names():
        html = (SITE / f"{edition}{page}.html").read_text(encoding="utf-8")
        offered = re.findall(r'href="[./]*(_sources/[^"]+)"', html)
        assert bool(offered) != page.startswith(REFERENCE)
        for name in offered:
            text = prose(name, (SITE / edition / name).read_text(encoding="utf-8"))
            assert not re.findall(r"(?m)^(?:```|:::)\{.*|^% .*", text), page
            assert not LINK.findall(re.sub(r"\$\$.+?\$\$|\$[^$]+\$", "", text, flags=re.S)), page


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("page", ["chapters/appendices/errata", "chapters/appendices/glossary"])
def test_a_generated_page_is_saved_with_all_its_rows(edition, page):
    html = BeautifulSoup((SITE / f"{edition}{page}.html").read_bytes(), "html.parser").article
    text = (SITE / f"{edition}_sources/{page}.md").read_text(encoding="utf-8")
    assert len(re.findall(r"(?m)^\| (?!:?--)", text)) == len(html.select("tr")) > 30
    assert len(re.findall(r"(?m)^: ", text)) == len(html.select("dd")) > 50


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_summaries_are_saved_with_their_words(edition):
    text = (SITE / f"{edition}_sources/chapters/appendices/summaries.md").read_text("utf-8")
    assert len(re.findall(r"(?m)^### .+\n\n[^#\s]", text)) == len(CHAPTERS)


@pytest.mark.parametrize("name", [path.relative_to(ROOT).as_posix() for path in notebooks()])
def test_each_notebook_has_its_cells_and_pictures_and_no_player(name):
    text = (SITE / "_sources" / name).read_text(encoding="utf-8")
    assert json.dumps(text) in (SITE / "_sources" / f"{name}.js").read_text()
    saved, committed = nbformat.reads(text, as_version=4), nbformat.read(ROOT / name, as_version=4)
    nbformat.validate(saved)
    for cell, original in zip(saved.cells[1:], committed.cells, strict=True):
        same = words if cell.cell_type == "markdown" else str
        assert same(cell.source) == same(original.source)
    pictures = shown(saved, ("<Figure", "<Explorer"))
    assert len(pictures) == len(shown(committed, ("<Figure", "<Explorer")))
    assert all("image/png" in data for data in pictures)
    assert not any("text/html" in data for data in shown(saved, "<Explorer"))
