"""Reheated expansion and the Ericsson cycle.

The lowest pressure is always 1 bar, and ``stages=math.inf`` draws the isotherm.
"""

import math
from itertools import pairwise

from turbobook._language import tr
from turbobook.display import BLUE, GREY, INK, ORANGE, RED, Arrow, Line, Marks, Picture, state_point
from turbobook.display.gas_diagram import direction, enclosed, heat, isobar_name, process
from turbobook.figures.compression._parts import GAP, IDEAL, THIN, WORK, stage_ends
from turbobook.figures.compression.common import lettered_chart
from turbobook.gas import AIR, GasState
from turbobook.units import bar


def expansion_areas(beta: float, T_in: float, stages: float) -> Marks:
    """The work of one ideal turbine on the T–s plane, and what reheating adds to it."""
    path = stage_ends(beta, T_in, stages, turbine=True)
    inlet, adiabatic = stage_ends(beta, T_in, 1, turbine=True)
    reheated = AIR.state(p=adiabatic.p, T=T_in)
    return [
        heat(adiabatic, reheated, legend=tr("adiabatic work"), **WORK),
        enclosed(*path, adiabatic, legend=tr("gained"), **GAP),
        process(adiabatic, reheated, **THIN),
        process(inlet, adiabatic, **IDEAL),
        Line([inlet.s, reheated.s], T_in, dash=":", **THIN),
        process(*path, colour=RED),
    ]


def expansion(beta: float, T_in: float, stages: float) -> Picture:
    """That plane with its states named, for two stages or for the isotherm."""
    path, adiabatic = (stage_ends(beta, T_in, n, turbine=True) for n in (stages, 1))
    feet = {"B": path[0], "D": AIR.state(p=1 * bar, T=T_in)}
    marks: list[Marks]
    if stages == math.inf:
        title, names = tr("Isothermal"), [("1", "nw"), ("2′", "ne")]
        exhaust = isobar_name(adiabatic[1], feet["D"], "p₂", "se", 0.7)
        marks = [expansion_areas(beta, T_in, stages), exhaust]
    else:
        title, names = tr("Two stages"), [("1", "nw"), ("2′", "w"), ("1′", "n"), ("2″", "se")]
        feet["E"] = path[2]
        marks = [
            heat(path[1], path[2], legend=tr("stage I"), **WORK),
            enclosed(*path[1:], adiabatic[1], legend=tr("gain, within stage I"), **GAP),
            heat(path[3], feet["D"], colour=ORANGE, legend=tr("stage II")),
            process(adiabatic[1], feet["D"], **THIN),
            process(*adiabatic, **IDEAL),
            Line([path[0].s, feet["D"].s], T_in, dash=":", **THIN),
            process(*path, colour=RED),
            isobar_name(path[1], path[2], "p₂", "nw", 0.3),
            isobar_name(path[3], feet["D"], "p₃", "se", 0.7),
        ]
    return lettered_chart(feet, T_in, marked=[*path, *adiabatic], title=title).draw(
        marks,
        [direction(*leg, RED) for leg in pairwise(path)],
        [state_point(state, *name) for state, name in zip(path, names, strict=True)],
        state_point(adiabatic[1], "2", "w"),
        alt=tr(
            "The work gained over one adiabatic turbine is the area between the "
            "expansion and the exhaust isobar."
        ),
    )


def cycle(
    beta: float, T_min: float, T_max: float, stages: float, regeneration: float, eta_p: float
) -> Marks:
    """The cycle of ``intercooling.ericsson`` on the T–s plane, with the regenerator highlighted."""
    cold = stage_ends(beta, T_min, stages, eta_p)
    hot = stage_ends(beta, T_max, stages, eta_p, turbine=True)
    rise = regeneration * (hot[-1].T - cold[-1].T)
    changes = (cold[-1], rise), (hot[-1], -rise)
    sides = [(a, AIR.state(p=a.p, T=a.T + dT)) for a, dT in changes if dT]
    return [
        [process(*side, colour=ORANGE, width=6, legend=tr("regenerator")) for side in sides],
        process(*cold, hot[0], width=1.5),
        process(*hot, cold[0], width=1.5),
    ]


def ericsson_areas(beta: float, T_min: float, T_max: float) -> Marks:
    """The ideal Ericsson cycle, with the equal heats of its two isobars."""
    one, two, three, four = _corners(beta, T_min, T_max)
    return [
        heat(two, three, colour=BLUE, legend=tr("taken in, 2 → 3")),
        heat(one, four, opacity=0, edge=RED, legend=tr("given up, 4 → 1")),
        process(one, two, three, four, one, colour=INK),
        [direction(*leg, INK) for leg in pairwise([one, two, three, four, one])],
        isobar_name(two, three, "p₂", "nw", 0.7),
        isobar_name(one, four, "p₁", "se", 0.85),
    ]


def ericsson(beta: float, T_min: float, T_max: float) -> Picture:
    """That cycle with its states named, and the regenerator's heat crossing it."""
    one, two, three, four = corners = _corners(beta, T_min, T_max)
    crossing = [
        Arrow((AIR.state(p=one.p, T=T).s, T), (AIR.state(p=two.p, T=T).s, T), colour=GREY)
        for T in (T_min + share * (T_max - T_min) for share in (0.2, 0.65, 0.85))
    ]
    sides = zip(corners, "1234", ("se", "nw", "nw", "ne"), strict=True)
    return lettered_chart({"A": two, "B": one, "C": three, "D": four}, T_max, marked=corners).draw(
        ericsson_areas(beta, T_min, T_max),
        crossing,
        [state_point(*side) for side in sides],
        alt=tr(
            "The Ericsson cycle: two isotherms joined by two isobars. The areas under the isobars "
            "are equal, and heat crosses from one to the other at every temperature."
        ),
    )


def _corners(beta: float, T_min: float, T_max: float) -> list[GasState]:
    return [*stage_ends(beta, T_min, math.inf), *stage_ends(beta, T_max, math.inf, turbine=True)]
