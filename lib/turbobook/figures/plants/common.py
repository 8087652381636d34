"""The circuits of each kind of nuclear reactor."""

from typing import NamedTuple

import numpy as np

from turbobook.display import BLUE, GREEN, GREY, INK, ORANGE, RED, SKY, Arrow, Line, Marks, Picture
from turbobook.display import schematic as draw
from turbobook.display.schematic import note

# Heights of the cold pipes, the shaft and the hot pipes, and of the top of a vessel.
_COLD, _SHAFT, _HOT, _TOP = 0.3, 2.3, 3.3, 3.7
_HALF = 0.6  # of a vessel's width
_LOOP = 3.3  # from one vessel to the next


class _Circuits(NamedTuple):
    """The fluid of each loop that ends in a heat exchanger, and what the last vessel feeds."""

    loops: tuple[str, ...]
    user: str


_REACTORS = {
    "GR": _Circuits(("carbon dioxide",), "steam"),
    "BWR": _Circuits((), "steam"),
    "PWR": _Circuits(("primary water",), "steam"),
    "VHTR": _Circuits(("helium",), "hydrogen"),
    "SCWR": _Circuits((), "steam"),
    "MSR": _Circuits(("fuel salt", "clean salt"), "helium"),
    "GFR": _Circuits((), "helium"),
    "SFR": _Circuits(("primary sodium", "secondary sodium"), "steam"),
    "LFR": _Circuits(("lead",), "helium"),
}
_USERS = {
    "steam": "the water of a steam cycle",
    "helium": "the helium of a regenerative gas turbine",
    "hydrogen": "a plant that makes hydrogen and electricity",
}


def reactor(kind: str) -> Picture:
    """The circuits of a reactor, from its core to its generator.

    ``kind`` is ``"GR"``, ``"BWR"``, ``"PWR"``, ``"VHTR"``, ``"SCWR"``, ``"MSR"``, ``"GFR"``,
    ``"SFR"`` or ``"LFR"``. The PWR's states carry the numbers of a simple ``rankine.cycle``,
    and A and B at the core's inlet and outlet.
    """
    if kind not in _REACTORS:
        raise ValueError(f"kind = {kind!r} is not one of {', '.join(_REACTORS)}")
    loops, user = _REACTORS[kind]
    marks = [_reactor(kind)]
    for i, fluid in enumerate(loops):
        boils = user == "steam" and i == len(loops) - 1
        exchanger = "Steam generator" if boils else "Heat exchanger"
        marks.append(_loop(i * _LOOP, fluid, exchanger, pumped=kind != "LFR"))
    edge = len(loops) * _LOOP + _HALF
    end, width = {"steam": _steam, "helium": _helium, "hydrogen": _hydrogen}[user](edge)
    marks.append(end)
    if kind == "PWR":
        marks.append(_pressurised(edge))
    span = (-1.0, edge + width)
    page = draw.sheet(span, (-0.65, 4.9), width=0.56 * (span[1] - span[0]))
    route = ", which heats ".join((*loops, _USERS[user]))
    return page.draw(marks, alt=f"Schematic of the {kind}. The core heats {route}.")


def _vessel(x: float, name: str) -> Marks:
    return [draw.box(x, (_TOP - 0.1) / 2, "", 2 * _HALF, _TOP + 0.1), note(x, -0.1, name, "s")]


def _reactor(kind: str) -> Marks:
    # Steam fills the top of a boiling reactor, so its rods come in from below.
    heights = [0.0, 1.0] if kind == "BWR" else [2.2, 4.1]
    rods = [Line([x, x], heights, colour=INK, width=2.0) for x in (-0.25, 0.0, 0.25)]
    name = note(0, 3.0, "steam") if kind == "BWR" else note(0, 4.1, "control rods", "n")
    return [_vessel(0, kind), draw.box(0, 1.6, "Core", 0.9, 1.7, ORANGE), rods, name]


def _loop(x: float, fluid: str, exchanger: str, *, pumped: bool) -> Marks:
    """From the vessel at ``x``, down the tube of a heat exchanger, and back."""
    left, right, middle = x + _HALF, x + _LOOP - _HALF, x + _LOOP / 2
    across = np.array([0, 0.4, *[0.15, 0.65] * 3, 0.4, 0])
    down = [_HOT, *np.linspace(_HOT, _COLD, 8), _COLD]
    return [
        draw.pipe((left, _HOT), (right, _HOT), colour=RED),
        draw.pipe((right, _COLD), (left, _COLD), colour=BLUE),
        _vessel(x + _LOOP, exchanger),
        Line(right + across, down, colour=RED, width=1.5),
        draw.pump(middle + 0.4, _COLD) if pumped else None,
        note(middle, 1.8, fluid.replace(" ", "\n"), colour=GREY),
    ]


