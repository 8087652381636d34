import numpy as np
from prose import Prose
from pytest import approx

from turbobook import intercooling


def saved(beta, stages=2, eta_p=1):
    one, many = intercooling.compression(beta, 300, [1, stages], eta_p).work
    return 1 - many / one


def test_the_prose():
    with Prose("chapters/compression/intercooled-compression") as page:
        v = page.variables
        page.says("The isotherm saves # % of the adiabatic work", saved(9, np.inf))
        assert saved(9) > saved(9, np.inf) / 2
        page.gives(r"air with \beta_c = 9")
        page.says(
            "save # % of the adiabatic work, and the isotherm # %", saved(9), saved(9, np.inf)
        )
        page.says("One cooler saves # %", saved(9))

        work, trials = v["two_stages"], np.linspace(1, 9, 8001)
        assert trials[work(trials).argmin()] == approx(v["first"].value)
        page.gives("from 2 to 4.5", "reach only 330 K")
        page.says("at most # % above", work(np.linspace(2, 4.5)).max() / work(3) - 1)
        page.says("rises to #.", trials[work(trials, 330).argmin()])

        works = v["trains"].work
        page.says(
            "gives # % of the largest possible saving. The second adds # %, and the third # %",
            *np.diff(works[:4]) / (works[-1] - works[0]),
        )
        page.says("single stage would reach # K", intercooling.compression(200, 300, 1).T_out)
        page.gives("the ratios 2 and 16", r"\eta_{pol} = 0.85")
        page.says("saves # % of the work in the first case, and # %", saved(2), saved(16))
        page.says("of the example save # %", saved(9, eta_p=0.85))


def test_the_examples_agree_with_the_library():
    v = Prose("chapters/compression/intercooled-compression").variables
    found = [v[name].value for name in ("l_ad", "l_two", "l_is")]
    assert found == approx(intercooling.compression(9, 300, [1, 2, np.inf]).work, abs=150)
    n = v["n"].value
    fewer, enough = intercooling.compression(200, 300, [n - 1, n]).T_out
    assert enough < 450 < fewer
    assert v["l_bottles"].value == approx(intercooling.compression(200, 300, n).work, abs=600)
