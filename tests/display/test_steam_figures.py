import numpy as np
import pytest
from pytest import approx

from turbobook import rankine
from turbobook.display import Arrow, Label, Line, Point, steam_diagram, steam_plant
from turbobook.figures.plants import common, regenerative_cycle
from turbobook.figures.studies import power_station
from turbobook.units import MPa, celsius, kPa

HEATERS = [rankine.OpenHeater(300 * kPa), rankine.ClosedHeater(2 * MPa)]
PLANTS = [
    rankine.cycle(p_boiler=6.5 * MPa, p_condenser=5 * kPa, reheats=reheats, heaters=heaters)
    for heaters in ([], HEATERS)
    for reheats in (
        [],
        [rankine.Reheat(2 * MPa, celsius(260))],
        [rankine.Separator(1 * MPa)],
        [rankine.Separator(2 * MPa, celsius(260))],
    )
]


LIVE = {"p_boiler": 6.5 * MPa, "T_boiler": celsius(450)}
BACK_PRESSURE = [
    rankine.cycle(**LIVE, extractions=extractions)
    for extractions in (
        [rankine.Extraction(500 * kPa, 1)],
        [rankine.Extraction(500 * kPa, 0.8, bypass=0.2)],
        [rankine.Extraction(1.5 * MPa, 0.3), rankine.Extraction(300 * kPa, 0.7)],
    )
]
CONDENSING = [
    rankine.cycle(**LIVE, p_condenser=5 * kPa, **parts)
    for parts in (
        {"extractions": [rankine.Extraction(500 * kPa, 0.5)]},
        {"extractions": [rankine.Extraction(500 * kPa, 0.5, bypass=0.1)], "heaters": HEATERS},
        {
            "extractions": [rankine.Extraction(2 * MPa, 0.2), rankine.Extraction(200 * kPa, 0.2)],
            "reheats": [rankine.Reheat(2 * MPa, celsius(450))],
        },
        {"heaters": [rankine.ClosedHeater(300 * kPa, drain="forward"), HEATERS[1]]},
    )
]


@pytest.mark.parametrize("cycle", BACK_PRESSURE + CONDENSING)
def test_the_schematic_has_each_process_and_a_condenser_only_if_steam_reaches_it(cycle):
    texts = [text.get_text() for text in steam_plant.plant(cycle).axes[0].texts]
    assert texts.count("Process") == sum(name.endswith("return") for name in cycle.states.names)
    assert ("Condenser" in texts) == (cycle.q_out > 0)


def test_a_back_pressure_plant_has_the_four_states_of_a_simple_cycle():
    assert len(BACK_PRESSURE[0].states) == 4


@pytest.mark.parametrize("cycle", PLANTS + BACK_PRESSURE + CONDENSING)
def test_the_schematic_numbers_each_state_of_the_table(cycle):
    texts = [text.get_text() for text in steam_plant.plant(cycle).axes[0].texts]
    assert {text for text in texts if text.isdigit()} == set(cycle.states.labels)


@pytest.mark.parametrize("cycle", PLANTS[:2])
def test_the_loop_on_the_ts_chart_encloses_the_work_of_an_ideal_cycle(cycle):
    lines = steam_diagram.cycle_marks(cycle, numbered=False)
    s, T = (np.concatenate([getattr(line, axis) for line in lines]) for axis in "xy")
    assert np.sum(np.diff(s) * (T[1:] + T[:-1]) / 2) == approx(cycle.w_net, rel=0.005)


EXAMPLE = rankine.cycle(
    p_boiler=4.5 * MPa,
    T_boiler=celsius(600),
    p_condenser=4 * kPa,
    reheats=[rankine.Reheat(500 * kPa, celsius(500))],
    heaters=[rankine.OpenHeater(500 * kPa)],
    eta_turbine=0.88,
)


def test_a_numbered_cycle_closes_and_shows_its_pumps_its_direction_and_its_pressures():
    marks = steam_diagram.cycle_marks(EXAMPLE)
    legs = [mark for mark in marks if isinstance(mark, Line)][:8]
    for leg, following in zip(legs, [*legs[1:], legs[0]], strict=True):
        assert (leg.x[-1], leg.y[-1]) == approx((following.x[0], following.y[0]), rel=1e-4)
    T = {mark.text: mark.y for mark in marks if isinstance(mark, Point)}
    assert sorted(T) == list("12345678")
    assert min(T["2"] - T["1"], T["8"] - T["7"]) > 40
    assert [T[n] for n in "134567"] == approx([EXAMPLE.states[n].T for n in "134567"])
    assert {m.text for m in marks if isinstance(m, Label)} == {"4 kPa", "500 kPa", "4.5 MPa"}
    boiler, *_, condenser, bleed = (m.end[0] - m.start[0] for m in marks if isinstance(m, Arrow))
    assert boiler > 0 > max(condenser, bleed)


