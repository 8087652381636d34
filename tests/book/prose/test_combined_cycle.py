import numpy as np
import pytest
from prose import Prose
from pytest import approx

from turbobook import brayton, combined, rankine
from turbobook.units import MPa, celsius, kPa


@pytest.fixture(scope="module")
def v():
    return Prose("chapters/studies/combined-cycle").variables


def test_the_prose():
    with Prose("chapters/studies/combined-cycle") as page:
        v = page.variables
        plant, gas, machine = v["plant"], v["gas_cycle"], v["machine"]
        page.says("exhaust is at # °C", gas.T_exhaust)
        page.says("away # % of the heat", gas.q_out / gas.q_in)
        page.says("fraction r = #", plant.recovery)
        second = gas.efficiency + plant.recovery * (1 - gas.efficiency) * v["eta_v"].value
        assert second == approx(v["eta"].value, abs=5e-4)
        page.says("gives # % of the power", plant.w_steam / plant.w_net)
        station = Prose("chapters/studies/power-station").variables["fossil"]
        page.says("is about #, and the steam", plant.efficiency)
        page.says("above the # of the cycle of a", station.efficiency)
        assert plant.efficiency > station.efficiency

        page.gives("steam is 25 K colder", "at most 560 °C", "from 0.5 to 10 MPa", "up to 10 MPa")
        assert len(v["pressures"]) == 12
        eta, work, _ = np.transpose([v["best_plant"](beta) for beta in v["choices"]])
        alone = brayton.cycle(beta=np.array(v["choices"]), **machine).efficiency
        page.says("is # percentage points less", alone[2] - alone[0])
        page.says("is # percentage points more", eta[0] - eta[2])
        page.says("gives # % more work", work[0] / work[2] - 1)
        page.says("only # percentage points above", eta[1] - eta[0])
        assert np.all(np.diff(v["choices"]) > 0)

        page.gives("_{t1} = 2", "= 20, and its first row")
        ratios = np.linspace(1, 4, 301)
        alone = brayton.cycle(beta=20, reheats=[ratios], **machine).efficiency
        page.says("at most # percentage points", alone.max() - alone[0])
        crossing = ratios[alone >= alone[0]][-1]
        page.says("_{t1} = #, only a quarter", crossing)
        assert np.log(crossing) / np.log(20) == approx(0.25, abs=0.01)
        eta, work, _ = np.transpose([v["best_plant"](20, reheats) for reheats in [(), (2,)]])
        page.says("gains # percentage points, and # % in", eta[1] - eta[0], work[1] / work[0] - 1)

        fired = combined.cycle(
            gas_cycle=gas, steam_cycle=v["steam_cycle"], **v["boiler"], T_firing=celsius(600)
        )
        page.gives("examples to 600 °C")
        page.says("work rises by # %", fired.w_net / plant.w_net - 1)
        page.says("and the efficiency falls by # percentage", plant.efficiency - fired.efficiency)

        page.gives("from 0.5 to 8 MPa", "to 20. The exhaust", "steam at 300 °C", "at 200 kPa")
        pressures = np.array([0.5, 1, 2, 3, 5, 8])
        best = np.argsort([shown(v, "Efficiency η", p=p) for p in pressures])[-2:]
        page.says("best at # or # MPa", *sorted(pressures[best] * MPa))

        station = rankine.Station(p_boiler=3 * MPa, T_boiler=celsius(450), **v["steam_side"])
        heated = station.cycle([200 * kPa])
        assert heated.x_exhaust == approx(v["steam_cycle"].x_exhaust)
        bled = combined.cycle(gas_cycle=gas, steam_cycle=heated, **v["boiler"])
        page.says("line, the efficiency falls by # percentage", plant.efficiency - bled.efficiency)
        page.says("rises from # to # °C", plant.T_stack, bled.T_stack)
        assert bled.steam_flow == approx(plant.steam_flow)


def shown(v, label, beta=15, p=3, T=450):
    readouts = v["view"](beta, p * MPa, celsius(T)).readouts
    return next(value for name, value, *_ in readouts if name == label)


def test_the_worked_examples_agree_with_the_cycles(v):
    plant, gas, water = v["plant"], v["gas_cycle"], v["steam_cycle"]
    expected = {
        "w_g": gas.w_net,
        "eta_g": gas.efficiency,
        "w_v": water.w_net,
        "eta_v": water.efficiency,
        "m_v": 400 * plant.steam_flow,
        "T6": plant.T_stack,
        "P": 400 * plant.w_net,
        "eta": plant.efficiency,
        "raised": v["given_boiler"].steam_flow,
        "recovered": v["given_boiler"].heat,
        "T_stack": v["given_boiler"].T_stack,
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=0.002)


def test_a_row_of_the_tables_can_be_redone_from_its_pressure(v):
    efficiency, work, p = v["best_plant"](20, (2,))
    gas = brayton.cycle(beta=20, reheats=[2], **v["machine"])
    water = rankine.cycle(p_boiler=p, T_boiler=gas.T_exhaust - 25, **v["steam_side"])
    plant = combined.cycle(gas_cycle=gas, steam_cycle=water, pinch=10, approach=5)
    assert (plant.efficiency, plant.w_net) == approx((efficiency, work))


def test_a_very_hot_exhaust_needs_a_larger_pinch(v):
    cycles = {
        "gas_cycle": brayton.cycle(beta=8, reheats=[2], **v["machine"]),
        "steam_cycle": rankine.cycle(p_boiler=12 * MPa, T_boiler=celsius(560), **v["steam_side"]),
    }
    with pytest.raises(ValueError, match="cross in the economiser"):
        combined.cycle(**cycles, pinch=10)
    assert combined.cycle(**cycles, pinch=40).dT_min > 0


def test_the_things_to_try(v):
    for label in ("Steam cycle η_{TV}", "Stack gas T₆"):
        assert np.all(np.diff([shown(v, label, p=p) for p in (0.5, 1, 2, 3, 5, 8)]) > 0)
    assert shown(v, "Efficiency η", beta=18) and shown(v, "Efficiency η", beta=20, T=400)
    with pytest.raises(ValueError, match="hot end"):
        shown(v, "Efficiency η", beta=20)
    for label, sign in [("Stack gas T₆", 1), ("Flow ratio μ", -1)]:
        values = [shown(v, label, beta=beta, T=300) for beta in range(8, 35, 2)]
        assert np.all(sign * np.diff(values) > 0)
