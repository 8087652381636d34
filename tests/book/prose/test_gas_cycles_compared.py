from functools import cache

import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton

SIMPLE, REGENERATIVE, INTERCOOLED, REHEAT = range(4)


@cache
def every_design(T3=1500, R=0.85):
    """The four cycles on one fine grid of both ratios, with no search."""
    beta, share = (
        each.ravel() for each in np.meshgrid(np.geomspace(2, 80, 900), np.linspace(0, 0.6, 121))
    )
    layouts = [
        {},
        {"regeneration": R},
        {"intercooling": (beta**share,)},
        {"reheats": (beta**share,)},
    ]
    plant = {"beta": beta, "T1": 300, "T3": T3, "eta_pc": 0.88, "eta_pt": 0.88}
    return beta, [brayton.cycle(**plant, **layout) for layout in layouts]


def maxima(quantity, **changes):
    return np.array([getattr(each, quantity).max() for each in every_design(**changes)[1]])


def test_the_tables_have_the_maxima_of_a_fine_grid():
    v, (beta, cycles) = Prose("chapters/gas/cycles-compared").variables, every_design()
    for quantity, found, ratios in zip(
        ("w_net", "efficiency"), (v["strongest"], v["thriftiest"]), v["optima"], strict=True
    ):
        assert [getattr(each, quantity) for each in found] == approx(maxima(quantity), rel=1e-5)
        searched = [beta[getattr(each, quantity).argmax()] for each in cycles]
        assert [ratio for ratio, _ in ratios] == approx(searched, rel=0.005)


def test_no_design_beats_its_arc_in_both_work_and_efficiency():
    arc = Prose("chapters/gas/cycles-compared").variables["arc"]
    for kind, grid in enumerate(every_design()[1]):
        for work, efficiency in zip(arc(kind).w_net, arc(kind).efficiency, strict=True):
            assert not np.any((grid.w_net > work + 1) & (grid.efficiency > efficiency + 1e-6))


def test_pressure_losses_keep_the_order_and_shrink_the_gains():
    lossy = np.array(Prose("chapters/gas/cycles-compared").variables["with_losses"])
    assert list(lossy[1].argsort()) == list(maxima("efficiency").argsort())
    for now, before in zip(lossy, (maxima("w_net"), maxima("efficiency")), strict=True):
        assert all((now - now[SIMPLE] < before - before[SIMPLE])[1:])


def test_the_complete_cycle_agrees_with_the_library_and_beats_the_four():
    v = Prose("chapters/gas/cycles-compared").variables
    assert v["L_all"].value == approx(v["complete"].w_net, rel=1e-3)
    assert v["eta_all"].value == round(v["complete"].efficiency, 3)
    assert v["L_all"].value > maxima("w_net").max()
    assert v["eta_all"].value > maxima("efficiency").max()


def test_the_prose():
    with Prose("chapters/gas/cycles-compared") as page:
        (beta, cycles), work, efficiency = every_design(), maxima("w_net"), maxima("efficiency")
        page.gives("T_1 = 300 K and T_3 = 1500 K", r"\eta_{pt} = 0.88", "R = 0.85")
        assert (work.argmax(), efficiency.argmax()) == (REHEAT, REGENERATIVE)
        page.says("most work, # % above", work[REHEAT] / work[SIMPLE] - 1)

        strong, frugal = (
            [getattr(each, name).argmax() for each in cycles] for name in ("w_net", "efficiency")
        )
        hot, cool = (
            [each.T_exhaust[i] for each, i in zip(cycles, at, strict=True)]
            for at in (strong, frugal)
        )
        page.says("here at # K", hot[SIMPLE])
        page.says("falls to # K", cool[SIMPLE])
        page.says("at # K even at maximum work", hot[INTERCOOLED])
        page.says("hotter, from # to # K", cool[REHEAT], hot[REHEAT])

        burnt = cycles[REHEAT].efficiency[strong[REHEAT]] / efficiency[REGENERATIVE]
        drawn = work[REHEAT] / cycles[REGENERATIVE].w_net[frugal[REGENERATIVE]]
        page.says("burns # % less fuel, but draws # % more air", 1 - burnt, drawn - 1)

        page.gives("With R = 0.7", "regenerative one at 1500 K")
        assert maxima("efficiency", R=0.7).argmax() == INTERCOOLED
        hotter = maxima("efficiency", T3=1800)[SIMPLE]
        page.says("At 1800 K the simple cycle reaches #", hotter)
        assert list(efficiency > hotter) == [False, True, False, False]

        page.gives(r"For \vartheta = 5 and \eta_p = 0.88")
        page.says("simple: # kJ/kg and #", work[SIMPLE], efficiency[SIMPLE])
        assert work[REGENERATIVE] == approx(work[SIMPLE])
        page.says("the same work, and #", efficiency[REGENERATIVE])
        page.says("intercooled: # kJ/kg, and #", work[INTERCOOLED], efficiency[INTERCOOLED])
        page.says("reheat: # kJ/kg and #", work[REHEAT], efficiency[REHEAT])

        backwards = brayton.cycle(
            beta=30, T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88, regeneration=0.85
        )
        page.says(
            r"\beta = 30, a regenerator lowers the efficiency of the simple cycle to #",
            backwards.efficiency,
        )
        page.says("own ratio, #, where it reaches #", beta[frugal[REGENERATIVE]], efficiency.max())
