"""An adiabatic compressor with a polytropic efficiency."""

from turbobook import polytropic
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air
from turbobook.units import celsius


def solve(
    beta: float, T1: float, eta_p: float, mass_flow: float, cp: float, k: float
) -> dict[str, Answer]:
    real = polytropic.compression(beta, T1, eta_p=eta_p, gas=Gas(cp=cp, k=k))
    works = {
        slips.ISENTROPIC: real.w_isentropic / eta_p,
        slips.IDEAL: real.w_isentropic,
        slips.INVERTED: cp * T1 * (beta ** (eta_p * (k - 1) / k) - 1),
    }
    in_celsius = 1 - celsius(0) / T1
    temperatures = {slip: T1 + work / cp for slip, work in works.items()}
    works[slips.CELSIUS] = real.work * in_celsius
    return {
        "T2": Answer(real.T_out, {**temperatures, slips.CELSIUS: celsius(real.T_out * in_celsius)}),
        "work": Answer(real.work, works),
        "eta_ad": Answer(real.eta_s, {slips.ISENTROPIC: eta_p}),
        "power": Answer(mass_flow * real.work, {s: mass_flow * w for s, w in works.items()}),
    }


def worked(
    work: Worked, beta: Term, T1: Term, eta_p: Term, mass_flow: Term, cp: Term, k: Term
) -> None:
    T1 = _air.kelvin(work, "T_{1}", T1)
    lam = _air.exponent(work, k)
    T2 = _air.compression(work, T1, beta, lam, eta_p, answer="T2")
    note = "No heat leaves, so the work is the rise of the enthalpy."
    real = work.step("l_{r}", cp * (T2 - T1), "kJ/kg", note=note, answer="work")
    note = "The work of an isentropic compression, by the same ratio:"
    ideal = work.step("l_{id}", cp * T1 * (beta**lam - 1), "kJ/kg", note=note)
    work.step("η_{ad}", ideal / real, "", 3, note="The adiabatic efficiency:", answer="eta_ad")
    work.step("P", mass_flow * real, "MW", note="The power:", answer="power")


problem = Problem(
    id="compressor",
    title="Polytropic and adiabatic efficiency of a compressor",
    statement="""
        An uncooled compressor raises the pressure of air by the ratio $β$. Every small step of the
        compression has the same efficiency, the polytropic $η_p$. Find the delivery temperature,
        the work, the adiabatic (isentropic) efficiency of the whole machine, and its power.
    """,
    givens={
        "beta": Given("Pressure ratio, β", 12, "", steps(8, 24, 1)),
        "T1": Given("Inlet temperature, T₁", 15, "°C", steps(5, 35, 5)),
        "eta_p": Given("Polytropic efficiency, η_{p}", 0.88, "", steps(0.84, 0.91, 0.01)),
        "mass_flow": Given("Flow of air, ṁ", 50, "kg/s", steps(20, 120, 5)),
        **_air.AIR,
    },
    questions={
        "T2": Question("Delivery temperature, T₂", "K", within=3),
        "work": Question("Work, l_{r}", "kJ/kg"),
        "eta_ad": Question("Adiabatic efficiency, η_{ad}", within=0.005),
        "power": Question("Power", "MW"),
    },
    hint="Use kelvin. The real compression has T₂/T₁ equal to β to the power λ/η_{p}, where λ "
    "= (k − 1)/k. The adiabatic efficiency is the isentropic work over the real work.",
    solve=solve,
    worked=worked,
)
