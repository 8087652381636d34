"""A simple steam plant, from the tables to the cooling water."""

from functools import partial

from turbobook import rankine
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam
from turbobook.units import MPa


def solve(p3: float, T3: float, p1: float, eta_t: float, power: float) -> dict[str, Answer]:
    plant = partial(rankine.cycle, p_boiler=p3, T_boiler=T3, p_condenser=p1)
    real, ideal = plant(eta_turbine=eta_t), plant()
    w, x, flow = real.w_turbine, real.x_exhaust, power / real.w_net
    supplied = "the heat supplied for that rejected"
    return {
        "w_t": Answer(w, {slips.IDEAL: ideal.w_turbine, slips.INVERTED: ideal.w_turbine / eta_t}),
        "x4": Answer(x, {slips.IDEAL: ideal.x_exhaust, "the moisture for the quality": 1 - x}),
        "efficiency": Answer(real.efficiency, {slips.IDEAL: ideal.efficiency}),
        "mass_flow": Answer(flow, {slips.IDEAL: power / ideal.w_net}),
        "Q_out": Answer(flow * real.q_out, {supplied: flow * real.q_in}),
    }


def worked(work: Worked, p3: Term, T3: Term, p1: Term, eta_t: Term, power: Term) -> None:
    work.part("Turbine, from 3 to 4")
    h3, s3 = _steam.superheated(work, 3, p3, T3)
    h4s = _steam.isentropic_end(work, 4, p1, s3)
    note = "The real work is the isentropic drop times the efficiency."
    w_t = work.step("w_{t}", eta_t * (h3 - h4s), "kJ/kg", note=note, answer="w_t")
    h4 = work.step("h_{4}", h3 - w_t, "kJ/kg", note="The real exhaust:")
    steam_tables.read(work, "x_{4}", "x", p=p1, h=h4, answer="x4")

    work.part("Pump, from 1 to 2")
    h1, h2 = _steam.pump(work, 1, p1, p3)

    work.part("The whole plant")
    note = "The net work, after the pump takes its part:"
    w = work.step("w", w_t - (h2 - h1), "kJ/kg", note=note)
    q = work.step("q_{H}", h3 - h2, "kJ/kg", note="The heat of the boiler:")
    work.step("η", w / q, "", 3, note="The efficiency:", answer="efficiency")
    flow = work.step("ṁ", power / w, "kg/s", note="The flow of steam:", answer="mass_flow")
    note = "The condenser takes the steam from state 4 to state 1."
    work.step("Q̇_{L}", flow * (h4 - h1), "MW", note=note, answer="Q_out")


problem = Problem(
    id="steam-cycle",
    title="A simple steam plant",
    statement="""
        A boiler sends steam at $p_3$ and $T_3$ to a turbine, which exhausts to a condenser at
        $p_1$. An ideal pump returns the saturated condensate to the boiler. Follow one kilogram
        round the cycle, then size the plant for its net power.
    """,
    givens={
        "p3": Given("Boiler pressure, p₃", 8, "MPa", (4, 5, 6, 7, 8, 9, 10)),
        "T3": Given("Live steam temperature, T₃", 500, "°C", steps(440, 560, 20)),
        "p1": Given("Condenser pressure, p₁", 10, "kPa", (5, 7.5, 10, 15)),
        "eta_t": Given("Turbine's isentropic efficiency, η_{t}", 0.85, "", steps(0.8, 0.86, 0.01)),
        "power": Given("Net power, P", 60, "MW", steps(20, 120, 10)),
    },
    questions={
        "w_t": Question("Work of the turbine, w_{t}", "kJ/kg", tolerance=0.015),
        "x4": Question("Quality at the exhaust, x₄", within=0.01),
        "efficiency": Question("Efficiency of the cycle, η", within=0.006),
        "mass_flow": Question("Steam flow, ṁ", "kg/s", tolerance=0.02),
        "Q_out": Question("Heat rejected in the condenser", "MW", tolerance=0.025),
    },
    hint="Find the enthalpy at the four corners of the cycle. Do the isentropic expansion "
    "first, then apply η_{t} to its drop. The flow is the net power over the net work.",
    solve=solve,
    worked=worked,
    # The temperature rises with the pressure, so that the exhaust is wet, but not too wet.
    sensible=lambda p3, T3, **_: 375 < T3 - 273 - 14 * p3 / MPa < 435,
)
