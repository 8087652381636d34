"""Turbines in section, an expansion divided into stages, and triangles with their values."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from turbobook.display import RED, Line, Mark, Panel
from turbobook.display.blading import on_one_base
from turbobook.display.steam_diagram import expansion_chart, process
from turbobook.figures.turbines._sections import section
from turbobook.stage import Stage
from turbobook.steam import State
from turbobook.units import MPa, kJ, kPa

__all__ = ["chart_for", "in_steps", "measured_triangles", "section"]


def chart_for(*, inlets: Sequence[State], pressures: Sequence[float] = (), **options: Any) -> Panel:
    """The ``expansion_chart``, wide enough for expansions from ``inlets``, even after a valve.

    An isobar at each of ``pressures`` [Pa] replaces the usual ones near it.
    """
    s = [float(inlet.s) / kJ for inlet in inlets]
    usual = (5 * kPa, 100 * kPa, 2 * MPa, 10 * MPa)
    clear = [p for p in usual if not any(1 / 4 < p / own < 4 for own in pressures)]
    reach = min(6, min(s) - 0.3), max(8.6, max(s) + 0.8)
    return expansion_chart(s=reach, isobars=sorted({*pressures, *clear}), **options)


def in_steps(inlet: State, exhaust: State, stages: int) -> list[Mark]:
    """An isentropic expansion on the Mollier chart, with a rung between one stage and the next."""
    h = np.linspace(inlet.h, exhaust.h, stages + 1)
    s = np.tile(inlet.s + np.array([-60, 60, np.nan]), h.size)
    return [process(inlet, exhaust, y="h"), Line(s, np.repeat(h, 3), colour=RED, width=1.3)]


def measured_triangles(*, wheel: Stage) -> Panel:
    """The triangles of a stage on one base and under its blades, with their values."""
    return on_one_base(wheel, blades=True)
