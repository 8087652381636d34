from prose import Prose
from pytest import approx

from tools import lessons
from turbobook import nuclear, printed
from turbobook.units import MW, day, tonne, year


def test_the_prose():
    with Prose("chapters/plants/advanced-nuclear") as page:
        v = page.variables

        def doubling(C, f=0.9):
            return v["view"](C, 5 * tonne, f).readouts[1][1]

        page.gives("1950 to 1970", "1970 to 1990", "from 2030", "C from 1.2 to 1.4")
        page.says("close to the # % of U-235", nuclear.NATURAL_U235)
        assert v["share"].value == approx(nuclear.NATURAL_U235, rel=0.15)
        page.says("about # times as much U-238", (1 - v["x_feed"]) / v["x_feed"])
        page.says("one day, or # MJ", MW * day)
        page.says("the # MJ/g of the last page are # MWd/kg", *[nuclear.FISSION_ENERGY] * 2)
        for phrase in ("is about # years", "in about # years"):
            page.says(phrase, printed.load("figure-35.14")["doubling"])
        page.says(
            "from 1.2 to 1.4. The doubling time falls by # %", 1 - doubling(1.4) / doubling(1.2)
        )
        page.gives("lower the load factor to 0.5")
        page.says("doubling takes # years", doubling(1.3, f=0.5))
        page.says("contains # t of U-235", v["x_P"] * v["m_P"])


def test_the_data_are_the_results_of_the_page_before():
    v = Prose("chapters/plants/advanced-nuclear").variables
    before = lessons.run("chapters/plants/nuclear-basics").variables
    assert (v["fuel"], v["fissioned"]) == approx((before["fuel"].value, before["split"].value))
    assert v["e"].value == approx(before["e"].value, abs=0.5 * MW * day)


def test_the_examples_by_another_way():
    v = Prose("chapters/plants/advanced-nuclear").variables
    feed, product, tails = (v[f"m_{stream}"] * v[f"x_{stream}"] for stream in "FPT")
    assert feed.value == approx(product.value + tails.value, rel=1e-3)
    assert v["usable"].value == approx(sum(0.007 * 0.6**n for n in range(100)))
    assert v["t_d"].value == approx(v["doubling"](1.3, 5 * tonne, 0.9), abs=0.05 * year)
