"""What a saved notebook says: whose it is, and the answers recorded in it. It is never run."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from turbobook.homework._answering.scheme import FORMAT
from turbobook.homework._answering.sheet import MIME, fingerprint
from turbobook.homework._answering.typed import LONGEST
from turbobook.homework._text import one_line

_SETUP = re.compile(r"""Sheet\(\s{0,40}["'](\w{1,40})["']""")
_CHECK = re.compile(r"""sheet\.check\(["']([\w.-]{1,40})["'], ?(\w{1,80}) ?=""")
_UNFILLED = re.compile(r"^(\w+) ?= ?\.\.\.", re.MULTILINE)


class Recorded(NamedTuple):
    """One run of a check. ``edited`` means that its cell was changed afterwards."""

    ticket: str
    problem: str
    question: str
    answer: float | str
    time: float
    edited: bool


@dataclass
class Submission:
    """A file that was handed in. If it cannot be marked, ``status`` and ``reason`` say why.

    ``tickets`` come in order of trust. ``filled`` has the problem and question of each check
    whose ``...`` was replaced, whether or not it ran.
    """

    file: str
    status: str = ""
    reason: str = ""
    tickets: list[str] = field(default_factory=list)
    answers: list[Recorded] = field(default_factory=list)
    filled: set[tuple[str, str]] = field(default_factory=set)


class _Newer(Exception):
    """An answer was recorded in a format that this library does not know."""


def read(name: str, data: bytes | str) -> Submission:
    """``data`` is the file's content, or the reason why there is none."""
    name = one_line(name, 500)
    if isinstance(data, str):
        return Submission(name, "corrupt", data)
    try:
        notebook = json.loads(data)
    except (ValueError, RecursionError):
        notebook = None
    if not isinstance(_get(notebook, "cells"), list):
        if ".ipynb" not in name.rpartition("/")[2].lower():
            return Submission(name, "foreign", "it is not a notebook")
        return Submission(name, "corrupt", _fault(data))
    try:
        return _from_notebook(name, notebook)
    except _Newer:
        return Submission(name, "corrupt", "a newer turbobook ran it; update yours and mark again")


def _fault(data: bytes) -> str:
    start = data[:100].lstrip()
    if not data.strip():
        return "it is empty"
    if start.startswith((b"<", b"%PDF")):
        return "it is a web page or a PDF with a notebook's name"
    return "it is not a whole notebook: it was cut short, or changed outside Jupyter"


def _get(value: Any, *keys: str) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _from_notebook(name: str, notebook: dict[str, Any]) -> Submission:
    submission = Submission(name)
    tickets = [_get(notebook, "metadata", "turbobook", "ticket")]
    for cell in notebook["cells"]:
        if _get(cell, "cell_type") != "code":
            continue
        source = cell.get("source")
        lines = source if isinstance(source, list) else [source]
        source = "".join(line for line in lines if isinstance(line, str))
        tickets += _SETUP.findall(source)
        unfilled = set(_UNFILLED.findall(source))
        submission.filled.update(c for c in _CHECK.findall(source) if c[1] not in unfilled)
        submission.answers += _recorded(cell.get("outputs"), fingerprint(source))
    tickets += [answer.ticket for answer in submission.answers]
    submission.tickets = list(dict.fromkeys(t for t in tickets if isinstance(t, str)))
    return submission


def _recorded(outputs: Any, cell: str) -> Iterator[Recorded]:
    for output in outputs if isinstance(outputs, list) else ():
        entry = _get(output, "data", MIME)
        if (version := _number(_get(entry, "format"))) is None:
            continue
        if version > FORMAT:
            raise _Newer
        ticket, problem, question, given = map(
            entry.get, ("ticket", "problem", "question", "answer")
        )
        answer = one_line(given, LONGEST) if isinstance(given, str) else _number(given)
        if answer is not None and all(
            isinstance(text, str) for text in (ticket, problem, question)
        ):
            time = _number(entry.get("time")) or 0.0
            yield Recorded(ticket, problem, question, answer, time, entry.get("cell", cell) != cell)


def _number(value: Any) -> float | None:
    finite = type(value) in (int, float) and abs(value) < 1e308
    return float(value) if finite else None
