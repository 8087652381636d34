"""The ideal cycle of greatest work. The template is the worked example at ϑ = 5."""

from turbobook import brayton
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air


def solve(T1: float, T3: float, power: float, cp: float, k: float) -> dict[str, Answer]:
    gas = Gas(cp=cp, k=k)
    beta = brayton.beta_max_work(T1=T1, T3=T3, gas=gas)
    cycle = brayton.cycle(beta=beta, T1=T1, T3=T3, gas=gas)
    return {
        "beta": Answer(beta, {"the ratio of zero work": beta**2}),
        "T4": Answer(cycle.T_exhaust),
        "work": Answer(cycle.w_net, {slips.NO_COMPRESSOR: cycle.w_turbine}),
        "efficiency": Answer(cycle.efficiency, {"Carnot's efficiency": 1 - T1 / T3}),
        "mass_flow": Answer(power / cycle.w_net, {slips.NO_COMPRESSOR: power / cycle.w_turbine}),
    }


def worked(work: Worked, T1: Term, T3: Term, power: Term, cp: Term, k: Term) -> None:
    lam = _air.exponent(work, k)
    theta = work.step("ϑ", T3 / T1, note="The ratio of the two temperatures:")
    note = "The pressure ratio of greatest work:"
    beta = work.step("β", theta ** (1 / (2 * lam)), note=note, answer="beta")
    T2 = work.step("T_{2}", T1 * beta**lam, "K", note="The compression is isentropic.")
    note = "The expansion is isentropic too. As a check, T_{4} must come out close to T_{2}."
    T4 = work.step("T_{4}", T3 / beta**lam, "K", note=note, answer="T4")
    L_c = _air.compressor_work(work, cp, T1, T2)
    L = _air.net_work(work, cp, T3, T4, L_c)
    note = "The efficiency of an ideal cycle depends only on its pressure ratio."
    work.step("η", 1 - 1 / beta**lam, "", 3, note=note, answer="efficiency")
    work.step("ṁ", power / L, "kg/s", note="The flow of air:", answer="mass_flow")


problem = Problem(
    id="ideal-gas-cycle",
    title="The ideal gas cycle of greatest work",
    statement="""
        An ideal simple gas-turbine cycle runs on air between the temperatures $T_1$ and $T_3$.
        Choose the pressure ratio that gives the most net work from each kilogram, solve that
        cycle, and find the flow that gives the power $P$.
    """,
    givens={
        "T1": Given("Compressor inlet temperature, T₁", 300, "K", steps(275, 310, 5)),
        "T3": Given("Turbine inlet temperature, T₃", 1500, "K", steps(1100, 1700, 25)),
        "power": Given("Net power, P", 100, "MW", steps(20, 250, 10)),
        **_air.AIR,
    },
    questions={
        "beta": Question("Pressure ratio, β"),
        "T4": Question("Exhaust temperature, T₄", "K", within=3),
        "work": Question("Net work, L", "kJ/kg"),
        "efficiency": Question("Efficiency, η", within=0.005),
        "mass_flow": Question("Flow of air, ṁ", "kg/s"),
    },
    hint="The net work is greatest when T₂ = T₄. Then β is T₃/T₁ to the power 1/(2λ), where λ "
    "= (k − 1)/k.",
    solve=solve,
    worked=worked,
)
