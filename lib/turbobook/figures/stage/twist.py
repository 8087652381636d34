"""A twisted blade, and its sections from hub to tip."""

from typing import Any

import numpy as np
from matplotlib.colors import to_hex

from turbobook.display import BLUE, GREY, INK, MOVING, RED, Area, Label, Line, Marks, Picture, Point
from turbobook.display.blading import outline, triangle
from turbobook.display.schematic import fitted
from turbobook.stage import Stage, Twist, free_vortex

_SECTIONS = {"hub": (RED, "-"), "mean": (INK, "--"), "tip": (BLUE, "-")}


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
    marks: list[Marks] = []
    for name, (colour, dash) in _SECTIONS.items():
        x, y = _section(getattr(blade, name))
        marks.append(Line(x, y, colour=colour, dash=dash, width=1.6, legend=name))
    return marks


def twisted_blade(blade: Twist) -> Picture:
    """The rotor blade as a shaded solid, seen from above its hollow side."""
    ratios = np.linspace(blade.hub.u, blade.tip.u, 17) / blade.mean.u
    heights = np.linspace(0, 1.7, len(ratios))
    turn, tilt = np.exp(1j * np.radians(125)), 0.45
    # Each section is x + iy, with x across the page and y away from the reader.
    sections = np.array([[1, 1j] @ np.array(_section(free_vortex(blade.mean, r))) for r in ratios])
    sections = turn * sections[:, ::2]
    x, y = sections.real, heights[:, None] + tilt * sections.imag

    root = turn * np.array([-0.4 - 0.6j, 0.4 - 0.6j, 0.4 + 0.6j, -0.4 + 0.6j])
    marks: list[Marks] = [Area(root.real, tilt * root.imag, colour=GREY, opacity=0.25, edge=GREY)]
    named = dict(zip((0, len(ratios) // 2, len(ratios) - 1), _SECTIONS, strict=True))
    for i, section in enumerate(sections):
        if i in named:
            colour = _SECTIONS[named[i]][0]
            marks.append(Area(x[i], y[i], colour="#FBE7B8", opacity=1))
            marks.append(Line(x[i], y[i], colour=colour, width=3 if i + 1 < len(ratios) else 1.6))
            marks.append(Label(0.8, heights[i], named[i], "e", colour=colour))
        if i + 1 < len(ratios):
            for j in np.argsort(-section.imag[:-1]):  # far facets first
                corners = [i, i, i + 1, i + 1], [j, j + 1, j + 1, j]
                shade = _shade(section[j + 1] - section[j])
                marks.append(Area(x[corners], y[corners], colour=shade, opacity=1, edge=shade))
    marks.append(Point([-1.3, 1.4], [0, 0], size=0))
    return fitted(marks).draw(
        alt="The rotor blade in perspective. Its section is a thick crescent at the hub, and turns "
        "and thins to a nearly straight aerofoil at the tip."
    )


def _shade(facet: complex) -> str:
    """The colour of an upright facet that runs in this direction, lit from one side."""
    light = np.cos(np.angle(facet) - 0.6) ** 2
    return to_hex((1 - light) * np.array([0.62, 0.4, 0.0]) + light * np.array([0.99, 0.84, 0.5]))


def along_the_blade(blade: Twist) -> Picture:
    """Rotor blades and triangles at the tip, the mean radius and the hub, all to one scale."""
    size = 0.42 * float(blade.mean.u)
    right = float(max(blade.hub.rotors[0].inlet.c_u, blade.mean.u))
    left = float(blade.tip.rotors[0].outlet.w_u)
    marks: list[Marks] = []
    for i, name in enumerate(reversed(_SECTIONS)):
        stage, y = getattr(blade, name), -1.75 * size * i
        row, (x_edge, y_edge) = stage.rotors[0], _section(stage, 1.4 * size)
        marks += [
            Label(left - 0.6 * size, y, f"{name}: R* = {stage.reaction:.2f}", "e"),
            triangle(row.outlet, "2", (-0.6 * size, y)),
            Area(x_edge + 0.9 * size, y_edge + y - 0.4 * size, **MOVING),
            triangle(row.inlet, "1", (3.3 * size, y)),
        ]
    marks.append(Point(3.3 * size + right, 0.45 * size, size=0))
    return fitted(marks, width=7).draw(
        alt="The rotor's section between its outlet and inlet triangles, at the tip, the mean "
        "radius and the hub. The hub is nearly an impulse blade; the tip barely turns the flow."
    )