def _steam(x: float) -> tuple[Marks, float]:
    """A simple steam cycle to the right of ``x``, and its width."""
    inlet, exhaust = x + 1.7, x + 3.3
    return [
        draw.shaft(inlet, exhaust + 0.8, _SHAFT),
        draw.pipe((x, _HOT), (inlet, _HOT), (inlet, _SHAFT + 0.35), colour=RED),
        draw.pipe((exhaust, _SHAFT), (exhaust, _COLD + 0.3), colour=RED),
        draw.pipe((exhaust, _COLD), (x, _COLD), colour=BLUE),
        draw.turbine(inlet, exhaust, _SHAFT, "Turbine"),
        draw.disc(exhaust + 0.8, _SHAFT, "G"),
        draw.box(exhaust, _COLD, "Condenser", 1.7, 0.6, SKY),
        draw.pump(x + 1.35, _COLD),
    ], 4.6


def _helium(x: float) -> tuple[Marks, float]:
    """A closed regenerative gas turbine to the right of ``x``, and its width."""
    inlet, exhaust, intake, delivery = x + 0.7, x + 2.1, x + 3.7, x + 4.9
    return [
        draw.shaft(inlet, delivery + 0.7, _SHAFT),
        draw.pipe((x, _HOT), (inlet, _HOT), (inlet, _SHAFT + 0.35), colour=RED),
        draw.pipe((exhaust, _SHAFT), (exhaust, 1.05), colour=RED),
        draw.pipe((exhaust, 0.8), (intake - 0.6, 0.8), colour=RED),
        draw.pipe((intake, 0.8), (intake, _SHAFT - 0.7), colour=BLUE),
        draw.pipe((delivery, _SHAFT), (delivery, _COLD), (x + 2.5, _COLD), colour=BLUE),
        draw.pipe((exhaust, _COLD), (x, _COLD), colour=BLUE),
        draw.turbine(inlet, exhaust, _SHAFT, "Turbine"),
        draw.compressor(intake, delivery, _SHAFT),
        note((intake + delivery) / 2, _SHAFT + 0.7, "Compressor", "n"),
        draw.disc(delivery + 0.7, _SHAFT, "G"),
        draw.box(x + 1.55, 0.55, "Regenerator", 1.9, 1.0),
        draw.box(intake, 0.8, "Cooler", 1.2, 0.55, SKY),
        note(inlet, _HOT, "helium", "ne", colour=GREY),
    ], 6.1


def _hydrogen(x: float) -> tuple[Marks, float]:
    """A chemical works to the right of ``x``, and its width."""
    left, right = x + 1.0, x + 3.0
    return [
        draw.pipe((x, _HOT), (left, _HOT), colour=RED),
        draw.pipe((left, _COLD), (x, _COLD), colour=BLUE),
        draw.box(x + 2.0, (_TOP - 0.1) / 2, "", 2.0, _TOP + 0.1, GREEN),
        note(x + 2.0, 1.8, "Hydrogen and\npower plant"),
        Arrow((right + 1.5, 0.3), (right, 0.3), "water"),
        [
            Arrow((right, y), (right + 1.5, y), product)
            for y, product in ((3.1, "hydrogen"), (2.2, "oxygen"), (1.3, "electricity"))
        ],
    ], 4.7


def _pressurised(edge: float) -> Marks:
    """The pressuriser on the hot leg, and the labels of the states."""
    x = 2.05
    badges = {
        "A": (1.25, _COLD),
        "B": (1.15, _HOT),
        "1": (edge + 2.05, _COLD),
        "2": (edge + 0.65, _COLD),
        "3": (edge + 0.85, _HOT),
        "4": (edge + 3.3, 1.2),
    }
    return [
        Line([x, x], [_HOT, 3.8], colour=RED, width=1.5),
        draw.box(x, 4.0, "", 0.55, 0.5, BLUE),
        draw.box(x, 4.47, "", 0.55, 0.44, "#FFFFFF"),
        note(x + 0.28, 4.3, "Pressuriser", "e"),
        [draw.badge(*place, label) for label, place in badges.items()],
    ]
