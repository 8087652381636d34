"""The fuel of a cogeneration plant, beside that of separate production."""

from turbobook import sizing
from turbobook.display import GREEN, ORANGE, Axis, Picture, bars
from turbobook.units import MW


def fuel(plant: sizing.Plant, eta_station: float, eta_boiler: float) -> Picture:
    """Two bars, each with the fuel that the heat needs alone and the fuel that the power adds."""
    heat = plant.heat_process / eta_boiler
    totals = {"Separate": heat + plant.power / eta_station, "Cogeneration": plant.heat_fuel}
    marks = [
        bars.bar(
            place,
            [
                (f"For the heat\n{heat / MW:.1f} MW", heat, ORANGE),
                (f"For the power\n{(total - heat) / MW:.1f} MW", total - heat, GREEN),
            ],
        )
        for place, total in enumerate(totals.values())
    ]
    axis = Axis("Heat in the fuel", 0, 1.05 * max(map(float, totals.values())) / MW, "MW")
    return bars.chart(list(totals), axis).draw(
        marks,
        alt="The heat needs the same fuel in both. In cogeneration, the power adds much less.",
    )
