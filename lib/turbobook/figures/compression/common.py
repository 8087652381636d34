"""Adiabatic machines on air, on the T–s and p–v planes, with their works drawn as areas."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from turbobook.display import RED, Area, Axis, Line, Marks, Panel, state_point
from turbobook.display.gas_diagram import direction, process
from turbobook.figures.compression._parts import IDEAL, THIN, machine_states, temperature_ticks
from turbobook.gas import AIR, GasState
from turbobook.units import bar


def pv_process(*states: GasState, **style: Any) -> Line:
    """The polytropics through the states on the p–v plane; ``style`` goes to ``Line``."""
    steps = np.linspace(0, len(states) - 1, 30 * (len(states) - 1) + 1)
    corners = np.log(np.array([(state.v, state.p) for state in states]))
    v, p = (np.exp(np.interp(steps, range(len(states)), column)) for column in corners.T)
    return Line(v, p, **style)


def pv_work(*states: GasState, **style: Any) -> Area:
    """The area between the p axis and the path through the states, which is ∫ v dp."""
    path = pv_process(*states)
    return Area([0, *path.x, 0], [states[0].p, *path.y, states[-1].p], **style)


def pv_enclosed(*states: GasState, **style: Any) -> Area:
    """The area inside the loop through the states, on the p–v plane."""
    loop = pv_process(*states, states[0])
    return Area(loop.x, loop.y, **style)


def pv_chart(beta: float, *, T_in: float = 300) -> Panel:
    """The p–v plane for a compression from 1 bar and ``T_in`` [K] through ``beta``."""
    v = round(1.16 * float(AIR.state(p=bar, T=T_in).v), 1)
    return Panel(Axis("v", 0, v, "m³/kg"), Axis("p", 0, 1.12 * beta, "bar"), grid=False)


def lettered_chart(
    feet: Mapping[str, GasState], T_max: float, *, marked: Iterable[GasState] = (), **options: Any
) -> Panel:
    """A T–s plane from 0 K to a little above ``T_max``, with a letter under each of ``feet``.

    The temperatures of the ``marked`` states replace the round numbers of the T axis.
    """
    places = {letter: float(state.s) for letter, state in feet.items()}
    margin = 0.13 * (max(places.values()) - min(places.values()))
    ticks: dict[float, str] = {}
    for letter, place in places.items():  # two letters that would overlap share a tick
        shared = next((tick for tick in ticks if abs(tick - place) < 0.25 * margin), place)
        ticks[shared] = f"{ticks.get(shared, '')} {letter}".strip()
    s = Axis("s", min(ticks) - margin, max(ticks) + margin, ticks=ticks)
    levels = temperature_ticks(marked)
    T = Axis("T", 0, 1.12 * T_max, "K", ticks=[0, *levels] if levels else None)
    return Panel(s, T, grid=False, **options)


def machine(beta: float, T_in: float, eta_p: float, *, turbine: bool, at: str = "nw") -> Marks:
    """The isentropic and the real process on the T–s plane, and the exit isobar between them.

    The name of the isentropic exit stands in the compass direction ``at``.
    """
    inlet, ideal, real = machine_states(beta, T_in, eta_p, turbine)
    return [
        process(ideal, real, **THIN),
        process(inlet, ideal, **IDEAL),
        process(inlet, real, colour=RED),
        direction(inlet, real, RED),
        state_point(inlet, "1", "nw" if turbine else "sw"),
        state_point(ideal, "2", at),
        state_point(real, "2′", "se"),
    ]
