"""A stage from its work or its coefficients, and its Mach numbers."""

from itertools import combinations

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from iapws import IAPWS97
from pytest import approx

from turbobook import stage, steam
from turbobook.gas import AIR, REAL_AIR

LOSSES = {"phi": 0.96, "psi": 0.92}
KNOWN = stage.from_angles(u=np.array([250.0, 280]), c_x=130, alpha1_deg=18, beta2_deg=158, **LOSSES)
SHAPES = {
    "c_x": 130,
    **{name: getattr(KNOWN, name) for name in ("alpha1_deg", "alpha2_deg", "reaction_on_work")},
}
ONE = stage.real(dh=120e3, reaction=0.4, u=280, alpha1_deg=20, xi_stator=0.08, xi_rotor=0.12)


def assert_known(found):
    for name in ("dh", "reaction", "work", "beta1_deg", "beta2_deg", "c2", "loss_rotor"):
        assert getattr(found, name) == approx(getattr(KNOWN, name))


@pytest.mark.parametrize("names", list(combinations(SHAPES, 2)))
def test_any_two_givens_lead_back_to_the_same_blades(names):
    given = {name: SHAPES[name] for name in names}
    assert_known(stage.from_work(work=KNOWN.work, u=KNOWN.u, **given, **LOSSES))


@pytest.mark.parametrize("name", list(SHAPES)[1:])
def test_the_coefficients_lead_back_to_them_too(name):
    assert KNOWN.flow_coefficient == approx(130 / KNOWN.u)
    numbers = {"loading": KNOWN.loading, "flow_coefficient": KNOWN.flow_coefficient}
    assert_known(stage.from_coefficients(u=KNOWN.u, **numbers, **{name: SHAPES[name]}, **LOSSES))


def test_an_efficiency_gives_both_rows_the_same_coefficient():
    s = stage.from_work(work=1e5, u=280, c_x=120, reaction_on_work=0.3, efficiency=0.8)
    assert s.dh == approx(1e5 / 0.8) == approx(s.work + s.loss_stator + s.loss_rotor + s.loss_exit)
    assert s.loss_stator / s.c1**2 == approx(s.loss_rotor / s.w2**2)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"c_x": 100}, r"exactly 2 of .* got \(c_x\)"),
        ({"alpha2_deg": 90, "reaction_on_work": 0.5}, "leave the axial velocity open"),
        ({"alpha1_deg": 70, "alpha2_deg": 20}, "no triangles"),
        ({"c_x": 200, "alpha2_deg": 90, "efficiency": 0.9}, "above the 0.833"),
        ({"c_x": 100, "alpha2_deg": 90, "efficiency": 0.8, "phi": 0.9}, "not both"),
    ],
)
def test_triangles_that_cannot_be_drawn_are_refused(given, message):
    with pytest.raises(ValueError, match=message):
        stage.from_work(work=1e5, u=280, **given)


def test_mach_numbers_in_a_perfect_gas():
    states, found = stage.states(KNOWN, p_total=5e5, T_total=1000), stage.mach(KNOWN, T_total=1000)
    assert states["A"].T / states["1"].T == approx(1 + 0.2 * found.c1**2)
    assert states["B"].T / states["2"].T == approx(1 + 0.2 * found.c2**2)
    assert found.w1 == approx(KNOWN.w1 / np.sqrt(1.4 * AIR.R * states["1"].T))
    assert found.w2 == approx(KNOWN.w2 / np.sqrt(1.4 * AIR.R * states["2"].T))


def test_the_speed_of_sound_in_real_air():
    h = PropsSI("H", "T", 1400, "P", 100, "Air") - ONE.c1**2 / 2
    found = stage.mach(ONE, T_total=1400, gas=REAL_AIR)
    assert found.a1 == approx(PropsSI("A", "H", h, "P", 100, "Air"), rel=1e-4)


def test_the_speed_of_sound_in_steam():
    total, found = IAPWS97(P=2, T=673.15), stage.mach(ONE, inlet=steam.state(p=2e6, T=673.15))
    for a, drop, fall in (found.a1, 72, ONE.c1**2 / 2), (found.a2, 120, ONE.work + ONE.c2**2 / 2):
        p = IAPWS97(h=total.h - drop, s=total.s).P
        assert a == approx(IAPWS97(P=p, h=total.h - fall / 1e3).w, rel=1e-4)


def test_a_drop_that_the_gas_cannot_give_is_refused():
    with pytest.raises(ValueError, match="more than the gas holds"):
        stage.mach(stage.design(dh=4e5, reaction=0, u=300, alpha1_deg=20), T_total=300)
