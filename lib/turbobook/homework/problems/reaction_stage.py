"""The ideal stage from its five parameters (eq. 18, 19)."""

from turbobook import stage
from turbobook.display.worked import Term, Worked, arccos, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _stage


def solve(dh: float, reaction: float, u: float, alpha1_deg: float) -> dict[str, Answer]:
    s = stage.design(dh=dh, reaction=reaction, u=u, alpha1_deg=alpha1_deg)
    one_sided, work = float(u * s.rotors[0].inlet.c_u), float(s.work)
    no_exit_swirl = {slips.EXIT_SWIRL: one_sided} if abs(one_sided / work - 1) > 0.02 else {}
    no_expansion = "no expansion in the rotor"
    return {
        "c1": Answer(s.c1, {"the whole drop given to the stator": (2 * dh) ** 0.5}),
        "w1": Answer(s.w1, {slips.ABSOLUTE_FOR_RELATIVE: s.c1}),
        "w2": Answer(s.w2, {slips.INLET_KINETIC: (2 * reaction * dh) ** 0.5, no_expansion: s.w1}),
        "beta2_deg": Answer(s.beta2_deg),
        "work": Answer(s.work, {**no_exit_swirl, "the exit's kinetic energy left out": dh}),
    }


def worked(work: Worked, dh: Term, reaction: Term, u: Term, alpha1_deg: Term) -> None:
    work.part("Inlet triangle")
    note = "The stator takes the share 1 − R* of the drop. Use J/kg."
    c1 = work.step("c_{1}", sqrt(2 * (1 - reaction) * dh), "m/s", note=note, answer="c1")
    c1x, c1u, w1u = _stage.inlet(work, c1, alpha1_deg, u)
    w1 = work.step("w_{1}", sqrt(c1x**2 + w1u**2), "m/s", answer="w1")
    work.part("Exit triangle and work")
    note = "The rest of the drop speeds up the relative flow in the rotor."
    w2 = work.step("w_{2}", sqrt(w1**2 + 2 * reaction * dh), "m/s", note=note, answer="w2")
    note = "The axial part is still c_{1x}. The other part points against the motion of the blades."
    w2u = work.step("w_{2u}", -sqrt(w2**2 - c1x**2), "m/s", note=note)
    work.step("β_{2}", arccos(w2u / w2), "°", answer="beta2_deg")
    c2u = _stage.absolute(work, 2, w2u, u)
    _stage.euler(work, "L", u, c1u, c2u, answer="work")


problem = Problem(
    id="reaction-stage",
    title="An ideal reaction stage",
    statement="""
        An axial stage with no friction works on the drop $Δh^*$, from the total inlet state to the
        static outlet. Its rotor takes the share $R^*$ of that drop, and the axial velocity is the
        same before and after it. Build the two velocity triangles and find the work. Angles are
        taken from the direction in which the blades move, so $β_2$ is above 90°.
    """,
    givens={
        "dh": Given("Isentropic drop, Δh*", 100, "kJ/kg", steps(60, 140, 5)),
        "reaction": Given("Degree of reaction, R*", 0.4, "", steps(0.25, 0.5, 0.05)),
        "u": Given("Blade speed, u", 240, "m/s", steps(180, 300, 10)),
        "alpha1_deg": Given("Angle of the stator's jet, α₁", 20, "°", steps(17, 25, 1)),
    },
    questions={
        "c1": Question("Velocity from the stator, c₁", "m/s"),
        "w1": Question("Relative velocity at the rotor's inlet, w₁", "m/s"),
        "w2": Question("Relative velocity at its exit, w₂", "m/s"),
        "beta2_deg": Question("The angle of w₂, β₂", "°", within=0.5),
        "work": Question("Work, L", "kJ/kg"),
    },
    hint="The stator turns (1 − R*) Δh* into the velocity c₁. The rotor adds R* Δh* to the "
    "relative kinetic energy. At the exit, w₂ has the same axial part as c₁, and points "
    "against the motion of the blades.",
    solve=solve,
    worked=worked,
    sensible=lambda dh, u, **_: 0.22 < u * u / (2 * dh) < 0.4,  # speed ratios of 0.47 to 0.63
)
