import numpy as np
import pytest
from pytest import approx

from turbobook import rankine
from turbobook.display import Line, steam_diagram, steam_plant
from turbobook.figures.plants import common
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


@pytest.mark.parametrize("cycle", PLANTS)
def test_the_schematic_numbers_each_state_of_the_table(cycle):
    texts = [text.get_text() for text in steam_plant.plant(cycle).axes[0].texts]
    assert {text for text in texts if text.isdigit()} == set(cycle.states.labels)


@pytest.mark.parametrize("cycle", PLANTS[:2])
def test_the_loop_on_the_ts_chart_encloses_the_work_of_an_ideal_cycle(cycle):
    lines = steam_diagram.cycle_marks(cycle, numbered=False)
    s, T = (np.concatenate([getattr(line, axis) for line in lines]) for axis in "xy")
    assert np.sum(np.diff(s) * (T[1:] + T[:-1]) / 2) == approx(cycle.w_net, rel=0.005)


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
