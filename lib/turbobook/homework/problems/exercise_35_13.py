"""Exercise 35.13: eq. 35-8, 35-10 and 35-10'."""

from turbobook import turbine
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(w_i: float, h0: float, c0: float, h2s: float, c2: float) -> dict[str, Answer]:
    dh = turbine.total_enthalpy(h0, c0) - h2s
    recovered, lost = turbine.efficiency(w_i, dh, c2), turbine.efficiency(w_i, dh)
    swapped = "the efficiencies with and without recovery swapped"
    from_rest = w_i / (h0 - h2s - c2**2 / 2)
    return {
        "eta_recovery": Answer(recovered, {slips.INLET_KINETIC: from_rest, swapped: lost}),
        "eta_t": Answer(lost, {slips.INLET_KINETIC: w_i / (h0 - h2s), swapped: recovered}),
    }


def sensible(w_i: float, h0: float, c0: float, h2s: float, c2: float) -> bool:
    spent = h0 - h2s + (c0 * c0 - c2 * c2) / 2
    return 0.76 * spent <= w_i <= 0.9 * spent


def worked(work: Worked, w_i: Term, h0: Term, c0: Term, h2s: Term, c2: Term) -> None:
    e0 = work.step("e_{k0}", c0**2 / 2, "kJ/kg", 2, note="The kinetic energy at the inlet:")
    e2 = work.step("e_{k2}", c2**2 / 2, "kJ/kg", 2, note="The kinetic energy at the exit:")
    note = "The energy that the stage can use (eq. 35-8):"
    dh = work.step("Δh_{s}", h0 + e0 - h2s, "kJ/kg", 2, note=note)
    note = "If the next stage uses e_{k2}, this stage does not spend it (eq. 35-10′)."
    work.step("η_{rec}", w_i / (dh - e2), "", 3, note=note, answer="eta_recovery")
    note = "If e_{k2} is lost, the stage spends the whole drop (eq. 35-10)."
    work.step("η_{t}", w_i / dh, "", 3, note=note, answer="eta_t")


problem = Problem(
    id="35.13",
    title="Exercise 35.13: efficiency with and without recovery",
    statement="""
        A stage takes in steam at $h_0$ and $c_0$, does the work $w_i$, and lets the steam go at
        the velocity $c_2$. An isentropic expansion to the same exit pressure would end at
        $h_{2s}$. Find its internal efficiency if the next stage uses the kinetic energy that
        leaves, and again if that energy is lost.
    """,
    givens={
        "w_i": Given("Internal work, w_{i}", 110, "kJ/kg", steps(80, 140, 2)),
        "h0": Given("Inlet enthalpy, h₀", 3260, "kJ/kg", steps(3200, 3320, 10)),
        "c0": Given("Inlet velocity, c₀", 118.32, "m/s", steps(100, 140, 5)),
        "h2s": Given("Isentropic exit enthalpy, h_{2s}", 3113, "kJ/kg", steps(3050, 3200, 5)),
        "c2": Given("Exit velocity, c₂", 190, "m/s", steps(150, 210, 10)),
    },
    questions={
        "eta_recovery": Question("Efficiency with recovery", within=0.005),
        "eta_t": Question("Efficiency without recovery, η_{t}", within=0.005),
    },
    hint="The stage can use the drop h₀ − h_{2s} and the kinetic energy of its inlet. If the "
    "next stage uses c₂²/2, subtract that from the energy that this stage spends.",
    solve=solve,
    worked=worked,
    sensible=sensible,
)
