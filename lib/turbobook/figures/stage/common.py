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
    Axis,
    Label,
    Mark,
    Marks,
    Panel,
    Picture,
)
from turbobook.display.bars import bar
from turbobook.display.blading import rotor_view
from turbobook.figures.stage._parts import Triangles, common_scale, entropy_step, moved, stacked
from turbobook.gas import GasState
from turbobook.stage import Stage


def blades_and_triangles(
    *,
    stage: Stage,
    alt: str,
    title: str = "",
    scale_of: Sequence[Stage] = (),
    blades: bool = True,
    values: bool = True,
) -> Picture:
    """The rows of blades over both triangles on one base, with their angles.

    Pictures with the same stages in ``scale_of`` share one scale. ``values`` are in m/s. Without
    them there is room for the components, which are drawn unless the exit is axial.
    """
    inch = common_scale([stage, *scale_of])
    components = not values and abs(float(stage.alpha2_deg) - 90) > 1
    part = Triangles(stage, inch, values=values, blades=blades, components=components)
    return stacked([part], inch, title).draw(alt=alt)


def rotor_marks(*, stage: Stage, size: float) -> Marks:
    """Two rotor blades over their triangles, for an explorer whose sheet is 2 ``size`` m/s wide."""
    part = Triangles(stage, size / 2, values=False, components=True)
    blades = rotor_view(stage, 0.2 * size)[0]
    return [moved(blades, 0, 0.64 * size), moved(part.marks, -part.middle, 0)]


def hs_chart(inlet: GasState, depth: float, **options: Any) -> Panel:
    """Axes with no scales, for an expansion of ``depth`` [J/kg] from the total state ``inlet``."""
    top, ds = float(inlet.h), entropy_step(inlet, depth)
    return Panel(
        Axis(tr("Entropy s"), -30 * ds, 50 * ds, ticks=()),
        Axis(tr("Enthalpy h"), top - 1.18 * depth, top + 0.13 * depth, ticks=()),
        grid=False,
        **options,
    )


def loss_bar(x: float, stage: Stage, *, rows: Sequence[str] = ()) -> list[Mark]:
    """The shares of the drop that become work and each loss; ``rows`` renames stator and rotor."""
    stator, rotor = rows or (tr("stator"), tr("rotor"))
    if stage.work < 0:
        return [Label(x, 0.5, tr("too fast:\nno work"), size=9, colour=GREY)]
    parts = [
        (tr("work"), stage.work, GREEN),
        (tr("exit"), stage.loss_exit, SKY),
        (rotor, stage.loss_rotor, ORANGE),
        (stator, stage.loss_stator, PURPLE),
    ]
    shares = [(name, energy / stage.dh, colour) for name, energy, colour in parts]
    return bar(x, shares, least=0.05)
