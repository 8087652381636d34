"""The templates in exercises/homework/. nbval runs each of them, unfilled."""

import nbformat
import pytest

from tools import templates
from tools.pages import notebooks
from tools.refresh import clean
from turbobook.homework._setting.catalogue import built_in
from turbobook.homework._setting.notebook import template

STALE = "run `make refresh`"


def read(name):
    return nbformat.read(templates.path(built_in()[name]), as_version=4)


def test_there_is_a_template_for_each_problem_and_no_other():
    wanted = {templates.path(problem) for problem in built_in().values()}
    assert set(templates.FOLDER.glob("*.ipynb")) == wanted, STALE


@pytest.mark.parametrize("name", built_in())
def test_it_is_up_to_date_and_clean(name):
    fresh = template(built_in()[name])
    assert [c.source for c in read(name).cells] == [c["source"] for c in fresh["cells"]], STALE
    assert read(name) == clean(read(name)), STALE


@pytest.mark.parametrize("name", built_in())
def test_unfilled_it_says_not_answered_yet(name):
    shown = [out.data["text/plain"] for c in read(name).cells for out in c.get("outputs", [])]
    assert len(shown) == len(built_in()[name].questions)
    assert all(text.endswith(": not answered yet") for text in shown)


def test_the_contents_and_the_students_page_link_each_one():
    assert set(map(templates.path, built_in().values())) <= set(notebooks()), STALE
    page = templates.FOLDER.with_suffix(".md").read_text(encoding="utf-8")
    paths = map(templates.path, built_in().values())
    assert not [path.name for path in paths if f"](homework/{path.name})" not in page]
