"""The T–s chart of a perfect gas, and the marks that show a gas-turbine cycle on it."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from turbobook import brayton
from turbobook._language import decimal, tr
from turbobook._results.tables import format_number
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Mark
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.style import BLUE, GREY, ORANGE
from turbobook.display._states import refuse_sweep, state_point
from turbobook.gas import AIR, Gas, GasState, RealAir
from turbobook.units import bar

_POINTS = 14  # on one process; enough for a smooth curve, and few for an explorer's data


def ts_chart(
    *,
    T: tuple[float, float] = (200, 1700),
    s: tuple[float, float] = (-0.2, 1.8),
    isobars: Sequence[float] = (),
    gas: Gas | RealAir = AIR,
    **options: Any,
) -> Panel:
    """The T–s chart, whose entropy is zero at 0 °C and 1 bar.

    Args:
        T: the range of temperature [K]
        s: the range of entropy [kJ/(kg·K)]
        isobars: pressures to draw and label [Pa]
        gas: the gas of those isobars
        options: passed to ``Panel``
    """
    fine: dict[str, Any] = {"colour": GREY, "width": 0.7, "text_size": 8.0, "text_at": 0.95}
    paths = {p: gas.state(p=p, T=np.geomspace(*T, 60)) for p in isobars}
    marks = [
        Line(path.s, path.T, text=decimal(f"{p / bar:g} bar"), **fine) for p, path in paths.items()
    ]
    s_axis = Axis(tr("s, zero at 0 °C and 1 bar"), *s, "kJ/(kg·K)")
    return Panel(s_axis, Axis("T", *T, "K"), marks, **options)


def process(*states: GasState, **style: Any) -> Line:
    """The curve through the states; ``style`` goes to ``Line``.

    Along an isobar, an isentrope or any other polytropic of a perfect gas, ln T is linear in s.
    For real air that is nearly true: the states are exact, and the curve between them is not.
    """
    steps = np.linspace(0, len(states) - 1, (len(states) - 1) * _POINTS + 1)
    corners = np.array([(state.s, np.log(state.T)) for state in states])
    s, log_T = (np.interp(steps, range(len(states)), column) for column in corners.T)
    return Line(s, np.exp(log_T), **style)


def direction(start: GasState, end: GasState, colour: str = BLUE) -> Arrow:
    """An arrowhead halfway along a process."""
    curve, middle = process(start, end), _POINTS // 2
    tail, tip = ((curve.x[i], curve.y[i]) for i in (middle - 1, middle + 2))
    return Arrow(tail, tip, colour=colour, width=2.2)


def isobar_name(start: GasState, end: GasState, name: str, at: str, along: float = 0.75) -> Label:
    """The name of an isobar, such as p₂, beside it at the fraction ``along`` of its length."""
    curve, i = process(start, end), round(along * _POINTS)
    return Label(curve.x[i], curve.y[i], name, at, colour=GREY, size=9)


def enclosed(*states: GasState, **style: Any) -> Area:
    """The area inside the loop through the states; ``style`` goes to ``Area``."""
    loop = process(*states, states[0])
    return Area(loop.x, loop.y, **style)


def heat(start: GasState, end: GasState, **style: Any) -> Area:
    """The area under an isobar, down to 0 K, which is the heat exchanged along it."""
    top = process(start, end)
    return Area([start.s, *top.x, end.s], [0, *top.y, 0], **style)


def cycle_marks(
    cycle: brayton.Cycle,
    *,
    numbered: bool = True,
    temperatures: bool = False,
    isobars: bool = False,
    colour: str = BLUE,
    **style: Any,
) -> list[Mark]:
    """One cycle (not a sweep) on the T–s chart, with the regenerator's two sides highlighted.

    With ``numbered``, each process has an arrow and the states carry the labels of the cycle's
    table, and with ``temperatures`` also T₁, T₃ and the temperature after each machine. ``isobars``
    names those of heat addition and rejection. ``style`` goes to ``Line``.
    """
    refuse_sweep(cycle)
    states = cycle.states
    legs = list(pairwise([*states.labels, "1"]))
    marks: list[Mark] = [
        process(states[a], states[b], colour=ORANGE, width=6) for a, b in legs if b.endswith("r")
    ]
    # A mark for each process: an explorer then stores once those that its sliders leave alone.
    marks += [process(states[a], states[b], colour=colour, **style) for a, b in legs]
    if numbered:
        marks += [direction(states[a], states[b], colour) for a, b in legs]
        for a, b in legs:
            valued = temperatures and not a.endswith(("r", "1'", "3'"))
            value = f"\n{format_number(states[a].T, 'K', 0)} K" if valued else ""
            marks.append(state_point(states[a], a + value, _side(a, following=b)))
    if isobars:
        heated = states[states.labels[states.labels.index("3") - 1]]
        marks.append(isobar_name(heated, states["3"], "p₂", "nw", along=0.7))
        marks.append(isobar_name(states["1"], states[states.labels[-1]], "p₁", "se", along=0.3))
    return marks


def _side(label: str, following: str) -> str:
    """Where a label stands clear of the cycle's lines."""
    if label.startswith("2") and following.startswith("1"):  # before an intercooler
        return "e"
    if label.startswith("4") and following.startswith("3"):  # before a reheat
        return "sw"
    return {"1": "sw", "2": "nw", "3": "nw", "4": "se"}[label[0]]
