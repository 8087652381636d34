"""A worked example: its lines in order, as HTML and as text."""

import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib.resources import files
from itertools import groupby
from typing import NamedTuple

from turbobook._language import decimal, refusal, translate, unit_name
from turbobook._results.tables import as_html, as_text
from turbobook.display.worked import _writing as write
from turbobook.display.worked._numbers import Number, is_short, rounded, typed
from turbobook.display.worked._steps import solve
from turbobook.display.worked._terms import Named, Term, as_term


class _Line(NamedTuple):
    """``kind`` is also the line's class in the HTML; ``chain`` is joined by equals signs."""

    kind: str
    note: str
    term: Named | None = None
    chain: tuple[str, ...] = ()
    fold: tuple[int, str] | None = None  # where its folded group starts, and the group's title


@cache
def _style() -> str:
    return " ".join(files(__package__).joinpath("worked.css").read_text("utf-8").split())


class Worked:
    """A calculation that shows its work. Values go in as SI, and ``unit`` says how to show them.

    Symbols and notes are plain text, with subscripts written as in ``"h_{2s}"``.

    Args:
        title: what the example finds
        hint: with a hint, the reader sees the givens, and opens the hint and then the solution

    Attributes:
        answers: the result of each step whose ``answer`` is a name, by that name
    """

    def __init__(self, title: str = "", *, hint: str = "") -> None:
        self._title, self._hint = title, hint
        self._lines: list[_Line] = []
        self.answers: dict[str, Term] = {}

    def given(
        self, symbol: str, value: float, unit: str = "", decimals: int | None = None, *, note: str
    ) -> Term:
        """A datum of the problem, with the digits that were typed; ``note`` says what it is.

        ``decimals`` rounds it, unless it was typed with four figures or fewer and would lose one.
        """
        number = typed(value, unit)
        is_typed = is_short(number.shown, 4) and math.isclose(number.si, value)
        if decimals is not None and not (is_typed and number.decimals > decimals):
            number = rounded(value, unit, decimals)
        return self._state("given", note, symbol, number)

    def recall(self, term: Term, *, note: str) -> Term:
        """A quantity of an earlier example, listed again among the givens."""
        if not isinstance(term, Named):
            raise TypeError("only what given(), read() or step() returned can be recalled")
        return self._state("given", note, term.symbol, term.number)

    def read(
        self, symbol: str, value: float, unit: str = "", decimals: int | None = None, *, where: str
    ) -> Term:
        """A reading from a table or a chart; ``where`` tells the reader where to look."""
        return self._state("reading", where, symbol, rounded(value, unit, decimals))

    def step(
        self,
        symbol: str,
        formula: Term,
        unit: str = "",
        decimals: int | None = None,
        *,
        note: str = "",
        answer: bool | str = False,
    ) -> Term:
        """Work a formula out, after the sentence ``note``.

        An ``answer`` is boxed. In a homework problem, it is the name of the question answered.
        """
        formula = as_term(formula)
        try:
            result, chain = solve(formula, unit, decimals, write.symbol(symbol))
        except (ValueError, ArithmeticError) as error:
            numbers = write.as_line(write.substituted(formula, write.figures))
            raise refusal(
                "{name} = {numbers} cannot be worked out ({error}); check the givens",
                name=as_text(symbol),
                numbers=numbers,
                error=error,
            ) from None
        # An expression that only repeats its neighbour is left out.
        parts = [next(same) for _, same in groupby([write.symbol(symbol), *chain], _bare)]
        term = Named(symbol, result)
        self._lines.append(_Line("step answer" if answer else "step", note, term, tuple(parts)))
        if answer and isinstance(answer, str):
            self.answers[answer] = term
        return term

    def say(self, text: str) -> None:
        """A sentence between the steps."""
        self._lines.append(_Line("remark", text))

    def part(self, title: str) -> None:
        """A heading for the steps that follow."""
        self._lines.append(_Line("part", title))

    @contextmanager
    def folded(self, title: str) -> Iterator[None]:
        """Of the lines added in this block, show the last result, and fold the rest under it."""
        start = len(self._lines)
        yield
        if len(lines := self._lines[start:]) > 1 and lines[-1].term:
            self._lines[start:] = [line._replace(fold=(start, title)) for line in lines]

    def _state(self, kind: str, note: str, symbol: str, number: Number) -> Term:
        term = Named(symbol, number)
        chain = (write.symbol(symbol), write.whole(write.figures(number)).html)
        self._lines.append(_Line(kind, note, term, chain))
        return term

    def __repr__(self) -> str:
        lines = [as_text(self._title), self._hint and as_text("Hint") + ": " + as_text(self._hint)]
        for kind, said, _, chain, _ in self._lines:
            note, equation = as_text(said), write.as_line(_local("".join(_related(chain))))
            lines += [f"{equation}: {note}"] if kind in ("given", "reading") else [note, equation]
        return "\n".join(filter(None, lines))

    def _repr_html_(self) -> str:
        kinds = [line.kind for line in self._lines]
        start = next((i for i, kind in enumerate(kinds) if kind != "given"), len(kinds))
        givens, solution = _html(self._lines[:start]), _html(self._lines[start:])
        if self._hint:
            hint, steps = translate("Hint"), translate("Solution")
            solution = (
                f"<details><summary>{hint}</summary><p>{as_html(self._hint)}</p></details>\n"
                f"<details><summary>{steps}</summary>\n{solution}</details>"
            )
        title = self._title and f'<p class="heading"><b>{as_html(self._title)}</b></p>\n'
        return f'<div class="worked"><style>{_style()}</style>\n{title}{givens}{solution}</div>'


