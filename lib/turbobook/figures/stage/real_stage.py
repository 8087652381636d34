"""The triangles and the expansion of a stage with friction."""

import numpy as np

from turbobook._language import tr
from turbobook._results import States
from turbobook.display import (
    GREEN,
    GREY,
    INK,
    RED,
    Label,
    Line,
    Marks,
    Picture,
    Point,
)
from turbobook.figures.stage._parts import (
    THIN,
    Triangles,
    common_scale,
    energy_text,
    enthalpy_at,
    entropy_step,
    headed,
    level,
    measured,
    named_isobar,
    renamed,
    stacked,
)
from turbobook.gas import GasState
from turbobook.stage import Stage


def with_and_without_friction(real: Stage, ideal: Stage) -> Picture:
    """The triangles of the ideal stage, over those of the real one, to one scale."""
    inch = common_scale([real, ideal])
    upper, lower = Triangles(ideal, inch), Triangles(real, inch)
    # The course marks the real inlet with one prime, and the real outlet with two.
    lower.marks = renamed(renamed(lower.marks, r"(\{1\w?\})", r"\1′"), r"(\{2\w?\})", r"\1″")
    parts = [headed(upper, inch, tr("ideal stage")), headed(lower, inch, tr("real stage"))]
    alt = tr("The real triangles are smaller than the ideal ones: c₁ and w₂ are shorter.")
    return stacked(parts, inch).draw(alt=alt)


def real_expansion(
    states: States[GasState], *, values: bool = False, drops: bool = True
) -> list[Marks]:
    """The expansion of air with losses, beside the isentropic one, in the course's labels.

    With ``drops``, it measures the drop and the work; with ``values``, in kJ/kg.
    """
    A, inlet, one, two, B = (states[label] for label in "A012B")
    s1, s2 = float(one.s - A.s), float(two.s - A.s)
    h1s, h2s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, 0), enthalpy_at(two, A, s1)
    ds = entropy_step(A, A.h - h2s)
    right = max(42 * ds, s2 + 7 * ds)
    work, apart = energy_text("L′", A.h - B.h, values), min(s1, s2 - s1) > 3 * ds
    measures: Marks = [
        [level(A.h, -21 * ds, right + ds), level(B.h, s2, right + ds), level(h2s, -21 * ds, 0)],
        measured(-19 * ds, A.h, h2s, energy_text("Δh*", A.h - h2s, values), INK, "w"),
        measured(right, A.h, B.h, work, GREEN, "w" if values else "e"),
    ]
    moving_inlet = [named_isobar(inlet, A, "0", (-12 * ds, 10 * ds)), Point(0, inlet.h, "0", "sw")]
    return [
        named_isobar(A, A, "A", (-12 * ds, 10 * ds), total=True),
        named_isobar(one, A, "1", (-12 * ds, s1 + 8 * ds)),
        named_isobar(two, A, "2", (-12 * ds, s2 + 6 * ds)),
        named_isobar(B, A, "B′", (-3 * ds if drops else -12 * ds, s2 + 6 * ds), total=True),
        measures if drops else [],
        Line([0, 0], [A.h, h2s], colour=GREY, width=1.2),
        Line([s1, s1], [one.h, h2_from_one], colour=GREY, width=1.2),
        Line([s2, s2], [two.h, B.h], colour=GREY, width=1.2, dash=":"),
        Line([0, s1, s2], [inlet.h, one.h, two.h]),
        moving_inlet if A.h - inlet.h > 0.05 * (A.h - h2s) else [],
        Point(0, A.h, "A", "nw", hollow=True),
        Point(s2, B.h, "B′", "n" if s2 - s1 > 5 * ds else "e", hollow=True),
        # The ideal points give up their names when they come too close to another.
        Point(0, h1s, "1" if s1 > ds else "", "nw", size=4.5),
        Point(0, h2s, "2" if s2 > ds else "", "s", size=4.5),
        Point(s1, h2_from_one, "2′" if apart else "", "s", size=4.5),
        Point(s1, one.h, "1′", "ne"),
        Point(s2, two.h, "2″", "se"),
    ]


def four_drops(states: States[GasState], *, ideal_exit: GasState) -> list[Marks]:
    """The isentropic and the real drops, to static and to total; ``ideal_exit`` is the state B."""
    A, one, two, B = (states[label] for label in "A12B")
    s1, s2, h2s = float(one.s - A.s), float(two.s - A.s), enthalpy_at(two, A, 0)
    ds, h_Bs = entropy_step(A, A.h - h2s), enthalpy_at(B, A, 0)
    drops = [
        ("Δh*", h2s, 0, -26 * ds, INK),
        ("ΔH_{s}", h_Bs, 0, -17 * ds, GREEN),
        ("ΔH", ideal_exit.h, 0, -8 * ds, GREEN),
        ("ΔH′", B.h, s2, s2 + 7 * ds, GREEN),
        ("Δh′*", two.h, s2, s2 + 15 * ds, INK),
    ]
    isobars = [(two, "p_{2}", "-", "se"), (B, "p_{B′}", "--", "se")]
    s = np.array([0, s2 / 2, s2])
    return [
        level(A.h, -26 * ds, s2 + 15 * ds),
        [
            [
                level(h, start, at),
                measured(at, A.h, h, "", colour),
                Label(at, float(A.h), name, "n", colour=colour),
            ]
            for name, h, start, at, colour in drops
        ],
        [
            [
                Line(s, enthalpy_at(state, A, s), dash=dash, **THIN),
                Label(0.3 * s2, enthalpy_at(state, A, 0.3 * s2), name, at, colour=GREY, gap=1),
            ]
            for state, name, dash, at in isobars
        ],
        Line([0, 0], [A.h, h2s], colour=GREY, width=1.2),
        Line([0, s1, s2], [states["0"].h, one.h, two.h]),
        [Point(0, A.h, "A", "n", hollow=True), Point(0, ideal_exit.h, "B", "ne", hollow=True)],
        [Point(s2, B.h, "B′", "n", hollow=True), Point(s2, two.h, "2″", "s")],
        [Point(0, states["0"].h, "0", "e"), Point(s1, one.h, "1′"), Point(0, h2s, "2", "s")],
    ]


def real_losses(states: States[GasState]) -> list[Marks]:
    """The three losses of a ``real_expansion``, measured; they need a tall panel."""
    A, one, two, B = (states[label] for label in "A12B")
    s1, s2 = float(one.s - A.s), float(two.s - A.s)
    h1s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, s1)
    ds = entropy_step(A, A.h - enthalpy_at(two, A, 0))
    stator, rotor = max(22 * ds, s2 + 4 * ds), max(30 * ds, s2 + 10 * ds)
    leaving = rotor + 12 * ds
    in_stator: Marks = [
        [level(h1s, 0, stator + ds), level(one.h, s1, stator + ds)],
        measured(stator, one.h, h1s, "δh_{stat}", RED),
    ]
    in_rotor: Marks = [
        level(h2_from_one, s1, rotor + ds),
        measured(rotor, two.h, h2_from_one, "δh_{rot}", RED),
    ]
    return [
        in_stator if s1 > 0.01 * ds else [],
        # Isobars diverge, so even a rotor with no friction shows a trace of entropy.
        in_rotor if s2 - s1 > 0.5 * ds else [],
        [level(B.h, s2, leaving + ds), level(two.h, s2, leaving + ds)],
        measured(leaving, B.h, two.h, "½ (c_{2}″)²", INK, "w"),
    ]
