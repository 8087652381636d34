"""The power station of the design study, cut down to two heaters."""

from functools import partial

from turbobook import rankine
from turbobook._language import tr
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam
from turbobook.units import celsius


def solve(
    power: float, p3: float, T3: float, p4: float, p6: float, p1: float, eta_t: float, T0: float
) -> dict[str, Answer]:
    plant = partial(rankine.cycle, p_boiler=p3, T_boiler=T3, p_condenser=p1, eta_turbine=eta_t)
    heaters = rankine.ClosedHeater(p4), rankine.OpenHeater(p6)
    cycle = plant(reheats=[rankine.Reheat(p4, T3)], heaters=heaters)
    h = {name: cycle.states[name].h for name in cycle.states.names}
    closed, opened = cycle.bleeds
    feed, cold, mixed = h["heater 1 outlet"], h["condensate pump outlet"], h["heater 2 outlet"]
    pumped, hot = h["heater 2 pump outlet"], h["heater 1 bleed"]
    no_drain = (mixed - cold) / (h["heater 2 bleed"] - cold)
    unbled = h["turbine inlet"] - hot + h["reheater 1 outlet"] - h["turbine exhaust"]
    flow = power / cycle.w_net
    balance = rankine.exergy(cycle, T0)
    made = (balance.lost["turbine 1"] + balance.lost["turbine 2"]) / T0
    whole_flow, no_reheat = "the bleed left in the flow", "the reheater's heat left out"
    as_open, w_unbled = "a closed heater balanced as an open one", unbled - cycle.w_pump
    wrong = {
        no_reheat: cycle.w_net / (h["turbine inlet"] - feed),
        whole_flow: w_unbled / cycle.q_in,
    }
    return {
        "y_closed": Answer(closed, {as_open: (feed - pumped) / (hot - pumped)}),
        "y_open": Answer(opened, {"the drain left out of the open heater": no_drain}),
        "efficiency": Answer(cycle.efficiency, wrong),
        "mass_flow": Answer(flow, {whole_flow: power / w_unbled}),
        "lost": Answer(flow * T0 * made, {slips.CELSIUS: flow * (T0 - celsius(0)) * made}),
    }


def worked(
    work: Worked,
    power: Term,
    p3: Term,
    T3: Term,
    p4: Term,
    p6: Term,
    p1: Term,
    eta_t: Term,
    T0: Term,
) -> None:
    work.part("First expansion, from 3 to 4")
    h3, s3 = _steam.superheated(work, 3, p3, T3)
    h4 = _steam.expansion(work, 4, h3, s3, p4, eta_t)
    s4 = steam_tables.read(work, "s_{4}", "s", p=p4, h=h4)
    work.part("Second expansion, from 5 (after the reheater) to 6")
    h5, s5 = _steam.superheated(work, 5, p4, T3)
    h6 = _steam.expansion(work, 6, h5, s5, p6, eta_t)
    s6 = steam_tables.read(work, "s_{6}", "s", p=p6, h=h6)
    work.part("Third expansion, from 6 to 7")
    h7 = _steam.expansion(work, 7, h6, s6, p1, eta_t)
    s7 = steam_tables.read(work, "s_{7}", "s", p=p1, h=h7)

    work.part("Condensate pump, from 1 to 2")
    h1, h2 = _steam.pump(work, 1, p1, p6)
    work.part("Feed pump, from 8 (after the open heater) to 9")
    h8, h9 = _steam.pump(work, 8, p6, p3)

    work.part("The two heaters")
    work.say("The feedwater and the drain both leave the closed heater with the enthalpy h_{10}.")
    h10 = steam_tables.read(work, "h_{10}", "h", p=p4, x=0)
    note = "In the closed heater, the bleed gives y_{4} (h_{4} − h_{10}) to the feedwater."
    y4 = work.step("y_{4}", (h10 - h9) / (h4 - h10), note=note, answer="y_closed")
    note = (
        "The open heater mixes its bleed, the drain and the condensate: "
        "y_{6} h_{6} + y_{4} h_{10} + (1 − y_{4} − y_{6}) h_{2} = h_{8}."
    )
    y6 = work.step("y_{6}", (h8 - h2 - y4 * (h10 - h2)) / (h6 - h2), note=note, answer="y_open")
    y5 = work.step("y_{5}", 1 - y4, note="The share of the flow that is reheated:")
    y7 = work.step("y_{7}", y5 - y6, note="The share that reaches the condenser:")

    work.part("The whole plant")
    note = "The heat of the boiler and the reheater:"
    q_in = work.step("q_{H}", h3 - h10 + y5 * (h5 - h4), "kJ/kg", note=note)
    q_out = work.step("q_{L}", y7 * (h7 - h1), "kJ/kg", note="The heat rejected in the condenser:")
    w = work.step("w", q_in - q_out, "kJ/kg", note="The net work is their difference.")
    work.step("η", w / q_in, "", 3, note="The efficiency:", answer="efficiency")
    flow = work.step("ṁ", power / w, "kg/s", note="The flow of steam:", answer="mass_flow")
    note = "The entropy that the turbines make, for one kilogram through the boiler:"
    made = work.step("Δs", s4 - s3 + y5 * (s6 - s5) + y7 * (s7 - s6), "kJ/(kg·K)", note=note)
    T0 = work.step("T_{0}", T0, "K", 2, note="Exergy needs the absolute temperature.")
    work.step(tr("Ė_{lost}"), flow * T0 * made, "MW", note="The exergy destroyed:", answer="lost")


