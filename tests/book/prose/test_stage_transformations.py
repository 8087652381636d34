import math

from prose import Prose
from pytest import approx

from turbobook import stage
from turbobook.units import kJ

PAGE = "chapters/stage/transformations"
COS2 = math.cos(math.radians(20)) ** 2
SYMMETRIC = COS2 / (1 + COS2)


def specific_speed(reaction, height_ratio, n=50, u=250):
    """Of the best ideal stage, from the size of a machine that has it."""
    best = stage.optimum(u=u, reaction=reaction, alpha1_deg=20)
    area = math.pi * (u / (math.pi * n)) ** 2 * height_ratio
    return stage.specific_speed(n, best.rotors[0].outlet.c_x * area, best.work)


def test_the_specific_speed_depends_only_on_the_shape():
    by_shape = math.sqrt(2 * math.tan(math.radians(20)) * 0.1 / math.pi) * 0.5**0.75
    assert [specific_speed(0, 0.1), specific_speed(0, 0.1, n=200, u=90)] == approx([by_shape] * 2)


def test_the_prose():
    with Prose("chapters/stage/transformations") as page:
        v = page.variables
        page.gives("from 1 MW to", "order of 100 m³/s", "is above 0.1, the blades")
        page.gives("limit at about 0.3", "sets it at 0.25", "at most about 0.3")
        page.gives("flow angle of 20°", "l/D_m = 0.02", "l/D_m = 0.3")
        shortest, longest = specific_speed(0, 0.02), specific_speed(SYMMETRIC, 0.3)
        page.says("run from #, with very short blades, to #", shortest, longest)
        page.says("0.02, gives #", shortest)
        page.says("0.3, gives #", longest)
        page.says("stator at #°", v["example"].alpha1_deg)
        page.says("example has #", 2 * math.pi * v["N_s"].value)
        page.says("turns # % of its drop", v["L"] / v["dh"])
        page.gives("is below 0.1, so", "At l/D_m = 0.3 it", "the blades to 100 m/s")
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
