"""The results that the prose of the exercises of Unit 35 states and no cell shows."""

import numpy as np
import pytest
from pytest import approx

from tools import lessons
from turbobook import printed, stage, steam, turbine
from turbobook.units import celsius, kJ, kPa


@pytest.fixture(scope="module")
def page():
    return lessons.run("exercises/unit-35").variables


def test_the_library_gives_the_printed_answers_too():
    dh = turbine.total_enthalpy(3260 * kJ, 118.32) - 3113 * kJ
    height = turbine.blade_height(64, 1.76, 90)
    answers = {
        "35.10": {"P_i": turbine.power(200, 100 * kJ), "P_u": turbine.power(200, 100 * kJ, 0.97)},
        "35.11": {"h_total": turbine.total_enthalpy(3260 * kJ, 120)},
        "35.12": {"c1": turbine.nozzle_velocity(67 * kJ, 118, 0.94)},
        "35.13": {
            "eta_recovery": turbine.efficiency(110 * kJ, dh, 190),
            "eta_t": turbine.efficiency(110 * kJ, dh),
        },
        "35.14": {"height": height, "height_ratio": height / 1.76},
        "35.16": {"stages": turbine.stage_count(1152 * kJ, 240, 5)},
        "35.17": {"reaction": turbine.degree_of_reaction(63 * kJ, 112 * kJ)},
        "35.18": {
            "speed_ratio": turbine.isentropic_speed_ratio(turbine.blade_speed(430, 0.288), 150 * kJ)
        },
    }
    for number, values in answers.items():
        checks = printed.load(f"exercise-{number}").check(**values)
        assert {check.verdict for check in checks} == {"agrees"}, number


def test_the_remarks_after_the_solutions(page):
    assert round(1 - page["phi"] ** 2, 2) == 0.12
    assert round(turbine.nozzle_velocity(67 * kJ, phi=0.94)) == 344
    assert round(page["height"] / 0.92, 3) == 0.140
    assert page["whole_drop"] / page["dh_stage"] == 8
    jet = turbine.nozzle_velocity(page["inlet"].h - page["end"].h)
    assert round(jet * stage.impulse_ratio(20)) == 410


def test_the_reasons_of_exercise_35_15(page):
    book, saturated = printed.load("exercise-35.15"), steam.state(p=100 * kPa, x=1)
    assert saturated.h == approx(book["h1s"], abs=0.5 * kJ)
    assert round(page["end"].T - saturated.T) == 3
    assert book["h0"] - book["h1s"] == approx(386.26 * kJ)
    assert turbine.power(0.4, 0.57 * book["dh"], 0.96) == approx(book["P_u"], abs=50)


def test_the_things_to_try(page):
    def volume_and_power(p1=100, p0=600):
        *_, volume, power = page["view"](p1 * kPa, p0 * kPa, celsius(300)).readouts
        return np.array([volume[1], power[1]])

    assert round(volume_and_power(p1=50)[1] / 1000) == 108
    assert round(volume_and_power(p0=1200)[1] / 1000) == 108
    volume, power = volume_and_power(p1=10) / volume_and_power()
    assert round(volume) == 8
    assert 1.85 < power < 2
    assert steam.expand(steam.state(p=600 * kPa, T=celsius(250)), 100 * kPa).x < 1
