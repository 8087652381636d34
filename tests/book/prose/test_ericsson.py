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
        page.gives("Set ε to 0.8", "With ε = 0.9", "at β = 9", "at β = 1.5")
        second, rest = np.diff(efficiency([1, 2, 20], 0.8, 0.9))
        page.says("second stage adds # percentage points", second)
        page.says("together add only # percentage points", rest)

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
