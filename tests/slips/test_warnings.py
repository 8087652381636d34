"""Doubtful input keeps its result and warns once, at the reader's line; sound input does not."""

import dataclasses
import functools
import warnings

import numpy as np
import pytest
from pytest import approx

from turbobook import _checks as check
from turbobook import brayton, display, multistage, nozzle, nuclear, rankine, stage, steam, turbine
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


def warned_files(action):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        action()
    return [w.filename for w in caught]


def made_in(module, source):
    """The function ``made`` of some source, as if it stood in a file of the library."""
    names = {"__name__": f"turbobook.{module}", "check": check}
    names |= {"functools": functools, "turbine": turbine}
    exec(compile(source, module, "exec"), names)
    return names["made"]


@pytest.mark.parametrize("name", ["velocity", "_velocity", "__init__"])
@pytest.mark.parametrize("wrap", ["", "@wrapped", "@functools.cache"])
@pytest.mark.parametrize("outside", [True, False])
def test_neither_a_name_nor_a_wrapper_changes_who_is_warned(name, wrap, outside):
    """Its own doubt reaches the reader, and that of the entry which it calls does not."""
    marks = "\n".join([wrap, "@check.entry"] if outside else ["@check.entry", wrap])
    source = f"""
def wrapped(function):
    return functools.wraps(function)(lambda dh: function(dh))

{marks}
def {name}(dh):
    return turbine.nozzle_velocity(check.drop("dh", dh, lenient=True))

made = {name}
"""
    assert warned_files(lambda: made_in("invented", source)(67)) == [__file__]


@pytest.mark.parametrize(
    ("module", "warned"),
    [
        ("figures.a", False),
        ("display", False),
        ("homework.a", False),
        ("homework.problems.a", True),
    ],
)
@pytest.mark.parametrize("name", ["draw", "__init__"])
def test_a_figure_is_silent_and_a_problem_is_a_reader(module, warned, name):
    made = made_in(module, f"def {name}(): turbine.nozzle_velocity(67)\nmade = {name}")
    assert warned_files(made) == [module] * warned


def test_a_result_does_not_warn_again_when_it_is_read():
    with pytest.warns(InputWarning, match="p1 = 2000 Pa"):
        cycle = brayton.cycle(beta=10, T1=288, T3=1400, p1=2000)
    assert not warned_files(lambda: (cycle.states, display.format_number(1e4, "kg/cm²")))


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
    assert not warned_files(SOUND[name])
