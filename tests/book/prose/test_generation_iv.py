import numpy as np
from prose import Prose
from pytest import approx

from turbobook import steam
from turbobook.figures.plants import common
from turbobook.units import MPa, celsius


def test_the_prose():
    with Prose("chapters/plants/generation-iv") as page:
        v = page.variables
        scwr, helium, steam_cycle = v["scwr"], v["helium_cycle"], v["steam_cycle"]
        page.says("liquid above # °C", steam.T_CRITICAL)
        page.gives(
            "helium | over 1000 | open | 600, as heat",
            "water | 550 | open | 1700",
            "over 700 | closed | 1000",
            "closed | 300 to 600",
            "sodium | 550 | closed | 150 to 1500",
            "550 to 800 | closed | 50 to 150",
            "only 5 bar",
            "800 °C will need",
            "up to about 600 °C",
            "heat above 1000 °C",
            "above 700 °C",
            "150 to 500 MW, and 500 to 1500 MW",
            "VHTR, 600 MW of heat",
            "SCWR, 1700 MW",
            "MSR, 1000 MW",
            "GFR, 300 to 600 MW",
            "SFR, 150 to 1500 MW",
            "LFR, 50 to 150 MW",
        )
        page.says("critical point, # MPa and # °C", steam.P_CRITICAL, steam.T_CRITICAL)
        page.says("mean temperature costs # percentage points", v["by_temperature"])
        page.says("itself costs more, # points", v["by_plant"])
        assert v["by_plant"].value > v["eta_m"].value - scwr.efficiency > v["by_temperature"].value
        page.gives(
            "condenser at 5 kPa", "0.88 for each whole turbine and 0.82 for", "steam at 300 kPa"
        )
        page.says("This cycle gives #", scwr.efficiency)
        assert scwr.states["heater 8 outlet"].T == approx(v["T_feed"])
        page.says("becomes # times smaller", v["density"][0] / v["density"][-1])

        gfr = helium(celsius(850), 2)
        page.says("Carnot efficiency, #.", 1 - 288.15 / 1123.15)
        page.says("compressor takes # % of the work", gfr.w_compressor / gfr.w_turbine)
        page.says("pumps take only # %", scwr.w_pump / scwr.w_turbine)
        page.gives("16 MPa for the SFR", "temperature by 25 K")
        page.gives("surroundings at 15 °C")
        cool = helium(celsius(525), np.arange(1.5, 3, 0.1))
        assert (cool.w_compressor / cool.w_turbine)[cool.efficiency.argmax()] > 0.5

        best = v["on_steam"].max()
        page.says("to 825 °C. Helium is now below the best point of the steam curve, #", best)
        assert helium(celsius(825), 2).efficiency < best < gfr.efficiency
        poor, mended = (helium(celsius(850), beta, 0.85) for beta in (2, 2.5))
        page.says("to 0.85. The efficiency falls by #", gfr.efficiency - poor.efficiency)
        assert gfr.states["2r"].h - gfr.states["2"].h > gfr.q_in
        page.says("to 2.5. The efficiency rises by #", mended.efficiency - poor.efficiency)

        efficiency = dict(zip(v["names"], v["efficiency"], strict=True))
        # With no intermediate circuit, each turbine would be 25 K hotter.
        assert v["best_helium"](celsius(675)) > efficiency["MSR"]
        assert steam_cycle(celsius(525), 16 * MPa).efficiency > efficiency["SFR"]


def test_the_helium_cycles_have_the_one_compressor_of_their_drawings():
    v = Prose("chapters/plants/generation-iv").variables
    efficiency = dict(zip(v["names"], v["efficiency"], strict=True))
    assert v["eta_gfr"].value == approx(efficiency["GFR"], abs=5e-4)
    assert [round(efficiency[name], 3) for name in ("GFR", "LFR, lowest")] == [0.479, 0.327]
    texts = {text.get_text() for text in common.reactor("GFR").axes[0].texts}
    assert texts >= set(v["helium_cycle"](celsius(850), 2).states.labels)


def test_the_printed_efficiency_lies_between_two_layouts():
    v = Prose("chapters/plants/generation-iv").variables
    assert round(v["steam_cycle"](celsius(550), heaters=0).efficiency, 2) == 0.40