def _local(html: str) -> str:
    """An equation with the language's decimal mark and units. Its symbols stay as they are."""
    pieces = r'(<var>.*?</var>)|<span class="unit">.*?</span>|(\d\.\d)'
    return re.sub(pieces, lambda m: m[1] or (decimal if m[2] else unit_name)(m[0]), html)


def _bare(html: str) -> str:
    """The same for c₀²/2 typed as a symbol and for c₀²/2 worked out as a formula."""
    return re.sub(r"[\s_^()·]", "", unicodedata.normalize("NFKC", write.as_line(html)))


def _related(chain: tuple[str, ...]) -> list[str]:
    """Each part after the first with its sign before it, which is = unless it has its own."""
    return [*chain[:1], *(f" {p}" if p.startswith("≥") else f" = {p}" for p in chain[1:])]


def _html(lines: list[_Line]) -> str:
    blocks, data = [], translate("Data")
    for (are_givens, fold), same in groupby(lines, lambda line: (line.kind == "given", line.fold)):
        group = list(same)
        rows = "".join(f"{_row(line)}\n" for line in group)
        if fold:
            kind, _, _, chain, _ = group[-1]
            shown = "reading" + " answer" * kind.endswith("answer")
            result = _row(_Line(shown, fold[1], chain=(chain[0], chain[-1])))
            rows = f'<details class="lookup"><summary>{result}</summary>\n{rows}</details>\n'
        blocks.append(f'<div class="givens"><b>{data}</b>\n{rows}</div>' if are_givens else rows)
    return "".join(blocks)


def _row(line: _Line) -> str:
    note = as_html(line.note)
    if not line.chain:
        return f'<p class="{line.kind}">{f"<b>{note}</b>" if line.kind == "part" else note}</p>'
    (name, *middle), result = map(_local, _related(line.chain[:-1])), _local(line.chain[-1])
    rest = "".join(f"<span>{part}</span>" for part in middle)
    equation = (
        f'<div class="chain"><span>{name}</span>'
        f"<span>{rest}<span> = <b>{result}</b></span></span></div>"
    )
    note = note and f'<div class="why">{note}</div>'
    content = note + equation if line.kind.startswith("step") else equation + note
    return f'<div class="{line.kind}">{content}</div>'
