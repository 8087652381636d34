"""The one table of units, read by ``turbobook.units``, the formatter and the marker.

SI here has the library's two exceptions: angles are in degrees, and amounts in kilomoles.
"""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from turbobook._language import refusal, tr

Dimension = tuple[int, ...]  # the powers of BASES
BASES = ("kg", "m", "s", "K", "°", "kmol")


class Unit(NamedTuple):
    """A value in this unit is ``value * factor + offset`` in SI."""

    factor: float
    dimension: Dimension
    offset: float = 0.0

    def to_si(self, value: Any) -> Any:
        return value * self.factor + self.offset

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.factor


def _of(
    kg: int = 0, m: int = 0, s: int = 0, K: int = 0, angle: int = 0, kmol: int = 0
) -> Dimension:
    return kg, m, s, K, angle, kmol


_HOUR, _DAY = 3600.0, 86_400.0
_YEAR = 365 * _DAY
_KGF = 9.80665  # N
_AT, _MM_HG = 1e4 * _KGF, 13.5951 * _KGF  # Pa
_CV = 735.49875  # W

# Each SI unit, its dimension, and what one of each of its multiples is worth.
_TABLE: list[tuple[str, Dimension, dict[str, float]]] = [
    ("", _of(), {"%": 1e-2, "points": 1e-2, "ppm": 1e-6}),
    ("rev", _of(), {}),
    ("K", _of(K=1), {"°C": 1.0}),
    ("°", _of(angle=1), {"rad": 180 / math.pi}),
    ("kmol", _of(kmol=1), {"mol": 1e-3}),
    ("kg", _of(kg=1), {"mg": 1e-6, "g": 1e-3, "t": 1e3, "Mg": 1e3, "kt": 1e6}),
    ("m", _of(m=1), {"nm": 1e-9, "μm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "km": 1e3}),
    ("m³", _of(m=3), {"l": 1e-3}),
    ("s", _of(s=1), {"min": 60.0, "h": _HOUR, "d": _DAY, "day": _DAY, "days": _DAY}),
    ("s", _of(s=1), {"year": _YEAR, "years": _YEAR}),
    ("rev/s", _of(s=-1), {"Hz": 1.0, "rpm": 1 / 60}),
    ("N", _of(1, 1, -2), {"mN": 1e-3, "kN": 1e3, "MN": 1e6}),
    ("Pa", _of(1, -1, -2), {"mPa": 1e-3, "hPa": 1e2, "kPa": 1e3, "MPa": 1e6}),
    ("Pa", _of(1, -1, -2), {"mbar": 1e2, "bar": 1e5, "atm": 101_325.0}),
    ("J", _of(1, 2, -2), {"mJ": 1e-3, "kJ": 1e3, "MJ": 1e6, "GJ": 1e9, "TJ": 1e12}),
    ("J", _of(1, 2, -2), {"kWh": 3.6e6, "MWh": 3.6e9, "GWh": 3.6e12, "TWh": 3.6e15}),
    ("J", _of(1, 2, -2), {"MWd": 1e6 * _DAY, "kcal": 4186.8, "MeV": 1.602176634e-13}),
    ("W", _of(1, 2, -3), {"mW": 1e-3, "kW": 1e3, "MW": 1e6, "GW": 1e9, "CV": _CV}),
]
# The technical system of older Italian books. The marker and the site's forms read SIMPLE, and
# do not offer these. The symbol "at" is an English word too, so only ``turbobook.units`` reads it.
_TECHNICAL: dict[str, dict[str, float]] = {
    "N": {"kgf": _KGF, "kp": _KGF},
    "Pa": {"ata": _AT, "mmH2O": _KGF, "mH2O": 1e3 * _KGF, "mmHg": _MM_HG, "torr": 101_325 / 760},
    "J": {"kgm": _KGF, "CVh": _CV * _HOUR},
}
_NORMAL = "Nm³"  # a cubic metre of gas at 0 °C and 1 atm; it is no power of a newton metre
_GAUGE = re.compile("ate|atü|barg")
_SI = {symbol: si for si, _, multiples in _TABLE for symbol in (si, *multiples)}
_SI |= {symbol: si for si, multiples in _TECHNICAL.items() for symbol in multiples}
SIMPLE = {
    symbol: Unit(factor, dimension)
    for si, dimension, multiples in _TABLE
    for symbol, factor in {si: 1.0, **multiples}.items()
}
_KNOWN = SIMPLE | {
    symbol: Unit(factor, SIMPLE[si].dimension)
    for si, multiples in _TECHNICAL.items()
    for symbol, factor in multiples.items()
}
# Alone, °C is a temperature; within a compound unit it is a difference, equal to the kelvin.
# An angular speed is in rad/s in every formula, although an angle is in degrees.
_WHOLE = {"°C": Unit(1.0, _of(K=1), 273.15), "rad/s": Unit(1.0, _of(s=-1))}

_WORD = re.compile(r"(°?[^\W\d_²³⁴¹]+|[°%])")
_FACTOR = re.compile(_WORD.pattern + r"\^?(-?[1-4])?")


def compound(text: str, simple: Callable[[str], Unit | None]) -> Unit | None:
    """The product of the units that ``simple`` finds for the words of ``text``.

    Whatever follows a slash is in the denominator. None if a word is unknown.
    """
    text = unicodedata.normalize("NFKC", text).replace("−", "-")
    above, below, dimension = 1.0, 1.0, _of()
    for i, part in enumerate(text.split("/")):
        for word in re.sub(r"[()*·⋅.]", " ", re.sub(r" *\^ *", "^", part)).split() or [""]:
            match = _FACTOR.fullmatch(word)
            unit = simple(match[1]) if match else None
            if not match or not unit:
                return None
            power = int(match[2] or 1) * (-1 if i else 1)
            above *= unit.factor ** max(power, 0)
            below *= unit.factor ** max(-power, 0)
            dimension = tuple(a + power * b for a, b in zip(dimension, unit.dimension, strict=True))
    return Unit(above / below, dimension)


@lru_cache(maxsize=1024)
def lookup(symbol: str) -> Unit:
    """The unit written ``symbol``: one of the table, or any product or quotient of them.

    >>> lookup("t/h").factor == 1000 / 3600, lookup("°C").offset
    (True, 273.15)
    """
    if _GAUGE.fullmatch(str(symbol)):
        raise refusal(
            "unit = {symbol!r} counts from the atmosphere's pressure, which varies; add that "
            "pressure, about 1.03 at or 1.01 bar, and use ata or bar",
            symbol=symbol,
        )
    unit = _WHOLE.get(symbol)
    if not unit and isinstance(symbol, str):
        unit = _KNOWN.get(unicodedata.normalize("NFKC", symbol)) or _KNOWN.get(symbol)
        unit = unit or compound(symbol.replace(_NORMAL, "m³"), _KNOWN.get)
    if not unit:
        message = tr(
            "unit = {symbol!r} is not known; use one of {known}, or combine them, as in kJ/(kg·K)"
        )
        raise refusal(message, symbol=symbol, known=", ".join(filter(None, _KNOWN)))
    return unit


def si_symbol(symbol: str) -> str:
    """The SI unit of the same kind as ``symbol``, as the book writes it.

    >>> [si_symbol(symbol) for symbol in ("kJ/(kg·K)", "°C", "t/h", "rpm", "%", "kN·m", "mm²")]
    ['J/(kg·K)', 'K', 'kg/s', 'rev/s', '', 'N·m', 'm²']
    """
    lookup(symbol)
    if symbol == "rad/s":
        return symbol
    if whole := _SI.get(unicodedata.normalize("NFKC", symbol)):
        return whole
    return _NORMAL.join(
        _WORD.sub(lambda word: _SI[unicodedata.normalize("NFKC", word[0])], part)
        for part in symbol.split(_NORMAL)
    )
