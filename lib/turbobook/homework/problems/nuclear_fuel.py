"""A year's fuel for a reactor, traced back to the mine."""

from turbobook import nuclear
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given, Problem, Question, slips, steps
from turbobook.units import year


def solve(
    power: float, eta: float, load: float, burnup: float, x_P: float, x_T: float, x_F: float
) -> dict[str, Answer]:
    use = nuclear.fuel_use(power=power, efficiency=eta, burnup=burnup, load_factor=load)
    fuel = use.fuel * year
    plant = nuclear.enrichment(x_product=x_P, x_tails=x_T, x_feed=x_F)
    no_tails, no_load = "the U-235 in the tails left out", "the load factor left out"
    return {
        "fuel": Answer(fuel, {slips.ELECTRIC: fuel * eta, no_load: fuel / load}),
        "feed_ratio": Answer(plant.feed, {no_tails: x_P / x_F}),
        "natural": Answer(fuel * plant.feed, {no_tails: fuel * x_P / x_F}),
        "tails": Answer(fuel * plant.tails, {"the feed for the tails": fuel * plant.feed}),
    }


def worked(
    work: Worked, power: Term, eta: Term, load: Term, burnup: Term, x_P: Term, x_T: Term, x_F: Term
) -> None:
    days = work.given("t", year, "days", note="One year")
    Q = work.step("Q̇", power / eta, "MW", note="The heat of the core at full load:")
    heat = work.step("Q", load * Q * days, "MWd", note="The heat of one year:")
    note = "Each kilogram of fuel gives the heat B."
    fuel = work.step("m_{P}", heat / burnup, "t", note=note, answer="fuel")
    note = (
        "The enrichment plant loses no uranium, so m_{F} = m_{P} + m_{T}. It loses no U-235, "
        "so x_{F} m_{F} = x_{P} m_{P} + x_{T} m_{T}. Eliminate m_{T}."
    )
    ratio = work.step("m_{F}/m_{P}", (x_P - x_T) / (x_F - x_T), note=note, answer="feed_ratio")
    natural = work.step("m_{F}", ratio * fuel, "t", note="The natural uranium:", answer="natural")
    work.step("m_{T}", natural - fuel, "t", note="The rest is the tails.", answer="tails")


problem = Problem(
    id="nuclear-fuel",
    title="A year's uranium",
    statement="""
        A reactor draws the heat $B$, its burnup, from each kilogram of enriched uranium
        (1 MWd is a megawatt for a day). The enrichment plant splits natural uranium into that fuel
        and depleted tails. Find what a year of 365 days takes, from the reactor back to the mine.
    """,
    givens={
        "power": Given("Electric power at full load, P", 1000, "MW", steps(600, 1600, 100)),
        "eta": Given("Efficiency of the plant, η", 0.33, "", steps(0.32, 0.36, 0.01)),
        "load": Given("Load factor, f", 0.85, "", steps(0.75, 0.9, 0.05)),
        "burnup": Given("Burnup, B", 40, "MWd/kg", steps(30, 45, 5)),
        "x_P": Given("U-235 in the fuel, x_{P}", 3.5, "%", steps(3, 4, 0.1)),
        "x_T": Given("U-235 in the tails, x_{T}", 0.25, "%", (0.2, 0.25, 0.3)),
        "x_F": Given("U-235 in natural uranium, x_{F}", 0.7, "%"),
    },
    questions={
        "fuel": Question("Enriched uranium used in the year", "t"),
        "feed_ratio": Question("Natural uranium for each kilogram of it"),
        "natural": Question("Natural uranium needed in the year", "t"),
        "tails": Question("Tails left in the year", "t"),
    },
    hint="The burnup is heat, not electricity: find the heat of one year in MWd. For the "
    "enrichment plant, write two balances, one of all the uranium and one of the U-235 alone.",
    solve=solve,
    worked=worked,
)
