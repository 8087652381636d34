"""Each Italian page of the built site, against its English twin."""

import re
from collections import Counter
from unittest.mock import patch

import nbformat
import pytest
from bs4 import BeautifulSoup
from italian import english_in
from visits import SITE

from tools import lessons
from tools.edition.catalogues import REFERENCE
from tools.edition.checks import has_a_decimal_point
from tools.edition.pages import NOTICE
from tools.pages import ROOT, page_names
from turbobook import _language

pytestmark = pytest.mark.crawl

TRANSLATED = [name for name in page_names() if not name.startswith(REFERENCE)]
GLOSSARY = "chapters/appendices/glossary"  # it has the English terms on purpose


def article(path):
    found = BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser").article
    for hidden in found.select("pre, code, script, style, .math, .headerlink"):
        hidden.extract()
    return found


def numbers(page):
    text = " ".join(part.get_text(" ") for part in page.select(".cell_output, .practice"))
    return Counter(n.replace(",", ".") for n in re.findall(r"\d+(?:[.,]\d+)*", text))


@pytest.mark.parametrize("name", page_names())
def test_the_twins_declare_their_language_and_lead_to_each_other(name):
    english, italian = SITE / f"{name}.html", SITE / "it" / f"{name}.html"
    for path, language, twin in [(english, "en", italian), (italian, "it", english)]:
        html = path.read_text(encoding="utf-8")
        assert re.search(rf'<html lang="{language}"', html)
        assert (path.parent / re.search(r'twin" href="([^"]+)"', html)[1]).resolve() == twin


@pytest.mark.parametrize("name", TRANSLATED)
def test_the_page_is_italian_and_has_the_same_results(name):
    page = article(SITE / "it" / f"{name}.html")
    assert numbers(page) == numbers(article(SITE / f"{name}.html"))
    texts = [*page.stripped_strings]
    texts += [tag.get(key, "") for tag in page.find_all() for key in ("alt", "aria-label")]
    assert NOTICE[2:] not in texts
    if name != GLOSSARY:
        assert not {text: english_in(text) for text in texts if english_in(text)}
    outputs = (part.get_text() for part in page.select(".cell_output :is(td, .chain, dd, output)"))
    assert not list(filter(has_a_decimal_point, outputs))


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_no_label_of_a_figure_or_an_explorer_is_english(name):
    """The pictures hide their words, so this listens to what is translated as they are drawn."""
    shown, said = set(), _language._said

    def listen(*arguments):
        shown.add(new := said(*arguments))
        return new

    notebook = nbformat.read(ROOT / "it" / f"{name}.ipynb", as_version=4)
    with _language.speaking("it"), patch.object(_language, "_said", listen):
        lesson = lessons.execute(notebook, name, paint=True)
        for explorer in lesson.explorers:
            for end in (0, -1):
                frame = explorer._model.frame(
                    tuple(range(len(each.stops))[end] for each in explorer.sliders.values())
                )
                shown.update(map(_language.translate, [frame.refusal, frame.note]))
    labels = (mark.text for panel in lesson.panels for mark in panel.fixed if hasattr(mark, "text"))
    with _language.speaking("it"):
        assert not list(filter(has_a_decimal_point, map(_language.translate, labels)))
    names = {"inlet", "power"}  # an error speaks of arguments
    assert not {text: english_in(text) for text in shown if set(english_in(text)) - names}
