"""A combined cycle with one steam pressure. The template is the plant of the design study."""

from functools import partial

from turbobook import brayton, combined, rankine, steam
from turbobook._language import tr
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.gas import AIR
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air, _steam

_T1, _P_CONDENSER, _APPROACH = 288.0, 5e3, 5.0


def solve(
    m_air: float,
    beta: float,
    T3: float,
    eta_p: float,
    p_steam: float,
    T_steam: float,
    pinch: float,
    eta_t: float,
) -> dict[str, Answer]:
    gas_cycle = partial(brayton.cycle, beta=beta, T1=_T1, T3=T3)
    gas = gas_cycle(eta_pc=eta_p, eta_pt=eta_p)
    water = rankine.cycle(
        p_boiler=p_steam, T_boiler=T_steam, p_condenser=_P_CONDENSER, eta_turbine=eta_t
    )
    plant = combined.cycle(gas_cycle=gas, steam_cycle=water, pinch=pinch, approach=_APPROACH)
    T_pinch = steam.state(p=p_steam, x=0).T + pinch
    cooling = gas.T_exhaust - T_pinch
    m_steam = m_air * plant.steam_flow
    P_steam = m_steam * water.w_turbine
    T4_isentropic, T4_ideal = gas_cycle(eta_t=eta_p).T_exhaust, gas_cycle().T_exhaust
    rejected = (1 - gas.efficiency) * (1 - water.efficiency)
    wrong_flow = {
        "the pinch left out": m_steam * (cooling + pinch) / cooling,
        "the economiser counted above the pinch": m_air * AIR.cp * cooling / water.q_in,
    }
    wrong_efficiency = {
        "the two efficiencies added": gas.efficiency + water.efficiency,
        "the heat lost at the stack left out": 1 - rejected,
    }
    return {
        "T4": Answer(gas.T_exhaust, {slips.ISENTROPIC: T4_isentropic, slips.IDEAL: T4_ideal}),
        "m_steam": Answer(m_steam, wrong_flow),
        "T_stack": Answer(plant.T_stack, {"the economiser left out": T_pinch}),
        "P_steam": Answer(P_steam, {slips.IDEAL: P_steam / eta_t}),
        "efficiency": Answer(plant.efficiency, wrong_efficiency),
    }


def sensible(beta: float, T3: float, eta_p: float, T_steam: float, **_: float) -> bool:
    """The exhaust is well above the steam that it must make."""
    return bool(T3 / beta ** (eta_p * 2 / 7) > T_steam + 25)


