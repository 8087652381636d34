"""Unit 35's relations against each other, against integration and against the laws they state."""

import numpy as np
import pytest
from pytest import approx

from turbobook import steam, turbine
from turbobook.units import MPa, celsius, kPa

CALLS = {
    turbine.total_enthalpy: {"h": 3e6, "c": 100},
    turbine.nozzle_velocity: {"dh": 6e4, "c0": 100, "phi": 0.95},
    turbine.stage_work: {"h0": 3e6, "h2": 2.5e6, "c0": 100, "c2": 140},
    turbine.efficiency: {"work": 9e4, "dh": 125e3, "c2": 140},
    turbine.degree_of_reaction: {"dh_rotor": 5e4, "work": 9e4},
    turbine.annulus_flow: {"diameter": 2, "height": 0.3, "c_m": 100},
    turbine.blade_height: {"volume_flow": 60, "diameter": 2, "c_m": 100},
    turbine.admission: {"volume_flow": 2, "diameter": 2, "c_m": 100, "min_height": 0.01},
    turbine.parallel_flows: {"volume_flow": 3000, "diameter": 2, "height": 0.5, "c_m": 250},
    turbine.power: {"mass_flow": 10, "work": 9e4, "eta_o": 0.97},
    turbine.blade_speed: {"n": 50, "diameter": 2},
    turbine.isentropic_speed_ratio: {"u": 200, "dh": 1e5},
    turbine.pressure_coefficient: {"u": 200, "dh": 1e5},
    turbine.stage_drop: {"u": 200, "coefficient": 5},
    turbine.stage_count: {"dh": 1e6, "u": 200, "coefficient": 5},
    turbine.centrifugal_stress: {"n": 50, "diameter": 2, "height": 0.5, "density": 8e3, "taper": 1},
}
ARGUMENTS = [(function, name) for function, given in CALLS.items() for name in given]


@pytest.fixture
def rng():
    return np.random.default_rng(35)


@pytest.mark.parametrize(("function", "name"), ARGUMENTS)
def test_arrays_equal_scalars(function, name):
    given = CALLS[function]
    values = [given[name], 0.9 * given[name]]
    each = [function(**given | {name: value}) for value in values]
    counts = function in (turbine.stage_count, turbine.parallel_flows)
    assert {type(value) for value in each} == {int if counts else float}
    assert function(**given | {name: values}) == approx(each)


@pytest.mark.parametrize(("function", "name"), ARGUMENTS)
@pytest.mark.parametrize("bad", [float("nan"), "3", None])
def test_what_is_not_a_number_is_named(function, name, bad):
    with pytest.raises(ValueError, match=f"^{name} = "):
        function(**CALLS[function] | {name: bad})


@pytest.mark.parametrize(
    ("function", "change", "message"),
    [
        (turbine.nozzle_velocity, {"phi": 94}, "write 0.94"),
        (turbine.stage_work, {"h0": 3000, "h2": 2900}, "in J/kg"),
        (turbine.efficiency, {"dh": 125}, "in J/kg"),
        (turbine.efficiency, {"c2": 300}, "need more than the drop"),
        (turbine.degree_of_reaction, {"work": 0}, "above zero"),
        (turbine.blade_height, {"diameter": 1760}, r"1760 \* mm"),
        (turbine.annulus_flow, {"height": 2.5}, "no room for a hub"),
        (turbine.power, {"eta_o": 97}, "write 0.97"),
        (turbine.blade_speed, {"n": 3000}, r"3000 \* rpm"),
        (turbine.stage_count, {"u": 1e-9}, "check the units"),
        (turbine.centrifugal_stress, {"density": 7.8}, "too light"),
        (turbine.isentropic_speed_ratio, {"u": [1, 2], "dh": [1, 2, 3]}, "shapes do not match"),
    ],
)
@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_slips_are_named(function, change, message):
    with pytest.raises(ValueError, match=message):
        function(**CALLS[function] | change)


def test_a_stage_with_no_friction_loses_only_its_exit_velocity(rng):
    h0, drop, c0, c2 = 3e6, *rng.uniform([5e4, 0, 0], [2e5, 150, 200], (100, 3)).T
    dh = turbine.total_enthalpy(h0, c0) - (h0 - drop)
    work = turbine.stage_work(h0, h0 - drop, c0, c2)
    assert turbine.efficiency(work, dh, c2) == approx(1)
    assert turbine.efficiency(work, dh) == approx(1 - (c2 / turbine.nozzle_velocity(drop, c0)) ** 2)


