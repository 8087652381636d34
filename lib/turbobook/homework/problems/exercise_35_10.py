"""Exercise 35.10: eq. 35-12."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(w_i: float, mass_flow: float, eta_o: float) -> dict[str, Answer]:
    P_i, P_u = turbine.power(mass_flow, w_i), turbine.power(mass_flow, w_i, eta_o)
    return {
        "P_i": Answer(P_i),
        "P_u": Answer(P_u, {slips.MECHANICAL: P_i, slips.INVERTED: P_i / eta_o}),
    }


def worked(work: Worked, w_i: Term, mass_flow: Term, eta_o: Term) -> None:
    note = "The power on the blades is the flow times the work of one kilogram."
    P_i = work.step("P_{i}", mass_flow * w_i, "MW", note=note, answer="P_i")
    note = "The coupling gets the share η_{o} of that power (eq. 35-12)."
    work.step("P_{u}", eta_o * P_i, "MW", note=note, answer="P_u")


problem = Problem(
    id="35.10",
    title="Exercise 35.10: internal and useful power",
    statement="""
        Each kilogram of steam that crosses a turbine does the internal work $w_i$ on its blades.
        The bearings and the auxiliaries take their share before the power reaches the coupling.
        Find the power on the blades and the power at the coupling.
    """,
    givens={
        "w_i": Given("Internal work, w_{i}", 100, "kJ/kg", steps(60, 220, 5)),
        "mass_flow": Given("Steam flow, ṁ", 200, "kg/s", steps(50, 300, 10)),
        "eta_o": Given("Mechanical efficiency, η_{o}", 0.97, "", steps(0.94, 0.98, 0.01)),
    },
    questions={
        "P_i": Question("Internal power, P_{i}", "MW"),
        "P_u": Question("Useful power, P_{u}", "MW"),
    },
    hint="A power is a mass flow times a work per kilogram. The coupling gets the share η_{o} "
    "of the power on the blades.",
    solve=solve,
    worked=worked,
)
