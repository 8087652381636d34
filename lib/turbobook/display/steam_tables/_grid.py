"""The rows of the book's steam tables, each number rounded to the digits that the page shows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from turbobook import steam
from turbobook._results.tables import format_number, with_unit
from turbobook.units import MPa, from_si, kPa, to_si

_UNITS = {"x": "", "T": "°C", "v": "m³/kg", "h": "kJ/kg", "s": "kJ/(kg·K)"}
_DECIMALS = {"T": 2, "h": 1, "s": 4}  # p and v have four significant digits


def _pressures(in_kPa: Iterable[float], in_MPa: Iterable[float]) -> tuple[float, ...]:
    pressures = [*(p * kPa for p in in_kPa), *(p * MPa for p in in_MPa)]
    return tuple(sorted({float(round(p)) for p in pressures}))


# fmt: off
STEAM_PRESSURES = _pressures(
    [4, 5, 6, 7.5, 10, 12.5, 15, 20, 25, 30, 40, 50, 60, 75],
    [0.1, 0.125, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9,
     1, 1.2, 1.25, 1.4, 1.5, 1.6, 1.8, 2, 2.4, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9,
     10, 11, 12, 12.5, 14, 15, 16, 17.5, 18, 20, 22, 24.2, 25, 27.5, 30],
)
WATER_PRESSURES = _pressures(
    [], [2.5, 5, 6, 7, 8, 10, 12.5, 15, 15.5, 17.5, 20, 22, 24.2, 25, 27.5, 30]
)
SATURATION_PRESSURES = _pressures(
    [1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4.5, 6.5, 7, 8, 9, 35, 45, 70, 80, 90],
    [0.175, 0.45, 0.55, 1.1, 2.25, 2.75, 7.5, 8.5, 9.5, 13, 15.5, 17, 19, 21, 21.5,
     *(p / MPa for p in STEAM_PRESSURES if p < steam.P_CRITICAL)],
)
# fmt: on
SATURATION_TEMPERATURES = tuple(to_si(t, "°C") for t in (0.01, *range(5, 371, 5), 372, 373))
_MEETING = 370  # [°C] above the critical pressure, Table D ends here and Table C begins


@dataclass(frozen=True)
class Row:
    """One state as a table shows it.

    ``values`` holds p, T, v, h and s in SI, and ``decimals`` the number that each is shown with.
    ``side`` is ``"f"`` or ``"g"`` for a saturated state.
    """

    table: str
    values: Mapping[str, float]
    decimals: Mapping[str, int]
    side: str = ""

    def text(self, name: str) -> str:
        """The entry, without its unit."""
        value = self.values[name]
        return format_number(value, unit(name, value), self.decimals[name])

    def stated(self, name: str) -> str:
        """The entry with its unit."""
        return with_unit(self.text(name), unit(name, self.values[name]))

    @property
    def headings(self) -> str:
        """The properties by which a reader finds the row."""
        return "T" if self.table == "B" else "p" if self.side else "pT"


def unit(name: str, value: float) -> str:
    """The unit in which the tables give this value of a property."""
    return _UNITS.get(name, "MPa" if value >= 100 * kPa else "kPa")


def _row(table: str, side: str = "", **given: Any) -> Row:
    state = steam.state(**given, **({"x": float(side == "g")} if side else {}))
    values, decimals = {}, {}
    for name in "pTvhs":
        exact = float(getattr(state, name))
        shown = float(from_si(exact, unit(name, exact)))
        if name in given:
            decimals[name] = len(f"{round(shown, 6):g}".partition(".")[2])
        else:
            decimals[name] = _DECIMALS.get(name, 3 - int(f"{shown:.3e}".partition("e")[2]))
        rounded = to_si(round(shown, decimals[name]), unit(name, exact))
        values[name] = given.get(name, float(rounded))
    return Row(table, values, decimals, side)


@cache
def saturation(by: str, side: str) -> tuple[Row, ...]:
    """The liquid (``"f"``) or vapour (``"g"``) half of Table A (by ``"p"``) or B (by ``"T"``)."""
    if by == "p":
        return tuple(_row("A", side, p=p) for p in (*SATURATION_PRESSURES, steam.P_CRITICAL))
    return tuple(_row("B", side, T=T) for T in (*SATURATION_TEMPERATURES, steam.T_CRITICAL))


def _boiling(p: float) -> float:
    return float(from_si(steam.state(p=p, x=0.0).T, "°C")) if p < steam.P_CRITICAL else _MEETING


@cache
def steam_block(p: float) -> tuple[Row, ...]:
    """Table C at one of its pressures. The rows are closest where the properties bend most."""
    boiling = _boiling(p)
    temperatures = {*range(50, 801, 50), *range(20, 601 if p >= 100 * kPa else 201, 20)}
    if p >= 4 * MPa:
        temperatures |= {t for t in range(250, 500, 10) if t < boiling + 3.5 * p / MPa + 20}
        temperatures |= {525}
    if p >= 9 * MPa:
        temperatures |= {t for t in range(305, 420, 5) if t < boiling + 1.5 * p / MPa - 5}
    first = _row("C", "g", p=p) if p < steam.P_CRITICAL else _row("C", p=p, T=to_si(boiling, "°C"))
    hotter = sorted(t for t in temperatures if t > boiling + 0.5)
    return (first, *(_row("C", p=p, T=to_si(t, "°C")) for t in hotter))


@cache
def water_block(p: float) -> tuple[Row, ...]:
    """Table D at one of its pressures."""
    boiling = _boiling(p)
    last = _row("D", "f", p=p) if p < steam.P_CRITICAL else _row("D", p=p, T=to_si(boiling, "°C"))
    colder = (t for t in (*range(0, 280, 10), *range(280, 375, 5)) if t < boiling - 0.5)
    return (*(_row("D", p=p, T=to_si(t, "°C")) for t in colder), last)
