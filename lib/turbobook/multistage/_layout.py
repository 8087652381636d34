"""The designer's choices: blade speeds, the number of stages, pressures, angles and flows."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from turbobook import stage, steam, turbine
from turbobook._checks import Array
from turbobook._language import refusal, tr
from turbobook.multistage._limits import exit_velocity, fastest_blade, tallest_blade
from turbobook.multistage._stage import Duty, Plan, Stage, following, total_state, triangles

_MOST_STAGES = 300
WIDEST_DEG = 45.0
COEFFICIENTS = {  # of pressure: the middle of eq. 35-14's ranges
    "Rateau": sum(turbine.IMPULSE_COEFFICIENTS) / 2,
    "Parsons": sum(turbine.REACTION_COEFFICIENTS) / 2,
}

# Assumptions that guide only the choice of blade speeds, where none is given.
_SLOWEST = {"Rateau": 150.0, "Parsons": 75.0}  # m/s; slower blades would need too many stages
_FIRST_HEIGHT = 1.2 * turbine.MIN_BLADE_HEIGHT
_LIKELY_EFFICIENCY = 0.8


class Brief(NamedTuple):
    """What the designer is given, apart from the duty."""

    inlet: steam.State
    p_exhaust: float
    kind: str
    dh_curtis: float
    speeds: tuple[float, float] | None
    coefficient: float
    alpha1_deg: float
    max_flows: int
    dh_parsons: float

    @property
    def ending(self) -> "Brief":
        """The brief of the last stages."""
        if not self.dh_parsons:
            return self
        return self._replace(kind="Parsons", coefficient=COEFFICIENTS["Parsons"])


def lay_out(brief: Brief, duty: Duty) -> list[Stage]:
    """All the stages. They keep to one flow and one angle until their blades grow too long."""
    stages = [_curtis_wheel(brief, duty)] if brief.dh_curtis else []
    plans = _plans(total_state(stages[0]) if stages else brief.inlet, brief, duty)
    for i, plan in enumerate(plans):
        before = stages[-1] if stages else brief.inlet
        plain = following(before, plan, duty)
        if not _fits(plain):
            return stages + _last_stages(before, plans[i:], duty, brief.max_flows)
        stages.append(plain)
    return stages


def resized(stages: Sequence[Stage], inlet: steam.State, duty: Duty) -> list[Stage]:
    """The same pressures, diameters, angles and flows, with blades cut for another mass flow."""
    result: list[Stage] = []
    for s in stages:
        plan = Plan(s.kind, s.p, float(s.triangles.u), float(s.triangles.alpha1_deg), s.flows)
        result.append(following(result[-1] if result else inlet, plan, duty))
    return result


def _curtis_wheel(brief: Brief, duty: Duty) -> Stage:
    """Two rows at their best speed (eq. 35-16)."""
    c1 = turbine.nozzle_velocity(brief.dh_curtis, phi=duty.phi)
    u = c1 * stage.impulse_ratio(brief.alpha1_deg, rows=2)
    p = steam.state(h=brief.inlet.h - brief.dh_curtis, s=brief.inlet.s).p
    return following(brief.inlet, Plan("Curtis", float(p), float(u), brief.alpha1_deg), duty)


def _plans(start: steam.State, brief: Brief, duty: Duty) -> list[Plan]:
    """The fewest stages that take the drop from ``start``."""
    dh = float(start.h - steam.expand(start, brief.p_exhaust).h)
    first, last = brief.speeds or _end_speeds(start, dh, brief, duty)
    if not brief.dh_parsons:
        return _group(start, dh, first, last, brief)
    dh_impulse = dh - brief.dh_parsons
    joint = steam.state(h=start.h - dh_impulse, s=start.s)
    u_joint = first * (last / first) ** (dh_impulse / dh)
    return [
        *_group(start, dh_impulse, first, u_joint, brief._replace(p_exhaust=float(joint.p))),
        *_group(joint, brief.dh_parsons, u_joint, last, brief.ending),
    ]


def _group(start: steam.State, dh: float, first: float, last: float, brief: Brief) -> list[Plan]:
    """Stages of one kind, which share the drop ``dh`` as their u²."""
    u = _speed_of_each(dh, first, last, brief)
    taken = dh * np.cumsum(u**2)[:-1] / np.sum(u**2)
    pressures = [*np.ravel(steam.state(h=start.h - taken, s=start.s).p), brief.p_exhaust]
    each = zip(pressures, u, strict=True)
    return [Plan(brief.kind, float(p), float(speed), brief.alpha1_deg) for p, speed in each]


def _speed_of_each(dh: float, first: float, last: float, brief: Brief) -> Array:
    """Equal steps of 1/u² make the speed grow by a like factor for each joule of the drop, much as
    the steam's volume does, so that no blade in the middle is shorter than the first."""
    fewest = turbine.stage_count(dh, max(first, last), brief.coefficient)
    for count in range(fewest, _MOST_STAGES + 1):
        u = first / np.sqrt(np.linspace(1, (first / last) ** 2, count))
        if turbine.stage_count(dh, float(np.mean(u**2) ** 0.5), brief.coefficient) <= count:
            return u
    message = tr(
        "blades at u = {first:g} to {last:g} m/s would need more than {most_stages} stages; "
        "raise u or the shaft speed, or take a part of the drop in a Curtis wheel"
    )
    raise refusal(message, first=first, last=last, most_stages=_MOST_STAGES)


