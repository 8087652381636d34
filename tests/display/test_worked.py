"""Worked steps, against lines written out by hand and against a calculator."""

import random
import re

import calculator
import numpy as np
import pytest

from turbobook.display import worked
from turbobook.display.worked import (
    Worked,
    round_up,
)
from turbobook.units import to_si

DATA = {
    "h2": (122.0, "kJ/kg"), "h4": (3067, "kJ/kg"), "h7": (640.2, "kJ/kg"), "c": (118, "m/s"),
    "m": (250, "t/h"), "f": (40, "kg/s"), "n": (3000, "rpm"), "D": (850, "mm"), "a": (20, "°"),
    "t": (600, "°C"), "t0": (15, "°C"), "T": (288, "K"), "b": (8, ""), "w": (-35.5, "m/s"),
    "e": (200, "MeV"), "x": (5, "%"), "N": (2.562e21, ""), "p": (4.5, "MPa"), "v": (0.001, "m³/kg"),
}  # fmt: skip

LINES = [
    ("(h7 - h2) / (h4 - h2)", "", "(640.2 − 122) kJ/kg / (3067 − 122) kJ/kg = 0.1760"),
    ("sqrt(2 * h2 + c**2)", "m/s", "√(2 × 122 × 10^3 J/kg + (118 m/s)^2) = 507.9 m/s"),
    ("c**2 / 2", "kJ/kg", "(118 m/s)^2 / 2 = 6962 J/kg = 6.96 kJ/kg"),
    ("f * h7", "MW", "40 kg/s × 640.2 kJ/kg = 25 608 kW = 25.61 MW"),
    ("m", "kg/s", "250 t/h = (250 / 3.6) kg/s = 69.44 kg/s"),
    ("2 * f", "t/h", "2 × 40 kg/s = 80.00 kg/s = (80.00 × 3.6) t/h = 288.0 t/h"),
    ("PI * D * n", "m/s", "π × 0.85 m × (3000 / 60) rev/s = 133.5 m/s"),
    ("c * cos(a) - w", "m/s", "118 m/s × cos 20° − (−35.5 m/s) = 146.4 m/s"),
    ("constant(180, '°') + arctan(c * sin(a) / w)", "°", "= 131.3°"),
    ("t - t0", "K", "(600 − 15) °C = 585.0 K"),
    ("1 - T / t", "", "1 − 288 K / (600 + 273.15) K = 0.6702"),
    ("T * b ** (2 / b)", "°C", "288 K × 8^(2/8) = 484.36 K = (484.36 − 273.15) °C = 211.2 °C"),
    ("h4 - (h7 - h2)", "kJ/kg", "3067 kJ/kg − (640.2 − 122) kJ/kg = 2548.8 kJ/kg"),
    ("h4 / (b * h2)", "%", "3067 kJ/kg / (8 × 122 kJ/kg) = 3.142 = 314.2 %"),
    ("x * f", "kg/s", "0.05 × 40 kg/s = 2.000 kg/s"),
    ("v * p", "kJ/kg", "0.001 m³/kg × 4.5 × 10^6 Pa = 4500 J/kg = 4.50 kJ/kg"),
    ("N * e", "MJ", "= 82 096 MJ"),
    ("ln(b) * exp(-b / 4)", "", "ln 8 × exp((−8) / 4) = 0.2814"),
]


def worked_out(formula, unit, data=DATA):
    work = Worked()
    terms = {k: work.given(k, to_si(*given), given[1], note="") for k, given in data.items()}
    work.step("y", eval(formula, dict(vars(worked)), terms), unit)
    return work


@pytest.mark.parametrize(("formula", "unit", "ending"), LINES)
def test_a_step_reads_as_it_would_on_paper(formula, unit, ending):
    assert repr(worked_out(formula, unit)).splitlines()[-1].endswith(ending)


