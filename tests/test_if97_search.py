"""The pairs that are found by search, and may fix more than one state."""

import re

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import steam


def again(start, pair):
    return steam.state(**{name: getattr(start, name) for name in pair})


@pytest.mark.parametrize("pair", ["Ts", "pv", "Tv"])
def test_a_round_trip_over_the_whole_range(pair):
    random = np.random.default_rng(13)
    p, T = np.exp(random.uniform(np.log(700), np.log(1e8), 400)), random.uniform(283, 1073, 400)
    edges = np.repeat([0, 0.3, 1], 20)
    for start in (
        steam.state(p=p, T=T),
        steam.state(p=p / 2 + 700, T=T + 1100),
        steam.state(p=np.tile(np.geomspace(1.5e3, 22e6, 20), 3), x=edges),
    ):
        back = again(start, pair)
        assert back.p == approx(start.p, rel=1e-6, abs=0.01)
        assert back.T == approx(start.T, abs=1e-6)
        assert back.x == approx(start.x, abs=1e-8, nan_ok=True)


@pytest.mark.parametrize(
    ("pair", "x"), [("sx", 0), ("sx", 0.86), ("sx", 1), ("hx", 0), ("hx", 0.3)]
)
def test_a_round_trip_along_a_line_of_quality(pair, x):
    p = np.geomspace(700, 15e6, 30)
    assert again(steam.state(p=p, x=x), pair).p == approx(p, rel=1e-8)


@pytest.mark.parametrize(
    "given", [{"P": 4, "T": 873.15}, {"P": 10, "T": 400}, {"P": 0.1, "x": 0.5}]
)
def test_against_iapws(given):
    theirs = IAPWS97(**given)
    assert steam.state(T=theirs.T, s=theirs.s * 1e3).p == approx(theirs.P * 1e6, rel=1e-6)
    assert steam.state(p=theirs.P * 1e6, v=theirs.v).u == approx(theirs.u * 1e3, rel=1e-6)


@pytest.mark.parametrize(
    ("start", "pair"),
    [
        ({"p": 1e6, "x": 1}, "hx"),
        ({"p": 3e6, "x": 1}, "hx"),  # beside the greatest enthalpy of dry saturated steam
        ({"p": 1e5, "x": 0.5}, "sx"),
        ({"p": 1e5, "T": 275}, "pv"),
        ({"p": 2e6, "T": 274}, "Ts"),
    ],
)
@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_a_pair_that_fits_several_states_names_each(start, pair):
    state = steam.state(**start)
    with pytest.raises(ValueError, match=r"fit [23] states") as error:
        again(state, pair)
    named = np.array(re.findall(r"at p = (\S+) Pa and T = (\S+) K", str(error.value)), float)
    assert len(np.unique(named, axis=0)) > 1
    assert any(row == approx([state.p, state.T], rel=1e-5) for row in named)
    if "x" in pair:
        for p in named[:, 0]:
            theirs = getattr(IAPWS97(P=p / 1e6, x=state.x), pair[0])
            assert theirs * 1e3 == approx(getattr(state, pair[0]), rel=1e-4)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"h": 2.9e6, "x": 1}, r"no state .* h = 2.9e\+06 J/kg and x = 1;"),
        ({"T": 500, "s": 2e4}, "no state"),
        ({"p": 1e5, "v": 1e-4}, "no state"),
        ({"p": 1e5, "v": 0}, "v = 0 m³/kg must be above zero"),
        ({"h": [2.05e6, 2.75e6], "x": [0.8, 1]}, r"2 states.*\(at index 1\)"),
    ],
)
def test_bad_input_names_its_cause(given, message):
    with pytest.raises(ValueError, match=message):
        steam.state(**given)
