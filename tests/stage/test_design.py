"""The general stage, ideal and real, by routes that do not pass through the code under test."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

from turbobook import stage
from turbobook.gas import AIR, HELIUM


@pytest.fixture
def given():
    """Five hundred stages that all give work."""
    between = np.random.default_rng(18).uniform
    dh = between(20e3, 300e3, 500)
    return {
        "dh": dh,
        "reaction": between(0.15, 0.8, 500),
        "u": between(0.1, 0.6, 500) * np.sqrt(2 * dh),
        "alpha1_deg": between(12, 30, 500),
        "avr": between(0.8, 1.1, 500),
    }


LOSSES = {"xi_stator": 0.08, "xi_rotor": 0.15}


def test_a_stage_of_right_triangles_worked_by_hand():
    # c1 = (400, 300) and u = 400 give w1 = (0, 300); the rotor's 80 kJ/kg raise it to 500 m/s.
    s = stage.design(dh=205e3, reaction=80 / 205, u=400, alpha1_deg=np.degrees(np.arctan(0.75)))
    assert (s.c1, s.w1, s.w2, s.c2) == approx((500, 300, 500, 300))
    assert (s.beta1_deg, s.beta2_deg, s.alpha2_deg) == approx((90, 143.1301, 90))
    assert (s.work, s.efficiency, s.loading, s.reaction_on_work) == approx((160e3, 32 / 41, 2, 0.5))


def test_both_forms_of_euler_equal_the_energy_balance(given):
    s = stage.real(**given, **LOSSES)
    assert s.work == approx((s.c1**2 - s.c2**2 + s.w2**2 - s.w1**2) / 2)
    assert s.work == approx(given["dh"] - (0.08 * s.c1**2 + 0.15 * s.w2**2 + s.c2**2) / 2)
    assert s.work + s.loss_stator + s.loss_rotor + s.loss_exit == approx(given["dh"])


def test_the_triangles_close_and_keep_what_was_asked(given):
    s = stage.real(**given, **LOSSES)
    one, two = s.rotors[0].inlet, s.rotors[0].outlet
    for edge in (one, two):
        c = edge.c * np.exp(1j * np.radians(edge.alpha_deg))
        assert c == approx(edge.w * np.exp(1j * np.radians(edge.beta_deg)) + given["u"])
        assert c == approx(edge.c_u + 1j * edge.c_x)
    assert two.c_x / one.c_x == approx(given["avr"])
    assert s.alpha1_deg == approx(given["alpha1_deg"])
    assert s.reaction == approx(given["reaction"])


def test_the_two_degrees_of_reaction_differ_by_the_efficiency(given):
    s = stage.design(**given)
    assert s.reaction_on_work * s.efficiency == approx(given["reaction"])


def test_a_real_stage_with_no_losses_is_the_ideal_one(given):
    s = stage.real(**given, xi_stator=0, xi_rotor=0)
    assert s.work == approx(stage.design(**given).work)
    assert s.efficiency_tt == approx(1)
    assert s.efficiency == approx(1 - s.c2**2 / (2 * given["dh"]))


def test_friction_costs_work_and_the_leaving_loss_costs_more(given):
    s = stage.real(**given, **LOSSES)
    assert np.all(s.work < stage.design(**given).work)
    assert np.all((s.efficiency < s.efficiency_tt) & (s.efficiency_tt < 1))


def test_similar_triangles_have_the_same_efficiency(given):
    faster = {**given, "dh": 9 * given["dh"], "u": 3 * given["u"]}
    assert stage.design(**faster).efficiency == approx(stage.design(**given).efficiency)


@pytest.mark.parametrize("reaction", [0, 0.2, 0.5, 0.8])
@pytest.mark.parametrize("alpha1", [12, 20, 35])
def test_the_closed_form_optimum_is_the_searched_one(reaction, alpha1):
    def at(u):
        return stage.design(dh=100e3, reaction=reaction, u=u, alpha1_deg=alpha1)

    upper = 400 + 1000 * reaction
    searched = at(minimize_scalar(lambda u: -at(u).efficiency, bounds=(1, upper)).x)
    assert stage.optimum_ratio(alpha1, reaction) == approx(searched.u_over_c1, rel=1e-5)
    best = stage.optimum(u=searched.u, reaction=reaction, alpha1_deg=alpha1)
    assert (best.dh, best.work, best.alpha2_deg) == approx((100e3, searched.work, 90), rel=1e-5)


def test_the_optimum_follows_equations_21_and_24(given):
    u, R, alpha1 = given["u"], given["reaction"], given["alpha1_deg"]
    best, cos2 = stage.optimum(u=u, reaction=R, alpha1_deg=alpha1), np.cos(np.radians(alpha1)) ** 2
    assert best.efficiency == approx(cos2 + R * (1 - cos2))
    assert best.loading == approx(4 - 4 * R / (R + (1 - R) * cos2))
    flat = stage.optimum(u=u, reaction=R, alpha1_deg=1)
    assert stage.linear_work(u, R) == approx(flat.work, rel=4e-4)


def test_the_blade_angles_of_a_stage_give_that_stage_back(given):
    s = stage.real(**given, **LOSSES)
    back = stage.from_angles(
        u=s.u,
        c_x=s.rotors[0].inlet.c_x,
        alpha1_deg=s.alpha1_deg,
        beta2_deg=s.beta2_deg,
        phi=1.08**-0.5,
        psi=1.15**-0.5,
        avr=given["avr"],
    )
    assert back.dh == approx(given["dh"])
    assert back.reaction == approx(given["reaction"])
    assert back.work == approx(s.work)


def test_the_work_from_blade_angles_is_equation_13():
    s = stage.from_angles(u=200, c_x=100, alpha1_deg=20, beta2_deg=150)
    cot = 1 / np.tan(np.radians([s.beta1_deg, 150, 20, s.alpha2_deg]))
    assert 200 * 100 * (cot[::2] - cot[1::2]) == approx([s.work] * 2)


@pytest.mark.parametrize("gas", [AIR, HELIUM])
def test_an_ideal_stage_keeps_its_entropy(given, gas):
    s = stage.design(**given)
    A, zero, one, two, B = stage.states(s, p_total=800e3, T_total=1200, c0=60, gas=gas)
    for state in (zero, one, two, B):
        assert state.s == approx(A.s)
    assert A.h - zero.h == approx(60**2 / 2)
    assert A.h - two.h == approx(given["dh"])
    assert one.h - two.h == approx((s.w2**2 - s.w1**2) / 2)
    assert A.h - B.h == approx(s.work)


def test_a_real_stage_gains_entropy_between_the_same_pressures(given):
    inlet = {"p_total": 800e3, "T_total": 1200}
    s = stage.real(**given, **LOSSES)
    A, _, one, two, B = stage.states(s, **inlet)
    ideal = stage.states(stage.design(**given), **inlet)
    assert np.all((A.s < one.s) & (one.s < two.s))
    assert one.p == approx(ideal["1"].p)
    assert two.p == approx(ideal["2"].p)
    between_totals = AIR.cp * 1200 * (1 - (B.p / A.p) ** AIR.lam)
    # Parallel isobars would make the ratio of temperatures 1, which gives ``efficiency_tt``.
    assert between_totals == approx(given["dh"] - s.loss_exit * ideal["2"].T / two.T)
    assert s.efficiency_tt == approx(s.work / (given["dh"] - s.c2**2 / 2))
