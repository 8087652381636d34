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
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=2e-3)
    assert v["dL"].value == approx(with_more(0.01).w_net - lossy().w_net, rel=0.01)


def test_the_sketch_has_the_five_pressures_in_their_order():
    p1, p1_prime, p2, p3, p4, _ = (
        state.p for state in Prose("chapters/gas/pressure-losses").variables["corners"]
    )
    assert p1_prime < p1 < p4 < p3 < p2


def test_the_prose():
    with Prose("chapters/gas/pressure-losses") as page:
        page.says("gives # kJ/kg and an efficiency of #", clean().w_net, clean().efficiency)
        page.says("take # % of both", 1 - lossy().w_net / clean().w_net)
        page.says("take # % of both", 1 - lossy().efficiency / clean().efficiency)
        page.says("which is # K hotter", lossy().T_exhaust - clean().T_exhaust)
        page.says("again, loses # kJ/kg", lossy().w_net - with_more(0.01).w_net)

        inlet, delivery = lossy().states[:2]
        page.says("1 kPa is a fraction about # times as large", delivery.p / inlet.p)

        page.gives("two losses, 4 and 3 %", "a further loss of 3 %", "four stages at 1100 K")
        assert lossy(loss_combustor=0.03, loss_exhaust=0.04).w_net == approx(lossy().w_net)
        ratios = [3, 15, 60]
        low, middle, high = 1 - lossy(beta=ratios).w_net / clean(beta=ratios).w_net
        assert low > middle < high
        page.says("to 3. The same losses now take # %", low)

        page.says(
            "takes # % of the air, and lowers the work by # %",
            cooled().coolant,
            1 - cooled().w_net / clean().w_net,
        )
        page.says("falls by only # %", 1 - cooled().efficiency / clean().efficiency)
        for worse in (cooled(T_blade=1000), cooled(stages=6)):
            assert worse.coolant > cooled().coolant
            assert worse.w_net < cooled().w_net and worse.efficiency < cooled().efficiency

        page.says("falls by about # kJ/kg", lossy().w_net - with_more(0.03).w_net)
        page.says("about # K hotter", with_more(0.03).T_exhaust - lossy().T_exhaust)
