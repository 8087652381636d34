"""The layouts and casings of turbines, and the growth of the steam's volume."""

from functools import lru_cache

import numpy as np

from turbobook import steam
from turbobook.display import (
    BLUE,
    FIXED,
    INK,
    MOVING,
    RED,
    Area,
    Arrow,
    Label,
    Line,
    Marks,
    Picture,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import block, sheet
from turbobook.display.wheels import arc, curve
from turbobook.figures.turbines._parts import DISC, WALL
from turbobook.steam import State


def _axial() -> Marks:
    return [
        Line([0.2, 3.8], [2.85, 2.85], **WALL),
        Line([0.2, 1.8], [1.7, 1.7], **WALL),
        block(1.0, 1.8, 1.7, 2.85, **FIXED),
        block(2.25, 2.75, 0.2, 1.7, **DISC),
        block(2.1, 2.9, 1.7, 2.75, **MOVING),
        draw.pipe((0.1, 2.25), (3.9, 2.25)),
        Label(1.3, 2.85, "stator", "n"),
        Label(2.6, 2.85, "rotor", "n"),
        Label(2.75, 0.75, "disc", "e"),
        [Label(x, 1.7, str(i), "s", colour=BLUE) for i, x in enumerate([0.7, 1.95, 3.2])],
    ]


def _outflow() -> Marks:
    return [
        Line([0.2, 1.5, 1.5], [1.1, 1.1, 3.3], **WALL),
        block(1.5, 2.4, 1.35, 1.95, **FIXED),
        block(2.5, 2.9, 0.2, 2.85, **DISC),
        block(1.6, 2.5, 2.2, 2.8, **MOVING),
        draw.pipe((0.1, 0.65), (1.7, 0.65), (2.0, 0.95), (2.0, 3.6)),
        Label(1.5, 1.65, "stator", "w"),
        Label(1.5, 2.5, "rotor", "w"),
    ]


def _inflow() -> Marks:
    hub, shroud, middle = (2.9 + 2.1j + arc(r, 180, 270) for r in (1.6, 0.9, 1.25))
    blade, disc = np.append(hub, shroud[::-1]), np.append(hub, [2.9 + 0.2j, 1 + 0.2j, 1 + 2.1j])
    path = [(1.65, 3.6), *zip(middle.real, middle.imag, strict=True), (3.9, 0.85)]
    return [
        Area(disc.real, disc.imag, **DISC),
        Area(blade.real, blade.imag, **MOVING),
        block(1.3, 2.08, 2.3, 2.95, **FIXED),
        curve(np.hstack([2.08 + 3.3j, 2.9 + 2.1j + arc(0.82, 180, 270), 3.8 + 1.28j]), **WALL),
        Line([1.3, 1.3], [2.25, 3.3], **WALL),
        draw.pipe(*path),
        Label(2.1, 2.6, "stator", "e"),
        Label(2.25, 1.8, "rotor", "e"),
    ]


def layouts() -> list[Picture]:
    """An axial, a radial-outflow and a radial-inflow stage, each cut along its shaft."""
    shaft: Marks = [
        block(0.2, 3.8, -0.2, 0.2, **DISC),
        Line([0, 4], 0, colour=INK, width=0.7, dash="-."),
    ]
    kinds = [
        ("Axial", _axial(), "runs parallel to the shaft"),
        ("Radial outflow", _outflow(), "turns away from the shaft"),
        ("Radial inflow", _inflow(), "enters towards the shaft and leaves along it"),
    ]
    return [
        sheet((-0.1, 4.1), (-0.3, 3.7), fixed=[shaft, marks], title=title, size=(2.6, 2.75)).draw(
            alt=f"{title} stage: the flow {route}, through a stator and then a rotor."
        )
        for title, marks, route in kinds
    ]


def cylinders() -> Picture:
    """Four double-flow cylinders and a generator on one shaft, with the steam's route."""
    marks: list[Marks] = [
        draw.shaft(0.2, 12, 0),
        draw.pipe((1.2, 2.2), (1.2, 0.25), colour=RED),
        Label(1.2, 2.2, "live steam", "n", colour=RED),
        [Line([x, x], [-0.45, -1.0], width=1.5) for x in (0.5, 1.9)],
        Line([0.5, 1.9], -1.0, width=1.5),
        draw.pipe((1.2, -1.0), (1.2, -1.8), (1.65, -1.8)),
        draw.pipe((3.2, -1.8), (3.7, -1.8), (3.7, -0.35), colour=RED),
        draw.box(2.45, -1.8, "reheater", 1.6, 0.7, RED),
        [Line([x, x], [0.6, 1.6], width=1.5) for x in (2.9, 4.5)],
        draw.pipe((2.9, 1.6), (9.6, 1.6), (9.6, 0.45)),
        draw.pipe((6.6, 1.6), (6.6, 0.45)),
        [draw.pipe((x, -0.9), (x, -1.65)) for x in (5.5, 7.7, 8.5, 10.7)],
        draw.box(8.1, -2.0, "condenser", 5.8, 0.7, BLUE),
        draw.disc(12, 0, "G", 0.5),
    ]
    for name, x, half, waist, end in [
        ("HP", 1.2, 0.85, 0.25, 0.5),
        ("IP", 3.7, 0.95, 0.35, 0.7),
        ("LP", 6.6, 1.3, 0.45, 1.15),
        ("LP", 9.6, 1.3, 0.45, 1.15),
    ]:
        top = [(x - half, end), (x, waist), (x + half, end)]
        marks.append(draw.body([*top, *((a, -b) for a, b in reversed(top))], name))
        marks += [
            Arrow((x + s * 0.33, 0), (x + s * (half - 0.08), 0), colour=BLUE) for s in (-1, 1)
        ]
    return draw.sheet((-0.1, 12.7), (-2.5, 2.8)).draw(
        marks,
        alt="A high-pressure, an intermediate-pressure and two low-pressure cylinders on one "
        "shaft. In each, the steam enters in the middle and flows to both ends.",
    )


def volume_steps(inlet: State, exhaust: State, stages: int) -> Line:
    """The specific volume after each of equal isentropic stages, against the drop so far."""
    drop = np.linspace(0, inlet.h - exhaust.h, stages + 1)
    path = _isentrope(float(inlet.s), float(inlet.p))
    v = np.exp(np.interp(drop, inlet.h - path.h, np.log(path.v)))
    return Line(np.repeat(drop, 2)[:-1], np.repeat(v, 2)[1:])


@lru_cache(maxsize=64)
def _isentrope(s: float, p: float) -> State:
    return steam.state(p=np.geomspace(p, steam.P_TRIPLE * 1.01, 60), s=s)
