"""The schematic of a combined plant, and the T–Q diagram of its recovery boiler."""

from typing import Any

import numpy as np

from turbobook import combined
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
)
from turbobook.display import schematic as draw
from turbobook.units import celsius

_SHAFT, _DRUM, _STEAM_SHAFT = 1.2, 2.9, 5.0  # heights on the schematic
_BANKS = {"Superheater": 6.35, "Evaporator": 8.0, "Economiser": 9.65}


def plant() -> Picture:
    """A gas turbine, a single-pressure recovery boiler and a steam cycle."""
    y, gas = _SHAFT, {"colour": ORANGE, "dash": "-"}
    gas_turbine: list[Marks] = [
        draw.shaft(0.2, 3.6, y),
        draw.pipe((1.0, 3.0), (1.0, y + 0.7), **gas),
        draw.pipe((2.2, y), (2.2, 2.3), **gas),
        draw.pipe((3.5, 2.3), (3.5, y + 0.35), **gas),
        draw.pipe((4.7, y), (5.6, y), **gas),
        draw.pipe((10.4, y), (11.2, y), **gas),
        draw.disc(0.2, y, "G"),
        draw.compressor(1.0, 2.2, y, "C"),
        draw.box(2.85, 2.6, "Combustor", 1.8, 0.6, RED),
        draw.turbine(3.5, 4.7, y, "T"),
        draw.box(8.0, y, "", 4.8, 1.1, ORANGE),
        Label(1.0, 3.0, "Air", "n", size=9),
        Label(10.95, y, "Stack", "n", size=9, gap=6),
        draw.badge(5.05, y + 0.35, "4"),
    ]
    superheater, evaporator, economiser = _BANKS.values()
    steam_cycle: list[Marks] = [
        [
            (draw.coil(x, y, 0.9, RED if x == superheater else BLUE), Label(x, 0.4, name, size=9))
            for name, x in _BANKS.items()
        ],
        draw.shaft(7.0, 8.7, _STEAM_SHAFT),
        draw.pipe((economiser + 0.45, 3.7), (economiser + 0.45, y)),
        draw.pipe((economiser - 0.45, y), (economiser - 0.45, _DRUM), (8.65, _DRUM)),
        draw.pipe((evaporator + 0.45, _DRUM), (evaporator + 0.45, y)),
        draw.pipe((evaporator - 0.45, y), (evaporator - 0.45, _DRUM - 0.3)),
        draw.pipe((7.4, _DRUM), (superheater + 0.45, _DRUM), (superheater + 0.45, y), colour=RED),
        draw.pipe((5.9, y), (5.9, _STEAM_SHAFT), (6.5, _STEAM_SHAFT), colour=RED),
        draw.pipe((7.9, _STEAM_SHAFT), (7.9, 4.0), (9.2, 4.0), colour=RED),
        draw.box(evaporator, _DRUM, "Drum", 1.3, 0.6, SKY),
        draw.turbine(6.5, 7.9, _STEAM_SHAFT, "Steam\nturbine", (0.45, 0.7)),
        draw.disc(8.7, _STEAM_SHAFT, "G"),
        draw.box(economiser + 0.45, 4.0, "Condenser", 1.8, 0.6, SKY),
        draw.pump(economiser + 0.45, _DRUM, towards_deg=270),
    ]
    return draw.sheet((-0.3, 11.5), (0.1, 5.8), width=7.0).draw(
        gas_turbine,
        steam_cycle,
        alt="A gas turbine exhausts through a superheater, an evaporator and an economiser to the "
        "stack. The water runs the other way, through a drum, to a steam turbine and a condenser.",
    )


def tq_chart(
    *, q: tuple[float, float] = (0, 520), T: tuple[float, float] = (0, 650), **options: Any
) -> Panel:
    """The T–Q diagram, with ``q`` in kJ per kg of air, ``T`` in °C and options for ``Panel``."""
    return Panel(Axis("Heat, from the stack end", *q, "kJ/kg"), Axis("T", *T, "°C"), **options)


def tq_marks(cycle: combined.Cycle, *, named: bool = False) -> Marks:
    """The gas and the water of one plant (not a sweep); ``named`` labels the boiler's parts."""
    q, T_gas, T_water = cycle.profile.q, cycle.profile.T_gas, cycle.profile.T_water
    # The economiser's last point, the drum and the superheater's first stand at the middle.
    drum = len(q) // 2
    marks: list[Marks] = [
        Line(q[[0, -1]], T_gas[[0, -1]], colour=RED, dash="--", legend="gas"),
        Line(q, T_water, legend="water and steam"),
        Point(q[drum], T_gas[drum], colour=INK, size=4),
    ]
    if not named:
        return marks
    floor, ends = float(celsius(0)), [0, drum, drum + 1, -1]
    for name, start, end in zip(reversed(_BANKS), q[ends], q[ends[1:]], strict=False):
        marks.append(Label((start + end) / 2, floor, name, "n", colour=GREY, size=9))
    marks += [Line([q[i]] * 2, [floor, T_water[i]], colour=GREY, dash=":", width=1) for i in ends]
    step = np.array([0.06 * q[-1], 70.0])
    for text, at, side, point in (
        ("pinch", "nw", (-1, 1), (q[drum], T_gas[drum] + 5)),
        ("approach", "se", (1, -1), (q[drum], T_water[drum - 1])),
    ):
        x, y = point + step * side
        marks += [Arrow((x, y), point, width=1), Label(x, y, text, at, gap=1)]
    return [
        marks,
        Point(0, T_gas[0], "stack", "se", colour=RED),
        Point(q[-1], T_gas[-1], "4", "n", colour=RED),
    ]
