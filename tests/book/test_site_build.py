"""What the site's extension makes of the pages, checked with no browser."""

import re

import pytest
from bs4 import BeautifulSoup
from visits import SITE

from tools import lessons
from tools.pages import ROOT, page_names
from tools.site.equations import typeset
from tools.terms import anchor, terms


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_each_caption_is_joined_to_its_figure(name):
    cells = [cell.source for cell in lessons.read(name).cells if cell.cell_type == "markdown"]
    written = re.findall(r"(?m)^\*\*Figure (\d+)\.\*\*", "\n".join(cells))
    html = (SITE / f"{name}.html").read_text(encoding="utf-8")
    figures = re.findall(r'(?s)<figure[^>]* id="figure-(\d+)">(.*?)</figure>', html)
    assert [number for number, _ in figures] == written
    for number, figure in figures:
        assert re.search(rf"(?s)<img .*<figcaption>.*<strong>Figure {number}\.</strong>", figure)


def built(edition, name):
    return BeautifulSoup((SITE / f"{edition}{name}.html").read_bytes(), "html.parser").article


@pytest.mark.parametrize("edition", ["", "it/"])
def test_one_page_gathers_every_summary_and_the_glossary_leads_to_each_term(edition):
    names = [name for name in page_names() if name in lessons.CHAPTERS]
    gathered = built(edition, "chapters/appendices/summaries").select(".summary")
    links = {a["href"] for a in built(edition, "chapters/appendices/glossary").select("dd a")}
    for name, copy in zip(names, gathered, strict=True):
        lesson, address = built(edition, name), name.replace("chapters", "..") + ".html"
        (own,) = lesson.select(".summary")
        assert copy.h3.a["href"] == address and copy.img["alt"] == own.img["alt"]
        assert own.img["alt"] != lesson.select_one(".python img")["alt"]
        assert [p.get_text() for p in copy("p")] == [p.get_text() for p in own("p")]
        for term in (anchor(term.italian) for term in terms() if term.page == name):
            assert f"{address}#{term}" in links and lesson.find(id=term), term


def test_every_homework_is_listed_in_the_order_of_the_pages_that_set_it():
    pages = page_names()
    listed = [name.rpartition("/")[2] for name in pages if name.startswith("exercises/homework/")]
    assert sorted(listed) == sorted(path.stem for path in ROOT.glob("exercises/homework/*.ipynb"))
    numbered = [name for name in listed if name.startswith("exercise-")]
    assert numbered == sorted(numbered)
    rest = [name for name in pages if name in lessons.NOTEBOOKS]
    for homework in (name for name in listed if name not in numbered):
        while f"homework/{homework}.ipynb" not in (ROOT / f"{rest[0]}.ipynb").read_text("utf-8"):
            rest.pop(0)
            assert rest, f"{homework} is listed too late, or no page links to it"


def test_an_equation_is_typeset_with_mathml_for_screen_readers():
    assert "<mfrac><mi>a</mi><mi>b</mi></mfrac>" in typeset(r"\frac{a}{b}", display=True)


@pytest.mark.parametrize(
    ("tex", "reason"), [(r"\fract{a}{b}", "Undefined control sequence"), ("x^{2", "brace")]
)
def test_wrong_tex_is_refused_with_the_reason(tex, reason):
    with pytest.raises(ValueError, match=f"{reason}.*in the equation {re.escape(tex)}"):
        typeset(tex, display=False)
