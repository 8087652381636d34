import numpy as np
import pytest
from prose import Prose
from pytest import approx
from scipy.integrate import quad

from turbobook import brayton, sizing
from turbobook.gas import AIR, REAL_AIR, Gas
from turbobook.units import MJ, celsius, kWh

PAGE = "chapters/studies/from-cycle-to-plant"


@pytest.fixture(scope="module")
def v():
    return Prose(PAGE).variables


def with_the_fuel(v):
    """The cycle and its fuel flow. The heat that the combustor loses lowers the heating value."""
    cycle = brayton.cycle(**v["machine"], heating_value=v["eta_combustor"] * v["heating_value"])
    return cycle, v["gas_station"].power / (0.99 * 0.98) / cycle.w_net * cycle.fuel_air_ratio


def test_the_prose():
    with Prose("chapters/studies/from-cycle-to-plant") as page:
        v = page.variables
        cycle, water, gas = v["steam_cycle"], v["steam_station"], v["gas_station"]
        page.says("1 bar is # kPa, and 1 kg/s is # t/h", 1e5, 1.0)
        page.says("is # percentage points below", v["eta"].value - v["eta_g"].value)
        assert v["eta_boiler"] < v["eta_mechanical"] * v["eta_generator"]
        page.says("needs # kg of cooling water", v["m_w"].value / v["m"].value)
        page.says("about # kg of water for each", v["m_w"].value / v["m"].value)
        page.says("by only # K", v["water_rise"])

        page.says("about # kg of air to burn", 2 * 32 / 16 / 0.232)  # CH₄ + 2 O₂; 23.2 % O₂ by mass
        assert gas.air_fuel_ratio > 3 * 17.3
        page.says("adds only # % to", 1 / gas.air_fuel_ratio)
        page.says("of # to # in these", v["real"][1].air_fuel_ratio, gas.air_fuel_ratio)
        fired, fired_station = with_the_fuel(v)
        page.says("the net work by # %", fired.w_net / v["gas_cycle"].w_net - 1)
        page.says("is # times the net work", v["gas_cycle"].w_turbine / v["gas_cycle"].w_net)
        page.says("falls by only # %", 1 - fired_station / gas.fuel_flow)

        page.gives("air at 15 °C, at sea level", "specification states 1140 °C", "_{pc} = 0.88")
        page.says("result is # °C", v["T3_set"])
        hotter = 288 * np.diff(12 ** (AIR.lam / np.array([0.90, 0.88])))[0]
        ratio = v["m_a_set"].value * AIR.cp / (v["m_gas"].value * 1200)
        page.says("would be # K higher", hotter * ratio)
        page.gives("= 1.15 kJ/(kg·K)", "by 3600 kJ/kWh")
        page.says("would rise by # K", (v["T3_set"].value - celsius(546)) * (1.2 / 1.15 - 1))

        page.says("is # times the flow of steam", gas.mass_flow / water.mass_flow)
        assert all(plant.heat_rejected > plant.heat_fuel / 2 for plant in (water, gas))
        page.says("steam plant rejects it at # °C", cycle.states["turbine exhaust"].T)
        page.says("turbine rejects it at # °C", v["gas_cycle"].T_exhaust)

        page.says("from # kJ/(kg·K) at 288 K", REAL_AIR.at(288).cp)
        page.says("to # kJ/(kg·K) at 1500 K", REAL_AIR.at(1500).cp)
        (real, real_station), constant = v["real"], v["gas_cycle"]
        page.says("gives # % more work", real.w_net / constant.w_net - 1)
        page.says("takes # % more heat", real.q_in / constant.q_in - 1)
        page.says("so the plant burns # % more", real_station.fuel_flow / gas.fuel_flow - 1)
        page.says("is # K hotter", real.T_exhaust - constant.T_exhaust)

        page.says("stays # K above", v["dT_b"].value)
        page.gives("from 10 to 5 K", "at 6 °C to summer water at 30 °C")
        _, plants, flows = v["cooled"](np.array([10, 5]), celsius(18))
        page.says("saves # % of its fuel", 1 - plants.fuel_flow[1] / plants.fuel_flow[0])
        assert flows[1] / flows[0] == approx(2, rel=0.05)
        p, plants, _ = v["cooled"](10, celsius(np.array([6, 30])))
        page.says("and the plant burns # % more", plants.fuel_flow[1] / plants.fuel_flow[0] - 1)
        assert p[1] > p[0]

        page.gives("burns 0.25 kg/kWh", "= 40 MJ/kg")
        page.says("One kWh is # MJ", kWh)
        page.says("0.25 × 40 = # MJ", 0.25 * 40 * MJ)
        page.says("3.6/10 = #", kWh / (0.25 * 40 * MJ))


def test_the_worked_examples_agree_with_the_library(v):
    water, gas = v["steam_station"], v["gas_station"]
    expected = {
        "m_hourly": water.mass_flow,
        "m_f_hourly": water.fuel_flow,
        "eta_g": water.efficiency,
        "c_s": water.specific_consumption,
        "Q_L": water.heat_condenser,
        "m_w": sizing.cooling_water(heat=water.heat_condenser, rise=10),
        "m_a_hourly": gas.mass_flow,
        "alpha": gas.air_fuel_ratio,
        "m_f_gas": gas.fuel_flow,
        "c_s_gas": gas.specific_consumption,
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=0.003)


def test_the_example_with_the_fuel_agrees_with_the_library(v):
    cycle, fuel_flow = with_the_fuel(v)
    found = [v[name].value for name in ("alpha_fired", "w_fired", "m_f_fired")]
    assert found == approx([1 / cycle.fuel_air_ratio, cycle.w_net, fuel_flow], rel=1e-3)


@pytest.mark.parametrize(
    "names",
    [{"eta_pc": "eta_pc", "eta_pt": "eta_pt"}, {"eta_c": "eta_c_set", "eta_t": "eta_t_set"}],
)
def test_the_cycle_read_backwards_gives_its_data_sheet_again(v, names):
    cycle = brayton.cycle(
        beta=12,
        T1=288,
        T3=v["T3_set"].value,
        hot_gas=Gas(cp=1200, k=1200 / (1200 - AIR.R)),
        heating_value=48 * MJ,
        **{argument: v[name].value for argument, name in names.items()},
    )
    air = 525 / 3.6 / (1 + cycle.fuel_air_ratio)
    assert cycle.T_exhaust == approx(celsius(546), abs=1)
    assert 0.99 * 0.98 * air * cycle.w_net == approx(41.89e6, rel=0.005)


def test_the_stated_method_gives_the_column_of_variable_specific_heat(v):
    cycle = v["real"][0]
    T1, T2, T3, T4 = (cycle.states[n].T for n in "1234")
    rises = [quad(lambda T: REAL_AIR.at(T).cp / T, *ends)[0] for ends in [(T1, T2), (T4, T3)]]
    ideal = REAL_AIR.at(T1).R * np.log(15)
    assert rises == approx([ideal / 0.88, ideal * 0.88], rel=1e-3)
    assert quad(lambda T: REAL_AIR.at(T).cp, T2, T3)[0] == approx(cycle.q_in, rel=1e-3)


def test_the_surface_warms_the_water_as_wanted(v):
    """March along the tubes, with no logarithm."""
    T, share = v["T_water"], v["U"].value * v["A"].value / (v["m_w"].value * 4187) / 2000
    for _ in range(2000):
        T += share * (v["T_1"].value - T)
    assert T - v["T_water"] == approx(v["water_rise"], abs=0.01)
