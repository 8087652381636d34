"""The power-station problem, solved as its statement says, with the independent ``iapws``."""

from iapws import IAPWS97

from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import in_si
from turbobook.homework._setting.catalogue import built_in, trials
from turbobook.units import MPa, kJ


def by_hand(power, p3, T3, p4, p6, p1, eta_t, T0):
    p3, p4, p6, p1 = (p / MPa for p in (p3, p4, p6, p1))

    def expand(inlet, p):
        return IAPWS97(P=p, h=inlet.h - eta_t * (inlet.h - IAPWS97(P=p, s=inlet.s).h))

    live, hot = IAPWS97(P=p3, T=T3), IAPWS97(P=p4, T=T3)
    high, low = expand(live, p4), expand(hot, p6)
    exhaust = expand(low, p1)
    drain, mixed, condensate = (IAPWS97(P=p, x=0) for p in (p4, p6, p1))
    cold = condensate.h + condensate.v * (p6 - p1) * 1000
    pumped = mixed.h + mixed.v * (p3 - p6) * 1000
    a = (drain.h - pumped) / (high.h - drain.h)
    b = (mixed.h - cold - a * (drain.h - cold)) / (low.h - cold)
    q = live.h - drain.h + (1 - a) * (hot.h - high.h)
    w = q - (1 - a - b) * (exhaust.h - condensate.h)
    made = high.s - live.s + (1 - a) * (low.s - hot.s) + (1 - a - b) * (exhaust.s - low.s)
    flow = power / (w * kJ)
    lost = flow * T0 * made * kJ
    return {"y_closed": a, "y_open": b, "efficiency": w / q, "mass_flow": flow, "lost": lost}


def test_the_shortcuts_of_a_hand_calculation_pass():
    for variant in trials(built_in()["power-station"], 40):
        for name, value in by_hand(**in_si(variant.problem, variant.values)).items():
            scheme = Scheme.of(variant.problem.questions[name], variant.answers[name])
            assert scheme.mark(float(value)).status == "right", (name, variant.values)
