"""The exhaust of a large turbine: eq. 35-11' and the limits of section 35.6.5."""

import math

from turbobook import steam, turbine
from turbobook._language import tr
from turbobook.display import steam_tables
from turbobook.display.worked import PI, Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.homework.problems import _stage, _steam

_READING = 0.02  # the relative error of a volume from the tables


def solve(
    mass_flow: float, p: float, x: float, n: float, u_tip: float, ratio: float, c_m: float
) -> dict[str, Answer]:
    volume = mass_flow * steam.state(p=p, x=x).v
    D = u_tip / (math.pi * n * (1 + ratio))
    each = turbine.annulus_flow(D, ratio * D, c_m)
    fewest, flows, most = (
        turbine.parallel_flows(volume * (1 + error), D, ratio * D, c_m)
        for error in (-_READING, 0, _READING)
    )
    at_tip = "the tip's diameter for the mean"
    down = {slips.ROUNDED_DOWN: flows - 1} if fewest == flows else {}
    return {
        "volume_flow": Answer(volume, {slips.DRY_EXHAUST: mass_flow * steam.state(p=p, x=1).v}),
        "D": Answer(D, {at_tip: D * (1 + ratio), slips.RPM: D / 60}),
        "annulus_flow": Answer(each, {at_tip: each * (1 + ratio) ** 2, slips.PI: each / math.pi}),
        "flows": Answer(flows, down, also=(fewest, most)),
    }


def worked(
    work: Worked, mass_flow: Term, p: Term, x: Term, n: Term, u_tip: Term, ratio: Term, c_m: Term
) -> None:
    v = steam_tables.read(work, "v", "v", p=p, x=x)
    note = "The volume flow of the wet steam:"
    volume = work.step("V̇", mass_flow * v, "m³/s", note=note, answer="volume_flow")
    n = _stage.rev_per_second(work, n)
    note = "The tips turn on the diameter D + h, which is D (1 + h/D)."
    D = work.step("D", u_tip / (PI * n * (1 + ratio)), "m", note=note, answer="D")
    h = work.step("h", ratio * D, "m", note="The height of the blades:")
    _steam.flows(work, volume, D, h, c_m, answer="annulus_flow")


problem = Problem(
    id="last-stage",
    title="How many exhaust flows",
    statement="""
        Wet steam leaves the last stages of a large turbine. Their blades are as long as two limits
        allow: one on the speed of the tips, and one on the height over the mean diameter. The
        steam may leave no faster than $c_m$. How many such stages must work side by side?
    """,
    givens={
        "mass_flow": Given("Steam flow to the condenser, ṁ", 120, "kg/s", steps(70, 160, 5)),
        "p": Given("Exhaust pressure, p", 5, "kPa", (5, 7.5, 10)),
        "x": Given("Exhaust quality, x", 0.9, "", steps(0.88, 0.94, 0.01)),
        "n": Given("Shaft speed, n", 3000, "rpm"),
        "u_tip": Given(
            "Speed of the blade tips", 400, "m/s", steps(380, 400, 5), symbol=tr("u_{tip}")
        ),
        "ratio": Given("Height over mean diameter, h/D", 0.25, "", steps(0.22, 0.25, 0.01)),
        "c_m": Given("Exhaust velocity, c_{m}", 240, "m/s", steps(220, 250, 10)),
    },
    questions={
        "volume_flow": Question("Volume flow at the exhaust, V̇", "m³/s", tolerance=_READING),
        "D": Question("Mean diameter, D", "m"),
        "annulus_flow": Question("Volume flow that one stage passes", "m³/s", tolerance=0.015),
        "flows": Question("Stages side by side", within=0),
    },
    hint="The tips turn on the diameter D + h, so their speed fixes D. One stage passes π D h "
    "c_{m}. Compare this with the volume flow of the wet steam, and round up.",
    solve=solve,
    worked=worked,
)
