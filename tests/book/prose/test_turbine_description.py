import math

from prose import Prose
from pytest import approx

from turbobook import steam, turbine
from turbobook.gas import Gas
from turbobook.units import MPa, kJ, kPa


def test_the_prose():
    with Prose("chapters/turbines/description") as page:
        v = page.variables
        live, exhaust = v["live"], v["exhaust"]
        drop = live.h - exhaust.h
        page.says("gives # times as much work", v["dh"] / v["w_water"])
        page.says("limited to about # m/s", turbine.MAX_IMPULSE_BLADE_SPEED)
        page.says("need blades at about # m/s", math.sqrt(2 * drop / 5))
        page.says("Water gives w = g h_u, at most # kJ/kg", v["w_water"])
        page.says("about # kJ/kg, and a stage takes about # kJ/kg", drop, v["largest_drop"])
        page.says("pressure falls # times", live.p / exhaust.p)
        assert exhaust.v / live.v < live.p / exhaust.p and exhaust.x < 1
        page.gives("more than 1000 MW", "660 MW at 50 rev/s, from steam at 24.2 MPa and 538 °C")

        def drop_and_growth(p_live, p_exhaust):
            inlet = steam.state(p=p_live, T=live.T)
            outlet = steam.state(p=p_exhaust, s=inlet.s)
            return (inlet.h - outlet.h) / drop, outlet.v / inlet.v

        page.gives("exhaust pressure to 100 kPa", "back to 5 kPa", "inlet pressure to 16 MPa")
        share, growth = drop_and_growth(3.5 * MPa, 100 * kPa)
        page.says("drop is # % smaller, and the volume grows only # times", 1 - share, growth)
        share, growth = drop_and_growth(16 * MPa, 5 * kPa)
        page.says("only # % larger, but the volume now grows # times", share - 1, growth)
        page.says(
            "3.5 MPa, and allow each stage only 50 kJ/kg. The turbine needs #",
            math.ceil(drop / (50 * kJ)),
        )

        page.says("which is # km", drop / 9.81 / 1000, unit="")
        page.gives("= 1400 K", "\\beta = 15", "= 1.15 kJ/(kg·K)", "= 1.33")
        gas = Gas(cp=1150, k=1.33)
        cooling = 15**-gas.lam
        gas_drop = gas.cp * 1400 * (1 - cooling)
        page.says(
            "The drop is # kJ/kg, so # stages", gas_drop, math.ceil(gas_drop / v["largest_drop"])
        )
        page.says("grows only # times, because", 15 * cooling)


def test_the_examples_agree_with_the_steam_properties():
    v = Prose("chapters/turbines/description").variables
    live, exhaust = v["live"], v["exhaust"]
    assert v["dh"].value == approx(live.h - exhaust.h, rel=5e-4)
    assert v["growth"].value == approx(exhaust.v / live.v, rel=5e-3)
    assert v["stages"].value == math.ceil((live.h - exhaust.h) / v["largest_drop"])
