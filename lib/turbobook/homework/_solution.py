"""Between a problem and its worked steps: how the givens are written, and whether steps hold."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from turbobook._checks.unit_table import lookup
from turbobook._language import speaking
from turbobook._results.tables import SUBSCRIPT
from turbobook.display.worked import Term, Worked
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Answer, Question, Scheme, in_unit_of
from turbobook.homework._own_words import as_typed


class Steps(Worked):
    """Only a marked symbol is translated: a teacher's h_{out} is not the library's.

    In a teacher's ``own`` problem the same goes for every sentence.
    """

    def __init__(self, *, own: bool) -> None:
        super().__init__()
        self._worded = as_typed if own else lambda text: text

    def given(self, symbol: str, *args: Any, note: str, **more: Any) -> Term:
        return super().given(as_typed(symbol), *args, note=self._worded(note), **more)

    def recall(self, term: Term, *, note: str) -> Term:
        return super().recall(term, note=self._worded(note))

    def read(self, symbol: str, *args: Any, where: str, **more: Any) -> Term:
        return super().read(as_typed(symbol), *args, where=self._worded(where), **more)

    def step(self, symbol: str, *args: Any, note: str = "", **more: Any) -> Term:
        return super().step(as_typed(symbol), *args, note=self._worded(note), **more)

    def say(self, text: str) -> None:
        super().say(self._worded(text))

    def part(self, title: str) -> None:
        super().part(self._worded(title))

    def folded(self, title: str) -> Any:
        return super().folded(self._worded(title))


@cache
def parted(label: str) -> tuple[str, str]:
    """A label's words, and the symbol after its last comma, if there is one.

    >>> parted("Inlet pressure, p₀"), parted("Carbon, by mass")
    (('Inlet pressure', 'p_{0}'), ('Carbon, by mass', ''))
    """
    words, _, end = label.rpartition(", ")
    if not words or re.search("[a-z]{3}", SUBSCRIPT.sub("", end)):
        return label, ""
    return words, re.sub("[₀-₉]+", lambda n: f"_{{{unicodedata.normalize('NFKC', n[0])}}}", end)


def shown_unit(typed: str) -> str:
    """The unit if a step can show it, or else SI: a given's may be spelt as in ``giri/min``."""
    unit = dimensions.unit(typed)
    with suppress(ValueError):
        if lookup(typed) == unit:
            return typed
    return dimensions.si_name(unit.dimension)


@speaking("en")  # as all that the teacher's command says
def fault(work: Worked, questions: Mapping[str, Question], answers: Mapping[str, Answer]) -> str:
    """Why these steps would not earn full marks; empty if they would."""
    for name, question in questions.items():
        if name not in work.answers:
            return f'no step of worked() has answer="{name}"'
        found, right = work.answers[name].value, answers[name]
        if not Scheme.of(question, right).is_right(found):
            return (
                f"worked() finds {name} = {in_unit_of(question, found)}, which would be marked "
                f"wrong: solve() gives {in_unit_of(question, right.value)}"
            )
    return ""
