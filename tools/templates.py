"""Rewrite the homework templates and execute them: ``python -m tools.templates [PROBLEM...]``.

With no argument it takes every built-in problem, and removes templates that have none.
"""

import sys
from pathlib import Path

import nbformat

from tools import refresh
from tools.pages import ROOT
from turbobook.homework import Problem
from turbobook.homework._setting import catalogue, notebook

FOLDER = ROOT / "exercises" / "homework"


def path(problem: Problem) -> Path:
    """Where the template is kept. Sphinx would take a dot in the name for a suffix."""
    prefix = "exercise-" if problem.id[0].isdigit() else ""
    return FOLDER / f"{prefix}{problem.id.replace('.', '-')}.ipynb"


def main(names: list[str]) -> None:
    problems = catalogue.find(names or list(catalogue.built_in()))
    paths = [path(problem) for problem in problems]
    if not names:
        for orphan in set(FOLDER.glob("*.ipynb")) - set(paths):
            orphan.unlink()
    for problem, target in zip(problems, paths, strict=True):
        nbformat.write(nbformat.from_dict(notebook.template(problem)), target)
    refresh.main([str(target) for target in paths])


if __name__ == "__main__":
    main(sys.argv[1:])
