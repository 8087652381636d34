"""The recovery boiler on a given exhaust."""

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import brayton, combined, rankine
from turbobook.gas import AIR

EXAM = {"gas_flow": 100, "T_gas": 823.15, "cp_gas": 1100, "pinch": 10}
EXAM |= {"p_steam": 4e6, "T_steam": 723.15, "T_feed": 333.15}


@pytest.mark.parametrize("T_steam", [723.15, None])
@pytest.mark.parametrize("T_firing", [None, 900])
@pytest.mark.parametrize("approach", [0, 8])
def test_by_hand(T_steam, T_firing, approach):
    boiling, feed = IAPWS97(P=4, x=0), IAPWS97(P=4, T=333.15)
    live = IAPWS97(P=4, T=T_steam) if T_steam else IAPWS97(P=4, x=1)
    drum = IAPWS97(P=4, T=boiling.T - approach) if approach else boiling
    T_hot = T_firing or 823.15
    flow = 110 * (T_hot - boiling.T - 10) / (live.h - drum.h)
    heat = flow * (live.h - feed.h)

    b = combined.recovery_boiler(
        **EXAM | {"T_steam": T_steam}, approach=approach, T_firing=T_firing
    )
    assert (b.steam_flow, b.heat, b.T_stack) == approx((flow, 1e3 * heat, T_hot - heat / 110), 2e-5)
    assert b.heat == approx(b.heat_economiser + b.heat_evaporator + b.heat_superheater)
    assert b.heat_firing == approx(110e3 * (T_hot - 823.15))
    assert ("heat_firing" in b._repr_html_()) == bool(T_firing)
    assert {type(v) for name, v in vars(b).items() if name != "profile"} == {float}


def test_it_is_the_boiler_of_the_combined_cycle():
    top = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88, heating_value=50e6)
    bottom = rankine.cycle(p_boiler=3e6, T_boiler=723, p_condenser=5e3)
    both = combined.cycle(gas_cycle=top, steam_cycle=bottom, pinch=10, approach=5)
    boiler = combined.recovery_boiler(
        gas_flow=200 * (1 + top.fuel_air_ratio), T_gas=top.T_exhaust, cp_gas=AIR.cp,
        p_steam=3e6, T_steam=723, T_feed=bottom.states["2"].T, pinch=10, approach=5,
    )  # fmt: skip
    assert (boiler.steam_flow, boiler.T_stack) == approx((200 * both.steam_flow, both.T_stack))


@pytest.mark.parametrize("name", [*EXAM, "approach", "T_firing"])
def test_each_argument_broadcasts(name):
    givens = EXAM | {"approach": 5, "T_firing": 900}
    values = givens[name] * np.array([[1, 1.01, 1.02], [0.99, 0.98, 0.97]])
    grid = combined.recovery_boiler(**givens | {name: values})
    one = combined.recovery_boiler(**givens | {name: values[1, 2]})
    for field in vars(one).keys() - {"profile"}:
        assert getattr(grid, field)[1, 2] == approx(getattr(one, field))
    assert grid.profile.q[1, 2] == approx(one.profile.q)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"T_gas": 720}, "cross at the hot end: T_gas = 720 K"),
        ({"T_gas": 600, "T_firing": 700}, "cross at the hot end: T_firing = 700 K"),
        ({"T_firing": 1500}, "cross in the economiser"),
        ({"T_gas": 530, "T_steam": None}, "raises no steam"),
        ({"T_firing": 800}, "T_firing = 800 K is below"),
        ({"T_firing": 5000}, "hotter than a flame"),
        ({"T_feed": 530}, "T_feed = 530 K is above the boiling point"),
        ({"T_feed": 520, "approach": 10}, "cool its water"),
        ({"T_steam": 500}, "T_steam = 500 K is not above saturation"),
        ({"p_steam": 25e6}, "p_steam .* critical pressure"),
        ({"p_steam": 22.064e6}, "p_steam .* critical pressure"),
        ({"gas_flow": 0}, "gas_flow = 0 kg/s must be above zero"),
        ({"pinch": 0}, "pinch = 0 K must be above zero"),
        ({"pinch": [5, 10], "T_feed": [320, 330, 340]}, "shapes do not match"),
    ],
)
def test_an_impossible_boiler_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        combined.recovery_boiler(**EXAM | options)
