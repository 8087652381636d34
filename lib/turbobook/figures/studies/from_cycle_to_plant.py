"""The chain from the fuel to the generator, and where the fuel's heat goes."""

from collections.abc import Mapping

from turbobook import sizing
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    Axis,
    Marks,
    Picture,
    bars,
    format_number,
)
from turbobook.display import schematic as draw
from turbobook.units import MW

# Each link: its name and efficiency, its colour, the power that enters it, and what it loses.
_LINKS = (
    (tr("Boiler or combustor\nη_{b}"), RED, tr("Heat in the fuel, Q̇_{f}"), tr("Heat lost")),
    (tr("Cycle\nη"), SKY, tr("Heat received, Q̇_{H}"), tr("Heat rejected, Q̇_{L}")),
    (tr("Bearings\nη_{m}"), GREY, tr("Internal power, P_{i}"), tr("Friction")),
    (tr("Generator\nη_{el}"), GREY, tr("Shaft power, P_{u}"), tr("Electrical losses")),
)


def chain() -> Picture:
    """Four links, one under another, each with its loss at the side."""
    marks: list[Marks] = []
    for i, (name, colour, enters, lost) in enumerate(_LINKS):
        y = -1.6 * i
        marks += [
            draw.pipe((0, y + 1.15), (0, y + 0.45), colour=INK),
            draw.note(0.1, y + 0.8, enters, "e"),
            draw.pipe((1.4, y), (2.1, y), colour=GREY, dash="--"),
            draw.note(2.1, y, lost, "e"),
            draw.box(0, y, name, 2.8, 0.9, colour),
        ]
    return draw.sheet((-1.5, 4.8), (-6.1, 1.3), width=3.6).draw(
        marks,
        draw.pipe((0, -5.25), (0, -5.95), colour=INK),
        draw.note(0.1, -5.6, tr("Electric power, P"), "e"),
        alt=tr(
            "The heat of the fuel passes through the boiler, the cycle, the bearings and the "
            "generator. Each loses a part, and the rest is electric power."
        ),
    )


def balances(plants: Mapping[str, sizing.Plant]) -> Picture:
    """A bar for each plant, as high as the heat in its fuel."""
    top = max(float(plant.heat_fuel) for plant in plants.values())
    marks, decimals = [], (top < 50 * MW) + (top < 5 * MW)
    for place, plant in enumerate(plants.values()):
        other = plant.heat_fuel - plant.power - plant.heat_rejected
        power, rejected, lost = (
            format_number(q, "MW", decimals) for q in (plant.power, plant.heat_rejected, other)
        )
        parts = [
            (tr("Electric power\n{power} MW").format(power=power), plant.power, GREEN),
            (
                tr("Heat rejected\n{rejected} MW").format(rejected=rejected),
                plant.heat_rejected,
                BLUE,
            ),
            (tr("Other losses\n{lost} MW").format(lost=lost), other, ORANGE),
        ]
        least = 0.1 * top
        text = parts[-1][0] if other < least else ""
        marks.append(bars.bar(place, parts, least=least, text=text))
    return bars.chart(list(plants), Axis(tr("Heat in the fuel"), 0, 1.17 * top / MW, "MW")).draw(
        marks, alt=tr("In both plants, the cycle rejects more than half of the heat in the fuel.")
    )
