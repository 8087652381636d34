"""A combined cycle fixed by its stack, with supplementary firing, on either kind of gas."""

import numpy as np
import pytest
from pytest import approx

from turbobook import brayton, combined, rankine
from turbobook.gas import AIR, REAL_AIR

WATER = {"p_boiler": 3e6, "T_boiler": 723, "p_condenser": 5e3}
STEAM = rankine.cycle(
    **WATER,
    heaters=[rankine.ClosedHeater(1e5, drain="forward")],
    extractions=[rankine.Extraction(3e5, 0.3)],
    loss_boiler=0.05,
)


def plant(gas=AIR, steam_cycle=STEAM, **options):
    turbine = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88, gas=gas)
    return combined.cycle(gas_cycle=turbine, steam_cycle=steam_cycle, **options)


@pytest.mark.parametrize("gas", [AIR, REAL_AIR])
@pytest.mark.parametrize("T_firing", [None, np.array([900.0, 1000.0])])
def test_the_energy_balances_and_the_stack_gives_back_the_pinch(gas, T_firing):
    c = plant(gas, pinch=15, approach=5, T_firing=T_firing)
    stack = gas.state(p=1e5, T=c.T_stack).h - gas.state(p=1e5, T=288).h
    assert c.q_in == approx(c.w_net + c.q_process + c.q_condenser + stack)
    again = plant(gas, T_stack=c.T_stack, approach=5, T_firing=T_firing)
    assert again.steam_flow == approx(c.steam_flow)
    assert again.dT_min == approx(15)
    if T_firing is not None:
        assert c.profile.T_gas[:, -1] == approx(T_firing)
        assert "Supplementary firing" in c._repr_html_()


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "exactly one of pinch and T_stack"),
        ({"pinch": 10, "T_stack": 450}, "they fix each other"),
        ({"T_stack": 800}, "T_stack = 800 K must lie between"),
        ({"T_stack": 400}, "cross in the economiser.* a higher T_stack"),
        ({"pinch": 10, "T_firing": 700}, "T_firing = 700 K is below"),
        ({"T_stack": 420, "T_firing": 5000}, "T_firing = 5000 K is hotter than a flame"),
        ({"pinch": 10, "T_firing": 2400, "gas": REAL_AIR}, "cross in the economiser"),
        (
            {"pinch": 10, "steam_cycle": rankine.cycle(**WATER | {"T_boiler": None}, x_boiler=0.9)},
            "x_boiler = 0.9",
        ),
    ],
)
def test_an_impossible_boiler_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        plant(**options)
