"""Friction, recovery and counter-recovery, as areas."""

from itertools import pairwise
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import polytropic
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    INK,
    RED,
    Arrow,
    Axis,
    Guide,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    state_point,
)
from turbobook.display.gas_diagram import enclosed, heat, isobar_name, process
from turbobook.figures.compression._parts import GAP, IDEAL, THIN, WORK, machine_states
from turbobook.figures.compression.common import (
    lettered_chart,
    machine,
    pv_chart,
    pv_enclosed,
    pv_process,
    pv_work,
)
from turbobook.gas import AIR, GasState
from turbobook.units import kJ

_FRICTION: dict[str, Any] = {"colour": RED, "opacity": 0.35, "legend": tr("friction")}


def turbine_areas(beta: float, T_in: float, eta_p: float) -> Marks:
    """The real work, and the friction cut into the part that is recovered and the part lost."""
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine=True)
    return [
        _under_inlet_isobar(inlet, real, "1″", tr("real work")),
        enclosed(inlet, ideal, real, legend=tr("friction recovered"), **GAP),
        heat(ideal, real, **{**_FRICTION, "legend": tr("friction lost")}),
        machine(beta, T_in, eta_p, turbine=True, at="sw"),
    ]


def compressor_areas(beta: float, T_in: float, eta_p: float) -> Marks:
    """The real work as isentropic work plus counter-recovery plus friction."""
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine=False)
    foot = AIR.state(p=ideal.p, T=inlet.T)
    return [
        heat(foot, ideal, legend=tr("ideal work"), **WORK),
        enclosed(inlet, ideal, real, legend=tr("counter-recovery"), **GAP),
        heat(inlet, real, **_FRICTION),
        process(foot, ideal, **THIN),
        Line([foot.s, inlet.s], foot.T, dash=":", **THIN),
        machine(beta, T_in, eta_p, turbine=False),
        state_point(foot, "1′", "nw"),
    ]


def recovery(beta: float, T_in: float, eta_p: float) -> tuple[Picture, Picture]:
    """A turbine's polytropic work, cut up in both ways."""
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine=True)
    A, C = (AIR.state(p=inlet.p, T=state.T) for state in (ideal, real))
    feet = {"A": A, "C": C, "B": inlet, "D": real}
    chart = lettered_chart(feet, T_in, marked=[inlet, ideal, real])
    lines = [
        machine(beta, T_in, eta_p, turbine=True, at="sw"),
        isobar_name(C, inlet, "p₁", "nw", 0.5),
    ]
    return (
        chart.draw(
            _under_inlet_isobar(inlet, real, "1″", tr("real work")),
            heat(inlet, real, **_FRICTION),
            _strip(ideal, real),
            process(A, C, **THIN),
            Line([A.s, ideal.s], A.T, dash=":", **THIN),
            state_point(A, "1′", "nw"),
            lines,
            alt=tr(
                "A turbine's real work is the area under the inlet isobar from 1″ to 1, and its "
                "friction the area under the expansion line."
            ),
        ),
        chart.draw(
            _under_inlet_isobar(inlet, ideal, "1′", tr("ideal work")),
            enclosed(inlet, ideal, real, legend=tr("recovery"), **GAP),
            _strip(A, C),
            state_point(C, "1″", "n"),
            lines,
            alt=tr(
                "Its isentropic work is the area under the inlet isobar from 1′ to 1, and the "
                "recovery is the triangle 1, 2, 2′."
            ),
        ),
    )


def counter_recovery(beta: float, T_in: float, eta_p: float) -> tuple[Picture, Picture]:
    """A compressor's work on the T–s plane, and its polytropic part on the p–v plane."""
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine=False)
    feet = {"A": AIR.state(p=ideal.p, T=T_in), "B": inlet, "D": real}
    names = (inlet, "1", "ne"), (ideal, "2", "nw"), (real, "2′", "ne")
    return (
        lettered_chart(feet, float(real.T), marked=[inlet, ideal, real]).draw(
            compressor_areas(beta, T_in, eta_p),
            isobar_name(feet["A"], ideal, "p₂", "nw", 0.5),
            alt=tr(
                "A compressor's real work on the T–s plane, made of the isentropic work, the "
                "triangle of counter-recovery and the friction."
            ),
        ),
        pv_chart(beta, T_in=T_in).draw(
            pv_work(inlet, ideal, legend=tr("ideal work"), **WORK),
            pv_enclosed(inlet, ideal, real, legend=tr("counter-recovery"), **GAP),
            pv_process(inlet, ideal, **IDEAL),
            pv_process(inlet, real, colour=RED, width=1.3),
            [Point(state.v, state.p, name, at, size=4.5) for state, name, at in names],
            alt=tr(
                "On the p–v plane the counter-recovery is the sliver between the isentrope and "
                "the real line, which has the larger volume at every pressure."
            ),
        ),
    )