def _end_speeds(start: steam.State, dh: float, brief: Brief, duty: Duty) -> tuple[float, float]:
    """The fastest first stage whose blades are long enough, and the slowest last stage whose
    blades are short enough, within the limits on speed.

    Similar triangles have c_x = k u, and πD = u/n, so continuity gives h = V n/(k u²).
    """
    inlet, outlet = _model_rotor(brief, duty).inlet, _model_rotor(brief.ending, duty).outlet
    k_in, k_out = inlet.c_x / inlet.u, outlet.c_x / outlet.u
    exhaust = steam.expand(start, brief.p_exhaust, _LIKELY_EFFICIENCY)
    V_in, V_out = (duty.mass_flow * state.v for state in (start, exhaust))
    first = (V_in * duty.n / (k_in * _FIRST_HEIGHT)) ** (1 / 2)
    last = (math.pi * V_out * duty.n**2 / (k_out * turbine.MAX_HEIGHT_RATIO)) ** (1 / 3)
    one_stage = math.ceil((2 * dh / brief.coefficient) ** 0.5)  # no need to go faster
    top = min(fastest_blade(brief.kind, duty.n), one_stage)
    first = math.floor(min(max(first, _SLOWEST[brief.kind]), top))
    return first, math.floor(min(max(last, first), top))


def _model_rotor(brief: Brief, duty: Duty) -> stage.Rotor:
    model = Plan(brief.kind, brief.p_exhaust, 100.0, brief.alpha1_deg)
    return triangles(model, float(turbine.stage_drop(model.u, brief.coefficient)), duty).rotors[0]


def _fits(s: Stage) -> bool:
    return s.height <= tallest_blade(s)


def _last_stages(
    before: Stage | steam.State, plans: Sequence[Plan], duty: Duty, max_flows: int
) -> list[Stage]:
    """The stages that are too long for one plain flow, in as few flows as will hold them."""
    flows = 1
    while True:
        stages: list[Stage] = []
        for plan in plans:
            last = stages[-1] if stages else before
            stages.append(_opened(last, plan._replace(flows=flows), duty))
        excess = max(s.height / tallest_blade(s) for s in stages)
        if excess <= 1 or flows == max_flows:
            return stages
        # Flows come in opposed pairs, whose thrusts cancel. The estimate errs on the low side,
        # since splitting also changes the steam and the angles a little.
        pairs = max(math.ceil(0.9 * flows * excess / 2), flows // 2 + 1)
        flows = min(2 * pairs, max_flows)


def _opened(before: Stage | steam.State, plan: Plan, duty: Duty) -> Stage:
    """The stage with α₁ opened a degree at a time, until its blades fit or its exit is too fast."""

    @cache
    def by(degrees: int) -> Stage:
        return following(before, plan._replace(alpha1_deg=plan.alpha1_deg + degrees), duty)

    def enough(degrees: int) -> bool:
        return _fits(by(degrees)) or exit_velocity(by(degrees + 1)) > turbine.MAX_EXHAUST_VELOCITY

    if _fits(by(0)):
        return by(0)
    return by(bisect_left(range(int(WIDEST_DEG - plan.alpha1_deg)), True, key=enough))
