import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton, printed, rankine
from turbobook.gas import AIR, Gas
from turbobook.units import bar

HELIUM = Gas.from_molar_mass(4, k=5 / 3)


def ideal(beta=16.72, T1=300, T3=1500, **changes):
    return brayton.cycle(beta=beta, T1=T1, T3=T3, **changes)


def best(gas):
    beta = brayton.beta_max_work(T1=300, T3=1500, gas=gas)
    return beta, ideal(beta, gas=gas)


def test_the_examples_agree_with_the_library():
    v, cycle = Prose("chapters/gas/ideal-cycle").variables, ideal()
    expected = {
        "cp": AIR.cp, "T2": cycle.states["2"].T, "T4": cycle.T_exhaust, "L": cycle.w_net,
        "Q1": cycle.q_in, "Q2": cycle.q_out, "T_m1": cycle.T_mean_in, "T_m2": cycle.T_mean_out,
        "beta_best": best(AIR)[0], "L_max": cycle.w_net,
        "beta_other": best(HELIUM)[0], "L_other": best(HELIUM)[1].w_net,
    } | {"eta": cycle.efficiency}  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    assert (v["Q1"] - v["Q2"]).value == approx(v["L"].value)
    assert v["T2"].value == v["T4"].value and v["beta_best"].value == v["beta"].value


def test_the_prose():
    with Prose("chapters/gas/ideal-cycle") as page:
        cycle, helium = ideal(), best(HELIUM)[1]
        page.says("below Carnot's, #", 1 - cycle.states["1"].T / cycle.states["3"].T)
        page.says("takes # % of the work", cycle.w_compressor / cycle.w_turbine)
        page.gives("air between 300 and 1500 K", "take 2 to 5 %", "its heat near 300 K")
        page.says(
            r"maximum is # kJ/kg, at \beta = #, with an efficiency of #",
            best(AIR)[1].w_net,
            best(AIR)[0],
            best(AIR)[1].efficiency,
        )
        assert best(HELIUM)[0] < best(AIR)[0] < best(Gas.from_molar_mass(44, k=9 / 7))[0]
        steam = rankine.cycle(
            p_boiler=180 * bar,
            T_boiler=800,
            p_condenser=0.05 * bar,
            reheats=[rankine.Reheat(40 * bar, 800)],
            heaters=[rankine.OpenHeater(p * bar) for p in (0.3, 1, 3, 8, 20, 40, 80)],
        )
        page.says("reaches about # with steam at only 800 K", steam.efficiency)
        assert steam.w_pump / steam.w_turbine < 0.05
        page.says("a mean of # K", cycle.T_mean_out)
        page.says("gives # times the work", helium.w_net / cycle.w_net)
        page.says("is # times as large", HELIUM.cp / AIR.cp)
        page.gives("the 1200 to 1600 kJ/kg of a steam cycle", "as 1.67, 1.4 and 1.28")

        cold, hot = ideal(T1=255), ideal(T1=315)
        assert hot.w_turbine == cold.w_turbine
        assert ideal(T3=1800).efficiency == approx(cycle.efficiency)
        page.gives("from 255 K to 315 K", "ratios 5 and 55.9")
        page.says("net work falls by # %", 1 - hot.w_net / cold.w_net)

        low, high = ideal(5), ideal(55.9)
        assert low.w_net == approx(high.w_net, rel=1e-4)
        page.says("T_2 = # K and T_4 = # K", low.states["2"].T, low.T_exhaust)
        page.says("T_2 = # K and T_4 = # K", high.T_exhaust, high.states["2"].T)
        page.says("is # for the first cycle and # for", low.efficiency, high.efficiency)
        page.says("burns # % less", 1 - high.q_in / low.q_in)
        page.says("is # for both", helium.efficiency)


def test_the_numbers_in_the_reasons():
    notes, theta = printed.load("gas-table-1"), np.array([3, 4, 5, 6])
    for key, power in [("beta_max_work", 0.5), ("beta_zero_work", 1)]:
        assert [float(f"{beta:.4g}") for beta in theta ** (power / 0.2857)] == list(notes[key])
    assert (AIR.cp * 300 * notes["L_reduced"])[[0, 3]] == approx(notes["L"][[0, 3]], abs=10)
    assert (
        round(Prose("chapters/gas/ideal-cycle").variables["best"].w_net[3] / AIR.cp / 300, 4)
        == 2.101
    )
    example = printed.load("gas-ideal-example")
    assert round((example["T4"] - 300) / np.log(example["T4"] / 300), 2) == 460.81
    gases = (Gas.from_molar_mass(29, k=k) for k in (1.28, 1.67))
    triatomic, monatomic = (brayton.beta_zero_heat(T1=300, T3=1800, gas=gas) for gas in gases)
    assert (round(triatomic), round(monatomic, 2)) == (3608, 87.01)
