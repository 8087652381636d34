import math

from prose import Prose
from pytest import approx

from turbobook import stage, steam, turbine
from turbobook.units import MW, kPa


def test_the_prose():
    with Prose("chapters/turbines/reaction") as page:
        v = page.variables
        parsons, live, exhaust = v["parsons"], v["live"], v["exhaust"]
        page.gives("in 1884")
        page.says("reaction is R = #", parsons.reaction_on_work)
        page.says("is # kJ/kg. This is half", parsons.work / 2)
        page.says("is # kJ/kg. This is half", (v["w2"] ** 2 - v["w1"] ** 2) / 2)
        page.says("is #, inside the range", turbine.pressure_coefficient(220, parsons.dh))
        assert v["impulse"].dh == approx(2 * parsons.dh, rel=0.01)
        assert v["impulse"].efficiency < parsons.efficiency
        better = stage.from_angles(
            u=220, c_x=parsons.c2, alpha1_deg=20, beta2_deg=160, phi=0.95, psi=0.95
        )
        page.says("= 0.95, the reaction stage would reach #", better.efficiency)

        page.gives("at least 10 to 15 mm", "at most 0.25")
        assert v["h_first"].value < 0.010 and v["slender"].value > 0.25
        page.says("takes only # kJ/kg", parsons.dh - parsons.loss_exit)
        page.says("gives # stages", (live.h - exhaust.h) // (parsons.dh - parsons.loss_exit) + 1)

        page.says("about # times the weight", turbine.blade_speed(50, 2) ** 2 / 1 / 9.81)
        plain, tapered = turbine.centrifugal_stress(50, 2, 0.5, 7800, [1, 0.5])
        page.says("is # % lower", 1 - tapered / plain)
        tip, root = turbine.blade_speed(50, [2.5, 1.5])
        page.says("moves # % faster", tip / root - 1)

        page.gives("tips | 400 m/s", "height | 1 m", "| 0.25 |", "| 4.5 m", "| 250 m/s")
        page.gives("suggests 25 rev/s", "with h/D = 0.25")
        assert v["u_slow"].value < turbine.MAX_TIP_SPEED
        assert v["flows"].value == 4
        page.says("passes # times as much", v["m_slow"] / v["m_fast"])
        page.says("has h/D = #", v["h_max"] / v["D_slow"])

        wheels = {n: v["last_stage"](n) for n in (25, 30, 50, 60)}

        def flows(power, n):
            return turbine.parallel_flows(power / v["per_condensed"] * exhaust.v, *wheels[n])

        page.gives("Set 400 MW", "from 50 to 25 rev/s", "between 30 and 60 rev/s", "to 6.5 kPa")
        page.says("The # flows become #", flows(400 * MW, 50), flows(400 * MW, 25))
        slow, fast = (turbine.centrifugal_stress(n, *wheels[n], 7800) for n in (30, 60))
        assert slow == approx(fast)
        denser = turbine.annulus_flow(*wheels[50], 250) / steam.expand(live, 6.5 * kPa).v
        page.says("one last stage passes # kg/s", denser)
        assert (round(denser), round(denser * v["per_condensed"] / MW)) == (44, 73)  # the errata

        page.says("turn # times as fast", v["n_radial"] / v["n"])
        page.gives("passes 40 to 45 kg/s", "at its 25 rev/s", "between 0.6 and 0.7")
        page.says("a best u/c_1 of #", stage.parsons_ratio(20))
        k = turbine.isentropic_speed_ratio(220, parsons.dh)
        page.says("u/c_1 = # and k = #", parsons.u_over_c1, k)

        page.gives("drop of 1074 kJ/kg", "at 250 m/s? And at 400 m/s")
        low, high = (turbine.total_enthalpy(live.h, c) - live.h for c in (250, 400))
        drop = live.h - exhaust.h
        page.says("It is # kJ/kg, or # % of the drop", low, low / drop)
        page.says("It is # kJ/kg, or # %, at", high, high / drop)
        page.gives("gives 660 MW", "limit is 70 to 80 MW")
        page.says("Each last stage serves # MW", 660 * MW / 4)
        page.says("give it # flows", flows(660 * MW, 50))


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/turbines/reaction").variables
    best = stage.parsons(dh=v["parsons"].dh, u=220, **v["blades"])
    assert best.alpha2_deg == approx(90)
    exhaust, diameter = v["exhaust"], 220 / (50 * math.pi)
    library = {
        "c1": best.c1,
        "w_i": best.work,
        "dh": best.dh,
        "eta": best.efficiency,
        "h_first": turbine.blade_height(15 * v["live"].v, diameter, best.c2),
        "h_last": turbine.blade_height(15 * exhaust.v, diameter, best.c2),
        "sigma": turbine.centrifugal_stress(50, 2, 0.5, 7800),
        "m_slow": turbine.annulus_flow(3.5, 1, 250) / exhaust.v,
        "m_fast": turbine.annulus_flow(*v["last_stage"](50), 250) / exhaust.v,
        "u1": turbine.blade_speed(v["n_radial"].value, 0.1),
    }
    # The first height is shown to two digits.
    assert v["h_first"].value == approx(library.pop("h_first"), abs=5e-5)
    assert {name: v[name].value for name in library} == approx(library, rel=3e-3)
