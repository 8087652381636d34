"""A twisted blade, and its sections from hub to tip."""

from typing import Any

import numpy as np

from turbobook._language import tr, translate
from turbobook.display import BLUE, GREY, INK, MOVING, RED, Area, Label, Line, Marks, Picture, Point
from turbobook.display.blading import outline
from turbobook.display.schematic import fitted
from turbobook.figures.stage._parts import Triangles, common_scale, headed, stacked, with_value
from turbobook.stage import Stage, Twist

_SECTIONS: dict[str, tuple[str, str]] = {
    tr("hub"): (RED, "-"),
    tr("mean"): (INK, "--"),
    tr("tip"): (BLUE, "-"),
}


def _section(stage: Stage, chord: float = 1) -> tuple[Any, Any]:
    """The rotor's profile with a true ``chord``, about its centroid; the flow runs down."""
    along, down, _ = outline(round(float(stage.beta1_deg)), round(float(stage.beta2_deg)))
    edge = along - 1j * down
    edge = edge * chord / np.abs(edge).max()
    fans = (edge.conj() * np.roll(edge, -1)).imag  # twice the areas of triangles from the origin
    edge = edge - np.sum(fans * (edge + np.roll(edge, -1))) / (3 * fans.sum())
    return edge.real, edge.imag


def stacked_sections(blade: Twist) -> list[Marks]:
    """The hub, mean and tip profiles of the rotor, of unit chord, as seen from the tip."""
    return [
        Line(*_section(getattr(blade, name)), colour=colour, dash=dash, width=1.6, legend=name)
        for name, (colour, dash) in _SECTIONS.items()
    ]


def twisted_blade(blade: Twist) -> Picture:
    """The rotor blade in perspective, as a stack of sections joined by its two edges."""
    hub, mean, tip = ([1, 1j] @ np.array(_section(getattr(blade, n))) for n in _SECTIONS)
    t = np.linspace(0, 1, 25)[:, None]
    # A parabola through the three profiles keeps the edges smooth.
    sections = (1 - t) * (1 - 2 * t) * hub + 4 * t * (1 - t) * mean + t * (2 * t - 1) * tip
    sections = sections * np.exp(1j * np.radians(120))
    x, y = sections.real, 1.6 * t + 0.55 * sections.imag
    colours = {12 * i: colour for i, (colour, _) in enumerate(_SECTIONS.values())}
    marks: list[Marks] = [
        Area(x[i], y[i], colour="#F3CB73", opacity=0.9, edge=colours.get(i, GREY))
        for i in range(0, 25, 4)
    ]
    for j, edge, dash in [
        (0, tr("leading edge"), "-"),
        (x.shape[1] // 2, tr("trailing edge"), "--"),
    ]:
        marks.append(Line(x[:, j], y[:, j], colour=INK, width=1.3, dash=dash, legend=edge))
    for i, (name, (colour, _)) in enumerate(_SECTIONS.items()):
        marks.append(Label(0.7, 0.8 * i, name, "e", colour=colour))
    marks.append(Point([-1.3, 1.5], [0, 0], size=0))
    alt = tr(
        "The rotor blade in perspective. Its section is a thick crescent at the hub, and turns and "
        "thins to a nearly straight aerofoil at the tip."
    )
    return fitted(marks).draw(alt=alt)


def along_the_blade(blade: Twist) -> Picture:
    """The rotor's profiles over its triangles at the tip, the mean radius and the hub."""
    stages = {name: getattr(blade, name) for name in reversed(_SECTIONS)}
    inch = common_scale(list(stages.values()))
    parts = []
    for name, stage in stages.items():
        part, (x, y) = Triangles(stage, inch), _section(stage, 0.95 * inch)
        y = y - y.min() + part.top + 0.03 * inch
        part.marks += [Area(x + part.middle + 0.8 * inch * i, y, **MOVING) for i in (-1, 0, 1)]
        part.top = float(y.max())
        parts.append(
            headed(part, inch, f"{translate(name)}: {with_value('R*', stage.reaction, '', 2)}")
        )
    alt = tr(
        "The rotor's profiles over its triangles, at the tip, the mean radius and the hub. The hub "
        "is nearly an impulse blade; the tip barely turns the flow."
    )
    return stacked(parts, inch).draw(alt=alt)
