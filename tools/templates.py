"""Each built-in problem's page: its template, and its places in the book."""

import hashlib
import json
import re
import tomllib
from pathlib import Path

import nbformat

from tools.pages import ROOT, add_to_contents, notebooks
from turbobook.homework import Problem
from turbobook.homework._problem import draw
from turbobook.homework._setting import catalogue, notebook

FOLDER = ROOT / "exercises" / "homework"
PINNED = ROOT / "tests" / "homework" / "problems" / "pinned_givens.toml"


def path(problem: Problem) -> Path:
    """Where the template is kept. Sphinx would take a dot in the name for a suffix."""
    prefix = "exercise-" if problem.id[0].isdigit() else ""
    return FOLDER / f"{prefix}{problem.id.replace('.', '-')}.ipynb"


def pin(problem: Problem) -> str:
    """A digest of the givens that 200 students draw."""
    drawn = [draw(problem, "pinned", f"{student:04}") for student in range(200)]
    return hashlib.sha256(json.dumps(drawn, sort_keys=True).encode()).hexdigest()[:16]


def _lesson_link(target: Path) -> str:
    """To the first lesson that links to the problem, if one does."""
    for lesson in notebooks():
        if lesson.is_relative_to(ROOT / "chapters"):
            cells = nbformat.read(lesson, as_version=4).cells
            if any(f"/homework/{target.name})" in cell.source for cell in cells):
                title = cells[0].source.partition("\n")[0].lstrip("# ")
                return f"[{title}](../{lesson.relative_to(ROOT).as_posix()})"
    return ""


def _enter(problem: Problem) -> None:
    """Put a problem in the contents, on the students' list and on record, where it is not yet."""
    target, listing = path(problem), FOLDER.with_suffix(".md")
    add_to_contents(target.relative_to(ROOT).with_suffix("").as_posix(), ROOT / "_toc.yml")
    if (link := f"](homework/{target.name})") not in (page := listing.read_text(encoding="utf-8")):
        end = list(re.finditer(r"(?m)^\| \[.*\]\(homework/.*\n", page))[-1].end()
        row = f"| [{problem.title}{link} | {_lesson_link(target)} |\n"
        listing.write_text(page[:end] + row + page[end:], encoding="utf-8")
    if problem.id not in tomllib.loads(pinned := PINNED.read_text(encoding="utf-8")):
        PINNED.write_text(f'{pinned}"{problem.id}" = "{pin(problem)}"\n', encoding="utf-8")


def write() -> list[Path]:
    """Write the templates that are new or have changed, unexecuted, and return them."""
    written = []
    for problem in catalogue.built_in().values():
        target, fresh = path(problem), nbformat.from_dict(notebook.template(problem))
        old = nbformat.read(target, as_version=4).cells if target.exists() else []
        if [cell.source for cell in old] != [cell.source for cell in fresh.cells]:
            nbformat.write(fresh, target)
            written.append(target)
        _enter(problem)
    return written
