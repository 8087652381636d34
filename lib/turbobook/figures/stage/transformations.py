"""The sections of a stage, and its ideal expansion."""

from turbobook._language import tr
from turbobook._results import States
from turbobook.display import (
    BLUE,
    FIXED,
    GREEN,
    INK,
    MOVING,
    ORANGE,
    RED,
    SKY,
    Area,
    Arrow,
    Label,
    Line,
    Marks,
    Picture,
    Point,
)
from turbobook.display.bars import bar
from turbobook.display.blading import blade_row
from turbobook.display.schematic import block, fitted
from turbobook.figures.stage._parts import (
    MEASURE,
    THIN,
    energy_text,
    entropy_step,
    level,
    measured,
    named_isobar,
)
from turbobook.gas import GasState


def _stations(bottom: float) -> Marks:
    places = {"0": 1.6, "1": 3.8, "2": 6}
    lines = [Line([x, x], [bottom, 6.7], dash=":", **THIN) for x in places.values()]
    return [lines, [Label(x, 6.7, n, "n") for n, x in places.items()]]


def meridional_section() -> Picture:
    """Half of a stage, cut through its axis, with the stations and the mean diameter."""
    marks: list[Marks] = [
        block(0, 8, 6, 6.4, **FIXED),
        [block(left, right, 3.6, 4, **FIXED) for left, right in [(0, 3.9), (5.9, 8)]],
        block(2, 3.4, 4, 6, **FIXED),
        block(4.2, 5.6, 4, 5.9, **MOVING),
        Area(
            [0, 8, 8, 5.6, 5.2, 5.6, 5.6, 4.2, 4.2, 4.6, 4.2, 0],
            [0, 0, 0.6, 0.6, 3.4, 3.6, 4, 4, 3.6, 3.4, 0.6, 0.6],
            **MOVING,
        ),
        Line([-0.3, 8.6], [0, 0], colour=INK, width=0.8, dash="-."),
        Line([-0.3, 8.3], [5, 5], colour=BLUE, width=1.2, dash="--"),
        _stations(4),
        Label(2.7, 5.45, tr("stator"), size=9, halo=False),
        Label(4.9, 5.45, tr("rotor"), size=9, halo=False),
        Arrow((0.1, 5.4), (1.3, 5.4), colour=BLUE),
        Arrow((6.8, 4), (6.8, 6), **MEASURE),
        Label(6.8, 5.5, "l", "e"),
        Arrow((7.7, 0), (7.7, 5), "D_{m}/2", "w", **MEASURE),
        Label(0, 6.4, tr("casing"), "ne"),
        Label(4.4, 2, tr("disc"), "w"),
        Label(8.6, 0, "x", "e"),
    ]
    alt = tr(
        "Half of an axial stage cut through its axis. Stator blades hang from the casing, and "
        "rotor blades stand on a disc. Station 0 is before the stator, 1 between the rows and 2 "
        "after the rotor. A dashed line marks the mean diameter."
    )
    return fitted(marks, title=tr("Cut through the axis")).draw(alt=alt)


def unrolled_section() -> Picture:
    """The cylinder at the mean diameter, laid flat, with the same stations."""
    marks: list[Marks] = []
    for x, (inlet, outlet), style in [(2, (90, 20), FIXED), (4.2, (45, 155), MOVING)]:
        blades = blade_row(inlet, outlet, width=1.4, length=6.3)
        marks.append([Area(x - blade.y, 6.35 - blade.x, **style) for blade in blades])
    marks += [
        _stations(0),
        Arrow((-0.3, 3.2), (1.2, 3.2), tr("flow"), colour=BLUE),
        Arrow((6.7, 4.2), (6.7, 2.2), "u", "e", colour=GREEN),
        [Arrow((7.2, 0), (8.6, 0), width=1), Label(8.6, 0, "x", "e")],
    ]
    alt = tr(
        "The cylinder at the mean diameter laid flat: a row of fixed blades, then a row of moving "
        "blades that slides past it at the speed u."
    )
    return fitted(marks, title=tr("The dashed cylinder, unrolled")).draw(alt=alt)


def ideal_expansion(states: States[GasState], *, values: bool = False) -> list[Marks]:
    """The isentropic expansion of air through the states "A", "0", "1", "2" and "B".

    Total states are hollow. With ``values``, each measured energy has its number in kJ/kg.
    """
    A, inlet, one, two, B = (states[label] for label in "A012B")
    ds = entropy_step(A, A.h - two.h)
    names = {"0": "0", "1": "1", "2": "2"} if one.h - two.h > 1 else {"0": "0", "2": "1, 2"}
    leaving = energy_text("c_{2}²/2", B.h - two.h, values, " = ")
    return [
        [named_isobar(states[n], A, n, (-24 * ds, 6 * ds), total=True) for n in "AB"],
        [named_isobar(states[n], A, n, (-15 * ds, 6 * ds)) for n in names],
        [level(state.h, 0, end * ds) for state, end in [(A, 42), (one, 14), (B, 30), (two, 42)]],
        Line([0, 0], [inlet.h, two.h], colour=INK),
        measured(12 * ds, A.h, one.h, energy_text("c_{1}²/2", A.h - one.h, values), BLUE),
        measured(28 * ds, A.h, B.h, energy_text("L", A.h - B.h, values), GREEN),
        measured(28 * ds, B.h, two.h, leaving, RED, "w"),
        measured(40 * ds, A.h, two.h, energy_text("Δh*", A.h - two.h, values), INK),
        [Point(0, states[n].h, n, "nw", hollow=True) for n in "AB"],
        [Point(0, states[n].h, name, "se") for n, name in names.items()],
    ]


def station_bars(states: States[GasState]) -> list[Marks]:
    """The drop of an ideal stage at stations 0, 1 and 2: still to come, kinetic, or given up."""
    A, two, B = (states[label] for label in "A2B")
    least = 0.06 * float(A.h - two.h)
    bars: list[Marks] = []
    for i, (n, total) in enumerate([("0", A), ("1", A), ("2", B)]):
        parts = [
            ("h − h_{2}", states[n].h - two.h, ORANGE),
            (f"c_{{{n}}}²/2", total.h - states[n].h, SKY),
            (tr("work L"), A.h - total.h, GREEN),
        ]
        bars.append(bar(i, parts, least=least))
    return bars
