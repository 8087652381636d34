"""A compression in equal stages, against the isothermal limit."""

from functools import partial

from turbobook import intercooling
from turbobook.display.worked import Term, Worked, ln
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air


def solve(
    beta: float, stages: float, T1: float, eta_p: float, cp: float, k: float
) -> dict[str, Answer]:
    n, gas = int(stages), Gas(cp=cp, k=k)
    train = partial(intercooling.compression, beta, T1, gas=gas)
    real, ideal, single = train(n, eta_p=eta_p), train(n), train(1, eta_p=eta_p)
    works = {slips.ISENTROPIC: ideal.work / eta_p, slips.IDEAL: ideal.work}
    works |= {slips.WHOLE_RATIO: single.work, "one stage for all": real.work / n}
    return {
        "stage_ratio": Answer(real.stage_ratio, {"the ratio divided, not rooted": beta / n}),
        "T2": Answer(real.T_out, {slips.IDEAL: ideal.T_out, slips.WHOLE_RATIO: single.T_out}),
        "work": Answer(real.work, works),
        "q": Answer(real.q_between, {"a cooler after the last stage too": real.work}),
        "eta_is": Answer(real.eta_isothermal, {slips.IDEAL: ideal.eta_isothermal}),
    }


def worked(
    work: Worked, beta: Term, stages: Term, T1: Term, eta_p: Term, cp: Term, k: Term
) -> None:
    T1 = _air.kelvin(work, "T_{1}", T1)
    lam = _air.exponent(work, k)
    note = "The work is least when all the stages have the same ratio."
    ratio = work.step("β_{i}", beta ** (1 / stages), note=note, answer="stage_ratio")
    T2 = _air.compression(work, T1, ratio, lam, eta_p, answer="T2")
    each = work.step("l_{i}", cp * (T2 - T1), "kJ/kg", note="The work of one stage:")
    total = work.step("l", stages * each, "kJ/kg", note="All the stages:", answer="work")
    note = "Each cooler removes as heat the work of one stage. The last stage has no cooler."
    work.step("q", (stages - 1) * each, "kJ/kg", note=note, answer="q")
    R = work.step("R", lam * cp, "J/(kg·K)", note="The gas constant:")
    least = work.step("l_{is}", R * T1 * ln(beta), "kJ/kg", note="The isothermal work:")
    work.step("η_{is}", least / total, "", 3, note="The isothermal efficiency:", answer="eta_is")


problem = Problem(
    id="intercooled-compressor",
    title="A compressor with intercoolers",
    statement="""
        Air is compressed by the overall ratio $β$ in several adiabatic stages. Between one stage
        and the next, a cooler brings it back to $T_1$ with no loss of pressure. Share the ratio so
        that the work is least. Then compare that work with a reversible isothermal compression's.
    """,
    givens={
        "beta": Given("Overall pressure ratio, β", 40, "", steps(20, 80, 2)),
        "stages": Given("Number of stages, n", 3, "", (2, 3)),
        "T1": Given("Inlet temperature, T₁", 20, "°C", steps(10, 35, 5)),
        "eta_p": Given("Polytropic efficiency, η_{p}", 0.82, "", steps(0.78, 0.86, 0.01)),
        **_air.AIR,
    },
    questions={
        "stage_ratio": Question("Pressure ratio of each stage"),
        "T2": Question("Temperature after each stage", "K", within=2),
        "work": Question("Work of all the stages", "kJ/kg"),
        "q": Question("Heat taken by all the intercoolers", "kJ/kg"),
        "eta_is": Question("Isothermal efficiency", within=0.007),
    },
    hint="The work is least when all the stages have the same ratio, the nth root of β. Each stage "
    "then starts at T₁ and does the same work. There is one cooler fewer than there are stages.",
    solve=solve,
    worked=worked,
)
