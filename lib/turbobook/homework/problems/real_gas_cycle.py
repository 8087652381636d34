"""A simple cycle with real machines and a pressure loss in the combustor."""

from functools import partial

from turbobook import brayton
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air


def solve(
    beta: float, T1: float, T3: float, eta_p: float, loss: float, cp: float, k: float
) -> dict[str, Answer]:
    cycle = partial(brayton.cycle, beta=beta, T1=T1, T3=T3, gas=Gas(cp=cp, k=k))
    real = cycle(eta_pc=eta_p, eta_pt=eta_p, loss_combustor=loss)
    ideal, lossless = cycle(loss_combustor=loss), cycle(eta_pc=eta_p, eta_pt=eta_p)
    isentropic = cycle(eta_c=eta_p, eta_t=eta_p, loss_combustor=loss)
    wrong = {slips.ISENTROPIC: isentropic, slips.IDEAL: ideal}
    no_loss = "the combustor's pressure loss left out"
    exhausts = {slip: c.T_exhaust for slip, c in {no_loss: lossless, **wrong}.items()}
    works = {slips.IDEAL: ideal.w_net, slips.NO_COMPRESSOR: real.w_turbine, no_loss: lossless.w_net}
    return {
        "L_c": Answer(real.w_compressor, {slip: c.w_compressor for slip, c in wrong.items()}),
        "T4": Answer(real.T_exhaust, exhausts),
        "work": Answer(real.w_net, works),
        "efficiency": Answer(real.efficiency, {slips.IDEAL: ideal.efficiency}),
    }


def worked(
    work: Worked, beta: Term, T1: Term, T3: Term, eta_p: Term, loss: Term, cp: Term, k: Term
) -> None:
    T1 = _air.kelvin(work, "T_{1}", T1)
    T3 = _air.kelvin(work, "T_{3}", T3)
    lam = _air.exponent(work, k)
    T2 = _air.compression(work, T1, beta, lam, eta_p)
    L_c = _air.compressor_work(work, cp, T1, T2, answer="L_c")
    note = "The combustor loses pressure, so the turbine has a smaller ratio."
    beta_t = work.step("β_{t}", beta * (1 - loss), note=note)
    T4 = _air.expansion(work, T3, beta_t, lam, eta_p, answer="T4")
    L = _air.net_work(work, cp, T3, T4, L_c)
    Q1 = work.step("Q_{1}", cp * (T3 - T2), "kJ/kg", note="The heat of the combustor:")
    work.step("η", L / Q1, "", 3, note="The efficiency:", answer="efficiency")


problem = Problem(
    id="real-gas-cycle",
    title="A real gas turbine",
    statement="""
        The compressor and the turbine of a simple cycle have the same polytropic efficiency. The
        combustor loses a share of the pressure that reaches it, so the turbine's ratio is less
        than the compressor's. Take the gas to be air throughout, and neglect the fuel's mass.
    """,
    givens={
        "beta": Given("Compressor's pressure ratio, β", 16, "", steps(10, 24, 1)),
        "T1": Given("Compressor inlet temperature, T₁", 15, "°C", steps(5, 30, 5)),
        "T3": Given("Turbine inlet temperature, T₃", 1200, "°C", steps(1050, 1400, 50)),
        "eta_p": Given("Polytropic efficiency, η_{p}", 0.88, "", steps(0.86, 0.91, 0.01)),
        "loss": Given("Pressure lost in the combustor", 4, "%", (3, 4, 5), symbol="ε_{CC}"),
        **_air.AIR,
    },
    questions={
        "L_c": Question("Work of the compressor, L_{c}", "kJ/kg"),
        "T4": Question("Exhaust temperature, T₄", "K", within=3),
        "work": Question("Net work, L", "kJ/kg"),
        "efficiency": Question("Efficiency, η", within=0.005),
    },
    hint="Use kelvin, and λ = (k − 1)/k. The exponent is λ/η_{p} in the compressor, and λ η_{p} in "
    "the turbine. The turbine's pressure ratio is β, less the share that the combustor loses.",
    solve=solve,
    worked=worked,
)
