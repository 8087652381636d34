"""The triangles and the expansion of a stage with friction."""

from dataclasses import replace

import numpy as np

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
    ghosts = [
        Line([0, edge.c_u, edge.w_u, 0], [0, -edge.c_x, -edge.c_x, 0], dash="--", **THIN)
        for edge in (row.inlet, row.outlet)
    ]
    span = float(row.inlet.c_u - row.outlet.w_u)
    lower = -float(row.inlet.c_x) - 0.16 * span
    marks: list[Marks] = [
        [ghosts[0], replace(ghosts[1], y=np.add(ghosts[1].y, lower))],
        valued_triangle(real.rotors[0].inlet, 1, 0, span),
        valued_triangle(real.rotors[0].outlet, 2, lower, span),
    ]
    primed = [_primed(mark) for mark in flatten(marks)]
    return fitted(primed).draw(
        alt="The real inlet and outlet triangles lie inside the ideal ones: c₁ and w₂ are shorter."
    )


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
    s1, s2 = one.s - A.s, two.s - A.s
    h1s, h2s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, 0), enthalpy_at(two, A, s1)
    return [
        named_isobar(A, A, "A", (-12, 10), total=True),
        named_isobar(one, A, "1", (-12, s1 + 8)),
        named_isobar(two, A, "2", (-12, s2 + 6)),
        named_isobar(B, A, "B′", (-3, s2 + 6), total=True),
        [level(A.h, -21, 43), level(B.h, s2, 43), level(h2s, -21, 0)],
        Line([0, 0], [A.h, h2s], colour=GREY, width=1.2),
        Line([s1, s1], [one.h, h2_from_one], colour=GREY, width=1.2),
        Line([s2, s2], [two.h, B.h], colour=RED),
        Line([0, s1, s2], [A.h, one.h, two.h]),
        measured(-19, A.h, h2s, energy_text("Δh*", A.h - h2s, values), INK, "w"),
        measured(42, A.h, B.h, energy_text("L′", A.h - B.h, values), GREEN),
        Point(0, A.h, "A", "nw", hollow=True),
        Point(s2, B.h, "B′", "n" if s2 - s1 > 5 else "e", hollow=True),
        # Grey points give up their names when they come too close to another.
        Point(0, h1s, "1" if s1 > 1 else "", "nw", colour=GREY, size=4.5),
        Point(0, h2s, "2" if s2 > 1 else "", "s", colour=GREY, size=4.5),
        Point(s1, h2_from_one, "2′" if min(s1, s2 - s1) > 3 else "", "s", colour=GREY, size=4.5),
        Point(s1, one.h, "1′", "ne"),
        Point(s2, two.h, "2″", "se"),
    ]


def real_losses(states: States[GasState]) -> list[Marks]:
    """The three losses of a ``real_expansion``, measured; they need a tall panel."""
    A, one, two, B = (states[label] for label in "A12B")
    s1, s2 = one.s - A.s, two.s - A.s
    h1s, h2_from_one = enthalpy_at(one, A, 0), enthalpy_at(two, A, s1)
    return [
        [level(h1s, 0, 23), level(one.h, s1, 23), measured(22, one.h, h1s, "δh_{stat}", PURPLE)],
        [level(h2_from_one, s1, 31), level(two.h, s2, 43)],
        measured(30, two.h, h2_from_one, "δh_{rot}", ORANGE),
        measured(42, B.h, two.h, "c_{2}″²/2", RED, "w"),
    ]
