"""What a figure draws obeys the physics that it illustrates: signs, directions and balances."""

import re

import numpy as np
import pytest
from pytest import approx

from turbobook import brayton, combined, rankine, stage, steam
from turbobook.display import (
    BLUE,
    GREEN,
    RED,
    Area,
    Arrow,
    Axis,
    Label,
    Line,
    bars,
    blading,
    flatten,
    wheels,
)
from turbobook.figures.stage import (
    common,
    degree_of_reaction,
    real_stage,
    stage_drop,
    stage_types,
    transformations,
)
from turbobook.figures.studies import combined_cycle
from turbobook.figures.turbines import description, impulse
from turbobook.gas import AIR
from turbobook.units import MPa, celsius, kPa

DROP = 125e3
IDEAL = [
    stage.design(dh=DROP, reaction=reaction, u=u, alpha1_deg=20)
    for reaction, u in [(0, 200), (0.3, 250), (0.5, 330)]
]
REAL = stage.parsons(dh=DROP, u=260, alpha1_deg=20, phi=0.95, psi=0.9)


def only(kind, marks):
    return [mark for mark in flatten(marks) if isinstance(mark, kind)]


def euler_work(s):
    """From the velocities and the angles alone."""
    swirl = s.c1 * np.cos(np.radians(s.alpha1_deg)) - s.c2 * np.cos(np.radians(s.alpha2_deg))
    return s.u * swirl


def parts(bar):
    """The signed length of each named part of an upright bar, and where the bar ends."""
    areas = only(Area, bar)
    middles = {round((a.y[0] + a.y[-1]) / 2, 6): a.y[-1] - a.y[0] for a in areas}
    return {label.text: middles[round(label.y, 6)] for label in only(Label, bar)}, areas[-1].y[-1]


def size(area):
    return abs(np.dot(area.x, np.roll(area.y, 1)) - np.dot(area.y, np.roll(area.x, 1))) / 2


def test_on_the_tq_diagram_the_gas_cools_towards_the_stack_and_stays_above_the_water():
    gas = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
    water = rankine.cycle(p_boiler=3 * MPa, T_boiler=celsius(450), p_condenser=5 * kPa)
    plant = combined.cycle(gas_cycle=gas, steam_cycle=water, pinch=10, approach=5)
    hot, cold = only(Line, combined_cycle.tq_marks(plant))
    assert (hot.x[0], hot.y[-1]) == approx((0, gas.states["4"].T), abs=1e-6)
    assert np.diff(hot.x) / np.diff(hot.y) == approx(AIR.cp)
    assert (cold.x[-1], cold.y[-1]) == approx((hot.x[-1], celsius(450)))
    assert min(np.interp(cold.x, hot.x, hot.y) - cold.y) == approx(10)


@pytest.mark.parametrize("s", IDEAL)
def test_each_station_holds_the_whole_drop_and_the_last_has_given_up_eulers_work(s):
    states = stage.states(s, p_total=500 * kPa, T_total=1000, c0=130)
    inlet, between, outlet = map(parts, transformations.station_bars(states))
    assert [end for _, end in (inlet, between, outlet)] == approx([DROP] * 3)
    assert between[0]["c_{1}²/2"] == approx(s.c1**2 / 2)
    assert outlet[0]["work L"] == approx(euler_work(s))


@pytest.mark.parametrize("s", [*IDEAL, stage.design(dh=DROP, reaction=0.7, u=175, alpha1_deg=20)])
def test_the_reaction_bars_end_at_the_drop_and_at_the_work(s):
    """In the last stage c₂ exceeds c₁, so one part of the work is negative."""
    (_, drop), (_, work) = map(parts, degree_of_reaction.reaction_bars(s))
    assert (drop, work) == approx((DROP, euler_work(s)))


def test_the_work_and_the_losses_make_up_the_drop():
    shares, end = parts(common.loss_bar(0, REAL))
    assert end == approx(1)
    assert shares["work"] == approx(euler_work(REAL) / DROP)
    assert shares["exit"] == approx(REAL.c2**2 / 2 / DROP)


@pytest.mark.parametrize(
    ("draw", "s", "work"),
    [(transformations.ideal_expansion, IDEAL[1], "L"), (real_stage.real_expansion, REAL, "L′")],
)
def test_the_arrows_on_the_hs_plane_measure_what_they_name(draw, s, work):
    marks = draw(stage.states(s, p_total=500 * kPa, T_total=1000, c0=100))
    falls = {arrow.text: arrow.start[1] - arrow.end[1] for arrow in only(Arrow, marks)}
    assert falls[work] == approx(euler_work(s))
    assert falls["Δh*"] == approx(DROP)


def test_the_four_drops_measure_what_they_name():
    given = {"dh": DROP, "reaction": 0.5, "u": 165, "alpha1_deg": 25}
    ideal, real = stage.design(**given), stage.real(**given, xi_stator=0.2, xi_rotor=0.2)
    air = {"p_total": 500 * kPa, "T_total": 1000}
    exit_b = stage.states(ideal, **air)["B"]
    marks = real_stage.four_drops(stage.states(real, **air), ideal_exit=exit_b)
    names = {label.x: label.text for label in only(Label, marks)}
    falls = {names[a.start[0]]: a.start[1] - a.end[1] for a in only(Arrow, marks)}
    assert falls.pop("ΔH_{s}") == approx(DROP - real.c2**2 / 2, rel=0.01)
    work = euler_work(real)
    assert falls == approx(
        {"Δh*": DROP, "ΔH": euler_work(ideal), "ΔH′": work, "Δh′*": work + real.c2**2 / 2}
    )


