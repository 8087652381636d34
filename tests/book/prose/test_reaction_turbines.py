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
        page.says("has R = #", parsons.reaction_on_work)
        page.says("is #, inside the range", turbine.pressure_coefficient(220, parsons.dh))
        assert v["impulse"].dh / parsons.dh == approx(2, abs=0.15)
        page.says("has \\psi = #", v["impulse_rotor_coefficient"])
        page.says("is # percentage points more", parsons.efficiency - v["impulse"].efficiency)
        for u in (200, 240):  # the same c₁ at another blade speed
            other = stage.from_angles(
                u=u, c_x=parsons.rotors[0].inlet.c_x, beta2_deg=160, **v["blades"]
            )
            assert other.c1 == approx(parsons.c1) and other.c2 > parsons.c2
            assert other.work < parsons.work and other.efficiency < parsons.efficiency
        loaded = v["loaded"]
        page.says("is only #, so the exit", loaded.u_over_c1)
        page.says("gives # % more work", loaded.work / parsons.work - 1)
        page.says("only # percentage points lower", parsons.efficiency - loaded.efficiency)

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
        page.gives("such as 25 rev/s", "with h/D = 0.25", "| 40 to 45 kg/s", "| 70 to 80 MW")
        page.gives("1 m of height, h/D = 0.25 and 250 m/s", "Beyond 40 to 45 kg/s")
        assert v["u_slow"].value < turbine.MAX_TIP_SPEED
        assert 5 < (v["m_c"] / v["m_fast"]).value < 5.2 and v["flows"].value == 6
        page.says("passes # times as much", v["m_slow"] / v["m_fast"])
        page.says("has h/D = #", v["h_max"] / v["D_slow"])

        wheels = {n: v["last_stage"](n) for n in (25, 30, 50, 60)}

        def volume(p):
            return steam.state(p=p * kPa, x=0.995).v

        def flows(power, n):
            return turbine.parallel_flows(power / v["per_condensed"] * volume(4), *wheels[n])

        page.gives("Set 400 MW", "from 50 to 25 rev/s", "Between 30 and 60 rev/s", "to 8 kPa")
        page.says("The # flows become #", flows(400 * MW, 50), flows(400 * MW, 25))
        slow, fast = (turbine.centrifugal_stress(n, *wheels[n], 7800) for n in (30, 60))
        assert slow == approx(fast)
        thinner, denser = (turbine.annulus_flow(*wheels[50], 250) / volume(p) for p in (7, 8))
        page.says("one last stage passes # kg/s", denser)
        page.gives("condenser at 7 to 8 kPa")
        assert (round(thinner), round(denser)) == (40, 45)
        assert round(denser * v["per_condensed"] / MW) == 76  # the errata
        page.says("at 25 rev/s give # kg/s", v["m_slow"])

        page.says("≈ #", 1 / math.sqrt(2))
        page.gives("it is about 0.8")  # the answer of Exercise 35.18
        page.says("turn # times as fast", v["n_radial"] / v["n"])
        page.gives("passes 40 to 45 kg/s", "between 0.6 and 0.7")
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
        page.gives("blade of 1 m on a mean diameter of 2.8 m", "condenser at 6.5 kPa")
        page.says("its tip at # m/s", math.pi * 50 * 3.8)
        page.says("it serves # MW", math.pi * 2.8 * 250 / volume(6.5) * v["per_condensed"])


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/turbines/reaction").variables
    best = stage.parsons(dh=v["parsons"].dh, u=220, **v["blades"])
    assert best.alpha2_deg == approx(90)
    exhaust, diameter = v["exhaust"], 220 / (50 * math.pi)
    last = steam.state(p=4 * kPa, h=2539.9e3)  # state 6 of Example 35.5
    off = stage.parsons(dh=v["loaded"].dh, u=220, **v["blades"])
    library = {
        "c1_off": off.c1,
        "w1_off": off.w1,
        "beta1": off.beta1_deg,
        "w_off": off.work,
        "R": off.reaction_on_work,
        "dh_off": off.dh,
        "eta_off": off.efficiency,
        "eta_rec": off.work / (off.dh - off.loss_exit),
        "c1": best.c1,
        "w_i": best.work,
        "dh": best.dh,
        "eta": best.efficiency,
        "h_first": turbine.blade_height(15 * v["live"].v, diameter, best.c2),
        "h_last": turbine.blade_height(15 * exhaust.v, diameter, best.c2),
        "sigma": turbine.centrifugal_stress(50, 2, 0.5, 7800),
        "m_slow": turbine.annulus_flow(3.5, 1, 250) / last.v,
        "m_fast": turbine.annulus_flow(*v["last_stage"](50), 250) / last.v,
        "u1": turbine.blade_speed(v["n_radial"].value, 0.1),
    }
    # The first height is shown to two digits.
    assert v["h_first"].value == approx(library.pop("h_first"), abs=5e-5)
    assert {name: v[name].value for name in library} == approx(library, rel=3e-3)