@pytest.mark.parametrize(("formula", "unit"), [line[:2] for line in LINES])
def test_a_calculator_gets_the_digits_shown_for_any_data(formula, unit):
    dice = random.Random(formula)
    for _ in range(15):
        data = {k: (value * dice.uniform(0.7, 1.4), u) for k, (value, u) in DATA.items()}
        html = worked_out(formula, unit, data)._repr_html_()
        assert len(calculator.steps(html)) == 1
        assert not calculator.mistakes(html)


def test_the_calculator_notices_a_wrong_digit_and_a_wrong_unit():
    html = worked_out("c * cos(a) - w", "m/s")._repr_html_()
    assert calculator.mistakes(html.replace("146.4", "146.5"))
    assert calculator.mistakes(worked_out("h7 - h2", "kW")._repr_html_())
    assert calculator.mistakes(worked_out("h7 - c", "kJ/kg")._repr_html_())


def test_the_next_step_uses_the_rounded_result():
    work = Worked()
    third = work.step("a", 1 / work.given("n", 3, note="parts"), decimals=2)
    assert work.step("b", np.float64(3) * third).value == pytest.approx(0.99)
    assert work.step("z", round_up(third * 10), decimals=0).value == 4
    assert repr(work).endswith("z ≥ a · 10 = 0.33 × 10 = 3.30 → z = 4")
    assert not calculator.mistakes(work._repr_html_())


def test_a_hint_folds_the_solution_and_leaves_the_givens_in_view():
    work = Worked("Exercise", hint="Square it.")
    work.step("A", work.given("a", 2, "m", note="side") ** 2, "m²", answer=True)
    shown, hint, solution = work._repr_html_().split("<details>")
    assert "side" in shown and "Square it." in hint and "4.000" in solution


def test_a_number_that_the_reader_never_saw_is_refused():
    with pytest.raises(ValueError, match=r"enter it with given\(\)"):
        Worked().given("a", 2, note="") * 0.87654321


def test_impossible_data_name_the_step():
    with pytest.raises(ValueError, match=r"y = √\(−35.5 m/s\) cannot be worked out"):
        worked_out("sqrt(w)", "")


def test_an_angular_speed_stays_in_radians_per_second():
    work = Worked()
    omega = work.step("ω", 2 * worked.PI * work.given("n", 50, "rev/s", note="shaft"), "rad/s", 1)
    work.step("u", omega * work.given("r", 0.5, "m", note="radius"), "m/s")
    assert "2 × π × 50 rev/s = 314.2 rad/s\n" in repr(work)
    assert repr(work).endswith("314.2 rad/s × 0.5 m = 157.1 m/s")


def test_a_typed_given_keeps_its_figures_and_a_computed_one_is_rounded():
    work = Worked()
    shown = [work.given("φ", phi, decimals=2, note="").value for phi in (0.9, 0.965, 2 / 3)]
    assert shown == [0.9, 0.965, 0.67] and "0.90" in repr(work)


def test_a_symbol_that_is_its_own_formula_is_written_once():
    work = Worked()
    work.step("c₀²/2", work.given("c_{0}", 100, "m/s", note="inlet") ** 2 / 2, "J/kg", 0)
    assert repr(work).endswith("\nc₀²/2 = (100 m/s)^2 / 2 = 5000 J/kg")


def test_a_number_just_over_a_whole_one_shows_why_it_is_rounded_up():
    work = Worked()
    work.step("z", round_up(work.given("a", 70.01, note="a") / 10), decimals=0)
    assert repr(work).endswith("= 7.001 → z = 8")


def test_folded_lines_leave_their_last_result_in_view():
    work = Worked()
    a = work.given("a", 3, note="a")
    with work.folded("from a"):
        work.step("c", work.step("b", a * 2, decimals=0) + 1, decimals=0)
    before, shown, folded = re.split("</?summary>", work._repr_html_())
    assert "<b>7</b>" in shown and "from a" in shown and "<b>6</b>" not in before + shown
    assert "<b>6</b>" in folded.partition("</details>")[0]
