"""What a saved notebook says: whose it is, and the answers recorded in it. It is never run."""

import contextlib
import html
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from turbobook._language import LANGUAGES, speaking, tr
from turbobook._results.tables import as_text
from turbobook.homework._answering.scheme import FORMAT
from turbobook.homework._answering.sheet import MIME, SIGNS, fingerprint
from turbobook.homework._answering.typed import LONGEST, readings
from turbobook.homework._setting.record import Item
from turbobook.homework._text import one_line

_SETUP = re.compile(r"""Sheet\(\s{0,40}["'](\w{1,40})["']""")
_CHECK = re.compile(r"""sheet\.check\(["']([\w.-]{1,40})["'], ?(\w{1,80}) ?=""")
_UNFILLED = re.compile(r"^(\w+) ?= ?\.\.\.", re.MULTILINE)
_TITLE = re.compile(r"# \w{1,40} `([^`\n]{1,200})`(?:\n|$)")


class Recorded(NamedTuple):
    """One run of a check. ``edited`` means that its cell was changed afterwards.

    One that was read back from the check's text has no ``ticket``, and its cell's count for a time.
    """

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
    whose ``...`` was replaced, whether or not it ran. ``assignment`` is the name in its title.
    ``chosen`` means that the teacher named this very file to the command.
    """

    file: str
    status: str = ""
    reason: str = ""
    tickets: list[str] = field(default_factory=list)
    answers: list[Recorded] = field(default_factory=list)
    filled: set[tuple[str, str]] = field(default_factory=set)
    assignment: str = ""
    chosen: bool = False


class _Newer(Exception):
    """An answer was recorded in a format that this library does not know."""


def read(name: str, data: bytes | str, items: Sequence[Item]) -> Submission:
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
            return Submission(name, "foreign", tr("it is not a notebook"))
        return Submission(name, "corrupt", _fault(data))
    try:
        return _from_notebook(name, notebook, items)
    except _Newer:
        why = tr("a newer turbobook ran it; update yours and mark again")
        return Submission(name, "corrupt", why)


def _fault(data: bytes) -> str:
    start = data[:100].lstrip()
    if not data.strip():
        return tr("it is empty")
    if start.startswith((b"<", b"%PDF")):
        return tr("it is a web page or a PDF with a notebook's name")
    return tr("it is not a whole notebook: it was cut short, or changed outside Jupyter")


def _get(value: Any, *keys: str) -> Any:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _text(value: Any) -> str:
    lines = value if isinstance(value, list) else [value]
    return "".join(line for line in lines if isinstance(line, str))


def _from_notebook(name: str, notebook: dict[str, Any], items: Sequence[Item]) -> Submission:
    submission = Submission(name)
    tickets = [_get(notebook, "metadata", "turbobook", "ticket")]
    for cell in notebook["cells"]:
        kind, source = _get(cell, "cell_type"), _text(_get(cell, "source"))
        if kind == "markdown" and not submission.assignment and (title := _TITLE.match(source)):
            submission.assignment = one_line(title[1])
        if kind != "code":
            continue
        tickets += _SETUP.findall(source)
        unfilled, checks = set(_UNFILLED.findall(source)), _CHECK.findall(source)
        submission.filled.update(check for check in checks if check[1] not in unfilled)
        outputs = cell["outputs"] if isinstance(cell.get("outputs"), list) else []
        submission.answers += _recorded(outputs, fingerprint(source))
        if checks and not any(_number(_get(each, "data", MIME, "format")) for each in outputs):
            checked = [item for item in items if (item.problem, item.name) in checks]
            count = max(_number(cell.get("execution_count")) or 0.0, 0.0)
            submission.answers += _shown(outputs, checked, count)
    tickets += [answer.ticket for answer in submission.answers]
    submission.tickets = list(dict.fromkeys(t for t in tickets if t and isinstance(t, str)))
    return submission


def _shown(outputs: list[Any], checked: Sequence[Item], count: float) -> Iterator[Recorded]:
    """The answers that the checks repeated in their text, which an editor kept."""
    for output in outputs:
        text = _text(_get(output, "data", "text/plain") or _get(output, "text"))
        if not text:
            page = _text(_get(output, "data", "text/html"))[:10_000].replace("<sub>", "_")
            text = html.unescape(re.sub("<[^<>]*>", "", page))
        for line in text.splitlines():
            sign, _, rest = line.strip().partition(" ")
            for item in checked if sign in SIGNS.values() else ():
                for label in _labels(item.question.label):
                    message = rest.removeprefix(f"{label}: ")
                    if message != rest and (answer := _repeated(message)):
                        yield Recorded("", item.problem, item.name, answer, count, False)


def _labels(label: str) -> set[str]:
    """A question's label as a check shows it, in each language."""
    shown = set()
    for language in LANGUAGES:
        with speaking(language):
            shown.add(as_text(label))
    return shown


def _repeated(message: str) -> str:
    """The answer with which a verdict begins, in whichever language it goes on.

    >>> _repeated("19,4 MW is right."), _repeated("“many” cannot be read: it is not a number")
    ('19,4 MW', 'many')
    """
    if quoted := re.match("“([^”]*)”", message):
        return one_line(quoted[1], LONGEST)
    parts = one_line(message, LONGEST + 1).split()
    for count in range(len(parts), 0, -1):
        with contextlib.suppress(ValueError):
            readings(answer := " ".join(parts[:count]))
            return answer
    return ""


def _recorded(outputs: list[Any], cell: str) -> Iterator[Recorded]:
    for output in outputs:
        entry = _get(output, "data", MIME)
        if (version := _number(_get(entry, "format"))) is None:
            continue
        if version > FORMAT:
            raise _Newer
        names = [entry.get(key) for key in ("ticket", "problem", "question")]
        given, time = entry.get("answer"), _number(entry.get("time")) or 0.0
        answer = one_line(given, LONGEST) if isinstance(given, str) else _number(given)
        if answer is not None and all(isinstance(name, str) for name in names):
            yield Recorded._make([*names, answer, time, entry.get("cell", cell) != cell])


def _number(value: Any) -> float | None:
    finite = type(value) in (int, float) and abs(value) < 1e308
    return float(value) if finite else None
