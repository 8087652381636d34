"""Terms as HTML.

The HTML reads as one line of a calculator even with no style sheet. The style sheet stacks the
fractions and draws the roots, and hides what is of class ``flat``, which they make needless.
"""

import math
import re
from collections.abc import Callable
from html import escape, unescape
from typing import NamedTuple

from turbobook._checks.unit_table import lookup, si_symbol
from turbobook._language import translate
from turbobook._results.tables import as_html, format_number
from turbobook.display.worked._numbers import LARGE, SMALL, Number, exponent, is_short, typed
from turbobook.display.worked._terms import PI, Named, Operation, Term

_SUM, _PRODUCT, _MEASURE, _ATOM = range(4)  # how tightly a piece holds together
_NO_BREAK, _THIN = "\u00a0", "\u202f"


class Piece(NamedTuple):
    html: str
    rank: int = _ATOM
    unit: str = ""  # still to be written after it, so that a sum can write it once


def as_line(html: str) -> str:
    """The same, as plain text."""
    text = re.sub(r"<[^>]+>", "", html.replace("<sub>", "_"))
    return unescape(text).replace(_NO_BREAK, " ").replace(_THIN, " ")


def _flat(text: str) -> str:
    return f'<span class="flat">{text}</span>'


def _raised(base: str, power: str) -> str:
    return f"{base}{_flat('^')}<sup>{power}</sup>"


def _times_ten(digits: str, power: int) -> str:
    return _raised(f"{digits}{_NO_BREAK}×{_NO_BREAK}10", format_number(power))


def _digits(shown: float, decimals: int) -> str:
    """With a point: the example takes the language's mark when it is shown."""
    return f"{shown:z.{max(decimals, 0)}f}".replace("-", "−")


def figures(number: Number) -> Piece:
    """A number as it was given or found."""
    shown, decimals, unit = number
    power = exponent(shown)
    if shown and not SMALL <= abs(shown) < LARGE:
        digits = _digits(shown / 10.0**power, decimals + power)
        return Piece(_times_ten(digits, power), _SUM if shown < 0 else _PRODUCT, unit)
    digits = _digits(shown, decimals)
    if power > 3:
        digits = re.sub(r"\d+", lambda n: f"{int(n[0]):_}".replace("_", _THIN), digits, count=1)
    return Piece(digits, _SUM if shown < 0 else _ATOM, unit)


def converted(number: Number, unit: str) -> Piece:
    """The number in another unit, written so that the change can be seen."""
    old, new = lookup(number.unit), lookup(unit)
    factor, digits = old.factor / new.factor, figures(number).html
    power = exponent(factor)
    if shift := old.offset - new.offset:
        sign = "+" if shift > 0 else "−"
        return Piece(f"({digits} {sign} {figures(typed(abs(shift), '')).html})", unit=unit)
    if not math.isclose(factor, 10.0**power):
        sign, by = ("/", 1 / factor) if factor < 1 and is_short(1 / factor) else ("×", factor)
        by_text = figures(typed(by, "", most=10))
        return Piece(f"({digits} {sign} {_held(by_text, _ATOM)})", unit=unit)
    if -3 <= power <= 0 or not number.shown or "×" in digits:
        return figures(Number(number.shown * factor, number.decimals - power, unit))
    return Piece(_times_ten(digits, power), _SUM if number.shown < 0 else _PRODUCT, unit)


def in_si(number: Number) -> Piece:
    return converted(number, si_symbol(number.unit))


def whole(piece: Piece) -> Piece:
    """The piece with its unit written."""
    if not piece.unit:
        return piece
    gap = "" if piece.unit == "°" else _NO_BREAK
    unit = f'<span class="unit">{gap}{escape(piece.unit, quote=False)}</span>'
    html = piece.html + unit
    if piece.html.startswith('<span class="held">') and piece.rank == _ATOM:
        html = piece.html.removesuffix("</span>") + unit + "</span>"  # it stays by its bracket
    return Piece(html, min(piece.rank, _MEASURE))


