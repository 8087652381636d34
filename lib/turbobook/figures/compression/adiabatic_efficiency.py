"""The real adiabatic process beside the isentropic one and the other polytropics."""

from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    RED,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    state_point,
)
from turbobook.display.gas_diagram import process
from turbobook.figures.compression._parts import IDEAL, THIN, machine_states, temperature_ticks
from turbobook.figures.compression.common import machine
from turbobook.gas import AIR
from turbobook.units import bar, kJ


def drops(beta: float, T_in: float, eta_p: float, *, turbine: bool) -> Picture:
    """The ideal and the real change of temperature, measured between two isobars."""
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine)
    left, right = inlet.s - 130, real.s + 130
    s = np.linspace(left - 130, right + 130, 30)
    inlet_at, exit_at = (0.85, 0.06) if turbine else (0.06, 0.9)
    isobars = [
        Line(s, state.T * np.exp((s - state.s) / AIR.cp), text=name, text_at=at, **THIN)
        for state, name, at in ((inlet, "p₁", inlet_at), (ideal, "p₂", exit_at))
    ]
    marks: list[Marks] = []
    for end, x, name, side in ((ideal, left, tr("ideal"), "w"), (real, right, tr("real"), "e")):
        marks += [Line([x, state.s], state.T, dash=":", **THIN) for state in (inlet, end)]
        marks.append(Arrow((x, inlet.T), (x, end.T), name, side, both=True))
    bottom, top = 0.7 * min(T_in, float(ideal.T)), 1.15 * max(T_in, float(real.T))
    panel = Panel(
        Axis("s", s[0] / kJ - 0.03, s[-1] / kJ, "kJ/(kg·K)"),
        Axis("T", bottom, top, "K", ticks=temperature_ticks([inlet, ideal, real])),
        isobars,
        title=tr("Expansion") if turbine else tr("Compression"),
        grid=False,
    )
    if turbine:
        alt = tr(
            "Expansion on the T–s plane. The real exit lies above the isentropic one on the same "
            "isobar, so the real change of temperature is smaller."
        )
    else:
        alt = tr(
            "Compression on the T–s plane. The real exit lies above the isentropic one on the "
            "same isobar, so the real change of temperature is larger."
        )
    lines = machine(beta, T_in, eta_p, turbine=turbine, at="s" if turbine else "nw")
    return panel.draw(marks, lines, alt=alt)


def indices(m_compressor: float, m_turbine: float) -> Picture:
    """The polytropics that leave one state, on the T–s plane, with the real adiabatic ones."""
    start = AIR.state(p=4 * bar, T=600)

    def ray(m: float, ratios: tuple[float, float], text: str, **style: Any) -> Line:
        ends = (AIR.state(p=start.p * r, T=start.T * r ** ((m - 1) / m)) for r in ratios)
        return process(*ends, text=text, **style)

    ends = [AIR.state(p=start.p, T=T) for T in (440, 820)]
    marks: list[Marks] = [
        process(*ends, text=tr("m = 0, isobar"), text_at=0.84, **THIN),
        ray(1, (3, 1 / 3), tr("m = 1, isotherm"), text_at=0.82, **THIN),
        ray(float(AIR.k), (3.3, 1 / 4), "", **IDEAL),
        Label(float(start.s), 780, "m = k", "w"),
        ray(m_compressor, (1, 2.6), "", colour=RED, legend=tr("compressor, m > k")),
        ray(m_turbine, (1, 1 / 5), "", colour=BLUE, dash="-.", legend=tr("turbine, 1 < m < k")),
        state_point(start, "1", "nw"),
    ]
    s = Axis("s", float(start.s) / kJ - 0.35, float(start.s) / kJ + 0.35, "kJ/(kg·K)")
    alt = tr(
        "Polytropics through one state on the T–s plane. A real compression and a real expansion "
        "both lean to the right of the vertical isentrope."
    )
    return Panel(s, Axis("T", 380, 880, "K"), grid=False).draw(marks, alt=alt)
