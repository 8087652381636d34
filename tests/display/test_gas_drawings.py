"""A gas turbine's drawings say what its state table says."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from turbobook import brayton
from turbobook.display import GREY, Arrow, Label, Point, flatten, gas_diagram, gas_plant
from turbobook.figures.gas import common, cycles_compared, pressure_losses, real_regeneration
from turbobook.gas import AIR

PLANT = {"beta": 30, "T1": 300, "T3": 1500}


def size(area):
    """By the shoelace formula."""
    return abs(np.dot(area.x, np.roll(area.y, 1)) - np.dot(area.y, np.roll(area.x, 1))) / 2


@pytest.mark.parametrize(
    ("intercooling", "reheats", "R"), list(product([(), (2, 3)], [(), (3,)], [0, 0.8]))
)
def test_the_schematic_and_the_chart_carry_the_labels_of_the_table(intercooling, reheats, R):
    cycle = brayton.cycle(**PLANT, intercooling=intercooling, reheats=reheats, regeneration=R)
    texts = [text.get_text() for text in gas_plant.plant(cycle).axes[0].texts]
    assert sorted(text for text in texts if text[0].isdigit()) == sorted(cycle.states.labels)
    assert texts.count("Intercooler") == texts.count("cooling\nwater") == len(intercooling)
    assert texts.count("Combustor") == texts.count("fuel") == len(reheats) + 1
    assert texts.count("Regenerator") == (R > 0)

    points = {m.text: (m.x, m.y) for m in gas_diagram.cycle_marks(cycle) if isinstance(m, Point)}
    assert points == {n: (cycle.states[n].s, cycle.states[n].T) for n in cycle.states.labels}


def test_a_fitted_chart_holds_the_states_and_gives_their_temperatures():
    cycle = brayton.cycle(**PLANT, reheats=(3,))
    chart = common.fitted_chart(cycle)
    points = [m for m in gas_diagram.cycle_marks(cycle, temperatures=True) if isinstance(m, Point)]
    expected = {label: [label, f"{cycle.states[label].T:.0f}"] for label in cycle.states.labels}
    expected["3'"] = ["3'"]  # T₃ is written once
    assert [m.text.split()[:2] for m in points] == list(expected.values())
    assert all(chart.x.low < m.x / 1000 < chart.x.high and m.y < chart.y.high for m in points)


def test_the_enlarged_exit_shows_both_exhaust_temperatures():
    clean, lossy = (brayton.cycle(**PLANT, loss_exhaust=loss) for loss in (0, 0.1))
    axes = pressure_losses.turbine_exit(clean, lossy).axes[0]
    low, high = axes.get_ylim()
    assert low < clean.T_exhaust < lossy.T_exhaust < high < low + 200
    texts = {text.get_text() for text in axes.texts}
    assert {f"4\n{cycle.T_exhaust:.0f} K" for cycle in (clean, lossy)} <= texts


def test_a_chart_refuses_a_sweep():
    with pytest.raises(ValueError, match="a chart shows one cycle"):
        gas_diagram.cycle_marks(brayton.cycle(**PLANT | {"beta": [5, 10]}))


def test_the_area_under_an_isobar_is_its_heat():
    cycle = brayton.cycle(**PLANT)
    assert size(gas_diagram.heat(*cycle.states[1:3])) == approx(cycle.q_in, rel=1e-3)


@pytest.mark.parametrize("machines", ["intercooling", "reheats"])
def test_the_areas_of_two_ideal_cycles_are_their_works(machines):
    simple, split = brayton.cycle(**PLANT), brayton.cycle(**PLANT, **{machines: (4,)})
    first, second, *_ = flatten(common.two_cycle_marks(simple, split))
    assert size(first) == approx(simple.w_net, rel=1e-3)
    assert size(second) == approx(split.w_net - simple.w_net, rel=1e-3)


@pytest.mark.parametrize("machines", ["intercooling", "reheats"])
def test_the_fictitious_process_of_cycle_two_has_falling_entropy(machines):
    real = PLANT | {"eta_pc": 0.85, "eta_pt": 0.85}
    marks = common.two_cycle_marks(brayton.cycle(**real), brayton.cycle(**real, **{machines: (4,)}))
    (arrow,) = (m for m in flatten(marks) if isinstance(m, Arrow) and m.colour == GREY)
    assert arrow.end[0] < arrow.start[0]


@pytest.mark.parametrize("R", [0, 0.8])
def test_the_name_of_an_isobar_stands_on_it(R):
    cycle = brayton.cycle(**PLANT | {"beta": 6}, regeneration=R)
    marks = gas_diagram.cycle_marks(cycle, isobars=True)
    names = {m.text: m for m in marks if isinstance(m, Label)}
    for name, p in [("p₁", 1e5), ("p₂", 6e5)]:
        assert names[name].x == approx(AIR.state(p=p, T=names[name].y).s)


@pytest.mark.parametrize(
    ("draw", "states"),
    [(cycles_compared.section, "1 2 3 4"), (pressure_losses.loss_scheme, "1 1′ 2 3 4")],
)
def test_a_drawing_has_its_states_in_the_order_of_the_flow(draw, states):
    badges = [text for text in draw().axes[0].texts if text.get_text()[0].isdigit()]
    badges.sort(key=lambda text: text.get_window_extent().x0)
    assert [text.get_text() for text in badges] == states.split()


def test_a_curve_runs_from_no_expansion_to_no_heat():
    cycles = common.over_beta(T1=300, T3=1500, eta_pc=0.88, loss_exhaust=0.1).cycles
    assert cycles.w_turbine[0] < 1e3 and cycles.q_in[-1] < 1e3


def test_a_regenerator_that_cools_the_air_takes_it_in_at_the_hot_end():
    ax = real_regeneration.regenerator_profile(brayton.cycle(**PLANT, regeneration=0.5)).axes[0]
    low, high = ax.get_ylim()
    assert low < 1500 / 30 ** (2 / 7) < 300 * 30 ** (2 / 7) < high
    assert [tick.get_text() for tick in ax.get_xticklabels()] == ["hot end", "cold end"]
