"""De Laval, Curtis and Parsons stages against the notes' formulas and against searches."""

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

from turbobook import stage

COS = np.cos(np.radians(20))
JET = {"dh": 125e3, "alpha1_deg": 20}  # 500 m/s with no friction


def best(kind, **blades):
    found = minimize_scalar(lambda u: -kind(u=u, **JET, **blades).efficiency, bounds=(1, 600))
    return kind(u=found.x, **JET, **blades)


def test_de_laval_follows_the_parabola_of_the_notes():
    x = np.linspace(0, 0.9, 19)
    s = stage.impulse(u=x * 0.95 * 500, phi=0.95, psi=0.9, **JET)
    assert s.efficiency == approx(2 * 0.95**2 * 1.9 * (x * COS - x**2))
    assert s.beta2_deg == approx(180 - s.beta1_deg)
    assert s.w2 == approx(0.9 * s.w1)
    assert np.all(s.reaction == 0)


def test_de_laval_with_no_friction_is_the_general_stage_with_no_reaction():
    u = np.linspace(50, 450, 9)
    assert stage.impulse(u=u, **JET).work == approx(stage.design(u=u, reaction=0, **JET).work)


@pytest.mark.parametrize("rows", [1, 2, 3, 6])
def test_an_impulse_stage_accounts_for_all_its_drop(rows):
    between = np.random.default_rng(rows).uniform
    angles = [between(15, 80, 200) if i % 2 else between(95, 165, 200) for i in range(2 * rows - 1)]
    for exit_angles in (None, angles):
        s = stage.impulse(
            u=between(0, 300, 200),
            phi=between(0.8, 1, 200),
            psi=between(0.7, 1, 200),
            rows=rows,
            exit_angles_deg=exit_angles,
            **JET,
        )
        assert len(s.rotors) == rows
        assert s.work + s.loss_stator + s.loss_rotor + s.loss_exit == approx(125e3)


@pytest.mark.parametrize("container", [tuple, list, np.array])
def test_each_row_leaves_at_its_own_angle(container):
    s = stage.impulse(u=100, psi=0.9, rows=2, exit_angles_deg=container([158, 28, 140]), **JET)
    first, second = s.rotors
    angles = first.outlet.beta_deg, second.inlet.alpha_deg, second.outlet.beta_deg
    assert angles == approx((158, 28, 140))
    assert second.inlet.c == approx(0.9 * first.outlet.c)


@pytest.mark.parametrize("rows", [1, 2, 3, 4])
@pytest.mark.parametrize("psi", [1, 0.9, 0.75])
def test_the_best_impulse_ratio_is_the_searched_one(rows, psi):
    searched = best(stage.impulse, rows=rows, phi=0.95, psi=psi)
    assert stage.impulse_ratio(20, rows, psi) == approx(searched.u_over_c1, rel=1e-5)


@pytest.mark.parametrize("shares", [[1], [3, 1], [5, 3, 1], [7, 5, 3, 1]])
def test_ideal_curtis_rows_share_the_work_as_the_odd_numbers(shares):
    u = 500 * COS / (2 * len(shares))
    s = stage.impulse(u=u, rows=len(shares), **JET)
    assert [rotor.work / (2 * u**2) for rotor in s.rotors] == approx(shares)
    assert (s.efficiency, s.alpha2_deg) == approx((COS**2, 90))


def test_parsons_triangles_are_mirror_images_that_use_the_drop():
    s = stage.parsons(u=np.linspace(20, 500, 25), phi=0.95, psi=0.9, **JET)
    assert s.w2 == approx(s.c1)
    assert s.c2 == approx(s.w1)
    assert s.reaction_on_work == approx(0.5)
    assert s.work + s.loss_stator + s.loss_rotor + s.loss_exit == approx(125e3)


@pytest.mark.parametrize("friction", [{}, {"phi": 0.95, "psi": 0.9}])
def test_the_best_parsons_ratio_is_the_searched_one(friction):
    searched = best(stage.parsons, **friction)
    assert stage.parsons_ratio(20) == approx(searched.u_over_c1, rel=1e-5)
    assert searched.work == approx(searched.u**2, rel=1e-5)


def test_ideal_parsons_is_the_second_line_of_equation_23():
    s = best(stage.parsons)
    assert (s.efficiency / 2, s.reaction) == approx([COS**2 / (1 + COS**2)] * 2, rel=1e-5)


def test_with_friction_parsons_leads_and_each_curtis_row_costs():
    friction = {"phi": 0.95, "psi": 0.9}
    wheels = [best(stage.impulse, rows=rows, **friction) for rows in (1, 2, 3)]
    efficiencies = [s.efficiency for s in [best(stage.parsons, **friction), *wheels]]
    assert np.all(np.diff(efficiencies) < 0)
