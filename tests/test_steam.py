import dataclasses

import numpy as np
import pint
import pytest
from pytest import approx

from turbobook import steam
from turbobook.units import MPa, celsius, kJ, kPa

# The verification values of IAPWS-IF97 for regions 1, 2, 3 and 5:
# T [K], p [MPa], v [m³/kg], h [kJ/kg], s [kJ/(kg·K)]
VERIFICATION = [
    (300, 3, 0.100215168e-2, 115.331273, 0.392294792),
    (300, 80, 0.971180894e-3, 184.142828, 0.368563852),
    (500, 3, 0.120241800e-2, 975.542239, 2.58041912),
    (300, 0.0035, 39.4913866, 2549.91145, 8.52238967),
    (700, 0.0035, 92.3015898, 3335.68375, 10.1749996),
    (700, 30, 0.542946619e-2, 2631.49474, 5.17540298),
    (650, 25.5837018, 1 / 500, 1863.43019, 4.05427273),
    (650, 22.2930643, 1 / 200, 2375.12401, 4.85438792),
    (750, 78.3095639, 1 / 500, 2258.68845, 4.46971906),
    (1500, 0.5, 1.38455090, 5219.76855, 9.65408875),
    (1500, 30, 0.230761299e-1, 5167.23514, 7.72970133),
    (2000, 30, 0.311385219e-1, 6571.22604, 8.53640523),
]


@pytest.mark.parametrize(("T", "p", "v", "h", "s"), VERIFICATION)
@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_the_iapws_verification_values(T, p, v, h, s):
    state = steam.state(p=p * MPa, T=T)
    assert (state.v, state.h, state.s) == approx((v, h * kJ, s * kJ), rel=2e-8)
    assert steam.state(p=p * MPa, h=h * kJ).T == approx(T, abs=1e-5)
    assert steam.state(p=p * MPa, s=s * kJ).T == approx(T, abs=1e-4)


def test_the_iapws_saturation_values():
    p = steam.state(T=[300, 500, 600], x=0).p
    assert p == approx([0.353658941e4, 2.63889776e6, 12.3443146e6], rel=1e-8)
    T = steam.state(p=[0.1e6, 1e6, 10e6], x=1).T
    assert T == approx([372.755919, 453.035632, 584.149488], rel=1e-8)


def sample(p, T, size=400):
    rng = np.random.default_rng(35)
    return steam.state(p=np.exp(rng.uniform(*np.log(p), size)), T=rng.uniform(*T, size))


@pytest.mark.parametrize("pair", ["ph", "ps", "hs"])
@pytest.mark.parametrize(
    ("p", "T"),
    [
        ((620, 100e6), (273.16, 1073)),
        ((1e5, 100e6), (273.15, 280)),
        ((21e6, 24e6), (640, 655)),
        ((22.0e6, 22.1e6), (646.9, 647.3)),
        ((1e4, 50e6), (1074, 2273)),
    ],
    ids=["everywhere", "near freezing", "critical region", "critical point", "very hot"],
)
def test_a_round_trip_outside_the_dome(p, T, pair):
    start = sample(p, T)
    back = steam.state(**{name: getattr(start, name) for name in pair})
    assert back.T == approx(start.T, abs=1e-6)
    for name in "pv":
        assert getattr(back, name) == approx(getattr(start, name), rel=1e-7)
    assert list(back.phase) == list(start.phase)


@pytest.mark.parametrize("pair", ["ph", "ps", "hs", "Tx"])
def test_a_round_trip_inside_the_dome(pair):
    rng = np.random.default_rng(35)
    p = np.append(np.geomspace(620, 22e6, 300), [22.05e6, 22.06e6])
    start = steam.state(p=p, x=rng.uniform(0.001, 0.999, p.size))
    back = steam.state(**{name: getattr(start, name) for name in pair})
    assert back.p == approx(start.p, rel=1e-7)
    assert back.x == approx(start.x, abs=1e-6)


@pytest.mark.parametrize(("x", "phase"), [(0, "saturated liquid"), (1, "saturated vapour")])
def test_the_edges_of_the_dome_stay_on_it(x, phase):
    edge = steam.state(p=np.geomspace(700, 22e6, 50), x=x)
    assert set(steam.state(p=edge.p, h=edge.h).phase) == {phase}
    assert set(steam.state(p=edge.p, s=edge.s).phase) == {phase}