def _held(piece: Piece, rank: int, *, seen: bool = True) -> str:
    """The piece, in brackets if it holds together less tightly than ``rank``."""
    html, own, _ = whole(piece)
    if own >= rank:
        return html
    unseen = f"{_flat('(')}{html}{_flat(')')}"
    if not seen:
        return unseen
    return f'<span class="tall">{unseen}</span>' if 'class="over"' in html else _bracketed(html)


def _bracketed(html: str) -> str:
    """A line breaks inside these brackets only if it must."""
    return f'<span class="held">({html})</span>'


def symbol(text: str) -> str:
    """In italics, but for the digits of a symbol such as 1 − y."""
    return "<var>" + re.sub(r"^\d+", r"<span>\g<0></span>", as_html(text)) + "</var>"


def formula(term: Term) -> str:
    """The term in symbols."""

    def leaf(named: Named) -> Piece:
        if not named.symbol:
            return whole(figures(named.number))
        compound = re.search(r"[ /]", re.sub(r"_\{.*?\}", "", named.symbol))
        return Piece(symbol(named.symbol), _SUM if compound else _ATOM)

    return _write(term, leaf, "·").html


def substituted(term: Term, write: Callable[[Number], Piece]) -> str:
    """The term in numbers and units."""
    piece = _write(term, lambda named: Piece("π") if named is PI else write(named.number), "×")
    return _gathered(piece).html


def _is_sum(piece: Piece) -> bool:
    return piece.rank == _SUM and bool(re.search(" [+−] ", piece.html))


def _gathered(piece: Piece) -> Piece:
    """A sum of numbers in one unit, as that unit after a bracket."""
    if piece.unit and _is_sum(piece):
        piece = Piece(_bracketed(piece.html), unit=piece.unit)
    return whole(piece)


def _write(term: Term, leaf: Callable[[Named], Piece], times: str, stack: bool = True) -> Piece:
    if isinstance(term, Named):
        return leaf(term)
    assert isinstance(term, Operation)
    name = term.name
    pieces = [
        _write(operand, leaf, times, stack and not (name == "^" and i))
        for i, operand in enumerate(term.operands)
    ]
    if name in ("+", "−"):
        first, second = pieces
        if first.unit and first.unit == second.unit != "°" and not _is_sum(second):
            rest = _held(second._replace(unit=""), _PRODUCT)
            return Piece(f"{first.html} {name} {rest}", _SUM, first.unit)
        return Piece(f"{_gathered(first).html} {name} {_held(_gathered(second), _PRODUCT)}", _SUM)
    a, b = _gathered(pieces[0]), _gathered(pieces[-1])
    if name == "×":
        return Piece(f"{_held(a, _PRODUCT)} {times} {_held(b, _PRODUCT)}", _PRODUCT)
    if name == "/":
        top, bottom = _held(a, _PRODUCT, seen=not stack), _held(b, _MEASURE, seen=not stack)
        over = f'<span class="over"><span>{top}</span>{_flat(" / ")}<span>{bottom}</span></span>'
        return Piece(over if stack else f"{top}/{bottom}", _PRODUCT)
    if name == "^":
        return Piece(_raised(_held(a, _ATOM), _held(b, _ATOM, seen=False)), _MEASURE)
    if name == "minus":
        return Piece(f"−{_held(a, _PRODUCT)}", _SUM)
    if name == "√":
        return Piece(f'<span class="root">{_flat("√(")}{a.html}{_flat(")")}</span>', _MEASURE)
    if name == "round up":
        return Piece(", ".join([_held(a, _PRODUCT), translate("rounded up")]), _SUM)
    if isinstance(term.operands[0], Named) and a.rank >= _MEASURE:
        return Piece(f"{name}{_NO_BREAK}{a.html}", _MEASURE)
    return Piece(name + _held(a, _ATOM + 1), _MEASURE)
