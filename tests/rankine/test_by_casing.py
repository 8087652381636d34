"""One expansion line for each turbine, wherever its bleeds are."""

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import rankine
from turbobook.rankine import ClosedHeater, Extraction, OpenHeater, Reheat, Separator

LIVE = {"p_boiler": 8e6, "T_boiler": 773.15, "p_condenser": 1e4, "eta_turbine": 0.8}


def example_35_5(p_bleed, **options):
    return rankine.cycle(
        p_boiler=4.5e6,
        T_boiler=873.15,
        p_condenser=4e3,
        reheats=[Reheat(5e5, 773.15, eta_turbine=0.902)],
        heaters=[OpenHeater(p_bleed)],
        eta_turbine=0.877,
        **options,
    )


def expanded(inlet, p, eta):
    """The enthalpy [kJ/kg] at ``p`` [MPa] on the expansion line from an ``iapws`` state."""
    return inlet.h - eta * (inlet.h - IAPWS97(P=p, s=inlet.s).h)


def test_example_35_5_bled_at_130_kpa_by_hand():
    live, reheated = IAPWS97(P=4.5, T=873.15), IAPWS97(P=0.5, T=773.15)
    cold = expanded(live, 0.5, 0.877)
    bleed, exhaust = (expanded(reheated, p, 0.902) for p in (0.13, 0.004))
    condensate, heated = IAPWS97(P=0.004, x=0), IAPWS97(P=0.13, x=0)
    pumped, feed = IAPWS97(P=0.13, s=condensate.s).h, IAPWS97(P=4.5, s=heated.s).h
    y = (heated.h - pumped) / (bleed - pumped)
    heat = live.h - feed + reheated.h - cold
    efficiency = 1 - (1 - y) * (exhaust - condensate.h) / heat

    found = example_35_5(1.3e5, by_casing=True)
    assert (found.efficiency, *found.bleeds) == approx((efficiency, y), abs=1e-5)
    assert round(efficiency, 4) == 0.4074


def test_only_the_count_by_sections_puts_130_kpa_above_the_textbooks_500():
    bleeds = np.array([1.3e5, 5e5])
    assert example_35_5(bleeds, by_casing=True).efficiency == approx([0.4074, 0.4086], abs=5e-5)
    assert example_35_5(bleeds).efficiency == approx([0.4117, 0.4086], abs=5e-5)


@pytest.mark.parametrize(
    "layout",
    [
        {},
        {"reheats": [Reheat(1e6, 750, eta_turbine=0.9)], "loss_reheater": 0.05},
        {"reheats": [Separator(1e6, 540, eta_turbine=0.9)], "T_boiler": None},
    ],
)
def test_every_bleed_lies_on_the_line_from_its_turbines_inlet(layout):
    heaters = [ClosedHeater(3e6), OpenHeater(5e5), ClosedHeater(8e4, drain="forward")]
    extractions = [Extraction(2e6, 0.1), Extraction(2e5, 0.1, bypass=0.05)]
    givens = LIVE | layout
    plant = rankine.cycle(**givens, heaters=heaters, extractions=extractions, by_casing=True)
    second = [n for n in ("reheater 1 outlet", "steam reheater outlet") if n in plant.states.names]
    for name in [*(n for n in plant.states.names if n.endswith("bleed")), "turbine exhaust"]:
        state = plant.states[name]
        inlet, eta = (second[0], 0.9) if second and state.p < 1e6 else ("turbine inlet", 0.8)
        start = IAPWS97(P=plant.states[inlet].p / 1e6, h=plant.states[inlet].h / 1e3)
        assert state.h / 1e3 == approx(expanded(start, state.p / 1e6, eta), abs=0.02)
    assert plant.states["turbine exhaust"] == rankine.cycle(**givens).states["turbine exhaust"]
    assert plant.q_in == approx(plant.w_net + plant.q_out + plant.q_process)
    assert min(rankine.exergy(plant, 288).lost.values()) > -1e-3


def test_an_extraction_of_nothing_changes_nothing():
    idle = rankine.cycle(**LIVE, extractions=[Extraction(5e5, 0)], by_casing=True)
    assert idle.efficiency == approx(rankine.cycle(**LIVE).efficiency, rel=1e-12)


def test_a_sweep_across_the_reheat_matches_its_single_plants():
    bleeds = np.array([5e4, 3e5, 5e5, 2e6])
    singles = [example_35_5(p, by_casing=True).efficiency for p in bleeds]
    assert example_35_5(bleeds, by_casing=True).efficiency == approx(singles, rel=1e-9)


@pytest.mark.parametrize("value", ["False", 0.88, None, [True, False]])
def test_it_is_true_or_false(value):
    with pytest.raises(ValueError, match=r"by_casing = .* must be True or False"):
        rankine.cycle(**LIVE, by_casing=value)
