"""The notebooks that ``make`` writes install the library where it is missing or too old."""

import json
from pathlib import Path

import nbformat
import pytest

from turbobook._install import addresses

ARCHIVE = "https://github.com/owner/book/archive/HEAD.zip"


def first_code(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    return next(cell.source for cell in notebook.cells if cell.cell_type == "code")


def test_the_address_changes_nothing_but_the_install_cell(course, monkeypatch):
    monkeypatch.setattr(addresses, "installed", lambda: "")
    assert "--library ADDRESS" in course.make(out="a", more="--name week1")
    assert f"missing or too old, a notebook installs it from {ARCHIVE}" in course.make(
        out="b", more="--name week1 --library git@github.com:owner/book.git"
    )
    assert course.paper(0, "a") == course.paper(0, "b")
    paths = [course.notebook(0, out) for out in "ab"]
    assert [ARCHIVE in first_code(path) for path in paths] == [False, True]
    a, b = (json.loads(path.read_bytes())["cells"] for path in paths)
    assert [one["id"] for one, other in zip(a, b, strict=True) if one != other] == ["install"]


@pytest.mark.parametrize("more", ["", "--format nbgrader"])
def test_by_default_it_is_where_the_teachers_copy_came_from(course, monkeypatch, more):
    monkeypatch.setattr(addresses, "installed", lambda: ARCHIVE)
    course.make(more=more)
    assert ARCHIVE in first_code(next(Path("week1").rglob("*.ipynb")))


def test_a_path_on_the_teachers_computer_is_refused(course):
    assert "no address that students" in course.make(more="--library ../book", status=2)
    assert not Path("week1").exists()
