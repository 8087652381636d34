"""From a coal's analysis to the limestone of a fluidised bed."""

from turbobook import flue_gas
from turbobook._language import tr
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps

_HYDROGEN = 0.04  # a fuel needs its whole analysis, but no answer depends on the rest of it


def solve(
    power: float, eta: float, H_i: float, carbon: float, sulphur: float, removal: float, Ca_S: float
) -> dict[str, Answer]:
    ash = 1 - carbon - sulphur - _HYDROGEN
    analysis = {"carbon": carbon, "hydrogen": _HYDROGEN, "sulphur": sulphur, "ash": ash}
    products = flue_gas.burn(flue_gas.Fuel(**analysis, heating_value=H_i))
    coal = power / (eta * H_i)
    CO2, SO2 = coal * products.CO2, coal * products.SO2
    bed = flue_gas.limestone_bed(SO2, removal, Ca_S)
    element, no_ratio = "the element's mass for its oxide's", "the Ca/S ratio left out"
    return {
        "coal": Answer(coal, {slips.ELECTRIC: coal * eta}),
        "CO2": Answer(CO2, {element: coal * carbon}),
        "SO2": Answer(SO2, {element: coal * sulphur}),
        "limestone": Answer(bed.sorbent, {slips.MOLES: Ca_S * SO2, no_ratio: bed.sorbent / Ca_S}),
        "SO2_left": Answer(bed.SO2_left, {slips.REMOVED: SO2 * removal}),
    }


def worked(
    work: Worked,
    power: Term,
    eta: Term,
    H_i: Term,
    carbon: Term,
    sulphur: Term,
    removal: Term,
    Ca_S: Term,
) -> None:
    Q = work.step("Q̇", power / eta, "MW", note="The heat that the coal must give:")
    coal = work.step(tr("ṁ_{coal}"), Q / H_i, "kg/s", note="The flow of coal:", answer="coal")
    note = "C + O₂ → CO₂, so 12 kg of carbon give 44 kg of CO₂."
    work.step("ṁ_{CO₂}", carbon * coal * 44 / 12, "kg/s", note=note, answer="CO2")
    note = "S + O₂ → SO₂, so 32 kg of sulphur give 64 kg of SO₂."
    SO2 = work.step("ṁ_{SO₂}", sulphur * coal * 64 / 32, "kg/s", note=note, answer="SO2")
    note = "For each kilomole of SO₂ (64 kg), the bed gets Ca/S kilomoles of CaCO₃ (100 kg each)."
    work.step("ṁ_{CaCO₃}", Ca_S * SO2 * 100 / 64, "kg/s", note=note, answer="limestone")
    note = "The SO₂ that is not captured reaches the stack."
    work.step(tr("ṁ_{stack}"), (1 - removal) * SO2, "kg/s", note=note, answer="SO2_left")


problem = Problem(
    id="coal-emissions",
    title="What a coal plant gives off",
    statement="""
        A power station burns coal completely in a fluidised bed. Limestone, CaCO₃, is fed with it
        and captures a share of the SO₂. The Ca/S ratio counts the moles of calcium fed for each
        mole of sulphur in the coal. Take the molar masses C = 12, O = 16, S = 32 and
        Ca = 40 kg/kmol.
    """,
    givens={
        "power": Given("Electric power, P", 300, "MW", steps(100, 450, 25)),
        "eta": Given("Efficiency of the plant, η", 0.38, "", steps(0.35, 0.42, 0.01)),
        "H_i": Given("Lower heating value, H_{i}", 26, "MJ/kg", steps(24, 29, 0.5)),
        "carbon": Given("Carbon in the coal, by mass", 68, "%", steps(62, 75, 1), symbol="x_{C}"),
        "sulphur": Given(
            "Sulphur in the coal, by mass", 1.5, "%", steps(0.8, 3, 0.1), symbol="x_{S}"
        ),
        "removal": Given("Share of the SO₂ captured", 90, "%", steps(85, 95, 1), symbol="η_{S}"),
        "Ca_S": Given("Ca/S ratio", 2.5, "", (2, 2.5, 3), symbol="Ca/S"),
    },
    questions={
        "coal": Question("Flow of coal", "kg/s"),
        "CO2": Question("CO₂ from its carbon", "kg/s"),
        "SO2": Question("SO₂ from its sulphur", "kg/s"),
        "limestone": Question("Flow of limestone", "kg/s"),
        "SO2_left": Question("SO₂ that reaches the stack", "kg/s", tolerance=0.015),
    },
    hint="The coal must give the heat P/η. One kilomole of carbon gives one of CO₂, and one "
    "kilomole of sulphur gives one of SO₂. The Ca/S ratio counts kilomoles, so change to "
    "kilomoles before you use it.",
    solve=solve,
    worked=worked,
    sensible=lambda H_i, carbon, **_: 37.01e6 < H_i / carbon < 40.51e6,  # as in bituminous coals
)
