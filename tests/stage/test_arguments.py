"""Every function of the stage broadcasts, gives floats for scalars, and refuses bad input."""

from dataclasses import fields, is_dataclass
from inspect import signature

import numpy as np
import pytest
from pytest import approx

from turbobook import stage

JET = {"dh": 125e3, "u": 200, "alpha1_deg": 20}
FRICTION = {"phi": 0.95, "psi": 0.9}
WHEEL = {"density": 2, "u": 200, "diameter": 0.8, "coefficient": 0.01}
MEAN = stage.design(**JET, reaction=0.3)
VALID = {
    "design": {**JET, "reaction": 0.3, "avr": 1},
    "real": {**JET, "reaction": 0.3, "xi_stator": 0.1, "xi_rotor": 0.2},
    "optimum": {"u": 300, "reaction": 0.3, "alpha1_deg": 20},
    "optimum_ratio": {"reaction": 0.3, "alpha1_deg": 20},
    "linear_work": {"u": 300, "reaction": 0.3},
    "from_angles": {"u": 250, "c_x": 140, "alpha1_deg": 20, "beta2_deg": 155, "avr": 1, **FRICTION},
    "from_work": {"work": 1e5, "u": 280, "c_x": 120, "reaction_on_work": 0.3, "efficiency": 0.8},
    "from_coefficients": {
        **{"u": 300, "loading": 2, "flow_coefficient": 0.5, "alpha2_deg": 90},
        **FRICTION,
    },
    "mach": {"stage": MEAN, "T_total": 1000},
    "impulse": {**JET, **FRICTION},
    "impulse_ratio": {"alpha1_deg": 20, "psi": 0.9},
    "parsons": {**JET, **FRICTION},
    "parsons_ratio": {"alpha1_deg": 20},
    "free_vortex": {"stage": MEAN, "radius_ratio": 0.9},
    "twist": {"stage": MEAN, "height_ratio": 0.1},
    "states": {"stage": MEAN, "p_total": 500e3, "T_total": 1000, "c0": 100},
    "specific_speed": {"n": 50, "volume_flow": 60, "dH": 1e5},
    "forces": {"stage": MEAN, "mass_flow": 10, "dp": 1e4, "area": 0.3},
    "disc_friction": WHEEL,
    "windage": {**WHEEL, "height": 0.02, "admission": 0.3},
    "output": {"stage": MEAN, "mass_flow": 10, "wheel_loss": 1e4, "eta_m": 0.97},
}
NUMERIC = [(name, key) for name, given in VALID.items() for key in given if key != "stage"]


def call(name, **changes):
    return getattr(stage, name)(**{**VALID[name], **changes})


def numbers(result):
    """Every number in a result, however deeply nested."""
    if isinstance(result, float | np.ndarray):
        return [result]
    parts = [getattr(result, f.name) for f in fields(result)] if is_dataclass(result) else result
    return [number for part in parts if not isinstance(part, str) for number in numbers(part)]


def test_no_function_is_left_out():
    assert set(VALID) == {name for name in stage.__all__ if name.islower()}


@pytest.mark.parametrize(("name", "key"), NUMERIC)
def test_arrays_equal_scalars(name, key):
    values = VALID[name][key] * np.array([0.9, 0.95, 1])
    swept = numbers(call(name, **{key: values}))
    for i, value in enumerate(values.tolist()):
        single = numbers(call(name, **{key: value}))
        assert all(type(number) is float for number in single)
        assert [np.broadcast_to(array, 3)[i] for array in swept] == approx(single)


def test_a_grid_reaches_every_field():
    grid = call("impulse", u=[[80], [100]], rows=2, exit_angles_deg=[[150, 155, 160], 30, 140])
    assert {array.shape for array in numbers(grid)} == {(2, 3)}


@pytest.mark.parametrize(
    ("name", "key", "bad"),
    [
        (name, key, bad)
        for name, key in NUMERIC
        for bad in (np.nan, "300", None)
        if bad is not signature(getattr(stage, name)).parameters[key].default  # None: left out
    ],
)
def test_what_is_not_a_number_is_refused_by_name(name, key, bad):
    with pytest.raises(ValueError, match=f"^{key} = "):
        call(name, **{key: bad})


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("design", {"dh": 125}, r"write 125 \* kJ"),
        ("design", {"reaction": 50}, "for 50 % write 0.5"),
        ("design", {"reaction": 1}, "leaves the stator no drop"),
        ("design", {"u": [200, -1]}, r"u = -1 m/s cannot be negative \(at index 1\)"),
        ("design", {"alpha1_deg": 0.349}, "radians write 20"),
        ("design", {"alpha1_deg": 160}, "must be below 90°"),
        ("design", {"reaction": 0, "avr": 3}, "no triangle closes"),
        ("design", {"u": [1, 2], "avr": [1, 1, 1]}, "shapes do not match"),
        ("real", {"xi_rotor": 10}, "for 10 % write 0.1"),
        ("from_angles", {"beta2_deg": 25}, "write 155"),
        ("from_angles", {"beta2_deg": 2.705}, "radians write 155"),
        ("from_angles", {"beta2_deg": 180}, "between 0° and 180°"),
        ("from_angles", {"c_x": 50, "alpha1_deg": 60, "beta2_deg": 100}, "would compress"),
        ("impulse", {"phi": 95}, "write 0.95"),
        ("impulse", {"rows": 0}, "whole number"),
        ("impulse", {"rows": 1.5}, "whole number"),
        ("impulse", {"exit_angles_deg": 150}, "list or tuple"),
        ("impulse", {"rows": 2, "exit_angles_deg": [150, 140]}, "needs 3"),
        ("impulse", {"rows": 2, "exit_angles_deg": [150, 150, 140]}, r"exit_angles_deg\[1\]"),
        ("twist", {"height_ratio": 30}, "write 0.3"),
        ("twist", {"stage": 0.5}, "is not a stage"),
        ("twist", {"stage": stage.impulse(dh=125e3, u=600, alpha1_deg=20)}, "gives no work"),
        ("states", {"T_total": 20}, r"celsius\(20\)"),
        ("states", {"T_total": 110}, "more than the gas holds"),
        ("forces", {"area": 0}, "no area to act on"),
        ("windage", {"height": 20}, r"20 \* mm"),
        ("output", {"wheel_loss": 1e7}, "cannot turn itself"),
    ],
)
@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_a_slip_is_named(name, changes, words):
    with pytest.raises(ValueError, match=words):
        call(name, **changes)


@pytest.mark.parametrize("ratio", ["loading", "reaction_on_work", "efficiency_tt"])
def test_a_stage_at_rest_has_no_ratios_to_its_work(ratio):
    with pytest.raises(ValueError, match="gives no work"):
        getattr(call("design", u=0), ratio)
