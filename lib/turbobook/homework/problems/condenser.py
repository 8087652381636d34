"""The heat, the cooling water and the surface of a condenser."""

from math import log

from turbobook import sizing, steam
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked, ln
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _plant


def solve(
    steam_flow: float, p: float, x: float, T_a: float, T_b: float, c_w: float, U: float
) -> dict[str, Answer]:
    water = steam.state(p=p, x=0)
    heat = steam_flow * (steam.state(p=p, x=x).h - water.h)
    flow = sizing.cooling_water(heat=heat, rise=T_b - T_a, cp=c_w)
    inlet, outlet = water.T - T_a, water.T - T_b
    mean = (inlet - outlet) / log(inlet / outlet)
    warmed = "the water warmed to the steam's temperature"
    condensate = "the enthalpy of the condensate left out"
    at_inlet = "the difference at the inlet for the mean"
    heats = {slips.DRY_EXHAUST: heat / x, _plant.TONNES: heat * 3.6}
    areas = {slip: wrong / (U * mean) for slip, wrong in heats.items()}
    flows = {slips.DRY_EXHAUST: flow / x, warmed: flow * (T_b - T_a) / inlet}
    return {
        "heat": Answer(heat, {**heats, condensate: heat + steam_flow * water.h}),
        "water_flow": _plant.hourly(flow, flows),
        "dT_ml": Answer(mean, {"log₁₀ for ln": mean * log(10)}),
        "area": Answer(heat / (U * mean), {**areas, at_inlet: heat / (U * inlet)}),
    }


def worked(
    work: Worked, steam_flow: Term, p: Term, x: Term, T_a: Term, T_b: Term, c_w: Term, U: Term
) -> None:
    work.part("The heat")
    (p,) = steam_tables.pressures(work, p)
    h_f = steam_tables.read(work, "h_{f}", "h", p=p, x=0)
    h_g = steam_tables.read(work, "h_{g}", "h", p=p, x=1)
    q = work.step("q", x * (h_g - h_f), "kJ/kg", note="Only the part that is vapour condenses.")
    flow = work.step("ṁ", steam_flow, "kg/s", 2, note="The balance needs the flow in kg/s.")
    heat = work.step("Q̇_{L}", flow * q, "kW", 0, answer="heat")

    work.part("The cooling water")
    rise = work.step("ΔT_{w}", T_b - T_a, "K", 0, note="The water warms by:")
    water = work.step("ṁ_{w}", heat / (c_w * rise), "kg/s", 1)
    work.step("ṁ_{w}", water, "t/h", 0, answer="water_flow")

    work.part("The surface")
    T = steam_tables.read(work, "T_{sat}", "T", p=p, x=0)
    note = "The steam is hotter than the water by these amounts, at the inlet and at the outlet:"
    inlet = work.step("ΔT_{a}", T - T_a, "K", 2, note=note)
    outlet = work.step("ΔT_{b}", T - T_b, "K", 2)
    mean = work.step("ΔT_{ml}", (inlet - outlet) / ln(inlet / outlet), "K", 2, answer="dT_ml")
    work.step("A", heat / (U * mean), "m²", 0, answer="area")


problem = Problem(
    id="condenser",
    title="A condenser and its cooling water",
    statement=r"""
        Wet steam enters a surface condenser at the pressure $p$, and leaves it as saturated water.
        River water flows in the tubes, and warms from $T_a$ to $T_b$. Find the heat, the flow of
        this water and the surface of the tubes. The heat is $\dot Q_L = U A\,\Delta T_{ml}$, where
        $\Delta T_{ml}$ is the log-mean temperature difference between the steam and the water.
    """,
    givens={
        "steam_flow": Given("Steam flow, ṁ", 180, "t/h", steps(80, 400, 20)),
        "p": Given("Condenser pressure, p", 0.06, "bar", (0.04, 0.05, 0.06, 0.07, 0.08)),
        "x": Given("Quality of the steam, x", 0.9, "", steps(0.86, 0.94, 0.01)),
        "T_a": Given("Cooling water at the inlet, T_{a}", 20, "°C", steps(12, 26, 1)),
        "T_b": Given("Cooling water at the outlet, T_{b}", 30, "°C", steps(20, 36, 1)),
        "c_w": Given("Specific heat of water, c_{w}", 4.187, "kJ/(kg·K)"),
        "U": Given("Heat transfer coefficient, U", 2.8, "kW/(m²·K)", steps(2.4, 3.6, 0.2)),
    },
    questions={
        "heat": Question("Heat rejected, Q̇_{L}", "MW"),
        "water_flow": Question("Cooling water, ṁ_{w}", "t/h"),
        "dT_ml": Question("Log-mean temperature difference, ΔT_{ml}", "K", within=0.2),
        "area": Question("Surface, A", "m²", tolerance=0.025),
    },
    hint="Each kilogram gives up x times the latent heat, and the cooling water takes all of it. "
    "The steam stays at its saturation temperature from one end of the tubes to the other.",
    solve=solve,
    worked=worked,
    # The water warms by 7 to 12 K, and leaves 4 to 9 K colder than the steam.
    sensible=lambda p, T_a, T_b, **_: (
        6.5 < T_b - T_a < 12.5 and 4 < steam.state(p=p, x=0).T - T_b < 9
    ),
)
