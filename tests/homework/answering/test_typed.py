"""Answers typed as text."""

import random

import pytest

from turbobook.homework import Answer, Question, slips
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._answering.typed import readings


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
        ("100 CV", 100 * 75 * 9.80665),
        ("4,84 ata", 4.84 * 98066.5),
        ("2 kgf/cm2", 2 * 98066.5),
        ("180 ton/h", 50),
        ("180 tonnellate all'ora", 50),
        ("29,5 cmq", 29.5e-4),
        ("12 mmq", 12e-6),
        ("3 dmc", 3e-3),
        ("19,4 MWel", 19.4e6),
        ("800 kWth", 8e5),
        ("2,95*10^(-3) m2", 2.95e-3),
        ("2,955·10^{-3} m2", 2.955e-3),
        ("32°30'", 32.5),
        ("-32° 30′ 36″", -32.51),
        ("P = 19,4 MW", 19.4e6),
        ("η_t≈0,81", 0.81),
        ("h1s=2680 kJ/kg", 2680e3),
    ],
)
def test_it_reads_what_people_type(text, si):
    assert [reading.value for reading in readings(text)] == [pytest.approx(si)]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("2*10^(3 W", "not worked out"),
        ("32°75'", "not a unit"),
        ("P = m w = 19 MW", "not a number"),
        (repr((19, 4e6)), "as in 19.4e6,"),
        (repr((2, 95e-3)), "as in 2.95e-3,"),
        (repr((1, 5e-7)), "as in 1.5e-7,"),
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
        readings(text)


@pytest.mark.parametrize(
    ("unit", "right", "text", "status", "said"),
    [
        ("°C", 823.15, "550°", "right", "read as °C"),
        ("K", 823.15, "550 gradi", "right", "read as °C"),
        ("K", 823.15, "823 gradi kelvin", "right", "is right"),
        ("K", 823.15, "823°", "wrong", slips.CELSIUS),
        ("K", 823.15, "550 rad", "wrong", "wrong dimension"),
        ("K", 305.65, "32°30'", "wrong", "wrong dimension"),
        ("°", 30, "30 gradi", "right", "is right"),
        ("kPa", 474.6e3, "4,84 kg/cm2", "right", "kilograms of force"),
        ("kPa", 474.6e3, "4,84 Kg/cmq", "right", "kilograms of force"),
        ("t", 23.5e3, "23.5 t/anno", "right", "in one year"),
        ("t", 23.5e3, "23500 kg per year", "right", "in one year"),
        ("t", 23.5e3, "23.5 t/h", "wrong", "wrong dimension"),
        ("kg/s", 1, "31536 t/anno", "right", "is right"),
    ],
)
def test_the_question_settles_what_a_unit_means(unit, right, text, status, said):
    verdict = Scheme.of(Question("x", unit), Answer(right)).mark(text)
    assert verdict.status == status and said in verdict.message


@pytest.mark.parametrize(("own", "other"), [".,", ",."])
def test_a_mark_before_three_digits_is_read_by_the_assignments_language(own, other):
    def mark(right, separator):
        scheme = Scheme.of(Question("v", "m³/kg"), Answer(right), decimal=own)
        verdict = scheme.mark(f"1{separator}678 m3/kg")
        return verdict.status, verdict.message.rpartition(" read as a ")[2]

    assert mark(1.678, own) == mark(1.678, other) == ("right", "decimal mark.")
    assert mark(1678, own) == mark(5, other) == ("wrong", "decimal mark.")
    assert mark(1678, other) == ("right", "mark of thousands.")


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
