"""Exercise 35.18: eq. 35-13."""

import math

from turbobook import turbine
from turbobook.display.worked import PI, Term, Worked, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(D1: float, n: float, dh: float, eta_t: float) -> dict[str, Answer]:
    u = turbine.blade_speed(n, D1)
    ratio = turbine.isentropic_speed_ratio(u, dh)
    factors = {slips.RPM: 1 / 60, slips.RADIUS: 2, slips.PI: 1 / math.pi}
    wrong = {slip: ratio * factor for slip, factor in factors.items()}
    return {
        "u": Answer(u, {slip: u * factor for slip, factor in factors.items()}),
        "speed_ratio": Answer(ratio, {**wrong, slips.HALF: ratio * 2**0.5}),
        "w_i": Answer(eta_t * dh, {slips.IDEAL: dh, slips.INVERTED: dh / eta_t}),
    }


def sensible(D1: float, n: float, dh: float, **_: float) -> bool:
    """Near the best speed ratio, where the estimate holds."""
    u = math.pi * n * D1
    return 0.45 < u * u / (2 * dh) < 0.54


def worked(work: Worked, D1: Term, n: Term, dh: Term, eta_t: Term) -> None:
    note = "The rim travels π D_{1} in each revolution."
    u = work.step("u_{1}", PI * D1 * n, "m/s", note=note, answer="u")
    note = "The velocity that the whole drop would give to a jet. Use J/kg."
    jet = work.step("c*", sqrt(2 * dh), "m/s", note=note)
    work.step("Π_{4}", u / jet, "", 3, note="The speed ratio (eq. 35-13):", answer="speed_ratio")
    note = "The work is the share η_{t} of the isentropic drop (eq. 35-10)."
    work.step("w_{i}", eta_t * dh, "kJ/kg", note=note, answer="w_i")


problem = Problem(
    id="35.18",
    title="Exercise 35.18: a radial turbine",
    statement="""
        A single-stage centripetal turbine works on the isentropic drop $Δh_s$. Find the speed of
        its rotor's rim and its speed ratio. The ratio is near the best for such a turbine, for
        which the textbook estimates the efficiency $η_t$; no formula gives it. What work does
        that estimate promise?
    """,
    givens={
        "D1": Given("Outer diameter of the rotor, D₁", 288, "mm", steps(200, 360, 4)),
        "n": Given("Shaft speed, n", 430, "rev/s", steps(300, 600, 10)),
        "dh": Given("Isentropic drop, Δh_{s}", 150, "kJ/kg", steps(100, 200, 5)),
        "eta_t": Given("Estimated efficiency, η_{t}", 0.8),
    },
    questions={
        "u": Question("Speed of the rim, u₁", "m/s"),
        "speed_ratio": Question("Speed ratio, Π₄", within=0.006),
        "w_i": Question("Internal work, w_{i}", "kJ/kg"),
    },
    hint="The rim travels π D₁ in each revolution. The speed ratio compares its speed with the "
    "velocity that the whole isentropic drop would give to a jet.",
    solve=solve,
    worked=worked,
    sensible=sensible,
)
