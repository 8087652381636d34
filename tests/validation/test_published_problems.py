"""Eleven problems from other sources. The validation appendix holds their data and answers."""

import pytest

from tools import lessons

SOURCES = [
    *(f"Çengel {number}" for number in ("9-7", "10-2", "10-4", "10-6", "10-8")),
    *(f"Nag {number}" for number in ("2.5", "3.3", "8.1")),
    "Dixon 4.2",
    "Esame di stato 2018",
    "edutecnica.it, Rankine exercise 3",
]


@pytest.fixture(scope="module")
def published():
    return lessons.run("chapters/appendices/validation").variables["published"]


def test_the_appendix_solves_these_problems(published):
    assert set(published) == set(SOURCES)


@pytest.mark.parametrize("source", SOURCES)
def test_every_answer_is_within_the_margin_of_its_problem(source, published):
    margin, differences = published[source]
    assert margin <= 0.012
    assert differences == pytest.approx(dict.fromkeys(differences, 0), abs=margin)
