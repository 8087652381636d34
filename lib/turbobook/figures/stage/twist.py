"""A twisted blade, and its sections from hub to tip."""

from typing import Any

import numpy as np
from matplotlib.colors import to_hex

from turbobook._language import tr, translate
from turbobook.display import BLUE, GREY, INK, MOVING, RED, Area, Label, Line, Marks, Picture, Point
from turbobook.display.blading import outline
from turbobook.display.schematic import fitted
from turbobook.figures.stage._parts import valued_triangle, with_value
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
    """The rotor blade as a shaded solid, seen from above its hollow side."""
    height, turn, tilt = 1.7, np.exp(1j * np.radians(125)), 0.45
    # Each section is x + iy, with x across the page and y away from the reader.
    hub, mean, tip = (turn * ([1, 1j] @ np.array(_section(getattr(blade, n)))) for n in _SECTIONS)
    levels = np.hstack([0, np.linspace(0.014, 0.493, 7), np.linspace(0.507, 1, 7)])
    t = levels[:, None]
    # A parabola through the three profiles keeps the edges smooth.
    sections = (1 - t) * (1 - 2 * t) * hub + 4 * t * (1 - t) * mean + t * (2 * t - 1) * tip
    x, y = sections.real, height * t + tilt * sections.imag
    bands = {0: _SECTIONS["hub"][0], 7: _SECTIONS["mean"][0]}

    root = turn * np.array([-0.4 - 0.6j, 0.4 - 0.6j, 0.4 + 0.6j, -0.4 + 0.6j])
    marks: list[Marks] = [Area(root.real, tilt * root.imag, colour=GREY, opacity=0.25, edge=GREY)]
    for i, section in enumerate(sections[:-1]):
        for j in np.argsort(-section.imag[:-1]):  # far facets first
            corners = [i, i, i + 1, i + 1], [j, j + 1, j + 1, j]
            if _area(x[corners], y[corners]) * _area(x[i], y[i]) > 0:  # it faces the reader
                shade = bands.get(i) or _shade(section[j + 1] - section[j])
                marks.append(Area(x[corners], y[corners], colour=shade, opacity=1, edge=shade))
    marks.append(Area(x[-1], y[-1], colour="#FBE7B8", opacity=1, edge=_SECTIONS["tip"][0]))
    for i, (name, (colour, _)) in enumerate(_SECTIONS.items()):
        marks.append(Label(0.8, height * i / 2, name, "e", colour=colour))
    marks.append(Point([-1.3, 1.4], [0, 0], size=0))
    alt = tr(
        "The rotor blade in perspective. Its section is a thick crescent at the hub, and turns and "
        "thins to a nearly straight aerofoil at the tip."
    )
    return fitted(marks).draw(alt=alt)


def _area(x: Any, y: Any) -> float:
    """The area of a polygon, negative if its corners run clockwise."""
    return float(np.sum(x * np.roll(y, -1) - y * np.roll(x, -1)) / 2)


def _shade(facet: complex) -> str:
    """The colour of an upright facet that runs in this direction, lit from one side."""
    light = np.cos(np.angle(facet) - 0.6) ** 2
    r, g, b = (1 - light) * np.array([0.62, 0.4, 0.0]) + light * np.array([0.99, 0.84, 0.5])
    return to_hex((r, g, b))


def along_the_blade(blade: Twist) -> Picture:
    """The rotor's profile and triangles at the tip, the mean radius and the hub, to one scale."""
    right = float(max(blade.hub.rotors[0].inlet.c_u, blade.mean.u))
    left = float(blade.tip.rotors[0].outlet.w_u)
    span = right - left
    marks: list[Marks] = []
    y = 0.0
    for name in reversed(_SECTIONS):
        stage = getattr(blade, name)
        row, (x_edge, y_edge) = stage.rotors[0], _section(stage, 0.17 * span)
        # A w₁ that points far back needs room under the heading.
        upper = y - (0.08 if row.inlet.w_u > 0.5 * left else 0.17) * span
        lower = upper - float(row.inlet.c_x) - 0.13 * span
        marks += [
            Line([left, right], [y, y], colour=GREY, width=0.6),
            Label(left, y, f"{translate(name)}\n{with_value('R*', stage.reaction, '', 2)}", "se"),
            valued_triangle(row.inlet, 1, upper, span),
            valued_triangle(row.outlet, 2, lower, span),
            Area(x_edge + right - 0.12 * span, y_edge + lower - 0.06 * span, **MOVING),
        ]
        y = lower - float(row.outlet.c_x) - 0.08 * span
    alt = tr(
        "The rotor's profile beside its inlet and outlet triangles, at the tip, the mean radius "
        "and the hub. The hub is nearly an impulse blade; the tip barely turns the flow."
    )
    return fitted(marks, Point(0, y + 0.05 * span, size=0)).draw(alt=alt)
