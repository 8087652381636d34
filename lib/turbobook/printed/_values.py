"""Printed values, and what it means for a computed one to agree with them."""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from turbobook._language import tr
from turbobook._results.tables import format_number
from turbobook.units import from_si, to_si

UNEXPLAINED = tr("differs, and no reason is on record")


@dataclass(frozen=True)
class Reason:
    """Why printed and computed differ; ``kind`` is error, assumption, data or rounding."""

    kind: str
    text: str


@dataclass(frozen=True)
class Value:
    """One printed number.

    ``text`` holds its digits, or a bound (``"< 10"``) or a range (``"1200 to 1600"``). ``step``
    is its last significant place where the digits do not show it, as in 86 500. Where it differs,
    ``found`` holds the digits of the right value, and ``reason`` says why. A check may leave out an
    ``optional`` one, which would prove nothing.
    """

    key: str
    label: str
    text: str
    unit: str = ""
    row: str = ""
    step: float | None = None
    found: str = ""
    reason: Reason | None = None
    optional: bool = False


@dataclass(frozen=True)
class Check:
    """A printed value against a computed one, whose digits are ``text``."""

    value: Value
    text: str
    verdict: Literal["agrees", "explained", "unexplained"]


@dataclass(frozen=True)
class Printed:
    """A table, an example or an exercise of the course material, and the ``page`` that treats it.

    Index it by key for a printed value in SI; with ``rows``, that is an array.
    """

    name: str
    title: str
    page: str
    values: tuple[Value, ...]
    rows: tuple[str, ...] = ()
    row_label: str = ""

    def __getitem__(self, key: str) -> Any:
        numbers = [to_si(float(v.text), v.unit) for v in self.values if v.key == key]
        if not numbers:
            raise KeyError(f"{self.name} has no {key!r}; it has: {', '.join(self._keys())}")
        return np.array(numbers) if self.rows else numbers[0]

    def _keys(self) -> list[str]:
        return list(dict.fromkeys(value.key for value in self.values))

    def check(self, **computed: Any) -> list[Check]:
        """Compare every printed value with its computed one, given by key and in SI."""
        values = [value for value in self.values if value.key in computed or not value.optional]
        keys = list(dict.fromkeys(value.key for value in values))
        if set(computed) != set(keys):
            raise ValueError(
                f"{self.name} needs a computed value for each of {', '.join(keys)}; "
                f"got {', '.join(computed)}"
            )
        for key, value in computed.items():
            if np.size(value) != (len(self.rows) or 1):
                raise ValueError(f"{key} needs {len(self.rows) or 1} values; got {np.size(value)}")
        numbers = [number for key in keys for number in np.ravel(computed[key]).tolist()]
        return [_check(*pair) for pair in zip(values, numbers, strict=True)]


def _decimals(text: str) -> int:
    return len(text.split()[-1].partition(".")[2])


def _matches(text: str, number: float, step: float | None = None) -> bool:
    """Whether ``number`` rounds to ``text``, or lies within the bound or range that it states."""
    half = (step or 10.0 ** -_decimals(text)) / 2 * (1 + 1e-9)
    match text.split():
        case ["<", high]:
            return number < float(high)
        case [">", low]:
            return number > float(low)
        case [low, "to", high]:
            return float(low) - half <= number <= float(high) + half
    return abs(number - float(text)) <= half


def _check(value: Value, computed: float) -> Check:
    number = float(from_si(computed, value.unit))
    if _matches(value.text, number, value.step):
        decimals = _decimals(value.text) + (" " in value.text and isinstance(computed, float))
        # A difference on record that has gone away would leave a false entry in the errata.
        text = format_number(computed, value.unit, decimals)
        return Check(value, text, "unexplained" if value.reason else "agrees")
    if value.reason and _matches(value.found, number):
        return Check(value, value.found, "explained")
    text = format_number(computed, value.unit, _decimals(value.text) + 1)
    return Check(value, text, "unexplained")
