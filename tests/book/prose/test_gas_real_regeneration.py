import numpy as np
from prose import Prose
from pytest import approx

from turbobook import brayton
from turbobook.gas import AIR

RATIOS = np.arange(2, 40, 0.005)
MICRO = {"beta": 4, "T3": 1200, "eta_pc": 0.82, "eta_pt": 0.82, "loss_combustor": 0.03}


def real(R=0, air=0, gas=0, **changes):
    plant = {"beta": 10, "T1": 300, "T3": 1500, "eta_pc": 0.88, "eta_pt": 0.88} | changes
    losses = {"loss_regenerator_cold": air, "loss_regenerator_hot": gas}
    return brayton.cycle(**plant, regeneration=R, **losses)


def test_the_examples_agree_with_the_library():
    v, cycle = Prose("chapters/gas/real-regeneration").variables, real(0.75)
    micro = real(0.85, 0.03, 0.03, **MICRO)
    expected = {
        "T2r": cycle.states["2r"].T, "T4r": cycle.states["4r"].T, "L": cycle.w_net,
        "L_rig": micro.w_net,
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    cycles = {"eta_simple": real(), "eta": cycle, "eta_micro": micro}
    for name, each in cycles.items():
        assert v[name].value == approx(each.efficiency, abs=1e-3)


def test_the_surface_passes_the_heat_recovered():
    v = Prose("chapters/gas/real-regeneration").variables
    for name, R in [("A", 0.75), ("A_better", 0.9)]:
        T = {label: real(R).states[label].T for label in ("2", "2r", "4r")}
        area = AIR.cp * (T["2r"] - T["2"]) / (100 * (T["4r"] - T["2"]))
        assert v[name].value == round(area, 1)


def test_the_prose():
    with Prose("chapters/gas/real-regeneration") as page:
        v = page.variables
        page.says("needs # % less fuel", 1 - real(0.75).q_in / real().q_in)
        simple, half = real(beta=RATIOS), real(0.5, beta=RATIOS)
        limit = RATIOS[simple.T_exhaust > simple.states["2"].T].max()
        assert limit == approx(5 ** (0.88 / (AIR.lam * (1 + 0.88**2))), abs=0.005)
        page.says(
            "limiting ratio is #, and that of maximum work is #",
            limit,
            RATIOS[simple.w_net.argmax()],
        )
        page.says(
            "recovers # % more heat, but it needs # times the surface",
            (real().q_in - real(0.9).q_in) / (real().q_in - real(0.75).q_in) - 1,
            v["A_better"].value / v["A"].value,
        )
        assert half.efficiency.argmax() == half.w_net.argmax()
        assert 0 < simple.efficiency.max() - half.efficiency.max() < 0.01
        assert real(0.75, beta=RATIOS).efficiency.max() > simple.efficiency.max()
        assert all((half.efficiency < simple.efficiency) == (limit < RATIOS))
        best = [RATIOS[real(R, beta=RATIOS).efficiency.argmax()] for R in (0, 0.5, 0.9)]
        page.says(
            r"\beta = # with no regenerator, near # with R = 0.5, and near # with R = 0.9", *best
        )
        page.says("from # to about # with R = 0.5", *best[:2])
        page.gives(
            r"for \vartheta = 5", r"\eta_p = 0.88", "effectiveness of 0.8 to 0.9", "With R = 0.5"
        )

        bare, micro = real(**MICRO), real(0.85, 0.03, 0.03, **MICRO)
        page.says("would be only #", bare.efficiency)
        page.says(
            "lowers the work by # % and the heat by # %",
            1 - micro.w_net / bare.w_net,
            1 - micro.q_in / bare.q_in,
        )
        page.says("about # K hotter", micro.T_exhaust - micro.states["2"].T)
        lossy = real(0.75, 0.03, 0.03, beta=RATIOS)
        assert RATIOS[lossy.efficiency > simple.efficiency].max() < limit

        page.gives(
            r"\beta = 4, raise R from 0.5 to 0.9", r"\beta = 14", r"redesigned for \beta = 30"
        )
        for phrase, beta in [("rises by # percentage", 4), ("rises by only # percentage", 14)]:
            page.says(phrase, *np.diff(real([0.5, 0.9], beta=beta).efficiency))
        high = real(beta=30)
        page.says("at # K, and the exhaust is at # K", high.states["2"].T, high.T_exhaust)


def test_the_number_in_the_reason():
    assert RATIOS[real(0.53, beta=RATIOS).efficiency.argmax()] < 10
