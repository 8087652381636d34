"""The glossary, as it is collected from the lessons."""

import re

from tools.pages import ROOT
from tools.site.terms import _collect

TERMS = {italian: english for italian, (english, _) in _collect(ROOT / "_toc.yml").items()}


def test_it_has_the_words_of_an_exam_paper():
    assert TERMS["portata in massa"] == "mass flow"
    assert TERMS["adduzione di calore"] == "heat addition"
    assert TERMS["sottrazione di calore"] == "heat rejection"
    assert TERMS["fluido evolvente"] == "working fluid"
    assert TERMS["calore specifico"] == "specific heat"


def test_subcooling_and_the_approach_are_different_things():
    assert TERMS["sottoraffreddamento"] == "subcooling"
    assert not [it for it, en in TERMS.items() if "approach" in en and "sottoraffredd" in it]


def test_no_term_is_also_there_in_the_plural():
    def plural(term):
        noun, *rest = term.split()
        return " ".join([noun[:-1] + {"a": "e", "e": "i", "o": "i"}.get(noun[-1], "?"), *rest])

    assert not [term for term in TERMS if plural(term) in TERMS]


def test_no_entry_is_a_piece_of_a_sentence():
    assert not [english for english in TERMS.values() if re.search(r"(?i)\b(an?|the) ", english)]
