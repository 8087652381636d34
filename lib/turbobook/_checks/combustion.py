"""What a fuel that burns in air can do: how hot a gas, and how much heat for each kg of air."""

from typing import Any

import numpy as np

from turbobook._checks import numbers
from turbobook._checks.numbers import Real
from turbobook._checks.quantities import heating_value
from turbobook._checks.warning import doubt
from turbobook._language import tr

_HOTTEST_FLAME = 2500.0  # K
# J for each kg of air, with all its oxygen burnt. Coal and hydrocarbons give about 3.0 MJ, and
# carbon monoxide, which gives the most, 4.1 MJ.
_USUAL_HEAT, _MOST_HEAT = 3.1e6, 4.2e6
_MUCH_FUEL = 0.1  # kg for each kg of air; a rich fuel has used up the oxygen by then


def flame(name: str, T: Real, *, lenient: bool = False) -> None:
    """A temperature that a fuel gives the gas. If ``lenient``, too high a one gets a warning."""
    ok = T <= _HOTTEST_FLAME
    message = tr("{name} = {v:g} K is hotter than a flame in air, which stays below about 2500 K")
    if not lenient:
        numbers.require(ok, message, name=name, v=T)
    elif ok is not True:
        doubt(np.any(ok) or ok, message, name=name, v=T)


def fuel_reaches(fuel: Real, h: Real, T: Real) -> None:
    """A fuel must at least heat its own mass to ``T``, which takes the enthalpy ``h``."""
    message = tr("heating_value = {v:g} J/kg is too small to heat even the fuel itself to {T:g} K")
    heating_value.require(fuel > h, message, v=fuel, T=T, low=10 * h)


def air_supply(heat: Real, fuel: Real, *, counted: bool) -> None:
    """One kg of air must burn the ``fuel`` [J/kg] that gives ``heat`` [J].

    ``counted`` says whether the cycle holds the fuel's mass.
    """
    said = tr("heating_value = {v:g} J/kg gives an air–fuel ratio of {air_fuel:.3g}: {why}")
    values: dict[str, Any] = {"v": fuel, "air_fuel": fuel / heat, "low": heat / _MUCH_FUEL}
    why = tr("no gas turbine burns more fuel than air")
    heating_value.require(fuel >= heat, said, why=why, **values)
    short = tr(
        "each kg of air would have to give {q:.2f} MJ, but its oxygen burns only about 3 MJ of "
        "fuel; lower the firing temperature, or use fewer reheats"
    )
    numbers.require(heat <= _MOST_HEAT, short, q=heat / 1e6)
    if np.all(heat > _USUAL_HEAT):
        doubt(False, short, q=heat / 1e6)
    elif np.all(heat > _MUCH_FUEL * fuel):
        why = (
            tr("so much fuel needs a compressor of its own, whose work is not counted")
            if counted
            else tr("so much fuel has a mass that counts; give heating_value to brayton.cycle")
        )
        heating_value.doubt(False, said, why=why, **values)
