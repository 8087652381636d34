import numpy as np
from prose import Prose
from pytest import approx

from turbobook import stage


def test_the_prose():
    with Prose("chapters/stage/degree-of-reaction") as page:
        v = page.variables
        page.says("R^/R is #.", v["example"].efficiency)
        page.says("alpha_1 = #°", v["example"].alpha1_deg)
        page.says("exit velocity of # m/s", np.sqrt(2 * 125e3))
        u = np.arange(200, 401, 50)
        half = stage.design(dh=125e3, reaction=0.5, u=u, alpha1_deg=20)
        page.says("R is # at # m/s", half.reaction_on_work[0], u[0])
        page.says("closest to R^ at # m/s", u[half.efficiency.argmax()])


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/stage/degree-of-reaction").variables
    example = v["example"]
    assert v["R"].value == approx(example.reaction_on_work, abs=5e-4)
    assert v["R_star"].value == 0.3
    mirrored = stage.parsons(dh=125e3, u=v["jet"].value * np.cos(np.radians(20)), alpha1_deg=20)
    assert mirrored.reaction == approx(v["R_star_b"].value, abs=5e-4)
    assert mirrored.efficiency == approx(v["eta_b"].value, abs=5e-4)


def test_the_reaction_from_the_swirls():
    example = stage.design(dh=125e3, reaction=0.3, u=250, alpha1_deg=20)
    row = example.rotors[0]
    assert example.reaction_on_work == approx(1 - (row.inlet.c_u + row.outlet.c_u) / 500)
