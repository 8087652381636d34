"""The givens that every problem on air states, and the steps that their solutions share."""

from turbobook._language import tr
from turbobook.display.worked import Term, Worked
from turbobook.homework import Given

AIR = {
    "cp": Given("Specific heat, c_{p}", 1003.5, "J/(kg·K)"),
    "k": Given("Ratio of specific heats, k", 1.4),
}


def kelvin(work: Worked, symbol: str, T: Term) -> Term:
    return work.step(symbol, T, "K", 2, note=tr("The gas laws need the absolute temperature."))


def exponent(work: Worked, k: Term) -> Term:
    return work.step("λ", (k - 1) / k, note=tr("The exponent of an isentropic change:"))


def compression(
    work: Worked, T1: Term, beta: Term, lam: Term, eta_p: Term, answer: str = ""
) -> Term:
    """The temperature after a compressor with a polytropic efficiency."""
    note = tr("In a compression, the polytropic efficiency divides the exponent.")
    return work.step("T_{2}", T1 * beta ** (lam / eta_p), "K", note=note, answer=answer)


def expansion(work: Worked, T3: Term, beta: Term, lam: Term, eta_p: Term, answer: str = "") -> Term:
    """The temperature after a turbine with a polytropic efficiency."""
    note = tr("In an expansion, the polytropic efficiency multiplies the exponent.")
    return work.step("T_{4}", T3 / beta ** (lam * eta_p), "K", note=note, answer=answer)


def compressor_work(work: Worked, cp: Term, T1: Term, T2: Term, answer: str = "") -> Term:
    note = tr("The work of the compressor:")
    return work.step("L_{c}", cp * (T2 - T1), "kJ/kg", note=note, answer=answer)


def net_work(work: Worked, cp: Term, T3: Term, T4: Term, L_c: Term, answer: str = "work") -> Term:
    L_t = work.step("L_{t}", cp * (T3 - T4), "kJ/kg", note=tr("The work of the turbine:"))
    note = tr("The turbine drives the compressor. The net work is what remains.")
    return work.step("L", L_t - L_c, "kJ/kg", note=note, answer=answer)
