"""The combined cycle: a gas turbine whose exhaust raises steam in a single-pressure boiler.

Everything is per kg of air through the gas turbine. The boiler is a counterflow exchanger that
loses no heat. Its water is all at the turbine's pressure: a ``loss_boiler`` is taken at the inlet.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import brayton, rankine, steam
from turbobook._caloric import enthalpy_rise, heated
from turbobook._checks import Array, Real
from turbobook._language import refusal
from turbobook._results import Result, shown
from turbobook._tables import format_number
from turbobook.units import from_si

_POINTS = 25  # along the economiser, and again along the superheater
_OFF_SATURATION = 1e-5  # K; on the line itself, p and T do not fix a state


@dataclass(frozen=True)
class Profile:
    """The T–Q diagram of the boiler. The last axis runs from the stack to the gas inlet.

    Attributes:
        q: heat exchanged since the stack [J per kg of air]
        T_gas: temperature of the gas [K]
        T_water: temperature of the water or steam [K]
    """

    q: Array
    T_gas: Array
    T_water: Array


@dataclass(frozen=True)
class Cycle(Result):
    """A solved combined cycle. Works and heats are in J per kg of air.

    Attributes:
        steam_flow: kg of steam for each kg of air
        dT_min: the smallest difference between gas and water anywhere in the boiler [K]
        recovery: the share of the gas turbine's rejected heat, and of ``q_firing``, that reaches
            the steam
        q_in: the heat of all the fuel, ``q_firing`` included
        q_firing: the heat of the supplementary firing
        q_process: the heat that the steam cycle's extractions give to their processes
        q_condenser: the heat rejected in the condenser
        profile: the temperatures along the boiler
    """

    steam_flow: Real = shown("Steam per kg of air", "kg/kg")
    q_economiser: Real = shown("Economiser", "kJ/kg")
    q_evaporator: Real = shown("Evaporator", "kJ/kg")
    q_superheater: Real = shown("Superheater", "kJ/kg")
    T_stack: Real = shown("Stack temperature", "°C")
    dT_min: Real = shown("Smallest temperature difference", "K")
    recovery: Real = shown("Share of the exhaust heat recovered", decimals=3)
    w_gas: Real = shown("Gas turbine's work", "kJ/kg")
    w_steam: Real = shown("Steam cycle's work", "kJ/kg")
    w_net: Real = shown("Net work", "kJ/kg")
    q_in: Real = shown("Heat added", "kJ/kg")
    efficiency: Real = shown("Efficiency")
    profile: Profile = field(kw_only=True, repr=False, compare=False)
    q_firing: Real = field(default=0.0, kw_only=True)
    q_process: Real = field(default=0.0, kw_only=True)
    q_condenser: Real = field(default=0.0, kw_only=True)

    @property
    def utilisation(self) -> Real:
        """The net work plus the process heat, over the heat added."""
        return (self.w_net + self.q_process) / self.q_in

    def _shown(self) -> list[tuple[str, str, str, str]]:
        extra = [("q_firing", "Supplementary firing", "kJ/kg")] if np.any(self.q_firing) else []
        if np.any(self.q_process):
            extra += (
                ("q_process", "Process heat", "kJ/kg"),
                ("utilisation", "Utilisation factor", ""),
            )
        rows = ((n, label, format_number(getattr(self, n), unit), unit) for n, label, unit in extra)
        return [*super()._shown(), *rows]


def cycle(
    *,
    gas_cycle: brayton.Cycle,
    steam_cycle: rankine.Cycle,
    pinch: Real | None = None,
    approach: Real = 0.0,
    T_stack: Real | None = None,
    T_firing: Real | None = None,
) -> Cycle:
    r"""Join a gas cycle to a steam cycle. The pinch sets how much steam the exhaust can raise.

    .. math:: \frac{\dot m_v}{\dot m_a}
        = \frac{c_p\,(T_4 - T_{sat} - \Delta T_{pinch})}{h_{steam} - h(T_{sat} - \Delta T_{app})}

    A plant whose gas would anywhere be no hotter than its water is refused.

    Args:
        gas_cycle: any result of ``brayton.cycle``; the gas that leaves it enters the boiler
        steam_cycle: a subcritical result of ``rankine.cycle``, with or without feedwater
            heaters and extractions, but with no reheat and no wet steam at the turbine inlet
        pinch: how far the gas that leaves the evaporator is above the boiling point [K]
        approach: how far the water that leaves the economiser is below the boiling point [K]
        T_stack: in place of ``pinch``, the temperature at which the gas leaves the boiler [K]
        T_firing: the temperature to which more fuel heats the exhaust before the boiler [K].
            The fuel's mass is neglected, as in the gas turbine.

    >>> gas = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
    >>> water = rankine.cycle(p_boiler=3e6, T_boiler=723, p_condenser=5e3, eta_turbine=0.85)
    >>> plant = cycle(gas_cycle=gas, steam_cycle=water, pinch=10, approach=5)
    >>> round(gas.efficiency, 2), round(plant.efficiency, 2)
    (0.42, 0.54)
    """
    _check_cycles(gas_cycle, steam_cycle)
    limit, value = check.one_of(pinch=pinch, T_stack=T_stack)
    value = (check.temperature_difference if limit == "pinch" else check.temperature)(limit, value)
    gas, T_exhaust = gas_cycle.exhaust_gas, gas_cycle.states[-1].T
    T_hot = T_exhaust if T_firing is None else check.temperature("T_firing", T_firing)
    approach = check.temperature_difference("approach", approach, zero=True)
    shape = check.common_shape(
        gas_cycle=gas_cycle.w_net, steam_cycle=steam_cycle.w_net,
        **{limit: value}, approach=approach, T_firing=None if T_firing is None else T_hot,
    )  # fmt: skip
    message = "T_firing = {v:g} K is below the gas turbine's exhaust, {low:.1f} K"
    check.temperature.require(T_hot >= T_exhaust, message, v=T_hot, low=T_exhaust)
    check.gas_temperature("T_firing", T_hot, gas)
    q_firing = enthalpy_rise(gas, T_exhaust, T_hot)
    live = steam_cycle.states["turbine inlet"]
    feed = steam.state(p=live.p, h=live.h - steam_cycle.q_in)
    vapour = steam.state(p=live.p, x=1.0)
    _check_ends(T_hot, live.T, vapour.T, feed.T, value if limit == "pinch" else 0.0, approach)

    # The water's path. What leaves the economiser mixes into the drum, at the boiling point.
    T_cold = _along(feed.T, vapour.T - np.maximum(approach, _OFF_SATURATION))
    T_dry = _along(vapour.T + _OFF_SATURATION, np.maximum(live.T, vapour.T + _OFF_SATURATION))
    h_cold, h_dry = (_enthalpies(live.p, T) for T in (T_cold, T_dry))
    h_drum = h_cold[..., -1]
    if limit == "pinch":
        flow = enthalpy_rise(gas, vapour.T + value, T_hot) / (live.h - h_drum)
    else:
        check.temperature.require(
            (value > feed.T) & (value < T_hot),
            "T_stack = {v:g} K must lie between the feedwater's {low:.1f} K and the {high:.1f} K "
            "of the gas that enters the boiler",
            v=value, low=feed.T, high=T_hot,
        )  # fmt: skip
        flow = enthalpy_rise(gas, value, T_hot) / steam_cycle.q_in
    q_boiler = flow * steam_cycle.q_in
    T_leaving = heated(gas, T_hot, -q_boiler)

    q = _each(flow) * (_joined(shape, h_cold, _each(h_drum), h_dry) - _each(feed.h))
    T_water = _joined(shape, T_cold, _each(vapour.T), T_dry)
    T_gas = np.moveaxis(heated(gas, T_leaving, np.moveaxis(q, -1, 0)), 0, -1)
    profile = Profile(q, T_gas, T_water)
    w_steam, q_in = flow * steam_cycle.w_net, gas_cycle.q_in + q_firing
    results = {
        "steam_flow": flow,
        "q_economiser": flow * (h_drum - feed.h),
        "q_evaporator": flow * (vapour.h - h_drum),
        "q_superheater": flow * (live.h - vapour.h),
        "T_stack": T_leaving,
        "dT_min": _closest(profile, limit),
        "recovery": q_boiler / (gas_cycle.q_out + q_firing),
        "w_gas": gas_cycle.w_net,
        "w_steam": w_steam,
        "w_net": gas_cycle.w_net + w_steam,
        "q_in": q_in,
        "efficiency": (gas_cycle.w_net + w_steam) / q_in,
        "q_firing": q_firing,
        "q_process": flow * steam_cycle.q_process,
        "q_condenser": flow * steam_cycle.q_out,
    }
    return Cycle(**{name: check.spread(v, shape) for name, v in results.items()}, profile=profile)


def _each(value: Any) -> Array:
    """``value`` with a last axis, so that it holds at every point along the boiler."""
    return np.asarray(value)[..., None]


def _along(start: Any, end: Any) -> Array:
    return _each(start) + _each(end - start) * np.linspace(0, 1, _POINTS)


def _enthalpies(p: Real, T: Array) -> Array:
    return np.asarray(steam.state(p=_each(p), T=T).h)


def _joined(shape: tuple[int, ...], *pieces: Array) -> Array:
    return np.concatenate([np.broadcast_to(x, (*shape, x.shape[-1])) for x in pieces], axis=-1)


def _closest(profile: Profile, limit: str) -> Array:
    """The smallest difference of temperature, which must be positive.

    Water's specific heat grows as it warms, so its line bulges towards the gas's, and the two
    can cross inside the economiser with both ends clear.
    """
    gap = profile.T_gas - profile.T_water
    at = gap.argmin(axis=-1)[..., None]
    T_gas, T_water = (
        np.take_along_axis(T, at, axis=-1)[..., 0] for T in (profile.T_gas, profile.T_water)
    )
    remedy = "a wider pinch" if limit == "pinch" else "a higher T_stack"
    check.require(
        T_gas > T_water,
        lambda gas, water, cold: (
            f"the temperatures cross in the {'economiser' if cold else 'superheater'}, where gas "
            f"at {gas:.0f} °C would have to heat water at {water:.0f} °C; "
            f"{remedy} raises less steam, and leaves the gas hotter"
        ),
        gas=_celsius(T_gas), water=_celsius(T_water), cold=at[..., 0] <= _POINTS,
    )  # fmt: skip
    return T_gas - T_water


def _celsius(T: Real) -> Real:
    return from_si(T, "°C")


def _check_cycles(gas_cycle: Any, steam_cycle: Any) -> None:
    for name, value, module in (
        ("gas_cycle", gas_cycle, brayton),
        ("steam_cycle", steam_cycle, rankine),
    ):
        if not isinstance(value, module.Cycle):
            maker = module.__name__.removeprefix("turbobook.")
            raise refusal(f"{name} must be a result of {maker}.cycle(...)")
    if "reheater 1 inlet" in steam_cycle.states.names:
        raise refusal("steam_cycle has a reheat, but this boiler has no reheater")
    live = steam_cycle.states["turbine inlet"]
    message = "steam_cycle has x_boiler = {x:g}, but the drum of this boiler gives dry steam"
    check.require(np.logical_not(live.x < 1), message, x=live.x)
    p = live.p
    message = "steam_cycle has p_boiler = {p:g} Pa, where water does not boil; stay below 22 MPa"
    check.require(p < steam.P_CRITICAL, message, p=p)


def _check_ends(
    T_hot: Real, T_steam: Real, T_boiling: Real, T_feed: Real, pinch: Real, approach: Real
) -> None:
    check.require(
        T_hot > T_steam,
        "the temperatures cross at the hot end, where gas at {gas:.0f} °C would have to give "
        "steam at {steam:.0f} °C; lower the steam's temperature or the gas turbine's beta",
        gas=_celsius(T_hot), steam=_celsius(T_steam),
    )  # fmt: skip
    check.require(
        T_hot > T_boiling + pinch,
        "gas at {gas:.0f} °C raises no steam when water boils at {boiling:.0f} °C and "
        "pinch = {pinch:g} K; lower the boiler's pressure",
        gas=_celsius(T_hot), boiling=_celsius(T_boiling), pinch=pinch,
    )  # fmt: skip
    check.require(
        T_feed <= T_boiling - approach,
        "approach = {approach:g} K would have the economiser cool its water, which enters at "
        "{feed:.0f} °C and boils at {boiling:.0f} °C",
        approach=approach, feed=_celsius(T_feed), boiling=_celsius(T_boiling),
    )  # fmt: skip
