"""Schematics of the devices that clean flue gas. None is to scale."""

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    PURPLE,
    RED,
    SKY,
    Arrow,
    Line,
    Marks,
    Picture,
    Point,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import note
from turbobook.figures.emissions._parts import WALL, cyclone_body

_COLLECTOR = draw.sheet((-3.4, 3.4), (-0.2, 4.5), width=4.0)


def cleaning_train() -> Picture:
    """The devices between a coal boiler and its stack, with what goes in and out of each."""
    devices = [
        (tr("Boiler"), RED, tr("Coal, air"), tr("Bottom ash")),
        (tr("SCR reactor\n300–400 °C"), GREEN, tr("Ammonia"), ""),
        (tr("Air heater"), SKY, tr("Cold air"), tr("Hot air, to\nthe boiler")),
        (tr("Dust collector"), GREY, "", tr("Fly ash")),
        (tr("Scrubber"), BLUE, tr("Lime, water"), tr("Gypsum")),
    ]
    marks: list[Marks] = []
    for i, (name, colour, taken, given) in enumerate(devices):
        y = -1.3 * i
        marks += [Arrow((0, y - 0.4), (0, y - 0.9), colour=RED)]
        marks += [draw.box(0, y, name, 2.2, 0.8, colour)]
        if taken:
            marks += [Arrow((-1.8, y), (-1.1, y)), note(-1.8, y, taken, "w")]
        if given:
            marks += [Arrow((1.1, y), (1.8, y), colour=GREY), note(1.8, y, given, "e")]
    marks += [note(0.1, -0.65, tr("Flue gas"), "e"), note(0, -6.1, tr("To the stack"), "s")]
    alt = tr(
        "The flue gas passes from the boiler through a catalytic reactor fed with ammonia, an air "
        "heater, a dust collector and a lime scrubber, and then up the stack."
    )
    return draw.sheet((-3.6, 3.6), (-6.7, 0.5), width=3.9).draw(marks, alt=alt)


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
        draw.block(-1, 1, 0, 0.8, colour=BLUE, opacity=0.3),
        Line([3.0, -0.6, np.nan, 1.5, 1.5, -0.6], [3.7, 3.7, 0, 3.7, 2.8, 2.8], width=1.5),
        Arrow((3.0, 3.7), (1.9, 3.7), colour=BLUE),
        Arrow((0, 1.2), (0, 2.0), colour=RED),
        sprays,
        note(-2.1, 1.4, tr("Gas with SO₂"), "n"),
        note(0, 4.85, tr("Washed gas"), "w"),
        note(2.4, 3.7, tr("Lime and water,\nor seawater"), "n"),
        note(2.0, 0.3, tr("Sulphate"), "n"),
    ]
    alt = tr(
        "A spray tower. The gas enters low and rises through falling drops, which collect at the "
        "bottom with the sulphate."
    )
    return draw.sheet((-3.3, 3.7), (-0.2, 5.3), width=4.0).draw(marks, alt=alt)


def collectors() -> tuple[Picture, Picture, Picture]:
    """A cyclone, a bag filter and, seen from above, an electrostatic precipitator."""
    return _cyclone(), _bag_filter(), _precipitator()


def _cyclone() -> Picture:
    turn = np.linspace(0, 7.5 * np.pi, 160)
    depth = turn / turn[-1]
    wall = np.linspace(0, 1, 14)
    marks: list[Marks] = [
        draw.pipe((-2.6, 3.2), (-0.9, 3.2), colour=RED),
        cyclone_body(0, 3.6, 1.8, 3.0),
        [Line(side, [2.6, 3.95], **WALL) for side in (-0.25, 0.25)],
        Line(-np.cos(turn) * (0.8 - 0.63 * depth**2), 3.2 - 2.2 * depth, colour=RED, width=1.2),
        [Point(side * (0.8 - 0.7 * wall), 2.1 - 1.4 * wall, size=2.5) for side in (-1, 1)],
        draw.pipe((0, 1.1), (0, 4.4)),
        Arrow((0, 0.6), (0, 0), tr("Dust"), "e", colour=GREY),
        note(-1.9, 3.2, tr("Dusty gas"), "n"),
        note(0.1, 4.2, tr("Cleaner gas"), "e"),
        note(0.75, 1.5, tr("Grains slide\ndown the wall"), "e"),
    ]
    alt = tr("In a cyclone the gas spirals down the wall and leaves up the middle.")
    return _COLLECTOR.adding(title=tr("Cyclone")).draw(marks, alt=alt)