def test_the_total_entropy_chart_closes_and_its_areas_are_the_heats():
    lines = [line.get_xydata() for line in regenerative_cycle.total_entropy(EXAMPLE).axes[0].lines]
    legs = [xy for xy in lines if len(xy) > 1][1:9]  # after the dome
    for leg, following in zip(legs, [*legs[1:], legs[0]], strict=True):
        assert leg[-1] == approx(following[0], rel=1e-3)
    boiler, reheater, condenser = (
        np.trapezoid(celsius(legs[n][:, 1]), 1000 * legs[n][:, 0]) for n in (3, 5, 7)
    )
    h = {n: EXAMPLE.states[n].h for n in "3458"}
    assert boiler == approx(h["3"] - h["8"], rel=0.01)  # the pump is drawn too tall
    assert reheater == approx((1 - EXAMPLE.bleeds[0]) * (h["5"] - h["4"]), rel=1e-3)
    assert -condenser == approx(EXAMPLE.q_out, rel=1e-3)


def test_a_separator_is_drawn_in_the_expansion_and_not_in_the_feed_train():
    marks = steam_diagram.cycle_marks(PLANTS[3])
    # The pump, the boiler, two turbines, the separator, its reheater and the condenser.
    assert sum(isinstance(mark, Line) for mark in marks) == 7


@pytest.mark.parametrize("cycle", PLANTS)
def test_the_exergy_bars_account_for_everything(cycle):
    picture = power_station.exergy_bars(rankine.exergy(cycle, 288))
    assert sum(float(text.get_text()) for text in picture.axes[0].texts) == approx(100, abs=0.3)


@pytest.mark.parametrize("draw", [steam_plant.plant, steam_diagram.cycle_marks])
def test_a_sweep_cannot_be_drawn(draw):
    with pytest.raises(ValueError, match="is a sweep"):
        draw(rankine.cycle(p_boiler=np.array([5, 6]) * MPa, p_condenser=5 * kPa))


def test_an_unknown_reactor_lists_the_known_ones():
    with pytest.raises(ValueError, match=r"'pwr' is not one of GR, BWR, PWR"):
        common.reactor("pwr")


def test_a_value_needs_a_state_to_stand_by():
    with pytest.raises(ValueError, match="the BWR has no state 'A'"):
        common.reactor("BWR", values={"A": "290 °C"})


def _words(picture):
    return " | ".join(" ".join(text.get_text().split()) for text in picture.axes[0].texts)


@pytest.mark.parametrize(
    ("kind", "features"),
    {
        "GR": ["Graphite", "Steel sphere", "Concrete shield"],
        "BWR": ["boils in the core", "Control rods, from below"],
        "PWR": ["Pressuriser", "Steam generator"],
        "VHTR": ["Graphite blocks", "hydrogen"],
        "SCWR": ["Supercritical water", "Feedwater heaters"],
        "MSR": ["Freeze plug", "Drain tanks", "Chemical plant", "Graphite moderator"],
        "GFR": ["no moderator", "Recuperator", "Precooler"],
        "SFR": ["Pool of sodium", "Secondary sodium", "Superheater"],
        "LFR": ["no pump", "U-tubes"],
    }.items(),
)
def test_each_reactor_shows_its_defining_features_at_the_width_of_a_phone(kind, features):
    picture = common.reactor(kind)
    assert [feature for feature in features if feature not in _words(picture)] == []
    smallest = min(text.get_fontsize() for text in picture.axes[0].texts)
    assert smallest / 72 * 343 / picture.get_figwidth() >= 9.5  # pixels, in a column of 343


def test_the_schematic_names_the_heaters_the_flows_and_the_cooling_water():
    one = rankine.cycle(p_boiler=6.5 * MPa, p_condenser=5 * kPa, heaters=HEATERS[:1])
    words = set(_words(steam_plant.plant(one)).split(" | "))
    assert words >= {"Open heater", "y", "1 − y", "Cooling water", "Fuel"}
    words = set(_words(steam_plant.plant(PLANTS[4])).split(" | "))
    assert words >= {"H1", "H2", "y$_{1}$", "y$_{2}$", "1 − Σy"}
