"""Exercise 35.15. The tolerances allow for a reading of the Mollier chart."""

from turbobook import steam, turbine
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(
    p0: float, T0: float, p1: float, mass_flow: float, eta_t: float, eta_o: float
) -> dict[str, Answer]:
    inlet = steam.state(p=p0, T=T0)
    ideal = steam.expand(inlet, p1)
    dh = inlet.h - ideal.h
    P_u = turbine.power(mass_flow, eta_t * dh, eta_o)
    at_inlet = "the specific volume taken at the inlet"
    return {
        "h0": Answer(inlet.h, {"saturated steam for superheated": steam.state(p=p0, x=1).h}),
        "h1s": Answer(ideal.h, {slips.REAL: inlet.h - eta_t * dh}),
        "v1s": Answer(ideal.v, {at_inlet: inlet.v}),
        "dh": Answer(dh, {slips.REAL: eta_t * dh}),
        "volume_flow": Answer(mass_flow * ideal.v, {at_inlet: mass_flow * inlet.v}),
        "P_u": Answer(P_u, {slips.MECHANICAL: P_u / eta_o, slips.IDEAL: P_u / eta_t}),
    }


def worked(
    work: Worked, p0: Term, T0: Term, p1: Term, mass_flow: Term, eta_t: Term, eta_o: Term
) -> None:
    h0 = steam_tables.read(work, "h_{0}", "h", p=p0, T=T0, answer="h0")
    s0 = steam_tables.read(work, "s_{0}", "s", p=p0, T=T0)
    work.say("The isentropic expansion ends at the exit pressure, with the entropy of the inlet.")
    h1s = steam_tables.read(work, "h_{1s}", "h", p=p1, s=s0, answer="h1s")
    v1s = steam_tables.read(work, "v_{1s}", "v", p=p1, s=s0, answer="v1s")
    dh = work.step("Δh_{s}", h0 - h1s, "kJ/kg", note="The isentropic drop:", answer="dh")
    work.step("V̇_{1s}", mass_flow * v1s, "m³/s", note="The volume flow:", answer="volume_flow")
    note = "The blades get the share η_{t} of the drop, and the coupling the share η_{o} of that."
    work.step("P_{u}", eta_o * eta_t * mass_flow * dh, "kW", note=note, answer="P_u")


problem = Problem(
    id="35.15",
    title="Exercise 35.15: a small impulse turbine",
    statement="""
        A single impulse stage expands superheated steam from $p_0$ and $T_0$ to $p_1$. The steam
        enters with a negligible velocity. From the steam tables or the Mollier chart, find the
        ends of the isentropic expansion; then the volume flow at its end, and the power at the
        coupling.
    """,
    givens={
        "p0": Given("Inlet pressure, p₀", 0.6, "MPa", (0.5, 0.6, 0.8, 1.0, 1.2, 1.4)),
        "T0": Given("Inlet temperature, T₀", 300, "°C", steps(260, 400, 20)),
        "p1": Given("Exit pressure, p₁", 0.1, "MPa", (0.05, 0.075, 0.1, 0.125)),
        "mass_flow": Given("Steam flow, ṁ", 0.4, "kg/s", steps(0.3, 1.2, 0.1)),
        "eta_t": Given("Internal efficiency, η_{t}", 0.57, "", steps(0.52, 0.66, 0.01)),
        "eta_o": Given("Mechanical efficiency, η_{o}", 0.96, "", steps(0.93, 0.96, 0.01)),
    },
    questions={
        "h0": Question("Inlet enthalpy, h₀", "kJ/kg", within=8),
        "h1s": Question("Enthalpy after the isentropic expansion, h_{1s}", "kJ/kg", within=10),
        "v1s": Question("Specific volume at its end, v_{1s}", "m³/kg", tolerance=0.04),
        "dh": Question("Isentropic drop, Δh_{s}", "kJ/kg", tolerance=0.03),
        "volume_flow": Question("Volume flow at the exit, V̇_{1s}", "m³/s", tolerance=0.04),
        "P_u": Question("Useful power, P_{u}", "kW", tolerance=0.03),
    },
    hint="Read h₀ and s₀ at the inlet. The isentropic expansion ends at p₁ with the same entropy. "
    "Compare that entropy with s_{g} at p₁, to see whether the steam is wet there.",
    solve=solve,
    worked=worked,
    sensible=lambda p0, p1, **_: 6 * p1 <= p0 <= 12 * p1,
)
