"""The verdicts, and the checks in a student's notebook."""

import base64
import math

import numpy as np
import pint
import pytest

from turbobook.homework import Answer, Question, Sheet, slips
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._answering.sheet import pack

POWER = Scheme.of(Question("Power", "MW"), Answer(19.4e6, {slips.MECHANICAL: 20e6}), "salt")
CHECKS = pack({"p": {"P": POWER}})


@pytest.mark.parametrize("value", [19.4e6, 1.0, -3.7e-4, 0.073])
def test_a_relative_tolerance_is_the_one_stated(value):
    scheme = Scheme.of(Question("x", tolerance=0.01), Answer(value))
    assert all(scheme.is_right(value * share) for share in (0.99, 1, 1.01))
    assert not any(scheme.is_right(value * share) for share in (0.9895, 1.0105, -1, 0))


@pytest.mark.parametrize("value", [0.0, -5e3, 2680.6e3])
def test_an_absolute_tolerance_is_in_the_questions_unit(value):
    scheme = Scheme.of(Question("h", "kJ/kg", within=10), Answer(value))
    assert all(scheme.is_right(value + error) for error in (-10e3, 0, 10e3))
    assert not any(scheme.is_right(value + error) for error in (-10.1e3, 10.1e3, 1e308))


def test_a_count_is_exact_but_may_have_a_second_right_value():
    scheme = Scheme.of(Question("Stages", within=0), Answer(9, also=[10]))
    assert [scheme.is_right(n) for n in (8, 8.999, 9, 9 + 1e-12, 10, 11)] == [0, 0, 1, 1, 1, 0]


@pytest.mark.parametrize(
    ("unit", "right", "given", "slip"),
    [
        ("kJ/kg", 385e3, 385, slips.THOUSAND),
        ("mm", 0.129, 129, slips.THOUSAND),
        ("kPa", 6e5, 6, slips.BAR),
        ("°C", 873.15, 600, slips.CELSIUS),
        ("K", 873.15, "873 °C", slips.CELSIUS),
        ("", 0.809, 80.9, slips.PER_CENT),
        ("%", 0.809, "0,809 %", slips.PER_CENT),
        ("rpm", 50, 3000, slips.RPM),
        ("rev/s", 50, 314.16, slips.RAD_PER_SECOND),
        ("°", 30, math.pi / 6, slips.RADIANS),
        ("°", 30, 60, slips.FROM_AXIS),
        ("°", 30, 150, slips.SUPPLEMENT),
        ("kg/s", 10, 36_000, slips.PER_HOUR),
        ("MW", 2e7, -2e7, slips.SIGN),
    ],
)
def test_slips_of_units_need_no_listing(unit, right, given, slip):
    verdict = Scheme.of(Question("x", unit), Answer(right)).mark(given)
    assert (verdict.status, verdict.slips) == ("wrong", (slip,))


def test_neither_the_checks_nor_a_verdict_state_the_value():
    shown = [base64.b64decode(CHECKS).decode(), POWER.mark(20e6).message, POWER.mark(1.0).message]
    assert not any(digits in text for text in shown for digits in ("19.4", "19400", "1.94"))


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        (19.4e6, "✓ Power: 19400000 W is right."),
        (19_400_000, "✓"),
        (np.float32(19.4e6), "✓"),
        (np.array([19.4e6]), "✓"),
        ([19.4e6], "✓"),
        (("19,4 MW",), "✓"),
        ([19.4e6, 1], "cannot be read"),
        (pint.Quantity(19.4, "MW"), "✓"),
        (pint.Quantity(19.4, "MJ"), "wrong dimension"),
        ("20 MW", "✗ Power: 20 MW is wrong. Likely slip: the mechanical efficiency left out."),
        (5.0, "✗ Power: 5 W is wrong.\n"),
        (..., "○ Power: not answered yet"),
        (None, "not answered yet"),
        ("  ", "not answered yet"),
        ((19, 4), "decimal comma"),
        (True, "cannot be read"),
        (math.nan, "cannot be read"),
        (2j, "cannot be read"),
        (np.arange(1000.0), "cannot be read"),
        (len, "cannot be read"),
        pytest.param(10**5000, "cannot be read", id="huge"),
    ],
)
def test_a_check_takes_anything_and_never_raises(answer, said, capsys):
    Sheet("ticket", CHECKS).check("p", P=answer)
    assert said in capsys.readouterr().out


def test_a_notebook_keeps_the_decimal_mark_of_its_language(capsys):
    italian = Scheme.of(POWER.question, Answer(19.4e6), decimal=",")
    for checks in (pack({"p": {"P": italian}}), CHECKS):
        Sheet("ticket", checks).check("p", P="19.400 kW")
    assert [line[0] for line in capsys.readouterr().out.splitlines()] == ["✓", "✗"]


def test_require_raises_unless_right():
    sheet = Sheet("ticket", CHECKS)
    sheet.require("p", P="19,4 MW")
    for answer in (..., 20e6, "1.500 kW"):
        with pytest.raises(AssertionError):
            sheet.require("p", P=answer)


def test_a_misspelt_call_or_a_damaged_cell_says_what_to_do():
    with pytest.raises(ValueError, match="no problem 'q'; it has 'p'"):
        Sheet("ticket", CHECKS).check("q", P=1)
    with pytest.raises(ValueError, match="no question Q; it has P"):
        Sheet("ticket", CHECKS).check("p", Q=1)
    with pytest.raises(ValueError, match="copy it again"):
        Sheet("ticket", CHECKS[:-9])
    with pytest.raises(ValueError, match="newer turbobook"):
        Sheet("ticket", base64.b64encode(b'{"format": 99}').decode())
