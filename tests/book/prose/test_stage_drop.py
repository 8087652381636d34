import math

from prose import Prose
from pytest import approx

from turbobook import printed, stage


def best(reaction, u=300):
    return stage.optimum(u=u, reaction=reaction, alpha1_deg=20)


def test_the_prose():
    with Prose("chapters/stage/stage-drop") as page:
        impulse, half = best(0), best(0.5)
        page.gives("\\cong 0.5", "alpha_1 = 20°", "R^ = 0.5", "250 to 500 m/s")
        page.says("is # % too high", 300**2 / half.work - 1)
        assert impulse.work == approx(2 * 300**2)
        page.says("It is # for the first example, and # for", half.dh / 45e3, impulse.dh / 45e3)
        page.gives(
            "800 to 850 K", "About 250 m/s", "About 350 m/s", "up to 500 m/s", "1600 to 1700 K"
        )
        (stages,) = (v for v in printed.load("example-35.6").values if v.key == "stages")
        page.says("found # stages", int(stages.text))
        page.gives("500 to 1000 kJ/kg", "3 to 5 stages")
        page.says("would lose # %", 1 - impulse.efficiency)
        page.says("or # % with R^", 1 - half.efficiency)
        page.says("(# % in the notes)", printed.load("stage-drop")["loss_reaction"])
        v = page.variables
        page.says("needs # to # stages, and a", v["fewest"], v["most"])
        page.says("With # stages, the loss is only # %", 7, impulse.loss_exit / 1200e3)
        counts = (math.ceil(1200e3 / work) for work in (300**2, half.work))
        page.gives("Return R^ to 0.5", "speed to 420 m/s")
        page.says("both give # stages", math.ceil(1200e3 / impulse.work))
        page.says("gives # stages, and the exact work gives #", *counts)
        page.says("gives # stages again", math.ceil(1200e3 / 420**2))
        page.says("is # % higher", (420 / 300) ** 2 - 1)
        u = 300 * math.sqrt(1200e3 / impulse.dh)
        page.says("which is # m/s. The best", best(0, u).c1)
        page.says("or # m/s. The stress would be # times", u, (u / 300) ** 2)
        page.says("whose R^ is #", stage.parsons(dh=1e5, u=306.27, alpha1_deg=20).reaction)
        page.gives("drop of 750 kJ/kg", "at 400 m/s", "R^ = 0.4")
        gas = stage.linear_work(400, 0.4)
        page.says("gives # kJ/kg. The drop is # times", gas, 750e3 / gas)
        page.says("so it needs # stages", math.ceil(750e3 / gas))
        exact = best(0.4, 400).work
        page.says("gives # kJ/kg and # stages", exact, math.ceil(750e3 / exact))


def test_the_examples_agree_with_the_triangles_and_with_the_notes():
    v = Prose("chapters/stage/stage-drop").variables
    assert (v["L"].value, v["dh"].value) == approx((best(0.5).work, best(0.5).dh), abs=100)
    assert v["psi"].value == approx(best(0.5).loading, abs=0.005)
    assert (v["fewest"].value, v["most"].value) == (7, 18)
