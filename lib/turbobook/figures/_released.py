"""Released signatures of functions that have another one today. Only ``_moved`` leads here."""

from collections.abc import Sequence
from typing import Any

from turbobook.display import (
    BLUE,
    HALF,
    INK,
    Axis,
    Mark,
    Marks,
    Panel,
    Picture,
    Point,
    bars,
    schematic,
    state_point,
    wheels,
)


def steam_point(state: Any, text: str = "", at: str = "ne", y: str = "T", **style: Any) -> Point:
    return state_point(state, text, at, y=y, **{"size": Point.size, **style})


def gas_point(state: Any, text: str = "", at: str = "ne", colour: str = INK) -> Point:
    return state_point(state, text, at, colour=colour)


def stage_sheet(
    x: tuple[float, float], y: tuple[float, float], *fixed: Marks, **options: Any
) -> Panel:
    options.setdefault("size", HALF)
    return schematic.sheet(x, y, fixed=fixed, **options)


def admission(share: float) -> Picture:
    return wheels.partial_admission(share)


def stage_bar(x: float, parts: Sequence[tuple[str, Any, str]], least: float) -> list[Mark]:
    return bars.bar(x, parts, least=least)


def stage_bar_chart(names: Sequence[str], y: Axis, **options: Any) -> Panel:
    return bars.chart(names, y, **options)


def emission_bar_chart(names: Sequence[str], y: Axis, title: str = "") -> Panel:
    return bars.chart(names, y, title=title)


def emission_bars(
    chart: Panel, values: Sequence[float], decimals: int = 0, colour: str = BLUE
) -> Marks:
    return bars.numbered(chart, values, decimals=decimals, colour=colour)
