import math
from dataclasses import astuple

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import minimize

from turbobook import brayton, intercooling, polytropic
from turbobook.gas import AIR, HELIUM

TRAINS = [intercooling.compression, intercooling.expansion]


@pytest.mark.parametrize("gas", [AIR, HELIUM])
def test_isothermal_work_is_both_v_dp_and_the_heat(gas):
    low, high = gas.state(p=1e5, T=320), gas.state(p=9e5, T=320)
    work = intercooling.isothermal_work(9, 320, gas)
    assert work == approx(quad(lambda p: low.p * low.v / p, low.p, high.p)[0])
    assert work == approx(320 * (low.s - high.s))


@pytest.mark.parametrize("stages", [2, 3, 5])
@pytest.mark.parametrize("eta_p", [1, 0.8])
@pytest.mark.parametrize(
    ("train", "machine", "sign"),
    [
        (intercooling.compression, polytropic.compression, 1),
        (intercooling.expansion, polytropic.expansion, -1),
    ],
)
def test_a_search_finds_the_nth_root_rule(train, machine, sign, eta_p, stages):
    def ratios(weights):
        shares = np.exp([0, *weights])
        return 30 ** (shares / shares.sum())

    best = minimize(
        lambda weights: sign * machine(ratios(weights), 800, eta_p).work.sum() / 1e5,
        np.linspace(-1, 0.5, stages - 1),
    )
    result = train(30, 800, stages, eta_p)
    assert ratios(best.x) == approx(result.stage_ratio, rel=1e-3)
    assert sign * best.fun * 1e5 == approx(result.work)
    assert result.T_out == approx(machine(30 ** (1 / stages), 800, eta_p).T_out)
    assert result.q_between == approx((stages - 1) * AIR.cp * abs(result.T_out - 800))


@pytest.mark.parametrize(
    ("train", "sign"), [(intercooling.compression, -1), (intercooling.expansion, 1)]
)
def test_many_stages_tend_to_the_isotherm(train, sign):
    isothermal = 8314.3 / 29 * 700 * math.log(20)
    result = train(20, 700, [1, 2, 3, 10, 100, 10**7, math.inf])
    assert (sign * np.diff(result.work) > 0).all()
    assert result.work[-2:] == approx(isothermal)
    assert result.T_out[-1] == 700
    assert result.q_between[-1] == approx(isothermal)
    assert result.eta_isothermal == approx((result.work / isothermal) ** sign)
    assert train(20, 700, [10**7, math.inf], 0.8).eta_isothermal == approx(0.8)


@pytest.mark.parametrize("train", TRAINS)
def test_no_pressure_ratio_means_no_work(train):
    assert astuple(train(1, 400, 3, 0.9)) == approx((1, 400, 0, 0, 0.9))


@pytest.mark.parametrize("gas", [AIR, HELIUM])
def test_ericsson_tends_to_carnot_at_any_pressure_ratio(gas):
    stages = np.array([2, 4, 20, 10**7, math.inf])[:, None]
    efficiency = intercooling.ericsson([1.5, 9, 20], 300, 1200, stages=stages, gas=gas).efficiency
    assert (np.diff(efficiency, axis=0) > 0).all()
    assert efficiency[-2:] == approx(0.75)


def test_one_ideal_stage_is_the_joule_cycle():
    plain, regenerative = intercooling.ericsson(
        6, 300, 1200, stages=1, regeneration=[0, 1]
    ).efficiency
    assert plain == approx(1 - 6 ** (-2 / 7))
    assert regenerative == approx(1 - 6 ** (2 / 7) / 4)


@pytest.mark.parametrize("stages", [1, 2, 4])
@pytest.mark.parametrize("regeneration", [0, 0.7])
def test_it_is_the_gas_turbine_solved_state_by_state(stages, regeneration):
    splits = (8 ** (1 / stages),) * (stages - 1)
    machines = {"eta_pc": 0.88, "eta_pt": 0.88, "intercooling": splits, "reheats": splits}
    plant = brayton.cycle(beta=8, T1=290, T3=1300, regeneration=regeneration, **machines)
    cycle = intercooling.ericsson(
        8, 290, 1300, stages=stages, regeneration=regeneration, eta_p=0.88
    )
    for name in ("w_compressor", "w_turbine", "w_net", "q_in", "q_out", "efficiency"):
        assert getattr(cycle, name) == approx(getattr(plant, name))


def test_energy_is_conserved_and_nothing_beats_carnot():
    rng = np.random.default_rng(2)
    T_min, T_max = rng.uniform(270, 320, 500), rng.uniform(1000, 1800, 500)
    cycle = intercooling.ericsson(
        rng.uniform(1.1, 30, 500),
        T_min,
        T_max,
        stages=rng.integers(2, 30, 500),
        regeneration=rng.uniform(0, 1, 500),
        eta_p=rng.uniform(0.75, 1, 500),
    )
    assert cycle.q_in - cycle.q_out == approx(cycle.w_net)
    assert ((cycle.efficiency > 0) & (cycle.efficiency < 1 - T_min / T_max)).all()


def test_the_regenerator_does_all_the_isobaric_heating():
    assert intercooling.ericsson(9, 300, 1200).q_regenerated == approx(AIR.cp * 900)


@pytest.mark.parametrize(
    "solve",
    [
        lambda beta, n: intercooling.compression(beta, 300, n, 0.9),
        lambda beta, n: intercooling.expansion(beta, 1200, n, 0.9),
        lambda beta, n: intercooling.ericsson(beta, 300, 1200, stages=n, regeneration=0.8),
    ],
)
def test_arrays_equal_scalars(solve):
    beta, stages = [2, 9], [1, 3, math.inf]
    grid = np.array(astuple(solve(np.array(beta)[:, None], stages)))
    for i, j in np.ndindex(2, 3):
        one = astuple(solve(beta[i], stages[j]))
        assert {type(value) for value in one} == {float}
        assert grid[:, i, j] == approx(one)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: intercooling.isothermal_work(0.5, 300), "beta = 0.5 must be at least 1"),
        (lambda: intercooling.isothermal_work(5, 20), r"T = 20 K .* celsius\(20\)"),
        (lambda: intercooling.compression(9, 300, 0), "stages = 0 must be a whole number"),
        (lambda: intercooling.compression(9, 300, -math.inf), "stages = -inf"),
        (lambda: intercooling.compression(9, 300, None), "stages = None"),
        (lambda: intercooling.compression(9, 300, 2, 1e-4), "eta_p = 0.0001 .* hotter"),
        (lambda: intercooling.expansion(9, 1200, 2, 85), "eta_p = 85 .* write 0.85"),
        (lambda: intercooling.expansion([4, 9], 1200, [1, 2, 3]), r"beta \(2,\), stages \(3,\)"),
        (lambda: intercooling.expansion(9, 1200, 2, gas="air"), "is not a gas"),
        (lambda: intercooling.ericsson(1, 300, 1200), "no cycle"),
        (lambda: intercooling.ericsson(9, 1200, 300), "T_max = 300 K is not above"),
        (lambda: intercooling.ericsson(9, 300, 1200, regeneration=90), "write 0.9"),
        (
            lambda: intercooling.ericsson([9, 20], 300, 1200, stages=1),
            "too cold to warm .* index 1",
        ),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
