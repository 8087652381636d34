"""One step: its result, and the chain of equal expressions that leads to it."""

import math

from turbobook._checks.unit_table import lookup, si_symbol
from turbobook.display.worked import _writing as write
from turbobook.display.worked._numbers import LARGE, Number, exponent, rounded
from turbobook.display.worked._terms import Named, Operation, Term, evaluate
from turbobook.units import from_si

_PREFIXED = ("J", "W", "Pa", "N")


def solve(term: Term, unit: str, decimals: int | None, name: str) -> tuple[Number, list[str]]:
    """The result, and the HTML of the formula, the numbers, any change of unit, and the result."""
    value = term.value
    result = rounded(value, unit, decimals)
    if isinstance(term, Operation) and term.name == "round up":
        return result, [*_at_least(term.operands[0], result, name), _text(result)]
    if isinstance(term, Named):
        change = write.whole(write.converted(term.number, unit)).html
        return result, [write.formula(term), _text(term.number), change, _text(result)]
    natural = _unit_as_typed(term, value, unit)
    numbers = write.substituted(term, write.in_si if natural is None else write.figures)
    chain = [write.formula(term), numbers]
    first = si_symbol(unit) if natural is None else natural
    if first != unit:
        ratio = lookup(unit).factor / lookup(first).factor
        shifted = lookup(unit).offset != lookup(first).offset
        places = result.decimals - exponent(ratio) + shifted
        in_full = abs(float(from_si(value, first))) < LARGE
        between = rounded(value, first, max(places, 0) if in_full else places)
        result = rounded(between.si, unit, result.decimals)
        chain.append(_text(between))
        if shifted or not math.isclose(ratio, 10 ** exponent(ratio)):
            chain.append(write.whole(write.converted(between, unit)).html)
    return result, [*chain, _text(result)]


def _at_least(least: Term, whole: Number, name: str) -> list[str]:
    """The middle of z ≥ a/b = 20/3 = 6.67 → z = 7, with digits enough to show why."""
    if isinstance(least, Named):
        chain = [write.formula(least), _text(least.number)]
    else:
        places = next((n for n in range(2, 9) if round(least.value, n) > whole.si - 1), 9)
        _, chain = solve(least, whole.unit, places, name)
    return [f"≥ {chain[0]}", *chain[1:-1], f"{chain[-1]} → {name}"]


def _text(number: Number) -> str:
    return write.whole(write.figures(number)).html


def _unit_as_typed(term: Term, value: float, unit: str) -> str | None:
    """The unit in which the numbers give the result just as they are shown, if there is one."""
    try:
        typed = evaluate(term, lambda number: number.shown)
    except (ValueError, ArithmeticError):
        return None
    base = si_symbol(unit)
    units = [unit, base, f"k{base}"] if base.startswith(_PREFIXED) else [unit, base]
    return next((u for u in units if math.isclose(typed, from_si(value, u), rel_tol=1e-9)), None)
