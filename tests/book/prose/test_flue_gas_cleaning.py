import numpy as np
from prose import Prose
from pytest import approx

from tools import lessons
from turbobook import flue_gas
from turbobook.flue_gas import COAL, molar_mass
from turbobook.units import celsius

COAL_FLOW = 660e6 / (0.4 * 26e6)
GAS = flue_gas.burn(COAL, 1.2)
TOWER = flue_gas.lime_scrubber(COAL_FLOW * GAS.SO2, 0.95, 1.05)
METRE_OF_WATER = 9806.65  # Pa


def dry_kilomoles(gas):
    return sum(getattr(gas, name) / molar_mass(name) for name in ("CO2", "SO2", "O2", "N2"))


def test_the_prose():
    with Prose("chapters/emissions/flue-gas-cleaning") as page:
        v = page.variables
        page.gives("at 0 °C and one atmosphere", "for coal we use 6 %", "0.21")
        page.says("fills # Nm³", 8314.46 * 273.15 / 101_325, unit="")
        page.says("dry gas has # % of oxygen", GAS.O2 / molar_mass("O2") / dry_kilomoles(GAS))

        page.gives("930–980 °C | 35–40 %", "300–400 °C", "80–90 %", "a removal of 40 %")
        page.says("ammonia is only # % of the mass", v["ammonia"].value / COAL_FLOW)
        page.says("# kg/h of ammonia reacts", v["ammonia"].value * 0.4 / 0.9)
        page.says("and # mg/Nm³ remains", 750e-6 * (1 - 0.4))
        page.gives("35–40 % at 930–980 °C")

        page.gives("10 m in diameter and 30 m tall")
        page.says("gypsum is # % of the mass of the coal", TOWER.gypsum / COAL_FLOW)
        page.says("would find # mg/Nm³", TOWER.SO2_left / (COAL_FLOW * GAS.volume()))
        page.gives("With 2.3 mol")
        page.says("at least # t of water", 1000 * (2 * 1000 / 64.06) / 2.3)
        assert flue_gas.seawater_flow(1, 1, 2.3e-3) == approx(1000 * 2000 / 64.06 / 2.3, rel=1e-3)

        page.gives("about 200 °C", "50 to 110 kV", "30 µm", "1 µm", "100 %", "1 to 1.5 m/s")
        page.says("a side of # m", v["A"].value ** 0.5)
        page.gives("60 × 40 × 35 m", "about 1 to 5 kPa")
        page.says("which is # to # m of water", 1000 / METRE_OF_WATER, 5000 / METRE_OF_WATER)
        page.says("at least # MW", METRE_OF_WATER * v["V_hot"].value)

        page.says("plant of # MW", v["power"])
        page.gives("target of 200 mg/Nm³", "from 90 to 99 %", "sulphur to 4 %", "removal of 98 %")
        tower, stack = v["scrub"](0.02, np.array([0.9, 0.99]))
        assert stack[0] / stack[1] == approx(10)
        page.says("grows by only # %", tower.gypsum[1] / tower.gypsum[0] - 1)
        page.gives("from 99.5 to 99 %", "Three cyclones of 85 %")
        page.says("doubles, from # to # %", 1 - 0.995, 1 - 0.99)
        page.says("seem to collect # %", flue_gas.series_efficiency([0.85] * 3))


def test_the_reference_flow_is_the_dry_gas_of_a_flame_that_leaves_six_per_cent_of_oxygen():
    v = Prose("chapters/emissions/flue-gas-cleaning").variables
    gases = flue_gas.burn(COAL, np.linspace(1, 2, 1001))
    dry = dry_kilomoles(gases)
    flow = COAL_FLOW * 22.414 * np.interp(0.06, gases.O2 / molar_mass("O2") / dry, dry)
    assert v["V_ref"].value == approx(flow, rel=2e-3)
    assert v["C_SO2"].value == approx(TOWER.SO2_left / flow, abs=0.5e-6)
    assert v["scrub"](0.02, 0.95)[1] == approx(TOWER.SO2_left / flow, rel=1e-3)


def test_the_examples_agree_with_exact_molar_masses():
    v = Prose("chapters/emissions/flue-gas-cleaning").variables
    NO = v["NOx_flow"].value * molar_mass("NO") / molar_mass("NO2")
    expected = {
        "ammonia": flue_gas.ammonia_denox(NO, 0.9).reagent,
        "urea": flue_gas.urea_denox(NO, 0.9).reagent,
        "lime": TOWER.sorbent,
        "gypsum": TOWER.gypsum,
        "kiln": TOWER.CO2,
        "A": flue_gas.precipitator_section(COAL_FLOW * GAS.volume(T=celsius(140)), 1.5),
    }
    assert {name: v[name].value for name in expected} == approx(expected, rel=3e-3)


def test_the_things_to_try():
    scrub = Prose("chapters/emissions/flue-gas-cleaning").variables["scrub"]

    def left(sulphur, removal):
        return scrub(sulphur, removal)[1] * 1e6

    assert max(left(0.02, 0.97), left(0.015, 0.95)) < 200 < left(0.02, 0.95)
    assert left(0.04, 0.98) < 200 < left(0.04, 0.97)


def test_the_data_are_the_results_of_the_page_before():
    v = Prose("chapters/emissions/flue-gas-cleaning").variables
    before = lessons.run("chapters/emissions/combustion").variables
    names = "n_C", "n_S", "n_O2"
    assert [v[name].value for name in names] == approx([before[name].value for name in names])
