"""The recovery boiler: its balance, and the temperatures along it."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Array, Real
from turbobook._gases.caloric import enthalpy_rise, heated
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.gas import AIR, Gas, RealAir
from turbobook.units import from_si

_POINTS = 25  # along the economiser, and again along the superheater
_OFF_SATURATION = 1e-5  # K; on the line itself, p and T do not fix a state


@dataclass(frozen=True)
class Profile:
    """The T–Q diagram of the boiler. The last axis runs from the stack to the gas inlet.

    Attributes:
        q: heat exchanged since the stack: in J per kg of air for a cycle, and in W for a boiler
        T_gas: temperature of the gas [K]
        T_water: temperature of the water or steam [K]
    """

    q: Array
    T_gas: Array
    T_water: Array


@dataclass(frozen=True, kw_only=True)
class RecoveryBoiler(Result):
    """A solved recovery boiler. Flows are in kg/s, and heats in W.

    Attributes:
        heat: all that passes from the gas to the water, in the three sections
        dT_min: the smallest difference between gas and water anywhere in the boiler [K]
        heat_firing: the heat of the supplementary firing
        profile: the temperatures along the boiler
    """

    steam_flow: Real = shown("Steam", "kg/s")
    heat: Real = shown("Heat recovered", "MW")
    heat_economiser: Real = shown("Economiser", "MW")
    heat_evaporator: Real = shown("Evaporator", "MW")
    heat_superheater: Real = shown("Superheater", "MW")
    T_stack: Real = shown("Stack temperature", "°C")
    dT_min: Real = shown("Smallest temperature difference", "K")
    heat_firing: Real = shown("Supplementary firing", "MW", if_any=True)
    profile: Profile = field(repr=False, compare=False)


@check.entry
def recovery_boiler(
    *,
    gas_flow: Real,
    T_gas: Real,
    cp_gas: Real,
    p_steam: Real,
    T_steam: Real | None,
    T_feed: Real,
    pinch: Real,
    approach: Real = 0.0,
    T_firing: Real | None = None,
) -> RecoveryBoiler:
    r"""The steam that a given exhaust raises. The balance is the one of ``cycle``.

    .. math:: \dot m_v = \frac{\dot m_g\,c_p\,(T_g - T_{sat} - \Delta T_{pinch})}
        {h_{steam} - h(T_{sat} - \Delta T_{app})}, \qquad
        \dot Q = \dot m_v\,(h_{steam} - h_{feed}) = \dot m_g\,c_p\,(T_g - T_{stack})

    A boiler whose gas would anywhere be no hotter than its water is refused.

    Args:
        gas_flow: the exhaust, with its fuel [kg/s]
        T_gas: its temperature [K]
        cp_gas: its specific heat [J/(kg·K)]
        p_steam: the pressure of the water and of the steam [Pa], below the critical one
        T_steam: the temperature of the steam that leaves [K]; ``None`` for saturated steam
        T_feed: the temperature of the water that enters [K]
        pinch: how far the gas that leaves the evaporator is above the boiling point [K]
        approach: how far the water that leaves the economiser is below the boiling point [K]
        T_firing: the temperature to which more fuel heats the exhaust before the boiler [K].
            That fuel's mass is neglected.

    >>> from turbobook import combined
    >>> from turbobook.units import MW, MPa, celsius
    >>> boiler = combined.recovery_boiler(
    ...     gas_flow=100, T_gas=celsius(550), cp_gas=1100,
    ...     p_steam=4 * MPa, T_steam=celsius(450), T_feed=celsius(60), pinch=10,
    ... )
    >>> round(boiler.steam_flow, 1), round(boiler.heat / MW, 1), round(boiler.T_stack)
    (14.2, 43.7, 426)
    """
    gas_flow = check.positive("gas_flow", gas_flow, "kg/s")
    T_gas, cp = check.temperature("T_gas", T_gas), check.specific_heat("cp_gas", cp_gas)
    p = check.water_pressure("p_steam", p_steam, saturated=True, within=(1e5, np.inf))
    check.boiler_pressure("p_steam", p)
    T_steam = None if T_steam is None else check.number("T_steam", T_steam)
    T_feed = check.number("T_feed", T_feed)
    pinch = check.temperature_difference("pinch", pinch)
    approach = check.temperature_difference("approach", approach, zero=True)
    T_firing = None if T_firing is None else check.temperature("T_firing", T_firing)
    shape = check.common_shape(
        gas_flow=gas_flow, T_gas=T_gas, cp_gas=cp, p_steam=p, T_steam=T_steam, T_feed=T_feed,
        pinch=pinch, approach=approach, T_firing=T_firing,
    )  # fmt: skip
    feed, live = _water(p, T_feed, T_steam)
    gas = Gas(cp=cp, k=AIR.k)  # at one pressure, k plays no part
    T_hot = fired(gas, T_gas, T_firing)
    check.temperature.require(
        T_hot > live.T,
        "the temperatures cross at the hot end: {name} = {v:g} K is not above the steam's "
        "{low:.1f} K",
        name="T_gas" if T_firing is None else "T_firing", v=T_hot, low=live.T,
    )  # fmt: skip
    check.flame("T_gas", T_gas, lenient=True)
    boiler = balance(gas, gas_flow, T_hot, feed, live, approach, shape, pinch=pinch)
    return replace(boiler, heat_firing=check.spread(gas_flow * cp * (T_hot - T_gas), shape))


def _water(p: Real, T_feed: Real, T_steam: Real | None) -> tuple[steam.State, steam.State]:
    """The water that enters a boiler, and the steam that leaves it."""
    message = tr("p_steam = {p:g} Pa is the critical pressure, where water does not boil")
    check.require(p < steam.P_CRITICAL, message, p=p)
    live = vapour = steam.state(p=p, x=1.0)
    if T_steam is not None:
        check.superheated("T_steam", T_steam, p)
        live = steam.state(p=p, T=T_steam)
    check.water_temperature("T_feed", T_feed, p)
    message = tr(
        "T_feed = {T:g} K is above the boiling point, {boiling:.1f} K at p_steam = {p:g} Pa"
    )
    check.require(T_feed <= vapour.T + _OFF_SATURATION, message, T=T_feed, boiling=vapour.T, p=p)
    return steam.state(p=p, T=np.minimum(T_feed, vapour.T - _OFF_SATURATION)), live


def fired(gas: Gas | RealAir, T_exhaust: Real, T_firing: Real | None) -> Real:
    """The temperature at which the gas enters the boiler."""
    if T_firing is None:
        return T_exhaust
    message = tr("T_firing = {v:g} K is below the gas turbine's exhaust, {low:.1f} K")
    check.temperature.require(T_firing >= T_exhaust, message, v=T_firing, low=T_exhaust)
    check.gas_temperature("T_firing", T_firing, gas)
    check.flame("T_firing", T_firing)
    return T_firing


def balance(
    gas: Gas | RealAir,
    gas_flow: Real,
    T_hot: Real,
    feed: steam.State,
    live: steam.State,
    approach: Real,
    shape: tuple[int, ...],
    **limit: Real,
) -> RecoveryBoiler:
    """``limit`` is what fixes the steam: one of ``pinch`` and ``T_stack``."""
    ((name, value),) = limit.items()
    vapour = steam.state(p=live.p, x=1.0)
    _check_ends(T_hot, live.T, vapour.T, feed.T, value if name == "pinch" else 0.0, approach)

    # The water's path. What leaves the economiser mixes into the drum, at the boiling point.
    T_cold = _along(feed.T, vapour.T - np.maximum(approach, _OFF_SATURATION))
    T_dry = _along(vapour.T + _OFF_SATURATION, np.maximum(live.T, vapour.T + _OFF_SATURATION))
    h_cold, h_dry = (np.asarray(steam.state(p=_each(live.p), T=T).h) for T in (T_cold, T_dry))
    h_drum = h_cold[..., -1]
    if name == "pinch":
        raised = enthalpy_rise(gas, vapour.T + value, T_hot) / (live.h - h_drum)
    else:
        check.temperature.require(
            (value > feed.T) & (value < T_hot),
            "T_stack = {v:g} K must lie between the feedwater's {low:.1f} K and the {high:.1f} K "
            "of the gas that enters the boiler",
            v=value, low=feed.T, high=T_hot,
        )  # fmt: skip
        raised = enthalpy_rise(gas, value, T_hot) / (live.h - feed.h)
    T_leaving = heated(gas, T_hot, -raised * (live.h - feed.h))

    # So far all is per kg of gas.
    q = _each(raised) * (_joined(shape, h_cold, _each(h_drum), h_dry) - _each(feed.h))
    T_water = _joined(shape, T_cold, _each(vapour.T), T_dry)
    T_gas = np.moveaxis(heated(gas, T_leaving, np.moveaxis(q, -1, 0)), 0, -1)
    profile, flow = Profile(_each(gas_flow) * q, T_gas, T_water), gas_flow * raised
    flow = check.spread(flow, shape)
    return RecoveryBoiler(
        steam_flow=flow,
        heat=flow * (live.h - feed.h),
        heat_economiser=check.plain(flow * (h_drum - feed.h)),
        heat_evaporator=check.plain(flow * (vapour.h - h_drum)),
        heat_superheater=flow * (live.h - vapour.h),
        T_stack=check.spread(T_leaving, shape),
        dT_min=check.spread(_closest(profile, name), shape),
        profile=profile,
    )


def _each(value: Any) -> Array:
    """``value`` with a last axis, so that it holds at every point along the boiler."""
    return np.asarray(value)[..., None]


def _along(start: Any, end: Any) -> Array:
    return _each(start) + _each(end - start) * np.linspace(0, 1, _POINTS)


def _joined(shape: tuple[int, ...], *pieces: Array) -> Array:
    return np.concatenate([np.broadcast_to(x, (*shape, x.shape[-1])) for x in pieces], axis=-1)


def _closest(profile: Profile, limit: str) -> Array:
    """The smallest difference of temperature, which must be positive.

    Water's specific heat grows as it warms, so its line bulges towards the gas's, and the two
    can cross inside the economiser with both ends clear.
    """
    gap = profile.T_gas - profile.T_water
    at = gap.argmin(axis=-1, keepdims=True)
    T_gas = np.take_along_axis(profile.T_gas, at, axis=-1)[..., 0]
    T_water = np.take_along_axis(profile.T_water, at, axis=-1)[..., 0]

    def message(gas: float, water: float, cold: bool) -> str:
        part = tr("economiser") if cold else tr("superheater")
        remedy = tr("a wider pinch") if limit == "pinch" else tr("a higher T_stack")
        return tr(
            "the temperatures cross in the {part}, where gas at {gas:.0f} °C would have to heat "
            "water at {water:.0f} °C; {remedy} raises less steam, and leaves the gas hotter"
        ).format(part=part, gas=gas, water=water, remedy=remedy)

    cold = at[..., 0] <= _POINTS
    check.require(T_gas > T_water, message, gas=_celsius(T_gas), water=_celsius(T_water), cold=cold)
    return T_gas - T_water


def _celsius(T: Real) -> Real:
    return from_si(T, "°C")


def _check_ends(
    T_hot: Real, T_steam: Real, T_boiling: Real, T_feed: Real, pinch: Real, approach: Real
) -> None:
    message = tr(
        "the temperatures cross at the hot end, where gas at {gas:.0f} °C would have to give "
        "steam at {steam:.0f} °C; lower the steam's temperature or the gas turbine's beta"
    )
    check.require(T_hot > T_steam, message, gas=_celsius(T_hot), steam=_celsius(T_steam))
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
