"""The conventions of an engineer's section: hatched metal, tinted steam, and leader lines.

A point is x + iy, in tenths of an inch on a sheet 42 wide. The shaft's axis is y = 0.
"""

from typing import Any

import numpy as np

from turbobook.display import BLUE, GREY, INK, ORANGE, Area, Arrow, Label, Line, Marks, Panel
from turbobook.display.schematic import sheet
from turbobook.display.wheels import arc

WIDTH = 42.0
TEXT = 9.5  # points
SIDES: tuple[Any, ...] = (np.asarray, np.conj)  # they put a part above the axis, and below it
_HATCH = 0.75  # from one line of hatching to the next


def page(bottom: float, top: float, *marks: Marks, title: str = "") -> Panel:
    """A sheet that fills a phone's width."""
    size = WIDTH / 10, (top - bottom) / 10 + (0.3 if title else 0)
    return sheet((0, WIDTH), (bottom, top), fixed=marks, title=title, size=size)


def box(left: float, right: float, bottom: float, top: float) -> Any:
    return np.array([left, right, right, left]) + 1j * np.array([bottom, bottom, top, top])


def whole(upper: Any) -> Any:
    """The outline of a body of revolution, from that of its upper half."""
    return np.append(upper, np.conj(upper)[::-1])


def bend(start: complex, corner: complex, end: complex) -> Any:
    """A smooth curve that leaves ``start`` towards ``corner``, and comes from there to ``end``."""
    t = np.linspace(0, 1, 12)
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * corner + t**2 * end


def stroke(points: Any, colour: str = INK, width: float = 0.8, dash: str = "-") -> Line:
    return Line(np.real(points), np.imag(points), colour=colour, width=width, dash=dash)


def solid(outline: Any, colour: str, opacity: float, *, edge: bool = True) -> Marks:
    """A tinted shape that hides what was drawn before it."""
    x, y = np.real(outline), np.imag(outline)
    return [
        Area(x, y, colour="#FFFFFF", opacity=1),
        Area(x, y, colour=colour, opacity=opacity),
        stroke(np.append(outline, outline[0])) if edge else None,
    ]


def fixed(outline: Any, slope: int = 1) -> Marks:
    """Metal that stands still, cut through; parts that touch get opposite ``slope``."""
    turn = np.exp(0.25j * np.pi * slope)
    a = np.asarray(outline) / turn
    b = np.roll(a, -1)
    lines: list[complex] = []
    for level in np.arange(a.imag.min() + _HATCH / 3, a.imag.max(), _HATCH):
        cut = (a.imag < level) != (b.imag < level)
        x = a.real[cut] + (level - a.imag[cut]) * (b - a).real[cut] / (b - a).imag[cut]
        for left, right in np.sort(x).reshape(-1, 2):
            lines += [(left + 1j * level) * turn, (right + 1j * level) * turn, np.nan]
    return [solid(outline, GREY, 0.2), stroke(lines, GREY, 0.5)]


def moving(outline: Any) -> Marks:
    """The shaft, a disc or a drum."""
    return solid(outline, ORANGE, 0.35)


def filled(outline: Any, pressure: float, *, edge: bool = True) -> Marks:
    """A space full of steam, whose tint grows as ``pressure`` goes from 0 to 1."""
    return solid(outline, BLUE, 0.07 + 0.4 * pressure, edge=edge)


def blade(outline: Any, *, moves: bool) -> Marks:
    return solid(outline, ORANGE, 0.95) if moves else solid(outline, GREY, 0.75)


def labyrinth(left: float, right: float, radius: float, sides: Any = SIDES) -> Marks:
    """A seal round a shaft of this ``radius``: a comb of fins that almost touch it."""
    fins = np.linspace(left + 0.25, right - 0.25, round((right - left) / 0.5))
    comb = (fins[:, None] + 1j * (radius + np.array([0.2, 1.1, np.nan]))).ravel()
    pocket = box(left, right, radius, radius + 1.1)
    return [[solid(side(pocket), GREY, 0), stroke(side(comb), width=1.1)] for side in sides]


def bearing(x: float, radius: float, floor: float) -> Marks:
    """A plain bearing round a shaft of this ``radius``, on a pedestal down to ``floor``."""
    half = np.array([1.5, 1.5, 1.5, 1.0, 1.0, 2.0, 2.0])
    y = np.array([radius + 1.7, 0, -radius - 1.7, -radius - 2.3, floor + 0.8, floor + 0.8, floor])
    pedestal = np.append(x + half + 1j * y, (x - half + 1j * y)[::-1])
    bush = box(x - 1.1, x + 1.1, -radius - 0.7, radius + 0.7)
    return [fixed(pedestal, -1), solid(bush, INK, 0.8)]


def flow(start: complex, end: complex) -> Arrow:
    return Arrow((start.real, start.imag), (end.real, end.imag), colour=BLUE, width=1.6)


def note(place: complex, text: str, at: str = "c", colour: str = INK) -> Label:
    return Label(place.real, place.imag, text, at, colour=colour, size=TEXT, gap=2, halo=False)


def callout(text: str, place: complex, at: str, *parts: complex) -> Marks:
    """A name, with a leader line that ends in a dot on each of its ``parts``."""
    leaders = [
        [stroke([place, part], width=0.6), stroke(part + arc(0.1), width=1.4)] for part in parts
    ]
    return [leaders, note(place, text, at)]
