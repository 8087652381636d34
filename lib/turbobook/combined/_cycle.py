"""``cycle``: a gas cycle and a steam cycle, joined by a recovery boiler."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import brayton, rankine, steam
from turbobook._checks import Real
from turbobook._gases.caloric import enthalpy_rise
from turbobook._language import refusal, tr
from turbobook._results import Result, Row, shown
from turbobook.combined._boiler import Profile, balance, fired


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
        fuel_air_ratio: kg of fuel, the firing's included, for each kg of air; 0 if the gas cycle
            neglects the fuel's mass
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
    q_firing: Real = shown("Supplementary firing", "kJ/kg", if_any=True)
    q_process: Real = shown("Process heat", "kJ/kg", if_any=True)
    q_condenser: Real = field(default=0.0, kw_only=True)
    fuel_air_ratio: Real = field(default=0.0, kw_only=True)

    @property
    def utilisation(self) -> Real:
        """The net work plus the process heat, over the heat added."""
        return (self.w_net + self.q_process) / self.q_in

    def _shown(self) -> list[Row]:
        rows = super()._shown()
        if np.any(self.q_process):
            rows.append(self._row("utilisation", tr("Utilisation factor")))
        if np.any(self.fuel_air_ratio):
            rows.append(self._row("fuel_air_ratio", tr("Fuel per kg of air"), "kg/kg", 4))
        return rows


@check.entry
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
        gas_cycle: any result of ``brayton.cycle``; the gas that leaves it enters the boiler.
            If it was given a ``heating_value``, that gas holds the fuel's mass.
        steam_cycle: a subcritical result of ``rankine.cycle``, with or without feedwater
            heaters and extractions, but with no reheat and no wet steam at the turbine inlet
        pinch: how far the gas that leaves the evaporator is above the boiling point [K]
        approach: how far the water that leaves the economiser is below the boiling point [K]
        T_stack: in place of ``pinch``, the temperature at which the gas leaves the boiler [K]
        T_firing: the temperature to which more fuel heats the exhaust before the boiler [K].
            It is the gas turbine's fuel, and its mass counts only if it counts there.

    >>> from turbobook import brayton, combined, rankine
    >>> gas = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
    >>> water = rankine.cycle(p_boiler=3e6, T_boiler=723, p_condenser=5e3, eta_turbine=0.85)
    >>> plant = combined.cycle(gas_cycle=gas, steam_cycle=water, pinch=10, approach=5)
    >>> round(gas.efficiency, 2), round(plant.efficiency, 2)
    (0.42, 0.54)
    """
    _check_cycles(gas_cycle, steam_cycle)
    limit, value = check.one_of(pinch=pinch, T_stack=T_stack)
    value = (check.temperature_difference if limit == "pinch" else check.temperature)(limit, value)
    gas, T_exhaust = gas_cycle.exhaust_gas, gas_cycle.states[-1].T
    T_firing = None if T_firing is None else check.temperature("T_firing", T_firing)
    approach = check.temperature_difference("approach", approach, zero=True)
    shape = check.common_shape(
        gas_cycle=gas_cycle.w_net, steam_cycle=steam_cycle.w_net,
        **{limit: value}, approach=approach, T_firing=T_firing,
    )  # fmt: skip
    T_hot = fired(gas, T_exhaust, T_firing)
    q_firing, fuel = _firing(gas_cycle, T_firing)
    live = steam_cycle.states["turbine inlet"]
    feed = steam.state(p=live.p, h=live.h - steam_cycle.q_in)
    boiler = balance(gas, 1 + fuel, T_hot, feed, live, approach, shape, **{limit: value})

    flow = boiler.steam_flow
    w_steam, q_in = flow * steam_cycle.w_net, gas_cycle.q_in + q_firing
    results = {
        "steam_flow": flow,
        "q_economiser": boiler.heat_economiser,
        "q_evaporator": boiler.heat_evaporator,
        "q_superheater": boiler.heat_superheater,
        "T_stack": boiler.T_stack,
        "dT_min": boiler.dT_min,
        "recovery": boiler.heat / (gas_cycle.q_out + q_firing),
        "w_gas": gas_cycle.w_net,
        "w_steam": w_steam,
        "w_net": gas_cycle.w_net + w_steam,
        "q_in": q_in,
        "efficiency": (gas_cycle.w_net + w_steam) / q_in,
        "q_firing": q_firing,
        "q_process": flow * steam_cycle.q_process,
        "q_condenser": flow * steam_cycle.q_out,
        "fuel_air_ratio": fuel,
    }
    return Cycle(**{k: check.spread(v, shape) for k, v in results.items()}, profile=boiler.profile)


def _firing(gas_cycle: brayton.Cycle, T_firing: Real | None) -> tuple[Real, Real]:
    """The heat of the supplementary firing, and the mass of all the plant's fuel if it counts."""
    gas, burnt = gas_cycle.exhaust_gas, gas_cycle.fuel_air_ratio
    if T_firing is None:
        return 0.0, burnt
    rise = enthalpy_rise(gas, gas_cycle.states[-1].T, T_firing)
    if not np.any(burnt):
        return rise, burnt
    heating_value = gas_cycle.q_in / burnt
    h_hot = enthalpy_rise(gas, gas_cycle.states[0].T, T_firing)
    check.fuel_reaches(heating_value, h_hot, T_firing)
    more = (1 + burnt) * rise / (heating_value - h_hot)
    check.air_supply((burnt + more) * heating_value, heating_value, counted=True)
    return more * heating_value, burnt + more


def _check_cycles(gas_cycle: Any, steam_cycle: Any) -> None:
    for name, value, module in ("gas", gas_cycle, brayton), ("steam", steam_cycle, rankine):
        if not isinstance(value, module.Cycle):
            message = tr("{name} must be a result of {maker}.cycle(...)")
            raise refusal(message, name=f"{name}_cycle", maker=module.__name__.partition(".")[2])
    if "reheater 1 inlet" in steam_cycle.states.names:
        raise refusal("steam_cycle has a reheat, but this boiler has no reheater")
    live = steam_cycle.states["turbine inlet"]
    message = tr("steam_cycle has x_boiler = {x:g}, but the drum of this boiler gives dry steam")
    check.require(np.logical_not(live.x < 1), message, x=live.x)
    why = tr("steam_cycle has p_boiler = {p:g} Pa, where water does not boil; stay below 22 MPa")
    check.require(live.p < steam.P_CRITICAL, why, p=live.p)
