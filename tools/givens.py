"""The cell after a lesson's givens, which keeps the book's values to tell when they change."""

import ast
from collections.abc import Iterator

import nbformat

_START = "from turbobook.display import Givens\n"


def cell(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode | None:
    """The cell tagged ``givens``, if the page has one."""
    return next((c for c in notebook.cells if "givens" in c.metadata.get("tags", [])), None)


def assignments(source: str) -> Iterator[tuple[str, str]]:
    """The name of each given, and its value as it is written."""
    for statement in ast.parse(source).body:
        match statement:
            case ast.Assign(targets=[ast.Name() as name], value=value):
                pairs: list[tuple[ast.expr, ast.expr]] = [(name, value)]
            case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)):
                pairs = list(zip(names, values, strict=True))
            case _:
                raise ValueError(f"a given is a plain assignment, unlike {ast.unparse(statement)}")
        for target, value in pairs:
            text = ast.get_source_segment(source, value) or ""
            bare = isinstance(value, ast.Tuple) and not text.startswith("(")
            yield ast.unparse(target), f"({text})" if bare else text


def record(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """The notebook, changed in place so that today's givens are the book's."""
    if (givens := cell(notebook)) is None:
        return notebook
    lines = "".join(f"\n{name}={value}," for name, value in assignments(givens.source))
    arguments = f"\nglobals(),{lines}".replace("\n", "\n    ")
    at = notebook.cells.index(givens) + 1
    if at == len(notebook.cells) or not notebook.cells[at].source.startswith(_START):
        notebook.cells.insert(at, nbformat.v4.new_code_cell(metadata={"tags": ["hide-input"]}))
    notebook.cells[at].source = f"{_START}\ngivens = Givens({arguments}\n)\ngivens.notice()"
    return notebook
