"""Extractions, forward drains, wet steam and pressure losses, alone and together."""

from itertools import product

import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx

from turbobook import rankine
from turbobook.rankine import ClosedHeater, Extraction, OpenHeater, Reheat, Separator

LIVE = {"p_boiler": 8e6, "T_boiler": 773.15, "p_condenser": 1e4}
MACHINES = {"eta_turbine": 0.85, "eta_pump": 0.75}
T0, T_SOURCE = 288.15, 1500.0


def forward(p, T_out=None):
    return ClosedHeater(p, T_out, drain="forward")


BOILERS = [
    {"T_boiler": 773.15},
    {"T_boiler": 773.15, "reheats": [Reheat(2e6, 750)], "loss_boiler": 0.1, "loss_reheater": 0.08},
    {"x_boiler": 0.97, "reheats": [Separator(1e6, 540)], "loss_reheater": 0.05},
    {"reheats": [Separator(1e6)], "loss_boiler": 0.05},
]
HEATERS = [
    [],
    [forward(2e6)],
    [OpenHeater(5e5), forward(3e6), forward(1e5)],
    [ClosedHeater(3e6), forward(1.2e6, 450), forward(4e5), ClosedHeater(6e4)],
]
EXTRACTIONS = [
    [],
    [Extraction(5e5, 0.4)],
    [Extraction(2e5, 0.2, bypass=0.1), Extraction(2e6, 0.15)],
    [Extraction(8e6, 0.1), Extraction(1e4, 0.2)],
]


@pytest.mark.parametrize(
    ("boiler", "heaters", "extractions"), list(product(BOILERS, HEATERS, EXTRACTIONS))
)
def test_mass_energy_and_exergy_balance(boiler, heaters, extractions):
    c = rankine.cycle(
        p_boiler=8e6,
        p_condenser=1e4,
        **boiler,
        heaters=heaters,
        extractions=extractions,
        **MACHINES,
    )
    flows, states = c.flows, c.states
    taken = [y for name, y in flows.items() if name.endswith(("bleed", "bypass", "supply"))]
    assert sum(taken) + flows.get("separator drain", 0) + flows["turbine exhaust"] == approx(1)
    assert min(flows.values()) >= 0
    assert c.q_in == approx(c.w_net + c.q_out + c.q_process, rel=1e-10)

    balance = rankine.exergy(c, T0, T_SOURCE)
    assert balance.supplied == approx(c.q_in * (1 - T0 / T_SOURCE))
    assert balance.supplied == approx(c.w_net + balance.process + sum(balance.lost.values()))
    assert min(balance.lost.values()) > -1e-3

    def carried(ending):
        streams = [n for n in flows if n.startswith("extraction") and n.endswith(ending)]
        return sum(flows[n] * (states[n].h - T0 * states[n].s) for n in streams)

    assert balance.process == approx(carried(("bleed", "valve outlet")) - carried("return"))
    assert rankine.exergy(c, T0).process == approx(balance.process)


def test_a_sweep_across_every_order_equals_its_single_plants():
    def plant(p, share, loss):
        return rankine.cycle(
            **LIVE, **MACHINES, loss_boiler=loss, loss_reheater=loss,
            reheats=[Reheat(2e6, 750)], heaters=[forward(3e6), OpenHeater(5e5), forward(1e5)],
            extractions=[Extraction(p, share, bypass=share / 4)],
        )  # fmt: skip

    p, share = np.array([8e6, 4e6, 2e6, 1e6, 5e5, 2e5, 1e4])[:, None], np.array([0, 0.3, 0.8])
    sweep = plant(p, share, share / 10)
    lost = rankine.exergy(sweep, T0, T_SOURCE).lost
    for i, j in np.ndindex(7, 3):
        one = plant(p[i, 0], share[j], share[j] / 10)
        for name in ("w_net", "q_in", "q_out", "q_process", "utilisation"):
            assert getattr(sweep, name)[i, j] == approx(getattr(one, name), rel=1e-7, abs=1e-6)
        for name, value in rankine.exergy(one, T0, T_SOURCE).lost.items():
            assert lost[name][i, j] == approx(value, abs=0.1)


