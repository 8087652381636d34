import numpy as np
from prose import Prose
from pytest import approx

from turbobook import nozzle, stage, steam, turbine
from turbobook.units import MPa, kPa


def test_the_prose():
    with Prose("chapters/turbines/impulse") as page:
        v = page.variables
        live, de_laval, curtis = v["live"], v["de_laval"], v["curtis"]
        page.gives("in 1883", "between 10° and 25°", "at 2 MPa and 400 °C", "\\gamma = 1.3")
        page.says("With \\Pi_2 = 5, its drop is then at most # kJ/kg", 5 * 300**2 / 2)
        assert v["dh"].value == de_laval.dh == 225e3  # as the textbook prints it
        page.says("impulse wheel to # m/s", turbine.MAX_IMPULSE_BLADE_SPEED)
        assert de_laval.u_over_c1 == approx(stage.impulse_ratio(20), abs=2e-3)
        assert abs(de_laval.alpha2_deg - 90) < 10

        wet = nozzle.for_steam(steam.state(p=50 * kPa, x=0.95), p_exit=10 * kPa, mass_flow=1)
        jet = nozzle.for_steam(live, p_exit=500 * kPa, mass_flow=1)
        page.says(
            "# for superheated steam, about # for wet steam, and # for air",
            jet.critical_ratio,
            wet.critical_ratio,
            nozzle.critical_ratio(1.4),
        )
        p1 = steam.state(h=live.h - de_laval.dh, s=live.s).p
        page.says("= #, so its nozzles must diverge", p1 / live.p)
        assert nozzle.for_steam(live, p_exit=p1, mass_flow=1, phi=0.95).diverges
        assert v["v_jet"] == approx(steam.state(p=p1, h=live.h - de_laval.c1**2 / 2).v, abs=5e-3)
        page.says("exit is # % larger", v["A1"] / v["A_star"] - 1)
        page.says("the throat is # mm²", jet.throat_area * 1e6, unit="")

        exits, sized = v["nozzles"](2 * MPa)
        page.gives("nozzle for 1 kg/s")
        page.says("at # it has gone", exits[~sized.diverges].min())
        assert sized.throat_area[sized.diverges] == approx(jet.throat_area)
        assert v["nozzles"](4 * MPa)[1].throat_area == approx(sized.throat_area / 2, rel=0.02)

        page.gives("shorter than 10 to 15 mm")
        page.says("on about # % of the circle", v["e"])

        single, _, triple = v["compounded"]
        page.says("would need # m/s", single.u)
        page.says("is # percentage points lower", single.efficiency - curtis.efficiency)
        assert triple.rotors[-1].work < 0
        assert nozzle.for_steam(
            live, p_exit=steam.state(h=live.h - curtis.dh, s=live.s).p, mass_flow=1
        ).diverges

        page.gives("between 1.05 and 1.15")
        page.says("this stage # percentage points more", v["eta_R"] - v["eta"])
        page.says("is #, below the range", turbine.pressure_coefficient(v["rateau"].u, 121e3))
        slower = stage.impulse(dh=121e3, u=220, **v["blades"])
        best, at_220 = (s.work / (s.dh - 0.8 * s.loss_exit) for s in (v["rateau"], slower))
        page.says(
            "at the 220 m/s of Example 35.6 the efficiency is only # percentage", best - at_220
        )
        inside = v["recovered"][(v["best_factors"] >= 1.05) & (v["best_factors"] <= 1.15)]
        page.says("recovery of about # to # %", inside.min(), inside.max())
        diverging = np.flatnonzero(v["diaphragms"].diverges) + 1
        page.says("In stages # to #,", diverging[0], diverging[-1])
        assert len(diverging) == 5
        assert np.all(np.diff(v["after"].p / v["before"].p) < 0)

        slow = stage.impulse(dh=de_laval.dh, u=140, **v["blades"])
        page.gives("wheel to 140 m/s", "from 20° to 10°")
        page.says("carries away # %", slow.loss_exit / slow.dh)
        assert slow.alpha2_deg > 90
        peaks = [eta.max() for eta in v["curves"](20, 1)]
        assert peaks == approx([peaks[0]] * 3, abs=1e-3)
        usual, flat = (v["wheel"](300, angle, 0.9) for angle in (20, 10))
        assert flat.efficiency > usual.efficiency
        page.says("be # times as tall", usual.rotors[0].inlet.c_x / flat.rotors[0].inlet.c_x)


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/turbines/impulse").variables
    de_laval, curtis, rateau = v["de_laval"], v["curtis"], v["rateau"]
    jet = nozzle.for_steam(v["live"], p_exit=500 * kPa, mass_flow=1)
    library = {
        "w_i": de_laval.work,
        "eta": de_laval.efficiency,
        "c2": de_laval.c2,
        "c_throat": jet.c_throat,
        "A_star": jet.throat_area,
        "A1": jet.exit_area,
        "h_full": turbine.blade_height(20 * 0.29, 300 / (50 * np.pi), de_laval.rotors[0].inlet.c_x),
        "u_C": curtis.u,
        "first": curtis.rotors[0].work,
        "second": curtis.rotors[1].work,
        "eta_C": curtis.efficiency,
        "w_R": rateau.work,
        "eta_R": rateau.work / (rateau.dh - 0.8 * rateau.loss_exit),
    }
    assert {name: v[name].value for name in library} == approx(library, rel=3e-3)


def test_the_rows_of_an_ideal_curtis_wheel():
    c1 = 100 / stage.impulse_ratio(20, rows=2)
    wheel = stage.impulse(dh=c1**2 / 2, u=100, alpha1_deg=20, rows=2)
    assert [row.work / 100**2 for row in wheel.rotors] == approx([6, 2])
