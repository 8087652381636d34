import numpy as np
import pytest
from prose import Prose

from turbobook import printed, rankine, steam
from turbobook.units import MPa, celsius, kPa


def test_the_prose():
    with Prose("chapters/plants/regenerative-cycle") as page:
        v = page.variables
        plant, cycle = v["plant"], v["cycle"]
        cold, heated = (cycle.states[n] for n in "18")
        page.says("condenser at about # °C", cold.T)
        page.says("take only # % of the work", cycle.w_pump / cycle.w_turbine)
        page.says(
            "lowers the work by # % and lowers the heat by # %",
            1 - v["w"] / v["w_plain"],
            1 - v["q"] / v["q_plain"],
        )
        page.says("efficiency rises by # percentage points", v["eta"] - v["eta_plain"])
        page.says("goes from # to #", v["eta_plain"], v["eta"])
        page.says("textbook prints # °C", v["book"]["T4"])
        page.says("a quality of # in the textbook", v["book"]["x6"])
        page.says("it writes # kJ/kg", printed.load("example-35.5")["h7_in_fraction"])
        y, s = cycle.bleeds[0], {n: cycle.states[n].s for n in "247"}
        assert (1 - y) * s["2"] + y * s["4"] < s["7"]  # the mixing is irreversible
        page.says("water at # °C, not at # °C", heated.T, cold.T)
        page.gives("Follow 1 kg from the boiler")

        h6s = steam.state(p=4 * kPa, s=cycle.states["5"].s).h
        h5, h6 = v["h5"].value, v["h6"].value
        page.says("gives # for turbine II", (h5 - h6) / (h5 - h6s))
        ideal = rankine.cycle(
            p_boiler=4.5 * MPa,
            T_boiler=celsius(600),
            p_condenser=4 * kPa,
            reheats=[rankine.Reheat(500 * kPa, celsius(500))],
            heaters=[rankine.OpenHeater(500 * kPa)],
        )
        page.says("of the cycle would be #", ideal.efficiency)

        page.says("then falls from # to #", v["eta"], cycle.efficiency)
        p = np.union1d(np.geomspace(10, 4000, 500), [499.99, 500]) * kPa
        sweep = plant(p)
        efficiency = sweep.w_turbine / sweep.q_in
        assert efficiency.argmax() == sweep.efficiency.argmax()
        page.says("is highest at # kPa", p[efficiency.argmax()])
        page.gives("From 100 to 1000 kPa")
        flat = efficiency[(p >= 100 * kPa) & (p <= 1000 * kPa)]
        page.says("at most # percentage points lower", efficiency.max() - flat.min())
        assert efficiency.max() - flat.min() < 0.003
        page.gives("from 500 to 400 kPa. The efficiency falls")
        assert plant(400 * kPa).efficiency < cycle.efficiency

        boiling = steam.state(p=4.5 * MPa, x=0).T
        mean = (cold.T + boiling) / 2
        page.says("condenses at # °C at 4 kPa, and boils at # °C", cold.T, boiling)
        page.says("The mean is # °C", mean)
        page.says("temperature at about # kPa", steam.state(T=mean, x=0).p)
        page.gives("a bleed at 400 kPa", "bleeds at 500 kPa")
        gain = efficiency.max() - np.interp(400 * kPa, p, efficiency)
        page.says("gains # percentage points", gain)
        rejected, plain = 1 / v["eta"] - 1, 1 / v["eta_plain"] - 1
        page.says("# with the bleed and # without", rejected, plain)
        page.says("rejected falls by # %", 1 - rejected / plain)


def test_the_explorer_reads_the_example_and_its_turbines_do_not_depend_on_the_bleed():
    v = Prose("chapters/plants/regenerative-cycle").variables
    y, _, _, efficiency, _ = (r[1] for r in v["view"](500 * kPa, 500 * kPa, celsius(500)).readouts)
    assert (round(y, 3), round(efficiency, 3)) == (0.176, 0.410)  # the textbook's
    exhaust = steam.expand(steam.state(p=500 * kPa, T=celsius(500)), 4 * kPa, 0.902)
    bled = v["plant"](np.array([20, 130, 500, 2000]) * kPa)
    assert bled.states["turbine exhaust"].h == pytest.approx(exhaust.h)


def test_the_explorer_refuses_a_reheater_that_would_cool_the_steam():
    v = Prose("chapters/plants/regenerative-cycle").variables
    with pytest.raises(ValueError, match="enters the reheater"):
        v["view"](500 * kPa, 1500 * kPa, celsius(400))


def test_the_numbers_in_the_reasons():
    v = Prose("chapters/plants/regenerative-cycle").variables
    assert round(((620.2e3 - v["h2"]) / (v["h4"] - v["h2"])).value, 3) == 0.169
    assert round(steam.state(p=500 * kPa, T=celsius(304)).h / 1000) == 3073
    ideal = v["cycle"].states["8"].h - v["cycle"].states["7"].h
    assert round(ideal / 1000, 1) == 4.4
    assert round(ideal / (v["h8"] - v["h7"]).value, 2) == 0.75
