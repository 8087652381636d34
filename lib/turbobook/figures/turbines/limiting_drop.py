"""The drop that one stage can take."""

import numpy as np

from turbobook._language import tr
from turbobook.display import BLUE, GREEN, GREY, Area, Axis, Panel
from turbobook.turbine import IMPULSE_COEFFICIENTS, REACTION_COEFFICIENTS, stage_drop


def drop_bands() -> Panel:
    """The drop that a stage takes against its blade speed: the ranges of eq. 35-14."""
    u = np.linspace(10, 1500, 150)  # beyond the axis, which may grow
    bands = [
        (tr("impulse: Π₂ = 4.5–5.5"), IMPULSE_COEFFICIENTS, BLUE, 0.45),
        (tr("0 < R < 0.5"), (REACTION_COEFFICIENTS[1], IMPULSE_COEFFICIENTS[0]), GREY, 0.1),
        (tr("R = 0.5: Π₂ = 2.2–2.6"), REACTION_COEFFICIENTS, GREEN, 0.3),
    ]
    speeds, marks = np.append(u, u[::-1]), []
    for name, (low, high), colour, opacity in bands:
        drops = np.append(stage_drop(u, low), stage_drop(u[::-1], high))
        marks.append(Area(speeds, drops, colour=colour, opacity=opacity, legend=name))
    x = Axis(tr("Blade speed u"), 100, 450, "m/s")
    return Panel(x, Axis(tr("Stage drop Δh_{s}"), 0, 350, "kJ/kg"), marks)
