"""Schematics of the devices that clean flue gas. None is to scale."""

import numpy as np

from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    PURPLE,
    RED,
    SKY,
    Area,
    Arrow,
    Line,
    Marks,
    Picture,
    Point,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import note
from turbobook.figures.emissions._parts import WALL, cyclone_body


def cleaning_train() -> Picture:
    """The devices between a coal boiler and its stack, with what goes in and out of each."""
    devices = [
        ("Boiler", RED, "Coal, air", "Bottom ash"),
        ("SCR\nreactor", GREEN, "Ammonia", ""),
        ("Air\nheater", SKY, "", "Heat to\nthe air"),
        ("Dust\ncollector", GREY, "", "Fly ash"),
        ("Scrubber", BLUE, "Lime, water", "Gypsum"),
    ]
    marks: list[Marks] = []
    for i, (name, colour, taken, given) in enumerate(devices):
        x = 1.95 * i
        marks += [draw.pipe((x + 0.7, 0), (x + 1.25, 0), colour=RED)]
        marks += [draw.box(x, 0, name, 1.4, 1.3, colour)]
        if taken:
            marks += [Arrow((x, 1.3), (x, 0.65)), note(x, 1.3, taken, "n")]
        if given:
            marks += [Arrow((x, -0.65), (x, -1.3), colour=GREY), note(x, -1.3, given, "s")]
    stack = draw.body([(9.03, -0.65), (9.73, -0.65), (9.58, 1.9), (9.18, 1.9)])
    return draw.sheet((-0.9, 10.0), (-2.2, 2.1)).draw(
        marks,
        stack,
        note(1.95, -0.65, "300–400 °C", "s"),
        note(9.38, -0.65, "Stack", "s"),
        alt="The flue gas passes from the boiler through a catalytic reactor fed with ammonia, an "
        "air heater, a dust collector and a lime scrubber, and then up the stack.",
    )


def scrubber() -> Picture:
    """A counter-flow spray tower."""
    sprays = [
        Line([x - 0.25, x, x + 0.25], [y - 0.6, y, y - 0.6], colour=BLUE, dash=":", width=1.2)
        for x in (-0.6, 0, 0.6)
        for y in (2.8, 3.7)
    ]
    marks: list[Marks] = [
        draw.pipe((-3.0, 1.4), (-1.0, 1.4), colour=RED),
        draw.pipe((0, 4.4), (0, 5.1), colour=RED),
        draw.pipe((1.0, 0.3), (2.6, 0.3), colour=GREY),
        draw.box(0, 2.2, "", 2.0, 4.4),
        Area([-1, 1, 1, -1], [0, 0, 0.8, 0.8], colour=BLUE, opacity=0.3),
        Line([3.0, -0.6, np.nan, 1.5, 1.5, -0.6], [3.7, 3.7, 0, 3.7, 2.8, 2.8], width=1.5),
        Arrow((3.0, 3.7), (1.9, 3.7), colour=BLUE),
        Arrow((0, 1.2), (0, 2.0), colour=RED),
        sprays,
        note(-2.1, 1.4, "Gas with SO₂", "n"),
        note(0, 4.85, "Washed gas", "w"),
        note(2.4, 3.7, "Lime and water,\nor seawater", "n"),
        note(2.0, 0.3, "Sulphate", "n"),
    ]
    return draw.sheet((-3.3, 3.7), (-0.2, 5.3), width=4.0).draw(
        marks,
        alt="A spray tower. The gas enters low and rises through falling drops, which collect at "
        "the bottom with the sulphate.",
    )


def collectors() -> tuple[Picture, Picture, Picture]:
    """A cyclone, a bag filter and, seen from above, an electrostatic precipitator."""
    turn = np.linspace(0, 7.5 * np.pi, 160)
    depth = turn / turn[-1]
    cyclone: list[Marks] = [
        draw.pipe((-1.9, 3.2), (-0.9, 3.2), colour=RED),
        cyclone_body(0, 3.6, 1.8, 3.0),
        Line(-np.cos(turn) * (0.85 - 0.68 * depth**2), 3.2 - 2.2 * depth, colour=RED, width=1.2),
        draw.pipe((0, 1.1), (0, 4.3)),
        Arrow((0, 0.6), (0, 0), "Dust", "e", colour=GREY),
    ]
    bags: list[Marks] = [
        draw.pipe((-1.9, 1.5), (-1.2, 1.5), colour=RED),
        draw.body([(-0.2, 0.6), (0.2, 0.6), (1.2, 1.2), (1.2, 3.8), (-1.2, 3.8), (-1.2, 1.2)]),
        [Line([x - 0.2, x + 0.2], 3.2, **WALL) for x in (-1.0, -0.4, 0.4, 1.0)],
        [
            [
                Line(x + np.array([-0.2, -0.2, 0.2, 0.2]), [3.2, 1.7, 1.7, 3.2], dash=":", **WALL),
                Arrow((x, 2.2), (x, 3.6), colour=BLUE),
            ]
            for x in (-0.7, 0, 0.7)
        ],
        draw.pipe((1.2, 3.5), (1.9, 3.5)),
        Arrow((0, 0.6), (0, 0), "Dust", "e", colour=GREY),
    ]
    along = np.linspace(0, 1, 20)
    plates: Marks = [
        [Line([-1.3, 1.3], y, colour=GREY, width=4) for y in (1.0, 3.2)],
        [
            Line(-1.2 + reach * along, 2.1 + side * (0.2 + 0.85 * along**2), dash=":", **WALL)
            for reach in (1.2, 2.2)
            for side in (-1, 1)
        ],
        Point([-0.8, 0, 0.8], 2.1, colour=PURPLE),
        Arrow((-1.95, 2.1), (-1.3, 2.1), colour=RED),
        Arrow((1.3, 2.1), (1.95, 2.1), colour=BLUE),
        note(0.85, 2.05, "Wires (−)", "s"),
        note(0, 3.25, "Earthed plate", "n"),
        note(0, 0.95, "Earthed plate", "s"),
    ]
    page = draw.sheet((-2, 2), (-0.1, 4.4), width=2.5)
    return (
        page.adding(title="Cyclone").draw(
            cyclone, alt="In a cyclone the gas spirals down the wall and leaves up the middle."
        ),
        page.adding(title="Bag filter").draw(
            bags, alt="In a bag filter the gas passes through hanging tubes of cloth."
        ),
        page.adding(title="Precipitator, from above").draw(
            plates, alt="In a precipitator the dust drifts from charged wires to earthed plates."
        ),
    )
