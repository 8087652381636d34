"""Each technical term of the course is taught in its lesson, in both languages, and defined."""

import re
from functools import cache

import pytest

from tools import lessons
from tools.edition import catalogues, checks
from tools.pages import ROOT
from tools.terms import mentions, terms

INTRODUCED = re.compile(r"\*\*[^*]+\*\* \(\*([^*]+)\*[),;]")  # as in **bleed** (*spillamento*)


@cache
def prose(name):
    """The English and the Italian text of a page."""
    known = catalogues.translations(catalogues.page_catalogue(name))
    pages = (
        lessons.read(name),
        catalogues.translated(ROOT / f"{name}.ipynb", lambda t: known.get(t, "")),
    )
    texts = (" ".join(c.source for c in page.cells if c.cell_type == "markdown") for page in pages)
    return [" ".join(text.split()) for text in texts]


def in_bold(text):
    return " | ".join(re.findall(r"\*\*(.+?)\*\*", text))


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_the_lesson_teaches_its_terms_and_names_their_synonyms(name):
    english, italian = prose(name)
    own = [term for term in terms() if term.page == name]
    assert own, "list its terms in the terms.toml of its folder"
    places = [("in bold, in English", in_bold(english), t.english) for t in own]
    places += [("on the English page", english, t.italian) for t in own]
    places += [("in bold, in Italian", in_bold(italian), t.italian) for t in own]
    places += [("on the Italian page", italian, word) for t in own for word in t.synonyms]
    assert not [
        f"{word} is not {where}" for where, text, word in places if not mentions(text, word)
    ]


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_the_glossary_has_each_term_that_the_lesson_introduces(name):
    known = [word for term in terms() for word in (term.italian, *term.synonyms)]
    introduced = INTRODUCED.findall(prose(name)[0])
    assert not [
        said
        for said in introduced
        if not any(mentions(said, w) and mentions(w, said) for w in known)
    ]


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_a_definition_is_a_sentence_with_the_same_numbers_in_both_languages(name):
    for term in (term for term in terms() if term.page == name):
        assert all(re.fullmatch(r"(?:\S+ ){3,45}\S+\.", text) for text in (term.en, term.it)), term
        assert not list(checks.differences(term.en, term.it)), term
        assert not checks.has_a_decimal_point(term.it), term


def test_every_term_belongs_to_a_lesson():
    assert {term.page for term in terms()} <= set(lessons.CHAPTERS)


def test_no_term_is_also_there_in_the_plural():
    names = {term.italian for term in terms()}

    def plural(term):
        noun, *rest = term.split()
        return " ".join([noun[:-1] + {"a": "e", "e": "i", "o": "i"}.get(noun[-1], "?"), *rest])

    assert not [term for term in names if plural(term) in names]


@pytest.mark.parametrize(
    "word",
    [
        *("portata in massa", "adduzione di calore", "sottrazione di calore", "fluido evolvente"),
        *("calore specifico", "sottoraffreddamento", "irreversibile", "ristagno", "pluristadio"),
        *("volume specifico", "macchina motrice", "isoentropico", "turbogas", "ciclo Hirn", "PCI"),
        "Nm³",
    ],
)
def test_the_glossary_has_the_words_of_an_examiner(word):
    assert any(mentions(name, word) for term in terms() for name in (term.italian, *term.synonyms))
