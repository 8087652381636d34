"""The notebook that a student gets, as plain JSON: validating thousands would take minutes."""

import re
from collections.abc import Sequence
from typing import Any

from turbobook._install.cell import code_cell, install_cell
from turbobook._language import tr, translate, unit_name
from turbobook._results.tables import as_html
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import FORMAT, Scheme
from turbobook.homework._answering.sheet import pack
from turbobook.homework._problem import Problem, Variant, in_si
from turbobook.homework._setting import wording

Json = dict[str, Any]

_HOW = tr(
    "Run the cells from the top. Replace each `...` with a calculation or a number in SI units, "
    'or with text in quotes such as `"12,5 MW"`, and run its cell to check it.'
)
_OPEN = tr("To work on this page, download or launch it; [this is how](../homework.md).")
_NEEDS = tr("Open this notebook in Jupyter or on Colab.")
_YOURS = tr("These numbers are yours.")
_HAND_IN = tr(
    "The last answer that you check for each question is the one that is marked. "
    "**Save the notebook with its outputs** before you hand it in."
)
_HOW_NBGRADER = tr(
    "Run the cells from the top. Give each answer as a calculation or a number in SI units, or as "
    'text in quotes such as `"12,5 MW"`. The cell after it checks it.'
)


def template(problem: Problem) -> Json:
    """The book's page for one problem, with the textbook's numbers."""
    variant = Variant.template(problem)
    cells = [
        _markdown(f"# {translate(problem.title)}", _statement(variant), _said(_OPEN, _HOW)),
        _setup("template", [variant]),
        *_work(variant, heading="##", nbgrader=False),
    ]
    return _notebook(cells, "template")


def assignment(
    title: str,
    ticket: str,
    variants: Sequence[Variant],
    who: str = "",
    nbgrader: bool = False,
    library: str = "",
) -> Json:
    """The notebook of the student ``who``, or of the whole class.

    It installs the library, where that is missing or too old, from the address ``library``.
    """
    hand_in = _said(_YOURS, _HAND_IN) if who else _said(_HAND_IN)
    how = [_said(_HOW_NBGRADER)] if nbgrader else [_said(_NEEDS, _HOW), hand_in]
    install, setup = install_cell([library]), _setup(ticket, variants)
    cells = [
        _markdown(f"# {wording.title(_literal(title))}", _literal(who) if who else "", *how),
        _graded(install, "install") if nbgrader else install,
        _graded(setup, "setup") if nbgrader else setup,
    ]
    for variant in variants:
        cells.append(_markdown(f"## {translate(variant.problem.title)}", _statement(variant)))
        cells += _work(variant, heading="###", nbgrader=nbgrader)
    return _notebook(cells, ticket)


def _said(*sentences: str) -> str:
    return " ".join(map(translate, sentences))


def _literal(text: str) -> str:
    """A code span: the one place where neither Markdown, HTML nor TeX is acted on."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {text} {fence}" if "`" in text else f"`{text}`"


def _statement(variant: Variant) -> str:
    rows = [
        f"| {as_html(variant.problem.givens[name].label)} | `{name}` | {value} |"
        for name, value in wording.given_values(variant).items()
    ]
    head = "| " + " | ".join([translate("Given"), translate("Name"), translate("Value")]) + " |"
    table = "\n".join([head, "| :-- | :-- | --: |", *rows]) if rows else ""
    return f"{wording.statement(variant.problem)}\n\n{table}".strip()


def _setup(ticket: str, variants: Sequence[Variant]) -> Json:
    schemes = {
        v.problem.id: {
            name: Scheme.of(question, v.answers[name], f"{ticket[-6:]}{name}")
            for name, question in v.problem.questions.items()
        }
        for v in variants
    }
    how = translate("Run this cell first, and leave it as it is: it sets up the checks.")
    sheet = f'sheet = Sheet(\n    "{ticket}",\n    "{pack(schemes)}",\n)'
    lines = f"# {how}", "from turbobook.homework import Sheet", "", sheet
    return _code(*lines, tags=["remove-cell"], deletable=False, editable=False)


def _work(variant: Variant, heading: str, nbgrader: bool) -> list[Json]:
    """The givens as variables, room to work, and a check for each answer."""
    problem = variant.problem
    how = translate("The givens in SI units. Run this cell whenever you start on this problem.")
    lines = [f"# {how}"]
    for name, value in in_si(problem, variant.values).items():
        unit = _si_unit(problem.givens[name].unit)
        digits = f"{value:_.12g}" if abs(value) >= 1e4 else f"{value:.12g}"
        lines.append(f"{name} = {digits.replace('e+', 'e')}" + (f"  # {unit}" if unit else ""))
    slug = re.sub(r"[^A-Za-z0-9-]", "_", problem.id)
    givens = _code(*lines)
    cells = [
        _graded(givens, f"{slug}-givens") if nbgrader else givens,
        _code("# " + translate("Room to work. Add as many cells as you like.")),
        _markdown(f"{heading} " + translate("Answers")),
    ]
    for n, (name, question) in enumerate(problem.questions.items(), start=1):
        unit = _si_unit(question.unit)
        allowed = wording.allowed(question)
        cells.append(_markdown(f"**{n}. {as_html(question.label)}** ({allowed})"))
        call = f'("{problem.id}", {name}={name})'
        if not nbgrader:
            comment = unit and "  # " + translate("{unit}, or text with a unit").format(unit=unit)
            cells.append(_code(f"{name} = ...{comment}", "", f"sheet.check{call}"))
            continue
        task = tr("Set {name}, in {unit}, or text with a unit.") if unit else tr("Set {name}.")
        solution = _code(
            f"{name} = ...",  # what an earlier problem set must not answer for this one
            "# " + translate(task).format(name=name, unit=unit),
            "### BEGIN SOLUTION",
            f"{name} = {variant.answers[name].value!r}",
            "### END SOLUTION",
        )
        test = _code(f"sheet.require{call}")
        cells.append(_graded(solution, f"{slug}-{n}-answer", solution=True, locked=False))
        cells.append(_graded(test, f"{slug}-{n}-test", grade=True, points=question.points))
    return cells


def _si_unit(unit: str) -> str:
    name = dimensions.si_name(dimensions.unit(unit).dimension)
    if name == "°":
        return translate("degrees")
    return "N·m" if unit.endswith("N·m") else unit_name(name)


def _markdown(*paragraphs: str) -> Json:
    source = "\n\n".join(filter(None, paragraphs))
    return {"cell_type": "markdown", "metadata": {}, "source": source}


def _code(*lines: str, **metadata: Any) -> Json:
    return code_cell("\n".join(lines), **metadata)


def _graded(cell: Json, grade_id: str, **role: Any) -> Json:
    locked = {"grade": False, "solution": False, "locked": True, "task": False}
    cell["metadata"]["nbgrader"] = {**locked, "grade_id": grade_id, "schema_version": 3, **role}
    return cell


def _notebook(cells: list[Json], ticket: str) -> Json:
    return {
        "cells": [{"id": f"cell-{i}", **cell} for i, cell in enumerate(cells)],
        "metadata": {
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
            "turbobook": {"format": FORMAT, "ticket": ticket},
        },
        "nbformat": 4,
        "nbformat_minor": 5,
    }
