import math

from prose import Prose
from pytest import approx

from turbobook import stage
from turbobook.units import kJ

PAGE = "chapters/stage/transformations"


def test_the_prose():
    with Prose("chapters/stage/transformations") as page:
        v = page.variables
        page.gives("from 1 MW to", "is above 0.1, the blades", "in use is about 0.3")
        page.says("c_0 = # m/s", v["c_inlet"])
        page.says("stator at #°", v["example"].alpha1_deg)
        page.says("then has #", 2 * math.pi * v["N_s"].value)
        page.says("turns # % of its drop", v["L"] / v["dh"])
        page.gives("is below 0.1. The blades", "At l/D_m = 0.3 it", "the blades to 100 m/s")
        assert v["ratio"].value < 0.1
        page.says("has # % of the area", (1.3**2 - 1) / (1.3**2 - 0.7**2))
        page.says("falls from # to # kPa", v["states"]["A"].p, v["states"]["B"].p)
        page.says("Then l/D_m = #, which", 4 * v["ratio"])


def test_the_examples_agree_with_the_library():
    v = Prose(PAGE).variables
    states, example = v["states"], v["example"]
    for n in "12B":
        name = n if n != "B" else "_B"
        assert v[f"p{name}"].value == approx(states[n].p, abs=600)
        assert v[f"T{name}"].value == approx(states[n].T, abs=0.1)
    assert v["L"].value == approx(example.work, abs=50)
    N_s = stage.specific_speed(50, 100 * states["2"].v, example.work)
    assert v["N_s"].value == approx(N_s, abs=1e-4)


def test_the_things_to_try():
    v = Prose(PAGE).variables

    def states(reaction, u):
        chosen = stage.design(dh=125 * kJ, reaction=reaction, u=u, alpha1_deg=20)
        return stage.states(chosen, **v["inlet"])

    assert states(0, 250)["1"].p == approx(states(0, 250)["2"].p)
    assert states(0.3, 100)["2"].h == approx(v["states"]["2"].h)
    assert states(0.3, 100)["B"].h > v["states"]["B"].h + 20 * kJ
