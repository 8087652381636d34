"""The h–s axes of a stage, and the bar of where its drop goes."""

from typing import Any

from turbobook.display import GREEN, GREY, ORANGE, PURPLE, SKY, Axis, Label, Mark, Panel
from turbobook.display.bars import bar
from turbobook.gas import GasState
from turbobook.stage import Stage
from turbobook.units import kJ

_S_RANGE = (-30, 50)  # J/(kg·K) from the inlet's entropy


def hs_chart(inlet: GasState, depth: float, **options: Any) -> Panel:
    """Axes that hold an expansion of ``depth`` [J/kg] from the total state ``inlet``."""
    top = float(inlet.h)
    return Panel(
        Axis("Entropy rise s − s_{A}", *_S_RANGE, "J/(kg·K)"),
        Axis("Enthalpy h", (top - 1.18 * depth) / kJ, (top + 0.13 * depth) / kJ, "kJ/kg"),
        grid=False,
        **options,
    )


def loss_bar(x: float, stage: Stage) -> list[Mark]:
    """The shares of the drop that become work and each of the three losses."""
    if stage.work < 0:
        return [Label(x, 0.5, "too fast:\nno work", size=9, colour=GREY)]
    parts = [
        ("work", stage.work, GREEN),
        ("exit", stage.loss_exit, SKY),
        ("rotor", stage.loss_rotor, ORANGE),
        ("stator", stage.loss_stator, PURPLE),
    ]
    shares = [(name, energy / stage.dh, colour) for name, energy, colour in parts]
    return bar(x, shares, least=0.05)
