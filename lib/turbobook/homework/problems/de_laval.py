"""The triangles of a single impulse stage with friction."""

import math
from functools import partial

from turbobook import stage, turbine
from turbobook.display.worked import PI, Term, Worked, arccos, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _stage


def solve(
    dh: float, n: float, D: float, alpha1_deg: float, phi: float, psi: float
) -> dict[str, Answer]:
    u = turbine.blade_speed(n, D)
    wheel = partial(stage.impulse, dh=dh, u=u, alpha1_deg=alpha1_deg)
    real, smooth, ideal = wheel(phi=phi, psi=psi), wheel(phi=phi), wheel()
    in_radians = math.sqrt(real.c1**2 + u**2 - 2 * u * real.c1 * math.cos(alpha1_deg))
    wrong_w1 = {slips.ABSOLUTE_FOR_RELATIVE: real.c1}
    if not math.isclose(in_radians, real.w1, rel_tol=0.02):  # the cosine of 19 rad is nearly right
        wrong_w1[slips.RADIANS] = in_radians
    no_psi = "the rotor's friction left out"
    jet, eta = "the jet's energy for the isentropic drop", real.efficiency
    return {
        "c1": Answer(real.c1, {slips.IDEAL: ideal.c1}),
        "w1": Answer(real.w1, wrong_w1),
        "beta1_deg": Answer(real.beta1_deg, {slips.ABSOLUTE_FOR_RELATIVE: alpha1_deg}),
        "work": Answer(real.work, {no_psi: smooth.work, slips.IDEAL: ideal.work}),
        "efficiency": Answer(eta, {no_psi: smooth.efficiency, jet: eta / phi**2}),
    }


def sensible(dh: float, n: float, D: float, **_: float) -> bool:
    """A blade speed that the wheel can bear, and a speed ratio from 0.35 to 0.5."""
    u = math.pi * n * D
    return u <= 300 and 0.1225 < u * u / (2 * dh) < 0.25


def worked(
    work: Worked, dh: Term, n: Term, D: Term, alpha1_deg: Term, phi: Term, psi: Term
) -> None:
    n = _stage.rev_per_second(work, n)
    u = work.step("u", PI * D * n, "m/s", note="The blade speed:")
    work.part("Inlet triangle")
    note = "The nozzles turn the whole drop into velocity. Use J/kg."
    c1 = work.step("c_{1}", phi * sqrt(2 * dh), "m/s", note=note, answer="c1")
    c1x, c1u, w1u = _stage.inlet(work, c1, alpha1_deg, u)
    w1 = work.step("w_{1}", sqrt(c1x**2 + w1u**2), "m/s", answer="w1")
    work.step("β_{1}", arccos(w1u / w1), "°", answer="beta1_deg")
    work.part("Exit triangle and work")
    c2u = _stage.impulse_exit(work, 2, w1u, u, psi)
    L = _stage.euler(work, "L", u, c1u, c2u, answer="work")
    work.step("η_{p}", L / dh, "", 3, note="The blade efficiency:", answer="efficiency")


problem = Problem(
    id="de-laval",
    title="The triangles of an impulse stage",
    statement="""
        The nozzles of an impulse stage take its whole isentropic drop, from rest. The jet meets
        symmetric blades, which turn it and leave it the share $ψ$ of its relative speed. Draw both
        velocity triangles, and find the work and the blade efficiency $L/Δh_s$. Angles are taken
        from the direction in which the blades move.
    """,
    givens={
        "dh": Given("Isentropic drop, Δh_{s}", 180, "kJ/kg", steps(100, 220, 10)),
        "n": Given("Shaft speed, n", 6000, "rpm", (3000, 4500, 6000, 7500)),
        "D": Given("Mean diameter, D", 0.85, "m", steps(0.5, 1.2, 0.05)),
        "alpha1_deg": Given("Angle of the jet, α₁", 18, "°", steps(14, 22, 1)),
        "phi": Given("Nozzle's velocity coefficient, φ", 0.95, "", steps(0.94, 0.97, 0.01)),
        "psi": Given("Rotor's velocity coefficient, ψ", 0.88, "", steps(0.84, 0.92, 0.02)),
    },
    questions={
        "c1": Question("Velocity of the jet, c₁", "m/s"),
        "w1": Question("Relative velocity at the rotor's inlet, w₁", "m/s"),
        "beta1_deg": Question("Its angle, β₁", "°", within=0.5),
        "work": Question("Work, L", "kJ/kg"),
        "efficiency": Question("Blade efficiency", within=0.008),
    },
    hint="Split the jet into an axial part and a tangential part, and subtract u from the "
    "tangential part. Symmetric blades reverse w_{1u}, and friction multiplies it by ψ. "
    "Euler's equation then gives the work.",
    solve=solve,
    worked=worked,
    sensible=sensible,
)
