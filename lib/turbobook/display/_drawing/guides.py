"""The background curves of a chart, which make way for what is drawn over them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np
from matplotlib.path import Path

from turbobook._checks import Array
from turbobook._results.tables import as_text
from turbobook.display._drawing.canvas import PT, Canvas, Dot, Shape, Stroke
from turbobook.display._drawing.marks import COMPASS, Label, Line, Marks, flatten

_SLIDES = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class Guide(Line):
    """A curve, such as an isobar, that is drawn under all other marks.

    It is broken behind the texts of other marks. Its own text slides from ``text_at`` to the
    nearest place that is clear.
    """


def shapes_with_guides(canvas: Canvas, marks: Marks, moving: Marks = ()) -> list[Shape]:
    """What to draw, with each guide clear of the other marks and of the ``moving`` ones."""
    marks = list(flatten(marks))
    guides = [mark for mark in marks if isinstance(mark, Guide)]
    drawn = canvas.shapes(mark for mark in marks if not isinstance(mark, Guide))
    if not guides:
        return drawn
    texts = _cloud(shape for shape in drawn if isinstance(shape, Label))
    taken = _cloud([*drawn, *canvas.shapes(moving)])
    curves = [_cloud(canvas.shapes(replace(guide, text=""))) for guide in guides]
    shapes: list[Shape] = []
    for i, guide in enumerate(guides):
        others = np.vstack([_cloud([]), *curves[:i], *curves[i + 1 :]])
        for shape in canvas.shapes(_slid(canvas, guide, taken, others) if guide.text else guide):
            if isinstance(shape, Label):
                taken = np.vstack([taken, _cloud([shape])])
            shapes.append(_broken(shape, texts) if isinstance(shape, Stroke) else shape)
    return sorted([*shapes, *drawn], key=lambda shape: isinstance(shape, Label))


def _broken(stroke: Stroke, texts: Array) -> Stroke:
    """The stroke, less what passes near the points ``texts``."""
    pieces = [_along(np.asarray(piece)) for piece in stroke.path.to_polygons(closed_only=False)]
    points = np.vstack([np.vstack([piece, [np.nan, np.nan]]) for piece in pieces])
    behind = (np.abs(points[:, None] - texts) < 2.5 * PT).all(axis=2).any(axis=1)
    if not behind.any():
        return stroke
    points[behind] = np.nan
    clean = Path(points).cleaned(remove_nans=True, simplify=True)
    path = Path(np.asarray(clean.vertices)[:-1], np.asarray(clean.codes)[:-1])
    return stroke._replace(path=path, gaps=True)


def _half_length(label: Label) -> float:
    return 0.3 * max(map(len, as_text(label.text).split("\n"))) * label.size * PT


def _along(corners: Array) -> Array:
    """Points on a polyline, about two points of type apart."""
    run = np.append(0, np.cumsum(np.hypot(*np.diff(corners, axis=0).T)))
    at = np.linspace(0, run[-1], int(run[-1] / (2 * PT)) + 2)
    return np.column_stack([np.interp(at, run, column) for column in corners.T])


def _cloud(shapes: Iterable[Shape]) -> Array:
    """Points that cover the ink of the shapes; fills count as background."""
    parts = [np.empty((0, 2))]
    for shape in shapes:
        if isinstance(shape, Stroke):
            parts += [_along(np.asarray(p)) for p in shape.path.to_polygons(closed_only=False)]
        elif isinstance(shape, Dot):
            parts.append(np.add((shape.x, shape.y), np.array([*COMPASS.values()]) * shape.size))
        elif isinstance(shape, Label):
            half_height = 0.55 * shape.size * PT * (1 + shape.text.count("\n"))
            half = np.array([_half_length(shape), half_height])
            grid = np.stack(np.meshgrid(*(np.linspace(-h, h, int(h / 4) + 2) for h in half)), -1)
            shift = np.multiply(COMPASS[shape.at], half + 0.8 * shape.gap * PT)
            parts.append((grid.reshape(-1, 2) + shift) @ _turn(shape).T + (shape.x, shape.y))
    return np.vstack(parts)


def _turn(label: Label) -> Array:
    cos, sin = np.cos(np.radians(label.angle_deg)), np.sin(np.radians(label.angle_deg))
    return np.array([[cos, -sin], [sin, cos]])


def _covered(label: Label, points: Array, margin: float) -> int:
    """How many points lie within ``margin`` points of a centred label."""
    reach = np.array([_half_length(label), 0.45 * label.size * PT]) + margin * PT
    offsets = np.abs((points - (label.x, label.y)) @ _turn(label))
    return int((offsets < reach).all(axis=1).sum())


def _slid(canvas: Canvas, guide: Guide, taken: Array, others: Array) -> Guide:
    """The guide with its text clear of ``taken`` and, if it costs little, of ``others``."""
    least, best = np.inf, guide
    left, bottom, right, top = canvas.box
    for at in sorted([guide.text_at, *_SLIDES], key=lambda at: abs(at - guide.text_at)):
        if abs(at - guide.text_at) >= least:
            break
        tried = replace(guide, text_at=float(at))
        for label in (shape for shape in canvas.shapes(tried) if isinstance(shape, Label)):
            ink = _cloud([label])
            outside = ((ink < (left, bottom)) | (ink > (right, top))).sum()
            clashes = _covered(label, taken, 3) + outside + 0.06 * _covered(label, others, 0)
            if (cost := clashes + abs(at - guide.text_at)) < least:
                least, best = cost, tried
    return best
