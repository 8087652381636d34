"""What an intercooler does to the ideal cycle. The template is the worked one at β = 30."""

from functools import partial

from turbobook import brayton
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air


def solve(
    beta: float, beta1: float, T1: float, T3: float, cp: float, k: float
) -> dict[str, Answer]:
    cycle = partial(brayton.cycle, beta=beta, T1=T1, T3=T3, gas=Gas(cp=cp, k=k))
    cooled, simple = cycle(intercooling=(beta1,)), cycle()
    old_heat = "the heat of the simple cycle"
    works = {slips.WHOLE_RATIO: simple.w_net, slips.NO_COMPRESSOR: cooled.w_turbine}
    efficiencies = {old_heat: cooled.w_net / simple.q_in, slips.WHOLE_RATIO: simple.efficiency}
    return {
        "L_c": Answer(cooled.w_compressor, {slips.WHOLE_RATIO: simple.w_compressor}),
        "work": Answer(cooled.w_net, works),
        "Q1": Answer(cooled.q_in, {old_heat: simple.q_in}),
        "efficiency": Answer(cooled.efficiency, efficiencies),
        "eta_simple": Answer(simple.efficiency),
    }


def worked(work: Worked, beta: Term, beta1: Term, T1: Term, T3: Term, cp: Term, k: Term) -> None:
    lam = _air.exponent(work, k)
    beta2 = work.step("β_{2}", beta / beta1, note="The ratio of the second compressor:")
    note = "Both compressions are isentropic, and both start at T_{1}."
    first = work.step("T_{2,I}", T1 * beta1**lam, "K", note=note)
    second = work.step("T_{2,II}", T1 * beta2**lam, "K")
    note = "The work of the two compressors:"
    L_c = work.step("L_{c}", cp * (first + second - 2 * T1), "kJ/kg", note=note, answer="L_c")
    T4 = work.step("T_{4}", T3 / beta**lam, "K", note="The turbine takes the whole ratio.")
    L = _air.net_work(work, cp, T3, T4, L_c)
    note = "The combustor heats the air that leaves the second compressor."
    Q1 = work.step("Q_{1}", cp * (T3 - second), "kJ/kg", note=note, answer="Q1")
    work.step("η", L / Q1, "", 3, note="The efficiency:", answer="efficiency")
    note = "The simple cycle gives less work, but it has a higher efficiency."
    work.step("η_{id}", 1 - 1 / beta**lam, "", 3, note=note, answer="eta_simple")


problem = Problem(
    id="intercooled-cycle",
    title="An ideal gas cycle with an intercooler",
    statement="""
        An ideal cycle compresses air by the overall ratio $β$ in two machines. After the first,
        of ratio $β_1$, an intercooler brings the air back to $T_1$. One turbine takes the whole
        expansion. Solve the cycle, and compare its efficiency with the simple cycle's at the
        same $β$.
    """,
    givens={
        "beta": Given("Overall pressure ratio, β", 30, "", steps(20, 44, 2)),
        "beta1": Given("First compressor's ratio, β₁", 5, "", steps(3, 6, 0.5)),
        "T1": Given("Compressor inlet temperature, T₁", 288, "K", steps(278, 303, 5)),
        "T3": Given("Turbine inlet temperature, T₃", 1500, "K", steps(1300, 1700, 50)),
        **_air.AIR,
    },
    questions={
        "L_c": Question("Work of the two compressors, L_{c}", "kJ/kg"),
        "work": Question("Net work, L", "kJ/kg"),
        "Q1": Question("Heat supplied, Q₁", "kJ/kg"),
        "efficiency": Question("Efficiency, η", within=0.005),
        "eta_simple": Question("Efficiency of the simple cycle", within=0.005),
    },
    hint="The second compressor has the ratio β/β₁, and it also starts at T₁. The combustor "
    "receives the air from this second compressor, so it must give more heat than in the "
    "simple cycle.",
    solve=solve,
    worked=worked,
)
