"""The air and the fuel of a gas turbine with a given electric power."""

from functools import partial

from turbobook import brayton, sizing
from turbobook.display.worked import Term, Worked
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air, _plant


def solve(
    power: float, p1: float, T1: float, p2: float, T3: float, eta_c: float, eta_t: float,
    eta_b: float, eta_m: float, eta_el: float, H_i: float, cp: float, k: float,
) -> dict[str, Answer]:  # fmt: skip
    gas_cycle = partial(brayton.cycle, beta=p2 / p1, T1=T1, T3=T3, gas=Gas(cp=cp, k=k))
    cycle, ideal = gas_cycle(eta_c=eta_c, eta_t=eta_t), gas_cycle()
    plant = sizing.plant(
        cycle, power=power, heating_value=H_i,
        eta_combustion=eta_b, eta_mechanical=eta_m, eta_generator=eta_el,
    )  # fmt: skip
    drive, cold = eta_m * eta_el, cp * (T3 - T1) / cycle.q_in
    air, alpha = plant.mass_flow, plant.air_fuel_ratio
    inverted = "the fuel divided by the air"
    from_inlet = "the heat counted from T₁, not from T₂"
    gross = {slips.NO_COMPRESSOR: power / drive / cycle.w_turbine}
    works = {slips.IDEAL: ideal.w_net, slips.NO_COMPRESSOR: cycle.w_turbine}
    return {
        "work": Answer(cycle.w_net, works),
        "air_flow": _plant.hourly(air, {_plant.NO_DRIVE: air * drive, **gross}),
        "alpha": Answer(alpha, {from_inlet: alpha / cold, inverted: 1 / alpha}),
        **_plant.burnt(plant.fuel_flow, power, {from_inlet: cold, _plant.NO_DRIVE: drive}),
    }


def worked(
    work: Worked, power: Term, p1: Term, T1: Term, p2: Term, T3: Term, eta_c: Term, eta_t: Term,
    eta_b: Term, eta_m: Term, eta_el: Term, H_i: Term, cp: Term, k: Term,
) -> None:  # fmt: skip
    work.part("The cycle, for each kg of air")
    T1 = _air.kelvin(work, "T_{1}", T1)
    T3 = _air.kelvin(work, "T_{3}", T3)
    lam = _air.exponent(work, k)
    beta = work.step("β", p2 / p1, "", 1, note="The pressure ratio:")
    T2s = work.step("T_{2s}", T1 * beta**lam, "K", note="The end of an isentropic compression:")
    note = "The real compressor needs a larger rise in temperature."
    T2 = work.step("T_{2}", T1 + (T2s - T1) / eta_c, "K", note=note)
    T4s = work.step("T_{4s}", T3 / beta**lam, "K", note="The end of an isentropic expansion:")
    note = "The real turbine gives a smaller drop in temperature."
    T4 = work.step("T_{4}", T3 - eta_t * (T3 - T4s), "K", note=note)
    L_c = _air.compressor_work(work, cp, T1, T2)
    L = _air.net_work(work, cp, T3, T4, L_c)
    Q1 = work.step("Q_{1}", cp * (T3 - T2), "kJ/kg", note="The heat of the combustor:")

    work.part("The air")
    flow = _plant.flow(work, "ṁ_{a}", power, eta_m, eta_el, L)
    air = work.step("ṁ_{a}", flow, "t/h", 1, answer="air_flow")

    work.part("The fuel")
    note = "One kilogram of fuel heats α kilograms of air."
    alpha = work.step("α", eta_b * H_i / Q1, "", 2, note=note, answer="alpha")
    fuel = work.step("ṁ_{f}", air / alpha, "t/h", 3, answer="fuel_flow")
    _plant.consumption(work, fuel, power)


problem = Problem(
    id="gas-turbine-fuel",
    title="A gas turbine and its fuel",
    statement="""
        A gas turbine burns natural gas, and must give the electric power $P$. Its compressor takes
        air from $p_1$ and $T_1$ to $p_2$, and the combustor heats it to $T_3$. The turbine expands
        it to $p_1$ again. Take the gas to be air throughout. Neglect the pressure losses and the
        mass of the fuel. Find the air and the fuel that the plant needs.
    """,
    givens={
        "power": Given("Electric power, P", 30, "MW", steps(10, 80, 5)),
        "p1": Given("Ambient pressure, p₁", 1, "bar"),
        "T1": Given("Ambient temperature, T₁", 20, "°C", steps(5, 30, 5)),
        "p2": Given("Pressure after the compressor, p₂", 12, "bar", steps(9, 18, 1)),
        "T3": Given("Turbine inlet temperature, T₃", 1100, "°C", steps(1000, 1300, 50)),
        "eta_c": Given("Compressor's isentropic efficiency, η_{c}", 0.85, "", (0.83, 0.85, 0.87)),
        "eta_t": Given("Turbine's isentropic efficiency, η_{t}", 0.88, "", (0.86, 0.88, 0.9)),
        "eta_b": Given("Combustor's efficiency, η_{b}", 0.98, "", (0.97, 0.98, 0.99)),
        **_plant.DRIVE,
        "H_i": Given("Lower heating value, H_{i}", 48, "MJ/kg", steps(46, 50, 1)),
        **_air.AIR,
    },
    questions={
        "work": Question("Net work, L", "kJ/kg"),
        "air_flow": Question("Air flow, ṁ_{a}", "t/h"),
        "alpha": Question("Air–fuel ratio, α"),
        "fuel_flow": Question("Fuel flow, ṁ_{f}", "t/h"),
        "consumption": Question("Specific fuel consumption, c_{s}", "kg/kWh"),
    },
    hint="Use kelvin, and find each isentropic temperature before the real one. The internal power "
    "over the net work is the flow of air. The balance of the combustor gives α.",
    solve=solve,
    worked=worked,
)
