import numpy as np
from prose import Prose
from pytest import approx

from turbobook import steam
from turbobook.units import MPa, celsius, kJ, kPa


def test_the_prose():
    with Prose("chapters/plants/steam-tables") as page:
        v = page.variables
        f, g = (steam.state(p=2 * MPa, x=x) for x in (0, 1))
        page.says("which is # °C at this", f.T)
        page.says("at # MPa and # °C. At a higher", steam.P_CRITICAL, steam.T_CRITICAL)
        page.says("point is at # MPa and # °C. The latent", steam.P_CRITICAL, steam.T_CRITICAL)
        liquid, vapour = (steam.state(p=5 * kPa, x=x) for x in (0, 1))
        page.says("about # kJ/kg in a condenser", vapour.h - liquid.h)
        assert g.h - f.h == approx(f.T * (g.s - f.s), rel=1e-4)

        water = steam.state(p=2 * MPa, T=celsius(100)).h
        page.says("is # kJ/kg, so the shortcut", water)
        page.says("is only # % low", 1 - v["h_liquid"].value / water)
        assert f.h > 2 * water

        first, second = (steam.state(p=p, T=T) for p, T in (v["between_rows"], v["between_blocks"]))
        page.says("exact values are # kJ/kg and # m³/kg", first.h, second.v)
        page.says("volume is # % high", v["v_between"].value / second.v - 1)
        low, middle, high = steam.state(p=np.array([2, 3.5, 5]) * MPa, T=celsius(600)).v
        page.gives("Between 2 and 5 MPa")
        page.says("too high by # %", (low + high) / 2 / middle - 1)

        inlet, ideal, real = v["inlet"], v["ideal"], v["real"]
        assert real.x > ideal.x
        page.gives("1 mm is 10 kJ/kg")
        millimetre = 1e-3 / (10 * kJ)
        page.says("line is # mm long", (inlet.h - ideal.h) * millimetre)
        page.says("h_s is about # kJ/kg", inlet.h - ideal.h)
        page.says("you get # mm", (inlet.h - real.h) * millimetre)
        page.says("its quality, about #", real.x)

        after = steam.state(p=500 * kPa, h=inlet.h)
        lost = steam.expand(after, 5 * kPa).h - ideal.h
        page.says("cools by only # K", inlet.T - after.T)
        page.says("do # % less work", lost / (inlet.h - ideal.h))
        page.says("condensing temperature, # K", ideal.T)
        page.says("rise in entropy, # kJ/(kg·K)", after.s - inlet.s)
        page.says("That gives # kJ/kg", lost)
        assert lost == approx(ideal.T * (after.s - inlet.s), rel=1e-3)

        assert g.h - f.h > 3600 * kJ / 2
        page.gives("same at 25 MPa", "Set 2600 kJ/kg, and lower the pressure from 20 MPa")
        phases = steam.state(p=np.array([20, 15, 0.1]) * MPa, h=2600 * kJ).phase
        assert list(phases) == ["superheated steam", "wet steam", "wet steam"]

        def drop_and_quality(p, t, p_exhaust=5 * kPa):
            readouts = v["expansion"](p, celsius(t), p_exhaust).readouts
            return np.array([readouts[1][1], readouts[2][1]])

        base, raised = drop_and_quality(2 * MPa, 400), drop_and_quality(10 * MPa, 400)
        page.says("to 10 MPa. The drop grows, but the quality falls to #", raised[1])
        assert raised[0] > base[0] and np.all(drop_and_quality(10 * MPa, 450) > raised)
        left = drop_and_quality(2 * MPa, 400, 100 * kPa)[0] / base[0]
        page.says("at 100 kPa. About # % of the drop", 1 - left)

        f, g = (steam.state(p=MPa, x=x) for x in (0, 1))
        wet = steam.state(p=MPa, h=2000 * kJ)
        page.gives("at 1 MPa", "h = 2000 kJ/kg", "throttled to 0.1 MPa", "temperature is 120 °C")
        page.says("h_f = # kJ/kg and h_g = # kJ/kg", f.h, g.h)
        page.says("is wet, at # °C", f.T)
        page.says("{2000 - #}{# - #} = #", f.h / kJ, g.h / kJ, f.h / kJ, wet.x)
        page.says("v_f = # m³/kg and v_g = # m³/kg", f.v, g.v, unit="m³/kg")
        page.says("v_f) = # m³/kg", wet.v, unit="m³/kg")
        page.says("# % of the mass, but only # %", 1 - wet.x, (1 - wet.x) * f.v / wet.v)
        sample = steam.state(p=0.1 * MPa, T=celsius(120)).h
        x = steam.state(p=MPa, h=sample).x
        page.says("Table C gives h = # kJ/kg", sample)
        page.says(r"pipe: x = \frac{# - #}{# - #} = #", *np.divide([sample, f.h, g.h, f.h], kJ), x)
        dry = steam.state(p=0.1 * MPa, x=1).h
        page.says("fails below x = #", steam.state(p=MPa, h=dry).x)


def test_the_examples_agree_with_the_exact_properties():
    v = Prose("chapters/plants/steam-tables").variables
    assert v["w"].value == approx(v["inlet"].h - v["real"].h, abs=0.3 * kJ)
    assert v["x1"].value == approx(v["real"].x, abs=2e-4)
    assert v["T_after"].value == approx(steam.state(p=500 * kPa, h=v["inlet"].h).T, abs=0.1)
