"""A nozzle, to scale."""

import numpy as np

from turbobook.display import BLUE, INK, RED, Area, Axis, Line, Mark, Panel


def nozzle_sheet(length: float, radius: float) -> Panel:
    """The axes for ``nozzle_outline``: ``length`` beyond the throat and ``radius``, in mm."""
    x, y = Axis("From the throat", -45, length, "mm"), Axis("Radius", -radius, radius, "mm")
    return Panel(x, y, to_scale=True, grid=False)


def nozzle_outline(throat_area: float, exit_area: float) -> list[Mark]:
    """A round nozzle to scale: a rounded entry, then a cone of 12° if it must diverge."""
    throat, mouth = (np.sqrt(area / np.pi) for area in (throat_area, exit_area))
    entry = np.linspace(-0.04, 0, 12)
    x = np.append(entry, (mouth - throat) / np.tan(np.radians(6)))
    r = np.append(throat + 0.025 * (entry / 0.04) ** 2, mouth)
    return [
        Area(np.append(x, x[::-1]), np.append(r, -r[::-1]), colour=BLUE, opacity=0.15),
        Line(np.hstack([x, np.nan, x]), np.hstack([r, np.nan, -r]), colour=INK),
        Line([0, 0], [-throat, throat], colour=RED, dash="--", width=1.2),
    ]
