"""A stage's blades and triangles, its h–s axes, and the bar of where its drop goes."""

from collections.abc import Sequence
from typing import Any

from turbobook._language import tr
from turbobook.display import (
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    SKY,
    Arrow,
    Axis,
    Label,
    Mark,
    Marks,
    Panel,
    Picture,
    Point,
)
from turbobook.display.bars import bar
from turbobook.display.blading import blade_row
from turbobook.display.schematic import fitted
from turbobook.figures.stage._parts import entropy_step, valued_triangle
from turbobook.gas import GasState
from turbobook.stage import Stage
from turbobook.units import kJ


def blades_and_triangles(
    *, stage: Stage, alt: str, title: str = "", scale_of: Sequence[Stage] = ()
) -> Picture:
    """Each row of blades, then the triangle that leaves it, with its speeds in m/s and its angles.

    Pictures with the same stages in ``scale_of`` share one scale.
    """
    rotors = [rotor for each in (stage, *scale_of) for rotor in each.rotors]
    left = float(min(rotor.outlet.w_u for rotor in rotors))
    right = float(max(rotor.inlet.c_u for rotor in rotors))
    span = right - left
    depth = (0.17 if len(stage.rotors) == 1 else 0.12) * span
    marks: list[Marks] = []
    y, arriving_deg = 0.0, 90.0
    for i, rotor in enumerate(stage.rotors):
        one, two = rotor.inlet, rotor.outlet
        for moving, edge, angles in [
            (False, one, (arriving_deg, float(one.alpha_deg))),
            (True, two, (float(one.beta_deg), float(two.beta_deg))),
        ]:
            x, middle = right - 0.06 * span, y - depth / 2
            name = tr("rotor") if moving else tr("guide") if i else tr("stator")
            row = blade_row(*angles, (left, y), width=depth, length=0.81 * span, moving=moving)
            marks += [row, Label(x, middle, name, "n")]
            if moving:
                marks.append(Arrow((x - 0.06 * span, middle), (right, middle), colour=GREEN))
            y -= depth + 0.075 * span
            marks.append(valued_triangle(edge, 2 * i + 1 + moving, y, span))
            y -= float(edge.c_x) + 0.08 * span
        arriving_deg = float(two.alpha_deg)
    # The text of a steep w₂ stands out to the left of its triangle.
    leftmost = min(left, 0.7 * left - 0.21 * span)
    room_for_texts = Point([leftmost, right], [y + 0.06 * span] * 2, size=0)
    return fitted(marks, room_for_texts, title=title).draw(alt=alt)


def hs_chart(inlet: GasState, depth: float, **options: Any) -> Panel:
    """Axes that hold an expansion of ``depth`` [J/kg] from the total state ``inlet``."""
    top, ds = float(inlet.h), entropy_step(inlet, depth)
    return Panel(
        Axis(tr("Entropy rise s − s_{A}"), -30 * ds, 50 * ds, "J/(kg·K)"),
        Axis(tr("Enthalpy h"), (top - 1.18 * depth) / kJ, (top + 0.13 * depth) / kJ, "kJ/kg"),
        grid=False,
        **options,
    )


def loss_bar(x: float, stage: Stage) -> list[Mark]:
    """The shares of the drop that become work and each of the three losses."""
    if stage.work < 0:
        return [Label(x, 0.5, tr("too fast:\nno work"), size=9, colour=GREY)]
    parts = [
        (tr("work"), stage.work, GREEN),
        (tr("exit"), stage.loss_exit, SKY),
        (tr("rotor"), stage.loss_rotor, ORANGE),
        (tr("stator"), stage.loss_stator, PURPLE),
    ]
    shares = [(name, energy / stage.dh, colour) for name, energy, colour in parts]
    return bar(x, shares, least=0.05)
