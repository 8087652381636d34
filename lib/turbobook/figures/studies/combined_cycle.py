"""The schematic of a combined plant, and the T–Q diagram of its recovery boiler."""

from typing import Any

import numpy as np

from turbobook import combined
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
)
from turbobook.display import schematic as draw
from turbobook.units import celsius, kJ

_BANKS = {
    tr("Superheater"): 4.3,
    tr("Evaporator"): 5.9,
    tr("Economiser"): 7.5,
}  # heights on the schematic
_LEFT, _RIGHT = 5.0, 7.2  # the walls of the recovery boiler


def plant() -> Picture:
    """A gas turbine, a single-pressure recovery boiler and a steam cycle."""
    return draw.sheet((-0.5, 7.6), (-0.1, 9.7), width=4.4).draw(
        _gas_side(),
        _steam_side(),
        alt=tr(
            "A gas turbine exhausts through a superheater, an evaporator and an economiser to the "
            "stack. The water runs the other way, through a drum, to a steam turbine and a "
            "condenser."
        ),
    )


def _gas_side() -> Marks:
    y, middle = 0.8, (_LEFT + _RIGHT) / 2
    return [
        draw.shaft(0.1, 4.0, y),
        draw.pipe((0.9, 2.8), (0.9, y + 0.7), colour=GREEN),
        draw.pipe((2.2, y), (2.2, 1.7), colour=GREEN),
        draw.pipe((3.7, 1.7), (3.7, y + 0.35), colour=ORANGE),
        draw.pipe((5.0, y), (middle, y), (middle, 3.5), colour=ORANGE),
        draw.pipe((middle, 8.3), (middle, 9.25), colour=ORANGE),
        draw.pipe((2.95, 2.8), (2.95, 2.3), colour=INK),
        draw.disc(0.1, y, "G"),
        draw.compressor(0.9, 2.2, y, "C"),
        draw.box(2.95, 2.0, tr("Combustor"), 1.9, 0.6, RED),
        draw.turbine(3.7, 5.0, y, "T"),
        draw.box(middle, 5.9, "", _RIGHT - _LEFT, 4.8, ORANGE),
        draw.note(0.9, 2.8, tr("Air"), "n"),
        draw.note(2.95, 2.8, tr("Fuel"), "n"),
        draw.note(middle, 9.25, tr("Stack"), "n"),
        [draw.badge(*place, str(n)) for n, place in enumerate([(0.9, 2.15), (1.85, 1.5)], 1)],
        [draw.badge(*place, str(n)) for n, place in enumerate([(4.05, 1.5), (middle, 2.0)], 3)],
        draw.badge(middle, 6.7, "5"),
        draw.badge(middle, 8.65, "6"),
    ]


def _steam_side() -> Marks:
    superheater, evaporator, economiser = _BANKS.values()
    half, turn, drum, shaft = 0.35, _RIGHT - 0.15, 3.9, 4.6
    tubes: list[Marks] = []
    for name, y in _BANKS.items():
        ends = [y + half, y + half, y - half, y - half]
        colour = RED if y == superheater else BLUE
        tubes += [
            Line([_LEFT, turn, turn, _LEFT], ends, colour=colour, width=1.5),
            draw.note((_LEFT + turn) / 2, y, name),
        ]
    over_the_top = (3.65, evaporator + 0.5), (3.65, 6.95), (3.15, 6.95)
    hot, cold = superheater - half, economiser + half
    return [
        tubes,
        draw.shaft(0.1, 1.0, shaft),
        draw.pipe((0.9, 6.5), (0.9, cold), (_LEFT, cold)),
        draw.pipe((_LEFT, economiser - half), (4.2, economiser - half), (4.2, evaporator + 0.5)),
        draw.pipe((drum, evaporator - half), (_LEFT, evaporator - half)),
        draw.pipe((_LEFT, evaporator + half), (drum + 0.6, evaporator + half)),
        draw.pipe(
            *over_the_top, (3.15, superheater + half), (_LEFT, superheater + half), colour=RED
        ),
        draw.pipe((_LEFT, hot), (2.85, hot), (2.85, shaft), (2.4, shaft), colour=RED),
        draw.pipe((0.9, shaft), (0.9, 6.1), colour=RED),
        draw.pipe((2.7, 6.55), (1.85, 6.55), colour=SKY),
        draw.pipe((1.85, 6.25), (2.7, 6.25), colour=SKY),
        draw.note(2.02, 6.7, tr("Cooling\nwater"), "n"),
        draw.box(drum, evaporator, tr("Drum"), 1.2, 1.0, SKY),
        draw.turbine(0.9, 2.4, shaft, tr("Steam\nturbine"), (0.75, 0.45)),
        draw.disc(0.1, shaft, "G"),
        draw.box(0.9, 6.4, tr("Condenser"), 1.9, 0.6, SKY),
        draw.pump(1.8, cold, towards_deg=0),
        draw.badge(0.55, 7.25, "a"),
        draw.badge(3.2, cold, "b"),
        draw.badge(4.6, economiser - half, "c"),
        draw.badge(3.15, 5.1, "d"),
        draw.badge(0.55, 5.72, "u"),
        draw.badge(drum, hot, "e"),
    ]


