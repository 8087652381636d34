"""The triangles and the expansion of a stage with friction."""

from dataclasses import replace

import numpy as np

from turbobook._language import tr
from turbobook._results import States
from turbobook.display import (
    GREEN,
    GREY,
    INK,
    ORANGE,
    PURPLE,
    RED,
    Arrow,
    Label,
    Line,
    Mark,
    Marks,
    Picture,
    Point,
    flatten,
)
from turbobook.display.schematic import fitted
from turbobook.figures.stage._parts import (
    THIN,
    energy_text,
    enthalpy_at,
    entropy_step,
    level,
    measured,
    named_isobar,
    valued_triangle,
)
from turbobook.gas import GasState
from turbobook.stage import Stage


def with_and_without_friction(real: Stage, ideal: Stage) -> Picture:
    """The triangles of a real rotor with their values, over the dashed ones of the ideal rotor."""
    row = ideal.rotors[0]
    span = float(row.inlet.c_u - row.outlet.w_u)
    lower = -float(row.inlet.c_x) - 0.16 * span
    ghosts = [
        Line([0, edge.c_u, edge.w_u, 0], [y, y - edge.c_x, y - edge.c_x, y], dash="--", **THIN)
        for edge, y in ((row.inlet, 0), (row.outlet, lower))
    ]
    marks: list[Marks] = [
        ghosts,
        valued_triangle(real.rotors[0].inlet, 1, 0, span),
        valued_triangle(real.rotors[0].outlet, 2, lower, span),
    ]
    primed = [_primed(mark) for mark in flatten(marks)]
    alt = tr(
        "The real inlet and outlet triangles lie inside the ideal ones: c₁ and w₂ are shorter."
    )
    return fitted(primed).draw(alt=alt)


def _primed(mark: Mark) -> Marks:
    """The course marks the real inlet with one prime, and the real outlet with two."""
    if isinstance(mark, Label):
        return replace(mark, text=mark.text.replace("{1}", "{1}′").replace("{2}", "{2}″"))
    if isinstance(mark, Arrow) and mark.text:  # clear of the dashed triangle below it
        x, y = np.mean([mark.start, mark.end], axis=0)
        below = Label(x, y, mark.text, "s", colour=GREEN, gap=7)
        return [replace(mark, text=""), below]
    return mark


def real_expansion(states: States[GasState], *, values: bool = False) -> list[Marks]:
    """The expansion of air with losses, beside the isentropic one, in the course's labels.

    With ``values``, the drop and the work have their numbers in kJ/kg.
    """
    A, one, two, B = (states[label] for label in "A12B")
    s1, s2 = float(one.s - A.s), float(two.s - A.s)
    h1s, h2s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, 0), enthalpy_at(two, A, s1)
    ds = entropy_step(A, A.h - h2s)
    right = max(42 * ds, s2 + 7 * ds)
    work, apart = energy_text("L′", A.h - B.h, values), min(s1, s2 - s1) > 3 * ds
    return [
        named_isobar(A, A, "A", (-12 * ds, 10 * ds), total=True),
        named_isobar(one, A, "1", (-12 * ds, s1 + 8 * ds)),
        named_isobar(two, A, "2", (-12 * ds, s2 + 6 * ds)),
        named_isobar(B, A, "B′", (-3 * ds, s2 + 6 * ds), total=True),
        [level(A.h, -21 * ds, right + ds), level(B.h, s2, right + ds), level(h2s, -21 * ds, 0)],
        Line([0, 0], [A.h, h2s], colour=GREY, width=1.2),
        Line([s1, s1], [one.h, h2_from_one], colour=GREY, width=1.2),
        Line([s2, s2], [two.h, B.h], colour=RED),
        Line([0, s1, s2], [A.h, one.h, two.h]),
        measured(-19 * ds, A.h, h2s, energy_text("Δh*", A.h - h2s, values), INK, "w"),
        measured(right, A.h, B.h, work, GREEN, "w" if values else "e"),
        Point(0, A.h, "A", "nw", hollow=True),
        Point(s2, B.h, "B′", "n" if s2 - s1 > 5 * ds else "e", hollow=True),
        # Grey points give up their names when they come too close to another.
        Point(0, h1s, "1" if s1 > ds else "", "nw", colour=GREY, size=4.5),
        Point(0, h2s, "2" if s2 > ds else "", "s", colour=GREY, size=4.5),
        Point(s1, h2_from_one, "2′" if apart else "", "s", colour=GREY, size=4.5),
        Point(s1, one.h, "1′", "ne"),
        Point(s2, two.h, "2″", "se"),
    ]


def real_losses(states: States[GasState]) -> list[Marks]:
    """The three losses of a ``real_expansion``, measured; they need a tall panel."""
    A, one, two, B = (states[label] for label in "A12B")
    s1, s2 = float(one.s - A.s), float(two.s - A.s)
    h1s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, s1)
    ds = entropy_step(A, A.h - enthalpy_at(two, A, 0))
    stator, rotor = max(22 * ds, s1 + 10 * ds), max(30 * ds, s2 + 10 * ds)
    leaving = rotor + 12 * ds
    in_stator: Marks = [
        [level(h1s, 0, stator + ds), level(one.h, s1, stator + ds)],
        measured(stator, one.h, h1s, "δh_{stat}", PURPLE),
    ]
    in_rotor: Marks = [
        level(h2_from_one, s1, rotor + ds),
        measured(rotor, two.h, h2_from_one, "δh_{rot}", ORANGE),
    ]
    return [
        in_stator if s1 > 0.01 * ds else [],
        # Isobars diverge, so even a rotor with no friction shows a trace of entropy.
        in_rotor if s2 - s1 > 0.5 * ds else [],
        [level(B.h, s2, leaving + ds), level(two.h, s2, leaving + ds)],
        measured(leaving, B.h, two.h, "c_{2}″²/2", RED, "w"),
    ]
