"""The course's limits on a turbine's speeds and sizes (35.6.4, 35.6.5), and on its twist (1.6)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from turbobook import turbine
from turbobook._language import tr, translate
from turbobook._results import Tabulated
from turbobook._results.tables import Table, format_number, heading, with_unit
from turbobook.multistage._stage import Stage

_DECIMALS = {"m/s": 0, "mm": 1, "m": 2, "": 3}
_LOWER_BOUNDS = ("shortest blade", "hub reaction")

#: The h/D above which a blade is long (1.6): it must be twisted, and its hub needs some reaction.
LONG_BLADE_RATIO = 0.1


@dataclass(frozen=True)
class Limit:
    """One of the course's limits, at the ``stage`` (counted from 1) that does worst by it.

    ``value`` and ``bound`` are in SI; ``unit`` is the one in which they are shown.
    """

    name: str
    value: float
    bound: float
    unit: str
    stage: int
    met: bool

    def _texts(self) -> list[str]:
        return [format_number(v, self.unit, _DECIMALS[self.unit]) for v in (self.value, self.bound)]

    def __str__(self) -> str:
        value, bound = (with_unit(text, self.unit) for text in self._texts())
        text = tr("{name}, {value} in stage {stage} against {bound}")
        return translate(text.format(name=self.name, value=value, stage=self.stage, bound=bound))


class Limits(Tabulated, tuple[Limit, ...]):
    """The limits that apply to a turbine, which show as one table."""

    def _table(self) -> Table:
        verdict = {True: tr("yes"), False: tr("broken")}
        rows = [(heading(x.name, x.unit), *x._texts(), str(x.stage), verdict[x.met]) for x in self]
        return Table((tr("Limit"), tr("Design"), tr("Allowed"), tr("Stage"), tr("Met?")), rows)


def _tip_speed(s: Stage) -> float:
    return float(s.triangles.u * (1 + s.height / s.diameter))


def limits(stages: Sequence[Stage]) -> Limits:
    """Every limit that applies to these stages."""
    every = list(enumerate(stages, 1))
    impulse = [(i, s) for i, s in every if s.kind != "Parsons"]
    long = [(i, s) for i, s in every if s.height > LONG_BLADE_RATIO * s.diameter]
    # The name, the stages that it binds, the quantity, its bound and its unit.
    rules: list[tuple[str, list[tuple[int, Stage]], Callable[[Stage], float], float, str]] = [
        (tr("shortest blade"), every, lambda s: s.nozzle_height, turbine.MIN_BLADE_HEIGHT, "mm"),
        (tr("blade speed"), impulse, _blade_speed, turbine.MAX_IMPULSE_BLADE_SPEED, "m/s"),
        (tr("tip speed"), every, _tip_speed, turbine.MAX_TIP_SPEED, "m/s"),
        ("h/D", every, lambda s: s.height / s.diameter, turbine.MAX_HEIGHT_RATIO, ""),
        (tr("longest blade"), every, lambda s: s.height, turbine.MAX_BLADE_HEIGHT, "m"),
        (tr("tip diameter"), every, lambda s: s.diameter + s.height, turbine.MAX_TIP_DIAMETER, "m"),
        (tr("exhaust velocity"), every[-1:], exit_velocity, turbine.MAX_EXHAUST_VELOCITY, "m/s"),
        (tr("hub reaction"), long, lambda s: s.hub_reaction, 0.0, ""),
    ]
    found = []
    for name, bound_stages, quantity, bound, unit in rules:
        if bound_stages:
            sign = -1 if name in _LOWER_BOUNDS else 1
            # Rounded, so that of equal stages the first is named, whatever the round-off.
            i, worst = max(bound_stages, key=lambda item: round(sign * quantity(item[1]), 9))
            value = quantity(worst)
            found.append(Limit(name, value, bound, unit, i, sign * (value - bound) <= 1e-9 * bound))
    return Limits(found)


def _blade_speed(s: Stage) -> float:
    return float(s.triangles.u)


def exit_velocity(s: Stage) -> float:
    """The absolute velocity [m/s] of the steam that leaves a stage."""
    return float(s.triangles.c2)


def tallest_blade(s: Stage) -> float:
    """The greatest height [m] that the limits allow on this stage's diameter and speed.

    A limit that the mean line itself breaks is passed over, as no shorter blade would meet it.
    """
    heights = (
        turbine.MAX_BLADE_HEIGHT,
        turbine.MAX_TIP_DIAMETER - s.diameter,
        (turbine.MAX_TIP_SPEED / _blade_speed(s) - 1) * s.diameter,
    )
    return min(turbine.MAX_HEIGHT_RATIO * s.diameter, *(h for h in heights if h > 0))


def fastest_blade(kind: str, n: float) -> float:
    """The mean blade speed [m/s] at which blades of the greatest h/D reach another limit."""
    tips = min(turbine.MAX_TIP_SPEED, math.pi * n * turbine.MAX_TIP_DIAMETER)
    fastest = tips / (1 + turbine.MAX_HEIGHT_RATIO)
    return fastest if kind == "Parsons" else min(fastest, turbine.MAX_IMPULSE_BLADE_SPEED)
