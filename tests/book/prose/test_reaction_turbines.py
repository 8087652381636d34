"""The results that the prose of section 35.6.5 states and no cell shows."""

import math

import numpy as np
import pytest
from pytest import approx

from tools import lessons
from turbobook import stage, steam, turbine
from turbobook.units import MW, MPa, celsius, kJ, kPa


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/turbines/reaction").variables


def test_the_stage_at_its_best(page):
    best = page["reaction"]
    assert (best.work, best.alpha2_deg, best.c1) == approx((220**2, 90, page["c1"]))
    assert round(best.u_over_c1, 2) == 0.94
    assert round(turbine.isentropic_speed_ratio(220, best.dh), 2) == 0.63
    assert page["impulse"].u_over_c1 == approx(stage.impulse_ratio(20))


def test_nineteen_stages_take_the_drop(page):
    each = page["reaction"].dh - page["reaction"].loss_exit
    assert math.ceil((page["live"].h - page["exhaust"].h) / each) == 19


def test_a_modern_boiler_s_steam_grows_a_thousandfold():
    live = steam.state(p=24.2 * MPa, T=celsius(538))
    assert steam.expand(live, 5 * kPa).v > 1000 * live.v


def test_stress_and_taper():
    plain, tapered = turbine.centrifugal_stress(50, 2, 0.5, 7800, [1, 0.5])
    assert plain == approx(7800 * (2 * math.pi * 50) ** 2 / (2 * math.pi) * (math.pi * 2 * 0.5))
    assert round(1 - tapered / plain, 2) == 0.27


def test_the_shaft_speed(page):
    wheels = {n: page["last_stage"](n) for n in (25, 30, 50, 60)}
    assert round(math.prod(wheels[25]) / math.prod(wheels[50])) == 3
    volume = 400 * MW / page["work"] * page["exhaust"].v
    assert [turbine.parallel_flows(volume, *wheels[n]) for n in (50, 25)] == [7, 3]
    assert turbine.parallel_flows(volume * 660 / 400, *wheels[50]) == 12
    slow, fast = (turbine.centrifugal_stress(n, *wheels[n], 7800) for n in (30, 60))
    assert slow == approx(fast)


def test_the_numbers_in_the_errata(page):
    flow = page["mass_flow"] * page["exhaust"].v / steam.expand(page["live"], 6.5 * kPa).v
    assert 40 < flow < 45
    assert 70 * MW < flow * page["work"] < 80 * MW
    assert round(turbine.annulus_flow(3.5, 1, 250) / page["exhaust"].v) == 116


def test_the_leaving_loss(page):
    loss = np.array([250, 400]) ** 2 / 2
    assert np.round(loss / kJ).tolist() == [31, 80]
    assert np.round(loss / (page["live"].h - page["exhaust"].h), 3).tolist() == [0.029, 0.074]
