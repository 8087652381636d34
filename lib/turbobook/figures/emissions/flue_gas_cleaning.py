"""Schematics of the devices that clean flue gas. None is to scale."""

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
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
        (tr("Scrubber"), BLUE, tr("Lime milk"), tr("Gypsum")),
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
    """A counter-flow spray tower, with its demister and its recirculation."""
    sprays = [
        Line([x - 0.25, x, x + 0.25], [y - 0.6, y, y - 0.6], colour=BLUE, dash=":", width=1.2)
        for x in (-0.6, 0, 0.6)
        for y in (2.7, 3.5)
    ]
    marks: list[Marks] = [
        draw.pipe((-3.0, 1.5), (-1.0, 1.5), colour=RED),
        draw.pipe((-3.0, 0.4), (-1.0, 0.4)),
        draw.pipe((0, 4.4), (0, 5.0), colour=RED),
        draw.pipe((0, 0), (0, -0.6), colour=GREY),
        draw.pipe((1.0, 0.4), (1.8, 0.4), (1.8, 2.2)),
        draw.box(0, 2.2, "", 2.0, 4.4),
        draw.block(-1, 1, 0, 0.8, colour=BLUE, opacity=0.3),
        Line([1.8, 1.8, -0.6, np.nan, 1.8, -0.6], [2.1, 3.5, 3.5, 0, 2.7, 2.7], width=1.5),
        draw.pump(1.8, 1.1, towards_deg=90),
        Line(np.linspace(-1, 1, 21), 3.9 + 0.2 * (np.arange(21) % 2), **WALL),
        Arrow((0, 1.2), (0, 1.9), colour=RED),
        sprays,
        note(-2.1, 1.5, tr("Gas with SO₂"), "n"),
        note(-2.1, 0.4, tr("Lime milk"), "n"),
        note(0.1, 4.8, tr("Washed gas"), "e"),
        note(-1.0, 4.0, tr("Demister"), "w"),
        note(-1.0, 3.0, tr("Sprays"), "w"),
        note(2.1, 1.1, tr("Recirculation\npump"), "e"),
        note(0.1, -0.35, tr("Calcium sulphate"), "e"),
    ]
    alt = tr(
        "A spray tower. The gas enters low, rises through falling drops and leaves through a "
        "demister. A pump sends the liquid from the bottom back to the sprays."
    )
    return draw.sheet((-3.6, 4.0), (-0.7, 5.1), width=4.0).draw(marks, alt=alt)


def collectors() -> tuple[Picture, Picture, Picture]:
    """A cyclone, a bag filter and one channel of an electrostatic precipitator."""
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
        note(0.1, 4.2, tr("Clean gas"), "e"),
        note(0.75, 1.5, tr("Separated\ndust"), "e"),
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
    layer = np.linspace(1.5, 3.6, 18)
    marks: list[Marks] = [
        draw.body([(-1.6, 1.15), (1.6, 1.15), (0.2, 0.55), (-0.2, 0.55)], tr("Hopper")),
        draw.block(-0.13, 0.13, 1.45, 3.8, colour=PURPLE, opacity=0.35),
        Line(0, [1.45, 4.05], colour=INK, width=1.5),
        note(0, 4.0, tr("Negative wire, with its corona"), "n"),
        Line([-1.4, -2.0, -2.0], [2.1, 2.1, 1.75], **WALL),
        [Line([-2 - w, -2 + w], 1.45 + w, **WALL) for w in (0.3, 0.2, 0.1)],
        note(-1.45, 2.8, tr("Earthed\nplate"), "w"),
        Line([1.85, 2.2], [3.5, 4.0], **WALL),
        draw.block(1.52, 1.95, 3.3, 3.58, colour=INK, opacity=0.8),
        note(2.0, 3.4, tr("Hammer"), "e"),
        note(1.45, 2.2, tr("Layer\nof dust"), "e"),
        Arrow((0, 0.55), (0, 0), tr("Dust"), "e", colour=GREY),
    ]
    for side in (-1, 1):
        marks += [
            Line(1.4 * side, [1.35, 3.8], colour=GREY, width=4),
            Point(np.full(layer.size, 1.3 * side), layer, size=3.5, colour=GREY),
        ]
        for y in (1.8, 2.6, 3.4):  # an ion, the grain that it charges, and the grain's drift
            marks += [
                note(0.3 * side, y, "−", colour=PURPLE),
                Point(0.58 * side, y, size=6, colour=GREY),
                Arrow((0.7 * side, y), (1.2 * side, y), colour=PURPLE, width=1),
            ]
    alt = tr(
        "In a precipitator, negative ions leave the wire and charge the dust, which settles on "
        "the earthed plates. Hammers shake it into a hopper."
    )
    return _COLLECTOR.adding(title=tr("Electrostatic precipitator")).draw(marks, alt=alt)
