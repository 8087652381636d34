import numpy as np
import pytest
from prose import Prose
from pytest import approx
from scipy.optimize import brentq

from turbobook import rankine
from turbobook.units import bar


@pytest.fixture(scope="module")
def v():
    return Prose("chapters/studies/cogeneration").variables


def test_the_prose():
    with Prose("chapters/studies/cogeneration") as page:
        v = page.variables
        sized, extracting, saving = v["sized"], v["extracting"], v["saving"]
        plant = sized(v["back_pressure"])
        page.says("its steam at # °C", v["back_pressure"].states["extraction 1 return"].T)
        page.says("power-to-heat ratio is #", plant.power / plant.heat_process)
        page.says("ratio of about #", plant.power / plant.heat_process)
        assert plant.utilisation == approx(v["eta_boiler"], abs=0.01)
        page.says("adds only # MW", plant.heat_fuel - plant.heat_process / v["eta_heating"])
        page.says("gets # MW of power", plant.power)
        page.says("= 0.52, it falls from # % to # %", saving(plant), saving(plant, 0.52))

        turbine = extracting(np.array([0, 0.5]))
        page.says("costs only # MW", -1e6 * np.diff(turbine.w_turbine)[0] / turbine.q_process[1])
        page.says("efficiency is only #", sized(extracting(0)).efficiency)
        page.says("4 bar, this happens at #", brentq(lambda y: saving(sized(extracting(y))), 0, 1))
        ends = sized(extracting(1, np.array([1, 16]) * bar))
        page.gives("from 1 to 16 bar")
        page.says("saving falls from # % to # %", *saving(ends))
        assert np.ptp(ends.utilisation) < 0.01


def test_the_worked_examples_agree_with_the_library(v):
    first, second = v["sized"](v["back_pressure"]), v["sized"](v["extraction"])
    for plant, names in [(first, "P Q_P Q_f eta_u S"), (second, "P_2 Q_P2 Q_f2 eta_u2 S_2")]:
        *found, saved = (v[name].value for name in names.split())
        expected = [plant.power, plant.heat_process, plant.heat_fuel, plant.utilisation]
        assert found == approx(expected, rel=0.002)
        assert saved == approx(v["saving"](plant), abs=0.001)
    assert second.power > first.power and second.heat_process < first.heat_process


def test_a_worn_turbine_shows_in_the_saving_and_not_in_the_utilisation(v):
    live = v["live"] | {"eta_turbine": np.array([0.8, 0.7])}
    plants = v["sized"](rankine.cycle(**live, extractions=[rankine.Extraction(4 * bar, 1)]))
    assert np.diff(plants.power) < 0 < np.diff(plants.heat_process)
    assert np.ptp(plants.utilisation) < 0.002 and np.diff(v["saving"](plants)) < -0.01


def test_an_extraction_does_not_improve_the_turbine(v):
    plain = rankine.cycle(**v["live"], p_condenser=v["p_condenser"])
    pressures = np.array([1, 4, 16]) * bar
    assert v["extracting"](0, pressures).w_net == approx(plain.w_net)
    assert v["extracting"](0.7, pressures).x_exhaust == approx(plain.x_exhaust)
