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
        "Q2": cycle.q_out, "L_max": real(RATIOS).w_net.max(),
    }  # fmt: skip
    assert v["beta_best"].value == round(searched("w_net"), 1)
    adiabatic = brayton.cycle(beta=15, T1=300, T3=1500, eta_c=0.85, eta_t=0.9)
    expected |= {"L_ad": adiabatic.w_net, "eta_ad": adiabatic.efficiency}
    assert {name: v[name].value for name in expected} == approx(expected, rel=1e-3)


def test_the_table_has_the_maxima_that_a_search_finds():
    for n, column in Prose("chapters/gas/real-cycle").variables["optima"].items():
        for theta, ratio in zip((3, 4, 5, 6), column, strict=True):
            tried = RATIOS[RATIOS < 2 * ratio]
            work = real(tried, 300 * theta, n / 100, n / 100).w_net
            assert ratio == approx(tried[work.argmax()], abs=0.002)


def test_the_condition_of_maximum_efficiency():
    best = real(searched("efficiency"))
    assert best.efficiency == approx(1 - 0.88**2 * best.T_exhaust / best.states["2"].T, abs=1e-4)


def test_the_prose():
    with Prose("chapters/gas/real-cycle") as page:
        cycle, ideal = real(), real(15, 1500, 1, 1)
        page.says("takes # % more work", cycle.w_compressor / ideal.w_compressor - 1)
        page.says("gives # % less", 1 - cycle.w_turbine / ideal.w_turbine)
        page.says("much more: by # %", 1 - cycle.w_net / ideal.w_net)
        assert cycle.q_in < ideal.q_in and cycle.q_out > ideal.q_out
        in_the_notes = printed.load("gas-real-max-work")["eta_88"][2]
        page.says("has #, for instance, in place of #", in_the_notes, searched("w_net"))
        page.says(
            r"\vartheta = 5 and \eta_p = 0.88, the ratio in the notes loses only # %", lost(5, 0.88)
        )
        page.says(r"\vartheta = 3 and \eta_p = 0.75 it loses # %", lost(3, 0.75))

        strong, frugal = real(searched("w_net")), real(searched("efficiency"))
        page.says("gives up # % of the best efficiency", 1 - strong.efficiency / frugal.efficiency)
        page.says("gives up # % of the work", 1 - frugal.w_net / strong.w_net)
        page.says("exhaust # K colder", strong.T_exhaust - frugal.T_exhaust)
        now, better, hotter = real(RATIOS), real(RATIOS, 1500, 0.92, 0.92), real(RATIOS, 1800)
        for other in (better, hotter):
            assert all(other.w_net > now.w_net) and all(other.efficiency > now.efficiency)
            assert other.w_net.argmax() > now.w_net.argmax()
            assert other.efficiency.argmax() > now.efficiency.argmax()

        page.says("right at #, and highest at #", searched("w_net"), searched("efficiency"))
        page.gives(r"With \vartheta = 5 and \eta_p = 0.88", "to 0.89")
        page.says(r"work peaks at \beta = #, with # kJ/kg", searched("w_net"), strong.w_net)
        page.says(r"efficiency at \beta = #, with #", searched("efficiency"), frugal.efficiency)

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
def test_the_printed_ratios_have_the_power_on_theta_alone(eta):
    notes = printed.load("gas-real-max-work")[f"eta_{100 * eta:.0f}"]
    slip = eta**2 * np.array([3, 4, 5, 6]) ** (eta / (AIR.lam * (1 + eta**2)))
    assert all(abs(slip - notes) < np.where(notes < 10, 0.001, 0.01))
