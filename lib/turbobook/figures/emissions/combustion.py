"""Flame temperatures, and schematics of furnaces, which are not to scale."""

from typing import Any

import numpy as np

from turbobook import flue_gas
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    Arrow,
    Axis,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
    swept,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import note
from turbobook.figures.emissions._parts import WALL, cyclone_body
from turbobook.units import celsius


def flame_chart(fuel: flue_gas.Fuel, ratios: tuple[float, float], **options: Any) -> Panel:
    """The adiabatic flame temperature over a range of air ratios, less those too rich to burn."""
    r, T = swept(lambda r: flue_gas.flame_temperature(fuel, r), np.linspace(*ratios, 80), through=1)
    curve = Line(r, T, colour=GREY, dash="--", legend=tr("adiabatic"))
    top = max(2300, float(np.max(T) - celsius(0)) + 150)
    axes = Axis(tr("Air ratio r"), *ratios), Axis(tr("Gas temperature"), 400, top, "°C")
    return Panel(*axes).adding(curve, **options)


def staged_flame(fuel: flue_gas.Fuel, first: float, cooling: float, overall: float) -> Marks:
    """A flame lit at the air ratio ``first``, cooled, and then given air up to ``overall``."""
    flue_gas.flame_temperature(fuel, first, cooling=cooling)  # too much cooling fails here first
    r = np.append(np.linspace(first, 1, 12), np.linspace(1, overall, 12))
    T = np.asarray(flue_gas.flame_temperature(fuel, r, cooling=cooling))
    lit = flue_gas.flame_temperature(fuel, first)
    return [
        Line([first, *r], [lit, *T], colour=RED, legend=tr("staged")),
        Point(first, lit, "1", "nw"),
        Point(1, T.max(), "2", "s"),
        Point(overall, T[-1], "3", "sw"),
    ]


def fluidisation() -> Picture:
    """A column of grains at five rising speeds of the gas."""
    # Name, height that the grains fill, number of grains, and bubbles as (x, y, size).
    regimes = [
        (tr("Fixed\nbed"), 0.8, 330, []),
        (tr("Bubbling\nbed"), 1.3, 330, [(-0.2, 0.3, 5), (0.2, 0.6, 8), (-0.1, 1.0, 10)]),
        (tr("Turbulent\nbed"), 2.1, 300, []),
        (tr("Circulating\nbed"), 3.0, 230, []),
        (tr("Pneumatic\ntransport"), 3.0, 60, []),
    ]
    marks: list[Marks] = [Arrow((-0.5, -2.1), (8.5, -2.1), tr("Speed of the gas"), "s")]
    for i, (name, height, count, bubbles) in enumerate(regimes):
        x = 2.0 * i
        marks += [
            _grains(x, 0.03, 0.94, height, count, thinning=1.7 if i in (2, 3) else 1),
            [Point(x + dx, y, size=size, hollow=True, colour=GREY) for dx, y, size in bubbles],
            [Line(x + side, [-0.2, 3.1], **WALL) for side in (-0.52, 0.52)],
            Line([x - 0.52, x + 0.52], 0, dash=":", **WALL),
            Arrow((x, -0.7), (x, -0.1), colour=BLUE, width=0.8 + 0.5 * i),
            note(x, -0.72, name, "s"),
        ]
    back = draw.pipe((6, 3.1), (6, 3.4), (6.95, 3.4), (6.95, 0.4), (6.52, 0.4), colour=GREY)
    marks += [back, Arrow((8, 3.05), (8, 3.65), colour=GREY)]
    alt = tr(
        "Five columns of grains with faster and faster gas: a fixed bed, a bubbling bed, a "
        "turbulent bed, a circulating bed whose grains are returned, and pneumatic transport."
    )
    return draw.sheet((-0.8, 9.1), (-2.9, 3.7), width=4.3).draw(marks, alt=alt)


