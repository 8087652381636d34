"""The table of units, against pint."""

import numpy as np
import pint
import pytest

from turbobook import units
from turbobook._checks import InputWarning
from turbobook._checks.unit_table import BASES, SIMPLE, lookup, si_symbol

PINT = pint.UnitRegistry()
# Pint's names, where they differ. Its plain calorie and year are other ones than the course's.
NAMES = {
    **dict.fromkeys(["", "rev"], "1"),
    **dict.fromkeys(["year", "years"], "common_year"),
    "points": "percent",
    "°": "degree",
    "°C": "delta_degC",
    "rev/s": "1/s",
    "rpm": "1/min",
    "kt": "kilotonne",
    "MWd": "MW day",
    "kcal": "kcal_it",
    "CV": "metric_horsepower",
}
COMPOUND = "kg/kmol kJ/kmol kmol/s m²/s² kg/MJ mg/m³ kg/kWh kJ/kWh m²/s kJ/(kg·K) kN·m t/h µm mm²"


@pytest.mark.parametrize("symbol", [*SIMPLE, *COMPOUND.split()])
def test_factor_and_dimension_agree_with_pint(symbol):
    unit = lookup(symbol)
    base = PINT.Quantity(1.0)
    for name, power in zip(BASES, unit.dimension, strict=True):
        base = base * PINT.Quantity(1.0, NAMES.get(name, name)) ** power
    ratio = PINT.Quantity(1.0, NAMES.get(symbol, symbol)) / base
    assert unit.factor == pytest.approx(ratio.m_as(""), rel=1e-12, abs=0)


@pytest.mark.parametrize("symbol", [*SIMPLE, *COMPOUND.split()])
def test_the_si_symbol_has_the_same_dimension_and_no_factor(symbol):
    assert lookup(si_symbol(symbol)) == (1.0, lookup(symbol).dimension, 0.0)


@pytest.mark.parametrize("name", [n for n, v in vars(units).items() if isinstance(v, float)])
def test_each_constant_agrees_with_pint(name):
    expected = PINT.Quantity(1.0, NAMES.get(name, name)).to_base_units().magnitude
    assert getattr(units, name) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("symbol", "name"),
    [
        *((symbol, "technical_atmosphere") for symbol in ("at", "ata", "kgf/cm²", "kp/cm2")),
        *((symbol, symbol) for symbol in ("kgf", "mmHg", "torr", "mmH2O", "mH2O")),
        ("mmH₂O", "mmH2O"),
        ("kgm", "kgf m"),
        ("kgm/s", "kgf m/s"),
        ("g/CVh", "g/(metric_horsepower hour)"),
    ],
)
def test_the_technical_units_agree_with_pint(symbol, name):
    expected = PINT.Quantity(61.0, name).to_base_units().magnitude
    assert units.to_si(61, symbol) == pytest.approx(expected, rel=1e-12)
    assert units.from_si(expected, symbol) == pytest.approx(61)


@pytest.mark.parametrize("symbol", ["ata", "kgf/cm²", "mmH₂O", "mH2O", "kgm/s", "g/CVh"])
def test_a_technical_unit_has_an_si_symbol(symbol):
    assert lookup(si_symbol(symbol)) == (1.0, lookup(symbol).dimension, 0.0)


def test_a_normal_cubic_metre_is_a_volume_that_keeps_its_name():
    for symbol in ("Nm³", "Nm³/h", "mg/Nm³"):
        assert lookup(symbol) == lookup(symbol.replace("N", ""))
    assert [si_symbol(symbol) for symbol in ("Nm³/h", "mg/Nm³")] == ["Nm³/s", "kg/Nm³"]


@pytest.mark.parametrize("unit", ["ate", "atü", "barg"])
def test_a_gauge_pressure_is_refused_with_the_way_out(unit):
    with pytest.raises(ValueError, match=r"counts from the atmosphere's pressure.* use ata or bar"):
        units.to_si(60, unit)


@pytest.mark.parametrize("unit", ["kg/cm²", "kg/cm2", "kg/mm²"])
def test_a_kilogram_over_an_area_is_a_mass_and_says_so(unit):
    with pytest.warns(InputWarning, match="write kgf in place of kg"):
        assert units.to_si(1, unit) in (pytest.approx(1e4), pytest.approx(1e6))


def test_celsius_has_an_offset_only_when_alone():
    assert units.to_si(20, "°C") == pytest.approx(PINT.Quantity(20, "degC").m_as("K"))
    assert units.to_si(1, "kJ/(kg·°C)") == 1000


def test_lists_convert_as_arrays():
    assert units.to_si([1, 2], "kPa").tolist() == [1000, 2000]
    assert units.from_si((101_325, 202_650), "atm").tolist() == [1, 2]
    assert np.isnan(units.from_si(np.array([np.nan]), "kPa")).all()


@pytest.mark.parametrize("unit", ["psi", "kg/", "KPA", None])
def test_an_unknown_unit_is_refused_with_the_known_ones(unit):
    with pytest.raises(ValueError, match=r"is not known; use one of .*kPa"):
        units.to_si(1, unit)


def test_text_is_refused():
    with pytest.raises(ValueError, match="value = '4' is text"):
        units.to_si("4", "kPa")
