from prose import Prose
from pytest import approx
from scipy.optimize import brentq

from turbobook import brayton


def cycle(beta=6, T1=300, T3=1500, regeneration=1):
    return brayton.cycle(beta=beta, T1=T1, T3=T3, regeneration=regeneration)


def test_the_examples_agree_with_the_library():
    v, simple = Prose("chapters/gas/ideal-regeneration").variables, cycle(regeneration=0)
    needed = brentq(lambda beta: cycle(beta).efficiency - 0.7, 2, 10)
    best = brayton.beta_max_work(T1=300, T3=1500)
    expected = {
        "Q1r": simple.q_in - cycle().q_in, "eta_simple": simple.efficiency,
        "eta": cycle().efficiency,
        "limit": best, "needed": needed, "L_needed": cycle(needed).w_net,
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    assert v["L_max"].value == approx(cycle(best).w_net, rel=1e-3)
    assert needed < 6 < best and cycle(needed).w_net < simple.w_net
    assert v["crossing"] == approx(brayton.beta_max_work(T1=300, T3=300 * v["thetas"]))


def test_the_prose():
    with Prose("chapters/gas/ideal-regeneration") as page:
        fitted, simple = cycle(), cycle(regeneration=0)
        page.says("with # % less fuel", 1 - fitted.q_in / simple.q_in)
        page.says("rises from # to # K", simple.T_mean_in, fitted.T_mean_in)
        page.says("falls from # to # K", simple.T_mean_out, fitted.T_mean_out)
        mirrored = brentq(lambda b: cycle(b, regeneration=0).efficiency - fitted.efficiency, 6, 99)
        page.says(r"would need \beta = #", mirrored)
        best = brayton.beta_max_work(T1=300, T3=1500)
        assert mirrored == approx(best**2 / 6)
        page.says("the work # % short of its maximum", 1 - fitted.w_net / cycle(best).w_net)
        needed = brentq(lambda beta: cycle(beta).efficiency - 0.7, 2, 10)
        page.says("is # % below the maximum", 1 - cycle(needed).w_net / cycle(best).w_net)
        page.gives(r"between 300 and 1500 K, at \beta = 6")
        page.says("efficiency rises from # to #", simple.efficiency, fitted.efficiency)

        view = page.variables["view"]
        recovered, work, efficiency, _ = (value for _, value, *_ in view(1.5, 1500).readouts)
        page.says("= 1.5 the efficiency rises to #", efficiency)
        page.says("is # times the net work", recovered / work)
        page.says(r"Near \beta = #", best)
        page.gives(r"\beta = 10")
        assert view(10, 1050).note and not view(10, 1200).note

        lowest = brentq(lambda T: cycle(10, T3=T).T_exhaust - cycle(10).states["2"].T, 900, 1500)
        page.says("= #. So T_3 must be above # K", lowest / 300, lowest)
        page.says("Below # K the exhaust is colder", lowest)
        page.says(
            "9 K warmer lowers it by # percentage point",
            fitted.efficiency - cycle(T1=309).efficiency,
        )
