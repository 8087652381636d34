"""The translations are kept in step with the English."""

import os

import nbformat
import pytest
from italian import wanted

from tools.edition import catalogues, checks, pages, spelling
from tools.pages import ROOT

CATALOGUES = sorted([*ROOT.glob("locale/**/*.po"), *ROOT.glob("lib/turbobook/locale/**/*.po")])


@pytest.mark.parametrize("path", CATALOGUES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_nothing_is_missing_stale_or_unlike_the_english(path):
    assert not list(checks.faults(path, wanted()[path])), "see docs/italian.md"


def test_each_source_has_its_catalogue_and_each_catalogue_its_source():
    assert set(CATALOGUES) == set(wanted()), "run `python -m tools.edition update`"


def test_hunspell_knows_every_word():
    if not spelling.is_available():
        refuse = pytest.fail if os.environ.get("TURBOBOOK_REQUIRE_BROWSER") else pytest.skip
        refuse("install hunspell and its Italian dictionary to check the spelling")
    assert spelling.unknown(CATALOGUES) == []


@pytest.mark.parametrize(
    ("italian", "fault"),
    [
        ("Con $y = 0.2$ si ha 0,41: vedi [qui](a.ipynb).", None),
        ("Con $y = 0.2$ si ha 0,14: vedi [qui](a.ipynb).", "numbers"),
        ("Con $y = 0.2$ si ha −0,41: vedi [qui](a.ipynb).", "numbers"),
        ("Con $x = 0.2$ si ha 0,41: vedi [qui](a.ipynb).", "formulas"),
        ("Con $y = 0.2$ si ha 0,41: vedi [qui](b.ipynb).", "links"),
    ],
)
def test_a_changed_number_formula_or_link_is_found(italian, fault):
    found = list(checks.differences("With $y = 0.2$ it is 0.41: see [here](a.ipynb).", italian))
    assert [line.split()[1] for line in found] == [fault] * bool(fault)


@pytest.fixture
def book(tmp_path):
    """A book of one page, whose title alone is translated."""
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: page\n")
    cells = [
        nbformat.v4.new_markdown_cell("# Pumps\n\nA pump\nraises the pressure by 2.5 bar."),
        nbformat.v4.new_code_cell("rise = 2.5"),
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "page.ipynb")
    path = catalogues.page_catalogue("page", tmp_path)
    path.parent.mkdir(parents=True)
    path.write_text('msgid "# Pumps"\nmsgstr "# Pompe"\n')
    return tmp_path


def italian_page(book):
    pages.write(pages.translated(book), book)
    return [cell.source for cell in nbformat.read(book / "it/page.ipynb", as_version=4).cells]


def todo(book):
    path = catalogues.page_catalogue("page", book)
    return [fault.split(":")[0] for fault in checks.faults(path, catalogues.wanted(book)[path])]


def test_a_page_goes_from_english_to_italian_and_falls_behind_again(book):
    text, code = italian_page(book)
    assert text == f"# Pompe\n\n{pages.NOTICE}\n\nA pump raises the pressure by 2.5 bar."
    assert code.endswith("rise = 2.5") and todo(book) == ["missing"]

    path = catalogues.page_catalogue("page", book)
    with path.open("a") as file:
        file.write('\nmsgid "A pump raises the pressure by 2.5 bar."\nmsgstr "Sale di 2,5 bar."\n')
    assert italian_page(book)[0] == "# Pompe\n\nSale di 2,5 bar." and todo(book) == []

    source = book / "page.ipynb"
    source.write_text(source.read_text().replace("by 2.5", "by 3.5"))
    assert todo(book) == ["missing", "stale"]
    catalogues.update(path, catalogues.wanted(book)[path], {})
    assert "Sale di 2,5 bar." in path.read_text() and todo(book) == ["missing"]
    assert italian_page(book)[0].endswith("by 3.5 bar."), "the old number must not be shown"


def test_writing_again_keeps_a_students_own_files(book):
    pages.write(pages.translated(book), book)
    (book / "it/mine.ipynb").write_text("{}")
    (book / "page.ipynb").rename(book / "other.ipynb")
    (book / "_toc.yml").write_text("format: jb-book\nroot: other\n")
    pages.write(pages.translated(book), book)
    assert {path.name for path in book.glob("it/*.ipynb")} == {"mine.ipynb", "other.ipynb"}
