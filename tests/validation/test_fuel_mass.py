"""The fuel's mass against TESPy: on the library's own terms, and with a true combustion."""

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from tools.validation import tespy_gas
from turbobook import brayton
from turbobook.gas import REAL_AIR, Gas

MACHINES = {"T1": 288.15, "eta_c": 0.86, "eta_t": 0.89, "loss_combustor": 0.04}
CYCLES = [MACHINES | {"beta": 8, "T3": 1200}, MACHINES | {"beta": 15, "T3": 1500}]


@pytest.mark.parametrize("givens", CYCLES)
@pytest.mark.parametrize("heating_value", [50e6, 15e6])
def test_reheat_and_regeneration_agree_when_the_products_are_air(givens, heating_value):
    givens = givens | {"regeneration": 0.8, "heating_value": heating_value}
    theirs = tespy_gas.fuel_as_air(**givens, first_ratio=3)
    ours = brayton.cycle(**givens, reheats=[3], gas=REAL_AIR)
    assert ours.states["4r"].T == approx(theirs.pop("T_stack"), rel=0.001)
    assert {name: getattr(ours, name) for name in theirs} == approx(theirs, rel=0.001)


def products(theirs, low, high):
    """The perfect gas that has the products' mean cp between two temperatures."""
    cp = R = 0
    for fluid, share in theirs["products"].items():
        cold, hot = (PropsSI("H", "T", T, "P", 1e3, fluid) for T in (low, high))
        cp += share * (hot - cold) / (high - low)
        R += share * 8.314462 / PropsSI("M", fluid)
    return Gas(cp, cp / (cp - R))


@pytest.mark.parametrize("givens", CYCLES)
def test_burning_methane_differs_only_by_the_products_specific_heat(givens):
    theirs = tespy_gas.burning_methane(**givens)

    def ours(hot_gas):
        fuel = theirs["heating_value"]
        return brayton.cycle(**givens, gas=REAL_AIR, hot_gas=hot_gas, heating_value=fuel)

    # One constant cp suits the combustor or the turbine, but not both.
    combustor = ours(products(theirs, givens["T1"], givens["T3"]))
    turbine = ours(products(theirs, theirs["T_exhaust"], givens["T3"]))
    assert combustor.fuel_air_ratio == approx(theirs["fuel_air_ratio"], rel=0.001)
    assert turbine.w_net == approx(theirs["w_net"], rel=0.002)

    # What the docstring of brayton.cycle says of products that are taken for air.
    air = ours(None)
    assert 5 <= round(100 * (1 - air.fuel_air_ratio / theirs["fuel_air_ratio"])) <= 7
    assert 4 <= round(100 * (1 - air.w_net / theirs["w_net"])) <= 6
