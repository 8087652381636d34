"""A problem as the student reads it: the pieces that notebook, quiz, paper and site share."""

import re
from collections.abc import Callable, Iterable
from functools import cache
from inspect import cleandoc

from turbobook._language import current, decimal, translate, unit_name
from turbobook._results.tables import as_html, with_unit
from turbobook.homework._answering.scheme import Question
from turbobook.homework._problem import OwnProblem, Problem, Variant
from turbobook.homework._text import paragraphs

_STYLE = re.compile(r"(?s)<style>(.*?)</style>")


def title(name: str) -> str:
    """That of the assignment which the teacher called ``name``."""
    return translate("Homework {name}").format(name=name)


def document(title: str, style: str, parts: Iterable[str]) -> bytes:
    """A page that stands alone. The title and the parts are HTML."""
    head = (
        f'<!doctype html>\n<html lang="{current()}">\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{style}</style>"
    )
    return "\n".join([head, *parts, "</html>\n"]).encode()


def statement(problem: Problem) -> str:
    """As Markdown. One that no catalogue has keeps its lines, and loses only their indent."""
    english = paragraphs(problem.statement)
    said = english if isinstance(problem, OwnProblem) else translate(english)
    return cleandoc(problem.statement) if said == english else said


@cache
def markdown_as_html(text: str, equation: Callable[[str, bool], str]) -> str:
    """``equation`` takes TeX, and whether it has a line of its own, and returns HTML."""
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt().enable("table")
    parser.use(
        dollarmath_plugin,
        double_inline=True,
        renderer=lambda tex, options: equation(tex, options["display_mode"]),
    )
    return str(parser.render(text))


def given_values(variant: Variant) -> dict[str, str]:
    """Each given with its unit, by name."""
    return {
        name: with_unit(decimal(f"{variant.values[name]:.10g}"), given.unit)
        for name, given in variant.problem.givens.items()
    }


def givens_table(variant: Variant) -> str:
    """As HTML; empty if there are no givens."""
    rows = "".join(
        f"<tr><td>{as_html(variant.problem.givens[name].label)}</td><td>{as_html(value)}</td></tr>"
        for name, value in given_values(variant).items()
    )
    head = "".join(f'<th scope="col">{word}</th>' for word in (as_html("Given"), as_html("Value")))
    table = f'<table class="table"><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>'
    return rows and table


def allowed(question: Question) -> str:
    """The tolerance, and the points if they are more than one."""
    if question.within is None:
        margin, unit = question.tolerance * 100, "%"
    else:
        unit = {"°C": "K", "%": translate("percentage points")}.get(question.unit, question.unit)
        margin = question.within
    said = translate("to within {margin}").format(margin=with_unit(decimal(f"{margin:g}"), unit))
    points = f"; {question.points} {unit_name('points')}" if question.points > 1 else ""
    return (translate("exactly") if question.within == 0 else said) + points


def solution(variant: Variant) -> tuple[str, str]:
    """The worked steps as HTML, and apart their style sheet, which a page needs only once."""
    work = variant.solution()
    if work is None:
        return "", ""
    before, style, after = _STYLE.split(work._repr_html_(), maxsplit=1)
    return before + after, style
