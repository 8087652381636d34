from prose import Prose
from pytest import approx

from turbobook import stage
from turbobook.gas import AIR

GIVEN = {"dh": 125e3, "reaction": 0.3, "u": 250, "alpha1_deg": 20}
INLET = {"p_total": 500e3, "T_total": 1000}


def rough(xi_stator=0.1, xi_rotor=0.2):
    return stage.real(**GIVEN, xi_stator=xi_stator, xi_rotor=xi_rotor)


def test_the_prose():
    with Prose("chapters/stage/real-stage") as page:
        ideal, real = stage.design(**GIVEN), rough()
        page.says("enters at # kPa and # K", *page.variables["inlet"].values())
        # Between two isobars, the isentropic drop of a perfect gas is proportional to T.
        warmer = stage.states(real, **INLET)["1"].T / stage.states(ideal, **INLET)["1"].T
        page.says("only # % larger", warmer - 1)
        assert real.beta2_deg - real.beta1_deg > 90 - 20, "the rotor turns the flow more"
        page.says("the work was # kJ/kg", ideal.work)
        page.says("ideal stage had #", ideal.efficiency)
        page.says("costs # percentage points", ideal.efficiency - real.efficiency)
        assert real.c2 < ideal.c2 and real.w2 < real.c1
        page.says("gives #, because", real.work / ideal.work)
        page.gives("Give 0.1", "= 0.95")
        page.says("work falls by # kJ/kg. Give", ideal.work - rough(0.1, 0).work)
        page.says("only # kJ/kg, because", ideal.work - rough(0, 0.1).work)
        assert rough(1 / 0.95**2 - 1).c1 == approx(0.95 * ideal.c1)
        page.says("This is #. A flow", 1 / 0.95**2 - 1)
        page.says("loses # % of its velocity loses about # %", 1 - 0.95, 1 - 0.95**2)
        page.says("friction takes # kJ/kg", real.loss_stator + real.loss_rotor)
        page.says("only # kJ/kg. Where", ideal.work - real.work)
        page.says("is # kJ/kg smaller", ideal.loss_exit - real.loss_exit)


def test_the_examples_agree_with_the_library():
    v, real = Prose("chapters/stage/real-stage").variables, rough()
    shown = [v[name].value for name in ("L", "in_stator", "in_rotor", "leaving")]
    shown.append(sum(shown))
    exact = [real.work, real.loss_stator, real.loss_rotor, real.loss_exit, 125e3]
    assert shown == approx(exact, abs=30)
    assert v["eta_ts"].value == approx(real.efficiency, abs=1e-3)
    assert v["eta_tt"].value == approx(real.efficiency_tt, abs=1e-3)


def test_the_drop_between_the_total_pressures_is_that_of_the_gas():
    v = Prose("chapters/stage/real-stage").variables
    ratio = stage.states(rough(), **INLET)["B"].p / 500e3
    assert v["dH"].value == approx(AIR.cp * 1000 * (1 - ratio ** (1 - 1 / AIR.k)), rel=2e-3)
