"""The shaded areas are to scale: each measures the work that its key names."""

import math

import numpy as np
import pytest
from pytest import approx

from turbobook import intercooling, polytropic
from turbobook.display import Area, flatten
from turbobook.figures.compression import (
    adiabatic_efficiency,
    ericsson,
    intercooled_compression,
    polytropic_efficiency,
)
from turbobook.gas import AIR


def measured(marks):
    """The size of each area, by the shoelace formula, in the order drawn."""
    return [
        abs(np.dot(mark.x, np.roll(mark.y, 1)) - np.dot(mark.y, np.roll(mark.x, 1))) / 2
        for mark in flatten(marks)
        if isinstance(mark, Area)
    ]


@pytest.mark.parametrize(("beta", "eta_p"), [(2, 0.9), (10, 0.8), (20, 0.65)])
def test_recovery_and_counter_recovery(beta, eta_p):
    e, c = polytropic.expansion(beta, 1200, eta_p), polytropic.compression(beta, 300, eta_p)
    assert measured(polytropic_efficiency.turbine_areas(beta, 1200, eta_p)) == approx(
        [e.work, e.recovery, e.w_isentropic - e.work], rel=5e-3
    )
    assert measured(polytropic_efficiency.compressor_areas(beta, 300, eta_p)) == approx(
        [c.w_isentropic, c.recovery, c.friction], rel=5e-3
    )


@pytest.mark.parametrize("stages", [2, 5, math.inf])
def test_the_work_saved_by_cooling_and_gained_by_reheating(stages):
    one, many = intercooling.compression(9, 300, [1, stages]).work
    for plane in intercooled_compression.compression_areas(9, 300, stages):
        assert measured(plane) == approx([many, one - many], rel=1e-2)
    one, many = intercooling.expansion(9, 1200, [1, stages]).work
    assert measured(ericsson.expansion_areas(9, 1200, stages)) == approx(
        [one, many - one], rel=1e-2
    )


def test_the_saving_of_an_unequal_split_and_a_weak_cooler():
    work = polytropic.compression([9, 4, 9 / 4], [300, 300, 330]).work
    saved = work[0] - work[1] - work[2]
    assert measured(intercooled_compression.split(9, 300, 4, 330)) == approx([saved], rel=1e-2)


def test_the_isobars_of_the_ericsson_cycle_exchange_equal_heats():
    assert measured(ericsson.ericsson_areas(9, 300, 1200)) == approx([AIR.cp * 900] * 2, rel=1e-2)


def test_the_isobars_of_the_drops_do_not_stretch_the_axis():
    ax = adiabatic_efficiency.drops(10, 1200, 0.87, turbine=True).axes[0]
    assert ax.get_ylim() == approx((0.7 * 1200 / 10 ** (2 / 7), 1.15 * 1200))


def test_an_almost_ideal_machine_has_no_ticks_on_top_of_each_other():
    ax = polytropic_efficiency.recovery(10, 1200, 0.99)[0].axes[0]
    assert [tick.get_text() for tick in ax.get_xticklabels()] == ["A C", "B D"]
    assert list(ax.get_yticks()) == [0, round(1200 / 10 ** (2 / 7)), 1200]
