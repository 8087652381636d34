"""The air that a fuel needs, the gas that it makes, and how hot that gas gets."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook._results import Result, shown
from turbobook.flue_gas._chemistry import molar_mass
from turbobook.flue_gas._enthalpy import GASES, T_REFERENCE, enthalpy, temperature
from turbobook.gas import R_UNIVERSAL

_N2_PER_O2 = 79 / 21  # by volume, with the argon counted as nitrogen
_CO_HEATING_VALUE = 283e6  # J/kmol


@dataclass(frozen=True, kw_only=True)
class Fuel(Result):
    """A fuel as it is burnt: mass fractions that add up to 1, and its lower heating value [J/kg].

    >>> from turbobook.flue_gas import Fuel
    >>> Fuel(carbon=0.86, hydrogen=0.14, heating_value=43e6).sulphur
    0.0
    """

    carbon: Real = shown("Carbon", "%")
    hydrogen: Real = shown("Hydrogen", "%")
    heating_value: Real = shown("Lower heating value", "MJ/kg", 1)
    sulphur: Real = shown("Sulphur", "%", default=0.0)
    oxygen: Real = shown("Oxygen", "%", default=0.0)
    nitrogen: Real = shown("Nitrogen", "%", default=0.0)
    moisture: Real = shown("Moisture", "%", default=0.0)
    ash: Real = shown("Ash", "%", default=0.0)

    @check.entry
    def __post_init__(self) -> None:
        names = [item.name for item in fields(self) if item.name != "heating_value"]
        shares = {name: check.fraction(name, getattr(self, name)) for name in names}
        heat = check.heating_value("heating_value", self.heating_value)
        shape = check.common_shape(**shares, heating_value=heat)
        total = sum(shares.values())
        message = tr(
            "the fuel's fractions add up to {total:g}, not 1; count its ash and moisture too"
        )
        check.require(np.abs(total - 1) < 1e-6, message, total=total)
        for name, value in {**shares, "heating_value": heat}.items():
            object.__setattr__(self, name, check.spread(value, shape))
        check.require(_oxygen_demand(self) > 0, "this fuel needs no oxygen: nothing in it can burn")


@dataclass(frozen=True)
class Products(Result):
    """The air taken and the gases made, in kg for each kg of fuel. ``gas`` leaves out the ash."""

    air: Real = shown("Air supplied", "kg/kg")
    CO2: Real = shown("Carbon dioxide", "kg/kg")
    CO: Real = shown("Carbon monoxide", "kg/kg")
    H2O: Real = shown("Water vapour", "kg/kg")
    SO2: Real = shown("Sulphur dioxide", "kg/kg")
    O2: Real = shown("Oxygen", "kg/kg")
    N2: Real = shown("Nitrogen", "kg/kg")
    gas: Real = shown("All the flue gas", "kg/kg")

    @check.entry
    def volume(self, T: Real = 273.15, p: Real = 101_325.0) -> Real:
        """Volume [m³ per kg of fuel] of the wet gas at ``T`` [K] and ``p`` [Pa].

        The defaults are normal conditions, 0 °C and one atmosphere.

        >>> from turbobook.flue_gas import METHANE, burn
        >>> round(burn(METHANE).volume(), 1)
        14.7
        """
        T, p = check.temperature("T", T), check.gas_pressure("p", p)
        check.common_shape(T=T, p=p, products=self.gas)
        kmol = sum(_kilomoles(self).values())
        return check.plain(kmol * R_UNIVERSAL * T / p)


@check.entry
def burn(fuel: Fuel, air_ratio: Real = 1) -> Products:
    r"""The products of 1 kg of ``fuel``, burnt in ``air_ratio`` times its stoichiometric air.

    .. math:: n_{O_2} = n_C + n_{H_2}/2 + n_S - n_{O_2,fuel}

    The air is dry, with 21 % of oxygen by volume. All the sulphur becomes SO₂ and the fuel's
    nitrogen N₂. With ``air_ratio`` below 1, the shortage leaves part of the carbon as CO.

    >>> from turbobook.flue_gas import METHANE, burn
    >>> products = burn(METHANE)
    >>> round(products.air, 1), round(products.CO2, 2)
    (17.1, 2.74)
    """
    if not isinstance(fuel, Fuel):
        message = tr("fuel = {fuel!r} is not a fuel; write COAL, or Fuel(carbon=..., ...)")
        raise refusal(message, fuel=fuel)
    air_ratio = _air_ratio(air_ratio)
    shape = check.common_shape(air_ratio=air_ratio, fuel=fuel.carbon)
    demand, carbon = _oxygen_demand(fuel), fuel.carbon / molar_mass("C")
    least = 1 - carbon / (2 * demand)
    message = tr(
        "air_ratio = {v:g} is below the {least:.3f} that burns the carbon even to CO; "
        "for 20 % of excess air write 1.2"
    )
    check.require(air_ratio >= least, message, v=air_ratio, least=least)
    oxygen, monoxide = air_ratio * demand, 2 * np.maximum(1 - air_ratio, 0) * demand
    kmol = {
        "CO2": np.maximum(carbon - monoxide, 0),
        "CO": monoxide,
        "H2O": fuel.hydrogen / molar_mass("H2") + fuel.moisture / molar_mass("H2O"),
        "SO2": fuel.sulphur / molar_mass("S"),
        "O2": np.maximum(air_ratio - 1, 0) * demand,
        "N2": _N2_PER_O2 * oxygen + fuel.nitrogen / molar_mass("N2"),
    }
    kg = {name: n * molar_mass(name) for name, n in kmol.items()}
    air = oxygen * (molar_mass("O2") + _N2_PER_O2 * molar_mass("N2"))
    return Products._spread(shape, **kg, air=air, gas=sum(kg.values()))


@check.entry
def flame_temperature(
    fuel: Fuel,
    air_ratio: Real = 1,
    *,
    cooling: Real = 0,
    T_air: Real = T_REFERENCE,
    cp: Real | None = None,
) -> Real:
    r"""The temperature [K] of the products, with no dissociation.

    .. math:: \sum_i m_i\,[h_i(T) - h_i(T_0)]
        = (1 - x) H_i - m_{CO} H_{CO} + m_a\,[h_a(T_a) - h_a(T_0)]

    Each gas has its own enthalpy, whose specific heat grows with the temperature. Above about
    2000 K a real flame is cooler, because its products dissociate.

    Args:
        fuel: enters at T₀ = 25 °C
        air_ratio: the air over the stoichiometric air
        cooling: the heat x that the walls take, as a fraction of the heating value
        T_air: temperature of the air [K]
        cp: one mean specific heat for the air and the products, as in a calculation by hand
            [J/(kg·K)]

    >>> from turbobook.flue_gas import COAL, METHANE, flame_temperature
    >>> round(flame_temperature(METHANE)), round(flame_temperature(COAL, 1.2, cp=1250))
    (2325, 2090)
    """
    products = burn(fuel, _air_ratio(air_ratio))
    cooling, T_air = check.fraction("cooling", cooling), check.temperature("T_air", T_air)
    cp = None if cp is None else check.specific_heat("cp", cp)
    check.common_shape(air_ratio=products.gas, cooling=cooling, T_air=T_air, cp=cp)
    released = fuel.heating_value - products.CO / molar_mass("CO") * _CO_HEATING_VALUE
    check.require(
        cooling * fuel.heating_value <= released,
        "cooling = {x:g} takes more heat than the flame releases, {most:.2f} of the heating value",
        x=cooling, most=released / fuel.heating_value,
    )  # fmt: skip
    heat = released - cooling * fuel.heating_value
    if cp is not None:
        heat = heat + products.air * cp * (T_air - T_REFERENCE)
        return check.plain(T_REFERENCE + heat / (products.gas * cp))
    oxygen = products.air / (molar_mass("O2") + _N2_PER_O2 * molar_mass("N2"))
    heat = heat + enthalpy({"O2": oxygen, "N2": _N2_PER_O2 * oxygen}, T_air)
    return check.plain(temperature(_kilomoles(products), heat))


def _kilomoles(products: Products) -> dict[str, Real]:
    return {name: getattr(products, name) / molar_mass(name) for name in GASES}


def _air_ratio(value: Any) -> Real:
    ratio = check.positive("air_ratio", value)

    def message(v: float) -> str:
        text = tr("air_ratio = {v:g} is far more air than any burner takes")
        if v >= 100:
            text += "; " + tr("for {v:g} % of the stoichiometric air write {share:g}")
        text += "; " + tr("for {v:g} % of excess air write {ratio:g}")
        return text.format(v=v, share=v / 100, ratio=1 + v / 100)

    check.require(ratio < 20, message, v=ratio)
    check.doubt(np.any(ratio < 10) or ratio < 10, message, v=ratio)
    return ratio


def _oxygen_demand(fuel: Fuel) -> Real:
    """The kmol of O₂ that burn 1 kg of the fuel completely."""
    return (
        fuel.carbon / molar_mass("C")
        + fuel.hydrogen / (2 * molar_mass("H2"))
        + fuel.sulphur / molar_mass("S")
        - fuel.oxygen / molar_mass("O2")
    )


#: An assumed bituminous coal, in round numbers: the course gives no analysis
COAL = Fuel(
    carbon=0.68,
    hydrogen=0.04,
    sulphur=0.02,
    oxygen=0.07,
    nitrogen=0.01,
    moisture=0.08,
    ash=0.10,
    heating_value=26e6,
)
#: An assumed residual fuel oil, in round numbers
HEAVY_OIL = Fuel(carbon=0.86, hydrogen=0.11, sulphur=0.03, heating_value=40e6)
#: Pure methane, which stands for natural gas
METHANE = Fuel(
    carbon=molar_mass("C") / molar_mass("CH4"),
    hydrogen=molar_mass("H4") / molar_mass("CH4"),
    heating_value=50e6,
)
