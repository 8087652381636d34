"""Guards for a gas, and for water and steam: the range of the tables, and the phase."""

from math import inf
from typing import Any

import numpy as np

from turbobook._checks import numbers
from turbobook._checks.guard import ANY, Guard, Range
from turbobook._checks.numbers import Real
from turbobook._checks.quantities import PRESSURES
from turbobook._checks.warning import doubt
from turbobook._gases import real_air
from turbobook._language import refusal, tr
from turbobook._water import if97, if97_arrays

S_CRITICAL = 4412.0  # J/(kg·K); water with less entropy expands as a flashing liquid
EXHAUST: Range = (0, 2e5)  # Pa; where a turbine is likely to end

# No plant has steam so hot at the pressure of a condenser, nor do printed tables list it.
_HOT, _VACUUM = 520.0, 1e4  # K and Pa

water_p = Guard(tr("water"), "Pa", PRESSURES, likely=(if97.P_TRIPLE, 5e7))
water_T = Guard(tr("water"), "K", ("°C",), likely=(if97.T_MIN, 1073.16))
boiler_pressure = Guard(tr("a boiler"), "Pa", PRESSURES, (3.5e4, inf), likely=(1e5, 5e7))


# ``gas`` and ``steam`` import the guards, so the guards know their classes by these bases.
class PerfectGas:
    pass


class VaryingGas:
    pass


class Water:
    p: Real
    T: Real
    s: Real
    x: Real


def any_gas[Fluid](name: str, value: Fluid) -> Fluid:
    """An argument that must be a gas."""
    if not isinstance(value, (PerfectGas, VaryingGas)):
        message = tr("{name} = {value!r} is not a gas; write AIR, or Gas(cp=..., k=...)")
        raise refusal(message, name=name, value=value)
    return value


def gas[Fluid](name: str, value: Fluid) -> Fluid:
    """An argument that must be a gas with constant specific heats."""
    if isinstance(any_gas(name, value), VaryingGas):
        raise refusal(
            "{name} = REAL_AIR has a cp that varies, but this formula needs a constant one; "
            "write AIR, or REAL_AIR.at(T) for the cp and k of real air at a mean temperature T",
            name=name,
        )
    return value


def gas_temperature(name: str, T: Real, gas: PerfectGas | VaryingGas) -> None:
    """A temperature that the data of this gas cover."""
    if isinstance(gas, VaryingGas):
        message = tr("{name} = {T:g} K is above {top:g} K, where the data of REAL_AIR end")
        numbers.require(T <= real_air.T_MAX, message, name=name, T=T, top=real_air.T_MAX)


def water_pressure(name: str, value: Any, *, saturated: bool = False, within: Range = ANY) -> Real:
    """A pressure within the tables; with ``saturated``, one at which water can boil.

    ``within`` is what the other arguments allow, so that the advice works.
    """
    top = if97.P_CRITICAL if saturated else if97.P_MAX
    if type(value) is float and if97.P_TRIPLE <= value <= top:
        return value
    p = numbers.positive(name, value, "Pa")
    if not np.all(p >= if97.P_TRIPLE):
        message = tr("{name} = {v:g} Pa is below the triple point of water")
        # The other arguments may not match this one in shape: that is for a later check to say.
        low, high = np.max(within[0]), min(np.min(within[1]), top)
        water_p.require(p >= if97.P_TRIPLE, message, name=name, v=p, low=low, high=high)
    message = tr(
        "{name} = {p:g} Pa is above 100 MPa, where the steam tables end; was a unit applied twice?"
    )
    numbers.require(p <= if97.P_MAX, message, name=name, p=p)
    message = tr(
        "{name} = {p:g} Pa is above the critical pressure, 22.064 MPa: "
        "water does not boil or condense there"
    )
    numbers.require(p <= top, message, name=name, p=p)
    return p


