"""Each kind of reactor with its own loops, on a sheet eight units wide and above height 0."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    Area,
    Arrow,
    Line,
    Marks,
    Point,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import block, note, pipe

XY = tuple[float, float]

# The pipe to the power plant goes down at x = SUPPLY; the one back from it rises at x = RETURN.
SUPPLY, RETURN = 7.75, 0.4
_COLD, _HOT = 1.1, 3.2  # heights of a loop's two pipes
_UNDER = -0.3  # height of the return pipe, where it passes under a reactor
_WHITE = "#FFFFFF"


class Reactor(NamedTuple):
    """The drawing, the corners of the pipe that leaves it and of the one that returns, its top."""

    marks: Marks
    supply: list[XY]
    back: list[XY]
    top: float = 5.3


def _vessel(
    x: float, half: float, bottom: float, top: float, level: float = 0.0, colour: str = BLUE
) -> Marks:
    """A steel vessel with domed ends, full of liquid up to ``level``."""
    turn, dome = np.linspace(0, np.pi, 25), 0.6 * half
    xs = x + half * np.concatenate([np.cos(turn), -np.cos(turn), [1]])
    ys = np.concatenate([top - dome + dome * np.sin(turn), bottom + dome - dome * np.sin(turn)])
    ys = np.append(ys, ys[0])
    return [
        Area(xs, ys, colour=_WHITE, opacity=1),
        Area(xs, np.minimum(ys, level), colour=colour, opacity=0.25) if level else None,
        Line(xs, ys, colour=INK, width=2),
    ]


def _fuel(x: float, half: float, bottom: float, top: float, bars: int = 4) -> Marks:
    places = np.linspace(x - half, x + half, bars)
    return [block(a - 0.08, a + 0.08, bottom, top, colour=ORANGE, opacity=1) for a in places]


def _rods(x: float, half: float, start: float, end: float, *, named: bool = True) -> Marks:
    """Three control rods, in the gaps between four fuel bars that span ``half`` each way."""
    rods = [Line([x + a * half] * 2, [start, end], colour=INK) for a in (-2 / 3, 0, 2 / 3)]
    return [rods, note(x, end, tr("Control rods"), "n") if named else None]


def _callout(text: str, place: XY, target: XY) -> Marks:
    """A name, with a thin line to the part."""
    side = "e" if place[0] > target[0] else "w"
    leader = Line(*np.transpose([place, target]), colour=INK, width=0.6)
    return [leader, Point(*target, size=2.5), note(*place, text, side)]


def _coil(left: float, hot: float, cold: float, colour: str = RED, width: float = 0.75) -> Line:
    across = np.array([0, 0.6, *[0.25, 1] * 3, 0.6, 0]) * width
    return Line(left + across, [hot, *np.linspace(hot, cold, 8), cold], colour=colour, width=1.5)


def _loop(
    left: float,
    right: float,
    fluid: str,
    mover: str = tr("Pump"),
    lift: float = 0.0,
    colour: str = BLUE,
) -> Marks:
    """The hot and the cold pipe between two vessels."""
    hot, cold, middle = _HOT + lift, _COLD + lift, (left + right) / 2
    x = right - min(0.9, (right - left) * 0.35)
    return [
        pipe((left, hot), (right, hot), colour=RED),
        pipe((right, cold), (left, cold), colour=colour),
        draw.pump(x, cold),
        note(x, cold - 0.28, mover, "s"),
        note(middle, hot, fluid, "s", colour=RED),
    ]


def _exchanger(x: float, lift: float = 0.0, level: float = 0.0) -> Marks:
    return [
        _vessel(x, 0.5, 0.6 + lift, 4.2 + lift, level),
        _coil(x - 0.5, _HOT + lift, _COLD + lift),
    ]


def _indirect(marks: Marks, *, level: float = 0.0, lift: float = 0.0, top: float = 5.3) -> Reactor:
    """A reactor whose last loop ends in a heat exchanger, in which water may boil at ``level``."""
    x, name = 6.85, tr("Steam\ngenerator") if level else tr("Intermediate\nheat exchanger")
    outlet = 4.45 + lift
    return Reactor(
        [_exchanger(x, lift, level), marks, note(x, outlet, name, "n")],
        [(x, 4.2 + lift), (x, outlet), (SUPPLY, outlet)],
        [(RETURN, _UNDER), (x, _UNDER), (x, 0.6 + lift)],
        top,
    )


def _direct(marks: Marks, inlet: float, top: float) -> Reactor:
    """A reactor, in a vessel from x = 2 to 4, whose coolant drives the turbine."""
    return Reactor(marks, [(4, 3.9), (SUPPLY, 3.9)], [(RETURN, inlet), (2, inlet)], top)


def _gas() -> Reactor:
    turn = np.linspace(0, 2 * np.pi, 80)
    sphere = 2.1 + 1.6 * np.cos(turn), 2.25 + 1.6 * np.sin(turn)
    marks: list[Marks] = [
        block(0.05, 4.15, 0.05, 4.3, colour=GREY, opacity=0.35, edge=INK),
        block(0.4, 3.8, 0.55, 3.95, colour=_WHITE, opacity=1, edge=INK),
        note(2.1, 0.29, tr("Concrete shield")),
        Line(*sphere, colour=INK),
        [
            block(x, x + 0.38, y, y + 0.4, colour=INK, opacity=0.45, edge=INK)
            for x in 1.15 + 0.38 * np.arange(5)
            for y in 1.45 + 0.4 * np.arange(4)
        ],
        _fuel(2.1, 0.57, 1.45, 3.05),
        _rods(2.1, 0.57, 2.4, 4.7),
        [Arrow((x, 0.95), (x, 1.4), colour=BLUE) for x in (1.72, 2.48)],
        _loop(3.3, 6.35, "", tr("Blower")),
        note(5.3, _HOT, "CO_{2}", "n", colour=RED),
        _callout(tr("Steel sphere"), (4.25, 4.55), (2.95, 3.6)),
        _callout(tr("Graphite"), (4.4, 2.55), (2.92, 2.5)),
        _callout(tr("Fuel bar"), (4.4, 1.95), (2.67, 2.0)),
    ]
    return _indirect(marks, level=3.45)


def _boiling() -> Reactor:
    x, y = np.meshgrid(3 + np.array([-0.4, 0, 0.4]), [2.35, 2.6, 2.85, 3.05])
    marks: list[Marks] = [
        _vessel(3, 1, 0.6, 4.9, 3.25),
        _fuel(3, 0.6, 1.3, 2.8),
        Point(x.ravel(), y.ravel(), colour=BLUE, hollow=True, size=4.5),
        _rods(3, 0.6, 2.0, 0.0, named=False),
        Line(np.linspace(2, 4, 17), 3.55 + 0.08 * (-1) ** np.arange(17), colour=GREY, width=1.5),
        note(3, 4.2, tr("Steam"), colour=RED),
        _callout(tr("Steam dryer"), (4.4, 3.45), (3.8, 3.55)),
        _callout(tr("The water boils\nin the core"), (4.4, 2.7), (3.5, 2.95)),
        _callout(tr("Fuel"), (4.4, 1.7), (3.6, 1.7)),
        _callout(tr("Control rods,\nfrom below"), (4.4, 0.45), (3.4, 0.3)),
    ]
    return _direct(marks, 2.9, 5.05)


def _pressurised() -> Reactor:
    marks: list[Marks] = [
        _loop(2.3, 6.35, tr("Primary\nwater")),
        _vessel(1.35, 0.95, 0.3, 4.0, 4.0),
        _fuel(1.35, 0.6, 1.3, 2.8),
        _rods(1.35, 0.6, 2.1, 4.5),
        note(1.35, 1.25, tr("Core"), "s"),
        Line([4.75] * 2, [_HOT, 3.6], colour=RED, width=1.5),
        _vessel(4.75, 0.48, 3.55, 4.95, 4.25),
        note(4.75, 4.5, tr("steam")),
        note(4.75, 4.0, tr("water")),
        note(4.75, 4.95, tr("Pressuriser"), "n"),
    ]
    return _indirect(marks, level=3.45, top=5.45)


def _very_hot() -> Reactor:
    corner = np.radians(np.arange(30, 390, 60))
    centres = [
        (1.55 + 0.433 * (i - (2 - row % 2) / 2), 1.35 + 0.375 * row)
        for row in range(5)
        for i in range(3 - row % 2)
    ]
    marks: list[Marks] = [
        _loop(2.8, 6.35, tr("Helium"), tr("Blower")),
        _vessel(1.55, 1.25, 0.2, 4.2),
        [block(x, x + 0.3, 1.05, 3.15, colour=INK, opacity=0.45) for x in (0.52, 2.28)],
        [
            Area(x + 0.25 * np.cos(corner), y + 0.25 * np.sin(corner), colour=GREY, edge=INK)
            for x, y in centres
        ],
        Point(*np.transpose(centres), colour=ORANGE, size=7),
        _rods(1.55, 0.65, 3.0, 4.6),
        _callout(tr("Graphite reflector"), (3.2, 2.45), (2.43, 2.6)),
        _callout(tr("Graphite blocks,\nwith the fuel inside"), (3.2, 1.85), (1.98, 2.1)),
    ]
    return _indirect(marks)


def _supercritical() -> Reactor:
    levels = np.linspace(1.3, 3.3, 21)
    marks: list[Marks] = [
        _vessel(3, 1, 0.2, 4.7, 1.3),
        [
            block(2.03, 3.97, low, low + 0.1, colour=BLUE, opacity=0.25 * (1 - i / 21))
            for i, low in enumerate(levels)
        ],
        _fuel(3, 0.6, 1.5, 3.2),
        _rods(3, 0.6, 2.5, 5.0),
        _callout(tr("Low density"), (4.4, 3.4), (3.75, 3.5)),
        _callout(tr("One phase,\nwith no boiling"), (4.4, 2.35), (3.82, 2.35)),
        _callout(tr("Fuel"), (4.4, 1.6), (3.6, 1.7)),
        _callout(tr("High density"), (4.4, 0.95), (3.6, 1.0)),
        note(5.9, 3.9, tr("Supercritical water"), "n", colour=RED),
    ]
    return _direct(marks, 1.0, 5.5)


def _molten_salt() -> Reactor:
    lift, x = 1.2, 2.4
    marks: list[Marks] = [
        _loop(x + 0.6, 4.2, tr("Molten\nsalt"), lift=lift),
        _loop(5.2, 6.35, "", lift=lift),
        _exchanger(4.7, lift),
        note(4.7, 4.2 + lift, tr("Heat\nexchanger"), "n"),
        _callout(tr("Coolant salt"), (5.3, 1.3), (5.45, _COLD + lift)),
        pipe((x - 0.6, 4.4), (0.75, 4.4), (0.75, 3.8), colour=ORANGE),
        pipe((0.75, 2.9), (0.75, 2.4), (x - 0.6, 2.4), colour=ORANGE),
        draw.box(0.75, 3.35, tr("Chemical\nplant"), 1.4, 0.9, PURPLE),
        [pipe((x, 1.9), (x, 1.0), (a, 1.0), (a, 0.6), colour=ORANGE) for a in (x - 0.6, x + 0.6)],
        [draw.box(a, 0.35, "", 1.0, 0.5) for a in (x - 0.6, x + 0.6)],
        note(x + 1.1, 0.35, tr("Drain tanks"), "e"),
        block(x - 0.17, x + 0.17, 1.25, 1.6, colour=SKY, opacity=1, edge=INK),
        note(x - 0.17, 1.42, tr("Freeze plug"), "w"),
        _vessel(x, 0.6, 1.85, 5.1, 5.1, ORANGE),
        [
            block(a - 0.07, a + 0.07, 2.7, 4.1, colour=INK, opacity=0.45)
            for a in np.linspace(x - 0.42, x + 0.42, 4)
        ],
        _rods(x, 0.42, 3.7, 5.5),
        note(x, 2.4, tr("Core")),
        _callout(tr("Graphite\nmoderator"), (1.5, 5.1), (x - 0.42, 3.95)),
    ]
    return _indirect(marks, lift=lift, top=6.4)


def _gas_fast() -> Reactor:
    marks: list[Marks] = [
        _vessel(3, 1, 0.2, 4.7),
        _fuel(3, 0.6, 1.6, 3.0, bars=7),
        _rods(3, 0.45, 2.5, 5.0),
        [Arrow((x, 0.9), (x, 1.5), colour=BLUE) for x in (2.35, 3, 3.65)],
        [Arrow((x, 3.1), (x, 3.7), colour=RED) for x in (2.35, 3.65)],
        _callout(tr("Compact lattice,\nwith no moderator"), (4.4, 2.2), (3.6, 2.2)),
        note(5.9, 3.9, tr("The same helium\ndrives the turbine"), "n", colour=RED),
    ]
    return _direct(marks, 1.0, 5.5)


def _sodium() -> Reactor:
    marks: list[Marks] = [
        block(0.1, 4.2, 0.1, 1.9, colour=PURPLE, opacity=0.25),
        block(0.1, 4.2, 1.9, 3.7, colour=RED, opacity=0.2),
        Line([0.1, 0.1, 4.2, 4.2, 0.1], [4.1, 0.1, 0.1, 4.1, 4.1], colour=INK),
        Line([0.1, 0.5, 0.5, np.nan, 1.9, 1.9, 3.1], [1.9, 1.9, 1, 1, 1, 1.9, 1.9], colour=INK),
        _fuel(1.2, 0.5, 1.05, 2.1),
        _rods(1.2, 0.5, 1.7, 4.5),
        draw.box(3.55, 2.15, "", 0.9, 2.6),
        _coil(4.0, _HOT, _COLD, width=-0.7),
        _loop(4.0, 6.35, tr("Secondary\nsodium"), colour=PURPLE),
        pipe((1.8, 2.15), (1.8, 2.6), (3.1, 2.6), colour=RED),
        pipe((3.55, 0.85), (3.55, 0.5), (1.2, 0.5), (1.2, 1.0), colour=PURPLE),
        draw.pump(2.5, 0.5),
        note(2.5, 0.78, tr("Pump"), "n"),
        note(2.35, 3.15, tr("Pool of\nsodium")),
        note(1.2, 0.5, tr("Core"), "s"),
        Line([3.55, 3.55], [3.35, 4.3], colour=INK, width=0.6),
        note(3.9, 4.25, tr("Intermediate\nheat exchanger"), "n"),
        _callout(tr("Superheater"), (6.33, 3.75), (6.85, 3.0)),
    ]
    return _indirect(marks, level=2.2)


def _lead() -> Reactor:
    turn = np.linspace(0, np.pi, 15)
    marks: list[Marks] = [
        _vessel(2.3, 1.7, 0.05, 4.6, 3.75, GREY),
        [Line([x, x], [1.0, 3.1], colour=INK, width=1.2) for x in (1.05, 2.35)],
        _fuel(1.7, 0.45, 1.0, 1.9),
        _rods(1.7, 0.45, 1.5, 4.8),
        note(1.7, 0.95, tr("Core"), "s"),
        pipe((2.18, 2.0), (2.18, 3.4), (2.8, 3.4), colour=RED),
        pipe((3.2, 1.9), (3.2, 0.6), (2.25, 0.6), colour=PURPLE),
        pipe((4.4, 4.35), (3.5, 4.35), (3.5, 2.4)),
        Line(
            [*(3.2 + 0.3 * np.cos(turn)), 2.9],
            [*(2.4 - 0.3 * np.sin(turn)), 4.7],
            colour=RED,
            width=1.5,
        ),
        _callout(tr("Heat exchanger,\nwith U-tubes"), (4.3, 3.3), (3.5, 3.1)),
        _callout(tr("Natural circulation\nof the lead,\nwith no pump"), (4.3, 1.6), (3.3, 1.4)),
        note(5.5, 4.7, tr("Helium"), "n", colour=RED),
    ]
    back = [(RETURN, _UNDER), (7.2, _UNDER), (7.2, 4.35), (4.4, 4.35)]
    return Reactor(marks, [(2.9, 4.7), (SUPPLY, 4.7)], back)


DRAWINGS: dict[str, Callable[[], Reactor]] = {
    "GR": _gas,
    "BWR": _boiling,
    "PWR": _pressurised,
    "VHTR": _very_hot,
    "SCWR": _supercritical,
    "MSR": _molten_salt,
    "GFR": _gas_fast,
    "SFR": _sodium,
    "LFR": _lead,
}
