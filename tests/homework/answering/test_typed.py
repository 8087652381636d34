"""Answers typed as text."""

import random

import pytest

from turbobook.homework import Answer, Question, slips
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._answering.typed import read


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("19,4 MW", 19.4e6),
        ("19.4MW", 19.4e6),
        (" 19,4\u00a0Mw ", 19.4e6),
        ("19 400 KW", 19.4e6),
        ("19.400.000 W", 19.4e6),
        ("19,400,000", 19.4e6),
        ("1,94e7 W", 19.4e6),
        ("1,94·10⁷ W", 19.4e6),
        ("1.94 x 10^7", 19.4e6),
        ("600 °C", 873.15),
        ("600ºC", 873.15),
        ("600 ° C", 873.15),
        ("−10 ℃", 263.15),
        ("873.15 K", 873.15),
        ("0,68 m3/s", 0.68),
        ("0,68 m³/s", 0.68),
        (".68 m^3/s", 0.68),
        ("2448 mc/h", 0.68),
        ("80,9 %", 0.809),
        ("0,809", 0.809),
        ("430 giri/s", 430),
        ("3000 rpm", 50),
        ("3000 giri/min", 50),
        ("3000 giri al minuto", 50),
        ("3.267,2 kJ/kg", 3267.2e3),
        ("3,267.2 KJ/Kg", 3267.2e3),
        ("1500,000 kJ/kg", 1500e3),
        ("7,1271 kJ/(kg K)", 7127.1),
        ("4,19 kJ/kg°C", 4190),
        ("32,6°", 32.6),
        ("0.5 rad", 28.64789),
        ("9 stadi", 9),
        ("36 t/h", 10),
        ("6 bar", 6e5),
        ("17 cm2", 17e-4),
        ("5 mW", 5e-3),
    ],
)
def test_it_reads_what_people_type(text, si):
    assert read(text)[0] == pytest.approx(si)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1.500 kJ/kg", "ambiguous.*1500 for thousands, or 1.5000 for decimals"),
        ("1,500 kJ/kg", "ambiguous"),
        ("225.000", "ambiguous"),
        ("1.23.4", "make no number"),
        ("1,2,3", "make no number"),
        ("9**9**2", "not worked out"),
        ("200*100 kW", "not worked out"),
        ("1/2", "not worked out"),
        ("19 20", "not worked out"),
        ("print('hello')", "not a number"),
        ("nan", "not a number"),
        ("twenty", "not a number"),
        ("19 furlongs", "not a unit"),
        ("19 MW or 20 MW", "not a unit"),
        ("1e999 W", "too large"),
        ("9" * 500, "too long"),
        ("(19, 4)", "decimal comma"),
    ],
)
def test_it_refuses_with_a_reason(text, reason):
    with pytest.raises(ValueError, match=reason):
        read(text)


def test_the_wrong_dimension_is_named():
    verdict = Scheme.of(Question("Power", "MW"), Answer(19.4e6)).mark("19,4 MJ/kg")
    assert verdict.slips == (slips.DIMENSION,)
    assert "an energy per unit mass" in verdict.message and "a power" in verdict.message


def test_any_text_gets_a_verdict():
    pieces = [*"0123456789.,'e^*/-() °%", "10", "MW", "kg", "K", "km", "³", "⁻", "²", "٣", "\ud800"]
    rng = random.Random(1)
    for question in (Question("P", "MW"), Question("T", "K", within=1)):
        scheme = Scheme.of(question, Answer(700.5))
        for _ in range(5000):
            text = "".join(rng.choices(pieces, k=rng.randint(1, 9)))
            assert scheme.mark(text).status in ("right", "wrong", "unreadable")
