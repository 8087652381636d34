import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton

SHARE = np.linspace(0, 1, 2001)
FIRST = 30**SHARE


def split(beta1, beta=30, eta=0.88, **changes):
    plant = {"T1": 300, "T3": 1500, "eta_pc": eta, "eta_pt": eta} | changes
    return brayton.cycle(beta=beta, intercooling=(beta1,), **plant)


def air(cycle):
    return cycle.states["2''"].T


def test_the_examples_agree_with_the_library():
    v, sweep = Prose("chapters/gas/real-intercooling").variables, split(FIRST)
    none, cycle, top = split(1), split(2), sweep.w_net.argmax()
    expected = {
        "L": none.w_net,
        "L_IR": cycle.w_net,
        "Q1_IR": cycle.q_in,
        "L_max": sweep.w_net[top],
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=2e-3)
    efficiencies = {
        "eta_I": none.efficiency, "eta": cycle.efficiency, "eta_best": sweep.efficiency[top],
        "eta_II": (cycle.w_net - none.w_net) / (cycle.q_in - none.q_in),
    }  # fmt: skip
    assert {name: v[name].value for name in efficiencies} == approx(efficiencies, abs=1e-3)
    assert v["beta1_max"].value == approx(FIRST[sweep.efficiency > none.efficiency].max(), abs=0.01)
    assert v["beta_best"].value > v["beta1_max"].value and v["eta_best"].value < v["eta_I"].value


def test_the_prose():
    with Prose("chapters/gas/real-intercooling") as page:
        none, cycle, even, sweep = split(1), split(2), split(30**0.5), split(FIRST)
        assert cycle.w_net - none.w_net > split(2, eta=1).w_net - split(1, eta=1).w_net
        page.says(
            "work rises by # %, and the heat added by only # %",
            cycle.w_net / none.w_net - 1,
            cycle.q_in / none.q_in - 1,
        )
        best = FIRST[sweep.efficiency.argmax()]
        page.says(r"near \beta_2 = #", 30 / best)
        page.says(
            "gives # % more work than the first example, and # percentage points less",
            even.w_net / cycle.w_net - 1,
            cycle.efficiency - even.efficiency,
        )

        page.gives(r"tries \beta = 10, 28 and 50")
        simple, three = split(1, np.arange(2, 60, 0.01)), [split(n**SHARE, n) for n in (10, 28, 50)]
        work = np.array([each.w_net.max() for each in three]) / simple.w_net.max() - 1
        gain = np.array([each.efficiency.max() for each in three]) / simple.efficiency.max() - 1
        assert all(work > 0) and list(gain > 0) == [False, True, True]
        page.says("simple cycle, by up to # %", work.max())
        page.says("efficiency, by up to # %", gain.max())
        cool, hot = (split(FIRST, T3=T3).efficiency for T3 in (1200, 1800))
        page.gives(r"At \beta = 30")
        page.says("adds # percentage points with an inlet at 1200 K", cool.max() - cool[0])
        page.says("only # percentage points at 1800 K", hot.max() - hot[0])

        page.says("is at # K and not at # K", air(cycle), air(none))
        page.says(
            "1100 K, the first stage needs # % less", 1 - (1100 - air(none)) / (1100 - air(cycle))
        )

        page.gives(r"\beta_1 = 2", r"to 0.9 and \beta_1 = 4, so that \beta_2 = 7.5")
        assert 2 < best < 2.25
        assert split(4, eta=0.9).efficiency == approx(split(1, eta=0.9).efficiency, abs=5e-4)
        poor = split(FIRST, eta=0.8).efficiency
        page.says("0.8. The best split now raises the efficiency from # to #", poor[0], poor.max())
        assert all(np.diff(split(FIRST, eta=1).efficiency) < 0)

        assert sweep.efficiency.max() == approx(
            1 - split(best).states["2'"].T / air(split(best)), abs=1e-3
        )
        page.says("the addition has #", 1 - cycle.states["2'"].T / air(cycle))
        page.says("The exhaust is at # K", cycle.T_exhaust)
        assert split(2, regeneration=0.85).efficiency < cycle.efficiency
        page.says("equal ratios the air is at # K", air(even))
        recovered = split(30**0.5, regeneration=0.85).efficiency
        page.says("R = 0.85 then raises the efficiency from # to #", even.efficiency, recovered)
        assert recovered > sweep.efficiency.max()


def test_the_numbers_in_the_reasons():
    assumed, poorer = (split(50**SHARE, 50, eta).efficiency for eta in (0.88, 0.82))
    assert (round(SHARE[assumed.argmax()], 2), round(SHARE[poorer.argmax()], 2)) == (0.24, 0.33)
    assert round(assumed.max() - split(50 ** (1 / 3), 50).efficiency, 3) == 0.007
    assert split(30 / 7.485, eta=0.9).efficiency < split(1, eta=0.9).efficiency
    assert split(30 / 7.495, eta=0.9).efficiency > split(1, eta=0.9).efficiency