def worked(
    work: Worked,
    m_air: Term,
    beta: Term,
    T3: Term,
    eta_p: Term,
    p_steam: Term,
    T_steam: Term,
    pinch: Term,
    eta_t: Term,
) -> None:
    T1 = work.given("T_{1}", _T1, "K", note="Air inlet temperature")
    cp = work.given("c_{p}", float(AIR.cp), "J/(kg·K)", 2, note="Specific heat")
    k = work.given("k", float(AIR.k), note="Ratio of specific heats")
    note = "Water below boiling, after the economiser"
    approach = work.given("ΔT_{app}", _APPROACH, "K", note=note)
    p_cond = work.given("p_{cond}", _P_CONDENSER, "kPa", note="Condenser pressure")

    work.part("Gas turbine, states 1 to 4")
    lam = _air.exponent(work, k)
    T2 = _air.compression(work, T1, beta, lam, eta_p)
    T4 = _air.expansion(work, T3, beta, lam, eta_p, answer="T4")
    L_c = _air.compressor_work(work, cp, T1, T2)
    L = _air.net_work(work, cp, T3, T4, L_c, answer="")
    P_gas = work.step("P_{g}", m_air * L, "MW", note="The power of the gas turbine:")
    Q = work.step("Q̇_{1}", m_air * cp * (T3 - T2), "MW", note="The heat of the fuel:")

    work.part("Recovery boiler")
    work.say("The live steam is state 5, and the condensate is state 7.")
    h5, s5 = _steam.superheated(work, 5, p_steam, T_steam)
    h7 = steam_tables.read(work, "h_{7}", "h", p=p_cond, x=0)
    T_sat = steam_tables.read(work, "T_{sat}", "T", p=p_steam, x=0)
    note = (
        "The water leaves the economiser in state 8. Take its enthalpy as that of saturated water."
    )
    T8 = work.step("T_{8}", T_sat - approach, "°C", 2, note=note)
    h8 = steam_tables.read(work, "h_{8}", "h", T=T8, x=0)
    T_gas = work.step("T_{pinch}", T_sat + pinch, "K", note="The gas that leaves the evaporator:")
    note = "From T_{4} to T_{pinch}, the gas takes the water from state 8 to state 5."
    flow = m_air * cp * (T4 - T_gas) / (h5 - h8)
    flow = work.step("ṁ_{v}", flow, "kg/s", note=note, answer="m_steam")
    note = "In the economiser, the gas cools further, to take the water from state 7 to state 8."
    cooling = work.step("ΔT_{eco}", flow * (h8 - h7) / (m_air * cp), "K", note=note)
    work.step(tr("T_{stack}"), T_gas - cooling, "°C", answer="T_stack")

    work.part("Steam turbine, from 5 to 6")
    h6s = _steam.isentropic_end(work, 6, p_cond, s5)
    note = "The power of the steam turbine:"
    P_steam = work.step("P_{v}", eta_t * flow * (h5 - h6s), "MW", note=note, answer="P_steam")
    note = "Both turbines give power, but only the gas turbine burns fuel."
    work.step("η", (P_gas + P_steam) / Q, "", 3, note=note, answer="efficiency")


problem = Problem(
    id="combined-cycle",
    title="A combined cycle and its recovery boiler",
    statement=r"""
        A gas turbine takes in air at 288 K. Its compressor and its turbine have the same polytropic
        efficiency. Treat the gas as air throughout, with $c_p$ = 1003.45 J/(kg·K) and $k$ = 1.4,
        and neglect the fuel's mass and every loss of pressure.

        The exhaust raises steam at one pressure in a counterflow boiler. The gas leaves the
        evaporator hotter than the boiling water by the pinch, and the water leaves the economiser
        5 K short of boiling. The steam expands to 5 kPa, and returns to the economiser as
        saturated water. Neglect the work of the pump.
    """,
    givens={
        "m_air": Given("Air flow, ṁ_{a}", 400, "kg/s", steps(200, 600, 50)),
        "beta": Given("Pressure ratio, β", 15, "", steps(11, 18, 1)),
        "T3": Given("Turbine inlet temperature, T₃", 1500, "K", steps(1400, 1550, 50)),
        "eta_p": Given("Polytropic efficiency, η_{p}", 0.88, "", steps(0.86, 0.9, 0.01)),
        "p_steam": Given("Steam pressure", 3, "MPa", (2, 2.5, 3, 3.5, 4, 5), symbol="p_{5}"),
        "T_steam": Given("Steam temperature", 450, "°C", (400, 450, 500), symbol="T_{5}"),
        "pinch": Given(
            "Pinch, a difference of temperature", 10, "K", (10, 12, 15, 20), symbol="ΔT_{pinch}"
        ),
        "eta_t": Given("Steam turbine's efficiency, η_{t}", 0.85, "", steps(0.8, 0.88, 0.01)),
    },
    questions={
        "T4": Question("Gas turbine's exhaust, T₄", "K", within=2),
        "m_steam": Question("Steam flow, ṁ_{v}", "kg/s"),
        "T_stack": Question("Stack temperature", "°C", within=2),
        "P_steam": Question("Steam turbine's power", "MW", tolerance=0.02),
        "efficiency": Question("Efficiency of the plant, η", within=0.004),
    },
    hint="Solve the gas cycle first. The heat that the gas gives above the pinch fixes the "
    "steam flow: it takes the water from the economiser's exit to live steam. The balance "
    "of the economiser then gives the stack temperature.",
    solve=solve,
    worked=worked,
    sensible=sensible,
)
