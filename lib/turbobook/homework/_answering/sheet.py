"""The student's side: checking an answer, and recording it in the notebook's output."""

import base64
import contextlib
import hashlib
import json
import math
import sys
import time
from collections.abc import Mapping
from dataclasses import astuple
from html import escape
from typing import Any

import numpy as np

from turbobook._language import refusal, speaking, tr, translate
from turbobook._results.tables import as_html, as_text
from turbobook.homework._answering.scheme import BLANK, FORMAT, Band, Question, Scheme, Verdict
from turbobook.homework._answering.typed import LONGEST, language_of
from turbobook.homework._own_words import listed, restored

MIME = "application/vnd.turbobook.answer+json"
SIGNS = {"right": "✓", "wrong": "✗", "unreadable": "?", "blank": "○"}
COLOURS = {"right": "#009e73", "wrong": "#d55e00", "unreadable": "#e69f00", "blank": "#999999"}


def pack(schemes: Mapping[str, Mapping[str, Scheme]]) -> str:
    """The checks of a notebook, by problem and question, as one line of text."""
    problems = {
        problem: {name: [astuple(s.question), s.salt, s.bands] for name, s in questions.items()}
        for problem, questions in schemes.items()
    }
    content = {"format": FORMAT, "problems": problems}
    every = [(problem, s) for problem, questions in schemes.items() for s in questions.values()]
    if any(s.decimal == "," for _, s in every):
        content["decimal"] = ","
        texts = ((p, t) for p, s in every for t in (s.question.label, *(b.slip for b in s.bands)))
        content |= {"own": own} if (own := listed(texts)) else {}
    text = json.dumps(content, separators=(",", ":"))
    return base64.b64encode(text.encode()).decode()


def _unpack(checks: str) -> dict[str, dict[str, Scheme]]:
    def scheme(problem: str, question: list[Any], salt: str, bands: list[Any]) -> Scheme:
        own, (label, *terms) = content.get("own", {}).get(problem, ()), question
        kept = tuple(Band(restored(slip, own), *place) for slip, *place in bands)
        asked = Question(restored(label, own), *terms)
        return Scheme(asked, salt, kept, content.get("decimal", "."))

    try:
        content = json.loads(base64.b64decode(checks, validate=True))
        if content["format"] <= FORMAT:
            return {
                problem: {name: scheme(problem, *stored) for name, stored in questions.items()}
                for problem, questions in content["problems"].items()
            }
    except (ValueError, TypeError, KeyError, AttributeError):
        why = tr("this cell has been changed; copy it again from the notebook that you were given")
        raise refusal(why) from None
    raise refusal("this notebook was made by a newer turbobook; update the library")


def fingerprint(source: str) -> str:
    """Tells the marker whether a cell was edited after it ran."""
    return hashlib.sha256("".join(source.split()).encode(errors="replace")).hexdigest()[:8]


class Sheet:
    """The checks of one notebook. ``turbobook homework make`` writes both arguments.

    Args:
        ticket: tells the marker whose notebook this is
        checks: recognises the right answers and the slips, but does not state them
    """

    def __init__(self, ticket: str, checks: str) -> None:
        self._ticket = ticket
        self._schemes = _unpack(checks)
        self._time = 0.0

    def check(self, problem: str, /, **answers: Any) -> None:
        """Say whether each answer is right, and record it in the cell's output.

        An answer is a number in SI units, or text such as ``"19,4 MW"``.
        """
        for name, answer in answers.items():
            self._show(problem, name, answer)

    def require(self, problem: str, /, **answers: Any) -> None:
        """Like ``check``, but raise ``AssertionError`` unless all are right, as nbgrader needs."""
        for name, answer in answers.items():
            verdict = self._show(problem, name, answer)
            if verdict.status != "right":
                raise AssertionError(f"{name}: {verdict.message}")

    def _show(self, problem: str, name: str, answer: Any) -> Verdict:
        from IPython import get_ipython
        from IPython.display import display

        scheme, given = self._scheme(problem, name), _recordable(answer)
        with speaking(language_of(scheme.decimal)):
            verdict = scheme.mark(given)
            said = translate(verdict.message) if verdict == BLANK else verdict.message
            plain, label = as_text(scheme.question.label), as_html(scheme.question.label)
        sign = SIGNS[verdict.status]
        bundle: dict[str, Any] = {
            "text/plain": f"{sign} {plain}: {said}",
            "text/html": (
                '<div class="turbobook-table"><p style="margin:0;padding:0.2em 0.6em;'
                f'border-left:4px solid {COLOURS[verdict.status]}">'
                f"<b>{sign} {label}:</b> {escape(said)}</p></div>"
            ),
        }
        shell = get_ipython()
        if verdict.status != "blank":
            # The time orders the answers of copied cells, across restarts of the kernel.
            self._time = max(time.time(), self._time + 1e-3)
            bundle[MIME] = {
                "format": FORMAT,
                "ticket": self._ticket,
                "problem": problem,
                "question": name,
                "answer": given,
                "time": self._time,
            }
            with contextlib.suppress(AttributeError, KeyError):  # only a kernel knows its cell
                bundle[MIME]["cell"] = fingerprint(shell.get_parent()["content"]["code"])
        if shell is None:
            print(bundle["text/plain"])
        else:
            display(bundle, raw=True)
        return verdict

    def _scheme(self, problem: str, name: str) -> Scheme:
        if problem not in self._schemes:
            known = ", ".join(map(repr, self._schemes))
            why = tr("this notebook has no problem {id!r}; it has {known}")
            raise refusal(why, id=problem, known=known)
        if name not in self._schemes[problem]:
            why = tr("problem {id} has no question {name}; it has {known}")
            raise refusal(why, id=problem, name=name, known=", ".join(self._schemes[problem]))
        return self._schemes[problem][name]


def _recordable(answer: Any) -> float | str | None:
    """A finite number, or text. Anything else becomes text that the check will refuse."""
    if isinstance(answer, list | tuple | set) and len(answer) == 1:  # as a solver returns a root
        (answer,) = answer
    if answer is None or answer is ...:
        return None
    if isinstance(answer, complex):  # whose text, such as 2j, would pass for joules
        return translate("the root of a negative number")
    if isinstance(answer, int) and abs(answer) > sys.float_info.max:
        answer = math.inf
    with contextlib.suppress(TypeError, ValueError, OverflowError):
        if hasattr(answer, "magnitude") and hasattr(answer, "units"):  # a Pint quantity
            answer = f"{float(answer.magnitude):.9e} {answer.units:~}"
        elif isinstance(answer, np.ndarray | np.generic) and answer.size == 1:
            answer = answer.item()
        plain = not isinstance(answer, str | bytes | bool) and not hasattr(answer, "unit")
        if plain and math.isfinite(number := float(answer)):
            return number
    text = " ".join((answer if isinstance(answer, str) else repr(answer)).split())
    return text if len(text) <= LONGEST else text[:LONGEST] + "…"
