"""Exercise 35.11: the total enthalpy."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(h0: float, c0: float) -> dict[str, Answer]:
    added = {slips.INLET_KINETIC: 0.0, slips.HALF: c0**2, slips.MIXED_UNITS: 1000 * c0**2 / 2}
    wrong = {slip: h0 + kinetic for slip, kinetic in added.items()}
    return {"h_total": Answer(turbine.total_enthalpy(h0, c0), wrong)}


def worked(work: Worked, h0: Term, c0: Term) -> None:
    note = "The kinetic energy of one kilogram. Note that 1 m²/s² is 1 J/kg."
    kinetic = work.step("e_{k}", c0**2 / 2, "kJ/kg", note=note)
    note = "When the steam stops, all this energy becomes enthalpy."
    work.step("h_{tot}", h0 + kinetic, "kJ/kg", note=note, answer="h_total")


problem = Problem(
    id="35.11",
    title="Exercise 35.11: total enthalpy",
    statement="""
        Steam reaches a stator with the enthalpy $h_0$ and the velocity $c_0$.
        What enthalpy would it have if it were brought to rest with no heat and no work?
    """,
    givens={
        "h0": Given("Enthalpy, h₀", 3260, "kJ/kg", steps(2800, 3500, 10)),
        "c0": Given("Velocity, c₀", 120, "m/s", steps(80, 200, 5)),
    },
    questions={"h_total": Question("Total enthalpy", "kJ/kg", within=0.6)},
    hint="Add the kinetic energy c₀²/2 to the enthalpy. With c₀ in m/s, that energy is in "
    "J/kg, not in kJ/kg.",
    solve=solve,
    worked=worked,
)
