"""The steam and the fuel of a plant with a given electric power."""

from functools import partial

from turbobook import rankine, sizing
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _plant, _steam
from turbobook.units import MPa


def solve(
    power: float, p3: float, T3: float, p1: float, eta_t: float,
    eta_b: float, eta_m: float, eta_el: float, H_i: float,
) -> dict[str, Answer]:  # fmt: skip
    steam_cycle = partial(rankine.cycle, p_boiler=p3, T_boiler=T3, p_condenser=p1)
    cycle, ideal = steam_cycle(eta_turbine=eta_t), steam_cycle()
    size = partial(
        sizing.plant, power=power, heating_value=H_i,
        eta_combustion=eta_b, eta_mechanical=eta_m, eta_generator=eta_el,
    )  # fmt: skip
    plant, drive = size(cycle), eta_m * eta_el
    eta, of_cycle = plant.efficiency, "the cycle's efficiency for the plant's"
    flows = {slips.IDEAL: size(ideal).mass_flow, _plant.NO_DRIVE: plant.mass_flow * drive}
    return {
        "w": Answer(cycle.w_net, {slips.IDEAL: ideal.w_net}),
        "steam_flow": _plant.hourly(plant.mass_flow, flows),
        "efficiency": Answer(eta, {of_cycle: cycle.efficiency, _plant.NO_BOILER: eta / eta_b}),
        **_plant.burnt(plant.fuel_flow, power, {_plant.NO_BOILER: eta_b, _plant.NO_DRIVE: drive}),
    }


def worked(
    work: Worked, power: Term, p3: Term, T3: Term, p1: Term, eta_t: Term,
    eta_b: Term, eta_m: Term, eta_el: Term, H_i: Term,
) -> None:  # fmt: skip
    work.part("The cycle, for each kg of steam")
    p3, p1 = steam_tables.pressures(work, p3, p1)
    h3, s3 = _steam.superheated(work, 3, p3, T3)
    h4 = _steam.expansion(work, 4, h3, s3, p1, eta_t)
    h1, h2 = _steam.pump(work, 1, p1, p3)
    note = "The net work, after the pump takes its part:"
    w = work.step("w", h3 - h4 - (h2 - h1), "kJ/kg", note=note, answer="w")
    q = work.step("q_{H}", h3 - h2, "kJ/kg", note="The heat of the boiler:")

    work.part("The steam")
    flow = _plant.flow(work, "ṁ", power, eta_m, eta_el, w)
    work.step("ṁ", flow, "t/h", 1, answer="steam_flow")

    work.part("The fuel")
    note = "The fuel must bring more heat than the steam receives."
    fuel = work.step("ṁ_{f}", flow * q / (eta_b * H_i), "kg/s", 3, note=note)
    hourly = work.step("ṁ_{f}", fuel, "t/h", 2, answer="fuel_flow")
    note = "The overall efficiency:"
    work.step("η_{g}", power / (fuel * H_i), "", 3, note=note, answer="efficiency")
    _plant.consumption(work, hourly, power)


problem = Problem(
    id="steam-plant",
    title="A steam plant for a given power",
    statement="""
        A steam plant must give the electric power $P$. Its boiler burns oil, and makes steam at
        $p_3$ and $T_3$. The turbine exhausts to a condenser at $p_1$, and an ideal pump returns the
        saturated water to the boiler. Neglect the pressure losses. Find the steam and the fuel
        that the plant needs.
    """,
    givens={
        "power": Given("Electric power, P", 40, "MW", steps(20, 120, 5)),
        "p3": Given("Boiler pressure, p₃", 70, "bar", steps(40, 100, 10)),
        "T3": Given("Live steam temperature, T₃", 500, "°C", steps(440, 560, 20)),
        "p1": Given("Condenser pressure, p₁", 0.06, "bar", (0.05, 0.06, 0.075, 0.1)),
        "eta_t": Given("Turbine's isentropic efficiency, η_{t}", 0.84, "", steps(0.8, 0.86, 0.01)),
        "eta_b": Given("Boiler efficiency, η_{b}", 0.9, "", steps(0.86, 0.93, 0.01)),
        **_plant.DRIVE,
        "H_i": Given("Lower heating value, H_{i}", 41, "MJ/kg", (40, 40.5, 41, 41.5, 42)),
    },
    questions={
        "w": Question("Net work of the cycle, w", "kJ/kg", tolerance=0.015),
        "steam_flow": Question("Steam flow, ṁ", "t/h", tolerance=0.02),
        "fuel_flow": Question("Fuel flow, ṁ_{f}", "t/h", tolerance=0.02),
        "efficiency": Question("Overall efficiency, η_{g}", within=0.006),
        "consumption": Question("Specific fuel consumption, c_{s}", "kg/kWh", tolerance=0.02),
    },
    hint="Solve the cycle for one kilogram. Then go backwards from the generator: the electric "
    "power gives the internal power, that gives the steam, and the steam gives the fuel.",
    solve=solve,
    worked=worked,
    # The temperature rises with the pressure, so that the exhaust is wet, but not too wet.
    sensible=lambda p3, T3, **_: 385 < T3 - 273 - 14 * p3 / MPa < 445,
)
