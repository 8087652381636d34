"""Example 35.5: the plant with one reheat and one open heater, and its cycle."""

from dataclasses import replace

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
    Panel,
    Picture,
    Point,
    format_number,
    steam_diagram,
)
from turbobook.display import schematic as draw
from turbobook.figures.plants._parts import conditions
from turbobook.units import kJ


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
        draw.box(3.9, 6.0, tr("Reheater"), 1.5, 0.6, RED),
        draw.disc(6.9, 4.7, "G"),
        draw.box(6.2, 2.58, tr("Condenser"), 1.9, 0.75, SKY),
        draw.box(2.8, 1.0, tr("Open\nheater"), 1.2, 0.8, SKY),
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
        Label(5.05, 6.1, conditions(states["5"]), "ne", size=9),
        Label(2.8, 0.6, conditions(states["7"], hot=False), "s", size=9),
        Label(6.3, 1.0, conditions(states["1"], hot=False), "e", size=9),
        Label(5.1, 0.7, tr("Pump"), "s", size=9),
        Label(1.0, 0.7, tr("Pump"), "s", size=9),
        Label(4.55, 2.35, tr("Cooling\nwater"), "s", size=9),
        Label(0.3, 4.65, "1 kg", "e", colour=RED),
        Label(2.8, 2.5, tr("Bleed, y"), "w", colour=RED),
        Label(2.8, 5.5, "1 − y", "e", colour=RED, halo=False),
        Label(6.0, 3.5, "1 − y", "w", colour=RED),
    ]
    badges = [draw.badge(x, y, str(n)) for n, (x, y) in enumerate(places, start=1)]
    return draw.sheet((-0.4, 7.5), (0.1, 6.7), width=4.4).draw(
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
    return steam_diagram.ts_chart().draw(steam_diagram.cycle_marks(cycle), alt=alt)


def total_entropy(cycle: rankine.Cycle) -> Picture:
    """Each process against S = m s, for one kilogram in the boiler."""
    states, rest = cycle.states, 1 - float(cycle.bleeds[0])

    def path(start: str, end: str, mass: float) -> Line:
        a, b = states[start], states[end]
        line = (steam_diagram.isobar if a.p == b.p else steam_diagram.process)(a, b)
        return replace(line, x=[mass * s for s in line.x], colour=BLUE if mass == 1 else RED)

    def heat(line: Line, text: str, x: float, at: str) -> Marks:
        """The area under a line of heating, which goes on down to absolute zero."""
        corners = [*line.x, line.x[-1], line.x[0]], [*line.y, 0, 0]
        label = Label(x, 130, text, at, colour=line.colour, halo=False)
        return Area(*corners, colour=line.colour, opacity=0.13), label

    def point(name: str, mass: float, at: str) -> Point:
        return Point(mass * states[name].s, states[name].T, name, at)

    boiler, reheater = path("8", "3", 1), path("4", "5", rest)
    beside = max(boiler.x[-1], reheater.x[-1]) + 0.1 * kJ
    return Panel(Axis("S", 0, 10, "kJ/K"), Axis("T", 0, 1000, "K")).draw(
        heat(boiler, "q_{HI}", (boiler.x[0] + reheater.x[0]) / 2, "c"),
        heat(reheater, "q_{HII}", beside, "e"),
        Line([beside + 0.1 * kJ, reheater.x[-1] - 0.2 * kJ], 130, colour=RED, width=0.8),
        replace(boiler, legend="1 kg"),
        path("3", "4", 1),
        replace(reheater, legend=f"{format_number(rest, '', 3)} kg"),
        path("5", "6", rest),
        path("6", "1", rest),
        [point(n, 1, at) for n, at in [("8", "nw"), ("3", "e"), ("4", "e")]],
        [point(n, rest, at) for n, at in [("4", "nw"), ("5", "n"), ("6", "s"), ("1", "n")]],
        alt=tr(
            "The same processes against total entropy. Those after the bleed are narrower, and "
            "the areas under the boiler's and the reheater's lines are the heats supplied."
        ),
    )
