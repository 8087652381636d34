from dataclasses import astuple, replace

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx
from scipy.optimize import brentq

from turbobook.flue_gas import COAL, HEAVY_OIL, METHANE, Fuel, burn, flame_temperature

C, H, N, OXYGEN, S = 12.011, 1.008, 14.007, 15.999, 32.06
CO2, CO, H2O, SO2 = C + 2 * OXYGEN, C + OXYGEN, 2 * H + OXYGEN, S + 2 * OXYGEN


@pytest.fixture
def fuels():
    names = ("carbon", "hydrogen", "sulphur", "oxygen", "nitrogen", "moisture", "ash")
    shares = np.random.default_rng(3).dirichlet([70, 5, 2, 6, 1, 8, 8], 200).T
    return Fuel(**dict(zip(names, shares, strict=True)), heating_value=27e6)


@pytest.mark.parametrize("air_ratio", [0.8, 1, 1.2, 4])
def test_mass_and_every_element_are_conserved(fuels, air_ratio):
    out = burn(fuels, air_ratio)
    in_air = 21 * OXYGEN / (21 * OXYGEN + 79 * N)
    assert out.gas + fuels.ash == approx(1 + out.air)
    assert C * (out.CO2 / CO2 + out.CO / CO) == approx(fuels.carbon)
    assert 2 * H * (out.H2O - fuels.moisture) / H2O == approx(fuels.hydrogen)
    assert S * out.SO2 / SO2 == approx(fuels.sulphur)
    assert out.N2 == approx(fuels.nitrogen + (1 - in_air) * out.air)
    bound = 2 * out.CO2 / CO2 + out.CO / CO + (out.H2O - fuels.moisture) / H2O + 2 * out.SO2 / SO2
    assert OXYGEN * bound + out.O2 == approx(fuels.oxygen + in_air * out.air)
    assert ((out.CO > 0) == (air_ratio < 1)).all()
    assert ((out.O2 > 0) == (air_ratio > 1)).all()


def test_methane_burns_as_its_equation_says():
    # CH4 + 2 (O2 + 79/21 N2) -> CO2 + 2 H2O + 2 (79/21) N2, and a kmol fills 22.414 m³.
    out = burn(METHANE)
    assert (out.CO2, out.H2O) == approx((44.01 / 16.043, 36.03 / 16.043), rel=1e-4)
    assert out.volume() == approx((3 + 2 * 79 / 21) * 22.414 / 16.043, rel=1e-4)
    assert out.volume(T=2 * 273.15, p=101_325 / 2) == approx(4 * out.volume())


@pytest.mark.parametrize("fuel", [COAL, HEAVY_OIL, METHANE])
def test_the_flame_is_hottest_with_just_enough_air(fuel):
    ratios = np.linspace(0.8, 3, 221)
    assert ratios[np.argmax(flame_temperature(fuel, ratios))] == approx(1)


def test_the_flame_holds_the_heat_that_the_walls_leave():
    out = burn(HEAVY_OIL, 1.3)
    T = flame_temperature(HEAVY_OIL, 1.3, cooling=0.25, T_air=598.15, cp=1200)
    assert out.gas * 1200 * (T - 298.15) == approx(0.75 * 40e6 + out.air * 1200 * 300)
    assert flame_temperature(HEAVY_OIL, 1.3, cooling=1) == approx(298.15)


def test_carbon_in_half_its_air_gives_the_heat_of_formation_of_carbon_monoxide():
    graphite = Fuel(carbon=1, hydrogen=0, heating_value=393.5e6 / C)
    out = burn(graphite, 0.5)
    assert (out.CO2, out.CO) == approx((0, CO / C))
    assert out.gas * 1250 * (flame_temperature(graphite, 0.5, cp=1250) - 298.15) == approx(
        110.5e6 / C
    )


def test_arrays_equal_scalars():
    sulphur, ratios = np.array([0.01, 0.04]), np.array([0.9, 1, 1.5])

    def solve(sulphur, ratio):
        fuel = replace(COAL, sulphur=sulphur, ash=0.12 - sulphur)
        out = burn(fuel, ratio)
        return (*astuple(out), out.volume(), flame_temperature(fuel, ratio))

    grid = np.array(solve(sulphur[:, None], ratios))
    for i, j in np.ndindex(2, 3):
        one = solve(sulphur[i], ratios[j])
        assert {type(value) for value in one} == {float}
        assert grid[:, i, j] == approx(one)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(COAL, carbon=68), "carbon = 68 .* write 0.68"),
        (lambda: replace(COAL, ash=0), "add up to 0.9"),
        (lambda: replace(COAL, heating_value=26_000), r"26000 \* kJ"),
        (lambda: Fuel(carbon=0, hydrogen=0, ash=1, heating_value=1e6), "nothing in it can burn"),
        (lambda: burn("coal"), "is not a fuel"),
        (lambda: burn(COAL, 0.2), "air_ratio = 0.2 is below .* write 1.2"),
        (lambda: burn(COAL, [1.2, 120]), "air_ratio = 120 .* write 1.2;.*index 1"),
        (lambda: burn(COAL).volume(T=20), r"celsius\(20\)"),
        (lambda: burn(COAL).volume(p=101.3), "101.3 \\* kPa"),
        (lambda: flame_temperature(COAL, cp=1.25), r"1.25 \* kJ"),
        (lambda: flame_temperature(COAL, cooling=30), "write 0.3"),
        (lambda: flame_temperature(COAL, 0.7, cooling=0.9), "more heat than the flame releases"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def real_enthalpy(masses, T):
    """Of ideal gases above 25 °C, from CoolProp: not the data that the library was fitted to."""
    names = {"CO": "CarbonMonoxide", "SO2": "SulfurDioxide"}

    def h(gas, T):
        return PropsSI("Hmass_idealgas", "T|gas", T, "Dmolar", 1e-6, names.get(gas, gas))

    return sum(kg * (h(gas, T) - h(gas, 298.15)) for gas, kg in masses.items())


@pytest.mark.parametrize(
    "fuel", [COAL, HEAVY_OIL, METHANE, Fuel(carbon=0.0, hydrogen=1.0, heating_value=120e6)]
)
@pytest.mark.parametrize(("T_air", "cooling"), [(298.15, 0), (250, 0.4), (900, 0)])
def test_the_flame_agrees_with_a_balance_on_real_enthalpies(fuel, T_air, cooling):
    for ratio in (0.8, 1, 1.2, 3.2, 9)[0 if fuel.carbon else 1 :]:
        out = burn(fuel, ratio)
        gases = {gas: getattr(out, gas) for gas in ("CO2", "CO", "H2O", "SO2", "O2", "N2")}
        heat = (1 - cooling) * fuel.heating_value - out.CO * 10.1e6
        heat += real_enthalpy({"O2": 0.233 * out.air, "N2": 0.767 * out.air}, T_air)
        T = brentq(lambda T, g=gases, q=heat: real_enthalpy(g, T) - q, 300, 3500)
        found = flame_temperature(fuel, ratio, cooling=cooling, T_air=T_air)
        assert found == approx(T, rel=0.004)
