"""A gas turbine in longitudinal section."""

from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    FIXED,
    INK,
    MOVING,
    ORANGE,
    RED,
    Area,
    Arrow,
    Line,
    Marks,
    Picture,
)
from turbobook.display import schematic as draw

# The walls of the flow path, as radii along the axis.
_X = [0.0, 0.7, 3.9, 4.3, 5.6, 6.0, 7.7, 9.0]
_HUB = [0.3, 0.55, 0.85, 0.6, 0.6, 0.85, 0.7, 0.45]
_CASING = [1.85, 1.55, 1.15, 1.75, 1.75, 1.2, 1.75, 2.0]
_COMPRESSOR = np.linspace(0.9, 3.75, 14)  # each stage is a rotor, then a stator
_TURBINE = np.linspace(6.12, 7.55, 6)  # each stage is a stator, then a rotor


def section() -> Picture:
    """A single-shaft machine with an axial compressor and turbine, cut along its axis."""
    names = [
        (2.3, 1.45, tr("axial\ncompressor")),
        (4.9, 1.87, tr("combustor\nand flame tube")),
        (7.1, 1.68, tr("axial\nturbine")),
    ]
    below = [(0.3, -1.85, tr("air\nintake")), (8.4, -1.98, tr("exhaust\ndiffuser"))]
    return draw.sheet((-1.1, 9.7), (-3.3, 3.3), 4.4, size=(4.4, 3.1)).draw(
        draw.block(-1, 9, -0.14, 0.14, **MOVING),
        draw.block(0.7, 3.9, 0, 0, **MOVING | {"legend": tr("rotor and shaft")}),
        draw.block(0.7, 3.9, 0, 0, **FIXED | {"legend": tr("casing and stator")}),
        [_half(side) for side in (1, -1)],
        [
            [Line([x, x], [y, 2.3], colour=INK, width=0.7), draw.note(x, 2.3, name, "n")]
            for x, y, name in names
        ],
        [
            [Line([x, x], [y, -2.3], colour=INK, width=0.7), draw.note(x, -2.3, name, "s")]
            for x, y, name in below
        ],
        Arrow((4.55, -2.45), (4.55, -1.35), colour=ORANGE),
        draw.note(4.55, -2.45, tr("fuel"), "s"),
        [
            draw.badge(x, y, n)
            for x, y, n in [(0.35, 0.95, "1"), (3.75, 1.75, "2"), (6.2, 1.8, "3"), (8.1, 1.2, "4")]
        ],
        alt=tr(
            "A gas turbine in longitudinal section. The blades grow shorter along the many stages "
            "of the compressor, and longer along the few stages of the turbine. The combustor "
            "lies between them, and one shaft joins the two rotors."
        ),
    )


def _half(side: int) -> Marks:
    """All that lies above the axis, or with ``side`` = −1 below it."""

    def part(x: Any, y: Any, **style: Any) -> Area:
        return Area(x, side * np.asarray(y), **style)

    def row(x: float, width: float, turns: bool) -> Area:
        edges = np.array([x - width / 2, x + width / 2])
        hub = np.interp(edges, _X, _HUB) + 0.05 * (not turns)
        tip = np.interp(edges, _X, _CASING) - 0.05 * turns
        return part([*edges, *edges[::-1]], [*hub, *tip[::-1]], **(MOVING if turns else FIXED))

    def core(start: int, end: int, style: dict[str, Any]) -> Area:
        x, hub = _X[start : end + 1], _HUB[start : end + 1]
        bore = 0.14 if style is MOVING else 0.2
        return part([x[0], *x, x[-1]], [bore, *hub, bore], **style)

    wall = np.array(_CASING)
    tube = [4.45, 5.45, 6.0, 6.0, 5.45, 4.45], [1.5, 1.5, 1.18, 0.87, 0.9, 0.9]
    return [
        part([*_X, *_X[::-1]], [*wall, *(wall + 0.12)[::-1]], **FIXED),
        [core(a, b, FIXED) for a, b in [(0, 1), (2, 5), (6, 7)]],
        [core(a, b, MOVING) for a, b in [(1, 2), (5, 6)]],
        [row(x, 0.14, i % 2 == 0) for i, x in enumerate(_COMPRESSOR)],
        [row(x, 0.17, i % 2 == 1) for i, x in enumerate(_TURBINE)],
        part(*tube, colour=RED, opacity=0.25, edge=INK),
        part([4.55, 4.85, 5.55, 4.85], [1.2, 1.38, 1.17, 1.02], colour=RED, opacity=0.8),
        Arrow((-0.9, 1.05 * side), (-0.05, 1.05 * side), colour=BLUE, width=2),
        Arrow((8.6, 1.25 * side), (9.6, 1.25 * side), colour=RED, width=2),
    ]
