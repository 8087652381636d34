import numpy as np
import own_data
import pytest
from prose import Prose
from pytest import approx

from turbobook import rankine, steam
from turbobook.units import celsius, kJ

T0 = celsius(15)


@pytest.fixture(scope="module")
def v():
    return Prose("chapters/studies/power-station").variables


def share(cycle, *kinds):
    """The exergy lost in these kinds of component, over that supplied."""
    lost = rankine.exergy(cycle, T0).lost
    return sum(lost[name] for name in lost if name.startswith(kinds)) / cycle.q_in


def test_the_prose():
    with Prose("chapters/studies/power-station") as page:
        v = page.variables
        fossil, pwr, at, best = v["fossil"], v["pwr"], v["at"], v["efficiency"]
        page.says("at # MPa, to # °C", at["5"].p, at["5"].T)
        page.says("# for each turbine, # for each pump", v["eta_turbine"], v["eta_pump"])
        page.says("water from # °C to # °C", at["2"].T, at["w8"].T)
        unheated = steam.expand(at["4"], at["6"].p, v["eta_turbine"])
        page.says("quality is #, and would be #", at["6"].x, unheated.x)
        page.says("_{me} = #.", v["eta_boiler"] * fossil.efficiency * v["eta_generator"])
        rises = np.diff([at[name].h for name in ("2", *(f"w{n}" for n in range(1, 9)))])
        assert np.argmax(rises) == np.argmax(fossil.bleeds) == 7
        heats = [at[f"b{n}"].h - at.get(f"d{n}", at["w4"]).h for n in range(1, 9)]
        assert np.argmin(heats) == 7
        page.says(
            "efficiency of #, and the plant #", fossil.efficiency, 0.93 * 0.98 * fossil.efficiency
        )
        page.says("take # % of the steam", sum(fossil.bleeds))
        flow = v["power"] / (v["eta_generator"] * fossil.w_net)
        volume = flow * fossil.flows["turbine exhaust"] * at["6"].v
        page.says("about # m³/s", volume, unit="m³/s")

        page.says("no heater the efficiency is #", best[0])
        page.says("first heater adds # percentage", best[1] - best[0])
        page.says("eighth adds only # percentage", best[8] - best[7])
        page.says("only # percentage points worse", best[8] - fossil.efficiency)

        page.says("heat is at # °C", at["1"].T)
        lost = rankine.exergy(fossil, T0).lost["condenser"]
        page.says("rejects # kJ/kg of heat, but it loses only # kJ/kg", fossil.q_out, lost)
        carnot = 1 - T0 / at["1"].T
        page.says("between # °C and # °C would turn about # %", at["1"].T, T0, carnot)
        assert carnot * fossil.q_out == approx(lost, rel=0.02)
        page.says("reheater lose # %", share(fossil, "boiler", "reheater"))
        page.says("condenser loses only # %", share(fossil, "condenser"))

        page.gives("reheat to 265 °C, and six heaters up to 230 °C")
        page.says("removes # % of the flow", 1 - pwr.states["separator inlet"].x)
        page.says("falls from # % to # %", 1 - v["wet_exhaust"].x, 1 - v["dried"].x_exhaust)
        page.says("again, to # %", 1 - pwr.x_exhaust)
        neither, dried, both, _ = v["etas"]
        page.says("raises the efficiency by only # percentage", dried - neither)
        page.says("is # percentage points lower", neither - both)
        page.says("steam at only # °C", pwr.states["turbine inlet"].T)
        assert share(pwr, "boiler") > share(fossil, "boiler", "reheater")

        page.says("highest at # °C", celsius(v["tops"][np.argmax(v["curve"](1).y)]))
        page.gives("between 250 and 260 °C", "for 7000 hours")
        coal = flow * fossil.q_in / (v["eta_boiler"] * v["heating_value"])
        yearly, saved = coal * 7000 * 3600, best[8] / best[7] - 1
        page.says("burns # kg/s, which is # t/h, or # million", coal, coal, yearly / 1e9)
        page.says("efficiency from # to #", best[7], best[8])
        page.says("saves # % of it, about # t", saved, saved * yearly)
        plain = v["station"].cycle([])
        page.says("warm water from # °C with", plain.states["condensate pump outlet"].T)
        boilers = (share(each, "boiler", "reheater") for each in (plain, fossil))
        page.says("equal to # % of the heat supplied, not # %", *boilers)
        page.says("and lose only # %", share(fossil, "heater"))


