"""Ammonia for the NO, and two dust collectors in series."""

from turbobook import flue_gas
from turbobook._language import tr
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps


def solve(
    volume_flow: float,
    NO: float,
    removal: float,
    dust: float,
    eta_cyclone: float,
    eta_precipitator: float,
    c: float,
) -> dict[str, Answer]:
    ammonia = flue_gas.ammonia_denox(volume_flow * NO, removal).reagent
    overall = flue_gas.series_efficiency([eta_cyclone, eta_precipitator])
    wrong = {
        "the efficiencies multiplied": eta_cyclone * eta_precipitator,
        "the cyclone left out": eta_precipitator,
    }
    arriving = volume_flow * dust
    leaving = {slip: arriving * (1 - eta) for slip, eta in wrong.items()}
    moles, all_of_it = volume_flow * NO * removal, "all the NO reduced"
    removed = {slips.REMOVED: arriving * overall}
    return {
        "ammonia": Answer(ammonia, {slips.MOLES: moles, all_of_it: ammonia / removal}),
        "eta_dust": Answer(overall, wrong),
        "dust_out": Answer(arriving * (1 - overall), {**removed, **leaving}),
        "section": Answer(flue_gas.precipitator_section(volume_flow, c)),
    }


def worked(
    work: Worked,
    volume_flow: Term,
    NO: Term,
    removal: Term,
    dust: Term,
    eta_cyclone: Term,
    eta_precipitator: Term,
    c: Term,
) -> None:
    work.part("Ammonia")
    flow = work.step("ṁ_{NO}", volume_flow * NO, "kg/s", note="The NO that the gas carries:")
    note = "Each kilomole of NO that is reduced (30 kg) takes one kilomole of NH₃ (17 kg)."
    work.step("ṁ_{NH₃}", removal * flow * 17 / 30, "kg/s", note=note, answer="ammonia")

    work.part("Dust")
    note = "The share of the dust that passes both collectors:"
    passing = work.step("f", (1 - eta_cyclone) * (1 - eta_precipitator), "", 5, note=note)
    work.step("η", 1 - passing, "%", 3, note="The rest is caught.", answer="eta_dust")
    note = "The dust that reaches the stack:"
    work.step(tr("ṁ_{dust}"), passing * volume_flow * dust, "g/s", note=note, answer="dust_out")
    note = "The cross-section that passes the gas at the velocity c:"
    work.step("A", volume_flow / c, "m²", note=note, answer="section")


problem = Problem(
    id="flue-gas-cleaning",
    title="Cleaning a boiler's flue gas",
    statement=r"""
        A catalyst reduces a share of the NO in a flue gas with ammonia:

        $$\mathrm{4\,NH_3 + 4\,NO + O_2 \to 4\,N_2 + 6\,H_2O}$$

        The gas then crosses a cyclone and an electrostatic precipitator, each rated on the dust
        that reaches it. The flow and the concentrations are all at the precipitator's own
        temperature. Take the molar masses H = 1, N = 14 and O = 16 kg/kmol.
    """,
    givens={
        "volume_flow": Given("Flow of gas, V̇", 300, "m³/s", steps(100, 500, 20)),
        "NO": Given("NO in the gas", 500, "mg/m³", steps(300, 800, 50), symbol="C_{NO}"),
        "removal": Given("Share of the NO reduced", 85, "%", steps(70, 90, 5), symbol="η_{NO}"),
        "dust": Given("Dust in the gas", 10, "g/m³", steps(5, 15, 1), symbol=tr("C_{dust}")),
        "eta_cyclone": Given("Cyclone's efficiency", 80, "%", steps(70, 85, 5), symbol="η_{1}"),
        "eta_precipitator": Given(
            "Precipitator's efficiency", 99, "%", steps(98, 99.5, 0.5), symbol="η_{2}"
        ),
        "c": Given("Velocity in the precipitator, c", 1.2, "m/s", steps(1, 1.5, 0.1)),
    },
    questions={
        "ammonia": Question("Ammonia consumed", "kg/s"),
        "eta_dust": Question("Efficiency of the two collectors together", "%", within=0.01),
        "dust_out": Question("Dust that reaches the stack", "g/s"),
        "section": Question("Cross-section of the precipitator", "m²"),
    },
    hint="A concentration times the volume flow is a mass flow. One kilomole of NO needs one "
    "of NH₃. For the two collectors, multiply the shares of the dust that pass, not the "
    "shares that are caught.",
    solve=solve,
    worked=worked,
)