@pytest.mark.parametrize("s", IDEAL)
def test_the_explorer_s_triangles_share_their_base_and_use_the_symbols_of_the_notes(s):
    marks = common.rotor_marks(stage=s, size=500)
    (base,) = (arrow for arrow in only(Arrow, marks) if arrow.colour == GREEN)
    assert (base.end[0] - base.start[0], base.start[1]) == approx((s.u, 0))
    absolute = [arrow for arrow in only(Arrow, marks) if arrow.colour == BLUE]
    assert all(arrow.end == approx(base.end) for arrow in absolute)
    assert s.u * (absolute[1].start[0] - absolute[0].start[0]) == approx(euler_work(s))
    assert {"c_{1u}", "c_{2x}", "β_{2}"} <= {label.text for label in only(Label, marks)}


def test_the_stage_types_are_labelled_as_their_notes_label_them():
    def texts(picture):
        return [re.sub(r"[$_{}]", "", text.get_text()) for text in picture.axes[0].texts]

    curtis = stage.impulse(dh=200e3, u=140, alpha1_deg=20, rows=2)
    both = " ".join(texts(stage_types.triangles(stage=curtis, alt="Both wheels.")))
    assert all(f"{name}{edge} =" in both for name in "cw" for edge in (1, 2, 3, 4))
    laval = stage.impulse(dh=200e3, u=280, alpha1_deg=20, psi=0.9)
    picture = stage_types.triangles(stage=laval, alt="One wheel.")
    assert all(name in " ".join(texts(picture)) for name in ("cm1", "cu2", "β2"))
    # An arc's chords turn through its angle, less one step. These notes have β₂ = β₁.
    arcs = [np.diff(line.get_xydata() @ [1, 1j]) for line in picture.axes[0].lines]
    turns = [abs(np.angle(arc[-1] / arc[0], deg=True)) * 16 / 15 for arc in arcs if len(arc) == 16]
    assert turns == pytest.approx([20, laval.beta1_deg, laval.beta1_deg])
    names = texts(stage_types.along_the_axis([REAL] * 3, title="Parsons"))
    assert names.count("nozzles") == 3 and "stator" not in names


def test_a_triangle_closes_with_the_blades_moving_right_and_the_flow_running_down():
    arrows = only(Arrow, blading.triangle(REAL.rotors[0].inlet))
    vectors = {arrow.colour: np.subtract(arrow.end, arrow.start) for arrow in arrows}
    alpha = np.radians(20)
    assert vectors[GREEN] == approx([260, 0])
    assert vectors[BLUE] == approx(REAL.c1 * np.array([np.cos(alpha), -np.sin(alpha)]))
    assert vectors[RED] + vectors[GREEN] == approx(vectors[BLUE])


def test_the_staircase_falls_from_the_whole_drop_to_nothing():
    assert np.unique(stage_drop.staircase(900, 3).y) == approx([0, 300, 600, 900])
    assert stage_drop.staircase(900, 3).y[0] == 900


def test_the_volume_grows_from_the_inlet_to_the_exhaust():
    inlet = steam.state(p=4 * MPa, T=celsius(450))
    exhaust = steam.state(p=5 * kPa, s=inlet.s)
    v = description.volume_steps(inlet, exhaust, 8).y
    assert (v[0], v[-1]) == approx((inlet.v, exhaust.v), rel=0.01)


def test_a_nozzle_and_a_ring_of_blades_are_to_scale():
    walls = only(Line, impulse.nozzle_outline(1e-4, 9e-4))[0]
    r = walls.y[: len(walls.y) // 2]
    assert np.pi * np.array([r.min(), r[-1]]) ** 2 == approx([1e-4, 9e-4])
    assert size(only(Area, wheels.ring(1.2, 0.3))[1]) == approx(np.pi * 1.2 * 0.3, rel=2e-3)


@pytest.mark.parametrize("horizontal", [False, True])
def test_a_numbered_bar_runs_from_the_axis_to_its_value(horizontal):
    chart = bars.chart(["a", "b"], Axis("T", 100, 500, "°C"), horizontal=horizontal)
    marks = bars.numbered(chart, [473.15, 673.15])
    along = [area.x if horizontal else area.y for area in only(Area, marks)]
    assert [(min(a), max(a)) for a in along] == [approx((373.15, T)) for T in (473.15, 673.15)]
    assert [label.text for label in only(Label, marks)] == ["200", "400"]


def test_a_part_too_narrow_for_its_name_is_named_beyond_the_bar():
    panel = bars.energies({"drop": [("work", 95e3, GREEN), ("loss", 5e3, RED)]})
    assert [(label.text, label.x) for label in only(Label, panel.fixed)] == [
        ("work\n95.0", 47.5e3),
        ("loss\n5.0", 100e3),
    ]
