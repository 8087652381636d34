import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton

FIRST = np.geomspace(1, 30, 4001)
EQUAL = 30**0.5


def plant(first=None, eta=0.88, **changes):
    data = {"beta": 30, "T1": 300, "T3": 1500, "eta_pc": eta, "eta_pt": eta} | changes
    return brayton.cycle(**data, reheats=() if first is None else (first,))


def gain(first, **changes):
    """In efficiency, over the same plant with no reheat."""
    return plant(first, **changes).efficiency - plant(**changes).efficiency


def test_the_examples_agree_with_the_library():
    v, simple, cycle, sweep = (
        Prose("chapters/gas/reheat").variables,
        plant(),
        plant(2),
        plant(FIRST),
    )
    top = sweep.w_net.argmax()
    works = {
        "L_c": simple.w_compressor, "L_RR": cycle.w_net, "dQ1": cycle.q_in - simple.q_in,
        "L_max": sweep.w_net[top],
    }  # fmt: skip
    assert {name: v[name].value for name in works} == approx(works, rel=2e-3)
    efficiencies = {
        "eta_I": simple.efficiency, "eta": cycle.efficiency, "eta_best": sweep.efficiency[top],
        "eta_II": (cycle.w_net - simple.w_net) / (cycle.q_in - simple.q_in),
    }  # fmt: skip
    assert {name: v[name].value for name in efficiencies} == approx(efficiencies, abs=1e-3)
    assert v["beta_t1_max"].value == round(FIRST[gain(FIRST) > 0].max(), 1)
    assert all(np.diff(plant(FIRST, eta=1).efficiency) < 0)


def test_the_prose():
    with Prose("chapters/gas/reheat") as page:
        simple, cycle = plant(), plant(2)

        def more_work(other):
            return other.w_net / simple.w_net - 1

        page.says(r"has \eta_I = #", simple.efficiency)
        page.says(
            "raises the work by # %, and the efficiency by # percentage", more_work(cycle), gain(2)
        )
        page.says("is # % more than", more_work(plant(EQUAL)))
        page.says("is # percentage points below", -gain(EQUAL))
        assert 1 < FIRST[gain(FIRST).argmax()] < EQUAL
        page.says("by about # percentage points", gain(FIRST).max())
        page.gives(r"at \beta = 30 and \vartheta = 5")

        page.gives("at 1400 K the example", "simple cycle at 1500 K")
        assert plant(2, T3=1400).efficiency == approx(simple.efficiency, abs=0.002)
        page.says("1500 K, with # % more work", more_work(plant(2, T3=1400)))
        page.says("at # K and not at # K", cycle.T_exhaust, simple.T_exhaust)

        assert gain(3.2) == approx(0, abs=0.001)
        page.gives(r"At \beta_{t1} = 3.2", r"At \beta_{t1} = 2")
        page.says("simple cycle, with # % more work", more_work(plant(3.2)))
        assert all(np.diff(gain(2, T3=np.arange(1200, 1801, 100))) < 0)

        ideal, example = plant(eta=1), plant(2, eta=1)
        page.says(
            "reheat adds # kJ/kg and the intercooler adds # kJ/kg",
            plant(EQUAL, eta=1).w_net - ideal.w_net,
            plant(eta=1, intercooling=(EQUAL,)).w_net - ideal.w_net,
        )
        page.says("raises T_{m1} by # %", example.T_mean_in / ideal.T_mean_in - 1)
        page.says("raises T_{m2} by # %", example.T_mean_out / ideal.T_mean_out - 1)
