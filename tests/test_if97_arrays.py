"""A sweep gives the states that its elements give one at a time."""

import numpy as np
import pytest
from iapws import IAPWS97

from turbobook import steam
from turbobook._water import if97_arrays

NAMES = ("p", "T", "h", "s", "v", "x")


@pytest.fixture(scope="module")
def states():
    """From all over the tables: wet, on and beside the dome, and at the seams and the limits."""
    rng = np.random.default_rng(0)
    found = []
    for p in np.geomspace(700, 40e6, 80).tolist():
        temperatures = [273.15, 273.155, *rng.uniform(274, 1500, 8), 1073.0, 1073.145, 1074.0]
        if p < steam.P_CRITICAL:
            found += [steam.state(p=p, x=x) for x in (0, rng.uniform(), 1)]
            temperatures += [found[-1].T + dT for dT in (-1, -0.02, -1e-4, 1e-4, 0.02, 1)]
        found += [steam.state(p=p, T=T) for T in temperatures]
    return found


# The tables are wider than any plant, so some of these states look like slips.
@pytest.mark.filterwarnings("ignore::turbobook._checks.warning.InputWarning")
@pytest.mark.parametrize("second", "Thsx")
def test_a_sweep_agrees_with_its_elements(states, second):
    usable = [s for s in states if second in "hs" or np.isnan(s.x) == (second == "T")]
    p, values = (np.array([getattr(s, name) for s in usable]) for name in ("p", second))
    swept = steam.state(p=p, **{second: values})
    single = [steam.state(p=s.p, **{second: getattr(s, second)}) for s in usable]
    for name, within in zip(NAMES, (0, 1e-6, 1e-3, 1e-5, 0, 1e-12), strict=True):
        np.testing.assert_allclose(
            getattr(swept, name),
            [getattr(s, name) for s in single],
            rtol=1e-8 * (name == "v"),
            atol=within,
        )


@pytest.mark.parametrize("second", "Ths")
def test_the_states_of_a_power_plant_are_solved_together_and_exactly(second):
    plant = [(0.02, 302.2), (4.5, 425.0), (15.9, 610.0), (15.9, 813.0), (4.5, 873.15), (0.004, 310)]
    water = [IAPWS97(P=p, T=T) for p, T in plant]
    expected = np.array([(w.P * 1e6, w.T, w.h * 1e3, w.s * 1e3, w.v) for w in water]).T
    found, left = if97_arrays.solve(f"p{second}", expected[0], expected[NAMES.index(second)])
    assert not left
    np.testing.assert_allclose(found[:5], expected, rtol=1e-9)


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [("h", 3e6, 9e6), ("h", 3e6, -1e5), ("h", 3e6, 1e308), ("s", 7e3, 1e308), ("s", 7e3, -1e308)],
)
def test_a_sweep_names_the_element_that_is_no_state(name, good, bad):
    with pytest.raises(ValueError, match=r"index 1\b"):
        steam.state(p=1e6, **{name: np.array([good, bad, good])})


def test_a_sweep_refuses_a_temperature_on_the_saturation_line():
    boiling = steam.state(p=1e6, x=0).T
    with pytest.raises(ValueError, match="saturation line"):
        steam.state(p=1e6, T=np.array([300, boiling]))


def test_changing_a_result_does_not_change_the_next():
    p = np.array([1e5, 1e6])
    if97_arrays.solve("px", p, np.zeros(2))[0][:] = 0
    # IAPWS-IF97's verification table for the saturation temperature
    assert steam.state(p=p, x=0).T == pytest.approx([372.755919, 453.035632], abs=1e-6)
