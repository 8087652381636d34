"""Exercise 35.16: eq. 35-14."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam


def solve(dh: float, u: float, coefficient: float) -> dict[str, Answer]:
    each, stages = turbine.stage_drop(u, coefficient), turbine.stage_count(dh, u, coefficient)
    wrong = {slips.HALF: turbine.stage_count(dh, u, 2 * coefficient)}
    if dh % each:
        wrong[slips.ROUNDED_DOWN] = stages - 1
    return {
        "dh_stage": Answer(each, {slips.HALF: 2 * each, slips.COEFFICIENT: each / coefficient}),
        "stages": Answer(stages, wrong),
    }


def worked(work: Worked, dh: Term, u: Term, coefficient: Term) -> None:
    _steam.stages(work, dh, u, coefficient, answer="dh_stage")


problem = Problem(
    id="35.16",
    title="Exercise 35.16: how many stages",
    statement=r"""
        A multistage impulse turbine shares its isentropic drop among equal stages, all with the
        mean blade speed $u$. No stage may take more than the pressure coefficient
        $\Delta h_s/(u^2/2)$ allows. Find the most that one stage can take, and the fewest stages
        that will do.
    """,
    givens={
        "dh": Given(
            "Whole isentropic drop", 1152, "kJ/kg", steps(800, 1400, 10), symbol="Δh_{tot}"
        ),
        "u": Given("Blade speed, u", 240, "m/s", steps(180, 280, 5)),
        "coefficient": Given("Pressure coefficient", 5, "", (4.5, 5, 5.5), symbol="Π_{2}"),
    },
    questions={
        "dh_stage": Question("Drop of one stage, Δh_{s}", "kJ/kg"),
        "stages": Question("Number of stages, i", within=0),
    },
    hint="One stage can take the pressure coefficient times u²/2. Divide the whole drop by "
    "this, and round up.",
    solve=solve,
    worked=worked,
    # Clear of a whole number, so that rounding on the way cannot change the count.
    sensible=lambda dh, u, coefficient: 0.15 < 2 * dh / (coefficient * u * u) % 1 < 0.9,
)
