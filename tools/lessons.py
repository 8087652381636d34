"""Runs a notebook's code in this process, so that tests and benchmarks can reach inside it."""

import contextlib
import io
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from unittest.mock import patch

import nbformat

from tools.pages import ROOT
from turbobook.display import Explorer
from turbobook.display.worked import Worked
from turbobook.printed import Check, Printed


def _names(*patterns: str) -> list[str]:
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    return [path.relative_to(ROOT).with_suffix("").as_posix() for path in paths]


NOTEBOOKS = _names("*.ipynb", "chapters/*/*.ipynb", "exercises/*.ipynb")
CHAPTERS = [name for name in _names("chapters/*/*.ipynb") if "appendices" not in name]


@dataclass
class Lesson:
    variables: dict[str, Any] = field(default_factory=dict)
    explorers: list[Explorer] = field(default_factory=list)
    examples: list[Worked] = field(default_factory=list)
    checks: dict[str, list[Check]] = field(default_factory=dict)


def read(name: str) -> nbformat.NotebookNode:
    return nbformat.read(ROOT / f"{name}.ipynb", as_version=4)


def recording(kind: type, made: list[Any]) -> Any:
    """A context in which each new ``kind`` is added to ``made``."""
    make = kind.__init__  # type: ignore[misc]

    def record(self: Any, *args: Any, **kwargs: Any) -> None:
        make(self, *args, **kwargs)
        made.append(self)

    return patch.object(kind, "__init__", record)


@cache
def run(name: str) -> Lesson:
    """A notebook's variables, explorers, worked examples and printed-against-computed checks."""
    lesson = Lesson()
    check = Printed.check

    def record_check(self: Printed, **computed: Any) -> list[Check]:
        checks = check(self, **computed)
        lesson.checks.setdefault(self.name, []).extend(checks)
        return checks

    with (
        recording(Explorer, lesson.explorers),
        recording(Worked, lesson.examples),
        patch.object(Printed, "check", record_check),
        contextlib.redirect_stdout(io.StringIO()),
    ):
        for i, cell in enumerate(read(name).cells):
            if cell.cell_type == "code":
                exec(compile(cell.source, f"{name}, cell {i}", "exec"), lesson.variables)
    return lesson
