"""The results that the page on the Ericsson cycle states and no cell shows."""

import numpy as np
import pytest
from pytest import approx

from tools import lessons
from turbobook import intercooling
from turbobook.gas import AIR


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/compression/ericsson").variables


def test_the_price_of_a_second_stage(page):
    turbines = page["turbines"]
    gain, heat = turbines.work[1] - turbines.work[0], turbines.q_between[1]
    assert (round(gain / 1000), round(heat / 1000)) == (87, 324)
    assert heat - gain == approx(AIR.cp * (turbines.T_out[1] - turbines.T_out[0]))


def test_the_things_to_try(page):
    assert page["efficiency"](10) > 0.75 - 0.02
    bare = intercooling.ericsson(9, 300, 1200, stages=page["counts"], regeneration=0)
    assert (np.diff(bare.w_net) > 0).all()
    assert (np.diff(bare.efficiency) < 0).all()
    assert np.diff(page["efficiency"]([1, 2, 20], 0.8, 0.9)).round(2).tolist() == [0.09, 0.05]


def test_the_answers():
    leaky = intercooling.ericsson([9, 1.5], 300, 1200, regeneration=0.9)
    assert leaky.efficiency.round(2).tolist() == [0.67, 0.46]
    assert 9 * 4 ** (1 / AIR.lam) == approx(1152)
