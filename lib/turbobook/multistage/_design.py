"""``design``: its arguments, the flow that gives a power, and the turbine as a whole."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from turbobook import _checks as check
from turbobook import steam
from turbobook._language import joined, refusal, tr
from turbobook._results import Result, Row, shown
from turbobook.multistage._layout import COEFFICIENTS, WIDEST_DEG, Brief, lay_out, resized
from turbobook.multistage._limits import Limit, Limits, limits
from turbobook.multistage._stage import Duty, Stage, Stages, total_state

_LEAST_DROP = 10e3  # J/kg
_LEAST_POWER = 5e4  # W; a smaller turbine has one stage
_BETWEEN = tr("{name} = {v:g}{unit} must lie between {least:g} and {most:g}")
_ANGLES = tr("{name} = {v:g}° must lie between {least:g} and {most:g} from the blades' motion")


@dataclass(frozen=True)
class Turbine(Result):
    """A designed turbine, in SI units. Works and losses are per kg of steam.

    Attributes:
        dh: the isentropic drop from the inlet to the exhaust pressure
        reheat_factor: the sum of the stages' static isentropic drops, over ``dh``. A stage's static
            drop is its ``dh`` less its ``recovered``.
        loss_exit: the kinetic energy of the steam that leaves the last stage
        efficiency: ``work`` over ``dh``, which is ``eta_turbine`` for ``rankine.cycle``
        power: the internal power (eq. 35-12)
        stages: each ``Stage``, in order
        limits: each ``Limit`` that applies, met or not
        exhaust: the steam that reaches the condenser, with ``loss_exit`` turned into heat
    """

    stage_count: int = shown("Stages")
    flows: int = shown("Parallel flows at the exhaust")
    mass_flow: float = shown("Mass flow", "kg/s", 2)
    dh: float = shown("Isentropic drop", "kJ/kg")
    reheat_factor: float = shown("Reheat factor", "", 3)
    loss_wetness: float = shown("Wetness loss", "kJ/kg")
    loss_wheel: float = shown("Disc friction and windage", "kJ/kg")
    loss_exit: float = shown("Leaving loss", "kJ/kg")
    work: float = shown("Internal work", "kJ/kg")
    efficiency: float = shown("Internal efficiency", "", 3)
    power: float = shown("Internal power", "MW")
    stages: Stages = field(kw_only=True, repr=False)
    limits: Limits = field(kw_only=True, repr=False)
    exhaust: steam.State = field(kw_only=True, repr=False)

    @property
    def broken(self) -> tuple[Limit, ...]:
        """The limits that the design does not meet."""
        return tuple(limit for limit in self.limits if not limit.met)

    def _shown(self) -> list[Row]:
        names = joined(", ", (limit.name for limit in self.broken))
        return [*super()._shown(), ("broken", tr("Limits broken"), names or tr("none"), "")]


@check.entry
def design(
    inlet: steam.State,
    *,
    p_exhaust: float,
    n: float,
    mass_flow: float | None = None,
    power: float | None = None,
    kind: str = "Rateau",
    dh_curtis: float = 0.0,
    u: float | tuple[float, float] | None = None,
    coefficient: float | None = None,
    alpha1_deg: float = 20.0,
    phi: float = 0.95,
    psi: float = 0.9,
    wetness_factor: float = 1.0,
    max_flows: int = 8,
    dh_parsons: float = 0.0,
    psi_parsons: float | None = None,
) -> Turbine:
    r"""Design one turbine. Its layout changes with its data, so no argument may be an array.

    The stages are the fewest that take the isentropic drop at this pressure coefficient:

    .. math:: \sum_i \Pi_2\, u_i^2 / 2 \ge \Delta h_s

    Each recovers the velocity that leaves the one before, except after the Curtis wheel and where
    the flow divides. An impulse stage whose blades would be too short gets partial admission.
    Where blades would be too long, α₁ opens as far as the limit on exhaust velocity allows; if
    that is not enough, those stages become 2, 4, 6 ... parallel flows. A design that still breaks
    a limit is returned, and names it in ``broken``. Impulse stages that end in long blades break
    the limit on hub reaction; ``dh_parsons`` is the cure.

    Args:
        inlet: the steam at rest before the first stage
        p_exhaust: [Pa]
        n: shaft speed [rev/s]
        mass_flow: [kg/s]; give this or ``power``
        power: internal power [W]
        kind: ``"Rateau"`` or ``"Parsons"``
        dh_curtis: the isentropic drop of a two-row Curtis wheel ahead of the other stages, which
            runs at its own best speed [J/kg]; 0 for no wheel
        u: mean blade speed of those other stages [m/s], or a pair for the first and the last.
            By default the limits on blade height and speed choose the pair.
        coefficient: Δh/(u²/2) of the stages of this ``kind``; by default 5 or 2.4, the
            middle of eq. 35-14's ranges
        alpha1_deg: angle of the jets from the direction of blade motion
        phi: velocity coefficient of the first fixed row of every stage
        psi: velocity coefficient of the other rows of an impulse stage
        wetness_factor: the share of its work that a stage loses, over its mean wetness. The course
            gives none; the default, 1 % for each 1 %, is an assumption.
        max_flows: the most parallel flows to allow
        dh_parsons: the last part of the isentropic drop, which a Rateau turbine gives to Parsons
            stages with a coefficient of 2.4 [J/kg]; 0 for none
        psi_parsons: velocity coefficient of a Parsons rotor. By default it is ``phi``, since
            rotor and stator share a profile.

    >>> from turbobook import steam
    >>> from turbobook.multistage import design
    >>> live = steam.state(p=2e6, T=673.15)
    >>> machine = design(live, p_exhaust=5000, n=50, mass_flow=20, u=220)
    >>> machine.stage_count, machine.flows, round(machine.efficiency, 2)
    (9, 2, 0.82)
    >>> print(*machine.broken)
    hub reaction, −0.582 in stage 9 against 0.000
    >>> design(live, p_exhaust=5000, n=50, mass_flow=20, u=220, dh_parsons=400e3).broken
    ()
    """
    if (mass_flow is None) == (power is None):
        raise refusal("give either mass_flow or power: each sets the other")
    if not isinstance(kind, str) or kind.capitalize() not in COEFFICIENTS:
        raise refusal(
            "kind = {kind!r} must be 'Rateau' or 'Parsons'; "
            "for a Curtis wheel ahead of either, give its drop as dh_curtis",
            kind=kind,
        )
    kind = kind.capitalize()
    p_exhaust, dh = _checked_drop(inlet, p_exhaust)
    if coefficient is None:
        coefficient = COEFFICIENTS[kind]
    dh_curtis = _checked_curtis(dh_curtis, dh)
    speeds = None if u is None else _checked_speeds(u)
    meaning = tr("it is Δh/(u²/2), as in eq. 35-14")
    coefficient = _between("coefficient", coefficient, 1.5, 10, "", meaning)
    alpha1 = _in_range("alpha1_deg", alpha1_deg, 5, WIDEST_DEG, check.angle)
    flows = check.count("max_flows", max_flows)
    dh_parsons = _checked_parsons(dh_parsons, dh - dh_curtis, kind)
    brief = Brief(inlet, p_exhaust, kind, dh_curtis, speeds, coefficient, alpha1, flows, dh_parsons)
    per_cent = tr("1 means 1 % for each 1 % of water")
    duty = Duty(
        1.0 if mass_flow is None else _one("mass_flow", mass_flow, check.positive),
        _in_range("n", n, 10, 1000, check.rotation),
        _one("phi", phi, check.efficiency),
        _one("psi", psi, check.efficiency),
        _one("psi_parsons", phi if psi_parsons is None else psi_parsons, check.efficiency),
        _between("wetness_factor", wetness_factor, 0, 2, "", per_cent),
    )
    if power is None:
        return _assembled(lay_out(brief, duty), duty.mass_flow, dh)
    power = _in_range("power", power, 1e3, 1e10, check.power)
    check.power("power", power, usual=(_LEAST_POWER, math.inf))
    return _assembled(*_for_power(brief, duty._replace(mass_flow=2.5 * power / dh), power), dh)


def _work(stages: Sequence[Stage]) -> float:
    return sum(s.work for s in stages)


def _for_power(brief: Brief, duty: Duty, power: float) -> tuple[list[Stage], float]:
    """The stages and their flow; ``duty`` comes with an ample flow, to start from.

    The layout changes in jumps, and the power with it. So a layout is found for a flow that is
    just enough, and then kept while its blades are trimmed to the exact flow.
    """
    from scipy.optimize import newton

    for share in (1.0, 0.97):  # then the flow is a little short, and is approached from below
        duty = duty._replace(mass_flow=share * power / _work(lay_out(brief, duty)))
    stages = lay_out(brief, duty)
    while duty.mass_flow * _work(stages) < power:
        duty = duty._replace(mass_flow=1.002 * power / _work(stages))
        stages = lay_out(brief, duty)

    def trimmed(mass_flow: float) -> list[Stage]:
        return resized(stages, brief.inlet, duty._replace(mass_flow=mass_flow))

    mass_flow = newton(lambda m: m * _work(trimmed(m)) - power, duty.mass_flow, rtol=1e-7)
    return trimmed(float(mass_flow)), float(mass_flow)


def _assembled(stages: Sequence[Stage], mass_flow: float, dh: float) -> Turbine:
    for i, s in enumerate(stages, 1):
        if s.height >= s.diameter:
            message = tr(
                "stage {i} breaks the limit on h/D so far that it has no hub: its blades are "
                "{height:.2f} m long on a mean diameter of {diameter:.2f} m; "
                "raise u or max_flows, or lower the shaft speed"
            )
            raise refusal(message, i=i, height=s.height, diameter=s.diameter)
    work, last = _work(stages), stages[-1]
    return Turbine(
        stage_count=len(stages),
        flows=last.flows,
        mass_flow=mass_flow,
        dh=dh,
        reheat_factor=sum(s.dh - s.c0**2 / 2 for s in stages) / dh,
        loss_wetness=sum(s.loss_wetness for s in stages),
        loss_wheel=sum(s.loss_wheel for s in stages),
        loss_exit=float(last.triangles.loss_exit),
        work=work,
        efficiency=work / dh,
        power=mass_flow * work,
        stages=Stages(stages),
        limits=limits(stages),
        exhaust=total_state(last),
    )


def _one(name: str, value: Any, checker: Any = check.number) -> float:
    number = checker(name, value)
    if not isinstance(number, float):
        message = tr("{name} must be one number, not an array; design each turbine in a loop")
        raise refusal(message, name=name)
    return number


def _between(name: str, value: Any, low: float, high: float, unit: str, hint: str) -> float:
    number = _one(name, value)
    if not low <= number <= high:
        message = _BETWEEN + "; " + hint
        raise refusal(message, name=name, v=number, unit=unit, least=low, most=high)
    return number


def _in_range(name: str, value: Any, low: float, high: float, guard: check.Guard) -> float:
    number = _one(name, value)
    message, unit = _ANGLES if guard is check.angle else _BETWEEN, " " + guard.unit
    fits = {"v": number, "low": _LEAST_POWER if guard is check.power else low, "high": high}
    inside = low <= number <= high
    guard.require(inside, message, name=name, unit=unit, least=low, most=high, **fits)
    return number


def _part_of_drop(name: str, value: Any) -> float:
    drop = _one(name, value, check.non_negative)
    message = tr("{name} = {v:g} J/kg is too small")
    check.drop.require(not 0 < drop < _LEAST_DROP, message, name=name, v=drop, low=_LEAST_DROP)
    return drop


def _checked_drop(inlet: Any, p_exhaust: Any) -> tuple[float, float]:
    """The exhaust pressure, and the isentropic drop to it."""
    inlet = check.water("inlet", inlet)
    p = _one("p_exhaust", check.water_pressure("p_exhaust", p_exhaust, within=check.EXHAUST))
    end = steam.state(p=min(p, _one("inlet", inlet.p)), s=inlet.s)
    if end.x < 0.5 or end.phase == "compressed liquid":
        boiling = steam.state(p=min(float(inlet.p), steam.P_CRITICAL), x=1.0)
        message = tr("inlet at {p:g} Pa and {T:g} K would be more water than steam in the turbine")
        text = message.format(p=inlet.p, T=inlet.T)
        raise refusal(check.water_T.advised(text, float(inlet.T), low=float(boiling.T)))
    check.steam_inlet("inlet", inlet, lenient=True)
    dh = float(inlet.h - end.h)
    if dh < _LEAST_DROP:
        message = tr("p_exhaust = {p:g} Pa must be well below the inlet's {inlet:g} Pa")
        raise refusal(message, p=p, inlet=inlet.p)
    return p, dh


def _checked_curtis(value: Any, dh: float) -> float:
    drop = _part_of_drop("dh_curtis", value)
    if drop > dh - _LEAST_DROP:
        message = tr(
            "dh_curtis = {drop:g} J/kg leaves the other stages almost nothing of the whole drop, "
            "{dh:.0f} J/kg; for a Curtis wheel alone, use stage.impulse(rows=2)"
        )
        raise refusal(message, drop=drop, dh=dh)
    return drop


def _checked_parsons(value: Any, dh_left: float, kind: str) -> float:
    drop = _part_of_drop("dh_parsons", value)
    if drop and kind == "Parsons":
        raise refusal("dh_parsons is for a Rateau turbine; these stages are all Parsons already")
    if drop and drop > dh_left - _LEAST_DROP:
        message = tr(
            "dh_parsons = {drop:g} J/kg leaves the Rateau stages almost nothing of "
            "{dh_left:.0f} J/kg; for Parsons stages alone, write kind='Parsons'"
        )
        raise refusal(message, drop=drop, dh_left=dh_left)
    return drop


def _checked_speeds(u: Any) -> tuple[float, float]:
    ends = u if isinstance(u, tuple | list) and len(u) == 2 else (u, u)
    first, last = (_between("u", end, 60, 600, " m/s", tr("it is πnD, in m/s")) for end in ends)
    return first, last
