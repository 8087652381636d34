import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton, printed
from turbobook.gas import AIR

FIRST = np.geomspace(1, 30, 4001)


def split(beta1, beta=30, **changes):
    return brayton.cycle(beta=beta, T1=288, T3=1500, intercooling=(beta1,), **changes)


def test_the_examples_agree_with_the_library():
    v, sweep = Prose("chapters/gas/ideal-intercooling").variables, split(FIRST)
    top = sweep.w_net.argmax()
    expected = {
        "L": split(1).w_net, "L_IR": split(5).w_net, "Q1_IR": split(5).q_in,
        "dQ1": split(5).q_in - split(1).q_in, "beta_best": FIRST[top], "L_max": sweep.w_net[top],
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    added = (split(5).w_net - split(1).w_net) / (split(5).q_in - split(1).q_in)
    assert v["eta_II"].value == approx(added, rel=1e-3)
    assert v["eta"].value == v["eta_mean"].value == round(split(5).efficiency, 3)
    assert v["eta_best"].value == round(sweep.efficiency[top], 3)
    assert all(np.diff(sweep.efficiency) < 0)


def test_the_prose():
    with Prose("chapters/gas/ideal-intercooling") as page:
        none, cycle, early, even, late = (split(ratio) for ratio in (1, 5, 2, 30**0.5, 15))
        page.says("raises the work by # %", cycle.w_net / none.w_net - 1)
        page.says("colder air needs # % more heat", cycle.q_in / none.q_in - 1)
        page.says("falls by # percentage points", none.efficiency - cycle.efficiency)
        assert even.w_net == approx(cycle.w_net, rel=1e-3) and even.efficiency < cycle.efficiency

        page.gives(r"\beta_1 = 2", r"At \beta_1 = 15", r"With \beta = 30 and \beta_1 = 5")
        page.says("work rises from # to # kJ/kg", none.w_net, cycle.w_net)
        page.says("efficiency falls from # to #", none.efficiency, cycle.efficiency)
        page.says(
            "gives # % of the largest", (early.w_net - none.w_net) / (even.w_net - none.w_net)
        )
        page.says("loses only # percentage points", none.efficiency - early.efficiency)
        assert late.w_net == approx(early.w_net)
        page.says("same work needs # % more heat", late.q_in / early.q_in - 1)

        page.says("T_1) = # kJ/kg", cycle.q_out - AIR.cp * (cycle.T_exhaust - 288))
        assert cycle.states["2''"].T < cycle.T_exhaust < none.states["2''"].T
        page.says("L_{IR}/L_t = #", split(5, regeneration=1).efficiency)
        cost = split(1).efficiency - split(5).efficiency
        assert cost / 2 < split(5, regeneration=1).efficiency - split(5).efficiency < cost


def test_the_course_goes_on_from_truncated_values():
    notes = printed.load("gas-beta-30-intercooled")
    assert notes["L_t"] - notes["L_c"] == notes["L"] == notes["Q1"] - notes["Q2"]
    assert round(notes["L"] / notes["Q1"], 3) == notes["efficiency"]
