"""What lets a page follow other givens: axes that grow, sweeps with gaps, and the notice."""

import math

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell
from pytest import approx

from turbobook import brayton
from turbobook._language import speaking
from turbobook.display import (
    Area,
    Arrow,
    Axis,
    Explorer,
    Givens,
    Guide,
    Label,
    Line,
    Panel,
    Point,
    Slider,
    View,
    solved,
    swept,
)
from turbobook.display._explorer.widgets import widget
from turbobook.units import bar, celsius, kPa

PANEL = Panel(Axis("p", 0, 10, "kPa"), Axis("y", 1, 2))
P = np.linspace(0, 10e3, 11)


def limits(*marks, panel=PANEL):
    ax = panel.draw(*marks, alt="").axes[0]
    return [*ax.get_xlim(), *ax.get_ylim()]


@pytest.mark.parametrize(
    "mark", [Point(14e3, 0.5), Label(14e3, 0.5, "a"), Arrow((0, 1), (14e3, 0.5))]
)
def test_the_axes_grow_only_on_the_sides_of_a_mark(mark):
    left, right, bottom, top = limits(mark)
    assert (left, top) == (0, 2) and 14 < right < 16 and 0.3 < bottom < 0.5


def test_reversed_and_logarithmic_axes_grow_too():
    panel = Panel(Axis("x", 10, 0), Axis("y", 1, 100, log=True, ticks=[1, 100]))
    left, right, bottom, top = limits(Point([12, 5], [1000, -1]), panel=panel)
    assert left > 12 and right == 0 and bottom == 1 and 1000 < top < 3000


def test_they_hold_a_curves_peak_and_its_height():
    x = np.linspace(0, 40e3, 41)
    _, right, _, top = limits(Line(x, 9 - ((x - 20e3) / 7e3) ** 2))
    assert 20 < right < 30 and top > 9
    assert limits(Line(P, 1.5 + P / 1e4))[3] > 2.5
    assert limits(Line(P, 7 + P / 1e4))[3] > 8
    assert limits(Line(P, -7 - P / 1e4))[2] < -8


def test_they_hold_the_corner_between_two_processes():
    assert limits(Line([0, 12e3], [1, 1.5]), Line([12e3, 5e3], [1.5, 2]))[1] > 12


def test_what_is_meant_to_leave_the_axes_moves_nothing():
    assert limits(Guide(P, P), Line(2 * P, 1.5), Line(P, 1 + (P / 3e3) ** 6)) == [0, 10, 1, 2]
    assert limits(panel=PANEL.adding(Line(P, 1.5 + P / 1e4))) == [0, 10, 1, 2]
    assert limits(Point(14e3, 5), panel=PANEL.adding(grows=False)) == [0, 10, 1, 2]
    assert limits(Line(P, 1 - P / 9e3), panel=Panel(PANEL.x, Axis("L", 0, 2))) == [0, 10, 0, 2]


def test_an_explorer_opens_on_a_given_and_its_axes_follow_the_slider():
    def view(T):
        return View(Point(5e3, T / 300), readouts=[("T", T, "K", 2)])

    slider = Slider("T", [100, 900], unit="°C", given=celsius(427))
    explorer = Explorer(view, [PANEL], alt="", T=slider)
    assert slider.stops == (100, 427, 900) and "700.15 K" in repr(explorer)
    row, T, *_ = widget(explorer._model).children
    background, overlay = row.children[0].children
    assert "circle" in overlay.value
    before, T.index = background.value, 2
    assert "circle" in overlay.value and background.value != before
    with pytest.raises(ValueError, match="either a default or a given"):
        Slider("T", [100, 900])


def colour_at(picture, x, y):
    picture.canvas.draw()
    column, row = picture.axes[0].transData.transform((x, y))
    return tuple(np.asarray(picture.canvas.buffer_rgba())[-round(row), round(column), :3].tolist())


