"""Throttle governing. The tolerances allow for a reading of the Mollier chart."""

from turbobook import steam, turbine
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam


def solve(
    p0: float, T0: float, p1: float, rated_flow: float, eta_t: float, opening: float
) -> dict[str, Answer]:
    live = steam.state(p=p0, T=T0)
    dh = live.h - steam.expand(live, p1).h
    rated = turbine.power(rated_flow, eta_t * dh)
    part = turbine.throttle(live, opening * p0, p1)
    unchanged, lower = "the drop left unchanged", steam.expand(live, opening * p0)
    return {
        "P_rated": Answer(rated, {slips.IDEAL: rated / eta_t}),
        "T_valve": Answer(part.inlet.T, {"the valve taken as isentropic": lower.T}),
        "dh_part": Answer(part.dh, {unchanged: dh}),
        "P_part": Answer(
            rated * opening * part.dh / dh,  # the statement makes the flow follow the pressure
            {unchanged: rated * opening, "the flow left unchanged": rated * part.dh / dh},
        ),
    }


def worked(
    work: Worked, p0: Term, T0: Term, p1: Term, rated_flow: Term, eta_t: Term, opening: Term
) -> None:
    work.part("Valve open")
    h0, s0 = _steam.superheated(work, 0, p0, T0)
    h1s = _steam.isentropic_end(work, 1, p1, s0)
    dh = work.step("Δh_{s}", h0 - h1s, "kJ/kg", note="The isentropic drop:")
    work.step("P_{i}", eta_t * rated_flow * dh, "MW", note="The internal power:", answer="P_rated")

    work.part("Valve partly closed")
    p = work.step("p′_{0}", opening * p0, "MPa", 2, note="The pressure after the valve:")
    work.say("The valve exchanges no heat and no work, so the enthalpy is still h_{0}.")
    steam_tables.read(work, "T′_{0}", "T", p=p, h=h0, answer="T_valve")
    s = steam_tables.read(work, "s′_{0}", "s", p=p, h=h0)
    work.say("The isentropic expansion now starts with this higher entropy.")
    h1s = steam_tables.read(work, "h′_{1s}", "h", p=p1, s=s)
    dh = work.step("Δh′_{s}", h0 - h1s, "kJ/kg", note="The new drop:", answer="dh_part")
    flow = work.step("ṁ′", opening * rated_flow, "kg/s", note="The flow falls with the pressure.")
    work.step("P′_{i}", eta_t * flow * dh, "MW", note="The new power:", answer="P_part")


problem = Problem(
    id="throttling",
    title="Governing a turbine by throttling",
    statement="""
        A condensing turbine takes its rated flow of steam at $p_0$ and $T_0$. To lower the power,
        a valve ahead of it lets the pressure fall to a share of $p_0$, with no heat and no work.
        The flow falls in proportion to the pressure; the efficiency and the condenser's pressure
        stay the same.
    """,
    givens={
        "p0": Given("Supply pressure, p₀", 4, "MPa", (2, 2.5, 3, 4, 5)),
        "T0": Given("Supply temperature, T₀", 450, "°C", steps(420, 500, 10)),
        "p1": Given("Condenser pressure, p₁", 10, "kPa", (5, 7.5, 10)),
        "rated_flow": Given("Rated steam flow, ṁ", 20, "kg/s", steps(10, 40, 2)),
        "eta_t": Given("Internal efficiency, η_{t}", 0.8, "", steps(0.76, 0.84, 0.02)),
        "opening": Given(
            "Pressure after the valve, over p₀", 0.5, "", (0.3, 0.4, 0.5, 0.6), symbol="f"
        ),
    },
    questions={
        "P_rated": Question("Internal power with the valve open", "MW", tolerance=0.015),
        "T_valve": Question("Temperature after the valve", "°C", within=4),
        "dh_part": Question("Isentropic drop after the valve", "kJ/kg", tolerance=0.015),
        "P_part": Question("Internal power when throttled", "MW", tolerance=0.02),
    },
    hint="The valve keeps the enthalpy and raises the entropy. From the new state, the isentropic "
    "drop to the condenser is smaller. The power falls twice: with the flow, and with the drop.",
    solve=solve,
    worked=worked,
)