@pytest.mark.parametrize("condenser", [{}, {"p_condenser": 5e5}, {"p_condenser": 5e3}])
@pytest.mark.parametrize("shares", [[1], [0.7, 0.2, 0.1]])
def test_a_back_pressure_turbine_by_hand(condenser, shares):
    live, water = IAPWS97(P=7, T=773.15), IAPWS97(P=0.5, x=0)
    exhaust, feed = IAPWS97(P=0.5, s=live.s), IAPWS97(P=7, s=water.s)
    extractions = [Extraction(5e5, share) for share in shares]
    c = rankine.cycle(p_boiler=7e6, T_boiler=773.15, extractions=extractions, **condenser)
    assert c.w_net / 1e3 == approx(live.h - exhaust.h - feed.h + water.h, rel=1e-6)
    assert c.q_process / 1e3 == approx(exhaust.h - water.h, rel=1e-6)
    assert (c.q_out, c.utilisation) == (0, approx(1))


def test_a_forward_drain_by_hand():
    live, water, drain = IAPWS97(P=8, T=773.15), IAPWS97(P=0.01, x=0), IAPWS97(P=2, x=0)
    cold, warm, pumped = IAPWS97(P=8, s=water.s), IAPWS97(P=8, T=drain.T), IAPWS97(P=8, s=drain.s)
    y = (warm.h - cold.h) / (IAPWS97(P=2, s=live.s).h - drain.h + warm.h - cold.h)
    c = rankine.cycle(**LIVE, heaters=[forward(2e6)])
    assert c.bleeds[0] == approx(y, rel=1e-6)
    assert c.q_in / 1e3 == approx(live.h - y * pumped.h - (1 - y) * warm.h, rel=1e-6)


def test_each_loss_is_a_fraction_of_the_pressure_upstream():
    c = rankine.cycle(**LIVE, reheats=[Reheat(2e6, 750)], loss_boiler=0.2, loss_reheater=0.1)
    names = "condensate pump outlet", "turbine inlet", "reheater 1 inlet", "reheater 1 outlet"
    assert [c.states[name].p for name in names] == approx([10e6, 8e6, 2e6, 1.8e6])


def test_a_source_moves_only_the_losses_of_what_it_heats():
    c = rankine.cycle(**LIVE, reheats=[Reheat(2e6, 750)])
    before, after = (rankine.exergy(c, T0, T).lost for T in (None, T_SOURCE))
    a, b = c.states["reheater 1 inlet"], c.states["reheater 1 outlet"]
    assert after["reheater 1"] == approx(T0 * (b.s - a.s - (b.h - a.h) / T_SOURCE))
    assert {name for name in before if before[name] != after[name]} == {"boiler", "reheater 1"}


def test_only_a_plant_with_a_process_shows_one():
    plain, mill = (rankine.cycle(**LIVE, extractions=e) for e in ([], [Extraction(5e5, 0.4)]))
    assert (plain.q_process, plain.utilisation) == (0, plain.efficiency)
    assert "rocess" not in plain._repr_html_() + rankine.exergy(plain, T0)._repr_html_()
    assert "Utilisation" in mill._repr_html_()
    assert "to the process" in rankine.exergy(mill, T0)._repr_html_()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"x_boiler": 0.9}, "T_boiler .* or x_boiler .* not both"),
        ({"p_condenser": None}, "give p_condenser"),
        ({"p_condenser": None, "extractions": [Extraction(5e5, 0.7)]}, "0.3 of the boiler's"),
        ({"extractions": [Extraction(5e5, 0.7, 0.4)]}, "add up to 1.1"),
        ({"extractions": [Extraction(9e6, 0.5)]}, r"extractions\[0\].p = 9e\+06 Pa is outside"),
        ({"extractions": Extraction(5e5, 0.5)}, "must be a list"),
        ({"heaters": [ClosedHeater(5e5, drain="up")]}, '"backward" or "forward"'),
        ({"loss_boiler": None}, "loss_boiler = None"),
        ({"loss_boiler": 0.95}, "feed pump above 100 MPa"),
        (
            {"reheats": [Reheat(2e6, 750)], "heaters": [OpenHeater(1.9e6)], "loss_reheater": 0.1},
            r"leaves 1.8e\+06 Pa after reheats\[0\], which is not above heaters\[0\].p",
        ),
        (
            {"T_boiler": None, "reheats": [Separator(1e6)], "extractions": [Extraction(5e5, 1)]},
            "lower a share",
        ),
    ],
)
def test_an_impossible_plant_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        rankine.cycle(**LIVE | changes)


def test_a_source_colder_than_the_steam_is_refused():
    with pytest.raises(ValueError, match=r"T_source = 700 K cannot heat the steam to 773\.1 K"):
        rankine.exergy(rankine.cycle(**LIVE), T0, 700)