def stage_drops(beta: float, T_in: float, eta_stage: float, stages: int) -> Picture:
    """A turbine's stages on the T–s plane, each with its own isentropic drop."""
    stages = check.count("stages", stages)
    ratio = beta ** (1 / stages)
    eta_p = polytropic.turbine_polytropic(ratio, eta_stage)
    inlet, ideal, real = machine_states(beta, T_in, float(eta_p), turbine=True)
    s = np.array([inlet.s - 45, real.s + 30])
    marks: list[Marks] = [
        Guide(s, T_in * np.exp((s - inlet.s) / AIR.cp), text="p₁", text_at=0.5, **THIN),
        process(inlet, ideal, **IDEAL),
    ]
    levels = np.geomspace(T_in, float(ideal.T), stages + 1)  # where the isobars cut the isentrope
    for top, bottom in pairwise(levels[1:]):
        size = f"{AIR.cp * (top - bottom) / kJ:.0f}"
        marks += [Point(inlet.s, top, size=3), Label(float(inlet.s), (top + bottom) / 2, size, "w")]
    start = inlet
    for _ in range(stages):
        stage = polytropic.expansion(ratio, start.T, eta_p)
        end = AIR.state(p=start.p / ratio, T=stage.T_out)
        drop = Arrow((start.s, start.T), (start.s, stage.T_isentropic), colour=BLUE)
        middle, size = (start.T + stage.T_isentropic) / 2, f"{stage.w_isentropic / kJ:.0f}"
        marks += [
            Guide(s, end.T * np.exp((s - end.s) / AIR.cp), **THIN),
            drop,
            Label(float(start.s), float(middle), size, "w", colour=BLUE),
            state_point(end),
        ]
        start = end
    whole = f"{(inlet.h - ideal.h) / kJ:.0f}"
    marks += [
        [Line([s[0], state.s], state.T, dash=":", **THIN) for state in (inlet, ideal)],
        Arrow((s[0], inlet.T), (s[0], ideal.T), whole, "w", both=True),
        process(inlet, real, colour=RED),
        state_point(inlet, "1", "n"),
        state_point(ideal, "2", "s"),
        state_point(real, "2′", "se"),
    ]
    s_axis = Axis("s", s[0] / kJ - 0.03, s[1] / kJ, "kJ/(kg·K)")
    T_axis = Axis("T", 0.85 * float(ideal.T), 1.07 * T_in, "K")
    panel = Panel(s_axis, T_axis, title=tr("Isentropic drops, in kJ/kg"), grid=False)
    alt = tr(
        "An expansion in {stages} stages. Each starts warmer than on the isentrope, so "
        "the stage drops add up to more than the overall drop."
    )
    return panel.draw(marks, alt=alt.format(stages=stages))


def _strip(start: GasState, end: GasState) -> Marks:
    """The outline of the work that a turbine loses, under either isobar."""
    if np.isclose(start.s, end.s):
        return None
    x, y = float(start.s + end.s) / 2, float(start.T) / 2
    return [
        heat(start, end, opacity=0, edge=INK),
        Label(x, y, tr("lost"), angle_deg=90, halo=False),
    ]


def _under_inlet_isobar(inlet: GasState, end: GasState, name: str, legend: str) -> Marks:
    """A turbine's drop from ``inlet`` to ``end`` as an area, whose corner is called ``name``."""
    corner = AIR.state(p=inlet.p, T=end.T)
    return [
        heat(corner, inlet, legend=legend, **WORK),
        process(corner, inlet, **THIN),
        Line([corner.s, end.s], end.T, dash=":", **THIN),
        state_point(corner, name, "nw"),
    ]
