"""The two ends of a Rateau turbine. The tolerances allow for readings of the Mollier chart."""

import math

from turbobook import steam, turbine
from turbobook._language import tr
from turbobook.display import steam_tables
from turbobook.display.worked import PI, Term, Worked, sin, sqrt
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _stage, _steam

_COEFFICIENT = 5
_DROP, _VOLUME = 0.015, 0.03  # the relative errors of a drop and of a volume flow from the chart


def solve(
    p0: float, T0: float, p2: float, P: float, eta: float, n: float, u: float, alpha1_deg: float
) -> dict[str, Answer]:
    inlet = steam.state(p=p0, T=T0)
    dh = inlet.h - steam.expand(inlet, p2).h
    mass_flow, diameter = P / (eta * dh), u / (math.pi * n)
    stages, *nearly = (
        turbine.stage_count(dh * (1 + error), u, _COEFFICIENT) for error in (0, -_DROP, _DROP)
    )

    first = turbine.stage_drop(u, _COEFFICIENT)
    jet, c1 = steam.state(h=inlet.h - first, s=inlet.s), turbine.nozzle_velocity(first)
    c_m = c1 * math.sin(math.radians(alpha1_deg))
    admission = turbine.admission(mass_flow * jet.v, diameter, c_m)

    volume_flow = mass_flow * steam.expand(inlet, p2, eta).v
    tallest = turbine.MAX_HEIGHT_RATIO * diameter
    flows, *almost = (
        turbine.parallel_flows(volume_flow * (1 + error), diameter, tallest)
        for error in (0, -_VOLUME, _VOLUME)
    )
    flow_slips = {slips.IDEAL: mass_flow * eta, slips.INVERTED: mass_flow * eta**2}
    halved = turbine.stage_count(dh, u, 2 * _COEFFICIENT)
    admission_slips = {
        "the specific volume taken before the nozzles": admission * inlet.v / jet.v,
        "the whole velocity for its axial part": admission * c_m / c1,
    }
    ideal = mass_flow * steam.expand(inlet, p2).v
    return {
        "mass_flow": Answer(mass_flow, flow_slips),
        "diameter": Answer(diameter, {slips.RADIUS: diameter / 2, slips.PI: diameter * math.pi}),
        "stages": Answer(stages, {slips.HALF: halved}, also=tuple(nearly)),
        "admission": Answer(admission, admission_slips),
        "volume_flow": Answer(volume_flow, {"the exhaust taken on the isentrope": ideal}),
        "flows": Answer(flows, also=tuple(almost)),
    }


def worked(
    work: Worked,
    p0: Term,
    T0: Term,
    p2: Term,
    P: Term,
    eta: Term,
    n: Term,
    u: Term,
    alpha1_deg: Term,
) -> None:
    coefficient = work.given("Π_{2}", _COEFFICIENT, note="Largest pressure coefficient")
    note = "Height of the nozzles"
    short = work.given(tr("h_{first}"), turbine.MIN_BLADE_HEIGHT, "mm", note=note)
    note = "Exhaust velocity"
    c_exit = work.given(tr("c_{exit}"), turbine.MAX_EXHAUST_VELOCITY, "m/s", note=note)

    work.part("The whole turbine")
    h0, s0 = _steam.superheated(work, 0, p0, T0)
    h2s = _steam.isentropic_end(work, 2, p2, s0)
    dh = work.step("Δh_{tot}", h0 - h2s, "kJ/kg", note="The whole isentropic drop:")
    w_i = work.step("w_{i}", eta * dh, "kJ/kg", note="The internal work:")
    flow = work.step("ṁ", P / w_i, "kg/s", note="The flow of steam:", answer="mass_flow")
    n = _stage.rev_per_second(work, n)
    D = work.step("D", u / (PI * n), "m", note="The blade speed is π D n.", answer="diameter")
    first = _steam.stages(work, dh, u, coefficient)

    work.part("First stage")
    h1 = work.step("h_{1}", h0 - first, "kJ/kg", note="The nozzles take the drop of one stage.")
    work.say(
        "The entropy is still s_{0}. In Table C, find two neighbouring pressures at which this "
        "entropy gives an enthalpy below h_{1} (point a) and above it (point b)."
    )
    v1 = steam_tables.read(work, "v_{1}", "v", h=h1, s=s0)
    c1 = work.step("c_{1}", sqrt(2 * first), "m/s", note="The velocity of the jet:")
    c_m = work.step("c_{m}", c1 * sin(alpha1_deg), "m/s", note="Its axial part:")
    note = "The admission is the volume flow, over what the whole ring would pass."
    work.step("e", flow * v1 / (PI * D * short * c_m), "", 3, note=note, answer="admission")

    work.part("Last stage")
    h2 = work.step("h_{2}", h0 - w_i, "kJ/kg", note="The real exhaust:")
    v2 = steam_tables.read(work, "v_{2}", "v", p=p2, h=h2)
    volume = work.step("V̇", flow * v2, "m³/s", note="Its volume flow:", answer="volume_flow")
    tall = work.step(tr("h_{last}"), turbine.MAX_HEIGHT_RATIO * D, "m", note="The longest blade:")
    _steam.flows(work, volume, D, tall, c_exit)


problem = Problem(
    id="steam-turbine",
    title="The two ends of a steam turbine",
    statement=r"""
        A Rateau turbine expands steam from $p_0$ and $T_0$ to $p_2$, and gives the internal power
        $P$. All its stages have the mean blade speed $u$, and none may have a pressure
        coefficient $\Delta h_s/(u^2/2)$ above 5.

        **First stage.** It takes the whole drop that this coefficient allows. Its nozzles are
        15 mm high and have no losses. What share of the circumference must they feed?

        **Last stage.** Its blades may be a quarter of the mean diameter long, and the steam may
        leave them axially at 250 m/s. What is the least number of such stages, side by side, that
        passes the exhaust? Take the exhaust's state from the turbine's internal efficiency.
    """,
    givens={
        "p0": Given("Inlet pressure, p₀", 4, "MPa", (4, 4.5, 5, 6, 7)),
        "T0": Given("Inlet temperature, T₀", 450, "°C", (400, 450, 500)),
        "p2": Given("Exhaust pressure, p₂", 5, "kPa", (4, 5, 7.5)),
        "P": Given("Internal power, P", 25, "MW", steps(18, 34, 1)),
        "eta": Given("Internal efficiency, η_{t}", 0.82, "", steps(0.78, 0.84, 0.01)),
        "n": Given("Shaft speed, n", 3000, "rpm"),
        "u": Given("Mean blade speed, u", 220, "m/s", steps(200, 250, 5)),
        "alpha1_deg": Given("Nozzle angle from the blade's motion, α₁", 16, "°", steps(14, 20, 1)),
    },
    questions={
        "mass_flow": Question("Steam flow, ṁ", "kg/s", tolerance=_DROP),
        "diameter": Question("Mean diameter, D", "m"),
        "stages": Question("Number of stages", within=0.01),
        "admission": Question("Admission of the first stage, e", tolerance=0.06),
        "volume_flow": Question("Volume flow at the exhaust", "m³/s", tolerance=_VOLUME),
        "flows": Question("Last stages in parallel", within=0.01),
    },
    hint="Start from the whole isentropic drop: it gives the flow and the number of stages. At "
    "each end of the turbine, compare the volume flow with what the ring of blades can "
    "pass, π D h times the axial velocity.",
    solve=solve,
    worked=worked,
)
