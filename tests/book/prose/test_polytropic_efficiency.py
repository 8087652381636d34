import numpy as np
from prose import Prose
from pytest import approx

from turbobook import polytropic
from turbobook.gas import AIR

TURBINE, COMPRESSOR = polytropic.expansion(10, 1200, 0.8), polytropic.compression(10, 300, 0.8)
ON_THE_ISENTROPE = -np.diff(AIR.cp * 1200 * np.geomspace(1, 0.1, 5) ** AIR.lam)


def test_the_prose():
    with Prose("chapters/compression/polytropic-efficiency") as page:
        v = page.variables
        page.says("recovers # % of its friction", TURBINE.recovery / TURBINE.friction)
        page.says("its friction and # % more", COMPRESSOR.recovery / COMPRESSOR.friction)
        assert v["found"]["B"].value > v["found"]["A"].value
        page.says("drops of #, #, # and # kJ/kg", *ON_THE_ISENTROPE)
        page.says("which is # here", TURBINE.w_polytropic / TURBINE.w_isentropic)
        page.gives("Lower β to 1.5", "At β = 10, lower the efficiency to 0.65")
        page.says(
            "become # and #, close",
            polytropic.turbine_isentropic(1.5, 0.8),
            polytropic.compressor_isentropic(1.5, 0.8),
        )
        page.gives(r"\beta = 10 and \eta_{pol} = 0.8")
        page.says("efficiencies are # and #.", TURBINE.eta_s, COMPRESSOR.eta_s)
        poor = polytropic.expansion(10, 1200, 0.65)
        assert poor.recovery > TURBINE.recovery
        assert poor.work < TURBINE.work


def test_the_examples_agree_with_the_integrals_along_the_real_lines():
    v = Prose("chapters/compression/polytropic-efficiency").variables
    p = np.geomspace(1e5, 1e6, 2000)
    hot = AIR.state(p=p[::-1], T=1200 * (p[::-1] / 1e6) ** (AIR.lam * 0.8))
    cold = AIR.state(p=p, T=300 * (p / 1e5) ** (AIR.lam / 0.8))
    for line, machine, friction, triangle in (
        (hot, TURBINE, "friction_e", "recovery"),
        (cold, COMPRESSOR, "friction_c", "counter"),
    ):
        assert v[friction].value == approx(np.trapezoid(line.T, line.s), abs=200)
        extra = abs(np.trapezoid(line.v, line.p)) - machine.w_isentropic
        assert v[triangle].value == approx(extra, abs=200)
    assert [eta.value for eta in v["found"].values()] == approx(
        polytropic.compressor_polytropic([3, 20], [0.85, 0.82]), abs=5e-4
    )


def test_a_stage_drop_is_smaller_than_the_last_but_larger_than_on_the_isentrope():
    v = Prose("chapters/compression/polytropic-efficiency").variables
    drops = np.array([drop.value for drop in v["drops"]])
    assert (np.diff(drops) < 0).all()
    assert (drops[1:] > ON_THE_ISENTROPE[1:]).all()
    assert v["f"].value == approx(polytropic.reheat_factor(10, 0.8, 4), abs=1e-3)
