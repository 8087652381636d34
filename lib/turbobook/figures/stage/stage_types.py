"""An impulse stage on the h–s chart."""

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    HALF,
    INK,
    RED,
    Axis,
    Label,
    Line,
    Panel,
    Picture,
    Point,
)
from turbobook.figures.stage._parts import energy_text, level, measured
from turbobook.stage import Stage
from turbobook.units import kJ


def impulse_expansion(*, stage: Stage) -> Picture:
    """The states of an impulse stage, with enthalpies measured from the total one at the inlet.

    Entropy is drawn in proportion to the losses, so the exit's isobar is a straight line.
    """
    drop, work = float(stage.dh), float(stage.work)
    friction = float(stage.loss_stator + stage.loss_rotor)
    per_unit = max(friction, 0.05 * drop)
    s1, s2 = float(stage.loss_stator) / per_unit, friction / per_unit
    h1, h2 = float(stage.loss_stator) - drop, friction - drop
    rotor = tr("rotor") if s2 - s1 > 0.1 else ""
    axes = Panel(
        Axis(tr("Entropy s"), -1, 2.3, ticks=()),
        Axis(tr("Enthalpy h − H_{A}"), -1.15 * drop / kJ, 0.12 * drop / kJ, "kJ/kg"),
        grid=False,
        size=(HALF[0], 4),
    )
    return axes.draw(
        Line([-0.3, 1.25], [-drop - 0.3 * per_unit, 1.25 * per_unit - drop], colour=GREY, width=1),
        Label(-0.3, -drop - 0.3 * per_unit, "p_{1} = p_{2}", "w", colour=GREY),
        [level(0, -0.5, 1.55), level(-drop, -0.5, 0), level(-work, s2, 1.55), level(h2, s2, 1.55)],
        Line([0, 0], [0, -drop], colour=GREY, width=1.2),
        Line([0, s1, s2], [0, h1, h2], colour=BLUE),
        Label(s1 / 2, h1 / 2, tr("nozzle"), "e", colour=BLUE, gap=7),
        Label((s1 + s2) / 2, (h1 + h2) / 2, rotor, "se", colour=BLUE, gap=6),
        measured(-0.45, 0, -drop, energy_text("Δh_{t}", drop, True), INK, "w"),
        measured(1.5, 0, -work, energy_text("Δh_{0}", work, True), GREEN),
        measured(1.5, -work, h2, energy_text("c_{2}²/2", stage.loss_exit, True), RED),
        Point(0, 0, "A", "n", hollow=True),
        Point(s2, -work, "B", "n", hollow=True),
        Point(0, -drop, "1s" if s1 > 0.1 else "", "se", colour=GREY),
        Point(s1, h1, "1", "s"),
        Point(s2, h2, "2", "nw"),
        alt=tr(
            "An impulse stage on the h–s chart. The nozzle takes the fluid from A down to state 1. "
            "Friction in the rotor then takes it up the same isobar to state 2."
        ),
    )
