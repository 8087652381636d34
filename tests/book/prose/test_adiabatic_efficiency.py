from math import log

from prose import Prose
from pytest import approx

from turbobook import polytropic

LAMBDA = 0.4 / 1.4


def test_the_prose():
    with Prose("chapters/compression/adiabatic-efficiency") as page:
        v = page.variables
        page.says(
            "by # K in the turbine, and by # K",
            1200 * (10 ** -(0.33 / 1.33) - 10**-LAMBDA),
            300 * (10 ** (0.5 / 1.5) - 10**LAMBDA),
        )
        page.gives("an efficiency of 0.85 for", "Move β from 2 to 30", "Air has k = 1.4")
        gaps = [
            efficiency(10, 0.85, v["gases"])
            for efficiency in (polytropic.turbine_isentropic, polytropic.compressor_isentropic)
        ]
        assert list(v["gases"].k) == sorted(v["gases"].k)
        assert list(gaps[0] - gaps[1]) == sorted(gaps[0] - gaps[1])
        hot = polytropic.turbine_isentropic([2, 30], 0.33 / 1.33 / LAMBDA)
        cold = polytropic.compressor_isentropic([2, 30], LAMBDA / (0.5 / 1.5))
        page.says("turbine gains # percentage points", hot[1] - hot[0])
        page.says("compressor loses # percentage points", cold[0] - cold[1])

        page.gives("at 100 kPa and 290 K", "at 600 kPa and 520 K", "the air at 470 K")
        ideal = polytropic.compression(6, 290).T_out
        eta = (ideal - 290) / 230
        page.says(r"ratio is \beta_c = #", 600 / 100)
        page.says("= # K", ideal)
        page.says("290} = #", eta)
        page.says(r"\ln 6} = #", log(520 / 290) / log(6))
        index = polytropic.compressor_index(polytropic.compressor_polytropic(6, eta))
        page.says(r"\lambda_m} = #", index)
        page.says("The formula gives #", (ideal - 290) / 180)


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/compression/adiabatic-efficiency").variables
    assert v["eta_e"].value == approx(v["turbine"](10, 1.33), abs=6e-4)
    assert v["eta_c"].value == approx(v["compressor"](10, 1.5), abs=6e-4)
    rated = polytropic.compression(10, 300, polytropic.compressor_polytropic(10, 0.85))
    assert v["power"].value == approx(20 * rated.work, rel=5e-4)
