import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import brayton, combined, rankine, sizing
from turbobook._checks import InputWarning
from turbobook.gas import HELIUM

GAS = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
STEAM = rankine.cycle(
    p_boiler=3e6, T_boiler=723, p_condenser=5e3, extractions=[rankine.Extraction(3e5, 0.3)]
)
CYCLES = {
    "gas": GAS,
    "cooled": brayton.cooled_cycle(beta=15, T1=288, T3=1500, T_blade=1100),
    "steam": STEAM,
    "combined": combined.cycle(gas_cycle=GAS, steam_cycle=STEAM, pinch=10, T_firing=900),
}
CHAIN = {
    "heating_value": 42e6,
    "eta_combustion": 0.9,
    "eta_mechanical": 0.98,
    "eta_generator": 0.97,
}


@pytest.mark.parametrize("cycle", CYCLES.values(), ids=CYCLES)
def test_the_fuels_heat_is_all_accounted_for(cycle):
    plant = sizing.plant(cycle, power=50e6, **CHAIN)
    assert plant.efficiency == approx(0.9 * 0.98 * 0.97 * cycle.efficiency)
    assert plant.heat_in == approx(0.9 * 42e6 * plant.fuel_flow)
    assert plant.heat_in == approx(50e6 / 0.98 / 0.97 + plant.heat_process + plant.heat_rejected)
    assert plant.specific_consumption == approx(plant.fuel_flow / 50e6)
    assert plant.heat_rate == approx(1 / plant.efficiency)
    assert plant.utilisation * plant.heat_fuel == approx(50e6 + plant.heat_process)
    assert sizing.plant(cycle, mass_flow=plant.mass_flow, **CHAIN).power == approx(50e6)
    if cycle is not STEAM:
        assert plant.air_fuel_ratio == approx(plant.mass_flow / plant.fuel_flow)


def test_a_combined_plant_rejects_heat_in_its_stack_and_its_condenser():
    cycle = CYCLES["combined"]
    plant = sizing.plant(cycle, mass_flow=100)
    stack = 100 * GAS.exhaust_gas.cp * (cycle.T_stack - 288)
    assert plant.heat_condenser == approx(plant.steam_flow * STEAM.q_out)
    assert plant.heat_rejected == approx(stack + plant.heat_condenser)


def test_the_table_leaves_out_what_is_not_known():
    steam, gas = sizing.plant(STEAM, mass_flow=15), sizing.plant(GAS, mass_flow=15, **CHAIN)
    assert np.isnan([steam.fuel_flow, steam.air_fuel_ratio, gas.steam_flow]).all()
    assert "Process heat" in steam._repr_html_() and "fuel_flow" not in steam._repr_html_()
    assert "kg/kWh" in gas._repr_html_() and "condenser" not in gas._repr_html_()


def test_arrays_broadcast():
    sweep = brayton.cycle(beta=[10, 15, 20], T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
    plant = sizing.plant(sweep, power=[[1e7], [5e7]], **CHAIN)
    assert {np.shape(value) for value in vars(plant).values()} == {(2, 3)}
    assert plant.fuel_flow[1, 1] == approx(sizing.plant(GAS, power=5e7, **CHAIN).fuel_flow)


@pytest.mark.parametrize("T", [283.15, 303.15, 342.15])
def test_cooling_water_is_within_its_stated_error(T):
    rise = IAPWS97(P=0.1, T=T + 1).h - IAPWS97(P=0.1, T=T).h
    assert sizing.cooling_water(heat=[0, 1e6], rise=1) == approx([0, 1e3 / rise], rel=0.003)


@pytest.mark.parametrize(
    ("cycle", "size", "message"),
    [
        (GAS, {}, "exactly one of power and mass_flow: none"),
        (GAS, {"power": 1e7, "mass_flow": 10}, "they fix each other"),
        (0.4, {"power": 1e7}, "cycle is a float"),
        (brayton.cycle(beta=9, T1=288, T3=700, eta_c=0.7, eta_t=0.7), {"power": 1e7}, "net work"),
    ],
)
def test_bad_input_names_its_cause(cycle, size, message):
    with pytest.raises(ValueError, match=message):
        sizing.plant(cycle, **size)


def bypassed(bypass):
    process = rankine.Extraction(5e5, share=1 - np.asarray(bypass), bypass=bypass)
    return rankine.cycle(p_boiler=7e6, T_boiler=773.15, extractions=[process])


def test_a_plant_that_throttles_all_its_steam_gives_only_heat():
    live, water = IAPWS97(P=7, T=773.15), IAPWS97(P=0.5, x=0)
    plant = sizing.plant(bypassed(1), mass_flow=15, heating_value=42e6)
    assert plant.heat_process == approx(15e3 * (live.h - water.h), rel=1e-5)
    assert plant.heat_process == approx(41.57e6, abs=5e3)
    assert plant.power_drawn == approx(15 * water.v * 6.5e6, rel=3e-3)
    assert plant.heat_in + plant.power_drawn == approx(plant.heat_process)
    assert (plant.power, plant.efficiency, plant.utilisation) == approx((0, 0, 1))
    assert "power_drawn" in plant._repr_html_() and "heat_rate" not in plant._repr_html_()
    with pytest.raises(ValueError, match="size it by mass_flow"):
        sizing.plant(bypassed(1), power=1e6)


def test_a_sweep_of_the_bypass_runs_to_its_end():
    plant = sizing.plant(bypassed(np.linspace(0, 1, 5)), mass_flow=15)
    assert plant.heat_in + plant.power_drawn == approx(plant.power + plant.heat_process)
    assert list(plant.power > 0) == list(plant.power_drawn == 0) == [True] * 4 + [False]


@pytest.mark.parametrize("name", ["gas", "cooled", "combined"])
def test_a_fuel_too_poor_for_its_air_is_named(name):
    with pytest.raises(ValueError, match=r"heating_value = 500000 J/kg .* more fuel than air"):
        sizing.plant(CYCLES[name], power=1e7, heating_value=5e5)
    with pytest.warns(InputWarning, match="give heating_value to brayton.cycle"):
        sizing.plant(CYCLES[name], power=1e7, heating_value=3e6)


def test_only_a_cycle_that_burns_in_its_own_air_can_run_out_of_oxygen():
    reheated = brayton.cycle(beta=243, T1=288, T3=2500, reheats=[1.5] * 13)
    with pytest.raises(ValueError, match="its oxygen burns only"):
        sizing.plant(reheated, power=1e7, heating_value=50e6)
    for closed in (brayton.cycle(beta=2, T1=288, T3=1300, gas=HELIUM), STEAM):
        plant = sizing.plant(closed, mass_flow=1, heating_value=9e6)
        assert plant.fuel_flow == approx(closed.q_in / 9e6)
