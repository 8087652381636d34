"""The givens and the steps that the problems on a whole plant and its fuel share."""

from typing import Any

from turbobook._language import tr
from turbobook.display.worked import Term, Worked
from turbobook.homework import Answer, Given
from turbobook.units import kWh

NO_BOILER: str = tr("the boiler's efficiency left out")
NO_DRIVE: str = tr("the losses of the bearings and the generator left out")
NO_UNIT: str = tr("kg/kWh written with no unit")
TONNES: str = tr("t/h taken for kg/s")

DRIVE = {
    "eta_m": Given("Mechanical efficiency, η_{m}", 0.98, "", (0.97, 0.98, 0.99)),
    "eta_el": Given("Generator's efficiency, η_{el}", 0.97, "", (0.96, 0.97, 0.98)),
}


def hourly(flow: Any, slips: dict[str, Any]) -> Answer:
    """A flow that is asked for in t/h, with the two slips of that unit."""
    return Answer(flow, {**slips, TONNES: flow * 3.6, tr("kg/s taken for t/h"): flow / 3.6})


def burnt(fuel: Any, power: float, factors: dict[str, Any]) -> dict[str, Answer]:
    """The flow of fuel and the specific consumption; each slip multiplies both by its factor."""
    wrong = {name: fuel * factor for name, factor in factors.items()}
    specific = {name: value / power for name, value in wrong.items()}
    specific[NO_UNIT] = fuel / power * kWh
    return {"fuel_flow": hourly(fuel, wrong), "consumption": Answer(fuel / power, specific)}


def flow(work: Worked, symbol: str, power: Term, eta_m: Term, eta_el: Term, w: Term) -> Term:
    """The flow in kg/s that gives an electric power, when each kilogram gives the work ``w``."""
    note = tr(
        "The cycle must give more than P, because the bearings and the generator lose a part."
    )
    internal = work.step("P_{i}", power / (eta_m * eta_el), "MW", 2, note=note)
    return work.step(symbol, internal / w, "kg/s", 2, note=tr("The flow that gives this power:"))


def consumption(work: Worked, fuel: Term, power: Term) -> None:
    """The specific consumption, from a flow of fuel in t/h."""
    note = tr("The specific consumption. One t/h for each MW is one kg/kWh.")
    work.step("c_{s}", fuel / power, "kg/kWh", 4, note=note, answer="consumption")
