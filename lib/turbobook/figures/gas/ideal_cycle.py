"""The ideal gas-turbine cycle on the p–v plane."""

from itertools import pairwise

import numpy as np

from turbobook import brayton
from turbobook._language import tr
from turbobook.display import BLUE, ORANGE, Area, Arrow, Axis, Line, Panel, Picture, Point
from turbobook.gas import GasState


def pv_diagram(cycle: brayton.Cycle) -> Picture:
    """An ideal simple cycle on the p–v plane, with its compression and net works shaded."""
    one, two, three, four = cycle.states

    def path(a: GasState, b: GasState) -> np.ndarray:
        return np.geomspace(np.array([a.v, a.p]), np.array([b.v, b.p]), 40).T

    legs = list(pairwise([*cycle.states, one]))
    v, p = path(one, two)
    sides = zip(cycle.states, "1234", ("n", "n", "ne", "ne"), strict=True)
    net = np.hstack([(v, p), path(three, four)])
    v_axis = Axis("v", 0, 1.1 * float(four.v), "m³/kg")
    return Panel(v_axis, Axis("p", 0, 1.15e-5 * float(two.p), "bar"), size=(4.2, 3)).draw(
        Area([0, *v, 0], [one.p, *p, two.p], legend=tr("compressor, L_{c}")),
        Area(*net, colour=ORANGE, opacity=0.3, legend=tr("net, L")),
        [Line(*path(a, b)) for a, b in legs],
        [Arrow(*path(a, b).T[[18, 22]], colour=BLUE, width=2.2) for a, b in legs],
        [Point(state.v, state.p, label, at, size=4.5) for state, label, at in sides],
        alt=tr(
            "The cycle on the p–v plane. The area to the left of the expansion is about twice "
            "that to the left of the compression."
        ),
    )
