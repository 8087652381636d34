"""A back-pressure turbine that must give a factory its heat."""

from functools import partial

from turbobook import rankine, sizing
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _plant, _steam


def solve(
    heat: float, p3: float, T3: float, p4: float, eta_t: float, eta_b: float,
    eta_m: float, eta_el: float, H_i: float, eta_gs: float, eta_bs: float,
) -> dict[str, Answer]:  # fmt: skip
    process = rankine.Extraction(p4, share=1)
    steam_cycle = partial(rankine.cycle, p_boiler=p3, T_boiler=T3, extractions=[process])
    cycle, ideal = steam_cycle(eta_turbine=eta_t), steam_cycle()
    size = partial(
        sizing.plant, heating_value=H_i,
        eta_combustion=eta_b, eta_mechanical=eta_m, eta_generator=eta_el,
    )  # fmt: skip
    plant, best = (size(c, mass_flow=heat / c.q_process) for c in (cycle, ideal))
    separate = plant.power / eta_gs + heat / eta_bs
    P, burnt, h4 = plant.power, plant.heat_fuel / separate, cycle.states["turbine exhaust"].h
    no_return = "the enthalpy of the returning water left out"
    no_process = "the heat of the process left out"
    steam_slips = {slips.IDEAL: best.mass_flow, no_return: heat / h4}
    used = {no_process: plant.efficiency, _plant.NO_BOILER: plant.utilisation / eta_b}
    return {
        "steam_flow": _plant.hourly(plant.mass_flow, steam_slips),
        "power": Answer(P, {slips.IDEAL: best.power, _plant.NO_DRIVE: P / (eta_m * eta_el)}),
        "fuel_flow": _plant.hourly(plant.fuel_flow, {_plant.NO_BOILER: plant.fuel_flow * eta_b}),
        "utilisation": Answer(plant.utilisation, used),
        "saving": Answer(1 - burnt, {"the fuel burnt for the fuel saved": burnt}),
    }


def worked(
    work: Worked, heat: Term, p3: Term, T3: Term, p4: Term, eta_t: Term, eta_b: Term,
    eta_m: Term, eta_el: Term, H_i: Term, eta_gs: Term, eta_bs: Term,
) -> None:  # fmt: skip
    work.part("The states")
    p3, p4 = steam_tables.pressures(work, p3, p4)
    h3, s3 = _steam.superheated(work, 3, p3, T3)
    h4 = _steam.expansion(work, 4, h3, s3, p4, eta_t)
    h1, h2 = _steam.pump(work, 1, p4, p3)

    work.part("The steam and the power")
    note = "The process takes the steam from state 4 to state 1, so its heat fixes the flow."
    flow = work.step("ṁ", heat / (h4 - h1), "kg/s", 3, note=note)
    work.step("ṁ", flow, "t/h", 2, answer="steam_flow")
    note = "The net work, after the pump takes its part:"
    w = work.step("w", h3 - h4 - (h2 - h1), "kJ/kg", note=note)
    P = work.step("P", eta_m * eta_el * flow * w, "kW", 0, answer="power")

    work.part("The fuel")
    Q_f = work.step("Q̇_{f}", flow * (h3 - h2) / eta_b, "kW", 0, note="The heat in the fuel:")
    fuel = work.step("ṁ_{f}", Q_f / H_i, "kg/s", 4)
    work.step("ṁ_{f}", fuel, "t/h", 3, answer="fuel_flow")
    note = "The utilisation factor counts both products."
    work.step("η_{u}", (P + heat) / Q_f, "", 3, note=note, answer="utilisation")
    note = "The heat in the fuel of the two separate plants:"
    Q_s = work.step("Q̇_{f,s}", P / eta_gs + heat / eta_bs, "kW", 0, note=note)
    work.step("S", (Q_s - Q_f) / Q_s, "", 3, note="The fraction saved:", answer="saving")


problem = Problem(
    id="cogeneration",
    title="Power and heat for a paper mill",
    statement=r"""
        A paper mill needs the heat $\dot Q_P$. A boiler burns natural gas, and makes steam at $p_3$
        and $T_3$. All the steam expands to $p_4$ in a back-pressure turbine, and then condenses in
        the process. An ideal pump returns the saturated water to the boiler. Find the steam, the
        electric power and the fuel. Then find the fraction of the fuel that the plant saves,
        against a separate power station and a separate boiler.
    """,
    givens={
        "heat": Given("Heat of the process, Q̇_{P}", 20, "MW", steps(10, 50, 2)),
        "p3": Given("Boiler pressure, p₃", 50, "bar", steps(40, 80, 10)),
        "T3": Given("Live steam temperature, T₃", 460, "°C", steps(440, 520, 20)),
        "p4": Given("Pressure of the process, p₄", 3, "bar", (2, 3, 4, 5, 6)),
        "eta_t": Given("Turbine's isentropic efficiency, η_{t}", 0.78, "", steps(0.74, 0.82, 0.02)),
        "eta_b": Given("Boiler efficiency, η_{b}", 0.9, "", steps(0.88, 0.93, 0.01)),
        **_plant.DRIVE,
        "H_i": Given("Lower heating value, H_{i}", 48, "MJ/kg", steps(46, 50, 1)),
        "eta_gs": Given(
            "Efficiency of the separate station", 0.42, "", (0.38, 0.42, 0.46), symbol="η_{g,s}"
        ),
        "eta_bs": Given("Efficiency of the separate boiler", 0.9, symbol="η_{b,s}"),
    },
    questions={
        "steam_flow": Question("Steam flow, ṁ", "t/h", tolerance=0.015),
        "power": Question("Electric power, P", "MW", tolerance=0.025),
        "fuel_flow": Question("Fuel flow, ṁ_{f}", "t/h", tolerance=0.015),
        "utilisation": Question("Utilisation factor, η_{u}", within=0.005),
        "saving": Question("Primary energy saving, S", within=0.006),
    },
    hint="Find the real exhaust of the turbine first. The heat of the process then fixes the flow "
    "of steam, and that flow fixes both the power and the fuel.",
    solve=solve,
    worked=worked,
)
