"""Blank sheets to draw on, and the symbols of a plant, where a machine is about one unit wide."""

from collections.abc import Sequence
from itertools import pairwise
from math import dist
from typing import Any

import numpy as np

from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Mark, Marks, Point, flatten
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.style import BLUE, GREY, HALF, INK

_XY = tuple[float, float]
_TEXT = 9.0


def sheet(x: _XY, y: _XY, width: float = 6.4, **options: Any) -> Panel:
    """A blank panel, to scale, that spans the ranges ``x`` and ``y`` in ``width`` inches.

    ``options`` go to ``Panel``; a ``size`` among them replaces ``width``.
    """
    options.setdefault("size", (width, width * (y[1] - y[0]) / (x[1] - x[0])))
    return Panel(Axis("", *x), Axis("", *y), to_scale=True, bare=True, **options)


def body(corners: Sequence[_XY], text: str = "", colour: str = GREY) -> list[Mark]:
    """A tinted polygon with its name inside. It hides the pipes drawn before it."""
    x, y = np.transpose(corners)
    marks: list[Mark] = [
        Area(x, y, colour="#FFFFFF", opacity=1),
        Area(x, y, colour=colour, opacity=0.18, edge=INK),
    ]
    centre = (x.min() + x.max()) / 2, (y.min() + y.max()) / 2
    return [*marks, note(*centre, text)] if text else marks


def box(
    x: float, y: float, text: str, width: float = 1.5, height: float = 0.8, colour: str = GREY
) -> list[Mark]:
    """A boiler, combustor or heat exchanger, centred on (x, y)."""
    left, right, bottom, top = x - width / 2, x + width / 2, y - height / 2, y + height / 2
    return body([(left, bottom), (right, bottom), (right, top), (left, top)], text, colour)


def turbine(
    left: float, right: float, y: float, text: str = "", ends: _XY = (0.35, 0.7)
) -> list[Mark]:
    """A casing on a shaft at height ``y``, with the half-heights ``ends`` at its two ends."""
    a, b = ends
    return body([(left, y - a), (right, y - b), (right, y + b), (left, y + a)], text)


def compressor(left: float, right: float, y: float, text: str = "") -> list[Mark]:
    """A casing that narrows from left to right."""
    return turbine(left, right, y, text, ends=(0.7, 0.35))


def disc(x: float, y: float, text: str = "", radius: float = 0.35) -> list[Mark]:
    """A round symbol, such as a generator with the text ``"G"``."""
    turn = np.linspace(0, 2 * np.pi, 40)
    return body(list(zip(x + radius * np.cos(turn), y + radius * np.sin(turn), strict=True)), text)


def pump(x: float, y: float, towards_deg: float = 180.0) -> list[Mark]:
    """A pump whose triangle points along the flow."""
    turn = np.radians(towards_deg + np.array([0, 120, 240]))
    triangle = Area(x + 0.26 * np.cos(turn), y + 0.26 * np.sin(turn), colour=INK, opacity=0.8)
    return [*disc(x, y, radius=0.28), triangle]


def valve(x: float, y: float) -> list[Mark]:
    """A throttle valve in a level pipe."""
    return body(
        [(x - 0.25, y - 0.17), (x + 0.25, y + 0.17), (x + 0.25, y - 0.17), (x - 0.25, y + 0.17)]
    )


def coil(x: float, y: float, width: float = 0.8, colour: str = BLUE) -> Line:
    """The zigzag of a tube across a surface heat exchanger centred on (x, y)."""
    along = np.array([-0.5, -0.3, -0.15, 0.15, 0.3, 0.5]) * width
    return Line(x + along, y + np.array([0, 0, 0.2, -0.2, 0, 0]), colour=colour, width=1.5)


def shaft(left: float, right: float, y: float) -> Line:
    """The shaft; draw it before the machines on it."""
    return Line([left, right], [y, y], colour=GREY, width=3.5)


def pipe(*corners: _XY, colour: str = BLUE, dash: str = "-") -> list[Mark]:
    """A pipe through the corners, with an arrowhead where it ends."""
    start, end = next(leg for leg in reversed(list(pairwise(corners))) if dist(*leg) > 0)
    x, y = np.transpose([*corners[:-1], np.add(start, end) / 2])
    return [
        Line(x, y, colour=colour, dash=dash, width=1.5),
        Arrow((x[-1], y[-1]), end, colour=colour, dash=dash)
        if dist(start, end) > 0.5
        else Arrow(start, end, colour=colour, dash=dash),
    ]


def badge(x: float, y: float, label: str) -> list[Mark]:
    """The ringed label of a state, on its pipe."""
    ring = Point(x, y, size=12.5 + 1.5 * len(label), hollow=True)
    return [ring, note(x, y, label)]


def fitted(*marks: Marks, width: float = HALF[0], title: str = "") -> Panel:
    """A ``sheet``, ``width`` inches wide, that holds ``marks`` with a margin for their texts."""
    xs, ys = [], []
    for mark in flatten(marks):
        x, y = np.transpose([mark.start, mark.end]) if isinstance(mark, Arrow) else (mark.x, mark.y)
        xs += np.ravel(x).tolist()
        ys += np.ravel(y).tolist()
    margin = 0.25 / width * np.ptp(xs)
    x, y = ((min(v) - margin, max(v) + margin) for v in (xs, ys))
    height = width * np.ptp(y) / np.ptp(x) + (0.35 if title else 0.05)
    return sheet(x, y, fixed=marks, title=title, size=(width, height))


def block(left: float, right: float, bottom: float, top: float, **style: Any) -> Area:
    """A rectangle; ``style`` goes to ``Area``."""
    return Area([left, right, right, left], [bottom, bottom, top, top], **style)


def note(x: float, y: float, text: str, at: str = "c", *, colour: str = INK) -> Label:
    """A few small words, in the compass direction ``at`` from (x, y)."""
    return Label(x, y, text, at, size=_TEXT, colour=colour, halo=False)
