"""The Rankine cycle: its plant and its T–s chart, with no reheat or with one."""

from dataclasses import replace

from turbobook import rankine, steam
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    ORANGE,
    RED,
    SKY,
    Area,
    Axis,
    Label,
    Line,
    Marks,
    Picture,
    flatten,
    format_number,
    state_point,
    steam_diagram,
)
from turbobook.display import schematic as draw
from turbobook.figures.plants._parts import conditions, reheater


def plant(cycle: rankine.Cycle) -> Picture:
    """The schematic of a plant with no feedwater heater, and with one reheater at most."""
    states = cycle.states
    reheat = "reheater 1 outlet" in states.names
    badges = [(6.2, 1.55), (2.2, 1.0), (0.3, 5.3)]
    if reheat:
        badges += [(2.8, 5.7), (5.0, 5.7)]
        turbines: Marks = [
            draw.shaft(1.6, 6.9, 4.7),
            draw.pipe((0.3, 4.2), (0.3, 6.1), (1.6, 6.1), (1.6, 5.05), colour=RED),
            draw.pipe((2.8, 5.4), (2.8, 6.1), (3.15, 6.1), colour=RED),
            draw.pipe((4.6, 6.1), (5.0, 6.1), (5.0, 5.05), colour=RED),
            draw.turbine(1.6, 2.8, 4.7, tr("Turbine\nI")),
            draw.turbine(5.0, 6.2, 4.7, tr("Turbine\nII")),
            reheater(3.9, 6.1),
            Label(5.05, 5.95, conditions(states["reheater 1 outlet"]), "ne", size=9),
        ]
        alt = tr(
            "Steam goes from the boiler through turbine I, the reheater and turbine II to the "
            "condenser. A pump returns the water to the boiler."
        )
    else:
        turbines = [
            draw.shaft(4.7, 6.9, 4.7),
            draw.pipe((0.3, 4.2), (0.3, 6.1), (4.7, 6.1), (4.7, 5.05), colour=RED),
            draw.turbine(4.7, 6.2, 4.7, tr("Turbine")),
            Label(0.95, 3.4, tr("heat in, q_{H}"), "e", colour=RED, size=9),
            Label(6.3, 5.6, tr("work out, w_{t}"), size=9),
            Label(3.0, 1.25, tr("work in, w_{p}"), "nw", size=9),
            Label(4.7, 2.8, tr("heat out, q_{L}"), "nw", colour=BLUE, size=9),
        ]
        alt = tr("A closed loop of four parts: pump, boiler, turbine and condenser.")
    badges.append((6.2, 3.5))
    return draw.sheet((-0.4, 7.5), (0.2, 6.9), width=4.4).draw(
        draw.pipe((6.2, 4.0), (6.2, 2.95), colour=RED),
        draw.pipe((6.2, 2.2), (6.2, 1.0), (3.6, 1.0)),
        draw.pipe((3.0, 1.0), (0.3, 1.0), (0.3, 2.6)),
        draw.pipe((4.3, 2.4), (5.25, 2.4), colour=SKY),
        draw.pipe((5.25, 2.75), (4.3, 2.75), colour=SKY),
        turbines,
        draw.box(0.3, 3.4, tr("Boiler"), 1.2, 1.6, RED),
        draw.disc(6.9, 4.7, "G"),
        draw.box(6.2, 2.58, tr("Condenser"), 1.9, 0.75, SKY),
        draw.pump(3.3, 1.0),
        [draw.badge(x, y, str(n)) for n, (x, y) in enumerate(badges, start=1)],
        Label(-0.3, 6.25, conditions(states["3"]), "ne", size=9),
        Label(6.3, 1.0, conditions(states["1"], hot=False), "e", size=9),
        Label(3.3, 0.7, tr("Pump"), "s", size=9),
        Label(4.4, 2.35, tr("Cooling\nwater"), "s", size=9),
        alt=alt,
    )


def _on_the_chart(cycle: rankine.Cycle) -> Marks:
    inlet = cycle.states["3"]
    text = f"{format_number(inlet.T, '°C', 0)} °C"
    return steam_diagram.cycle_marks(cycle), Label(
        float(inlet.s), float(inlet.T), text, "nw", size=9
    )


def simple_cycle(cycle: rankine.Cycle) -> Picture:
    """The cycle with no reheat on the T–s chart, with the ideal expansion dashed."""
    inlet = cycle.states["3"]
    ideal = steam.expand(inlet, cycle.states["4"].p)
    return steam_diagram.ts_chart().draw(
        steam_diagram.process(inlet, ideal, colour=GREY, dash="--", width=1.3),
        _on_the_chart(cycle),
        state_point(ideal, "4s", "nw", hollow=True),
        alt=tr(
            "The Rankine cycle on the T–s chart. The ideal expansion from 3 to 4s is vertical, and "
            "the real one ends further right, at 4."
        ),
    )


def mean_temperature(cycle: rankine.Cycle) -> Picture:
    """The heat supplied to an ideal cycle as an area, and the rectangle that equals it."""
    cold, pumped, hot = (cycle.states[n] for n in "123")
    left, right, low = float(pumped.s), float(hot.s), float(cold.T)
    mean, marks = float(cycle.q_in) / (right - left), steam_diagram.cycle_marks(cycle)
    loop = [mark for mark in marks if isinstance(mark, Line)]
    chart = replace(steam_diagram.ts_chart(), y=Axis("T", 0, 1000, "K"))
    return chart.draw(
        Area([s for leg in loop for s in leg.x], [T for leg in loop for T in leg.y], colour=ORANGE),
        Area([*loop[-1].x, left, right], [*loop[-1].y, 0, 0], colour=GREY),
        Line([left, left, right, right], [0, mean, mean, 0], colour=RED, dash="--", width=1.3),
        marks,
        Label(right, mean, f"T_{{m}} = {format_number(mean, 'K', 0)} K", "e", colour=RED, size=9),
        Label((left + right) / 2, low, f"T_{{1}} = {format_number(low, 'K', 0)} K", "s", size=9),
        Label(0.65 * right, (low + mean) / 2, "w", halo=False),
        Label(0.65 * right, 0.4 * low, "q_{L}", halo=False),
        alt=tr(
            "The area under the line of heating, and a rectangle of the same width and area, "
            "whose height is the mean temperature."
        ),
    )


def reheat_cycle(cycle: rankine.Cycle) -> Picture:
    """The cycle with one reheat on the T–s chart."""
    alt = tr(
        "The cycle with reheat on the T–s chart. The second expansion lies further right, and ends "
        "almost on the line of saturated vapour."
    )
    return steam_diagram.ts_chart().draw(_on_the_chart(cycle), alt=alt)


def change(*, before: rankine.Cycle, after: rankine.Cycle, title: str) -> Picture:
    """Two cycles on one T–s chart, the first of them dashed."""
    old = flatten(steam_diagram.cycle_marks(before, numbered=False, colour=RED))
    alt = tr("{title}: the changed cycle over the first one, on the T–s chart.").format(title=title)
    return steam_diagram.ts_chart(title=title, size=(4.2, 2.3)).draw(
        steam_diagram.cycle_marks(after, numbered=False),
        [replace(line, dash="--", width=1.3) for line in old if isinstance(line, Line)],
        alt=alt,
    )