def _bag_filter() -> Picture:
    marks: list[Marks] = [
        draw.pipe((-2.9, 1.45), (-1.2, 1.45), colour=RED),
        draw.body([(-0.2, 0.6), (0.2, 0.6), (1.2, 1.2), (1.2, 3.8), (-1.2, 3.8), (-1.2, 1.2)]),
        [Line([x - 0.15, x + 0.15], 3.2, **WALL) for x in (-1.05, -0.35, 0.35, 1.05)],
    ]
    for x in (-0.7, 0, 0.7):
        marks += [
            Line(x + np.array([-0.2, -0.2, 0.2, 0.2]), [3.2, 1.7, 1.7, 3.2], dash=":", **WALL),
            [Point(np.full(6, x + side), np.linspace(1.8, 3, 6), size=2) for side in (-0.27, 0.27)],
            Arrow((x, 2.0), (x, 3.6), colour=BLUE),
        ]
    marks += [
        draw.pipe((1.2, 3.5), (2.9, 3.5)),
        Arrow((0, 0.6), (0, 0), tr("Dust"), "e", colour=GREY),
        Line([0.9, 1.5], 2.4, colour=GREY, width=0.8),
        note(1.5, 2.4, tr("Cloth bag"), "e"),
        note(-2.1, 1.45, tr("Dusty gas"), "n"),
        note(2.1, 3.5, tr("Clean gas"), "n"),
    ]
    alt = tr("In a bag filter the gas passes through hanging tubes of cloth.")
    return _COLLECTOR.adding(title=tr("Bag filter")).draw(marks, alt=alt)


def _precipitator() -> Picture:
    middle, wires = 2.15, np.array([-1.2, 0.2, 1.6])
    along = np.linspace(0, 1, 20)
    x, rise = -2.1 + 2.9 * along, 0.4 + 0.95 * along**2
    dusty = np.array([0, 6, 11, 15])
    marks: list[Marks] = [
        Point(wires, np.full(3, middle), size=17, colour=PURPLE, hollow=True),
        Point(wires, np.full(3, middle), size=5),
        Arrow((-3.3, middle), (-2.2, middle), colour=RED),
        Arrow((2.2, middle), (3.3, middle), colour=BLUE),
        note(-2.8, middle, tr("Dusty\ngas"), "n"),
        note(2.8, middle, tr("Clean\ngas"), "n"),
        note(1.6, middle - 0.2, tr("Negative wire,\nwith its corona"), "s"),
        note(-1.4, middle + 0.95, tr("Path of a\ngrain of dust")),
        note(0, middle + 1.55, tr("Earthed plate, with its layer of dust"), "n"),
        note(0, middle - 1.55, tr("Earthed plate"), "s"),
        Line(x[:-1], middle + rise[:-1], dash="--", **WALL),
        Arrow((x[-3], middle + rise[-3]), (x[-1], middle + rise[-1])),
        Point(x[dusty], middle + rise[dusty], size=5, colour=GREY),
        note(-1.35, middle - 0.8, tr("Negative\nions"), "w", colour=PURPLE),
    ]
    for side in (-1, 1):
        marks += [
            Line([-2.2, 2.2], middle + 1.5 * side, colour=GREY, width=4),
            Point(np.linspace(-1, 2.1, 22), np.full(22, middle + 1.39 * side), size=4, colour=GREY),
        ]
    for wire, side in zip(wires, (-1, -1, 1), strict=True):
        start, end = ((wire, middle + y * side) for y in (0.3, 1.25))
        marks += [
            Arrow(start, end, colour=PURPLE, width=1),
            [note(wire + 0.17, middle + y * side, "−", colour=PURPLE) for y in (0.45, 0.7, 0.95)],
        ]
    alt = tr(
        "In a precipitator, negative ions leave the wires and charge the grains of dust, "
        "which then curve towards the earthed plates and settle there."
    )
    return _COLLECTOR.adding(title=tr("Precipitator, from above")).draw(marks, alt=alt)
