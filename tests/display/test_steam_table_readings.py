"""Readings of the steam tables in a worked example."""

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import steam
from turbobook.display import steam_tables
from turbobook.display.worked import Worked
from turbobook.units import MPa, celsius, kJ, kPa


def reading(wanted, **state):
    work = Worked()
    term = steam_tables.read(work, f"{wanted}_{{1}}", wanted, **state)
    return term.value, repr(work).splitlines()


@pytest.mark.parametrize(
    ("wanted", "state", "line"),
    [
        ("h", {"p": 2 * MPa, "T": celsius(400)}, "3248.2 kJ/kg: Table C, 2 MPa, 400 °C"),
        ("s", {"p": 2 * MPa, "T": celsius(400)}, "7.1290 kJ/(kg·K): Table C, 2 MPa, 400 °C"),
        ("v", {"p": 5 * kPa, "x": 0}, "0.001005 m³/kg: Table A, 5 kPa, saturated liquid"),
        ("T", {"p": 5 * kPa, "x": 0.9}, "32.88 °C: Table A, 5 kPa"),
        ("p", {"T": celsius(100), "x": 1}, "0.1014 MPa: Table B, 100 °C"),
        ("h", {"p": 15 * MPa, "T": celsius(300)}, "1338.1 kJ/kg: Table D, 15 MPa, 300 °C"),
    ],
)
def test_a_state_on_a_row_is_one_line_that_says_where_to_look(wanted, state, line):
    assert reading(wanted, **state)[1] == [f"{wanted}_1 = {line}"]


def test_between_rows_it_is_two_readings_and_one_step():
    h, lines = reading("h", p=2 * MPa, T=celsius(405))
    low, high = (round(IAPWS97(P=2, T=celsius(t)).h, 1) for t in (400, 420))
    assert h / kJ == approx(low + (high - low) / 4, abs=0.051)
    assert lines[0].endswith("2 MPa, 400 °C") and lines[1].endswith("2 MPa, 420 °C")
    assert len(lines) == 4


def test_wet_steam_gives_its_quality_once_and_then_each_property():
    work = Worked()
    s = work.given("s_{0}", 7129.0, "kJ/(kg·K)", note="entropy")
    h = steam_tables.read(work, "h_{1s}", "h", p=5 * kPa, s=s)
    steam_tables.read(work, "v_{1s}", "v", p=5 * kPa, s=s)
    x = steam_tables.read(work, "x_{1s}", "x", p=5 * kPa, s=s)
    assert x.value == round((7.1290 - 0.4763) / (8.3939 - 0.4763), 4)
    assert h.value / kJ == round(137.8 + x.value * (2560.8 - 137.8), 1)
    symbols = [line.split(" = ")[0] for line in repr(work).splitlines() if " = " in line]
    assert symbols == ["s_0", "s_f", "s_g", "x_1s", "h_f", "h_g", "h_1s", "v_f", "v_g", "v_1s"]


def test_a_symbol_is_read_again_once_it_has_meant_something_else():
    work = Worked()
    for p in (5 * kPa, MPa, 5 * kPa):
        steam_tables.read(work, "h", "h", p=p, x=0.9)
    assert repr(work).count("\nh_g = ") == 3


def test_an_answer_is_boxed_even_when_it_is_read_directly():
    work = Worked()
    steam_tables.read(work, "s_{0}", "s", p=2 * MPa, T=celsius(400), answer=True)
    assert 'class="step answer"' in work._repr_html_()
    assert repr(work) == "Table C, 2 MPa, 400 °C\ns_0 = 7.1290 kJ/(kg·K)"


@pytest.mark.filterwarnings("ignore:.*near vacuum")
def test_any_state_is_read_close_to_its_true_value():
    """Away from the critical point, with half of the states within 10 K of boiling."""
    random = np.random.default_rng(1)
    for n in range(200):
        p = float(f"{np.exp(random.uniform(np.log(4 * kPa), np.log(16 * MPa))):.3g}")
        boiling = steam.state(p=p, x=0).T
        T = random.uniform(
            *((boiling - 10, boiling + 10) if n % 2 else (celsius(15), celsius(790)))
        )
        true = steam.state(p=p, T=round(T - 273.15, 1) + 273.15)
        for given in ({"T": true.T}, {"h": true.h}, {"s": true.s}):
            for wanted in sorted(set("Tvhs") - set(given)):
                # A chord across the widest gap, a third of the pressure, misses by about this.
                allowed = {"T": 2, "v": 0.022 * true.v, "h": 0.002 * max(true.h, 500 * kJ), "s": 8}[
                    wanted
                ]
                found = reading(wanted, p=p, **given)[0]
                assert found == approx(getattr(true, wanted), abs=allowed), (wanted, p, given)


def test_every_state_near_and_above_the_critical_point_can_be_read():
    for p in np.array([17, 19, 21, 21.8, 22, 22.03, 23, 24.2, 26, 30]) * MPa:
        for h in np.arange(200, 3900, 150) * kJ:
            true = steam.state(p=p, h=h)
            assert reading("T", p=p, h=h)[0] == approx(true.T, abs=2)
            assert reading("s", p=p, h=h)[0] == approx(true.s, abs=5)


@pytest.mark.parametrize(("p", "h"), [(3.3 * MPa, 3200 * kJ), (45 * kPa, 2400 * kJ)])
def test_a_state_is_found_from_its_enthalpy_and_entropy(p, h):
    true = steam.state(p=p, h=h)
    assert reading("v", h=h, s=true.s)[0] == approx(true.v, rel=0.02)
    assert reading("p", h=h, s=true.s)[0] == approx(p, rel=0.01)


@pytest.mark.parametrize(
    ("wanted", "state", "message"),
    [
        ("u", {"p": MPa, "x": 1}, "must be 'p', 'T'"),
        ("h", {"p": MPa, "h": 3e6}, "h is given"),
        ("h", {"p": MPa}, "pairs"),
        ("h", {"p": 5, "x": 0}, "kPa"),
        ("h", {"p": 40 * MPa, "T": celsius(600)}, "outside the book's tables"),
        ("h", {"p": MPa, "T": celsius(900)}, "outside the book's tables"),
        ("h", {"p": 5.5 * kPa, "T": celsius(34.55)}, "cannot tell water from steam"),
        ("x", {"p": MPa, "T": celsius(400)}, "superheated steam has no quality"),
    ],
)
def test_what_cannot_be_read_is_refused_and_leaves_the_example_alone(wanted, state, message):
    work = Worked()
    with pytest.raises(ValueError, match=message):
        steam_tables.read(work, "a", wanted, **state)
    assert not repr(work)


def test_a_part_of_a_table_holds_only_what_was_asked_for():
    part = steam_tables.table_c(p=[2 * MPa], T=(celsius(400), celsius(420)))
    assert [line.split()[0] for line in repr(part).splitlines()] == ["Table", "T", "400", "420"]
    with pytest.raises(ValueError, match=r"nearest is 2e\+06 Pa"):
        steam_tables.table_c(p=[2.1 * MPa])
