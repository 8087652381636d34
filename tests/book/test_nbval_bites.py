"""The notebook tests fail when they should."""

import shutil
import subprocess
import sys
from copy import deepcopy
from xml.etree import ElementTree

import nbformat
import pytest

from tools import lessons

PAGE, NUMBER = "chapters/gas/ideal-cycle", "670.82"


def tables(cell):
    found = (out.get("data", {}) for out in cell.get("outputs", []))
    return [data for data in found if NUMBER in data.get("text/html", "")]


@pytest.fixture(scope="module")
def failures(tmp_path_factory):
    """What one run says of three copies of the page, each cut short after the number's cell."""
    page, folder = lessons.read(PAGE), tmp_path_factory.mktemp("nbval")
    del page.cells[next(i for i, cell in enumerate(page.cells) if tables(cell)) + 1 :]
    pages = {name: deepcopy(page) for name in ("untouched", "altered", "unexecuted")}
    table = tables(pages["altered"].cells[-1])[0]
    table["text/html"] = table["text/html"].replace(NUMBER, "670.83", 1)
    for cell in pages["unexecuted"].cells:
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
    for name, notebook in pages.items():
        nbformat.write(notebook, folder / f"{name}.ipynb")
    for name in ("conftest.py", "pyproject.toml"):
        shutil.copy(lessons.ROOT / name, folder)
    command = [sys.executable, "-m", "pytest", "--junit-xml=report.xml", "."]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 1, done.stdout + done.stderr
    said = {}
    for cell in ElementTree.parse(folder / "report.xml").iter("testcase"):
        name = cell.get("classname").removesuffix(".ipynb")
        said.setdefault(name, []).extend(outcome.text for outcome in cell)
    return said


def test_the_untouched_page_passes(failures):
    assert failures["untouched"] == []


def test_an_altered_stored_number_fails(failures):
    (failure,) = failures["altered"]
    assert "Cell outputs differ" in failure


def test_a_page_committed_unexecuted_fails(failures):
    assert "committed unexecuted" in failures["unexecuted"][0]
