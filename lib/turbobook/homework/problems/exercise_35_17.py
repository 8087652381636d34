"""Exercise 35.17: eq. 35-9."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, steps


def solve(dh_rotor: float, w_i: float) -> dict[str, Answer]:
    R = turbine.degree_of_reaction(dh_rotor, w_i)
    stator, inverted = "the stator's share for the rotor's", "a ratio upside down"
    return {"R": Answer(R, {stator: 1 - R, inverted: 1 / R})}


def worked(work: Worked, dh_rotor: Term, w_i: Term) -> None:
    note = "The degree of reaction is the drop in the rotor over the work of the stage (eq. 35-9)."
    work.step("R", dh_rotor / w_i, "", 3, note=note, answer="R")


problem = Problem(
    id="35.17",
    title="Exercise 35.17: degree of reaction",
    statement="""
        In a stage that does the internal work $w_i$, the enthalpy of the steam falls by
        $h_1 - h_2$ across the rotor alone. What is the stage's degree of reaction?
    """,
    givens={
        "dh_rotor": Given("Drop in the rotor, h₁ − h₂", 63, "kJ/kg", steps(15, 95, 1)),
        "w_i": Given("Internal work, w_{i}", 112, "kJ/kg", steps(60, 150, 1)),
    },
    questions={"R": Question("Degree of reaction, R", within=0.005)},
    hint="The degree of reaction compares the drop of enthalpy in the rotor with the work of "
    "the whole stage.",
    solve=solve,
    worked=worked,
    # At one half, the stator's share would pass for the rotor's.
    sensible=lambda dh_rotor, w_i: 0.02 < abs(dh_rotor / w_i - 0.5) < 0.2,
)
