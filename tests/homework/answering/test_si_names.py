"""An SI unit is named as a textbook would write it."""

import itertools
import re

import pytest

from turbobook._checks.unit_table import lookup
from turbobook._language import speaking
from turbobook.homework._answering.dimensions import si_name, unit
from turbobook.homework._setting.catalogue import built_in
from turbobook.homework._setting.notebook import template


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("kW/(m²·K)", "W/(m²·K)"),
        ("W/m K", "W/(m·K)"),
        ("kW/m2", "W/m²"),
        ("kW/K", "W/K"),
        ("kJ/kmol K", "J/(K·kmol)"),
        ("kN/mm", "N/m"),
        ("bar/km", "Pa/m"),
        ("t/h m2", "kg/(m²·s)"),
        ("m/s2", "m/s²"),
        ("K^-1", "K⁻¹"),
    ],
)
def test_a_unit_with_no_name_of_its_own(typed, name):
    assert si_name(unit(typed).dimension) == name


def test_each_name_can_be_read_back():
    for powers in itertools.product((-1, 0, 1), range(-2, 3), range(-3, 2), (-1, 0, 1)):
        dimension = (*powers, 0, 0)
        assert unit(si_name(dimension)) == lookup(si_name(dimension)) == (1, dimension, 0)


@pytest.mark.parametrize("language", ["en", "it"])
def test_no_notebook_shows_a_product_of_base_units(language):
    with speaking(language):
        cells = [cell for problem in built_in().values() for cell in template(problem)["cells"]]
    text = "\n".join(cell["source"] for cell in cells)
    assert "U = 2800  # W/(m²·K)" in text
    assert not re.findall(r".*(?:\^-\d|⁻).*", re.sub(r"\$[^$]+\$", "", text))
