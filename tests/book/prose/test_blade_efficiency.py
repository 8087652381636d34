import numpy as np
from prose import Prose
from pytest import approx

from turbobook import stage

SPEEDS = np.arange(200, 400, 0.05)


def ours(**changes):
    return stage.design(**{"dh": 125e3, "reaction": 0.3, "u": 250, "alpha1_deg": 20} | changes)


def best_speed(reaction):
    return SPEEDS[ours(u=SPEEDS, reaction=reaction).efficiency.argmax()]


def test_the_prose():
    with Prose("chapters/stage/blade-efficiency") as page:
        v = page.variables
        impulse, mirrored = v["pair"]
        u = best_speed(0.3)
        page.says("c_2^2/2 is # kJ/kg", ours().loss_exit)
        page.gives("= 90°")
        page.says("is # % lower", 1 - 250 / u)
        page.says("only # percentage points", ours(u=u).efficiency - ours().efficiency)
        page.says("exact R^ is #", mirrored.reaction)
        page.gives("\\cong 0.5", "R^ = 0.5", "AVR = 0.8")
        page.says("more efficient: # against #", mirrored.efficiency, impulse.efficiency)
        assert impulse.work == approx(2 * mirrored.work)
        page.says("axial, near # m/s", round(u / 25) * 25)
        page.says("the maximum is at # m/s", best_speed(0))
        page.says("it is at # m/s", best_speed(0.5))
        page.says("12\\cos\\alpha_1. At 20° the efficiency is #", impulse.efficiency)
        page.says("= \\cos\\alpha_1. At 20° the efficiency is #", mirrored.efficiency)
        page.gives("use 5°", "At 5°", "15° to 20°")
        page.says("only # % of its value", np.sin(np.radians(5)) / np.sin(np.radians(20)))
        taller = ours(avr=0.8)
        outlet = taller.rotors[0].outlet
        page.says("is # m/s, and eq. 18b", outlet.c_x)
        page.says("of # m/s. The axial", outlet.c_u)
        page.says("efficiency rises to #", taller.efficiency)


def test_the_examples_agree_with_the_library_and_with_a_search():
    v = Prose("chapters/stage/blade-efficiency").variables
    assert v["L"].value == approx(ours().work, abs=50)
    assert v["u_best"].value == approx(best_speed(0.3), abs=0.1)
    assert v["eta_best"].value == approx(ours(u=best_speed(0.3)).efficiency, abs=5e-4)
