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


def complete():
    return plant(EQUAL, intercooling=(EQUAL,), regeneration=0.85)


def test_the_examples_agree_with_the_library():
    v, simple, cycle, sweep = (
        Prose("chapters/gas/reheat").variables,
        plant(),
        plant(2),
        plant(FIRST),
    )
    top = sweep.w_net.argmax()
    works = {
        "L": simple.w_net, "L_RR": cycle.w_net, "dQ1": cycle.q_in - simple.q_in,
        "L_max": sweep.w_net[top], "L_all": complete().w_net,
    }  # fmt: skip
    assert {name: v[name].value for name in works} == approx(works, rel=2e-3)
    efficiencies = {
        "eta_I": simple.efficiency, "eta": cycle.efficiency, "eta_best": sweep.efficiency[top],
        "eta_II": (cycle.w_net - simple.w_net) / (cycle.q_in - simple.q_in),
        "eta_all": complete().efficiency,
    }  # fmt: skip
    assert {name: v[name].value for name in efficiencies} == approx(efficiencies, abs=1e-3)
    assert v["beta_t1_max"].value == round(FIRST[gain(FIRST) > 0].max(), 1)
    assert all(np.diff(plant(FIRST, eta=1).efficiency) < 0)


def test_the_prose():
    with Prose("chapters/gas/reheat") as page:
        simple, cycle = plant(), plant(2)

        def more_work(other):
            return other.w_net / simple.w_net - 1

        page.says(
            "work rises by # %, and the heat by # %", more_work(cycle), cycle.q_in / simple.q_in - 1
        )
        cooled = plant(intercooling=(FIRST,)).efficiency
        page.says("a higher limit, #.", FIRST[cooled > simple.efficiency].max())
        page.says("is # % more than", more_work(plant(EQUAL)))
        page.says("is # percentage points below", -gain(EQUAL))
        best = FIRST[gain(FIRST).argmax()]
        page.says(r"it is at \beta_{t1} = #", best)
        page.says("adds # % to the work, and # percentage", more_work(plant(best)), gain(best))

        page.gives("each combustor loses 4 %", "both inlets at 1400 K", "simple cycle at 1500 K")
        page.says(
            "gains # percentage point, and not # percentage", gain(2, loss_combustor=0.04), gain(2)
        )
        assert plant(2, T3=1400).efficiency == approx(simple.efficiency, abs=0.002)
        page.says("also gives # % more work", more_work(plant(2, T3=1400)))
        page.says("is at # K and not at # K", cycle.T_exhaust, simple.T_exhaust)

        T = {label: complete().states[label].T for label in ("2r", "4'", "2'", "4r")}
        page.gives("only above 900 K", "only below 600 K")
        assert min(T["2r"], T["4'"]) > 900 and max(T["2'"], T["4r"]) < 600
        highest = max(each.efficiency.max() for each in page.variables["cycles"])
        assert highest == approx(complete().efficiency)

        assert gain(3.2) == approx(0, abs=0.001)
        page.gives("from 1 to 3.2", r"Return to \beta_{t1} = 2")
        page.says("with # % more work", more_work(plant(3.2)))
        page.says("adds # percentage points at 1200 K", gain(2, T3=1200))
        page.says("only # percentage points at 1800 K", gain(2, T3=1800))

        ideal, example = plant(eta=1), plant(2, eta=1)
        page.says(
            "reheat adds # kJ/kg and the intercooler adds # kJ/kg",
            plant(EQUAL, eta=1).w_net - ideal.w_net,
            plant(eta=1, intercooling=(EQUAL,)).w_net - ideal.w_net,
        )
        page.says("raises T_{m1} by # %", example.T_mean_in / ideal.T_mean_in - 1)
        page.says("raises T_{m2} by # %", example.T_mean_out / ideal.T_mean_out - 1)
