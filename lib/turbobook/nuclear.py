"""The heat, the coolant and the fuel of a nuclear plant.

Masses of fuel count the uranium alone, without the oxygen of its oxide. Rates are in kg/s:
multiply one by ``units.year`` for the mass in a year.
"""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.units import celsius, to_si

_AVOGADRO = 6.02214076e26  # per kmol
_M_U235 = 235.044  # kg/kmol
_LEAST_PRESSURE = 5e6  # Pa; of the water in a power reactor

NATURAL_U235 = 0.007  #: Mass fraction of U-235 in natural uranium, to the course's digits

#: Heat from the fission of 1 kg of U-235 [J/kg], at 200 MeV a nucleus
FISSION_ENERGY = float(to_si(200.0, "MeV")) * _AVOGADRO / _M_U235


@dataclass(frozen=True)
class PrimaryCircuit(Result):
    """The coolant's ``flow`` [kg/s], and its ``subcooling`` [K] as it leaves the core."""

    flow: Real = shown("Primary flow", "kg/s")
    subcooling: Real = shown("Margin to boiling", "K")


@check.entry
def primary_circuit(*, thermal_power: Real, p: Real, T_in: Real, T_out: Real) -> PrimaryCircuit:
    r"""The water that carries away a pressurised reactor's heat without boiling.

    .. math:: \dot m = \dot Q / (h_{out} - h_{in})

    Args:
        thermal_power: heat from the core [W]
        p: pressure of the circuit [Pa]
        T_in: temperature at the core's inlet [K]
        T_out: temperature at its outlet [K]

    >>> from turbobook.nuclear import primary_circuit
    >>> loop = primary_circuit(thermal_power=3000e6, p=15.5e6, T_in=563.15, T_out=598.15)
    >>> round(loop.flow, -2), round(loop.subcooling)
    (15000.0, 20)
    """
    thermal_power = check.power("thermal_power", thermal_power)
    p = check.water_pressure("p", p, saturated=True, within=(_LEAST_PRESSURE, np.inf))
    T_in, T_out = check.number("T_in", T_in), check.number("T_out", T_out)
    shape = check.common_shape(thermal_power=thermal_power, p=p, T_in=T_in, T_out=T_out)
    boiling = steam.state(p=p, x=0.0).T
    for name, T in (("T_in", T_in), ("T_out", T_out)):
        check.water_temperature(name, T, p)
        # Water is put under this pressure only so that it can be hot.
        message = tr("{name} = {v:g} K is very cold for water at {p:g} Pa in a reactor")
        check.water_T.doubt(celsius(T) >= boiling, message, name=name, v=T, p=p)
    message = tr("T_out = {v:g} K must be above T_in = {low:g} K: the core heats the water")
    check.water_T.require(T_out > T_in, message, v=T_out, low=T_in, high=boiling)
    check.water_p.require(
        T_out < boiling - 1e-6,
        "the water would boil in the core; T_out = {T:g} K is not below saturation, "
        "{boiling:.1f} K, so raise p = {v:g} Pa",
        T=T_out, boiling=boiling, v=p, low=_LEAST_PRESSURE, high=steam.P_CRITICAL,
    )  # fmt: skip
    flow = thermal_power / (steam.state(p=p, T=T_out).h - steam.state(p=p, T=T_in).h)
    return PrimaryCircuit._spread(shape, flow, boiling - T_out)


@dataclass(frozen=True)
class FuelUse(Result):
    """The ``thermal_power`` [W] at full load, and the mean rates [kg/s] at which nuclei are
    ``fissioned`` and ``fuel`` is replaced."""

    thermal_power: Real = shown("Thermal power", "MW")
    fissioned: Real = shown("Nuclei fissioned", "t/year", 2)
    fuel: Real = shown("Fuel replaced", "t/year", 1)