def test_the_worked_examples_agree_with_the_cycle(v):
    fossil, at = v["fossil"], v["at"]
    by_hand = [v[name].value for name in ("bleed8", "water8", "drain8")]
    assert by_hand == approx([at[label].h for label in ("b8", "w8", "d8")], abs=1 * kJ)
    assert [v[f"y{n}"].value for n in (5, 6, 7, 8)] == approx(fossil.bleeds[4:], abs=1e-4)
    assert np.argmax(fossil.bleeds) == 7, "heater 8 takes the largest bleed"
    by_hand = [v[name].value for name in ("q_H", "q_L", "w", "eta")]
    assert by_hand == approx([fossil.q_in, fossil.q_out, fossil.w_net, fossil.efficiency], rel=1e-3)
    assert fossil.q_out > fossil.q_in / 2
    lost = rankine.exergy(fossil, T0).lost
    by_hand = [v[f"lost_{name}"].value for name in ("boiler", "turbine", "condenser")]
    assert by_hand == approx([lost["boiler"], lost["turbine 1"], lost["condenser"]], abs=0.2 * kJ)
    qualities = [v["pwr"].states["separator inlet"].x, v["wet_exhaust"].x, v["dried"].x_exhaust]
    assert [v[name].value for name in ("x4", "x_wet", "x_dried")] == approx(qualities, abs=1e-3)


def test_the_plant_with_no_separator_is_one_linear_system(v):
    """All six balances at once, and the work summed along the turbine."""
    states, p = v["dried"].states, v["pwr_bleeds"]
    live, middle = states["turbine inlet"], states["separator inlet"]
    b = np.array([steam.expand(live if each > middle.p else middle, each, 0.85).h for each in p])
    w = [states[f"heater {n} outlet"].h for n in range(1, 7)]
    d = {n: states[f"heater {n + 1} drain"].h for n in (0, 1, 2, 4, 5)}
    cold, pumped = (states[f"{name} pump outlet"].h for name in ("condensate", "heater 4"))

    def balances(y):
        low = 1 - y[3:].sum()
        return np.array([
            y[0] * b[0] + y[1:3].sum() * d[1] - y[:3].sum() * d[0] - low * (w[0] - cold),
            y[1] * b[1] + y[2] * d[2] - y[1:3].sum() * d[1] - low * (w[1] - w[0]),
            y[2] * (b[2] - d[2]) - low * (w[2] - w[1]),
            y[3] * b[3] + y[4:].sum() * d[4] + low * w[2] - w[3],
            y[4] * b[4] + y[5] * d[5] - y[4:].sum() * d[4] - (w[4] - pumped),
            y[5] * (b[5] - d[5]) - (w[5] - w[4]),
        ])  # fmt: skip

    free = balances(np.zeros(6))
    y = np.linalg.solve(np.transpose([balances(unit) - free for unit in np.eye(6)]), -free)
    turbines = live.h - y @ b - (1 - y.sum()) * v["wet_exhaust"].h
    pumps = pumped - w[3] + (1 - y[3:].sum()) * (cold - states["condenser outlet"].h)
    assert v["etas"][0] == approx((turbines - pumps) / (live.h - w[5]))


@pytest.mark.parametrize("n", [1, 2, 8])
def test_the_simple_model_gains_its_share(n):
    x = 1e-3
    gained = ((1 + x / (n + 1)) ** (n + 1) - 1 - x) / (np.exp(x) - 1 - x)
    assert gained == approx(n / (n + 1), rel=1e-3)


def test_the_number_of_heaters(v):
    assert np.all(np.diff(v["efficiency"], 2) < 0)
    for bleeds in v["best"][5:]:
        assert bleeds[-2:] == approx([4.5e6, v["at"]["b8"].p])


def test_one_heater_trades_the_boilers_loss_for_its_own(v):
    cycles = [v["plant"](1, T) for T in celsius(v["tops"]).tolist()]
    assert np.all(np.diff([share(cycle, "boiler", "reheater") for cycle in cycles]) < 0)
    own = np.diff([share(cycle, "heater") for cycle in cycles])
    assert list(v["tops"][1:][own < 0]) == [260], "it grows, but for the jump"


def test_the_peak_and_the_jump(v):
    tops = list(v["tops"])
    curves = np.array([v["curve"](n).y for n in (1, 2, 3, 4, 6, 8)])
    assert np.all(np.diff(curves.argmax(axis=1)) >= 0) and np.all(np.diff(curves.max(axis=1)) > 0)
    before, jump, after = np.diff(curves)[:, tops.index(240) : tops.index(270)].T
    assert np.all(jump > before) and np.all(jump > after)


@pytest.mark.parametrize(
    ("changes", "ahead"), [("T_top = celsius(240)", 0), ("p_reheat = 0.6 * MPa", 5)]
)
def test_the_examples_count_the_bleeds_that_leave_before_the_reheater(changes, ahead):
    v = own_data.run("chapters/studies/power-station", changes)[0].variables
    cycle = v["fossil"]
    assert len(v["ahead"]) == ahead
    assert v["bleed8"].value == approx(cycle.states["heater 8 bleed"].h, abs=2 * kJ)
    assert v["m_r"].value == approx(cycle.flows["reheater 1 inlet"], abs=3e-4)
    lost = rankine.exergy(cycle, T0).lost["turbine 1"]
    assert v["lost_turbine"].value == approx(lost, abs=0.5 * kJ)
