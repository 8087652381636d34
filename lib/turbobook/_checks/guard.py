"""``Guard``: the check of one kind of quantity, and the advice that it gives."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook._checks import numbers
from turbobook._checks.numbers import Real
from turbobook._checks.warning import doubt
from turbobook._unit_table import lookup

Range = tuple[Any, Any]
ANY: Range = (-math.inf, math.inf)

_ROUND_OFF = 1e-6  # what is left of a difference that should be zero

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
        said = f"{name} = {{v:g}} {self.unit}".rstrip()
        fits = {"v": value, "low": np.maximum(low, within[0]), "high": np.minimum(high, within[1])}
        nothing = (zero or self.signed) & (abs(value) < _ROUND_OFF)
        if not self.signed:
            sign = " cannot be negative" if zero else " must be above zero"
            self.require(value >= 0 if zero else value > 0, said + sign, **fits)
        small, large = (f"{said} is too {word} for {self.what}" for word in self._words())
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
            numbers.require(ok, lambda **bad: self._advised(message, bad), **values)

    def doubt(self, ok: Any, message: str, /, **values: Any) -> None:
        """As ``require``, but warn."""
        doubt(ok, lambda **bad: self._advised(message, bad), **values)

    def advice(self, v: float, low: float = -math.inf, high: float = math.inf) -> str:
        """The end of a message: how to write ``v`` in each unit that makes it sensible."""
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
                offers.append(f"; for {v:g} {unit.replace('rad', 'radians')} write {written}")
        return "".join(offers)

    def _advised(self, message: str, bad: dict[str, Any]) -> str:
        bounds = {name: bad[name] for name in ("low", "high") if name in bad}
        return message.format(**bad) + self.advice(bad["v"], **bounds)

    def _words(self) -> tuple[str, str]:
        return ("cold", "hot") if "°C" in self.slips else ("small", "large")
