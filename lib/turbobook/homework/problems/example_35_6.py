"""Example 35.6. The tolerances allow for a reading of the Mollier chart."""

from turbobook import steam, turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam

_READING = 0.015  # the relative error of a drop read from the chart


def solve(p0: float, T0: float, p1: float, u: float, coefficient: float) -> dict[str, Answer]:
    inlet = steam.state(p=p0, T=T0)
    dh, each = inlet.h - steam.expand(inlet, p1).h, turbine.stage_drop(u, coefficient)
    fewest, stages, most = (
        turbine.stage_count(dh * (1 + error), u, coefficient) for error in (-_READING, 0, _READING)
    )
    wrong = {slips.HALF: turbine.stage_count(dh, u, 2 * coefficient)}
    if fewest == stages:
        wrong[slips.ROUNDED_DOWN] = stages - 1
    return {
        "dh": Answer(dh, {slips.DRY_EXHAUST: inlet.h - steam.state(p=p1, x=1).h}),
        "dh_stage": Answer(each, {slips.HALF: 2 * each, slips.COEFFICIENT: each / coefficient}),
        "stages": Answer(stages, wrong, also=(fewest, most)),
    }


def worked(work: Worked, p0: Term, T0: Term, p1: Term, u: Term, coefficient: Term) -> None:
    h0, s0 = _steam.superheated(work, 0, p0, T0)
    h1s = _steam.isentropic_end(work, 1, p1, s0)
    dh = work.step("Δh_{tot}", h0 - h1s, "kJ/kg", note="The whole isentropic drop:", answer="dh")
    _steam.stages(work, dh, u, coefficient, answer="dh_stage")


problem = Problem(
    id="example-35.6",
    title="Example 35.6: the stages for a given drop",
    statement=r"""
        Steam at $p_0$ and $T_0$ enters a multistage impulse turbine with a negligible velocity,
        and leaves it at the condenser's pressure $p_1$. All the stages have the mean blade speed
        $u$, and none may take more than the pressure coefficient $\Delta h_s/(u^2/2)$ allows.
        How many stages does the turbine need?
    """,
    givens={
        "p0": Given("Inlet pressure, p₀", 2, "MPa", (1.6, 1.8, 2, 2.5, 3, 3.5, 4)),
        "T0": Given("Inlet temperature, T₀", 400, "°C", steps(400, 520, 20)),
        "p1": Given("Condenser pressure, p₁", 5, "kPa", (4, 5, 7.5, 10, 15)),
        "u": Given("Blade speed, u", 220, "m/s", steps(180, 260, 5)),
        "coefficient": Given("Pressure coefficient", 5, "", (4.5, 5, 5.5), symbol="Π_{2}"),
    },
    questions={
        "dh": Question("Whole isentropic drop", "kJ/kg", tolerance=_READING),
        "dh_stage": Question("Drop of one stage, Δh_{s}", "kJ/kg"),
        "stages": Question("Number of stages, i", within=0),
    },
    hint="Find the whole isentropic drop from the tables or the Mollier chart. One stage can "
    "take the pressure coefficient times u²/2. Divide, and round up.",
    solve=solve,
    worked=worked,
)
