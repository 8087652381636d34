"""The results that the page on intercooled compression states and no cell shows."""

from math import log

import numpy as np
import pytest

from tools import lessons
from turbobook import intercooling


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/compression/intercooled-compression").variables


def test_the_place_of_the_cooler(page):
    work, trials = page["two_stages"], page["trials"]
    assert work(np.linspace(2, 4.5)).max() < 1.03 * work(3)
    assert round(trials[work(trials, 330).argmin()], 1) == 3.5


def test_what_each_cooler_wins(page):
    work = page["trains"].work
    assert (np.diff(work[:4]) / (work[-1] - work[0])).round(2).tolist() == [0.55, 0.16, 0.08]


@pytest.mark.parametrize(
    ("beta", "eta_p", "saved"), [(2, 1, 0.05), (16, 1, 0.20), (9, 1, 0.16), (9, 0.85, 0.18)]
)
def test_what_one_cooler_saves(beta, eta_p, saved):
    one, two = intercooling.compression(beta, 300, [1, 2], eta_p).work
    assert round(1 - two / one, 2) == saved


def test_the_stages_for_200_bar():
    assert round(1.5**3.5, 2) == 4.13
    assert round(log(200) / log(4.13), 1) == 3.7
    trains = intercooling.compression(200, 300, [1, 4])
    assert trains.T_out.round().tolist() == [1363, 438]
    assert round(trains.stage_ratio[1], 2) == 3.76
