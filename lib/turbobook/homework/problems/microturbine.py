"""A real cycle with a regenerator."""

from functools import partial

from turbobook import brayton
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air


def solve(
    beta: float, T1: float, T3: float, eta_c: float, eta_t: float, R: float, cp: float, k: float
) -> dict[str, Answer]:
    ideal = partial(brayton.cycle, beta=beta, T1=T1, T3=T3, gas=Gas(cp=cp, k=k))
    cycle = partial(ideal, eta_c=eta_c, eta_t=eta_t)
    real, plain, perfect = cycle(regeneration=R), cycle(), cycle(regeneration=1)
    without, flawless = "the regenerator left out", "the regenerator taken as perfect"
    wrong, T4 = {without: plain, flawless: perfect}, real.T_exhaust
    return {
        "work": Answer(real.w_net, {slips.IDEAL: ideal().w_net}),
        "T_air": Answer(T3 - real.q_in / cp, {without: T3 - plain.q_in / cp, flawless: T4}),
        "T_stack": Answer(T1 + real.q_out / cp, {without: T4, flawless: T1 + perfect.q_out / cp}),
        "efficiency": Answer(real.efficiency, {slip: c.efficiency for slip, c in wrong.items()}),
        "eta_plain": Answer(plain.efficiency, {slips.IDEAL: ideal().efficiency}),
    }


def worked(
    work: Worked,
    beta: Term,
    T1: Term,
    T3: Term,
    eta_c: Term,
    eta_t: Term,
    R: Term,
    cp: Term,
    k: Term,
) -> None:
    T1 = _air.kelvin(work, "T_{1}", T1)
    T3 = _air.kelvin(work, "T_{3}", T3)
    lam = _air.exponent(work, k)

    work.part("Compressor and turbine")
    T2s = work.step("T_{2s}", T1 * beta**lam, "K", note="The end of an isentropic compression:")
    note = "The real compressor needs more work, so its rise of temperature is larger."
    T2 = work.step("T_{2}", T1 + (T2s - T1) / eta_c, "K", note=note)
    T4s = work.step("T_{4s}", T3 / beta**lam, "K", note="The end of an isentropic expansion:")
    note = "The real turbine gives less work, so its fall of temperature is smaller."
    T4 = work.step("T_{4}", T3 - eta_t * (T3 - T4s), "K", note=note)
    L_c = _air.compressor_work(work, cp, T1, T2)
    L = _air.net_work(work, cp, T3, T4, L_c)

    work.part("With the regenerator")
    note = "The air gains the share R of the difference T_{4} − T_{2}."
    T2r = work.step("T_{2r}", T2 + R * (T4 - T2), "K", note=note, answer="T_air")
    note = "The gas cools by the same amount."
    work.step("T_{4r}", T4 - (T2r - T2), "K", note=note, answer="T_stack")
    Q1 = work.step("Q_{1}", cp * (T3 - T2r), "kJ/kg", note="The combustor starts from T_{2r}.")
    work.step("η", L / Q1, "", 3, answer="efficiency")

    work.part("Without the regenerator")
    note = "The work is the same, but the combustor starts from T_{2}."
    Q1 = work.step("Q′_{1}", cp * (T3 - T2), "kJ/kg", note=note)
    work.step("η′", L / Q1, "", 3, answer="eta_plain")


problem = Problem(
    id="microturbine",
    title="A microturbine and its regenerator",
    statement="""
        In a small gas turbine, the exhaust warms the compressed air on its way to the combustor.
        The regenerator passes the share $R$ of the most heat that it could. The machines'
        efficiencies are adiabatic (isentropic) ones. Take the gas to be air throughout, with no
        pressure losses, and find what the regenerator is worth.
    """,
    givens={
        "beta": Given("Pressure ratio, β", 4, "", steps(3, 5, 0.5)),
        "T1": Given("Compressor inlet temperature, T₁", 15, "°C", steps(10, 30, 5)),
        "T3": Given("Turbine inlet temperature, T₃", 900, "°C", steps(850, 950, 25)),
        "eta_c": Given("Compressor's efficiency, η_{c}", 0.78, "", steps(0.76, 0.82, 0.02)),
        "eta_t": Given("Turbine's efficiency, η_{t}", 0.82, "", steps(0.8, 0.86, 0.02)),
        "R": Given("Regenerator's effectiveness, R", 0.85, "", steps(0.78, 0.9, 0.01)),
        **_air.AIR,
    },
    questions={
        "work": Question("Net work, L", "kJ/kg", tolerance=0.015),
        "T_air": Question("Temperature of the air that enters the combustor", "K", within=3),
        "T_stack": Question("Temperature of the gas that leaves the regenerator", "K", within=3),
        "efficiency": Question("Efficiency, η", within=0.005),
        "eta_plain": Question("Efficiency with the regenerator removed", within=0.005),
    },
    hint="Find the isentropic temperatures first, then the real T₂ and T₄. The regenerator "
    "warms the air by R (T₄ − T₂), and the gas cools by the same amount. It changes the "
    "heat, but not the work.",
    solve=solve,
    worked=worked,
)
