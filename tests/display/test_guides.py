"""A chart's own curves and texts keep clear of what a page draws on it."""

import numpy as np
import pytest
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from turbobook.display import Axis, Guide, Line, Panel, Point
from turbobook.display._drawing.panel import render

PANEL = Panel(Axis("x", 0, 10), Axis("y", 0, 10), Guide([0, 10], [5, 5], text="5 kPa", text_at=0.5))


def box(picture, text):
    (found,) = (each for each in picture.axes[0].texts if each.get_text() == text)
    return found.get_window_extent().transformed(picture.axes[0].transData.inverted())


def test_its_text_stays_where_it_is_put_while_that_is_clear():
    assert box(PANEL.draw(Point(1, 1), alt=""), "5 kPa").contains(5, 5)


@pytest.mark.parametrize("mark", [Point(5, 5), Line([5, 5], [0, 10])])
@pytest.mark.parametrize("moving", [False, True])
def test_its_text_leaves_a_point_or_a_line_that_would_cover_it(mark, moving):
    picture, _ = render(PANEL, keyed=mark) if moving else render(PANEL.adding(mark))
    text = box(picture, "5 kPa")
    assert not text.overlaps(Bbox([[4.9, 0], [5.1, 10]]))
    assert text.containsy(5)


def test_it_is_broken_behind_the_name_of_a_point():
    picture = PANEL.draw(Point(8, 5, "2′", "e"), alt="")
    ax, name = picture.axes[0], box(picture, "2′")
    path = Path(ax.lines[0].get_xydata()).cleaned(remove_nans=True)
    spans = np.array([piece[[0, -1], 0] for piece in path.to_polygons(closed_only=False)])
    assert not [span for span in spans if span[0] < name.x1 and span[1] > name.x0]
    assert np.ptp(spans, axis=1).sum() > 7
