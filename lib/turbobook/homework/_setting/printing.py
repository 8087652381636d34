"""Homework on paper: the sheets to hand out, and the teacher's key, as two files to print."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files
from typing import NamedTuple

from turbobook._language import tr, translate, unit_name
from turbobook._results.tables import as_html
from turbobook.homework._answering.scheme import Answer, Question, in_unit_of
from turbobook.homework._platforms.student import Student
from turbobook.homework._problem import Variant
from turbobook.homework._progress import progress
from turbobook.homework._setting import wording

_HOW = tr("Write each answer in its box, in the unit shown. Hand in your calculations too.")


class Copy(NamedTuple):
    """What one person is handed. ``owner`` is a student, a version's letter, or empty."""

    owner: Student | str
    variants: Sequence[Variant]

    @property
    def label(self) -> str:
        """As HTML."""
        if isinstance(self.owner, Student):
            return escape(str(self.owner))
        return self.owner and translate("Version {letter}").format(letter=self.owner)


def sheets(name: str, copies: Sequence[Copy]) -> bytes:
    """Each copy starts on a new page."""
    title = escape(wording.title(name))
    return _document(title, (_sheet(title, copy) for copy in copies))


def key(name: str, copies: Sequence[Copy]) -> bytes:
    """All the answers on the first pages, for marking; then each copy's worked solutions."""
    lead = f"{escape(wording.title(name))}: "
    title, heading, style = lead + as_html("key"), lead + as_html("solutions"), ""
    parts = [f"<h1>{title}</h1>", _questions(copies[0].variants), *map(_answers, copies)]
    for copy in progress(copies, "Working the solutions"):
        blocks = []
        for p, variant in enumerate(copy.variants, start=1):
            steps, needs = wording.solution(variant)
            style = style or needs
            blocks.append(steps and _heading(p, variant, copy) + steps)
        if any(blocks):
            parts.append(f'<section class="sheet"><h1>{heading}</h1>{"".join(blocks)}</section>')
    return _document(title, parts, style)


def _sheet(title: str, copy: Copy) -> str:
    parts = [f"<h1>{title}<span>{copy.label}</span></h1>"]
    if not isinstance(copy.owner, Student):
        name, number = as_html("Full name"), as_html("Student number")
        parts.append(f'<p class="who"><span>{name}</span><span>{number}</span></p>')
    parts.append(f"<p>{as_html(_HOW)}</p>")
    for p, variant in enumerate(copy.variants, start=1):
        rows = "".join(
            f"<tr><td><b>{p}.{q}</b></td><td>{as_html(question.label)} "
            f"<small>({as_html(wording.allowed(question))})</small></td>"
            f'<td class="box"></td><td>{as_html(unit_name(question.unit))}</td></tr>'
            for q, question in enumerate(variant.problem.questions.values(), start=1)
        )
        statement = wording.markdown_as_html(wording.statement(variant.problem), _mathml)
        parts.append(
            f'<div class="problem">{_heading(p, variant, copy)}{wording.givens_table(variant)}'
            f'{statement}<table class="boxes">{rows}</table></div>'
        )
    return f'<section class="sheet">{"".join(parts)}</section>'


def _heading(number: int, variant: Variant, copy: Copy) -> str:
    """It repeats the owner, so that a page that comes loose can be given back."""
    return f"<h2>{number}. {as_html(variant.problem.title)}<span>{copy.label}</span></h2>"


def _questions(variants: Sequence[Variant]) -> str:
    rows = []
    for p, variant in enumerate(variants, start=1):
        rows.append(f'<tr><th colspan="3">{p}. {as_html(variant.problem.title)}</th></tr>')
        rows += [
            f"<tr><td>{p}.{q}</td><td>{as_html(question.label)}</td>"
            f"<td>{as_html(wording.allowed(question))}</td></tr>"
            for q, question in enumerate(variant.problem.questions.values(), start=1)
        ]
    return f'<table class="table">{"".join(rows)}</table>'


def _answers(copy: Copy) -> str:
    cells = "".join(
        f"<span><b>{p}.{q}</b> {_right(question, variant.answers[name])}</span>"
        for p, variant in enumerate(copy.variants, start=1)
        for q, (name, question) in enumerate(variant.problem.questions.items(), start=1)
    )
    return f'<div class="answers"><b>{copy.label}</b><div>{cells}</div></div>'


def _right(question: Question, answer: Answer) -> str:
    values = dict.fromkeys(in_unit_of(question, value) for value in (answer.value, *answer.also))
    return as_html(" or ").join(map(as_html, values))


def _mathml(tex: str, display: bool) -> str:
    """A browser sets MathML with no script, so the file prints anywhere."""
    from latex2mathml.converter import convert

    try:
        mathml = str(convert(tex, display="block" if display else "inline"))
    except Exception as error:  # its errors share no other base
        raise ValueError(f"the equation ${tex}$ of a statement is not valid TeX") from error
    if "\\" in mathml:
        raise ValueError(f"the equation ${tex}$ of a statement has a command that is not known")
    return mathml


def _document(title: str, parts: Iterable[str], style: str = "") -> bytes:
    style += files(__package__).joinpath("printing.css").read_text("utf-8")
    return wording.document(title, style, parts)
