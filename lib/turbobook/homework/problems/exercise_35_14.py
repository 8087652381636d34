"""Exercise 35.14: eq. 35-11'."""

import math

from turbobook import turbine
from turbobook.display.worked import PI, Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(volume_flow: float, D: float, c_m: float) -> dict[str, Answer]:
    height = turbine.blade_height(volume_flow, D, c_m)
    wrong = {slips.RADIUS: height / 2, slips.PI: height * math.pi}
    return {
        "height": Answer(height, wrong),
        "height_ratio": Answer(height / D, {slip: h / D for slip, h in wrong.items()}),
    }


def worked(work: Worked, volume_flow: Term, D: Term, c_m: Term) -> None:
    note = "The steam crosses a ring of area π D h, so V̇ = π D h c_{m} (eq. 35-11′)."
    h = work.step("h", volume_flow / (PI * D * c_m), "mm", note=note, answer="height")
    work.step("h/D", h / D, note="Compare the height with the diameter.", answer="height_ratio")


problem = Problem(
    id="35.14",
    title="Exercise 35.14: blade height",
    statement="""
        Steam leaves a rotor through the whole annulus that its blades sweep, with the axial
        velocity $c_m$. How tall must the blades be, and what share of the mean diameter is that?
    """,
    givens={
        "volume_flow": Given("Volume flow, V̇", 64, "m³/s", steps(40, 120, 2)),
        "D": Given("Mean diameter, D", 1760, "mm", steps(1400, 1900, 20)),
        "c_m": Given("Through-flow velocity, c_{m}", 90, "m/s", steps(80, 130, 5)),
    },
    questions={
        "height": Question("Blade height, h", "mm"),
        "height_ratio": Question("Height over diameter, h/D", tolerance=0.02),
    },
    hint="The steam crosses a ring of area π D h, with the velocity c_{m}. Put the diameter in "
    "metres.",
    solve=solve,
    worked=worked,
)
