"""``Guard``: the check of one kind of quantity, and the advice that it gives."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook._checks import numbers
from turbobook._checks.numbers import Real
from turbobook._checks.unit_table import lookup
from turbobook._checks.warning import doubt
from turbobook._language import joined, tr

Range = tuple[Any, Any]
ANY: Range = (-math.inf, math.inf)

_ROUND_OFF = 1e-6  # what is left of a difference that should be zero

_SMALL = tr("{name} = {v:g}{unit} is too small for {what}")
_LARGE = tr("{name} = {v:g}{unit} is too large for {what}")
_COLD = tr("{name} = {v:g}{unit} is too cold for {what}")
_HOT = tr("{name} = {v:g}{unit} is too hot for {what}")

# How a number in each unit is written in a call.
_WRITTEN = {
    **{unit: f"{{v:g}} * {unit}" for unit in ("kPa", "bar", "MPa", "kW", "MW", "mm", "rpm")},
    **dict.fromkeys(["kJ/kg", "kJ/(kg·K)"], "{v:g} * kJ"),
    "MJ/kg": "{v:g} * MJ",
    "MWd/kg": "{v:g} * MW * day",
    "mm²": "{v:g} * mm**2",
    "rad": "{meant:.3g}",
    "°C": "celsius({v:g})",
}


@dataclass(frozen=True)
class Guard:
    """Call it with an argument's name and value; it returns a float or an array of floats.

    Attributes:
        what: the quantity, as a message names it
        unit: the unit in which the library takes it
        slips: the units in which it is given by mistake
        usual: a value outside this range gets a warning. An array gets one only if all of it is
            outside, since a sweep may well start from nothing.
        limits: a value outside this range is refused
        likely: a unit is offered only if it brings the value into this range, and the usual one
        signed: the ranges bound the value's size, whatever its sign
    """

    what: str
    unit: str
    slips: tuple[str, ...]
    usual: Range = ANY
    limits: Range = ANY
    likely: Range = ANY
    signed: bool = False

    def __call__(
        self,
        name: str,
        value: Any,
        *,
        zero: bool = False,
        lenient: bool = False,
        usual: Range | None = None,
        within: Range = ANY,
    ) -> Real:
        """Check ``value``, which must be above zero unless the quantity is ``signed``.

        Args:
            zero: zero is allowed too
            lenient: only warn beyond the limits, where a released function gave a result
            usual: the usual range, if the other arguments decide it
            within: what the other arguments allow, so that the advice works
        """
        low, high = usual or self.usual
        if type(value) in (float, int) and (
            (0 < value < math.inf and low <= value <= high) or (zero and value == 0)
        ):
            return float(value)
        value = numbers.number(name, value)
        if np.all((value > 0) & (low <= value) & (value <= high)):
            return value
        size = abs(value) if self.signed else value
        fits = {"v": value, "low": np.maximum(low, within[0]), "high": np.minimum(high, within[1])}
        fits |= {"name": name, "unit": self.unit and " " + self.unit, "what": self.what}
        nothing = (zero or self.signed) & (abs(value) < _ROUND_OFF)
        if not self.signed:
            message = numbers.NEGATIVE if zero else numbers.NOT_POSITIVE
            self.require(value >= 0 if zero else value > 0, message, **fits)
        small, large = (_COLD, _HOT) if "°C" in self.slips else (_SMALL, _LARGE)
        if not lenient:
            self.require(nothing | (size >= self.limits[0]), small, **fits)
            self.require(size <= self.limits[1], large, **fits)
        if not np.any(~np.asarray(nothing) & (low <= size) & (size <= high)):
            too_small = nothing | (size >= low)
            self.doubt(too_small, small, **fits)
            if np.all(too_small):
                self.doubt(size <= high, large, **fits)
        return value

    def require(self, ok: Any, message: str, /, **values: Any) -> None:
        """As ``require``, and offer the units that bring ``v`` between ``low`` and ``high``."""
        if ok is not True:
            numbers.require(ok, lambda **bad: self._said(message, bad), **values)

    def doubt(self, ok: Any, message: str, /, **values: Any) -> None:
        """As ``require``, but warn."""
        doubt(ok, lambda **bad: self._said(message, bad), **values)

    def advised(self, text: str, v: float, low: float = -math.inf, high: float = math.inf) -> str:
        """``text``, and then how to write ``v`` in each unit that makes it sensible."""
        low, high = max(low, self.likely[0]), min(high, self.likely[1])
        offers = []
        for unit in self.slips:
            meant = lookup(unit).to_si(v)
            # A temperature with hundredths, such as 568.15, has been through celsius() already.
            converted = (
                unit == "°C" and v > lookup(unit).offset and abs(v - round(v, 1)) > _ROUND_OFF
            )
            if low < (abs(meant) if self.signed else meant) < high and not converted:
                written = _WRITTEN.get(unit, "{meant:g}").format(v=v, meant=meant)
                offer = tr("for {v:g} {unit} write {written}").format(v=v, written=written)
                offers.append(offer.format(unit=tr("radians") if unit == "rad" else unit))
        return joined("; ", [text, *offers])

    def _said(self, message: str, bad: dict[str, Any]) -> str:
        bounds = {name: bad[name] for name in ("low", "high") if name in bad}
        return self.advised(numbers.filled(message, bad), bad["v"], **bounds)