@pytest.mark.parametrize(
    "mark",
    [
        Line([0, 40e3], [1.1, 1.9], colour="#000000"),
        Line([0, 40e3], [1.1, 1.9], colour="#000000", text="a label"),
        Area([0, 40e3, 40e3], [1.1, 1.8, 2], colour="#000000", opacity=1),
    ],
)
def test_a_figure_follows_new_limits_as_any_matplotlib_figure(mark):
    picture = PANEL.adding(grid=False).draw(mark, Point(4e3, 1.8, "A", colour="#ff0000"), alt="")
    ax = picture.axes[0]
    ax.set_xlim(0, 50)
    assert colour_at(picture, 30, 1.7) == (0, 0, 0) and colour_at(picture, 4, 1.8) == (255, 0, 0)
    assert colour_at(picture, 45, 1.28) == (255, 255, 255)
    picture.set_size_inches(7, 3)
    ax.set_yscale("log")
    assert colour_at(picture, 4, 1.8) == (255, 0, 0)
    ax.set_xlim(20, 50)
    assert ax.texts[-1].get_window_extent().width <= 1, "the name leaves with its point"


def test_a_curve_keeps_its_data_and_its_name():
    (line,) = PANEL.draw(Line(P, 1 + P / 1e4, legend="rise"), alt="").axes[0].lines
    assert line.get_xdata() == approx(range(11), abs=1e-9) and line.get_label() == "rise"


def test_a_sweep_leaves_out_what_has_no_solution():
    beta, cycles = swept(lambda b: brayton.cycle(beta=b, T1=300, T3=900), np.arange(-3, 100))
    assert beta.tolist() == list(range(1, math.ceil(3**3.5)))  # until T2 reaches T3
    assert cycles.efficiency == approx(1 - beta ** (-2 / 7), abs=1e-4)
    with pytest.raises(ValueError, match="T3 = 200"):
        swept(lambda b: brayton.cycle(beta=b, T1=300, T3=200), [2, 3])
    with pytest.raises(ZeroDivisionError):
        solved(lambda n: 1 / n, [0])


def test_a_sweep_reaches_the_examples_value_in_small_steps():
    x, _ = swept(np.sqrt, range(10, 21), through=[12.5, 31, 4])
    assert {4, 12.5, 31, *range(10, 21)} <= set(x) and 0 < np.diff(x).min() <= np.diff(x).max() <= 1


def test_the_same_value_written_another_way_is_no_change():
    typed = {"p": 0.05 * bar, "n": 4.0, "pair": (1, 2.0), "data": {"u": 0.1 + 0.2}}
    givens = Givens(typed, p=5 * kPa, n=4, pair=(1, 2), data={"u": 0.3})
    assert givens.notice() is None
    typed["data"]["u"] = 0.31
    assert givens.changed == ("data",)
    with speaking("it"):
        assert "Hai modificato i dati: data." in givens.notice()._repr_html_()


def test_a_refusal_lists_what_the_student_typed_and_hides_our_code(capsys):
    shell = InteractiveShell.instance(colors="nocolor")
    try:
        shell.run_cell("from turbobook import brayton, display\nT_max = 500")
        shell.run_cell("givens = display.Givens(globals(), T_max=1500)")
        assert not shell.run_cell("brayton.cycle(beta=15, T1=300, T3=T_max)").success
        said = capsys.readouterr().out
        assert "T3 = 500 K" in said and "T_max = 500" in said and "Traceback" not in said
        shell.run_cell("raise ValueError('T_max is too low')")
        assert "T_max = 500" in capsys.readouterr().out
        shell.run_cell("int('x')")
        assert "Traceback" in capsys.readouterr().out
    finally:
        InteractiveShell.clear_instance()


def test_a_tick_beyond_the_end_does_not_move_the_axis():
    assert limits(panel=Panel(Axis("x", 0, 10, ticks=[5, 20]), PANEL.y)) == [0, 10, 1, 2]
