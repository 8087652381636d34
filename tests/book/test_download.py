"""From the download button to a running notebook, where the library is already installed."""

import json
import zipfile

import nbformat
import pytest
from visits import PHONE, SITE, download, served, visit

from tools.execution import execute
from tools.pages import ROOT, notebooks
from tools.site import wheel

LESSON = "chapters/plants/regenerative-cycle"
WIDGET = "application/vnd.jupyter.widget-view+json"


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
    assert saved == (ROOT / "exercises/homework.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [path.relative_to(ROOT).as_posix() for path in notebooks()])
def test_each_notebook_has_its_cells_and_pictures_and_no_player(name):
    text = (SITE / "_sources" / name).read_text(encoding="utf-8")
    assert json.dumps(text) in (SITE / "_sources" / f"{name}.js").read_text()
    saved, committed = nbformat.reads(text, as_version=4), nbformat.read(ROOT / name, as_version=4)
    nbformat.validate(saved)
    assert [cell.source for cell in saved.cells[1:]] == [cell.source for cell in committed.cells]
    pictures = shown(saved, ("<Figure", "<Explorer"))
    assert len(pictures) == len(shown(committed, ("<Figure", "<Explorer")))
    assert all("image/png" in data for data in pictures)
    assert not any("text/html" in data for data in shown(saved, "<Explorer"))
