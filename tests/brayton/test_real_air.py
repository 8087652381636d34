"""Air whose cp varies, against CoolProp's own, and wherever a gas is taken."""

from itertools import product

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx
from slips.calls import CALLS

from turbobook import brayton
from turbobook.gas import AIR, REAL_AIR, Gas

BASE = {"beta": 12, "T1": 290, "T3": 1400}
EXHAUST = Gas(cp=1150, k=1.33)


def thin(wanted, T):
    """CoolProp's air, at a pressure low enough to make it ideal."""
    return PropsSI(wanted, "T", T, "P", 1.0, "Air")


def test_the_properties_are_coolprops():
    T = np.linspace(190, 2000, 30)
    state = REAL_AIR.state(p=1e5, T=T)
    assert REAL_AIR.at(T).cp == approx(thin("Cpmass", T), rel=1e-6)
    assert REAL_AIR.at(T).k == approx(thin("Cpmass", T) / thin("Cvmass", T), rel=1e-6)
    assert state.h == approx(thin("H", T) - thin("H", 273.15), abs=0.01)
    assert state.s == approx(thin("S", T) - thin("S", 273.15), abs=1e-4)


@pytest.mark.parametrize("name", ["h", "s"])
def test_a_state_is_found_again(name):
    T = np.linspace(101, 2500, 50)
    given = {name: getattr(REAL_AIR.state(p=7e5, T=T), name)}
    assert REAL_AIR.state(p=7e5, **given).T == approx(T, rel=1e-12)


def test_a_polytropic_machine_is_the_limit_of_many_small_stages():
    def work(p_in, T_in, p_out, share):
        start = here = REAL_AIR.state(p=p_in, T=T_in)
        for p in np.geomspace(p_in, p_out, 301)[1:]:
            here = REAL_AIR.state(
                p=p, h=here.h + share * (REAL_AIR.state(p=p, s=here.s).h - here.h)
            )
        return abs(here.h - start.h)

    c = brayton.cycle(**BASE, gas=REAL_AIR, eta_pc=0.8, eta_pt=0.8)
    assert c.w_compressor == approx(work(1e5, 290, 12e5, 1 / 0.8), rel=0.001)
    assert c.w_turbine == approx(work(12e5, 1400, 1e5, 0.8), rel=0.001)


GASES = [(REAL_AIR, None), (REAL_AIR, EXHAUST), (AIR, REAL_AIR)]
LAYOUTS = [{}, {"intercooling": [3]}, {"intercooling": [2, 2], "reheats": [3]}]
MACHINES = [{"eta_pc": 0.88, "eta_t": 0.9}, {"eta_c": 0.85, "eta_pt": 0.88, "loss_combustor": 0.04}]


@pytest.mark.parametrize(("gases", "layout", "machines"), list(product(GASES, LAYOUTS, MACHINES)))
def test_every_work_and_heat_is_a_difference_of_enthalpy(gases, layout, machines):
    options = {"gas": gases[0], "hot_gas": gases[1], **layout, **machines}
    c = brayton.cycle(**BASE, regeneration=0.8, loss_regenerator_hot=0.02, **options)
    states, labels = c.states, c.states.labels

    def rise(into):
        ends = [i for i, end in enumerate(labels) if end[0] == into and not end.endswith("r")]
        return sum(states[i].h - states[i - 1].h for i in ends)

    assert [rise("2"), rise("3"), -rise("4"), -rise("1")] == approx(
        [c.w_compressor, c.q_in, c.w_turbine, c.q_out]
    )
    cold, hot = states["compressor exit"], states["turbine exit"]
    assert states["2r"].h - cold.h == approx(hot.h - states["4r"].h)
    if gases[1] is None:
        assert states["2r"].h - cold.h == approx(0.8 * (hot.h - cold.h))
    assert 290 < c.T_mean_out < c.T_mean_in < 1400
    sweep = brayton.cycle(**BASE, regeneration=[0, 0.8], loss_regenerator_hot=0.02, **options)
    assert sweep.efficiency[1] == approx(c.efficiency)


def test_the_ideal_cycle_has_the_efficiency_of_its_mean_temperatures():
    c = brayton.cycle(**BASE, gas=REAL_AIR, intercooling=[3], reheats=[3])
    assert c.efficiency == approx(1 - c.T_mean_out / c.T_mean_in)


TAKE_A_GAS = {call.name: call for call in CALLS if call.arguments.get("gas") is AIR}


@pytest.mark.parametrize("name", sorted(set(TAKE_A_GAS) - {"brayton.cycle"}))
def test_a_formula_for_a_constant_cp_refuses_it_and_takes_the_advice(name):
    with pytest.raises(ValueError, match=r"gas = REAL_AIR has a cp that varies.*REAL_AIR\.at\(T\)"):
        TAKE_A_GAS[name].made(("gas",), REAL_AIR)
    TAKE_A_GAS[name].made(("gas",), REAL_AIR.at(600))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: brayton.cycle(**BASE | {"T3": 3000}, gas=REAL_AIR), "T3 = 3000 K is above 2500"),
        (lambda: brayton.cycle(**BASE, gas=REAL_AIR, eta_pc=0.1), "not above the compressor exit"),
        (lambda: REAL_AIR.state(p=1e5, h=-1e6), "outside the data"),
        (lambda: REAL_AIR.state(p=1e5, s=1e9), "outside the data"),
        (lambda: REAL_AIR.state(p=1e5), "exactly one of T and h and s"),
    ],
)
def test_what_is_beyond_the_data_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()
