import numpy as np
import pytest
from prose import Prose
from pytest import approx

from turbobook import nuclear, printed, steam
from turbobook.units import MJ, MW, MPa, celsius, day, gram, year


def test_the_prose():
    with Prose("chapters/plants/nuclear-basics") as page:
        v = page.variables
        book = printed.load("section-35.5.1")

        def readouts(p_steam, t_core=325, p_primary=15.5):
            view = v["view"](p_steam * MPa, celsius(t_core), p_primary * MPa)
            return [value for _, value, *_ in view.readouts]

        page.gives("2.5 free neutrons", "only 0.7 % of U-235", "enriched to 2–4 %", "0.25 mm")
        page.gives("85 % U-238 and 15 % plutonium", "warms its water by 35 K")
        page.gives("other 99.3 %", "1 g equals about 2.5 t of coal", "feedwater to 225 °C")
        page.gives("the 13 % of the textbook's footnote 35.5", "factor from 1.2 to 1.4")
        page.says("about # times slower", book["slowing"])
        page.says("gives # MJ, as much as # t of coal", book["energy"] * gram, book["coal"])
        page.says("saturation temperature, # °C", steam.state(p=15.5 * MPa, x=0).T)
        page.says("here it is at # °C", steam.state(p=6.5 * MPa, x=1).T)
        assert v["A"].phase == v["B"].phase == "compressed liquid"
        page.says("Above # °C, no pressure", steam.T_CRITICAL)
        page.says("flow is # times the", v["primary_flow"] / v["steam_flow"])
        page.says("one day, or # MJ", MW * day)
        page.says("weighs about # times", v["coal_year"] / v["fuel"])
        page.says("only # % of the nuclear fuel", v["split"] / v["fuel"])

        (before, _, wide, _), (after, _, narrow, _) = readouts(6.5), readouts(8)
        assert before > v["cycle"].efficiency
        assert v["feedwater"](v["preheated"](6.5 * MPa)).T == approx(celsius(225), abs=1)
        page.gives("to 8 MPa", "At 8.5 MPa the plant is impossible", "to 345 °C. The water boils")
        page.says("gains only # percentage points", after - before)
        page.says("falls from # to # K", wide, narrow)
        with pytest.raises(ValueError, match="hotter than the primary"):
            readouts(8.5)
        with pytest.raises(ValueError, match="would boil"):
            readouts(10, 345)
        assert readouts(8.5, 345, 17)[2] > 10
        page.gives("always below 0.8")
        assert all(v["preheated"](p * MPa).x_exhaust < 0.8 for p in np.arange(3, 10.1, 0.5))

        page.gives("an efficiency of 0.45")
        page.says("A PWR has an efficiency of #", v["eta"])
        pwr, other = 1 / 0.32 - 1, 1 / 0.45 - 1
        page.says("# for the PWR and # for the other", pwr, other)
        page.says("rejects # % more", pwr / other - 1)


def test_the_tables_give_what_the_library_does():
    v = Prose("chapters/plants/nuclear-basics").variables
    eta = v["cycle"].efficiency
    assert v["eta"].value == approx(eta, abs=5e-4)
    loop = nuclear.primary_circuit(
        thermal_power=v["power"] / eta, p=v["p_primary"], T_in=v["A"].T, T_out=v["B"].T
    )
    assert v["primary_flow"].value == approx(loop.flow, rel=0.01)
    use = nuclear.fuel_use(power=v["power"], efficiency=eta, burnup=v["burnup"], load_factor=0.9)
    assert v["fuel"].value == approx(use.fuel * year, abs=50)
    assert v["split"].value == approx(use.fissioned * year, abs=5)


def test_the_numbers_in_the_reasons():
    book = printed.load("section-35.5.1")
    assert round(200 * book["energy"] / nuclear.FISSION_ENERGY) == 211
    heating_value = book["energy"] * gram / book["coal"]
    assert round(heating_value / MJ, 1) == 34.6 > 393.5 / 12.011  # carbon to carbon dioxide
