import numpy as np
import pytest
from prose import Prose
from pytest import approx

from turbobook import brayton, printed
from turbobook.gas import AIR

RATIOS = np.arange(1.5, 100, 0.002)


def real(beta=15, T3=1500, eta_pc=0.88, eta_pt=0.88):
    return brayton.cycle(beta=beta, T1=300, T3=T3, eta_pc=eta_pc, eta_pt=eta_pt)


def searched(quantity):
    return RATIOS[getattr(real(RATIOS), quantity).argmax()]


def lost(theta, eta):
    """The share of the work that the printed ratio loses, against a search."""
    ratio = printed.load("gas-real-max-work")[f"eta_{100 * eta:.0f}"][theta - 3]
    work = real([ratio, *RATIOS[RATIOS < 15]], 300 * theta, eta, eta).w_net
    return 1 - work[0] / work.max()


def test_the_examples_agree_with_the_library():
    v, cycle = Prose("chapters/gas/real-cycle").variables, real()
    expected = {
        "T2": cycle.states["2"].T, "T4": cycle.T_exhaust, "L": cycle.w_net, "eta": cycle.efficiency,
        "beta_best": searched("w_net"), "L_max": real(RATIOS).w_net.max(),
    }  # fmt: skip
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)
    assert v["eta_trial"].value == v["eta_star"].value == round(real(RATIOS).efficiency.max(), 3)
    for eta in (88, 80, 75):
        assert v["work_lost"](eta) == approx([lost(n, eta / 100) for n in (3, 4, 5, 6)], abs=1e-5)


def test_the_prose():
    with Prose("chapters/gas/real-cycle") as page:
        cycle, ideal = real(), real(15, 1500, 1, 1)
        page.says("takes # % more work", cycle.w_compressor / ideal.w_compressor - 1)
        page.says("gives # % less", 1 - cycle.w_turbine / ideal.w_turbine)
        page.says("much more: by # %", 1 - cycle.w_net / ideal.w_net)
        page.says("saves only # % of the heat", 1 - cycle.q_in / ideal.q_in)
        page.says("the # of ideal machines", brayton.beta_max_work(T1=300, T3=1500))
        page.says("the loss is only # %", lost(5, 0.88))
        page.says(
            r"\vartheta = 3 it is # % for \eta_p = 0.80, and # % for \eta_p = 0.75",
            lost(3, 0.8),
            lost(3, 0.75),
        )
        page.says("ratio of zero work, #,", RATIOS[real(RATIOS).w_net > 0].max())

        strong, frugal = real(searched("w_net")), real(searched("efficiency"))
        page.says("efficiency rises from # to #", strong.efficiency, frugal.efficiency)
        page.says("net work falls by # %", 1 - frugal.w_net / strong.w_net)
        page.says("hotter, at # K and not at # K", frugal.states["2"].T, strong.states["2"].T)
        page.says("exhaust is # K colder", strong.T_exhaust - frugal.T_exhaust)

        page.gives(r"\eta_p = 0.92 add more efficiency than an inlet at 1800 K")
        now, better, hotter = real(RATIOS), real(RATIOS, 1500, 0.92, 0.92), real(RATIOS, 1800)
        assert better.efficiency.max() > hotter.efficiency.max() > now.efficiency.max()
        assert hotter.w_net.max() - now.w_net.max() > 3 * (better.w_net.max() - now.w_net.max())
        assert better.w_net.argmax() > now.w_net.argmax()
        assert better.efficiency.argmax() > now.efficiency.argmax()

        page.says("right at #, and highest at #", searched("w_net"), searched("efficiency"))
        poor = real(4, 900, 0.75, 0.75)
        page.gives(r"\beta = 4, an inlet at 900 K and machines of 0.75", "to 0.89")
        page.says("takes # % of the work of", poor.w_compressor / poor.w_turbine)

        improved = real(eta_pc=[0.89, 0.88], eta_pt=[0.88, 0.89])
        page.says("adds # kJ/kg, and the turbine adds # kJ/kg", *improved.w_net - cycle.w_net)
        page.says(
            "adds # percentage points, and the compressor adds # percentage points",
            *(improved.efficiency - cycle.efficiency)[::-1],
        )
        for phrase, top, bottom in [
            ("compressor has #/# = #", ideal.w_compressor, cycle.w_compressor),
            ("turbine has #/# = #", cycle.w_turbine, ideal.w_turbine),
        ]:
            page.says(phrase, top / 1000, bottom / 1000, top / bottom)


@pytest.mark.parametrize("eta", [0.88, 0.8, 0.75])
def test_the_printed_ratios_lack_a_bracket(eta):
    notes = printed.load("gas-real-max-work")[f"eta_{100 * eta:.0f}"]
    slip = eta**2 * np.array([3, 4, 5, 6]) ** (eta / (AIR.lam * (1 + eta**2)))
    assert all(abs(slip - notes) < np.where(notes < 10, 0.001, 0.01))
