"""Curves of a gas turbine's work and efficiency, and the marks that several lessons argue on."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from turbobook import brayton
from turbobook._checks import Array
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    RED,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Point,
    format_number,
    gas_diagram,
    state_point,
)

_POINTS = 161
_SHORT = 1.001  # how far a curve stays from a pressure ratio that has no answer
_KEPT = 512  # sweeps; an explorer asks for each of them at every stop of its first slider


class Sweep(NamedTuple):
    """The cycles along the abscissa ``x``. Each method passes its ``style`` to ``Line``."""

    x: Array
    cycles: brayton.Cycle

    def work(self, **style: Any) -> Line:
        """The net work against ``x``."""
        return Line(self.x, self.cycles.w_net, **style)

    def efficiency(self, **style: Any) -> Line:
        """The efficiency against ``x``."""
        return Line(self.x, self.cycles.efficiency, **style)

    def loop(self, **style: Any) -> Line:
        """The efficiency against the net work."""
        return Line(self.cycles.w_net, self.cycles.efficiency, **style)


@lru_cache(maxsize=_KEPT)
def over_beta(**plant: Any) -> Sweep:
    """A cycle with one compressor and one turbine, at every pressure ratio that has an answer.

    That is from the ratio that covers the pressure losses to the one where no heat can be added.
    ``plant`` holds single numbers for ``brayton.cycle``, with polytropic efficiencies.
    """
    kept = np.prod([1 - value for name, value in plant.items() if name.startswith("loss_")])
    compressor = {name: plant[name] for name in ("T1", "T3", "gas", "eta_pc") if name in plant}
    beta = np.geomspace(_SHORT / kept, brayton.beta_zero_heat(**compressor) / _SHORT, _POINTS)
    return Sweep(beta, brayton.cycle(beta=beta, **plant))


@lru_cache(maxsize=_KEPT)
def over_split(machines: str, /, *, beta: float, **plant: Any) -> Sweep:
    """A cycle with no pressure losses, against the share ln β₁ / ln β of its first machine.

    ``machines`` is ``"intercooling"`` or ``"reheats"``, and ``plant`` goes to ``brayton.cycle``.
    """
    share = np.linspace(0, 1, _POINTS)
    plant[machines] = (beta**share,)
    return Sweep(share, brayton.cycle(beta=beta, **plant))


def beta_axis(high: float, *, log: bool = True) -> Axis:
    """The pressure ratio, from 1 to ``high``."""
    return Axis(tr("Pressure ratio β"), 1, high, log=log)


def work_panel(x: Axis, high: float, low: float = 0, **options: Any) -> Panel:
    """The net work, from ``low`` to ``high`` kJ/kg, against ``x``."""
    return Panel(x, Axis(tr("Net work L"), low, high, "kJ/kg"), **options)


def efficiency_panel(x: Axis, high: float, low: float = 0, **options: Any) -> Panel:
    """The efficiency, from ``low`` to ``high``, against ``x``."""
    return Panel(x, Axis(tr("Efficiency η"), low, high), **options)


def fitted_chart(*cycles: brayton.Cycle, **options: Any) -> Panel:
    """A T–s chart that holds the cycles and their labels; ``options`` go to ``Panel``."""
    s, T = np.transpose([(each.s / 1000, each.T) for cycle in cycles for each in cycle.states])
    margin = 0.27 * np.ptp(s)
    options.setdefault("size", (4.2, 4.0))
    return gas_diagram.ts_chart(
        T=(0, 1.17 * T.max()), s=(s.min() - margin, s.max() + margin), **options
    )


def mean_temperature_marks(cycle: brayton.Cycle) -> Marks:
    """The two mean temperatures on the T–s chart, each across the heat that it stands for."""
    states = cycle.states
    warm = states["2r" if "2r" in states.labels else "2"]
    cool = states["4r" if "4r" in states.labels else "4"]
    marks: list[Marks] = []
    for a, b, end, at, T, colour, name, corner in [
        (warm, states["3"], warm, "n", cycle.T_mean_in, RED, "T_{m1}", "2"),
        (states["1"], cool, cool, "s", cycle.T_mean_out, GREEN, "T_{m2}", "4"),
    ]:
        # The text stands further from its line if the label of the state ``corner`` is in the way.
        gap = max(4, 28 - 192 * abs(float(T - states[corner].T)) / float(states["3"].T))
        text = f"{name} = {format_number(T, 'K', 0)} K"
        line = Line([a.s, b.s], T, colour=colour, dash="--", width=1.4)
        marks.append([line, Label(float(end.s), float(T), text, at, size=9, gap=gap)])
    return marks


def two_cycle_marks(
    simple: brayton.Cycle,
    split: brayton.Cycle,
    *,
    numbered: bool = True,
    temperatures: bool = False,
) -> Marks:
    """A cycle with one intercooler or one reheat, as the ``simple`` cycle I plus a cycle II."""
    old, new = simple.states, split.states
    if "1'" in new.labels:
        second, shared, end, at = [new["1'"], new["2''"], old["2"], new["2'"]], "2'", "2", "nw"
    else:
        second, shared, end, at = [new["4'"], new["3'"], new["4''"], old["4"]], "4'", "4", "se"
    fictitious = old[end], new[shared]  # cycle II runs against cycle I
    value = f"\n{format_number(old[end].T, 'K', 0)} K" if temperatures else ""
    return [
        gas_diagram.enclosed(*old, colour=BLUE, opacity=0.12, legend=tr("cycle I")),
        gas_diagram.enclosed(*second, colour=GREEN, opacity=0.4, legend=tr("cycle II")),
        gas_diagram.process(new[shared], old[end], colour=GREY, dash="--", width=1.3),
        gas_diagram.cycle_marks(
            split, numbered=numbered, temperatures=temperatures, isobars=numbered
        ),
        gas_diagram.direction(*fictitious, GREY) if numbered else None,
        state_point(old[end], end + value, at, colour=GREY) if numbered else None,
    ]


def split_marks(sweep: Sweep, cycle: brayton.Cycle) -> Marks:
    """One split ``cycle`` on the work–efficiency curve of its ``over_split`` sweep."""
    curve = sweep.loop(legend=tr("any intermediate ratio"))
    return [
        curve,
        Point(curve.x[0], curve.y[0], hollow=True, legend=tr("simple cycle")),
        Point(cycle.w_net, cycle.efficiency, colour=RED),
    ]
