"""A two-row Curtis wheel, row by row."""

from functools import partial

from turbobook import stage
from turbobook.display.worked import Term, Worked, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _stage


def solve(
    dh: float, u: float, alpha1_deg: float, phi: float, psi: float, mass_flow: float
) -> dict[str, Answer]:
    wheel = partial(stage.impulse, dh=dh, u=u, alpha1_deg=alpha1_deg, phi=phi, rows=2)
    real, smooth = wheel(psi=psi), wheel()
    first, second = real.rotors
    no_psi, one_row = "the blades' friction left out", "the second row left out"
    relative, L1 = "the relative velocity for the absolute", first.work
    return {
        "L1": Answer(L1, {no_psi: smooth.rotors[0].work, slips.EXIT_SWIRL: u * first.inlet.c_u}),
        "c2": Answer(first.outlet.c, {relative: first.outlet.w}),
        "L2": Answer(second.work, {no_psi: smooth.rotors[1].work}),
        "efficiency": Answer(real.efficiency, {one_row: L1 / dh, no_psi: smooth.efficiency}),
        "power": Answer(mass_flow * real.work, {one_row: mass_flow * L1}),
    }


def worked(
    work: Worked, dh: Term, u: Term, alpha1_deg: Term, phi: Term, psi: Term, mass_flow: Term
) -> None:
    work.part("First moving row, from 1 to 2")
    note = "The nozzles turn the whole drop into velocity. Use J/kg."
    c1 = work.step("c_{1}", phi * sqrt(2 * dh), "m/s", note=note)
    c1x, c1u, w1u = _stage.inlet(work, c1, alpha1_deg, u)
    c2u = _stage.impulse_exit(work, 2, w1u, u, psi)
    L1 = _stage.euler(work, "L_{1}", u, c1u, c2u, answer="L1")
    c2x = work.step("c_{2x}", psi * c1x, "m/s", note="Friction multiplies the axial part by ψ too.")
    work.step("c_{2}", sqrt(c2x**2 + c2u**2), "m/s", answer="c2")

    work.part("Guide row, from 2 to 3")
    note = "This row is fixed, so it reverses the tangential part of the absolute velocity."
    c3u = work.step("c_{3u}", -(psi * c2u), "m/s", note=note)

    work.part("Second moving row, from 3 to 4")
    w3u = work.step("w_{3u}", c3u - u, "m/s", note="Seen from the blades:")
    c4u = _stage.impulse_exit(work, 4, w3u, u, psi)
    L2 = _stage.euler(work, "L_{2}", u, c3u, c4u, answer="L2")

    work.part("The whole wheel")
    L = work.step("L", L1 + L2, "kJ/kg", note="The work of the two moving rows:")
    work.step("η_{p}", L / dh, "", 3, note="The blade efficiency:", answer="efficiency")
    work.step("P", mass_flow * L, "kW", note="The power on the blades:", answer="power")


problem = Problem(
    id="curtis",
    title="A Curtis wheel with two rows",
    statement="""
        Nozzles turn the whole isentropic drop into one fast jet. It crosses a moving row, a fixed
        guide row and a second moving row on the same wheel. All the blades are symmetric, and each
        of the three rows leaves the steam the share $ψ$ of the speed that it has relative to that
        row. The jet's angle is taken from the direction in which the blades move.
    """,
    givens={
        "dh": Given("Isentropic drop, Δh_{s}", 400, "kJ/kg", steps(250, 500, 10)),
        "u": Given("Blade speed, u", 180, "m/s", steps(130, 210, 10)),
        "alpha1_deg": Given("Angle of the jet, α₁", 16, "°", steps(14, 20, 1)),
        "phi": Given("Nozzle's velocity coefficient, φ", 0.95, "", steps(0.94, 0.96, 0.01)),
        "psi": Given("Each row's velocity coefficient, ψ", 0.9, "", steps(0.86, 0.92, 0.02)),
        "mass_flow": Given("Steam flow, ṁ", 8, "kg/s", steps(4, 20, 1)),
    },
    questions={
        "L1": Question("Work of the first moving row", "kJ/kg"),
        "c2": Question("Absolute velocity that leaves it", "m/s"),
        "L2": Question("Work of the second moving row", "kJ/kg", tolerance=0.025),
        "efficiency": Question("Blade efficiency, L/Δh_{s}", within=0.008),
        "power": Question("Power on the blades", "kW", tolerance=0.015),
    },
    hint="Follow the tangential part of the velocity from row to row. Each row reverses it and "
    "multiplies it by ψ: the relative one in a moving row, and the absolute one in the "
    "guide row. Apply Euler's equation to each moving row.",
    solve=solve,
    worked=worked,
    sensible=lambda dh, u, **_: 0.029 < u * u / (2 * dh) < 0.045,  # speed ratios of 0.17 to 0.21
)
