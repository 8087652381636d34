"""Nozzles against the tables of isentropic flow, the speed of sound and a plain scan."""

import numpy as np
import pytest
from pytest import approx

from turbobook import nozzle, steam
from turbobook.gas import AIR, Gas
from turbobook.units import MPa, celsius, kPa

AIR_JET = {"p0": 500 * kPa, "T0": 400.0, "p_exit": 100 * kPa, "mass_flow": 2.0}


@pytest.fixture(scope="module")
def live():
    return steam.state(p=2 * MPa, T=celsius(400))


def test_the_ideal_critical_ratio_is_the_classical_one():
    k = np.linspace(1.05, 1.67, 20)
    assert nozzle.critical_ratio(k) == approx((2 / (k + 1)) ** (k / (k - 1)))


@pytest.mark.parametrize("mach", [0.3, 0.9, 1.2, 2.0, 4.0])
def test_a_gas_nozzle_follows_the_area_mach_relation(mach):
    warmer = 1 + 0.2 * mach**2
    jet = nozzle.for_gas(p0=1e6, T0=600, p_exit=1e6 / warmer**3.5, mass_flow=3)
    sonic_area = 3 * (AIR.R * 600 / 1.4) ** 0.5 / 1e6 * 1.2**3
    assert jet.exit_area == approx(sonic_area / mach * (warmer / 1.2) ** 3)
    assert jet.c_exit == approx(mach * (1.4 * AIR.R * 600 / warmer) ** 0.5)
    assert jet.diverges is (mach > 1)
    assert jet.throat_area == approx(sonic_area if mach > 1 else jet.exit_area)


def test_with_friction_the_gas_throat_is_the_narrowest_section():
    rng = np.random.default_rng(1)
    ratios = np.linspace(0.4, 0.7, 3001)
    for k, phi in zip(rng.uniform(1.1, 1.67, 20), rng.uniform(0.6, 1, 20), strict=True):
        gas = Gas(cp=1100, k=k)
        jet = nozzle.for_gas(p0=1e6, T0=900, p_exit=ratios * 1e6, mass_flow=1, gas=gas, phi=phi)
        assert ratios[jet.exit_area.argmin()] == approx(jet.critical_ratio[0], abs=1e-4)


def test_the_steam_throat_is_the_narrowest_section_in_and_out_of_the_dome():
    rng = np.random.default_rng(2)
    ratios = np.linspace(0.3, 0.8, 251)
    for _ in range(15):
        p = 10 ** rng.uniform(4, 7.3)
        inlet = steam.state(p=p, h=steam.state(p=p, x=1).h + rng.uniform(-100e3, 400e3))
        jet = nozzle.for_steam(inlet, p_exit=ratios * p, mass_flow=1, phi=rng.uniform(0.9, 1))
        assert ratios[jet.exit_area.argmin()] == approx(jet.critical_ratio[0], abs=2e-3)
        assert np.all(jet.throat_area <= jet.exit_area * (1 + 1e-6))


def test_an_ideal_steam_throat_is_sonic(live):
    jet = nozzle.for_steam(live, p_exit=100 * kPa, mass_flow=1)
    near = steam.state(p=jet.p_throat + np.array([-100, 100]), s=live.s)
    assert jet.c_throat == approx((200 / np.diff(1 / near.v)[0]) ** 0.5, rel=1e-4)


def test_steam_is_close_to_a_gas_with_the_usual_exponents(live):
    saturated = steam.state(p=1 * MPa, x=1)
    for inlet, k in [(live, 1.3), (saturated, 1.135)]:
        jet = nozzle.for_steam(inlet, p_exit=100 * kPa, mass_flow=1)
        assert jet.critical_ratio == approx(nozzle.critical_ratio(k), abs=3e-3)
        flux = (k * inlet.p / inlet.v * (2 / (k + 1)) ** ((k + 1) / (k - 1))) ** 0.5
        assert jet.throat_area == approx(1 / flux, rel=3e-3)


def test_friction_slows_the_jet_and_widens_the_nozzle(live):
    ideal, real = (nozzle.for_steam(live, p_exit=2e5, mass_flow=1, phi=phi) for phi in (1, 0.93))
    assert real.c_exit == approx(0.93 * ideal.c_exit)
    assert real.exit_area > ideal.exit_area / 0.93


@pytest.mark.filterwarnings("ignore::turbobook._checks.InputWarning")
def test_arrays_equal_scalars():
    p0, p_exit = np.array([[3e3], [1e6], [24.2e6]]), np.array([0.2, 0.9])
    for size in [
        lambda p, q: nozzle.for_gas(p0=p, T0=811, p_exit=q * p + 100, mass_flow=2, phi=0.95),
        lambda p, q: nozzle.for_steam(steam.state(p=p, T=811), p_exit=q * p + 100, mass_flow=2),
    ]:
        grid = size(p0, p_exit)
        for i, j in np.ndindex(3, 2):
            for name, value in vars(size(p0[i, 0], p_exit[j])).items():
                assert type(value) is (bool if name == "diverges" else float)
                assert getattr(grid, name)[i, j] == approx(value)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"p_exit": 500 * kPa}, "nothing flows"),
        ({"p_exit": [1e5, 6e5]}, "at index 1"),
        ({"T0": 20}, r"celsius\(20\)"),
        ({"phi": 95}, "write 0.95"),
        ({"mass_flow": 0}, "mass_flow = 0"),
        ({"gas": "air"}, "not a gas"),
        ({"p0": [6e5, 7e5], "mass_flow": [1, 2, 3]}, "shapes do not match"),
    ],
)
def test_bad_gas_input(change, message):
    with pytest.raises(ValueError, match=message):
        nozzle.for_gas(**AIR_JET | change)


def test_bad_steam_input(live):
    for inlet, p_exit, message in [
        (2e6, 1e5, "is not steam"),
        (steam.state(p=2e6, T=400), 1e5, "is water"),
        (steam.state(p=1500, x=1), 1000, "below 2 kPa"),
        (live, 100, r"100 \* kPa"),
        (live, 3e6, "nothing flows"),
    ]:
        with pytest.raises(ValueError, match=message):
            nozzle.for_steam(inlet, p_exit=p_exit, mass_flow=1)
