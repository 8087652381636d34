"""Blade rows side by side, above the pressure and the velocities along the axis."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from turbobook._language import tr
from turbobook._results.tables import format_number
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Marks
from turbobook.display._drawing.panel import Panel
from turbobook.display._drawing.style import (
    BLUE,
    FIXED,
    GREEN,
    GREY,
    HALF,
    INK,
    MOVING,
    PURPLE,
    RED,
)
from turbobook.display.schematic import block, sheet

_LEFT, _RIGHT = -0.4, 10.4
_SPEED, _PRESSURE, _BLADES = (0.0, 3.2), (4.1, 5.7), (6.3, 11.6)  # the bottom and top of each strip


class Row(NamedTuple):
    """A row of blades, and what the flow does in it."""

    name: str
    blade: tuple[Any, Any, float]  # as ``blading.outline`` gives it
    drop: float  # its part of the isentropic drop
    c_out: float
    w: tuple[float, float] | None  # at the inlet and the outlet, if it moves
    throat: Any  # its two ends, if the passage widens after it


def diverging_vane(outlet_deg: float) -> tuple[tuple[Any, Any, float], Any]:
    """Like ``blading.outline``, for a converging–diverging passage; and the ends of its throat."""
    # A flatter passage would be too thin to show its shape.
    along = np.exp(1j * np.radians(max(outlet_deg, 36)))  # tangential + i axial, in pitches
    throat = -0.75 * along - 0.6j * along.imag * along
    knee = -(along.real + 0.75) * along
    nose = knee - 0.25 - 0.75j
    t = np.linspace(0, 1, 12)

    def bend(start: complex, corner: complex, end: complex) -> Any:
        return (1 - t) ** 2 * start + 2 * t * (1 - t) * corner + t**2 * end

    back = bend(knee, knee - 0.5 * along, nose - 0.2 + 0.25j)
    front = bend(nose + 0.2 + 0.15j, throat - 0.55 * along, throat)
    edge = np.hstack([0, back, bend(back[-1], nose - 0.15 - 0.25j, front[0]), front, 0])
    depth = -edge.imag.min()
    ends = np.array([throat, 1 - (along.real + 0.75) * along]) / depth + 1j
    return (edge.real / depth, 1 + edge.imag / depth, 1 / depth), ends


def _blades(row: Row, x: float, width: float) -> list[Marks]:
    """As many whole blades as fit in their strip. They move down the page."""
    along, down, pitch = row.blade
    bottom, top = _BLADES
    spare = (top - bottom) / width - np.ptp(along)
    count = max(int(spare / pitch), 1) + 1
    shifts = (spare - (count - 1) * pitch) / 2 - along.min() + pitch * np.arange(count)
    style = MOVING if row.w else FIXED
    marks: list[Marks] = [
        Area(x + width * down, top - width * (along + shift), **style) for shift in shifts
    ]
    if row.throat is not None:
        across, up = x + width * row.throat.imag, top - width * (row.throat.real + shifts[-2])
        marks += [
            Line(across, up, colour=PURPLE, width=2.5),
            Line([across.mean(), x], [up.mean(), bottom + 0.5], colour=PURPLE, width=0.7),
            Label(x, bottom + 0.5, tr("throat"), "sw", size=9, gap=1),
        ]
    return marks


def _steps(starts: Any, width: float, levels: Any) -> tuple[Any, Any]:
    """A curve that moves smoothly from one level to the next inside each row."""
    t = np.linspace(0, 1, 12)
    y = [a + (b - a) * t**2 * (3 - 2 * t) for a, b in pairwise(levels)]
    return np.hstack([start + width * t for start in starts]), np.hstack(y)


def profile(rows: Sequence[Row], *, c_in: float, c_top: float, valued: int, title: str) -> Panel:
    """``c_top`` [m/s] fills the velocity strip; the first ``valued`` rows show their values."""
    slot = min(10 / len(rows), 3.2)
    width = min(0.72 * slot, 1.3 if rows[0].throat is None else 2.1)
    starts = 5 - (slot * (len(rows) - 1) + width) / 2 + slot * np.arange(len(rows))
    scale = _SPEED[1] / c_top
    marks: list[Marks] = []
    for i, (x, row) in enumerate(zip(starts, rows, strict=True)):
        tint = (MOVING if row.w else FIXED)["colour"]
        raised = len(rows) > 4 and not row.w  # narrow rows take turns, so that long names fit
        marks += [
            block(x, x + width, 0, _BLADES[1], colour=tint, opacity=0.1),
            _blades(row, x, width),
            Label(x + width / 2, _BLADES[1] + 0.5 * raised, row.name, "n", size=9, gap=3),
        ]
        if row.w:
            relative = _steps([x], width, scale * np.array(row.w))
            marks.append(Line(*relative, colour=RED, dash="--", legend=tr("relative w")))
        if i < valued:
            marks.append(_values(row, x, width, slot, scale))

    drops = np.cumsum([0, *(row.drop for row in rows)])
    pressures = np.interp(drops, [0, drops[-1]], [_PRESSURE[1], _PRESSURE[0] + 0.3])
    speeds = scale * np.array([c_in, *(row.c_out for row in rows)])
    for levels, (floor, top), name, colour, legend in [
        (pressures, _PRESSURE, tr("pressure"), INK, ""),
        (speeds, _SPEED, tr("velocity [m/s]"), BLUE, tr("absolute c")),
    ]:
        across, y = _steps(starts, width, levels)
        across, y = np.hstack([_LEFT, across, _RIGHT]), np.hstack([y[0], y, y[-1]])
        marks += [
            Line([_LEFT, _LEFT, _RIGHT], [top + 0.3, floor, floor], colour=GREY, width=0.8),
            Label(_LEFT - 0.45, (floor + top) / 2 + 0.15, name, size=9, angle_deg=90),
            Line(across, y, colour=colour, legend=legend),
        ]
    tick = 100 * (c_top // 100) or 10 * (c_top // 10)
    marks += [
        Line([_LEFT, _LEFT + 0.15], scale * tick, colour=GREY, width=0.8),
        Label(_LEFT + 0.1, scale * tick, f"{tick:.0f}", "e", colour=GREY, size=9, gap=2),
    ]
    middle = sum(_BLADES) / 2
    marks += [
        Label(_LEFT, pressures[0], "p_{0}", "ne", size=9, gap=3, halo=False),
        Arrow((_LEFT - 0.7, middle), (starts[0] - 0.15, middle), colour=BLUE),
        Arrow((_RIGHT - 0.1, middle + 0.8), (_RIGHT - 0.1, middle - 0.8), "u", "e", colour=GREEN),
    ]
    return sheet(
        (-1.2, 10.9),
        (-0.1, 12.8 if len(rows) > 4 else 12.3),
        fixed=marks,
        title=title,
        size=(HALF[0], 4.8),
    )


def _values(row: Row, x: float, width: float, slot: float, scale: float) -> list[Label]:
    def value(at: float, speed: float, side: str, colour: str) -> Label:
        text = format_number(speed, "m/s", 0)
        return Label(at, scale * speed, text, side, colour=colour, size=9, gap=2.5)

    after = x + (width + slot) / 2
    if not row.w:
        return [value(after, row.c_out, "n", BLUE)]
    return [
        value(after, row.c_out, "s" if scale * row.c_out > 0.6 else "n", BLUE),
        value(x, row.w[0], "s" if scale * row.w[0] > 0.6 else "w", RED),
        value(x + width, row.w[1], "n", RED),
    ]
