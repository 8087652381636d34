"""One guard for each kind of quantity that has a unit to get wrong."""

from math import inf, pi
from typing import Any

import numpy as np

from turbobook._checks import numbers
from turbobook._checks.guard import Guard
from turbobook._checks.numbers import Real
from turbobook._checks.unit_table import lookup
from turbobook._checks.warning import doubt
from turbobook._language import tr

PRESSURES = ("kPa", "bar", "MPa")

# The largest drop of a steam turbine is about 2000 kJ/kg, and steam at 1200 °C holds 5000 kJ/kg.
drop = Guard(tr("a turbine"), "J/kg", ("kJ/kg",), (3e3, inf), limits=(1e3, inf))
enthalpy = Guard(tr("an enthalpy"), "J/kg", ("kJ/kg",), (5e3, inf), signed=True)
entropy = Guard(tr("an entropy"), "J/(kg·K)", ("kJ/(kg·K)",), (13, inf), signed=True)
specific_heat = Guard(tr("a gas"), "J/(kg·K)", ("kJ/(kg·K)",), (50, inf), (50, inf))
liquid_specific_heat = Guard(tr("a liquid"), "J/(kg·K)", ("kJ/(kg·K)",), (50, inf), (50, inf))
heating_value = Guard(
    tr("a fuel"), "J/kg", ("kJ/kg", "MJ/kg"), (2e5, inf), (1e5, inf), (1e6, 1.5e8)
)
burnup = Guard(tr("a nuclear fuel"), "J/kg", ("MWd/kg",), (8.64e7, inf), limits=(8.64e7, inf))
power = Guard(tr("a power plant"), "W", ("kW", "MW"), (1e5, inf), likely=(0, 2e10))

# At 100 K air is about to liquefy, and no weather is colder than 180 K.
temperature = Guard(tr("a gas in these models"), "K", ("°C",), (180, inf), limits=(100, inf))
gas_pressure = Guard(tr("a gas in a machine"), "Pa", PRESSURES, (4e3, inf), (1e3, inf), (2e4, 1e7))
pressure_difference = Guard(
    tr("a fall of pressure"), "Pa", PRESSURES, (300, inf), likely=(0, 3e6), signed=True
)

diameter = Guard(tr("a turbine"), "m", ("mm",), (1e-3, 10), limits=(0, 20))
blade_height = Guard(tr("a blade"), "m", ("mm",), (1e-4, 2.5), limits=(0, 20))
area = Guard(tr("a turbine"), "m²", ("mm²",), (1e-6, 100))

ratio = Guard(tr("a ratio of this kind"), "", ("%",), (1e-3, 10))
_pressure_loss = Guard(tr("a loss of pressure"), "", ("%",), (-inf, 0.4))
angle = Guard(tr("a blade"), "°", ("rad",))
rotation = Guard(tr("a shaft"), "rev/s", ("rpm",))

FASTEST_BLADE, _BURSTING_BLADE = 800.0, 2000.0  # m/s
_FASTEST_JET, _ABSURD_JET = 2000.0, 4000.0  # m/s; the first takes a steam turbine's whole drop
_WIDEST_DIFFERENCE = 200.0  # K


def pressure_loss(name: str, value: Any) -> Real:
    """A share of the pressure upstream."""
    return _pressure_loss(name, numbers.loss(name, value), zero=True)


def hub_room(diameter: Real, height: Real) -> None:
    """Blades are shorter than their mean diameter."""
    message = tr("height = {v:g} m leaves no room for a hub inside the mean diameter, {high:g} m")
    blade_height.require(height < diameter, message, v=height, high=diameter)


def shaft_speed(name: str, value: Any, diameter: Real) -> Real:
    """Revolutions per second, judged by the blade speed that they give on a ``diameter``."""
    n = numbers.positive(name, value, "rev/s")
    numbers.common_shape(**{name: n}, diameter=diameter)
    turn = pi * diameter
    message = tr(
        "{name} = {v:g} rev/s on a diameter of {D:g} m gives {u:.0f} m/s, which no rotor survives"
    )
    values = {"name": name, "v": n, "D": diameter, "u": n * turn, "high": FASTEST_BLADE / turn}
    rotation.require(n * turn <= _BURSTING_BLADE, message, **values)
    rotation.doubt(np.any(n * turn <= FASTEST_BLADE), message, **values)
    return n


def blade_speed(name: str, value: Any, *, zero: bool = False) -> Real:
    """A speed of the blades [m/s], with a warning if no rotor reaches it."""
    u = (numbers.non_negative if zero else numbers.positive)(name, value, "m/s")
    message = tr("{name} = {v:g} m/s is a blade speed that no rotor survives")
    doubt(_slow_enough(u, FASTEST_BLADE, _BURSTING_BLADE), message, name=name, v=u)
    return u


def jet(speed: Real, advice: str) -> None:
    """Warn of a flow that is faster than any turbine's."""
    message = tr("the flow would reach {v:.0f} m/s, faster than the jet of any turbine; {advice}")
    doubt(_slow_enough(speed, _FASTEST_JET, _ABSURD_JET), message, v=speed, advice=advice)


def _slow_enough(speed: Real, usual: float, most: float) -> Any:
    """A sweep that holds a usual speed may run on as far as ``most``."""
    ok = speed <= usual
    return ok if ok is True or not np.any(ok) else speed <= most


def temperature_difference(
    name: str, value: Any, *, zero: bool = False, lenient: bool = False
) -> Real:
    """A pinch or the like, which is the same number in K and in °C."""
    value = (numbers.non_negative if zero else numbers.positive)(name, value, "K")

    def message(v: float) -> str:
        meant = lookup("°C").from_si(v)
        text = tr("{name} = {v:g} K is too wide; a difference is written without celsius()")
        if 0 <= meant <= _WIDEST_DIFFERENCE:
            text += "; " + tr("write {meant:g}")
        return text.format(name=name, v=v, meant=meant)

    (doubt if lenient else numbers.require)(value <= _WIDEST_DIFFERENCE, message, v=value)
    return value
