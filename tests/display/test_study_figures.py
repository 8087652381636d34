"""The studies' drawings show the machines that were calculated."""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from turbobook import multistage, rankine, steam
from turbobook.display import RED, Area, Label, Line, flatten
from turbobook.figures.studies import combined_cycle, power_station, steam_turbine


def turbine(**changes):
    live = steam.state(p=2e6, T=673.15)
    return multistage.design(
        live, **{"p_exhaust": 5e3, "n": 50, "mass_flow": 20, "u": 220} | changes
    )


def moving_rows(machine, **options):
    marks = flatten(steam_turbine.flow_path(machine, **options))
    return [m for m in marks if isinstance(m, Area) and m.legend == "moving blades"]


@pytest.mark.parametrize("changes", [{}, {"dh_parsons": 360e3}, {"kind": "Parsons"}])
def test_each_moving_row_ends_at_its_own_radii(changes):
    machine = turbine(**changes)
    for s, row in zip(machine.stages, moving_rows(machine), strict=True):
        assert row.y[1:3] == approx([(s.diameter - s.height) / 2, (s.diameter + s.height) / 2])


def test_a_double_flow_is_drawn_twice_and_mirrored():
    machine = turbine(dh_parsons=360e3)
    doubled = sum(s.flows == 2 for s in machine.stages)
    rows = moving_rows(machine, both_flows=True)
    assert len(rows) == machine.stage_count + doubled
    left, right = rows[-2 * doubled : -doubled], rows[-doubled:]
    assert np.ptp([a.x + b.x for a, b in zip(left, right, strict=True)]) == approx(0, abs=1e-9)
    assert left[-1].x[1] < left[0].x[0] < right[0].x[0] < right[-1].x[1]


def test_further_flows_are_counted():
    machine = turbine(mass_flow=80)
    for both_flows, text in [(False, "6 flows"), (True, "3 casings")]:
        marks = flatten(steam_turbine.flow_path(machine, both_flows=both_flows))
        assert [m.text for m in marks if isinstance(m, Label)] == [text]


def test_the_section_names_its_parts_and_numbers_its_stages():
    def texts(**changes):
        picture = steam_turbine.labelled_section(turbine(**changes), alt="A section.")
        return {text.get_text() for text in picture.axes[0].texts}

    assert {"diaphragm", "disc", "seal", *"123456789"} <= texts()
    assert {"Curtis wheel", "drum", "1"} <= texts(kind="Parsons", dh_curtis=250e3)


def test_steam_leaves_the_drum_at_its_top():
    marks = list(flatten(combined_cycle._steam_side()))
    (drum,) = (a for a, b in pairwise(marks) if isinstance(b, Label) and b.text == "Drum")
    starts = [(m.x[0], m.y[0], m.y[1]) for m in marks if isinstance(m, Line) and m.colour == RED]
    ((start, following),) = ((y, up) for x, y, up in starts if min(drum.x) < x < max(drum.x))
    assert following > start == approx(max(drum.y))


def test_the_station_numbers_its_heaters_from_the_condenser():
    plant = rankine.Station(
        p_boiler=10e6, T_boiler=773, p_condenser=5e3, reheat=rankine.Reheat(2e6, 773)
    )
    picture = power_station.station(plant.cycle([1e5, 5e5, 3e6]))
    height = {text.get_text(): text.xy[1] for text in picture.axes[0].texts}
    order = ["Condenser", "Heater 1", "Deaerator 2", "Reheater", "Heater 3", "Boiler"]
    assert sorted(order, key=height.get) == order
    with pytest.raises(ValueError, match="some heaters"):
        power_station.station(plant.cycle([]))
