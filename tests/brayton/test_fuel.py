"""The fuel's mass: in the gas turbine, in the combined cycle and in the plant at full size."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import fsolve

from turbobook import brayton, combined, rankine, sizing
from turbobook._checks import InputWarning
from turbobook.gas import AIR, REAL_AIR, Gas

SIMPLE = {"beta": 12, "T1": 288, "T3": 1400, "eta_c": 0.85, "eta_t": 0.9}
STEAM = rankine.cycle(p_boiler=3e6, T_boiler=673, p_condenser=5e3)
H = 43e6
GASES = [{}, {"gas": REAL_AIR}, {"hot_gas": Gas(1150, 1.33)}]
LAYOUTS = [
    {},
    {"regeneration": 0.8, "loss_combustor": 0.04, "loss_regenerator_hot": 0.03},
    {"regeneration": 0.9, "beta": 35},  # the regenerator works backwards
    {"intercooling": [3], "reheats": [2, 2], "regeneration": 1, "loss_intake": 0.02},
]


def test_the_simple_cycle_by_hand():
    air, gas = Gas(1005, 1.4), Gas(1150, 1.33)
    T2 = 288 * (1 + (12 ** (0.4 / 1.4) - 1) / 0.85)
    T4 = 1400 * (1 - 0.9 * (1 - 12 ** (-0.33 / 1.33)))
    f = (1150 * (1400 - 288) - 1005 * (T2 - 288)) / (H - 1150 * (1400 - 288))
    work = (1 + f) * 1150 * (1400 - T4) - 1005 * (T2 - 288)
    c = brayton.cycle(**SIMPLE, gas=air, hot_gas=gas, heating_value=H)
    assert (c.fuel_air_ratio, c.w_net, c.efficiency) == approx((f, work, work / (f * H)))
    assert "fuel_air_ratio" in c._repr_html_()


@pytest.mark.parametrize(
    "cp_hot", [900, 960, 1150]
)  # the exhaust or the air limits the regenerator
def test_reheat_and_regeneration_match_their_equations_solved_together(cp_hot):
    hot = Gas(cp_hot, 1.4)
    c = brayton.cycle(**SIMPLE, hot_gas=hot, reheats=[3], regeneration=0.8, heating_value=15e6)
    t2, t3, t_mid, t4 = (c.states[label].T - 288 for label in ("2", "3", "4'", "4''"))

    def residuals(unknowns):
        f1, f2, t2r, t4r = unknowns
        first, both = (1 + f1) * cp_hot, (1 + f1 + f2) * cp_hot
        passed = 0.8 * min(AIR.cp, both) * (t4 - t2)
        return [
            f1 * 15e6 + AIR.cp * t2r - first * t3,
            f2 * 15e6 + first * t_mid - both * t3,
            AIR.cp * (t2r - t2) - passed,
            both * (t4 - t4r) - passed,
        ]

    f1, f2, t2r, t4r = fsolve(residuals, [0.02, 0.02, 600, 400])
    assert (c.fuel_air_ratio, c.states["2r"].T, c.states["4r"].T) == approx(
        (f1 + f2, t2r + 288, t4r + 288)
    )
    assert c.w_turbine == approx(cp_hot * ((1 + f1) * (t3 - t_mid) + (1 + f1 + f2) * (t3 - t4)))


@pytest.mark.parametrize("gases", GASES)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_fuels_heat_leaves_as_work_in_the_exhaust_and_in_the_intercooler(gases, layout):
    givens = SIMPLE | gases | layout
    c = brayton.cycle(**givens, heating_value=H)
    ambient = c.states["1"].h
    rejected = (1 + c.fuel_air_ratio) * (c.states[-1].h - ambient)
    rejected += c.states["2'"].h - ambient if "intercooling" in layout else 0
    assert (c.q_out, c.q_in) == approx((rejected, c.fuel_air_ratio * H))
    assert c.q_in == approx(c.w_net + rejected)
    assert 288 < c.T_mean_out < c.T_mean_in < 1400

    weightless, neglected = brayton.cycle(**givens, heating_value=1e16), brayton.cycle(**givens)
    assert (weightless.w_net, weightless.q_in) == approx((neglected.w_net, neglected.q_in))
    assert neglected.fuel_air_ratio == 0 and "fuel_air_ratio" not in neglected._repr_html_()


def test_arrays_broadcast():
    options = {"regeneration": 0.7, "reheats": [2]}
    grid = brayton.cycle(**SIMPLE | {"beta": [6, 12, 30]}, **options, heating_value=[[2e7], [H]])
    one = brayton.cycle(**SIMPLE, **options, heating_value=H)
    assert grid.fuel_air_ratio.shape == grid.states["4r"].T.shape == (2, 3)
    assert (grid.fuel_air_ratio[1, 1], grid.w_net[1, 1]) == approx((one.fuel_air_ratio, one.w_net))


@pytest.mark.parametrize("gases", GASES)
@pytest.mark.parametrize("T_firing", [None, np.array([850.0, 900.0])])
def test_the_boiler_and_the_plant_count_the_fuel_once(gases, T_firing):
    top = brayton.cycle(**SIMPLE, **gases, heating_value=H)
    both = combined.cycle(gas_cycle=top, steam_cycle=STEAM, pinch=15, T_firing=T_firing)

    def carried(T):
        return (1 + both.fuel_air_ratio) * (top.exhaust_gas.state(p=1e5, T=T).h - ambient)

    ambient = top.exhaust_gas.state(p=1e5, T=288).h
    assert both.fuel_air_ratio * H == approx(both.w_net + both.q_condenser + carried(both.T_stack))
    entering = carried(top.T_exhaust if T_firing is None else T_firing)
    assert both.steam_flow * STEAM.q_in == approx(entering - carried(both.T_stack))
    assert both.profile.q[..., -1] == approx(both.steam_flow * STEAM.q_in)
    assert both.dT_min == approx(15)
    for cycle in (top, both):
        for again in ({}, {"heating_value": H}):
            plant = sizing.plant(cycle, mass_flow=100, **again)
            assert plant.fuel_flow == approx(100 * cycle.fuel_air_ratio)
            assert plant.air_fuel_ratio * cycle.fuel_air_ratio == approx(1)
            assert plant.power == approx(100 * cycle.w_net)
        with pytest.raises(ValueError, match=r"5e\+07 J/kg differs from the 4.3e\+07"):
            sizing.plant(cycle, mass_flow=100, heating_value=50e6)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"heating_value": 5e5}, "too small to heat even the fuel itself"),
        ({"heating_value": 1.5e6}, "more fuel than air"),
        ({"heating_value": H, "T3": 3000}, "T3 = 3000 K is hotter than a flame"),
        ({"heating_value": H, "T3": 2500, "beta": 243, "reheats": [1.5] * 13}, "its oxygen burns"),
        ({"heating_value": [H, H], "beta": [5, 10, 15]}, "shapes do not match"),
    ],
)
def test_an_impossible_fire_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        brayton.cycle(**SIMPLE | options)


def test_a_lean_gas_and_a_nearly_spent_air_get_a_warning():
    with pytest.warns(InputWarning, match="needs a compressor of its own"):
        brayton.cycle(**SIMPLE, heating_value=4e6)
    with pytest.warns(InputWarning, match="its oxygen burns"):
        brayton.cycle(**SIMPLE | {"T3": 2400, "beta": 32}, reheats=[2] * 4, heating_value=H)


@pytest.mark.parametrize(
    ("function", "others"),
    [
        (brayton.cycle, {"beta": 12}),
        (brayton.cooled_cycle, {"beta": 12, "T_blade": 1100}),
        (brayton.beta_max_work, {}),
    ],
)
def test_a_turbine_hotter_than_a_flame_gets_one_warning(function, others):
    with pytest.warns(InputWarning, match="T3 = 5000 K is hotter than a flame") as caught:
        function(T1=288, T3=5000, **others)
    assert len(caught) == 1
