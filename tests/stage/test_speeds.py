"""No function gives in silence a jet, or takes a blade speed, that no turbine has."""

import numpy as np
import pytest
from pytest import approx

from turbobook import stage, turbine
from turbobook._checks import InputWarning

JET = {"dh": 125e3, "u": 250, "alpha1_deg": 20}
DUTY = {"work": 275e3, "u": 500, "alpha1_deg": 20, "alpha2_deg": 90}
ANGLES = {"u": 300, "c_x": 110, "alpha1_deg": 20, "beta2_deg": 160}
SHAPE = {"u": 300, "loading": 2, "flow_coefficient": 0.5, "reaction_on_work": 0.5}
WHEEL = {"density": 1, "u": 200, "diameter": 1}
FROM_DROP = {
    stage.design: JET | {"reaction": 0.5},
    stage.real: JET | {"reaction": 0.5, "xi_stator": 0.1, "xi_rotor": 0.1},
    stage.impulse: JET,
    stage.parsons: JET,
}
WITH_BLADES = FROM_DROP | {
    stage.from_work: DUTY,
    stage.from_coefficients: SHAPE,
    stage.from_angles: ANGLES | {"c_x": 900},
    stage.optimum: {"reaction": 0.5, "alpha1_deg": 20},
    stage.linear_work: {"reaction": 0.5},
    stage.disc_friction: WHEEL,
    stage.windage: WHEEL | {"height": 0.02, "admission": 0.3},
    turbine.isentropic_speed_ratio: {"dh": 125e3},
    turbine.pressure_coefficient: {"dh": 125e3},
    turbine.stage_drop: {"coefficient": 5},
    turbine.stage_count: {"dh": 1e6, "coefficient": 5},
}
MEAN = stage.optimum(u=600, reaction=0.5, alpha1_deg=20)


def warns_once(message, function, givens):
    with pytest.warns(InputWarning, match=message) as caught:
        result = function(**givens)
    assert [warning.filename for warning in caught] == [__file__]
    return result


@pytest.mark.parametrize("function", WITH_BLADES, ids=lambda f: f.__name__)
def test_a_shaft_speed_in_place_of_the_blade_speed(function):
    warns_once("u = 3000 m/s .* no rotor survives", function, WITH_BLADES[function] | {"u": 3000})


@pytest.mark.parametrize(
    ("function", "givens"),
    [
        *((function, givens | {"dh": 125e6}) for function, givens in FROM_DROP.items()),
        (stage.from_work, DUTY | {"work": 275e6}),
        (stage.from_work, DUTY | {"alpha1_deg": 85}),
        (stage.from_work, DUTY | {"u": [50, 500]}),
        (stage.from_coefficients, SHAPE | {"loading": 40}),
        (stage.from_angles, ANGLES | {"alpha1_deg": 2}),
        (stage.from_angles, ANGLES | {"beta2_deg": 179}),
        (stage.optimum, {"u": 300, "reaction": 0, "alpha1_deg": 80}),
        (stage.free_vortex, {"stage": MEAN, "radius_ratio": 0.1}),
        (turbine.nozzle_velocity, {"dh": 67e6}),
    ],
)
def test_an_impossible_jet(function, givens):
    warns_once("faster than the jet of any turbine", function, givens)


def test_the_result_stays_right_for_its_input():
    found = warns_once("would reach 5853 m/s", stage.from_work, DUTY | {"u": 50})
    assert found.c1 == approx(275e3 / 50 / np.cos(np.radians(20)))


def test_a_tip_too_fast():
    warns_once("tip.u = 900 m/s", stage.twist, {"stage": MEAN, "height_ratio": 0.5})


def test_a_de_laval_wheel_and_its_whole_parabola_are_silent():
    wheel = stage.impulse(dh=1.2e6, u=np.linspace(0, 1500, 7), alpha1_deg=20)
    assert wheel.c1 == approx(np.sqrt(2.4e6))
