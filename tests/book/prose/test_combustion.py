from prose import Prose
from pytest import approx

from turbobook import flue_gas
from turbobook.flue_gas import COAL, HEAVY_OIL, METHANE, flame_temperature
from turbobook.units import celsius

PRODUCTS = flue_gas.burn(COAL, 1.2)
BED = flue_gas.limestone_bed(1000 * PRODUCTS.SO2, removal=0.9, calcium_ratio=2)


def test_the_prose():
    with Prose("chapters/emissions/combustion") as page:
        v = page.variables
        page.gives("since 1987", "21 % oxygen and 79 % nitrogen", "about 2 cm", "at about 900 °C")
        first, _, last = v["euro"]["NO_{x}"]
        page.says("falls from # to # %", 1 - first, 1 - last)
        page.says("comes with # kmol", 79 / 21)
        page.says(r"M_{O_2} + # M", 79 / 21, unit="")
        page.gives("below 10 µm", "from 1958 to 2019", "from about 315 to over 410 ppm")
        page.says("of work, which is # MJ", 1000 * 3600)
        oil = HEAVY_OIL.carbon, HEAVY_OIL.sulphur, HEAVY_OIL.heating_value
        page.says("oil has # % of carbon, # % of sulphur and # MJ/kg", *oil)
        page.says("Methane has # % of carbon and # MJ/kg", METHANE.carbon, METHANE.heating_value)
        coal, _, methane = v["per_work"]("CO2")
        page.says("Methane gives # % less", 1 - methane / coal)

        page.says("limestone is # % of the mass", BED.sorbent / 1000)
        page.says("adds only # % to the CO₂", BED.CO2 / (1000 * PRODUCTS.CO2))
        page.says("gives # °C for the flame", flame_temperature(COAL, 1.2))
        page.says("would need # times", v["r_diluted"])
        assert flame_temperature(COAL, v["r_diluted"]) == approx(celsius(900), abs=0.1)
        page.gives("of 2 cm and 1300 kg/m³, with a drag coefficient of 0.44")
        air = 101_325 / (287 * celsius(900))
        page.says("at about # m/s", (4 * 9.81 * 0.02 * 1300 / (3 * 0.44 * air)) ** 0.5)
        page.says("weighs # % more", BED.gypsum / BED.sulphate - 1)

        page.gives("With 16 % of cooling, raise the first ratio to 0.95")
        page.gives("with 3 % of sulphur to an oil with 0.5 %")
        page.says("has # kg less sulphur", 1000 * (0.03 - 0.005))
        page.says("avoids # kg", 25 * flue_gas.REACTIONS["sulphur"].mass_ratio("SO2", per="S"))


def test_the_examples_agree_with_exact_molar_masses_and_real_enthalpies():
    v = Prose("chapters/emissions/combustion").variables
    assert v["coal"] == COAL
    found = [v[name].value for name in ("m_a", "m_g", "m_CO2", "m_SO2")]
    assert found == approx([PRODUCTS.air, PRODUCTS.gas, PRODUCTS.CO2, PRODUCTS.SO2], rel=2e-3)
    found = [v[name].value for name in ("limestone", "sulphate", "extra", "left")]
    assert found == approx([BED.sorbent, BED.sulphate, BED.CO2, BED.SO2_left], rel=2e-3)
    assert v["T_flame"].value == approx(flame_temperature(COAL, 1.2), abs=25)
    assert flame_temperature(COAL, 1.2, cooling=v["x_bed"].value) == approx(celsius(900), abs=5)


def test_the_things_to_try():
    view = Prose("chapters/emissions/combustion").variables["view"]

    def read(cooling, first):
        return [value for _, value, *_ in view(cooling, first).readouts]

    assert read(0, 0.7)[2] == approx(0)
    rich, burn_out, lowered, *_ = read(0.16, 0.95)
    assert rich > burn_out
    assert lowered < read(0.16, 0.7)[2] / 4
    assert read(0.16, 0.6)[0] < read(0.16, 0.7)[0]
    assert read(0.16, 0.6)[-1] > read(0.16, 0.7)[-1]
