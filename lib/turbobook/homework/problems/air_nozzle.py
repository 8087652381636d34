"""A converging-diverging nozzle for a perfect gas."""

from turbobook import nozzle
from turbobook.display.worked import Term, Worked, sqrt
from turbobook.gas import Gas
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _air
from turbobook.units import celsius


def solve(
    p0: float, T0: float, p1: float, mass_flow: float, cp: float, k: float
) -> dict[str, Answer]:
    gas = Gas(cp=cp, k=k)
    duct = nozzle.for_gas(p0=p0, T0=T0, p_exit=p1, mass_flow=mass_flow, gas=gas)
    c, volume = duct.c_exit, mass_flow * gas.R * T0 / p0
    at_inlet = "the density taken at the inlet"
    sonic = "the jet stopped at the speed of sound"
    return {
        "p_throat": Answer(duct.p_throat, {"the exit pressure at the throat": p1}),
        "c1": Answer(c, {slips.CELSIUS: c * (1 - celsius(0) / T0) ** 0.5, sonic: duct.c_throat}),
        "A_throat": Answer(duct.throat_area, {at_inlet: volume / duct.c_throat}),
        "A_exit": Answer(duct.exit_area, {at_inlet: volume / c}),
    }


def worked(work: Worked, p0: Term, T0: Term, p1: Term, mass_flow: Term, cp: Term, k: Term) -> None:
    T0 = _air.kelvin(work, "T_{0}", T0)
    lam = _air.exponent(work, k)
    R = work.step("R", lam * cp, "J/(kg·K)", note="The gas constant:")

    work.part("Throat")
    note = "The flow is sonic here, so the pressure is the critical one."
    p = work.step("p*", p0 * (2 / (k + 1)) ** (k / (k - 1)), "kPa", note=note, answer="p_throat")
    T = work.step("T*", T0 * (p / p0) ** lam, "K", note="The expansion is isentropic.")
    c = work.step("c*", sqrt(k * R * T), "m/s", note="The speed of sound:")
    v = work.step("v*", R * T / p, "m³/kg", note="The law of perfect gases:")
    note = "The area that passes the flow:"
    work.step("A*", mass_flow * v / c, "mm²", note=note, answer="A_throat")

    work.part("Exit")
    T1 = work.step("T_{1}", T0 * (p1 / p0) ** lam, "K", note="The expansion is isentropic.")
    note = "The drop of enthalpy becomes kinetic energy."
    c1 = work.step("c_{1}", sqrt(2 * cp * (T0 - T1)), "m/s", note=note, answer="c1")
    v1 = work.step("v_{1}", R * T1 / p1, "m³/kg", note="The law of perfect gases:")
    note = "The area that passes the flow:"
    work.step("A_{1}", mass_flow * v1 / c1, "mm²", note=note, answer="A_exit")


problem = Problem(
    id="air-nozzle",
    title="A nozzle that must diverge",
    statement="""
        Hot air at rest at $p_0$ and $T_0$ expands with no friction to $p_1$, which is below the
        critical pressure. Size the nozzle: its throat, where the flow is sonic, and its exit.
        Treat the air as a perfect gas.
    """,
    givens={
        "p0": Given("Inlet pressure, p₀", 800, "kPa", steps(500, 1200, 50)),
        "T0": Given("Inlet temperature, T₀", 500, "°C", steps(300, 700, 25)),
        "p1": Given("Exit pressure, p₁", 100, "kPa", (100, 120, 150)),
        "mass_flow": Given("Flow of air, ṁ", 2, "kg/s", steps(0.5, 5, 0.5)),
        **_air.AIR,
    },
    questions={
        "p_throat": Question("Pressure at the throat", "kPa"),
        "c1": Question("Exit velocity, c₁", "m/s"),
        "A_throat": Question("Area of the throat", "mm²"),
        "A_exit": Question("Area of the exit", "mm²"),
    },
    hint="The critical pressure ratio depends only on k. At the throat and at the exit, find "
    "the temperature, the velocity and the specific volume. Each area is then ṁ v/c.",
    solve=solve,
    worked=worked,
)
