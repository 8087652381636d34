"""An intercooled compressor, and the work that it saves.

The lowest pressure is always 1 bar, and ``stages=math.inf`` draws the isotherm.
"""

import math
from itertools import pairwise

import numpy as np

from turbobook._language import tr
from turbobook.display import GREEN, RED, SKY, Area, Line, Marks, Picture, Point, state_point
from turbobook.display import schematic as draw
from turbobook.display.gas_diagram import direction, enclosed, isobar_name, process
from turbobook.figures.compression._parts import GAP, IDEAL, THIN, WORK, stage_ends, stage_works
from turbobook.figures.compression.common import (
    lettered_chart,
    pv_chart,
    pv_enclosed,
    pv_process,
    pv_work,
)
from turbobook.gas import AIR


def compression_areas(beta: float, T_in: float, stages: float) -> tuple[Marks, Marks]:
    """The work of an ideal compression and what it saves, on the p–v and on the T–s plane."""
    path = stage_ends(beta, T_in, stages)
    inlet, adiabatic = stage_ends(beta, T_in, 1)
    cooled = AIR.state(p=adiabatic.p, T=T_in)
    teeth = process(*path, cooled)
    return (
        [
            pv_work(*path, legend=tr("work"), **WORK),
            pv_enclosed(*path, adiabatic, legend=tr("saved"), **GAP),
            pv_process(inlet, adiabatic, **IDEAL),
            pv_process(inlet, cooled, dash=":", **THIN),
            pv_process(*path, width=1.5),
        ],
        [
            Area([inlet.s, *teeth.x, cooled.s], [0, *teeth.y, 0], legend=tr("work"), **WORK),
            enclosed(*path, adiabatic, legend=tr("saved"), **GAP),
            process(cooled, adiabatic, **THIN),
            process(inlet, adiabatic, **IDEAL),
            Line([cooled.s, inlet.s], T_in, dash=":", **THIN),
            process(*path, width=1.5),
        ],
    )


def compression(beta: float, T_in: float, stages: float) -> tuple[Picture, Picture]:
    """Those two planes with their states named, for two stages or for the isotherm."""
    path, adiabatic = stage_ends(beta, T_in, stages), stage_ends(beta, T_in, 1)[1]
    feet = {"A": AIR.state(p=adiabatic.p, T=T_in), "B": path[1]}
    if stages == math.inf:
        feet["B"] = path[0]
        names = [(path[0], "1", "ne", "e"), (path[1], "2′", "n", "nw")]
    else:
        feet["B"], feet["C"] = path[2], path[0]
        sides = [("1", "ne", "e"), ("2′", "ne", "e"), ("1′", "sw", "sw"), ("2″", "n", "nw")]
        names = [(state, *side) for state, side in zip(path, sides, strict=True)]
    names.append((adiabatic, "2", "ne", "e"))
    pv, ts = compression_areas(beta, T_in, stages)
    isobars = [
        isobar_name(feet["A"], adiabatic, "p₃" if stages == 2 else "p₂", "nw", 0.3),
        isobar_name(path[2], path[1], "p₂", "se", 0.8) if stages == 2 else None,
    ]
    return (
        pv_chart(beta, T_in=T_in).draw(
            pv,
            [Point(state.v, state.p, name, at, size=4.5) for state, name, at, _ in names],
            alt=tr(
                "On the p–v plane, the cooled compression lies to the left of the adiabatic one, "
                "and the strip between them is the work saved."
            ),
        ),
        lettered_chart(feet, float(adiabatic.T), marked=[*path, adiabatic]).draw(
            ts,
            isobars,
            [direction(*leg) for leg in pairwise(path)],
            stage_works(feet["C"], feet["B"], feet["A"]) if stages == 2 else None,
            [state_point(state, name, at) for state, name, _, at in names],
            alt=tr(
                "On the T–s plane, the work of the cooled compression is the area under its "
                "cooling, and the saving is the area above that, up to the delivery isobar."
            ),
        ),
    )


def split(beta: float, T_in: float, beta1: float, T_cooled: float) -> Marks:
    """Two unequal ideal stages on the T–s plane, with the work that their cooler saves."""
    inlet, adiabatic = stage_ends(beta, T_in, 1)
    hot = stage_ends(beta1, T_in, 1)[1]
    cooled = AIR.state(p=hot.p, T=T_cooled)
    path = inlet, hot, cooled, AIR.state(p=adiabatic.p, T=T_cooled * adiabatic.T / hot.T)
    return [
        enclosed(*path, adiabatic, legend=tr("saved"), **GAP),
        process(inlet, adiabatic, **IDEAL),
        process(*path, width=1.5),
    ]


def intercooled_compressor() -> Picture:
    """Two compressors on one shaft, with a water-cooled intercooler between them."""
    marks: list[Marks] = [
        draw.shaft(1.0, 7.6, 0),
        draw.pipe((-0.3, 1.6), (1.0, 1.6), (1.0, 0.7)),
        draw.pipe((2.4, 0.35), (2.4, 1.6), (2.85, 1.6), colour=RED),
        draw.pipe((4.5, 1.6), (5.0, 1.6), (5.0, 0.7)),
        draw.pipe((6.4, 0.35), (6.4, 1.6), (7.9, 1.6), colour=RED),
        draw.compressor(1.0, 2.4, 0, "β₁"),
        draw.compressor(5.0, 6.4, 0, "β₂"),
        draw.box(3.7, 1.6, "", 1.7, colour=SKY),
        draw.pipe((4.25, 2.7), (4.25, 2.0), colour=GREEN),
        Line([4.25, 4.25, np.nan, 3.15, 3.15], [2.0, 1.6, 0, 1.6, 2.0], colour=GREEN, width=1.5),
        draw.coil(3.7, 1.6, 1.1, GREEN),
        draw.pipe((3.15, 2.0), (3.15, 2.7), colour=GREEN),
        draw.note(4.3, 2.45, tr("Cooling water"), "e"),
        draw.note(3.1, 2.45, tr("Heat removed, q"), "w"),
        draw.disc(7.55, 0, tr("Motor"), 0.6),
        draw.badge(0.3, 1.6, "1"),
        draw.badge(2.4, 0.85, "2′"),
        draw.badge(5.0, 1.6, "1′"),
        draw.badge(7.0, 1.6, "2″"),
    ]
    alt = tr("Two compressors in series on one shaft, with an intercooler between them.")
    return draw.sheet((-0.5, 8.3), (-0.8, 2.8), width=4.3).draw(marks, alt=alt)
