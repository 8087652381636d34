"""Blade heights, parallel last stages and the radial turbine."""

from typing import Any

import numpy as np

from turbobook.display import (
    BLUE,
    FIXED,
    GREEN,
    GREY,
    INK,
    MOVING,
    ORANGE,
    Area,
    Arrow,
    Axis,
    Label,
    Line,
    Mark,
    Marks,
    Panel,
    Picture,
)
from turbobook.display.schematic import block, sheet
from turbobook.display.wheels import arc, curve, sector
from turbobook.figures.turbines._parts import DISC, WALL


def radial_turbine() -> Picture:
    """A radial-inflow turbine, seen along its shaft."""
    turn = np.linspace(0, 1, 120)
    volute = (2.3 - 0.66 * turn) * np.exp(1j * (np.pi / 2 - 2 * np.pi * turn))
    vane = 1.55 * np.exp(1j * np.radians([0, -17, -4])) * [1, 0.8, 1]
    marks: list[Marks] = [
        curve(np.append(-2.4 + 2.3j, volute), **WALL),
        Line([-2.4, -0.55], 1.6, **WALL),
        sector(0, 1.1, colour=ORANGE, opacity=0.2),
        curve(arc(0.45), colour=BLUE, width=1, dash="--"),
        Arrow((-2.4, 1.93), (-0.9, 1.93), colour=BLUE),
        Arrow((0, -1.1), (-0.75, -1.1), colour=GREEN),
        Label(0, -1.1, "u₁", "n", colour=GREEN, halo=False, gap=2),
    ]
    for spin in np.exp(2j * np.pi * (np.arange(12) + 0.5) / 12):
        marks.append(Area((vane * spin).real, (vane * spin).imag, **FIXED))
        marks.append(curve(np.array([0.15, 1.1]) * spin, colour=ORANGE, width=2.5))
    for (x, y), level, text in [
        ((1.45, 1.2), 1.9, "volute"),
        ((1.35, 0.55), 0.9, "nozzles"),
        ((0.8, -0.05), -0.1, "rotor"),
        ((0.2, -0.25), -1.3, "outlet, along\nthe shaft"),
    ]:
        marks += [Line([x, 2.4], [y, level], colour=INK, width=0.6), Label(2.4, level, text, "e")]
    return sheet((-2.5, 4.1), (-2.1, 2.45), fixed=marks, size=(4.2, 2.9)).draw(
        alt="Gas enters a spiral casing, passes inwards through a ring of nozzles and a rotor "
        "with radial blades, and leaves at the centre."
    )


def exhaust_sheet() -> Panel:
    """The axes for ``last_stages``."""
    along, radius = Axis("", 0, 14.5, ticks=()), Axis("Radius", -2.5, 2.5, "m")
    shaft = Line([0, 14.5], 0, colour=GREY, width=3.5)
    return Panel(along, radius, shaft, title="Last stages, side by side", grid=False)


def last_stages(count: int, diameter: float, height: float) -> list[Mark]:
    """``count`` last wheels on one shaft, in pairs that exhaust in opposite directions."""
    hub, tip = (diameter - height) / 2, (diameter + height) / 2
    marks: list[Mark] = []
    for i in range(count):
        out = 1 if i % 2 else -1
        x = 1.25 + 2 * (i // 2) + 0.35 * out
        marks.append(block(x - 0.06, x + 0.06, -hub, hub, **DISC))
        for side in (-1, 1):
            marks.append(block(x - 0.12, x + 0.12, side * hub, side * tip, **MOVING))
            y = side * diameter / 2
            marks.append(Arrow((x + 0.15 * out, y), (x + 0.6 * out, y), colour=BLUE, width=1))
    return marks


def blade_heights(diameter: float, heights: Any) -> Panel:
    """The upper half of a rotor, with a blade of each height about the same mean diameter."""
    marks: list[Mark] = []
    for i, height in enumerate(heights, 1):
        hub, tip = (diameter - height) / 2, (diameter + height) / 2
        x = i + 0.3 * np.array([-1, 1, 1, -1])
        marks.append(Area(x, [0, 0, hub, hub], colour=GREY, opacity=0.12))
        marks.append(Area(x, [hub, hub, tip, tip], colour=BLUE, opacity=0.6, edge=BLUE))
    count = len(heights)
    stages = Axis("Stage", 0.3, count + 0.7, ticks=range(1, count + 1, 1 + count // 12))
    return Panel(
        stages, Axis("Radius", 0, 0.55 * (diameter + max(heights)), "m"), marks, grid=False
    )
