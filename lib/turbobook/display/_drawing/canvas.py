"""Marks reduced to strokes, fills, dots and texts in pixels, for matplotlib and SVG alike."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from matplotlib.path import Path
from matplotlib.transforms import Bbox

from turbobook._checks import Array
from turbobook._results.tables import as_text
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Marks, Point, flatten
from turbobook.display._drawing.style import DPI
from turbobook.units import from_si

PT = DPI / 72  # pixels to the point


class Stroke(NamedTuple):
    """``whole`` is the curve before it was clipped, and before any ``gaps`` were cut for texts."""

    path: Path
    colour: str
    width: float
    dash: str
    whole: Array
    gaps: bool = False
    legend: str = ""


class Fill(NamedTuple):
    corners: Array
    colour: str
    opacity: float
    edge: str
    whole: Array | None = None


class Dot(NamedTuple):
    x: float
    y: float
    colour: str
    size: float
    hollow: bool


type Shape = Stroke | Fill | Dot | Label


class Scale(NamedTuple):
    """The map from SI to pixels along one axis."""

    unit: str
    log: bool
    limits: tuple[float, float]
    pixels: tuple[float, float]

    def __call__(self, values: Any) -> Array:
        shown: Any = from_si(np.asarray(values, dtype=float).ravel(), self.unit)
        low, high = self.limits
        if self.log:
            shown, low, high = np.log(np.maximum(shown, 1e-300)), math.log(low), math.log(high)
        return self.pixels[0] + (shown - low) * ((self.pixels[1] - self.pixels[0]) / (high - low))

    def shown(self, pixels: Any) -> Array:
        """The way back, to the unit that the axis shows."""
        share = (np.asarray(pixels) - self.pixels[0]) / (self.pixels[1] - self.pixels[0])
        low, high = np.log(self.limits) if self.log else self.limits
        return np.exp(low + share * (high - low)) if self.log else low + share * (high - low)


@dataclass(frozen=True)
class Canvas:
    """The plotting area of a panel, in pixels from the figure's lower left corner."""

    x: Scale
    y: Scale
    box: tuple[float, float, float, float]
    size: tuple[int, int]

    def shapes(self, marks: Marks) -> list[Shape]:
        """What to draw, clipped to the plotting area, with the texts last so that they show."""
        shapes: list[Shape] = []
        for mark in flatten(marks):
            if isinstance(mark, Label):
                shapes += [replace(mark, x=x, y=y) for x, y in self._visible(mark.x, mark.y)]
            elif isinstance(mark, Line | Area):
                shapes += self._line(mark) if isinstance(mark, Line) else self._area(mark)
            else:
                shapes += self._arrow(mark) if isinstance(mark, Arrow) else self._point(mark)
        return sorted(shapes, key=lambda shape: isinstance(shape, Label))

    def _pixels(self, x: Any, y: Any) -> Array:
        px, py = self.x(x), self.y(y)
        if px.size != py.size and 1 not in (px.size, py.size):
            raise TypeError(f"a mark has {px.size} values of x and {py.size} of y")
        points = np.empty((px.size if py.size == 1 else py.size, 2))
        points[:, 0], points[:, 1] = px, py
        return points

    def _inside(self, x: float, y: float) -> bool:
        left, bottom, right, top = self.box
        return left - 1 <= x <= right + 1 and bottom - 1 <= y <= top + 1

    def _visible(self, x: Any, y: Any) -> list[list[float]]:
        return [point for point in self._pixels(x, y).tolist() if self._inside(*point)]

    def _clipped(self, points: Array) -> Path:
        path = Path(points)
        path.simplify_threshold = 0.3  # pixels; fewer points keep an explorer's data small
        clean = path.cleaned(remove_nans=True, clip=self.box, simplify=True)
        return Path(np.asarray(clean.vertices)[:-1], np.asarray(clean.codes)[:-1])

    def _line(self, line: Line) -> Iterator[Shape]:
        whole = self._pixels(line.x, line.y)
        if len(whole) < 2 or len(path := self._clipped(whole)) < 2:
            return
        stroke = Stroke(path, line.colour, line.width, line.dash, whole, legend=line.legend)
        if not line.text:
            yield stroke
            return
        points, codes = np.asarray(path.vertices), np.asarray(path.codes)
        drawn = codes[1:] == Path.LINETO
        run = np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T) * drawn))
        half = (0.3 * len(as_text(line.text)) + 0.3) * line.text_size * PT
        if run[-1] < 2 * half:  # too little of the curve shows to carry its text
            yield stroke
            return
        # The curve is broken where its text stands.
        at = np.clip(line.text_at * run[-1], half, run[-1] - half) + np.array([-half, 0, half])
        x, y = np.interp(at, run, points[:, 0]), np.interp(at, run, points[:, 1])
        before, after = run <= at[0], run > at[2]
        broken = Path(
            np.vstack([points[before], [x[0], y[0]], [x[2], y[2]], points[after]]),
            np.hstack([codes[before], Path.LINETO, Path.MOVETO, codes[after]]),
        )
        yield stroke._replace(path=broken, gaps=True)
        upright = (math.degrees(math.atan2(y[2] - y[0], x[2] - x[0])) + 89) % 180 - 89
        style: dict[str, Any] = {"colour": line.colour, "size": line.text_size}
        yield Label(x[1], y[1], line.text, angle_deg=upright, **style)

    def _area(self, area: Area) -> Iterator[Shape]:
        corners = self._pixels(area.x, area.y)
        corners = whole = corners[np.isfinite(corners).all(axis=1)]
        if len(corners) < 3:
            return
        if not (self._inside(*corners.min(axis=0)) and self._inside(*corners.max(axis=0))):
            closed = Path(np.vstack([corners, corners[:1]]), closed=True)
            corners = np.asarray(closed.clip_to_bbox(Bbox.from_extents(*self.box)).vertices)[:-1]
        if len(corners) > 8:
            corners = np.asarray(self._clipped(corners).vertices)
        if len(corners) > 2:
            yield Fill(corners, area.colour, area.opacity, area.edge, whole)

    def _point(self, point: Point) -> Iterator[Shape]:
        visible = self._visible(point.x, point.y)
        yield from (Dot(x, y, point.colour, point.size, point.hollow) for x, y in visible)
        if point.text and visible:
            x, y = visible[0]
            gap, halo = point.size / 2 + 1.5, point.at != "c"
            yield Label(x, y, point.text, point.at, colour=point.colour, gap=gap, halo=halo)

    def _arrow(self, arrow: Arrow) -> Iterator[Shape]:
        start, end = self._pixels(*zip(arrow.start, arrow.end, strict=True))
        length = math.dist(start, end)
        if length > 1:
            head = min((4 + 2 * arrow.width) * PT, length / (2 if arrow.both else 1))
            along = (end - start) * (head / length)
            across = 0.36 * np.array([-along[1], along[0]])
            shaft = np.array([start + 0.8 * along * arrow.both, end - 0.8 * along])
            if len(path := self._clipped(shaft)) > 1:
                yield Stroke(path, arrow.colour, arrow.width, arrow.dash, shaft)
            for tip, base in [(end, end - along), (start, start + along)][: 1 + arrow.both]:
                if self._inside(*tip):
                    yield Fill(np.array([tip, base + across, base - across]), arrow.colour, 1, "")
        x, y = (start + end) / 2
        if arrow.text and self._inside(x, y):
            yield Label(x, y, arrow.text, arrow.at, colour=arrow.colour)
