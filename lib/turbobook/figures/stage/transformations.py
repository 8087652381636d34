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


def _stations(start: float, end: float) -> Marks:
    places = {"0": -0.9, "1": -2.15, "2": -3.4}
    lines = [Line([start, end], [y, y], dash=":", **THIN) for y in places.values()]
    return [lines, [Label(end, y, n, "e") for n, y in places.items()]]


def meridional_section() -> Picture:
    """Half of a stage, cut through its axis, with the stations; the flow runs down the page."""
    marks: list[Marks] = [
        block(7.4, 7.8, -4.4, 0, **FIXED),
        [block(4.6, 5, low, high, **FIXED) for low, high in [(-2.2, 0), (-4.4, -3.3)]],
        block(5, 7.4, -2, -1.05, **FIXED),
        block(5, 7.3, -3.25, -2.3, **MOVING),
        Area(
            [0, 0, 0.6, 0.6, 4.4, 4.6, 5, 5, 4.6, 4.4, 0.6, 0.6],
            [0, -4.4, -4.4, -3.25, -3, -3.25, -3.25, -2.3, -2.3, -2.55, -2.3, 0],
            **MOVING,
        ),
        Line([0, 0], [0.2, -4.6], colour=INK, width=0.8, dash="-."),
        [
            Line([6.2, 6.2], ends, colour=BLUE, width=1.2, dash="--")
            for ends in ([0.2, -1.05], [-3.25, -4.6])
        ],
        _stations(5, 8.2),
        Label(6.2, -1.52, tr("stator"), size=9, halo=False),
        Label(6.2, -2.77, tr("rotor"), size=9, halo=False),
        Arrow((6.8, 0.1), (6.8, -0.75), colour=BLUE),
        [Arrow((5, -3.9), (7.4, -3.9), **MEASURE), Label(6.8, -3.9, "l", "s")],
        Arrow((0, -0.45), (6.2, -0.45), "D_{m}/2", "n", **MEASURE),
        Label(7.8, -0.2, tr("casing"), "e", size=9),
        Label(2.6, -2.77, tr("disc"), size=9, halo=False),
        [Label(0, -4.6, "x", "w"), Point(8.6, 0, size=0)],
    ]
    alt = tr(
        "Half of an axial stage cut through its axis. Stator blades hang from the casing, and "
        "rotor blades stand on a disc. Station 0 is before the stator, 1 between the rows and 2 "
        "after the rotor. A dashed line marks the mean diameter."
    )
    return fitted(marks, title=tr("Meridional section")).draw(alt=alt)


def unrolled_section() -> Picture:
    """The cylinder at the mean diameter, laid flat, with the same stations."""
    marks: list[Marks] = [
        blade_row(90, 20, (0, -1.05), width=0.95, length=7),
        blade_row(45, 155, (0, -2.3), width=0.95, length=7, moving=True),
        _stations(0, 8.6),
        Arrow((3.5, -0.1), (3.5, -0.8), tr("flow"), "e", colour=BLUE),
        Arrow((7.2, -2.9), (8.3, -2.9), "u", "n", colour=GREEN),
    ]
    alt = tr(
        "The cylinder at the mean diameter laid flat: a row of fixed blades, then a row of moving "
        "blades that slides past it at the speed u."
    )
    return fitted(marks, title=tr("Cylindrical section")).draw(alt=alt)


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
