"""Runs a notebook's code in this process, so that tests and benchmarks can reach inside it."""

import ast
import contextlib
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any
from unittest.mock import patch

import nbformat
from matplotlib import pyplot

from tools.pages import ROOT
from turbobook.display import Explorer, Panel, Picture
from turbobook.display._drawing import panel
from turbobook.display._drawing.canvas import Canvas
from turbobook.display.worked import Worked
from turbobook.printed import Check, Printed


def _names(*patterns: str) -> list[str]:
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    return [path.relative_to(ROOT).with_suffix("").as_posix() for path in paths]


NOTEBOOKS = _names("*.ipynb", "chapters/*/*.ipynb", "exercises/*.ipynb")
CHAPTERS = [name for name in _names("chapters/*/*.ipynb") if "appendices" not in name]


@dataclass
class Lesson:
    """``shown`` has what each code cell shows, by the cell's place; printed text comes last."""

    variables: dict[str, Any] = field(default_factory=dict)
    explorers: list[Explorer] = field(default_factory=list)
    examples: list[Worked] = field(default_factory=list)
    checks: dict[str, list[Check]] = field(default_factory=dict)
    panels: list[Panel] = field(default_factory=list)
    shown: dict[int, list[Any]] = field(default_factory=dict)


def read(name: str) -> nbformat.NotebookNode:
    return nbformat.read(ROOT / f"{name}.ipynb", as_version=4)


def recording(kind: type, made: list[Any]) -> Any:
    """A context in which each new ``kind`` is added to ``made``."""
    make = kind.__init__  # type: ignore[misc]

    def record(self: Any, *args: Any, **kwargs: Any) -> None:
        make(self, *args, **kwargs)
        made.append(self)

    return patch.object(kind, "__init__", record)


def placed_but_not_painted(page: Panel, keyed: Any = ()) -> tuple[Picture, Canvas]:
    """Stands in for ``render``: every mark is still converted, but matplotlib lays nothing out."""
    x, y = (scale._replace(pixels=(0, 500)) for scale in panel._scales(page))
    canvas = Canvas(x, y, box=(0, 0, 500, 500), size=(500, 500))
    canvas.shapes([page.fixed, keyed])
    return Picture(), canvas


@contextlib.contextmanager
def _showing() -> Iterator[list[Any]]:
    shown: list[Any] = []

    def show_plots() -> None:
        shown.extend(map(pyplot.figure, pyplot.get_fignums()))
        pyplot.close("all")

    pyplot.switch_backend("agg")
    with (
        patch.object(panel, "display", lambda *pictures: shown.extend(pictures)),
        patch.object(pyplot, "show", show_plots),
        contextlib.redirect_stdout(io.StringIO()) as text,
    ):
        yield shown
    show_plots()
    shown[:] = [each for each in (*shown, text.getvalue() or None) if each is not None]


def without_magics(source: str) -> str:
    """A cell as plain Python, less any line such as ``%matplotlib inline``."""
    return "\n".join("" if line.startswith("%") else line for line in source.split("\n"))


def run_cell(source: str, variables: dict[str, Any], where: str) -> list[Any]:
    """What the cell shows, as Jupyter would run it."""
    tree = ast.parse(without_magics(source), where)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    with _showing() as shown:
        exec(compile(tree, where, "exec"), variables)
        if isinstance(last, ast.Expr):
            shown.append(eval(compile(ast.Expression(last.value), where, "eval"), variables))
    return shown


def execute(notebook: nbformat.NotebookNode, name: str, *, paint: bool = False) -> Lesson:
    """Run every cell. Without ``paint`` the figures are empty, which is several times faster."""
    lesson = Lesson()
    check, render = Printed.check, panel.render if paint else placed_but_not_painted

    def record_check(self: Printed, **computed: Any) -> list[Check]:
        checks = check(self, **computed)
        lesson.checks.setdefault(self.name, []).extend(checks)
        return checks

    def record_panel(drawn: Panel) -> tuple[Picture, Canvas]:
        lesson.panels.append(drawn)
        return render(drawn)

    with (
        recording(Explorer, lesson.explorers),
        recording(Worked, lesson.examples),
        patch.object(Printed, "check", record_check),
        patch.object(panel, "render", record_panel),
    ):
        for i, cell in enumerate(notebook.cells):
            if cell.cell_type == "code":
                lesson.shown[i] = run_cell(cell.source, lesson.variables, f"{name}, cell {i}")
    return lesson


@cache
def run(name: str) -> Lesson:
    """A notebook's variables, explorers, worked examples and printed-against-computed checks."""
    return execute(read(name), name)
