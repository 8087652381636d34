"""The two circuits of a pressurised-water reactor."""

from turbobook import nuclear, steam
from turbobook._language import tr
from turbobook.display import steam_tables
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps

_COLD_WATER = 4186.0  # J/(kg·K)


def solve(
    power: float, eta: float, p: float, T_in: float, T_out: float, p_steam: float, T_feed: float
) -> dict[str, Answer]:
    heat = power / eta
    primary = nuclear.primary_circuit(thermal_power=heat, p=p, T_in=T_in, T_out=T_out).flow
    dry = steam.state(p=p_steam, x=1).h
    flow = heat / (dry - steam.state(p=p_steam, T=T_feed).h)
    latent = dry - steam.state(p=p_steam, x=0).h
    cold, saturated = "the specific heat of cold water", "the feedwater taken as saturated"
    if_cold = heat / (_COLD_WATER * (T_out - T_in))
    return {
        "Q": Answer(heat, {slips.INVERTED: power * eta}),
        "primary_flow": Answer(primary, {slips.ELECTRIC: primary * eta, cold: if_cold}),
        "steam_flow": Answer(flow, {slips.ELECTRIC: flow * eta, saturated: heat / latent}),
    }


def worked(
    work: Worked,
    power: Term,
    eta: Term,
    p: Term,
    T_in: Term,
    T_out: Term,
    p_steam: Term,
    T_feed: Term,
) -> None:
    note = "The efficiency is the electric power over the heat of the core."
    Q = work.step("Q̇", power / eta, "MW", note=note, answer="Q")
    work.part("Primary circuit")
    h_in = steam_tables.read(work, "h_{in}", "h", p=p, T=T_in)
    h_out = steam_tables.read(work, tr("h_{out}"), "h", p=p, T=T_out)
    note = "The water takes all the heat of the core."
    work.step(tr("ṁ_{primary}"), Q / (h_out - h_in), "kg/s", note=note, answer="primary_flow")
    work.part("Steam circuit")
    h_feed = steam_tables.read(work, tr("h_{feed}"), "h", p=p_steam, T=T_feed)
    h_steam = steam_tables.read(work, tr("h_{steam}"), "h", p=p_steam, x=1)
    note = "The same heat turns the feedwater into dry saturated steam."
    work.step(tr("ṁ_{steam}"), Q / (h_steam - h_feed), "kg/s", note=note, answer="steam_flow")


problem = Problem(
    id="pwr",
    title="The two circuits of a pressurised-water reactor",
    statement="""
        Liquid water at the pressure $p$ carries the heat of a reactor's core to the steam
        generators. There it turns feedwater into dry saturated steam, and no heat is lost. Find
        the power of the core and the flow in each circuit. Take the enthalpies from the steam
        tables: near 300 °C, water's specific heat is far from its cold value.
    """,
    givens={
        "power": Given("Electric power, P", 1000, "MW", steps(600, 1600, 50)),
        "eta": Given("Efficiency of the plant, η", 0.33, "", steps(0.32, 0.35, 0.01)),
        "p": Given("Primary pressure, p", 15, "MPa"),
        "T_in": Given("Water into the core", 290, "°C", steps(285, 295, 5), symbol="T_{in}"),
        "T_out": Given(
            "Water out of the core", 325, "°C", steps(320, 330, 5), symbol=tr("T_{out}")
        ),
        "p_steam": Given("Steam pressure", 6, "MPa", (5, 5.5, 6), symbol=tr("p_{steam}")),
        "T_feed": Given(
            "Feedwater temperature", 220, "°C", steps(200, 230, 10), symbol=tr("T_{feed}")
        ),
    },
    questions={
        "Q": Question("Thermal power of the core", "MW"),
        "primary_flow": Question("Flow in the primary circuit", "kg/s", tolerance=0.03),
        "steam_flow": Question("Flow of steam", "kg/s"),
    },
    hint="The core gives the heat P/η. The same heat crosses both circuits, so each flow is "
    "that heat over the rise of its enthalpy. The primary water and the feedwater are "
    "compressed water.",
    solve=solve,
    worked=worked,
)
