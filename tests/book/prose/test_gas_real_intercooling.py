import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton, printed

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
        "L_max": sweep.w_net[top],
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=2e-3)
    efficiencies = {
        "eta_I": none.efficiency, "eta": cycle.efficiency, "eta_best": sweep.efficiency[top],
        "eta_II": (cycle.w_net - none.w_net) / (cycle.q_in - none.q_in),
    }  # fmt: skip
    assert {name: v[name].value for name in efficiencies} == approx(efficiencies, abs=1e-3)
    assert v["beta2_min"].value == round(30 / FIRST[sweep.efficiency > none.efficiency].max(), 1)
    assert v["beta_best"].value < v["beta2_min"].value and v["eta_best"].value < v["eta_I"].value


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
        better = split(FIRST, eta=0.9).efficiency
        page.says(
            r"0.90 the useful values of \beta_2 run from # to 30",
            30 / FIRST[better > better[0]].max(),
        )
        page.says(
            "gives # % more work than the example, and # percentage points less",
            even.w_net / cycle.w_net - 1,
            cycle.efficiency - even.efficiency,
        )

        page.gives(r"tries \beta = 10, 28 and 50")
        simple, three = split(1, np.arange(2, 60, 0.01)), [split(n**SHARE, n) for n in (10, 28, 50)]
        work = np.array([each.w_net.max() for each in three]) / simple.w_net.max() - 1
        gain = np.array([each.efficiency.max() for each in three]) / simple.efficiency.max() - 1
        assert all(work > 0) and list(gain > 0) == [False, True, True]
        assert [SHARE[each.w_net.argmax()] for each in three] == [0.5] * 3
        assert (work.argmax(), gain.argmax()) == (1, 2)
        page.gives(
            r"\vartheta = 5", r"\eta_p = 0.88", "always peaks at 0.5", r"highest for \beta = 50"
        )
        page.says(r"\beta = 28 and \beta_1 = #", 28 ** SHARE[three[1].w_net.argmax()])
        page.says("# % above the simple cycle's maximum", work.max())
        page.says("where it is # % above it", gain.max())
        page.says("is here #", 50 ** SHARE[three[2].efficiency.argmax()])
        page.says(r"\beta^{1/3} = #", printed.load("gas-real-intercooling")["beta1_most_efficient"])
        cool, hot = (
            split(FIRST, T3=T3).efficiency.max()
            - split(1, np.arange(2, 60, 0.01), T3=T3).efficiency.max()
            for T3 in (1200, 1800)
        )
        page.says(r"\beta = 30 gains up to # percentage points with T_3 = 1200 K", cool)
        page.says("only # percentage points with 1800 K", hot)

        page.gives(r"\beta_1 = 2", r"\eta_p = 0.9 and \beta_1 = 4", r"At \beta = 30")
        assert 2 < best < 2.25
        assert split(4, eta=0.9).efficiency == approx(split(1, eta=0.9).efficiency, abs=5e-4)
        assert all(np.diff(split(FIRST, eta=1).efficiency) < 0)

        page.says("The exhaust is at # K", cycle.T_exhaust)
        assert split(2, regeneration=0.85).efficiency < cycle.efficiency
        page.says("equal ratios the air is at # K", air(even))
        recovered = split(30**0.5, regeneration=0.85).efficiency
        page.says("R = 0.85 then raises the efficiency from # to #", even.efficiency, recovered)


def test_the_numbers_in_the_reasons():
    assumed, poorer = (split(50**SHARE, 50, eta).efficiency for eta in (0.88, 0.82))
    assert (round(SHARE[assumed.argmax()], 2), round(SHARE[poorer.argmax()], 2)) == (0.24, 0.33)
    assert round(assumed.max() - split(50 ** (1 / 3), 50).efficiency, 3) == 0.007
    assert split(30 / 7.485, eta=0.9).efficiency < split(1, eta=0.9).efficiency
    assert split(30 / 7.495, eta=0.9).efficiency > split(1, eta=0.9).efficiency