def fluidised_bed(*, T: float = 1173.15) -> Picture:
    """A circulating fluidised-bed boiler, with its furnace at ``T`` [K]."""
    furnace = [(2.4, 0.8), (3.6, 0.8), (4.0, 1.8), (4.0, 6.2), (2.0, 6.2), (2.0, 1.8)]
    marks: list[Marks] = [
        draw.pipe((0.3, 2.3), (2.0, 2.3), colour=INK),
        draw.pipe((0.3, 1.3), (2.2, 1.3), colour=GREEN),
        draw.pipe((2.8, 0.0), (2.8, 0.8)),
        draw.pipe((3.4, 0.8), (3.4, 0.3), (4.4, 0.3), colour=GREY),
        draw.pipe((4.0, 5.7), (4.65, 5.7), colour=RED),
        draw.pipe((5.4, 3.8), (5.4, 2.4), (3.85, 1.4), colour=GREY),
        draw.pipe((5.4, 6.1), (5.4, 6.7), (7.7, 6.7), (7.7, 6.1), colour=RED),
        draw.pipe((7.7, 3.3), (7.7, 2.4), colour=RED),
        draw.pipe((8.4, 2.0), (9.6, 2.0), colour=RED),
        draw.pipe((7.7, 1.6), (7.7, 0.9), colour=GREY),
        draw.body(furnace, colour=ORANGE),
        _grains(3.0, 0.85, 1.1, 1.0, 150),
        _grains(3.1, 1.8, 1.6, 4.3, 230, thinning=1.6),
        draw.pipe((1.0, 3.2), (2.15, 3.2), (2.15, 5.7), (1.0, 5.7), colour=PURPLE),
        cyclone_body(5.4, 6.1, 1.5, 2.3, tr("Cyclone")),
        draw.box(7.7, 4.7, tr("Tube\nbanks"), 1.4, 2.8, SKY),
        draw.box(7.7, 2.0, tr("Filter"), 1.4),
        note(3.0, 6.2, tr("Furnace, {T} °C").format(T=format_number(T, "°C", 0)), "n"),
        note(0.9, 2.3, tr("Coal"), "n"),
        note(1.0, 1.3, tr("Limestone"), "n"),
        note(1.0, 3.2, tr("Water"), "w"),
        note(1.0, 5.7, tr("Steam"), "w"),
        note(2.8, 0.2, tr("Air"), "w"),
        note(4.4, 0.3, tr("Ash and CaSO₄"), "e"),
        note(5.4, 2.9, tr("Solids\nreturn"), "e"),
        note(7.7, 1.1, tr("Fly\nash"), "e"),
        note(9.1, 2.0, tr("To the\nstack"), "n"),
    ]
    alt = tr(
        "A circulating fluidised bed. Coal, limestone and air enter a water-cooled furnace; a "
        "cyclone returns the grains to it, and the gas goes on through tube banks and a filter."
    )
    return draw.sheet((-0.4, 9.8), (-0.2, 7.0), width=4.3).draw(marks, alt=alt)


def staged_combustor() -> Picture:
    """The three zones of staged combustion, with their air."""
    zones = [
        (tr("1\nRich zone\nr < 1"), ORANGE, tr("Primary\nair")),
        (tr("2\nBurn-out\nr ≈ 1"), RED, tr("Secondary\nair")),
        (tr("3\nDilution\nr > 1"), SKY, tr("Dilution\nair")),
    ]
    marks: list[Marks] = [
        draw.pipe((0.3, -1.5), (0.3, -0.7), colour=INK),
        note(0.3, -1.5, tr("Fuel"), "s"),
        draw.pipe((7.2, 0), (7.9, 0), colour=RED),
        Arrow((2.0, -0.7), (2.0, -1.6), tr("Heat to the walls"), "e", colour=RED),
    ]
    for i, (name, colour, air) in enumerate(zones):
        x = 2.4 * i
        marks += [
            draw.box(x + 1.2, 0, name, 2.4, 1.4, colour),
            draw.pipe((x + 0.3, 1.5), (x + 0.3, 0.7)),
            note(x + 0.3, 1.5, air, "n"),
        ]
    alt = tr(
        "All the fuel enters a rich zone, which gives heat to the walls. More air completes the "
        "burning in a second zone, and the rest dilutes the gas in a third."
    )
    return draw.sheet((-0.6, 8.0), (-2.1, 2.6), width=4.3).draw(marks, alt=alt)


def _grains(
    x: float, bottom: float, width: float, height: float, count: int, thinning: float = 1
) -> Point:
    """Dots scattered over a column; with ``thinning`` above 1 they crowd towards its bottom."""
    across, up = np.random.default_rng(0).random((2, count))
    return Point(x + width * (across - 0.5), bottom + height * up**thinning, size=1.4, colour=GREY)
