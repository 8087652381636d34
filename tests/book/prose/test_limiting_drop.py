import numpy as np
from prose import Prose
from pytest import approx

from turbobook import stage, turbine
from turbobook.units import kJ

PAGE = "chapters/turbines/limiting-drop"


def test_the_prose():
    with Prose("chapters/turbines/limiting-drop") as page:
        v = page.variables
        page.gives("R = 0.5", "R = 0 |", "0 < R < 0.5", "omits the factor 5")
        page.says("\\alpha_1 = #°", v["jet_angle"])
        page.says("is # in rows that accelerate", v["stator_coefficient"])
        page.says("and # in rows that only turn", v["blade_coefficient"])
        impulse, reaction = turbine.IMPULSE_COEFFICIENTS, turbine.REACTION_COEFFICIENTS
        page.says("| # to # | | Reaction, 0", *impulse)
        page.says("< 0.5 | # to #", reaction[1], impulse[0])
        page.says("= 0.5 | # to #", *reaction)
        page.says("is # to # for impulse, and # to # for", *impulse, *reaction)

        assert sorted(v["peaks"]) == v["peaks"] and sorted(v["k_best"]) == list(v["k_best"])
        curtis, simple, parsons = 1 / v["k_best"] ** 2
        assert (round(simple / parsons), round(curtis / simple)) == (2, 4)
        page.gives("very near 4.5")
        assert v["Pi_needed"].value == approx(impulse[0], abs=0.1)

        whole = v["whole"]
        page.says("Each of the # stages takes # kJ/kg", v["stages"], whole / 9)
        page.says("is then #,", whole / 9 / (220**2 / 2))

        ideal = {"dh": 100 * kJ, "u": v["k"] * np.sqrt(200 * kJ), "alpha1_deg": 2}
        frictionless = (
            stage.impulse(rows=2, **ideal),
            stage.impulse(**ideal),
            stage.parsons(**ideal),
        )
        best = [v["k"][each.efficiency.argmax()] for each in frictionless]
        page.says("about # for the Curtis wheel, # for impulse and # for", *best)
        page.says("about # for Curtis, # for impulse and # for", *best)
        assert all(v["k_best"] < best)

        page.gives("from 300 to 150 m/s", "coefficient to 2.4")
        page.says("rises from # to #,", *turbine.stage_count(whole, [300, 150], 5))
        page.says("reaction stages, the turbine needs #", turbine.stage_count(whole, 220, 2.4))
        page.says("# stages at one end and # at", *turbine.stage_count(whole, 220, impulse))

        page.says("impulse stage would need # m/s", np.sqrt(2 * whole / 5))
        page.says("= #, would need # m/s", curtis, np.sqrt(2 * whole / 21))
        assert 1 - v["peaks"][0] == approx(1 / 3, abs=0.005)
        page.says("over the limit of # m/s", turbine.MAX_IMPULSE_BLADE_SPEED)
        page.gives("k = 0.2.")
        page.says(
            "gives # for the Curtis wheel, # for the impulse stage and # for",
            *(np.interp(0.2, v["k"], eta) for eta in v["curves"].values()),
        )


def test_the_parabola_is_the_curve_of_the_triangles():
    v = Prose(PAGE).variables
    k = v["k"][v["k"] < 0.89]
    parabola = 2 * 1.9 * k * (0.95 * np.cos(np.radians(20)) - k)
    assert v["curves"]["impulse"][: k.size] == approx(parabola)
    assert v["k_opt"].value == approx(v["k_best"][1], abs=1e-3)
    assert v["eta_best"].value == approx(v["peaks"][1], abs=1e-3)


def test_only_an_impulse_blade_feels_no_force_at_the_speed_of_the_jet():
    v = Prose(PAGE).variables
    running = v["running"]
    for build, pushed in [(stage.impulse, False), (stage.parsons, True)]:
        wheel = build(**running | {"psi": 0.95})
        as_fast = np.abs(wheel.rotors[0].inlet.w_u).argmin()
        assert wheel.efficiency[as_fast] == approx(v["peaks"][2] * pushed, abs=0.005)


def test_the_tables_give_the_drop_of_example_35_6():
    v = Prose(PAGE).variables
    assert v["dh_whole"].value == approx(v["whole"], abs=0.2 * kJ)
