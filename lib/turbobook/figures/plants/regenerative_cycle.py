"""Example 35.5: the plant with one reheat and one open heater, and its cycle."""

from dataclasses import replace

import numpy as np

from turbobook import rankine
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    RED,
    SKY,
    Area,
    Axis,
    Label,
    Line,
    Marks,
    Picture,
    Point,
    steam_diagram,
)
from turbobook.display import schematic as draw
from turbobook.figures.plants._parts import conditions, reheater
from turbobook.units import celsius


def plant(cycle: rankine.Cycle) -> Picture:
    """The schematic, narrow enough for a phone, with the pressures and the two flows."""
    states = cycle.states
    steam: list[Marks] = [
        draw.shaft(1.6, 6.9, 4.7),
        draw.pipe((0.3, 4.2), (0.3, 6.0), (1.6, 6.0), (1.6, 5.05), colour=RED),
        draw.pipe((2.8, 5.4), (2.8, 6.0), (3.15, 6.0), colour=RED),
        draw.pipe((4.6, 6.0), (5.0, 6.0), (5.0, 5.05), colour=RED),
        draw.pipe((2.8, 4.0), (2.8, 1.4), colour=RED, dash="--"),
        draw.pipe((6.2, 4.0), (6.2, 2.95), colour=RED),
    ]
    water: list[Marks] = [
        draw.pipe((6.2, 2.2), (6.2, 1.0), (3.4, 1.0)),
        draw.pipe((2.2, 1.0), (0.3, 1.0), (0.3, 2.6)),
        draw.pipe((4.3, 2.4), (5.25, 2.4), colour=SKY),
        draw.pipe((5.25, 2.75), (4.3, 2.75), colour=SKY),
    ]
    parts: list[Marks] = [
        draw.box(0.3, 3.4, tr("Boiler"), 1.2, 1.6, RED),
        draw.turbine(1.6, 2.8, 4.7, tr("Turbine\nI")),
        draw.turbine(5.0, 6.2, 4.7, tr("Turbine\nII")),
        reheater(3.9, 6.0),
        draw.disc(6.9, 4.7, "G"),
        draw.box(6.2, 2.58, tr("Condenser"), 1.9, 0.75, SKY),
        draw.box(2.8, 1.0, conditions(states["7"], hot=False), 1.2, 0.8, SKY),
        draw.pump(5.1, 1.0),
        draw.pump(1.0, 1.0),
    ]
    places = [
        (6.2, 1.6),
        (4.2, 1),
        (0.3, 5.3),
        (2.8, 3.5),
        (5, 5.7),
        (6.2, 3.55),
        (1.75, 1),
        (0.3, 1.8),
    ]
    texts: list[Marks] = [
        Label(-0.3, 6.1, conditions(states["3"]), "ne", size=9),
        Label(5.05, 5.9, conditions(states["5"]), "ne", size=9),
        Label(2.8, 0.6, tr("Open\nheater"), "s", size=9),
        Label(6.3, 1.0, conditions(states["1"], hot=False), "e", size=9),
        Label(5.1, 0.7, tr("Pump"), "s", size=9),
        Label(1.0, 0.7, tr("Pump"), "s", size=9),
        Label(4.4, 2.35, tr("Cooling\nwater"), "s", size=9),
        Label(0.3, 4.65, "ṁ_{3}", "e", colour=RED),
        Label(2.8, 2.1, tr("Bleed,\nṁ_{4}"), "w", colour=RED),
        Label(2.8, 5.45, "ṁ_{2}", "e", colour=RED, halo=False),
        Label(6.0, 3.5, "ṁ_{2}", "w", colour=RED),
    ]
    badges = [draw.badge(x, y, str(n)) for n, (x, y) in enumerate(places, start=1)]
    return draw.sheet((-0.4, 7.5), (-0.15, 6.8), width=4.4).draw(
        steam,
        water,
        parts,
        badges,
        texts,
        alt=tr(
            "Steam goes from the boiler to turbine I. There the bleed leaves for the open heater. "
            "The rest passes the reheater, turbine II and the condenser, and is pumped to the "
            "heater. A second pump feeds the boiler."
        ),
    )


def specific_entropy(cycle: rankine.Cycle) -> Picture:
    """The cycle on the T–s chart."""
    alt = tr("The cycle on the T–s chart, with its eight states numbered and the bleed dashed.")
    return steam_diagram.ts_chart(size=(4.2, 3.8)).draw(steam_diagram.cycle_marks(cycle), alt=alt)


def total_entropy(cycle: rankine.Cycle) -> Picture:
    """The cycle against the total entropy S of the kilogram that leaves the boiler.

    From 4 to 2 the bleed keeps the entropy of state 4, so S = (1 − y) s + y s₄.
    """
    y, s_bleed = float(cycle.bleeds[0]), float(cycle.states["4"].s)
    marks = steam_diagram.cycle_marks(cycle)
    legs = [mark for mark in marks if isinstance(mark, Line)]
    for n in (0, 5, 6, 7):  # the first pump, the reheater, turbine II and the condenser
        legs[n] = replace(legs[n], x=(1 - y) * np.asarray(legs[n].x) + y * s_bleed)
    legs[1] = Line([legs[0].x[-1], legs[2].x[0]], [legs[0].y[-1], legs[2].y[0]], dash=":")

    def heat(line: Line, text: str, colour: str, angle_deg: float) -> Marks:
        """The area under a line of heating, down to absolute zero."""
        left, right = line.x[0], line.x[-1]
        return [
            Area([*line.x, right, left], [*line.y, 0, 0], colour=colour, opacity=0.13),
            Label(
                (left + right) / 2,
                float(celsius(-130)),
                text,
                colour=colour,
                angle_deg=angle_deg,
                halo=False,
            ),
        ]

    sides = {"1": "sw", "2": "w", "7": "w", "8": "nw", "3": "nw", "4": "w", "5": "ne", "6": "ne"}
    chart = steam_diagram.ts_chart(T=(-273.15, 700), size=(4.2, 4.6))
    return replace(chart, x=Axis("S", 0, 10, "kJ/K")).draw(
        heat(legs[3], "q_{HI}", BLUE, 0),
        heat(legs[5], "q_{HII}", RED, 90),
        legs,
        [steam_diagram.direction(leg) for leg in legs[3:]],
        [mark for mark in marks if isinstance(mark, Label)],
        [
            Point(leg.x[0], leg.y[0], n, at, size=4.5)
            for leg, (n, at) in zip(legs, sides.items(), strict=False)
        ],
        alt=tr(
            "The closed cycle against total entropy, with the dome, the bleed and eight states. "
            "The areas under the boiler's and the reheater's lines are the heats supplied."
        ),
    )
