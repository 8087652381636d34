"""A turbine wheel seen along its shaft, and the arcs from which it is drawn."""

from dataclasses import replace
from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display._drawing.marks import Area, Arrow, Line, Mark, Marks
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import BLUE, GREY, HALF, ORANGE
from turbobook.display.schematic import note, sheet


def arc(radius: Any, start_deg: float = 0, end_deg: float = 360) -> Any:
    """Points x + iy of an arc about the origin."""
    return radius * np.exp(1j * np.radians(np.linspace(start_deg, end_deg, 73)))


def sector(inner: float, outer: float, *ends_deg: float, **style: Any) -> Area:
    """A ring about the origin, or its part between two angles; ``style`` goes to ``Area``."""
    edge = np.append(arc(inner, *ends_deg), arc(outer, *ends_deg)[::-1])
    return Area(edge.real, edge.imag, **style)


def curve(points: Any, **style: Any) -> Line:
    """The line through points x + iy; ``style`` goes to ``Line``."""
    return Line(points.real, points.imag, **style)


def ring_sheet(radius: float) -> Panel:
    """The axes for ``ring``, out to ``radius`` [m]."""
    across = Axis(tr("From the shaft"), -radius, radius, "m")
    return Panel(across, across, to_scale=True, grid=False)


def ring(diameter: float, height: float) -> list[Mark]:
    """A wheel from the front, to scale: its disc, its ring of blades and its mean diameter."""
    hub, tip = (diameter - height) / 2, (diameter + height) / 2
    return [
        sector(0, hub, colour=GREY, opacity=0.15, legend=tr("disc")),
        sector(hub, tip, colour=BLUE, opacity=0.7, legend=tr("blades")),
        curve(arc(tip), colour=BLUE, width=0.6),
        Arrow((-diameter / 2, 0), (diameter / 2, 0), "D", both=True),
    ]


def partial_admission(admission: float) -> Picture:
    """Two wheels with the same flow area: one fed all round, one over the share ``admission``.

    A share of 1 or more gives only the wheel that is fed all round.
    """
    height, half = 0.3, 180 * admission
    wheels = [
        (0.0, height * admission, (0, 360), tr("full admission:\nshort blades")),
        (2.7, height, (90 - half, 90 + half), tr("partial admission:\nsame area, taller blades")),
    ]
    alt = tr(
        "Two wheels seen along the shaft. One is fed all round and has short blades. The other "
        "is fed over an arc of the same area, with taller blades; its idle blades stir the fluid."
    )
    if admission >= 1:
        wheels = [(1.4, height, (0, 360), tr("full admission:\nthe blades are tall enough"))]
        alt = tr("A wheel seen along the shaft. It is fed all round.")
    marks: list[Marks] = []
    for x, h, fed, title in wheels:
        hub, tip = 1 - h / 2, 1 + h / 2
        parts = [
            sector(0, hub, colour=GREY, opacity=0.2, legend=tr("disc: friction")),
            sector(hub, tip, *fed, colour=BLUE, opacity=0.85, legend=tr("fed blades: work")),
        ]
        if fed != (0, 360):
            idle, legend = (fed[1], fed[0] + 360), tr("idle blades: windage")
            parts.append(sector(hub, tip, *idle, colour=ORANGE, opacity=0.5, legend=legend))
        marks += [[replace(part, x=part.x + x) for part in parts], note(x, -1.2, title, "s")]
    return sheet((-1.25, 4.05), (-1.75, 1.25), size=(HALF[0], 2.9)).draw(marks, alt=alt)