def water_temperature(name: str, value: Any, p: Real) -> Real:
    """A temperature within the tables at pressure ``p``."""
    T, top = numbers.number(name, value), if97.t_max(p)
    message = tr("{name} = {v:g} K is below the freezing point of water")
    water_T.require(T >= if97.T_MIN, message, name=name, v=T)
    message = tr("{name} = {T:g} K is above {top:g} K, where the steam tables end at this pressure")
    numbers.require(top >= T, message, name=name, T=T, top=top)
    return T


def superheated(name: str, T: Real, p: Real, *, optional: bool = False) -> None:
    """A temperature above the boiling point. If ``optional``, leaving it out gives dry steam."""
    water_temperature(name, T, p)
    boiling = if97_arrays.boiling_point(p)

    def message(T: float, boiling: float, p: float) -> str:
        text: str = tr(
            "{name} = {T:g} K is not above saturation, {boiling:.1f} K at {p:g} Pa, so this is "
            "not steam"
        ).format(name=name, T=T, boiling=boiling, p=p)
        text = water_T.advised(text, T, low=boiling)
        dry = tr("for saturated steam leave out {name}").format(name=name)
        return text + "; " + dry if optional and p < if97.P_CRITICAL else text

    numbers.require(boiling + 1e-6 < T, message, T=T, boiling=boiling, p=p)


def least_pressure(T: Real) -> Real:
    """The lowest pressure at which a plant has steam at the temperature ``T``."""
    return boiler_pressure.usual[0] * (T > _HOT)


def hot_steam_pressure(name: str, p: Real, T: Real, ok: Any = None) -> None:
    """Warn of a boiler's temperature at a condenser's pressure, unless it is part of a sweep."""
    ok = (p >= _VACUUM) | (T <= _HOT) if ok is None else ok
    if ok is not True:
        message = tr("{name} = {v:g} Pa is a near vacuum, where no plant has steam at {T:g} K")
        water_p.doubt(np.any(ok) or ok, message, name=name, v=p, T=T, low=boiler_pressure.usual[0])


def water[Fluid](name: str, value: Fluid) -> Fluid:
    """An argument that must be a state of water or steam."""
    if not isinstance(value, Water):
        message = tr("{name} = {value!r} is not steam; write steam.state(p=..., T=...)")
        raise refusal(message, name=name, value=value)
    return value


def steam_inlet(name: str, inlet: Water, *, lenient: bool = False) -> None:
    """A turbine or a nozzle takes steam. If ``lenient``, water only gets a warning."""
    # Below ``_VACUUM`` the state itself has warned.
    sound = (inlet.T <= _HOT) | (inlet.p < _VACUUM) | (inlet.p >= boiler_pressure.usual[0])
    if sound is not True:
        hot_steam_pressure(f"{name}.p", inlet.p, inlet.T, sound)
    ok = inlet.s >= S_CRITICAL
    if ok is True:
        return

    def message(p: float, T: float) -> str:
        boiling = if97_arrays.boiling_point(p)
        said = tr("{name} at {p:g} Pa and {T:g} K is water, not steam").format(name=name, p=p, T=T)
        text = water_T.advised(said, T, low=boiling)
        near = abs(boiling - T) < 1 and p < if97.P_CRITICAL
        return text + "; " + tr("for saturated steam write x=1 in place of T") if near else text

    if lenient:
        doubt(ok | (inlet.x > 0), message, p=inlet.p, T=inlet.T)
    else:
        numbers.require(ok, message, p=inlet.p, T=inlet.T)


def liquid_inlet(name: str, inlet: Water) -> None:
    """A pump takes water, or the very wet mixture of a Carnot cycle."""

    def message(p: float, T: float) -> str:
        text = tr("{name} at {p:g} Pa and {T:g} K is steam, not water")
        if p < if97.P_CRITICAL:
            text += "; " + tr("for saturated water write steam.state(p={p:g}, x=0)")
        return text.format(name=name, p=p, T=T)

    doubt(inlet.s < S_CRITICAL, message, p=inlet.p, T=inlet.T)
