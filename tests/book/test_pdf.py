"""The PDF files that ``make pdf`` printed."""

import os
import re
from functools import cache

import pytest
from pypdf import PdfReader
from visits import SITE

from tools.pages import ROOT
from tools.pdf import printing, volume

EDITIONS = {
    "en": (SITE, "Answers", "Question 1", "In Table A, water condenses", "Example 35.5 The"),
    "it": (SITE / "it", "Risposte", "Domanda 1", "Dalla Tabella A", "Esempio 35.5 Il"),
}
LESSON = "chapters.plants.regenerative-cycle"

pytestmark = pytest.mark.parametrize("language", EDITIONS)


@cache
def opened(language):
    path = EDITIONS[language][0] / f"turbobook-{language}.pdf"
    if not path.exists():
        refuse = pytest.fail if os.environ.get("TURBOBOOK_REQUIRE_BROWSER") else pytest.skip
        refuse("run `make pdf` first")
    return PdfReader(path), printing.destinations(path.read_bytes())


def text(reader, first, last):
    return " ".join(" ".join(p.extract_text() for p in reader.pages[first - 1 : last]).split())


def test_the_contents_give_the_page_where_each_lesson_starts(language):
    reader, places = opened(language)
    names = [name for _, names in volume.parts(ROOT / "_toc.yml") for name in names]
    starts = [places[name.replace("/", ".")] for name in names]
    assert starts == sorted(set(starts))
    listed = iter(re.findall(r"(?<![\d.,])\d+\b", text(reader, 2, starts[0] - 1)))
    assert all(str(start) in listed for start in starts)
    assert EDITIONS[language][4] in text(reader, places[LESSON], places[LESSON])
    assert reader.outline


def test_a_lesson_has_its_explorer_no_code_and_its_answers_at_the_end(language):
    reader, places = opened(language)
    _, answers, question, answer, _ = EDITIONS[language]
    lesson = text(reader, places[LESSON], places["chapters.plants.nuclear-basics"] - 1)
    assert lesson.index(answers) < lesson.index(question) < lesson.index(answer)
    assert re.search(r"0[.,]409", lesson) and not re.search(r"import |work\.step|= Worked", lesson)
    quoted = re.findall(r"p\. ?(\d+)", lesson)
    assert str(places["chapters.plants.rankine-cycle"]) in quoted


def test_every_link_leads_to_a_page_and_none_to_a_file(language):
    reader, places = opened(language)
    links = [link.get_object() for page in reader.pages for link in page.get("/Annots", [])]
    inner = [link["/Dest"].lstrip("/") for link in links if "/Dest" in link]
    assert len(inner) > 300 and set(inner) <= set(places)
    assert not [link for link in links if "file:" in str(link.get("/A", ""))]


def test_the_site_links_to_it(language):
    opened(language)
    html = (EDITIONS[language][0] / "chapters/gas/reheat.html").read_text(encoding="utf-8")
    assert f'href="../../turbobook-{language}.pdf"' in html