problem = Problem(
    id="power-station",
    title="A reheat station with two feedwater heaters",
    statement="""
        Steam at $p_3$ and $T_3$ expands to $p_4$, where a bleed leaves for a closed heater. The
        rest is reheated to $T_3$ and expands to $p_6$, where a second bleed leaves for an open
        heater, and then to the condenser at $p_1$. Each of the three expansions has the
        isentropic efficiency $\\eta_t$.

        An ideal pump takes the condensate to the open heater. Another takes the saturated water
        from that heater through the closed one to the boiler. The feedwater leaves the closed
        heater at the saturation temperature of $p_4$; you may give it the enthalpy of saturated
        water there. The drain leaves saturated, and is throttled into the open heater.

        Find the two bleeds as fractions of the boiler's flow, starting with the higher. Then size
        the plant, and find the exergy that its turbines destroy.
    """,
    givens={
        "power": Given("Net power, P", 320, "MW", steps(200, 660, 20)),
        "p3": Given("Boiler pressure, p₃", 15, "MPa", (12.5, 15, 17.5, 20)),
        "T3": Given("Live and reheat temperature, T₃", 550, "°C", (500, 525, 550)),
        "p4": Given("Reheat and first bleed pressure, p₄", 4, "MPa", (3.5, 4, 4.5, 5)),
        "p6": Given("Second bleed pressure, p₆", 500, "kPa", (300, 400, 500, 600)),
        "p1": Given("Condenser pressure, p₁", 5, "kPa", (4, 5, 7.5, 10)),
        "eta_t": Given("Turbines' efficiency, η_{t}", 0.86, "", steps(0.82, 0.88, 0.01)),
        "T0": Given("Temperature of the surroundings, T₀", 15, "°C", (10, 15, 20)),
    },
    questions={
        "y_closed": Question("Bleed to the closed heater", within=0.006),
        "y_open": Question("Bleed to the open heater", within=0.005),
        "efficiency": Question("Efficiency of the cycle, η", within=0.006),
        "mass_flow": Question("Flow through the boiler, ṁ", "kg/s", tolerance=0.02),
        "lost": Question("Exergy destroyed in the turbines", "MW", tolerance=0.05),
    },
    hint="Find h and s at the ends of the three expansions. Balance the closed heater first, "
    "then the open heater, which also receives the drain. A turbine destroys the exergy "
    "T₀ times the entropy that it makes, with T₀ in kelvin.",
    solve=solve,
    worked=worked,
    sensible=lambda p3, p4, **_: p3 >= 3 * p4,
)