@pytest.mark.parametrize(("p", "T"), [(25e6, 623.15), (40e6, 732.505), (1e6, 1073.15)])
def test_no_enthalpy_is_lost_in_a_seam_between_if97_regions(p, T):
    h = steam.state(p=p, T=T).h + np.linspace(-200, 200, 81)
    across = steam.state(p=p, h=h)
    assert across.T == approx(T, abs=0.15)
    assert steam.state(p=p, s=across.s).h == approx(h, abs=200)


@pytest.mark.parametrize("rise", [1.0, 100.0, 16 * kPa, 100 * kPa])
def test_a_small_pressure_rise_costs_v_dp(rise):
    condensate = steam.state(p=4 * kPa, x=0)
    work = steam.pump(condensate, 4 * kPa + rise).h - condensate.h
    assert work == approx(condensate.v * rise, rel=1e-4)


def test_real_machines_raise_the_entropy():
    live, water = steam.state(p=2 * MPa, T=celsius(400)), steam.state(p=4 * kPa, x=0)
    real, ideal = steam.expand(live, 5 * kPa, 0.8), steam.expand(live, 5 * kPa)
    assert (live.h - real.h) / (live.h - ideal.h) == approx(0.8)
    assert real.s > ideal.s == approx(live.s)
    assert steam.pump(water, MPa, 0.7).s > water.s
    with pytest.raises(ValueError, match="above the turbine's inlet pressure"):
        steam.expand(live, 3 * MPa)
    with pytest.raises(ValueError, match="below the pump's inlet pressure"):
        steam.pump(water, 1 * kPa)


def test_arrays_broadcast_and_equal_scalars():
    p, T = np.array([[1e4], [1e6], [3e7]]), np.array([300.0, 500.0, 900.0])
    grid = steam.state(p=p, T=T)
    for i, j in np.ndindex(3, 3):
        one = steam.state(p=p[i, 0], T=T[j])
        assert (one.h, one.s, one.phase) == (grid.h[i, j], grid.s[i, j], grid.phase[i, j])
        assert {type(value) for value in dataclasses.astuple(one)} == {float}
    assert set(grid.phase.flat) == {"compressed liquid", "superheated steam", "supercritical"}
    assert np.isnan(grid.x).all()


def test_a_state_is_frozen_and_shows_in_the_textbooks_units():
    state = steam.state(p=2 * MPa, T=celsius(400))
    with pytest.raises(dataclasses.FrozenInstanceError):
        state.p = 1
    assert all(text in state._repr_html_() for text in ("2000.0", "kPa", "400.0", "°C"))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (
            {"p": 4, "x": 0},
            r"p = 4 Pa is below the triple point of water; for 4 kPa write 4 \* kPa",
        ),
        ({"p": 1e5, "T": 25}, r"T = 25 K .* celsius\(25\)"),
        ({"p": 1e5, "T": 3000}, "T = 3000 K is above"),
        ({"p": 4e9, "T": 500}, "above 100 MPa"),
        ({"p": -1e5, "T": 500}, "p = -100000 Pa must be above zero"),
        ({"p": 1e5, "x": 90}, "for 90 % write 0.9"),
        ({"p": 25e6, "x": 1}, "above the critical pressure"),
        ({"T": 700, "x": 1}, "outside the dome"),
        ({"p": 1e5, "T": 372.7559186}, "saturation line"),
        ({"p": 1e5, "h": 3e9}, "no state of water"),
        ({"p": 1e5, "s": -500}, "no state of water"),
        ({"h": 3000, "s": 7000}, "J, not kJ"),
        ({"h": 3e6, "s": 7}, "J, not kJ"),
        ({"p": 1e5}, r"pairs .* got \(p\)"),
        ({"T": 400, "h": 1e6}, r"got \(T, h\)"),
        ({"p": np.nan, "T": 400}, "p = nan is not a finite number"),
        ({"p": "4 kPa", "T": 400}, "p = '4 kPa' is text"),
        ({"p": True, "T": 400}, "not a real number"),
        ({"p": [1e5, 4, 1e6], "T": 400}, r"p = 4 Pa .*\(at index 1\)"),
        ({"p": 1e5, "h": [[1e6, 3e9]]}, r"\(at index \(0, 1\)\)"),
        ({"p": [1e5, 1e6], "T": [400, 500, 600]}, r"p \(2,\), T \(3,\)"),
        ({"p": pint.Quantity(4, "MPa"), "T": 700}, "carries a unit"),
        ({"p": [pint.Quantity(4, "MPa")], "T": 700}, "carries a unit"),
    ],
)
@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_bad_input_names_its_cause(given, message):
    with pytest.raises(ValueError, match=message):
        steam.state(**given)
