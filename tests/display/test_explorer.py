import json
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from turbobook.display import Area, Arrow, Axis, Explorer, Line, Panel, Point, Slider, View
from turbobook.display._drawing.panel import render
from turbobook.display._explorer.model import stop_texts, stop_value
from turbobook.display._explorer.player import player
from turbobook.display._explorer.widgets import widget

PANEL = Panel(Axis("p", 0, 100, "kPa"), Axis("T", 0, 100, "°C"))


def view(p, T):
    if p > 90e3:
        raise ValueError("the pipe bursts at <this> pressure; buy a thicker one")
    return View([Point(p, T, "a_{1} < b")], readouts=[("p", p, "kPa", 0), ("T", T, "K", 2)])


@pytest.fixture
def explorer():
    p, T = Slider("p", range(0, 101, 25), 50, "kPa"), Slider("T", [0, 50, 100], 20, "°C")
    return Explorer(view, [PANEL], alt="A point.", p=p, T=T)


def test_the_default_joins_the_stops_and_the_view_gets_si(explorer):
    assert explorer.sliders["T"].stops == (0, 20, 50, 100)
    assert explorer._model.frame(explorer._model.default).readouts == ["50 kPa", "293.15 K"]
    assert stop_texts(Slider("η", np.arange(0.8, 0.95, 0.02), 0.88)).count("0.88") == 1
    assert type(stop_value(Slider("Rows", range(1, 6), 2), 0)) is int


def test_a_mark_lands_where_matplotlib_puts_its_value(explorer):
    picture = PANEL.draw(alt="")
    x, y = picture.axes[0].transData.transform((50, 20))
    dot, text = map(
        ElementTree.fromstring, explorer._model.frame(explorer._model.default).drawings[0]
    )
    assert (float(dot.get("cx")), -float(dot.get("cy"))) == approx((x, y), abs=0.5)
    assert "".join(text.itertext()).replace("\u200b", "") == "a1 < b"


def test_marks_are_clipped_to_the_axes():
    _, canvas = render(PANEL)
    far = [-1e6, 1e6]
    marks = [Line(far, 300), Area([*far, 0], [300, 300, 1e4]), Arrow((0, 300), (1e6, 300))]
    shapes = canvas.shapes([marks, Point(1e6, 300, "gone"), Line(far, np.nan)])
    assert len(shapes) == 3
    left, _, right, _ = canvas.box
    for shape in shapes:
        x = (shape.path.vertices if hasattr(shape, "path") else shape.corners)[:, 0]
        assert left - 2 <= x.min() and x.max() <= right + 2


def test_the_widgets_follow_the_sliders_and_reset(explorer):
    row, p, _, reset, texts = widget(explorer._model).children
    overlay = row.children[0].children[1]
    opening = overlay.value
    p.index = 1
    assert "25 kPa" in texts.value and overlay.value != opening
    p.index = 4
    assert "bursts at &lt;this&gt; pressure." in texts.value and "circle" not in overlay.value
    reset.click()
    assert overlay.value == opening


def test_the_player_stores_every_setting(explorer):
    data = json.loads(re.search(r'json">(.*)</script>', player(explorer._model))[1])
    assert len(data["frames"]) == 5 * 4
    slots = [["".join(data["pool"][i] for i in slot) for slot in f] for f in data["frames"]]
    assert slots[1 * 4 + 3][2:4] == ["25 kPa", "373.15 K"]
    assert slots[-1][:3] == ["", "No answer here: the pipe bursts at &lt;this&gt; pressure.", "–"]


def test_a_grid_too_large_to_ship_is_refused_with_its_size():
    rng = np.random.default_rng(0)

    def noise(a, b):
        return View([Line(np.linspace(0, 1e5, 200), rng.uniform(280, 370, 200))], readouts=[])

    a = Slider("a", range(100), 0)
    with pytest.raises(ValueError, match=r"10000 settings take about \d{4} kB gzipped"):
        player(Explorer(noise, [PANEL], alt="Noise.", a=a, b=a)._model)