@check.entry
def fuel_use(*, power: Real, efficiency: Real, burnup: Real, load_factor: Real = 1.0) -> FuelUse:
    r"""What a plant consumes, on average over the year.

    .. math::

        \dot m_{fissioned} = \frac{f P}{\eta\, e}, \qquad \dot m_{fuel} = \frac{f P}{\eta\, B}

    Args:
        power: electric power at full load, :math:`P` [W]
        efficiency: electric over thermal power
        burnup: heat drawn from each kilogram of fuel before it is replaced, :math:`B` [J/kg]
        load_factor: the year's output over that of a year at full load, :math:`f`

    >>> from turbobook.nuclear import fuel_use
    >>> from turbobook.units import MW, day, year
    >>> use = fuel_use(power=1000 * MW, efficiency=1 / 3, burnup=45 * MW * day)
    >>> round(use.fissioned * year), round(use.fuel * year)
    (1152, 24333)
    """
    power, burnup = check.power("power", power), check.burnup("burnup", burnup)
    efficiency = check.efficiency("efficiency", efficiency)
    load_factor = check.fraction("load_factor", load_factor)
    shape = check.common_shape(
        power=power, efficiency=efficiency, burnup=burnup, load_factor=load_factor
    )
    message = tr(
        "burnup = {b:g} J/kg is more than the fission of all the fuel would give; "
        "is it per tonne instead of per kilogram?"
    )
    check.require(burnup <= FISSION_ENERGY, message, b=burnup)
    heat = load_factor * power / efficiency
    return FuelUse._spread(shape, power / efficiency, heat / FISSION_ENERGY, heat / burnup)


@dataclass(frozen=True)
class Enrichment(Result):
    """The ``feed`` and the ``tails`` [kg] for each kilogram of product, and the ``recovery``:
    the share of the feed's U-235 that reaches the product."""

    feed: Real = shown("Feed per kg of product", "kg/kg", 2)
    tails: Real = shown("Tails per kg of product", "kg/kg", 2)
    recovery: Real = shown("U-235 recovered", "%")


@check.entry
def enrichment(*, x_product: Real, x_tails: Real, x_feed: Real = NATURAL_U235) -> Enrichment:
    r"""The balance of an enrichment plant, from the mass fraction of U-235 in each stream.

    .. math:: \frac{m_F}{m_P} = \frac{x_P - x_T}{x_F - x_T}

    >>> from turbobook.nuclear import enrichment
    >>> round(enrichment(x_product=0.04, x_tails=0.002).feed, 2)
    7.6
    """
    x_product, x_tails = check.fraction("x_product", x_product), check.fraction("x_tails", x_tails)
    x_feed = check.fraction("x_feed", x_feed)
    shape = check.common_shape(x_product=x_product, x_tails=x_tails, x_feed=x_feed)
    message = tr("x_tails = {v:g} must be poorer in U-235 than the feed, {high:g}")
    check.ratio.require(x_tails < x_feed, message, v=x_tails, high=x_feed)
    message = tr(
        "x_product = {high:g} is poorer in U-235 than x_feed = {v:g}, so nothing is enriched"
    )
    check.ratio.require(x_product >= x_feed, message, v=x_feed, low=x_tails, high=x_product)
    feed = (x_product - x_tails) / (x_feed - x_tails)
    return Enrichment._spread(shape, feed, feed - 1, x_product / (feed * x_feed))


@check.entry
def doubling_time(
    *, inventory: Real, thermal_power: Real, conversion: Real, load_factor: Real = 1.0
) -> Real:
    r"""Time [s] in which a breeder makes enough spare fissile material to start its twin.

    .. math:: t_d = \frac{m\, e}{(C - 1)\, f\, \dot Q}

    Every fissile nucleus that is used up is taken to fission, with the energy :math:`e` of U-235.

    Args:
        inventory: fissile mass tied up in the core and in reprocessing, :math:`m` [kg]
        thermal_power: heat from the core at full load [W]
        conversion: fissile nuclei made for each one used up, :math:`C`
        load_factor: the year's output over that of a year at full load, :math:`f`

    >>> from turbobook.nuclear import doubling_time
    >>> from turbobook.units import MW, year
    >>> round(doubling_time(inventory=5000, thermal_power=2500 * MW, conversion=1.3) / year)
    17
    """
    inventory = check.positive("inventory", inventory, "kg")
    thermal_power = check.power("thermal_power", thermal_power)
    conversion = check.number("conversion", conversion)
    load_factor = check.efficiency("load_factor", load_factor)
    check.common_shape(
        inventory=inventory, thermal_power=thermal_power,
        conversion=conversion, load_factor=load_factor,
    )  # fmt: skip
    message = tr("conversion = {C:g} is not above 1, so the reactor makes no spare fuel")
    check.require(conversion > 1, message, C=conversion)
    message = tr("conversion = {v:g} is more than the neutrons of a fission allow")
    check.ratio.require(conversion <= 2, message, v=conversion, low=1, high=2)
    surplus = (conversion - 1) * load_factor * thermal_power / FISSION_ENERGY
    return check.plain(inventory / surplus)
