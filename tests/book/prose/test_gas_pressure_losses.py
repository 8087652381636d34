import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton

PLANT = {"beta": 15, "T1": 300, "T3": 1500, "eta_pc": 0.88, "eta_pt": 0.88}
LOSSES = {"loss_intake": 0.01, "loss_combustor": 0.04, "loss_exhaust": 0.03}


def clean(**changes):
    return brayton.cycle(**PLANT | changes)


def lossy(**changes):
    return clean(**LOSSES | changes)


def cooled(**changes):
    return brayton.cooled_cycle(**PLANT | {"T_blade": 1100} | changes)


def with_more(loss):
    return lossy(loss_intake=1 - (1 - LOSSES["loss_intake"]) * (1 - loss))


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/gas/pressure-losses").variables
    expected = {
        "L": lossy().w_net, "eta": lossy().efficiency, "T4": lossy().T_exhaust,
        "L_cooled": cooled().w_net, "eta_cooled": cooled().efficiency, "T_e": cooled().T_exhaust,
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=2e-3)
    assert v["coolant"].value == round(cooled().coolant, 3)
    assert v["dL"].value == approx(with_more(0.01).w_net - lossy().w_net, rel=0.01)
    assert v["name"] == "III", "the drawing cools two stages, and so must the example"


def test_the_prose():
    with Prose("chapters/gas/pressure-losses") as page:
        page.says("gives # kJ/kg and an efficiency of #", clean().w_net, clean().efficiency)
        page.says("take # % of both", 1 - lossy().w_net / clean().w_net)
        page.says("take # % of both", 1 - lossy().efficiency / clean().efficiency)
        page.says("which is # K hotter", lossy().T_exhaust - clean().T_exhaust)
        page.says("again, loses # kJ/kg", lossy().w_net - with_more(0.01).w_net)

        page.gives("two losses, 4 and 3 %", "both losses to 10 %")
        assert lossy(loss_combustor=0.03, loss_exhaust=0.04).w_net == approx(lossy().w_net)
        low = clean(beta=3)
        page.says("to 3. The same losses now take # %", 1 - lossy(beta=3).w_net / low.w_net)
        assert low.T_exhaust > clean().T_exhaust and low.w_net < clean().w_net
        ratios = np.arange(1.25, 2, 0.001)
        work = lossy(beta=ratios, loss_combustor=0.1, loss_exhaust=0.1).w_net
        page.says(r"no net work below \beta = #", ratios[work > 0].min())

        page.says(
            "takes # % of the air, and costs # % of the work",
            cooled().coolant,
            1 - cooled().w_net / clean().w_net,
        )
        page.says("costs only # % of the efficiency", 1 - cooled().efficiency / clean().efficiency)
        page.gives("T_3 to 2000 K", r"\beta = 30 and a blade limit of 1000 K", "a loss of 3 %")
        assert cooled(T3=2000).w_net > cooled().w_net
        page.says("gains only # percentage", cooled(T3=2000).efficiency - cooled().efficiency)
        page.says("would gain # percentage", clean(T3=2000).efficiency - clean().efficiency)
        page.says("to 1200 K. The cooling air falls to # %", cooled(T_blade=1200).coolant)
        page.says("is now at # K", clean(beta=30).states["2"].T)
        inlets = np.arange(1200, 2001, 50)
        assert 1200 < inlets[cooled(beta=30, T_blade=1000, T3=inlets).efficiency.argmax()] < 2000

        page.says("costs about # kJ/kg", lossy().w_net - with_more(0.03).w_net)
        page.says("about # K hotter", with_more(0.03).T_exhaust - lossy().T_exhaust)
        two, six = cooled(stages=2), cooled(stages=6)
        page.says("need # % of the air and six stages need # %", two.coolant, six.coolant)
        page.says("falls from # to # kJ/kg", two.w_net, six.w_net)
