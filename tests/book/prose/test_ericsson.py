import numpy as np
from prose import Prose
from pytest import approx

from turbobook import intercooling
from turbobook.gas import AIR


def test_the_prose():
    with Prose("chapters/compression/ericsson") as page:
        v = page.variables
        efficiency = v["efficiency"]
        turbines = intercooling.expansion(9, 1200, [1, 2])
        gain, heat = np.diff(turbines.work)[0], turbines.q_between[1]
        page.says("adds # kJ/kg of work, and needs # kJ/kg of heat", gain, heat)
        assert heat - gain == approx(AIR.cp * np.diff(turbines.T_out)[0])
        assert v["q_reg"].value > v["q1"].value

        page.says("only # percentage points below Carnot", 0.75 - efficiency(10))
        bare = intercooling.ericsson(9, 300, 1200, stages=v["counts"], regeneration=0)
        assert (np.diff(bare.w_net) > 0).all()
        assert (np.diff(bare.efficiency) < 0).all()
        page.gives("With ε = 0.9", "at β = 9", "at β = 1.5")
        page.says("Carnot: # between 300 and 1200 K", efficiency(np.inf))

        leaky = intercooling.ericsson([9, 1.5], 300, 1200, regeneration=0.9)
        page.says("efficiency is # at β = 9, but only #", *leaky.efficiency)
        page.says(r"\lambda} = #", 4**3.5)
        page.says("the total is #", 9 * 4**3.5)


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/compression/ericsson").variables
    found = [v[name].value for name in ("l_ad", "l_two", "l_is")]
    assert found == approx(intercooling.expansion(9, 1200, [1, 2, np.inf]).work, abs=150)
    found = [v[name].value for name in ("eta", "eta_ideal", "eta_real")]
    assert found == approx(v["efficiency"]([np.inf, 2, 2], [1, 1, 0.8]), abs=6e-4)


def test_the_specific_heat_of_a_polytropic_is_its_heat_over_its_change_of_temperature():
    for m in (0.5, 1.2, 1.6):
        T = np.linspace(300, 600, 2000)
        line = AIR.state(p=1e5 * (T / 300) ** (m / (m - 1)), T=T)
        c = AIR.cp / AIR.k * (m - AIR.k) / (m - 1)
        assert np.trapezoid(line.T, line.s) == approx(c * 300, rel=1e-5)
