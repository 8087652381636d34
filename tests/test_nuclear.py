from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx
from scipy import constants

from turbobook import nuclear
from turbobook.units import MW, MPa, celsius, day, year

LOOP = {"thermal_power": 3000 * MW, "p": 15.5 * MPa, "T_in": celsius(290), "T_out": celsius(325)}
PLANT = {"power": 1000 * MW, "efficiency": 0.33, "burnup": 45 * MW * day, "load_factor": 0.9}
CASCADE = {"x_product": 0.04, "x_tails": 0.002, "x_feed": 0.007}
BREEDER = {"inventory": 5000, "thermal_power": 2500 * MW, "conversion": 1.3, "load_factor": 0.8}
CASES = {
    nuclear.primary_circuit: LOOP,
    nuclear.fuel_use: PLANT,
    nuclear.enrichment: CASCADE,
    nuclear.doubling_time: BREEDER,
}


def test_the_energy_of_fission_from_the_mass_of_one_nucleus():
    expected = 200e6 * constants.eV / (235.044 * constants.atomic_mass)
    assert approx(expected, rel=1e-8) == nuclear.FISSION_ENERGY


def test_the_primary_circuit_against_the_iapws_package():
    from iapws import IAPWS97

    rise = IAPWS97(P=15.5, T=598.15).h - IAPWS97(P=15.5, T=563.15).h
    loop = nuclear.primary_circuit(**LOOP)
    assert loop.flow == approx(3000e3 / rise, rel=1e-6)
    assert loop.subcooling == approx(IAPWS97(P=15.5, x=0).T - 598.15, abs=1e-6)


def test_fuel_by_hand():
    megawatt_days = 1000 / 0.33 * 365 * 0.9
    use = nuclear.fuel_use(**PLANT)
    assert use.fuel * year == approx(megawatt_days / 45)
    assert use.fissioned * year == approx(megawatt_days * 86_400 / 82_100 / 1000, rel=1e-4)


def test_enrichment_conserves_uranium_and_its_light_isotope():
    rng = np.random.default_rng(235)
    x_product, x_tails = rng.uniform(0.007, 1, 200), rng.uniform(0, 0.0069, 200)
    plant = nuclear.enrichment(x_product=x_product, x_tails=x_tails)
    assert plant.feed == approx(1 + plant.tails)
    assert plant.feed * 0.007 == approx(x_product + plant.tails * x_tails)
    assert 1 - plant.recovery == approx(plant.tails * x_tails / (plant.feed * 0.007))


def test_a_breeder_has_made_its_inventory_after_the_doubling_time():
    fissioned = 0.8 * 2500 * MW * nuclear.doubling_time(**BREEDER) / 82.1e12
    assert 1.3 * fissioned - fissioned == approx(5000, rel=1e-4)


@pytest.mark.parametrize(("function", "name"), [(f, name) for f in CASES for name in CASES[f]])
def test_arrays_equal_scalars_and_text_is_refused(function, name):
    def numbers(value):
        result = function(**CASES[function] | {name: value})
        return [result] if function is nuclear.doubling_time else list(astuple(result))

    values = CASES[function][name] * np.array([0.99, 1.0, 1.01])
    one_by_one = [numbers(value) for value in values]
    assert {type(number) for row in one_by_one for number in row} == {float}
    assert np.transpose(numbers(values)) == approx(np.array(one_by_one))
    with pytest.raises(ValueError, match=f"{name} = '1' is text"):
        numbers("1")


@pytest.mark.parametrize(
    ("function", "change", "message"),
    [
        (nuclear.primary_circuit, {"p": 7 * MPa}, "would boil in the core"),
        (nuclear.primary_circuit, {"p": 25 * MPa}, "above the critical pressure"),
        (nuclear.primary_circuit, {"T_in": 250}, r"T_in = 250 K .* celsius\(250\)"),
        (nuclear.primary_circuit, {"T_out": celsius(280)}, "must be above T_in"),
        (nuclear.fuel_use, {"burnup": 45}, r"45 \* MW \* day"),
        (nuclear.fuel_use, {"burnup": 45_000 * MW * day}, "per tonne"),
        (nuclear.fuel_use, {"efficiency": 33}, "write 0.33"),
        (nuclear.enrichment, {"x_product": 4}, "write 0.04"),
        (nuclear.enrichment, {"x_product": 0.005}, "nothing is enriched"),
        (nuclear.enrichment, {"x_tails": [0.002, 0.2]}, "x_tails = 0.2 .* index 1"),
        (nuclear.doubling_time, {"conversion": 1}, "no spare fuel"),
        (nuclear.doubling_time, {"conversion": 130}, "130 % write 1.3"),
        (nuclear.doubling_time, {"load_factor": 0}, "load_factor = 0"),
    ],
)
def test_bad_input(function, change, message):
    with pytest.raises(ValueError, match=message):
        function(**CASES[function] | change)
