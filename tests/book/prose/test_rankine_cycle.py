from prose import Prose
from pytest import approx

from turbobook import printed, rankine, steam
from turbobook.units import MPa, celsius, kJ, kPa


def test_the_prose():
    with Prose("chapters/plants/rankine-cycle") as page:
        v = page.variables
        plant, simple, ideal, changes = v["plant"], v["simple"], v["ideal"], v["changes"]
        page.says("rejects # % of the heat", simple.q_out / simple.q_in)
        page.says("only # % of the work", simple.w_pump / simple.w_turbine)

        assert simple.states["2"].T - simple.states["1"].T < 1
        page.says("about # kJ/kg and the efficiency #", simple.w_net, simple.efficiency)

        _, higher, cooler, warmer_condenser = changes.values()
        f, g = (steam.state(p=4.5 * MPa, x=x) for x in (0, 1))
        page.says("boils at # °C, not at # °C", steam.state(p=9 * MPa, x=0).T, f.T)
        page.says("gains # percentage points", higher.efficiency - ideal.efficiency)
        page.says("exhaust falls from # to #", ideal.x_exhaust, higher.x_exhaust)
        assert cooler.efficiency < ideal.efficiency and cooler.x_exhaust < ideal.x_exhaust
        assert warmer_condenser.efficiency < ideal.efficiency
        assert warmer_condenser.x_exhaust > ideal.x_exhaust
        page.gives("above about 0.88")

        page.says("gives # % more work", v["reheated"].w_net / simple.w_net - 1)
        page.says("rises from # to #, but", simple.efficiency, v["reheated"].efficiency)
        both = plant(reheats=[rankine.Reheat(500 * kPa, celsius(500))])
        page.says("plants, the efficiency rises from # to #", ideal.efficiency, both.efficiency)
        book = printed.load("example-35.5")
        page.says("finds w = # kJ/kg, q_H = # kJ/kg", book["w_plain"], book["q_plain"])
        page.says(r"and \eta = #", book["efficiency_plain"])

        page.says("At 10 MPa the quality has fallen to #", plant(10 * MPa, eta=0.877).x_exhaust)
        cool = plant(T=celsius(400), eta=0.877)
        page.says(
            "400 °C. The efficiency falls to #, and the quality to #",
            cool.efficiency,
            cool.x_exhaust,
        )
        open_air = plant(p_low=100 * kPa, eta=0.877)
        page.says("at 100 kPa. The efficiency falls to #", open_air.efficiency)

        page.says("kg/s × # kJ/kg = # MW", v["q_L"], v["flow"] * v["q_L"])
        cold, pumped, hot = (ideal.states[n] for n in "123")
        page.says("and # °C has an efficiency of #", cold.T, 1 - cold.T / hot.T)
        page.says("receives # % of its heat", (f.h - pumped.h) / ideal.q_in)
        page.says("warms to # °C, and # % while", f.T, (g.h - f.h) / ideal.q_in)
        page.says("is only # °C", ideal.q_in / (hot.s - pumped.s))
        late = plant(reheats=[rankine.Reheat(20 * kPa, celsius(500))])
        page.says("at 20 kPa lowers the efficiency from # to #", ideal.efficiency, late.efficiency)
        assert late.states["6"].phase == "superheated steam"
        added = late.states["5"].h - late.states["4"].h
        assert added / (late.states["5"].s - late.states["4"].s) < v["T_m"].value


def test_the_examples_agree_with_the_exact_cycles_and_with_the_textbook():
    v = Prose("chapters/plants/rankine-cycle").variables
    for found, exact in (
        ("eta", v["simple"]),
        ("eta_ideal", v["ideal"]),
        ("eta_new", v["plant"](9 * MPa)),
    ):
        assert v[found].value == approx(exact.efficiency, abs=6e-4)
    assert (v["q_H"] - v["q_L"]).value == approx(v["w"].value)
    book = printed.load("example-35.5")
    assert v["w_reheat"].value == approx(book["w_plain"], abs=kJ)
    assert v["q_reheat"].value == approx(book["q_plain"], abs=1.5 * kJ)
