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
    v, cycle = Prose("chapters/gas/real-regeneration").variables, real(0.5)
    bare, micro, swept = real(**MICRO), real(0.85, 0.03, 0.03, **MICRO), real(beta=RATIOS)
    expected = {
        "T2r": cycle.states["2r"].T, "T4r": cycle.states["4r"].T, "L": cycle.w_net,
        "L_m": bare.w_net, "L_rig": micro.w_net,
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    cycles = {"eta_simple": real(), "eta": cycle, "eta_bare": bare, "eta_micro": micro}
    for name, each in cycles.items():
        assert v[name].value == approx(each.efficiency, abs=1e-3)
    assert v["limit"].value == round(RATIOS[swept.T_exhaust > swept.states["2"].T].max(), 1)


def test_the_surface_passes_the_heat_recovered():
    v = Prose("chapters/gas/real-regeneration").variables
    for name, R in [("A", 0.5), ("A_better", 0.9)]:
        T = {label: real(R).states[label].T for label in ("2", "2r", "4r")}
        area = AIR.cp * (T["2r"] - T["2"]) / (100 * (T["4r"] - T["2"]))
        assert v[name].value == round(area, 1)


def test_the_prose():
    with Prose("chapters/gas/real-regeneration") as page:
        v = page.variables
        page.says("with # % less fuel", 1 - real(0.5).q_in / real().q_in)
        simple, half = real(beta=RATIOS), real(0.5, beta=RATIOS)
        page.says("ratio of maximum work, #.", RATIOS[simple.w_net.argmax()])
        page.says(
            "recovers # times the heat, but it needs # times the surface",
            (real().q_in - real(0.9).q_in) / (real().q_in - real(0.5).q_in),
            v["A_better"].value / v["A"].value,
        )
        assert half.efficiency.argmax() == half.w_net.argmax()
        assert 0 < simple.efficiency.max() - half.efficiency.max() < 0.01
        frugal = simple.w_net[simple.efficiency.argmax()]
        page.says("gives # % more work", half.w_net.max() / frugal - 1)
        page.gives(r"figure for \vartheta = 5", "effectiveness of 0.8 to 0.9", "R falls to 0.75")

        bare, micro = real(**MICRO), real(0.85, 0.03, 0.03, **MICRO)
        page.says(
            "costs # % of the work, and saves # % of the heat",
            1 - micro.w_net / bare.w_net,
            1 - micro.q_in / bare.q_in,
        )
        page.says("about # K hotter", micro.T_exhaust - micro.states["2"].T)
        page.says("give an efficiency of #", real(0.75, 0.03, 0.06, **MICRO).efficiency)
        assert v["limit"].value > v["break_even"][1] > v["break_even"][2]

        page.gives("loses 3 % of the pressure", r"\beta = 4, raise R from 0.5 to 0.9")
        for phrase, beta in [("rises by # percentage", 4), ("rises by only # percentage", 14)]:
            page.says(phrase, *np.diff(real([0.5, 0.9], 0.03, 0.03, beta=beta).efficiency))
        page.gives(r"\beta = 14", "Set R = 0.25", r"redesigned for \beta = 30")
        poor, without = real(0.25, 0.03, 0.03, beta=14), real(beta=14)
        assert poor.q_in < without.q_in and poor.efficiency < without.efficiency
        high = real(beta=30)
        page.says("at # K, and the exhaust is at # K", high.states["2"].T, high.T_exhaust)


def test_the_number_in_the_reason():
    assert RATIOS[real(0.53, beta=RATIOS).efficiency.argmax()] < 10
