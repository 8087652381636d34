"""Doubtful input keeps its result and warns once, at the reader's line; sound input does not."""

import dataclasses
import warnings

import numpy as np
import pytest
from pytest import approx

from turbobook import multistage, nozzle, nuclear, rankine, stage, steam, turbine
from turbobook._checks import InputWarning
from turbobook.gas import AIR, HELIUM
from turbobook.units import bar, celsius, kJ, rpm

S = steam.state


def test_a_pump_fed_at_the_tables_saturation_temperature():
    inlet = S(p=1e4, T=celsius(45.81))
    with pytest.warns(InputWarning, match=r"is steam, .* write steam.state\(p=10000, x=0\)"):
        assert steam.pump(inlet, 3e6).h - inlet.h == approx(1741 * kJ, abs=kJ)
    water = S(p=10000, x=0)
    assert steam.pump(water, 3e6).h - water.h == approx(0.00101 * (3e6 - 1e4), rel=0.002)


@pytest.mark.parametrize(
    "machine",
    [lambda inlet: steam.expand(inlet, 5e3), lambda inlet: turbine.throttle(inlet, 1e6, 5e3)],
)
def test_a_turbine_fed_just_below_saturation(machine):
    with pytest.warns(
        InputWarning, match="not steam; for saturated steam write x=1 in place of T$"
    ):
        machine(S(p=2e6, T=celsius(212.3)))
    machine(S(p=2e6, x=1))


def test_a_doubtful_input_keeps_its_result():
    with pytest.warns(InputWarning, match=r"67 \* kJ"):
        assert turbine.nozzle_velocity(67, c0=118) == approx((2 * 67 + 118**2) ** 0.5)
    with pytest.warns(InputWarning, match=r"1000 \* mm"):
        assert stage.disc_friction(density=1, u=200, diameter=1000) == approx(8e9)
    with pytest.warns(InputWarning, match=r"celsius\(15\)"):
        assert AIR.state(p=1e5, T=15).T == 15


def test_two_slips_get_a_warning_each():
    with pytest.warns(InputWarning) as caught:
        nozzle.for_gas(p0=5, T0=300, p_exit=1, mass_flow=1)
        nuclear.primary_circuit(thermal_power=3e9, p=15.5e6, T_in=290, T_out=325)
    advice = ["5 * bar", "1 * bar", "celsius(290)", "celsius(325)"]
    assert all(code in str(w.message) for code, w in zip(advice, caught, strict=True))


def test_a_plant_warns_when_it_is_made_and_not_in_its_searches():
    sound = rankine.Station(p_boiler=8e6, T_boiler=773.15, p_condenser=5e3)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        plant = dataclasses.replace(sound, p_boiler=18_000)
        plant.cycle(plant.best_bleeds(1, T_feed=325))
    assert [w.filename for w in caught] == [__file__]


@pytest.mark.parametrize("t", [295, 294.9, 280])
def test_saturated_steam_is_had_by_leaving_out_the_temperature(t):
    plant = {"p_boiler": 8e6, "p_condenser": 8e3}
    with pytest.raises(ValueError, match=r"not steam; for saturated steam leave out T_boiler$"):
        rankine.cycle(**plant, T_boiler=celsius(t))
    assert rankine.cycle(**plant).states["turbine inlet"].x == 1


def test_a_unit_that_would_fail_too_is_not_offered():
    plant = {"p_boiler": 60e5, "T_boiler": 623.15}
    with pytest.raises(ValueError, match=r"water; for 0.03 bar write 0.03 \* bar") as error:
        rankine.cycle(**plant, p_condenser=0.03)
    assert "kPa" not in str(error.value)
    assert rankine.cycle(**plant, p_condenser=0.03 * bar).efficiency > 0


def test_a_whole_sweep_in_the_wrong_unit_warns():
    with pytest.warns(InputWarning, match=r"dh = 50 J/kg .* 50 \* kJ \(at index 1\)"):
        turbine.nozzle_velocity(np.linspace(0, 200, 5))


SOUND = {
    "a sweep from nothing": lambda: turbine.nozzle_velocity(np.linspace(0, 200 * kJ, 500)),
    "an empty sweep": lambda: turbine.blade_speed(np.array([]), 1.0),
    "an impulse rotor": lambda: turbine.degree_of_reaction(0, 100 * kJ),
    "Carnot's compression of wet steam": lambda: steam.pump(S(p=1e4, s=S(p=1e7, x=0).s), 1e7),
    "the first column of a superheat table": lambda: S(p=1e4, T=celsius(800)),
    "the triple point": lambda: S(T=steam.T_TRIPLE, x=0),
    "a geothermal turbine": lambda: rankine.cycle(p_boiler=1.2 * bar, p_condenser=1e4),
    "a throat below 10 kPa": lambda: nozzle.for_steam(S(p=5e3, x=1), p_exit=1e3, mass_flow=1),
    "a De Laval wheel": lambda: turbine.blade_speed(30_000 * rpm, 0.3),
    "a microturbine": lambda: stage.specific_speed(96_000 * rpm, 0.5, 250 * kJ),
    "an axial pump": lambda: stage.specific_speed(600 * rpm, 2, 9.81 * 5),
    "a half-speed last stage": lambda: turbine.centrifugal_stress(25, 4.9, 1.9, 7800, 0.2),
    "a pool reactor": lambda: nuclear.primary_circuit(
        thermal_power=250e3, p=1.5 * bar, T_in=celsius(25), T_out=celsius(35)
    ),
    "air out of a cooling turbine": lambda: AIR.state(p=1e5, T=160),
    "helium in a reactor": lambda: HELIUM.state(p=70 * bar, T=celsius(850)),
    "a small turbine": lambda: multistage.design(
        S(p=2e6, T=celsius(300)), p_exhaust=2e5, n=150, power=500e3
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_sound_input_at_the_edge_is_silent(name):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        SOUND[name]()
    assert not [str(w.message) for w in caught]
