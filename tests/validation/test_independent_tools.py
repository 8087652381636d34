"""The library against TESPy and iapws, both run here, and the appendix's stored copy of them."""

import tomllib

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from iapws import IAPWS97
from pytest import approx

from tools import lessons
from tools.validation import iapws_states, tespy_plants
from tools.validation.record import as_toml, record
from turbobook import rankine, steam
from turbobook.gas import AIR


@pytest.fixture(scope="module")
def live():
    return record()


@pytest.fixture(scope="module")
def page():
    return lessons.run("chapters/appendices/validation").variables


@pytest.mark.parametrize(
    "name", ["simple", "example", "three_heaters", "forward_drain", "extraction", "combined"]
)
def test_a_plant_agrees_with_tespy(name, live, page):
    plant = page["plants"][name]
    results = dict((live["tespy"] | live["tespy_more"])[name])
    for i, bleed in enumerate(getattr(plant, "bleeds", ()), start=1):
        assert bleed == approx(results.pop(f"bleed_{i}"), rel=0.005)
    assert "efficiency" in results
    assert {key: getattr(plant, key) for key in results} == approx(results, rel=0.001)


def test_tespy_is_given_the_librarys_gas_turbine(live, page):
    givens, plant = live["givens"]["combined"], page["plants"]["combined"]
    ours = plant.profile.T_gas[-1], AIR.cp, plant.q_in, plant.w_gas
    assert [givens[key] for key in ("T_gas", "cp_gas", "q_fuel", "w_gas")] == approx(ours)


def test_example_35_5_agrees_over_its_bleed_pressures():
    # Much above 2 MPa the steam reaches the reheater hotter than it should leave. The library
    # refuses that plant, while TESPy solves it with a negative heat.
    p = np.geomspace(20e3, 2e6, 8)
    sweep = rankine.cycle(
        p_boiler=4.5e6,
        T_boiler=873.15,
        p_condenser=4e3,
        reheats=[rankine.Reheat(p, 773.15, eta_turbine=0.902)],
        heaters=[rankine.OpenHeater(p)],
        eta_turbine=0.877,
    )
    assert sweep.efficiency == approx(list(map(tespy_plants.example_35_5(), p)), rel=0.0005)


def test_the_largest_difference_in_a_bleed_is_the_steam_tables(live, page):
    states, theirs = page["plants"]["three_heaters"].states, live["tespy"]["three_heaters"]

    def h(name):
        state = states[name]
        second = ("T", state.T) if np.isnan(state.x) else ("Q", state.x)
        return PropsSI("H", "P", state.p, *second, "Water")

    inlet = h("heater 3 outlet")
    needed = h("heater 2 outlet") - inlet - theirs["bleed_1"] * (h("heater 1 drain") - inlet)
    assert needed / (h("heater 2 bleed") - inlet) == approx(theirs["bleed_2"], rel=2e-4)


def test_steam_states_agree_with_iapws_over_the_whole_range(page):
    zones = iapws_states.sample(each=150, seed=1997)
    nearly_critical = zones.pop("Wet, 16.5 to 22 MPa")
    assert len(zones) == 6
    for name, rows in zones.items():
        assert np.all(page["differences"](rows) < np.array([0.05, 1e-4, 1e-7, 1e-6])), name

    # There iapws is exact only at the two ends of the dome, so its mixtures are made here.
    p, _, x, *_ = np.transpose(nearly_critical)
    liquid, vapour = (
        np.array([(s.h * 1e3, s.s * 1e3, s.v) for s in (IAPWS97(P=P, x=end) for P in p / 1e6)]).T
        for end in (0, 1)
    )
    wet = steam.state(p=p, x=x)
    assert np.array([wet.h, wet.s, wet.v]) == approx(liquid + x * (vapour - liquid), rel=1e-7)


def test_the_stored_results_are_current(live, page):
    stored, fresh = page["stored"], tomllib.loads(as_toml(live))
    advice = "run `python -m tools.validation`"
    assert stored["versions"] == fresh["versions"] and stored["givens"] == live["givens"], advice
    for group in ("tespy", "tespy_more"):
        assert stored[group].keys() == live[group].keys(), advice
        for name, results in live[group].items():
            assert stored[group][name] == approx(results, rel=1e-6), advice
    assert stored["iapws"].keys() == live["iapws"].keys(), advice
    for name, rows in live["iapws"].items():
        np.testing.assert_allclose(stored["iapws"][name], rows, rtol=1e-8, err_msg=advice)


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_no_notebook_needs_the_contributors_tools(name):
    code = [cell.source for cell in lessons.read(name).cells if cell.cell_type == "code"]
    words = [line.replace(".", " ").split()[:2] for cell in code for line in cell.splitlines()]
    imported = {w[1] for w in words if len(w) == 2 and w[0] in ("import", "from")}
    assert not imported & {"tespy", "iapws", "tools"}
