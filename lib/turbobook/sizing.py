"""From one kilogram to a whole plant: flows, fuel and cooling water.

The fuel's mass counts only if ``brayton.cycle`` was given a ``heating_value``. Otherwise a gas
turbine expands the same flow that it compresses; with 50 kg of air for each kg of fuel, the real
turbine's flow is 2 % larger.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import brayton, combined, rankine
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook._results import Result, Row, shown
from turbobook.gas import AIR

_AnyCycle = rankine.Cycle | brayton.Cycle | brayton.CooledCycle | combined.Cycle


@dataclass(frozen=True, kw_only=True)
class Plant(Result):
    """A plant at full size. Powers and heats are in W, and flows in kg/s.

    What the plant or its data do not give is NaN, and is left out of the table.

    Attributes:
        power: at the generator's terminals, after the work of the pumps or the compressor
        power_drawn: what the pumps take from outside, in a plant that gives only process heat
        mass_flow: the steam through the boiler; for a gas or a combined cycle, the air
        steam_flow: the steam through the boiler, in a steam or a combined cycle
        air_fuel_ratio: kg of air for each kg of fuel, in a gas or a combined cycle
        heat_fuel: the fuel's flow times its heating value
        heat_in: the part of ``heat_fuel`` that reaches the steam or the gas
        heat_process: the heat that the extractions give to their processes
        heat_rejected: ``heat_in`` less the cycle's net power and ``heat_process``. It leaves in
            the condenser, the exhaust gas and the intercoolers.
        heat_condenser: the part of ``heat_rejected`` that leaves in the condenser
        efficiency: ``power`` over ``heat_fuel``
        utilisation: ``power`` plus ``heat_process``, less ``power_drawn``, over ``heat_fuel``
        specific_consumption: ``fuel_flow`` over ``power`` [kg/J]; multiply by ``kWh`` for kg/kWh
        heat_rate: ``heat_fuel`` over ``power`` [J/J]; ``from_si`` gives it in kJ/kWh or kcal/kWh
    """

    power: Real = shown("Electric power", "MW")
    power_drawn: Real = shown("Power drawn by the pumps", "MW", if_any=True)
    mass_flow: Real = shown("Flow through the cycle", "kg/s")
    steam_flow: Real = shown("Steam", "t/h")
    fuel_flow: Real = shown("Fuel", "kg/s")
    air_fuel_ratio: Real = shown("Air for each kg of fuel", "kg/kg")
    heat_fuel: Real = shown("Heat in the fuel", "MW")
    heat_in: Real = shown("Heat added", "MW")
    heat_process: Real = shown("Process heat", "MW")
    heat_rejected: Real = shown("Heat rejected", "MW")
    heat_condenser: Real = shown("Heat rejected in the condenser", "MW")
    efficiency: Real = shown("Overall efficiency")
    utilisation: Real = shown("Utilisation factor")
    specific_consumption: Real = shown("Specific fuel consumption", "kg/kWh")
    heat_rate: Real = shown("Heat rate", "kJ/kWh", 0)

    def _shown(self) -> list[Row]:
        idle = () if np.any(self.heat_process) else ("heat_process", "utilisation")
        rows = (row for row in super()._shown() if row[0] not in idle)
        return [row for row in rows if not np.all(np.isnan(getattr(self, row[0])))]


@check.entry
def plant(
    cycle: _AnyCycle,
    *,
    power: Real | None = None,
    mass_flow: Real | None = None,
    heating_value: Real | None = None,
    eta_combustion: Real = 1.0,
    eta_mechanical: Real = 1.0,
    eta_generator: Real = 1.0,
) -> Plant:
    r"""Size a cycle for a given ``power``, or for a given ``mass_flow``.

    .. math:: P = \eta_m\,\eta_g\,\dot m\,L, \qquad \eta_b\,\dot m_f\,H_i = \dot m\,Q_1

    A plant that sends its steam to a process past the turbine gives no power, so size it by
    ``mass_flow``.

    Args:
        cycle: a result of ``rankine.cycle``, ``brayton.cycle`` or ``combined.cycle``
        power: electric power [W]
        mass_flow: in place of ``power``, the steam through the boiler or else the air [kg/s]
        heating_value: the fuel's lower heating value [J/kg]; without it, the fuel's flow is NaN.
            A cycle that was given one brings its own, and another is refused.
        eta_combustion: the share of the fuel's heat that reaches the cycle; for steam, this is
            the boiler's efficiency. The fuel that it wastes adds nothing to a turbine's flow.
        eta_mechanical: the share of the net work that reaches the generator
        eta_generator: the generator's efficiency

    >>> from turbobook import brayton, sizing
    >>> from turbobook.units import MJ, MW, kWh
    >>> gas = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
    >>> sized = sizing.plant(gas, power=100 * MW, heating_value=50 * MJ, eta_generator=0.98)
    >>> round(sized.mass_flow), round(sized.specific_consumption * kWh, 3)
    (304, 0.177)
    """
    if not isinstance(cycle, _AnyCycle):
        raise refusal(
            "cycle is a {kind}; pass the result of rankine.cycle, brayton.cycle or combined.cycle",
            kind=type(cycle).__name__,
        )
    name, size = check.one_of(power=power, mass_flow=mass_flow)
    size = check.power(name, size) if name == "power" else check.positive(name, size, "kg/s")
    absent = heating_value is None
    fuel = math.nan if absent else check.heating_value("heating_value", heating_value)
    eta_b = check.efficiency("eta_combustion", eta_combustion)
    eta_m = check.efficiency("eta_mechanical", eta_mechanical)
    eta_g = check.efficiency("eta_generator", eta_generator)
    shape = check.common_shape(
        cycle=cycle.w_net, **{name: size}, heating_value=fuel,
        eta_combustion=eta_b, eta_mechanical=eta_m, eta_generator=eta_g,
    )  # fmt: skip
    steam, q_process, q_condenser = _steam_side(cycle)
    message = tr("cycle has a net work of {w:g} J/kg, so no flow through it gives any power")
    check.require((cycle.w_net > 0) | (q_process > 0), message, w=cycle.w_net)
    if name == "power" and np.any(cycle.w_net <= 0):
        check.require(cycle.w_net > 0, message + "; " + tr("size it by mass_flow"), w=cycle.w_net)
    fuel = _fuel(cycle, fuel)

    work, drawn = eta_m * eta_g * np.maximum(cycle.w_net, 0), np.maximum(-cycle.w_net, 0)
    flow = size / work if name == "power" else size
    q_fuel = cycle.q_in / eta_b
    heat_rate = q_fuel / np.where(work > 0, work, math.nan)
    return Plant._spread(
        shape,
        power=flow * work,
        power_drawn=flow * drawn,
        mass_flow=flow,
        steam_flow=flow * steam,
        fuel_flow=flow * q_fuel / fuel,
        air_fuel_ratio=math.nan if isinstance(cycle, rankine.Cycle) else fuel / q_fuel,
        heat_fuel=flow * q_fuel,
        heat_in=flow * cycle.q_in,
        heat_process=flow * q_process,
        heat_rejected=flow * getattr(cycle, "q_out", cycle.q_in - cycle.w_net - q_process),
        heat_condenser=flow * q_condenser,
        efficiency=work / q_fuel,
        utilisation=(work - drawn + q_process) / q_fuel,
        specific_consumption=heat_rate / fuel,
        heat_rate=heat_rate,
    )


@check.entry
def cooling_water(*, heat: Real, rise: Real, cp: Real = 4186.8) -> Real:
    r"""The flow of water [kg/s] that takes away ``heat`` [W] as it warms by ``rise`` [K].

    .. math:: \dot m_w = \frac{\dot Q}{c_p\,\Delta T}

    The default ``cp`` [J/(kg·K)] is 1 kcal/(kg·K), within 0.3 % of fresh water's from 10 to 70 °C.

    >>> from turbobook import sizing
    >>> round(sizing.cooling_water(heat=150e6, rise=10))
    3583
    """
    heat, rise = check.power("heat", heat, zero=True), check.temperature_difference("rise", rise)
    cp = check.liquid_specific_heat("cp", cp)
    check.common_shape(heat=heat, rise=rise, cp=cp)
    return heat / (cp * rise)


def _fuel(cycle: _AnyCycle, given: Real) -> Real:
    """The heating value of the plant's fuel. ``given`` is NaN if the caller gave none."""
    burnt: Any = getattr(cycle, "fuel_air_ratio", 0.0)
    if np.any(burnt):
        own: Any = cycle.q_in / burnt
        check.require(
            np.isnan(given) | (abs(given - own) <= 1e-9 * own),
            "heating_value = {given:g} J/kg differs from the {own:g} J/kg that brayton.cycle was "
            "given; leave it out here",
            given=given, own=own,
        )  # fmt: skip
        return own
    # A boiler has its own air, and so has the heater of a closed cycle on a gas such as helium.
    light = isinstance(cycle, brayton.Cycle) and np.any(cycle.exhaust_gas.R > 2 * AIR.R)
    if not (isinstance(cycle, rankine.Cycle) or light or np.all(np.isnan(given))):
        check.air_supply(cycle.q_in, given, counted=False)
    return given


def _steam_side(cycle: _AnyCycle) -> tuple[Any, Any, Any]:
    """The steam, the process heat and the condenser's heat, for each kg of the cycle's flow."""
    if isinstance(cycle, rankine.Cycle):
        return 1.0, cycle.q_process, cycle.q_out
    if isinstance(cycle, combined.Cycle):
        return cycle.steam_flow, cycle.q_process, cycle.q_condenser
    return math.nan, 0.0, math.nan
