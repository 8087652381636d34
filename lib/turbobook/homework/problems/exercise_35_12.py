"""Exercise 35.12: eq. 35-7'."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.units import kJ


def solve(h0: float, c0: float, h1s: float, phi: float) -> dict[str, Answer]:
    dh = h0 - h1s
    wrong = {
        slips.INLET_KINETIC: turbine.nozzle_velocity(dh, phi=phi),
        slips.IDEAL: turbine.nozzle_velocity(dh, c0),
        slips.MIXED_UNITS: phi * (2 * dh / kJ + c0**2) ** 0.5,
        "φ put under the square root": turbine.nozzle_velocity(dh, c0, phi**0.5),
    }
    return {"c1": Answer(turbine.nozzle_velocity(dh, c0, phi), wrong)}


def worked(work: Worked, h0: Term, c0: Term, h1s: Term, phi: Term) -> None:
    dh = work.step("Δh_{s}", h0 - h1s, "kJ/kg", note="The isentropic drop in the stator:")
    note = "With no friction, this drop adds to the kinetic energy of the inlet. Use J/kg."
    c1s = work.step("c_{1s}", sqrt(2 * dh + c0**2), "m/s", note=note)
    note = "Friction leaves the share φ of this velocity (eq. 35-7′)."
    work.step("c_{1}", phi * c1s, "m/s", note=note, answer="c1")


problem = Problem(
    id="35.12",
    title="Exercise 35.12: the velocity that leaves a stator",
    statement="""
        Steam enters a stator with the enthalpy $h_0$ and the velocity $c_0$. An isentropic
        expansion to the stator's exit pressure would end at $h_{1s}$; friction leaves the jet the
        share $φ$ of that ideal velocity. How fast does the steam reach the rotor?
    """,
    givens={
        "h0": Given("Inlet enthalpy, h₀", 3260, "kJ/kg", steps(3100, 3400, 10)),
        "c0": Given("Inlet velocity, c₀", 118, "m/s", steps(100, 150, 2)),
        "h1s": Given("Isentropic exit enthalpy, h_{1s}", 3193, "kJ/kg", steps(3000, 3350, 5)),
        "phi": Given("Velocity coefficient, φ", 0.94, "", steps(0.92, 0.97, 0.01)),
    },
    questions={"c1": Question("Exit velocity, c₁", "m/s", tolerance=0.005)},
    hint="A stator does no work, so h + c²/2 is the same at its inlet and its exit. Find the "
    "ideal velocity first, with the drop in J/kg. Then multiply it by φ.",
    solve=solve,
    worked=worked,
    sensible=lambda h0, h1s, **_: 45 * kJ <= h0 - h1s <= 120 * kJ,
)
