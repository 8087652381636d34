"""Eleven problems from other sources. The validation appendix holds their data and answers."""

import pytest
from pytest import approx

from tools import lessons

# Published answers are rounded, and rest on other tables.
MARGINS = {
    **dict.fromkeys(["Çengel 9-7", "Çengel 10-2", "Çengel 10-8", "Esame di stato 2018"], 0.005),
    **dict.fromkeys(["Çengel 10-4", "Çengel 10-6", "Nag 2.5", "Nag 8.1", "Dixon 4.2"], 0.01),
}
CUT_SHORT, OTHER_HEAT = "edutecnica.it, Rankine exercise 3", "Nag 3.3"


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/appendices/validation").variables


def test_the_appendix_solves_these_problems(page):
    assert set(page["published"]) == {*MARGINS, CUT_SHORT, OTHER_HEAT}


@pytest.mark.parametrize("source", MARGINS)
def test_every_answer_is_within_the_margin_of_its_problem(source, page):
    differences = page["published"][source]
    assert differences == approx(dict.fromkeys(differences, 0), abs=MARGINS[source])


def test_two_digits_are_those_of_a_separate_calculation_cut_short(page):
    computed = 0.17 * (1 + page["published"][CUT_SHORT]["Efficiency"])
    assert computed == approx(0.177, rel=0.01) and int(100 * computed) == 17


def test_nag_s_plant_agrees_once_its_heat_is_counted_his_way(page):
    *flows, efficiency, air = page["published"][OTHER_HEAT].values()
    more_heat = page["sized"].heat_in / page["sized"].mass_flow / page["q_source"]
    his_way = [more_heat * (1 + difference) - 1 for difference in (efficiency, air)]
    assert [*flows, *his_way] == approx([0] * 4, abs=0.012)
