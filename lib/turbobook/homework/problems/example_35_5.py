"""Example 35.5. The template's efficiencies are those that the printed enthalpies imply."""

from functools import partial

from turbobook import rankine
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _steam


def solve(
    p3: float, T3: float, p4: float, T5: float, p1: float, eta_I: float, eta_II: float
) -> dict[str, Answer]:
    plant = partial(rankine.cycle, p_boiler=p3, T_boiler=T3, p_condenser=p1)
    reheat, heater = rankine.Reheat(p4, T5, eta_turbine=eta_II), rankine.OpenHeater(p4)
    cycle = plant(reheats=[reheat], heaters=[heater], eta_turbine=eta_I)
    ideal = plant(reheats=[rankine.Reheat(p4, T5)], heaters=[heater])
    unbled = plant(reheats=[reheat], eta_turbine=eta_I)
    (bleed,), w, q = cycle.bleeds, cycle.w_turbine, cycle.q_in
    q_boiler = cycle.states["turbine inlet"].h - cycle.states["heater 1 pump outlet"].h
    whole_flow, no_reheat = "the bleed left in the flow", "the reheater's heat left out"
    on_whole, of_ideal = unbled.w_turbine / q, ideal.w_turbine / ideal.q_in
    wrong = {whole_flow: on_whole, no_reheat: w / q_boiler, slips.IDEAL: of_ideal}
    return {
        "bleed": Answer(bleed, {"the bleed taken over the condensate": bleed / (1 - bleed)}),
        "condensate": Answer(1 - bleed, {"the bleed for the condensate": bleed}),
        "w": Answer(w, {whole_flow: unbled.w_turbine, slips.IDEAL: ideal.w_turbine}),
        "q": Answer(q, {no_reheat: q_boiler, "the feed heater left out": unbled.q_in}),
        "efficiency": Answer(w / q, wrong),
    }


def worked(
    work: Worked, p3: Term, T3: Term, p4: Term, T5: Term, p1: Term, eta_I: Term, eta_II: Term
) -> None:
    work.part("First turbine, from 3 to 4")
    h3, s3 = _steam.superheated(work, 3, p3, T3)
    h4 = _steam.expansion(work, 4, h3, s3, p4, eta_I)
    work.part("Second turbine, from 5 to 6")
    h5, s5 = _steam.superheated(work, 5, p4, T5)
    h6 = _steam.expansion(work, 6, h5, s5, p1, eta_II)

    work.part("Open heater")
    work.say("The condensate enters in state 2, and saturated water leaves in state 7.")
    work.say("We neglect the pumps, so the water has the same enthalpy before and after each.")
    h2 = steam_tables.read(work, "h_{2}", "h", p=p1, x=0)
    h7 = steam_tables.read(work, "h_{7}", "h", p=p4, x=0)
    note = "Call the bleed fraction y. The energy balance is y h_{4} + (1 − y) h_{2} = h_{7}."
    y = work.step("y", (h7 - h2) / (h4 - h2), note=note, answer="bleed")
    note = "The rest crosses the reheater, the second turbine and the condenser."
    rest = work.step("1 − y", 1 - y, note=note, answer="condensate")

    work.part("The whole cycle")
    note = "The work of the two turbines:"
    w = work.step("w", h3 - h4 + rest * (h5 - h6), "kJ/kg", note=note, answer="w")
    note = "The heat of the boiler and the reheater:"
    q = work.step("q_{H}", h3 - h7 + rest * (h5 - h4), "kJ/kg", note=note, answer="q")
    work.step("η", w / q, "", 3, note="The efficiency:", answer="efficiency")


problem = Problem(
    id="example-35.5",
    title="Example 35.5: a regenerative cycle with reheat",
    statement="""
        Steam at $p_3$ and $T_3$ expands in a first turbine to $p_4$. There a part of it is bled
        to an open heater, which delivers saturated water at $p_4$ to the feed pump. The rest is
        reheated to $T_5$, expands in a second turbine to $p_1$, and leaves the condenser as
        saturated water. Neglect the work of the pumps, and refer everything to one kilogram
        through the boiler.
    """,
    givens={
        "p3": Given("Boiler pressure, p₃", 4.5, "MPa", (4, 4.5, 5, 6, 7, 8)),
        "T3": Given("Live steam temperature, T₃", 600, "°C", (500, 550, 600)),
        "p4": Given("Bleed and reheat pressure, p₄", 500, "kPa", (400, 500, 600, 800, 1000)),
        "T5": Given("Reheat temperature, T₅", 500, "°C", (450, 500)),
        "p1": Given("Condenser pressure, p₁", 4, "kPa", (4, 5, 7.5, 10)),
        "eta_I": Given("First turbine's efficiency, η_{I}", 0.877, "", steps(0.84, 0.9, 0.01)),
        "eta_II": Given("Second turbine's efficiency, η_{II}", 0.902, "", steps(0.85, 0.91, 0.01)),
    },
    questions={
        "bleed": Question("Bleed fraction, ṁ₄/ṁ₃", within=0.004),
        "condensate": Question("Fraction through the condenser, ṁ₂/ṁ₃", within=0.004),
        "w": Question("Work of the two turbines, w", "kJ/kg", tolerance=0.015),
        "q": Question("Heat supplied, q_{H}", "kJ/kg"),
        "efficiency": Question("Efficiency, η", within=0.007),
    },
    hint="Find the enthalpy of every state first. The energy balance of the open heater then "
    "gives the bleed y. Only 1 − y kilograms cross the reheater and the second turbine.",
    solve=solve,
    worked=worked,
    sensible=lambda p3, p4, **_: p3 >= 7 * p4,
)
