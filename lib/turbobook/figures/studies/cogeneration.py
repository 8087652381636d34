"""The fuel of a cogeneration plant, beside that of separate production."""

from turbobook import sizing
from turbobook._language import tr
from turbobook.display import GREEN, ORANGE, Axis, Picture, bars, format_number
from turbobook.units import MW


def fuel(plant: sizing.Plant, eta_station: float, eta_boiler: float) -> Picture:
    """Two bars, each with the fuel that the heat needs alone and the fuel that the power adds."""
    heat = plant.heat_process / eta_boiler
    totals = {tr("Separate"): heat + plant.power / eta_station, tr("Cogeneration"): plant.heat_fuel}
    top = max(map(float, totals.values()))
    least, decimals = 0.1 * top, 1 if top >= 10 * MW else 2
    marks, room = [], 1.05 * top
    for place, total in enumerate(totals.values()):
        for_heat, for_power = (format_number(q, "MW", decimals) for q in (heat, total - heat))
        parts = [
            (tr("For the heat\n{for_heat} MW").format(for_heat=for_heat), heat, ORANGE),
            (tr("For the power\n{for_power} MW").format(for_power=for_power), total - heat, GREEN),
        ]
        text = parts[-1][0] if abs(float(total - heat)) < least else ""
        room = max(room, float(total) + 0.17 * top * bool(text))
        marks.append(bars.bar(place, parts, least=least, text=text))
    axis = Axis(tr("Heat in the fuel"), 0, room / MW, "MW")
    return bars.chart(list(totals), axis).draw(
        marks,
        alt=tr("The heat needs the same fuel in both. In cogeneration, the power adds much less."),
    )