def tq_chart(
    *, q: tuple[float, float] = (0, 520), T: tuple[float, float] = (0, 650), **options: Any
) -> Panel:
    """The T–Q diagram, with ``q`` in kJ per kg of air, ``T`` in °C and options for ``Panel``."""
    return Panel(Axis(tr("Heat, from the stack end"), *q, "kJ/kg"), Axis("T", *T, "°C"), **options)


def tq_marks(cycle: combined.Cycle, *, named: bool = False) -> Marks:
    """The gas and the water of one plant (not a sweep); ``named`` labels the boiler's parts."""
    q, T_gas, T_water = cycle.profile.q, cycle.profile.T_gas, cycle.profile.T_water
    # The economiser's last point, the drum and the superheater's first stand at the middle.
    drum = len(q) // 2
    marks: list[Marks] = [
        Line(q[[0, -1]], T_gas[[0, -1]], colour=RED, dash="--", legend="gas"),
        Line(q, T_water, legend=tr("water and steam")),
        Point(q[drum], T_gas[drum], colour=INK, size=4),
    ]
    if not named:
        return marks
    floor, ends = float(celsius(0)), [0, drum, drum + 1, -1]
    for name, start, end in zip(reversed(_BANKS), q[ends], q[ends[1:]], strict=False):
        marks.append(Label((start + end) / 2, floor, name, "n", colour=GREY, size=8.5, gap=1))
    above = floor + 35  # the names may be wider than their parts
    marks += [
        Line([q[i]] * 2, [above, T_water[i]], colour=GREY, dash=":", width=1) for i in ends[1:]
    ]
    states = {"b": (0, "w"), "c": (drum - 1, "se"), "d": (drum + 1, "se"), "e": (-1, "se")}
    return [
        marks,
        [
            Point(q[i], T_water[i], name, at, colour=BLUE, size=4)
            for name, (i, at) in states.items()
        ],
        [Point(q[i], T_gas[i], n, "n", colour=RED, size=4) for n, i in [("4", -1), ("6", 0)]],
        Label(q[drum], T_gas[drum], "5", "nw", colour=RED, gap=9),
    ]


def tq_diagram(cycle: combined.Cycle) -> Picture:
    """The named T–Q diagram of one plant, with the pinch and the approach enlarged in an inset."""
    q, T_gas, T_water = cycle.profile.q, cycle.profile.T_gas, cycle.profile.T_water
    drum, whole, top = len(q) // 2, q[-1], T_gas[-1] + 150
    gas, boiling, water = T_gas[drum], T_water[drum], T_water[drum - 1]
    margin = 0.45 * (gas - water)
    half = 0.4 * margin * whole / (T_gas[-1] - T_gas[0])  # the gas's line stays inside the window
    window = np.array([[q[drum] - half, q[drum] + half], [water - margin, gas + margin]])
    inset = np.array([[0.0, 0.6 * whole], [T_gas[0] + 0.7 * (T_gas[-1] - T_gas[0]), top - 5]])

    def enlarged(x: Any, y: Any) -> tuple[Any, Any]:
        return np.interp(x, window[0], inset[0]), np.interp(y, window[1], inset[1])

    def curve(T: Any, **style: Any) -> Line:
        x = np.concatenate([window[0, :1], q, window[0, 1:]])
        y = np.concatenate([np.interp(x[:1], q, T), T, np.interp(x[-1:], q, T)])
        seen = (x >= window[0, 0]) & (x <= window[0, 1])
        return Line(*enlarged(x[seen], y[seen]), **style)

    x, (y_gas, y_boiling, y_water) = enlarged(q[drum], [gas, boiling, water])
    aside = x + 0.03 * whole
    gaps = (round(float(dT), 1) for dT in (gas - boiling, boiling - water))
    pinch, approach = (format_number(dT, "K", 0 if dT.is_integer() else 1) for dT in gaps)
    marks: list[Marks] = [
        draw.block(*window.ravel(), opacity=0, edge=INK),
        Line([q[drum]] * 2, [window[1, 1], inset[1, 0]], colour=GREY, width=0.8),
        draw.block(*inset.ravel(), colour="#FFFFFF", opacity=1, edge=INK),
        curve(T_gas, colour=RED, dash="--"),
        curve(T_water),
        Arrow((x, y_boiling), (x, y_gas), both=True, width=0.8),
        Arrow((aside, y_water), (aside, y_boiling), both=True, width=0.8),
        Line([x, aside + 0.02 * whole], y_water, colour=GREY, width=0.8),
        draw.note(x, (y_gas + y_boiling) / 2, tr("pinch, {pinch} K").format(pinch=pinch), "e"),
        draw.note(x, y_water, tr("approach, {approach} K").format(approach=approach), "se"),
        Point(x, y_gas, "5", "nw", colour=RED, size=4),
        Point(x, y_water, "c", "nw", colour=BLUE, size=4),
    ]
    span = -0.07 * whole / kJ, 1.07 * whole / kJ
    return tq_chart(q=span, T=(0, top - celsius(0)), size=(4.6, 4.9), grid=False).draw(
        tq_marks(cycle, named=True),
        marks,
        alt=tr(
            "The T–Q diagram. The straight line of the gas comes closest to the stepped line "
            "of the water where boiling begins. An inset shows the pinch, {pinch} K, and the "
            "approach, {approach} K."
        ).format(pinch=pinch, approach=approach),
    )
