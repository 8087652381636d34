"""The styles and the states that the compression figures share."""

import math
from collections.abc import Iterable
from typing import Any

from turbobook import intercooling, polytropic
from turbobook._language import tr
from turbobook.display import BLUE, GREEN, GREY, INK, Label, Line, Marks
from turbobook.gas import AIR, GasState
from turbobook.units import bar

# The inlets stay put on the chart while an explorer changes the pressure ratio.
_P_COMPRESSOR, _P_TURBINE = 1 * bar, 20 * bar
THIN: dict[str, Any] = {"colour": GREY, "width": 1.0}
IDEAL: dict[str, Any] = {"colour": INK, "dash": "--", "width": 1.3}
WORK: dict[str, Any] = {"colour": BLUE, "opacity": 0.2}
GAP: dict[str, Any] = {"colour": GREEN, "opacity": 0.65}


def machine_states(beta: float, T_in: float, eta_p: float, turbine: bool) -> tuple[GasState, ...]:
    """The states 1, 2 and 2′."""
    if turbine:
        result, p_in, p_out = polytropic.expansion(beta, T_in, eta_p), _P_TURBINE, _P_TURBINE / beta
    else:
        result = polytropic.compression(beta, T_in, eta_p)
        p_in, p_out = _P_COMPRESSOR, _P_COMPRESSOR * beta
    ends = ((p_in, T_in), (p_out, result.T_isentropic), (p_out, result.T_out))
    return tuple(AIR.state(p=p, T=T) for p, T in ends)


def temperature_ticks(states: Iterable[GasState]) -> list[int]:
    """Their temperatures, less any that would be written over the one before."""
    levels = sorted(round(float(state.T)) for state in states)
    ticks = levels[:1]
    for level in levels:
        if level - ticks[-1] > 0.035 * levels[-1]:
            ticks.append(level)
    return ticks


def stage_works(first: GasState, middle: GasState, last: GasState) -> Marks:
    """The line that parts the areas of two stages, and their names."""
    marks: list[Marks] = [Line(middle.s, [0, middle.T], **THIN)]
    for end, name in (first, tr("work of\nstage I")), (last, tr("work of\nstage II")):
        s, T = float(end.s + middle.s) / 2, 0.3 * float(middle.T)
        marks.append(Label(s, T, name, halo=False))
    return marks


def stage_ends(
    beta: float, T_in: float, stages: float, eta_p: float = 1, *, turbine: bool = False
) -> list[GasState]:
    """The inlet and the exit of each stage; the isotherm counts as one stage."""
    machine = intercooling.expansion if turbine else intercooling.compression
    train = machine(beta, T_in, stages, eta_p)
    n = 1 if stages == math.inf else int(stages)
    pressures = [bar * beta ** ((n - i if turbine else i) / n) for i in range(n + 1)]
    ends = ((0, T_in), (1, train.T_out))
    return [AIR.state(p=pressures[i + step], T=T) for i in range(n) for step, T in ends]