def test_the_relations_invert_each_other(rng):
    u, coefficient, D, ratio, c = rng.uniform(
        [50, 2, 1, 0.01, 50], [400, 20, 3, 0.3, 250], (99, 5)
    ).T
    dh = turbine.stage_drop(u, coefficient)
    assert turbine.pressure_coefficient(u, dh) == approx(coefficient)
    assert turbine.isentropic_speed_ratio(u, dh) == approx(u / np.sqrt(2 * dh))
    assert turbine.blade_height(turbine.annulus_flow(D, ratio * D, c), D, c) == approx(ratio * D)


def test_round_off_adds_no_stage_and_a_real_excess_does(rng):
    u, coefficient = rng.uniform([100, 2], [300, 6], (1000, 2)).T
    count = rng.integers(1, 60, 1000)
    dh = count * coefficient * u * u / 2
    assert np.array_equal(turbine.stage_count(dh, u, coefficient), count)
    assert np.array_equal(turbine.stage_count(dh + 1, u, coefficient), count + 1)


def test_the_admitted_arc_passes_the_flow_and_is_at_most_the_whole():
    share = turbine.admission(np.array([0.5, 500]), 1.2, 100, min_height=0.02)
    assert share == approx([0.5 / (np.pi * 1.2 * 0.02 * 100), 1])


def test_parallel_flows_are_the_fewest_that_keep_to_the_exhaust_velocity(rng):
    flow, area = rng.uniform(100, 1e4, 100), np.pi * 2 * 0.5
    count = turbine.parallel_flows(flow, 2, 0.5)
    assert np.all((count * area * 250 >= flow) & ((count - 1) * area * 250 < flow))


def test_the_root_carries_the_pull_of_every_slice(rng):
    for n, D, ratio, taper in rng.uniform([20, 1, 0.02, 0], [60, 3, 0.4, 1], (20, 4)):
        r = np.linspace(1 - ratio, 1 + ratio, 2001) * D / 2
        pull = np.trapezoid(7800 * np.linspace(1, taper, r.size) * (2 * np.pi * n) ** 2 * r, r)
        assert turbine.centrifugal_stress(n, D, ratio * D, 7800, taper) == approx(pull)


def test_throttling_keeps_enthalpy_and_loses_work():
    live = steam.state(p=2 * MPa, T=celsius(400))
    p = np.linspace(2, 0.4, 9) * MPa
    part = turbine.throttle(live, p, 5 * kPa)
    assert part.inlet.h == approx(live.h)
    assert (part.flow[0], part.power[0]) == approx((1, 1))
    assert np.all(part.power[1:] < part.flow[1:])
    # While the exhaust is wet, the work lost is its temperature times the entropy made.
    assert part.dh[0] - part.dh == approx(part.exhaust.T * (part.inlet.s - live.s), rel=1e-3, abs=1)
    assert turbine.throttle(live, p[3], 5 * kPa).power == approx(part.power[3])


def test_the_flow_follows_the_cone_law():
    live = steam.state(p=40e5, T=723.15)
    part = turbine.throttle(live, [10.001e5, 11e5, 26e5, 40e5], 10e5)
    assert part.flow**2 * 1500 == approx([10.001**2 - 100, 21, 576, 1500])
    assert part.flow[1] == approx(0.118, abs=5e-4)
    assert part.power == approx(part.flow * part.dh / part.dh[-1])


def test_a_condensing_turbine_keeps_the_courses_rule():
    p_exhaust = np.array([5e3, 1e4])
    flow = turbine.throttle(steam.state(p=2 * MPa, T=celsius(400)), 1 * MPa, p_exhaust).flow
    # The cone law's first-order departure from proportion.
    assert flow == approx(0.5 * (1 - 0.75 * (p_exhaust / MPa) ** 2 / 2), rel=1e-8)


@pytest.mark.parametrize("p", [3 * MPa, 5 * kPa])
def test_a_valve_works_between_the_supply_and_the_exhaust(p):
    with pytest.raises(ValueError, match="must lie between"):
        turbine.throttle(steam.state(p=2 * MPa, T=celsius(400)), p, 5 * kPa)
