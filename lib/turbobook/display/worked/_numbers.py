"""Numbers as a worked example shows them: rounded, and in the textbook's units."""

import math
from typing import NamedTuple

from turbobook._language import refusal
from turbobook._results.tables import default_decimals
from turbobook.units import from_si, to_si

SMALL, LARGE = 1e-4, 1e7  # beyond these, a number is written with a power of ten
_LEAST_DIGITS = 3
_MOST_TYPED = 6  # a number with more digits than this was computed, not typed


class Number(NamedTuple):
    """``shown`` is in ``unit``, and already rounded to ``decimals``, which may be negative."""

    shown: float
    decimals: int
    unit: str

    @property
    def si(self) -> float:
        return float(to_si(self.shown, self.unit))


def exponent(value: float) -> int:
    """The power of ten of the first digit."""
    return math.floor(math.log10(abs(value)) + 1e-12) if value else 0


def is_short(value: float, most: int = _MOST_TYPED) -> bool:
    """Whether someone could have typed all its digits."""
    return math.isclose(value, float(f"{value:.{most}g}"), rel_tol=1e-11)


def rounded(value: float, unit: str, decimals: int | None = None) -> Number:
    """An SI value, to the unit's usual decimals but to three digits at least."""
    shown = float(from_si(float(value), unit))
    if not math.isfinite(shown):
        raise refusal("a worked example cannot show the value {value}", value=value)
    if decimals is None:
        decimals = max(default_decimals(shown, unit), _LEAST_DIGITS - 1 - exponent(shown))
        if abs(shown) >= LARGE:
            decimals = 3 - exponent(shown)
    # A half goes up, as on paper; the nudge keeps round-off from deciding it.
    return Number(round(shown * (1 + 1e-12), decimals), decimals, unit)


def typed(value: float, unit: str, most: int = _MOST_TYPED) -> Number:
    """An SI value with just the digits that were typed; a computed one is rounded."""
    shown = float(from_si(float(value), unit))
    if not is_short(shown, most):
        return rounded(value, unit)
    digits = f"{shown:.{most - 1}e}".partition("e")[0].rstrip("0").partition(".")[2]
    return rounded(value, unit, len(digits) - exponent(shown))
