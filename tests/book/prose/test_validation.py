"""What the validation appendix says of real air, and the small model that it says it with."""

import numpy as np
import pytest
from prose import Prose
from pytest import approx

from tools import lessons
from turbobook.gas import REAL_AIR


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/appendices/validation").variables


def test_the_prose():
    with Prose("chapters/appendices/validation") as page:
        v = page.variables
        constant, real = (
            np.transpose([v[model](**givens) for givens in v["CYCLES"].values()])
            for model in ("constant_cp", "real_air")
        )
        for colder in real[1] - constant[1]:
            page.says("exhaust about # K too cold", colder)
        less, more = 1 - constant[-2] / real[-2], constant[-1] - real[-1]
        page.says("net work # to # % too small", less.min(), less.max())
        page.says("is # to # percentage points too high", more.min(), more.max())
        varying = [v["constant_cp"](**givens, gas=REAL_AIR)[-2] for givens in v["CYCLES"].values()]
        page.says(
            "is within # % of that of real air",
            np.ceil(1e3 * abs(varying / real[-2] - 1).max()) / 1e3,
        )
        cells = lessons.read("chapters/appendices/validation").cells
        paragraphs = [text for cell in cells for text in cell.source.split("\n\n")]
        for source in v["published"]:  # each statement holds only the source's data
            statement = next(text for text in paragraphs if text.startswith(f"**{source}."))
            page.gives(" ".join(statement.replace("*", "").split()))
        sized = v["sized"]
        page.says("gives # % more heat", sized.heat_in / sized.mass_flow / v["q_source"] - 1)
        page.says(
            "efficiency of #, and # kg of air",
            sized.power / sized.mass_flow / v["q_source"],
            43.3e6 / v["q_source"],
        )
        for rows in v["zones"].values():
            page.says("whole range, # in each zone", len(rows))
        page.gives(
            "allow 0.1 % on an efficiency or a work, and 0.5 % on a bleed",
            "wet steam above 16.5 MPa",
            "air and from 1 bar",
            "ideal cycle from 300 K",
            "= 16.72, as the",
            "The ideal efficiency falls as the turbine gets hotter",
        )
        course, air = np.transpose(v["at_fixed_beta"])
        assert course == approx(1 - 16.72 ** (-2 / 7), rel=1e-3)
        assert np.all(np.diff(air) < 0)
        assert air[[0, -1]] == approx([0.540, 0.518], abs=5e-4)


def test_real_air_wants_a_higher_ratio_the_hotter_the_turbine(page):
    for constant, real in page["optima"].values():
        assert np.all(np.diff([1, *(real / constant)]) > 0)


@pytest.mark.parametrize(("p_in", "T_in", "p_out"), [(1e5, 300, 15e5), (15e5, 1500, 1e5)])
def test_the_polytropic_machine_is_the_limit_of_many_small_stages(page, p_in, T_in, p_out):
    air, share = page["air"], 1 / 0.8 if p_out > p_in else 0.8
    start = h = air("H", p_in, "T", T_in)
    p = np.geomspace(p_in, p_out, 301)
    for i in range(300):
        h += share * (air("H", p[i + 1], "S", air("S", p[i], "H", h)) - h)
    assert page["machine"](p_in, T_in, p_out, 0.8)[0] == approx(h - start, rel=0.002)
