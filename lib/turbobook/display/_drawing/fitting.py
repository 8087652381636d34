"""How far a panel's axes must reach to hold its marks."""

from collections.abc import Iterator, Sequence

import numpy as np

from turbobook._checks import Array
from turbobook.display._drawing.canvas import Scale
from turbobook.display._drawing.guides import Guide
from turbobook.display._drawing.marks import Area, Arrow, Line, Mark

# All are fractions of an axis.
_EDGE = 0.003  # a mark this far outside is on the edge
_ROOM = 0.1  # left beyond a mark that made the axis grow, for its text
_RUNAWAY = 1.0  # a curve that leaves by more is on its way to infinity, and is cut


def limits(
    x: Scale, y: Scale, fixed: Sequence[Mark], drawn: Sequence[Mark]
) -> list[tuple[float, float]]:
    """The limits of both axes, each moved out if a mark lies beyond it.

    They hold every point, text and arrow. Of the ``drawn`` curves they hold the peaks, the corners
    where one joins the next, and the whole height. A fixed curve is background, and may leave.
    """
    spots = [places(x, y, m) for m in (*fixed, *drawn) if not isinstance(m, Line | Area)]
    lines = (m for m in drawn if isinstance(m, Line) and not isinstance(m, Guide))
    curves = [curve for line in lines if len(curve := places(x, y, line))]
    held = np.vstack([np.empty((0, 2)), *spots, *_landmarks(curves)])
    across, up = (_grown((0, 1), column) for column in held.T)
    floor = y.limits[0] == 0 and up[0] == 0  # a curve may pass below zero, as a net work does
    reach = _RUNAWAY * (up[1] - up[0])
    heights = [held[:, 1]]
    for curve in curves:
        seen = curve[(across[0] - _EDGE <= curve[:, 0]) & (curve[:, 0] <= across[1] + _EDGE), 1]
        if seen.size and (seen.max() <= up[1] + reach or seen.min() > up[1]):
            heights.append(seen[[seen.argmax()]] if not floor else seen[seen >= 0])
        if seen.size and not floor and (seen.min() >= up[0] - reach or seen.max() < up[0]):
            heights.append(seen[[seen.argmin()]])
    up = _grown((0, 1), np.concatenate(heights))
    return [_in_units(x, across), _in_units(y, up)]


def places(x: Scale, y: Scale, mark: Mark) -> Array:
    """The points of a mark that can be drawn."""
    xs, ys = zip(mark.start, mark.end, strict=True) if isinstance(mark, Arrow) else (mark.x, mark.y)
    if np.size(xs) != np.size(ys) and 1 not in (np.size(xs), np.size(ys)):
        return np.empty((0, 2))  # the canvas reports it
    points = np.column_stack(np.broadcast_arrays(x(xs), y(ys)))
    for column, scale in zip(points.T, (x, y), strict=True):
        if scale.log:
            column[scale.shown(column) < 1e-100] = np.nan
    return points[np.isfinite(points).all(axis=1)]


def _landmarks(curves: Sequence[Array]) -> Iterator[Array]:
    starts = np.array([curve[0] for curve in curves])
    for i, curve in enumerate(curves):
        for column in curve.T:
            if column.max() > max(column[0], column[-1]) + _EDGE:
                yield curve[[column.argmax()]]
        if np.delete(np.abs(starts - curve[-1]).max(axis=1) < 1e-9, i).any():
            yield curve[[-1]]


def _grown(span: tuple[float, float], values: Array) -> tuple[float, float]:
    low, high = values.min(initial=span[0]), values.max(initial=span[1])
    room = _ROOM * (high - low)
    return (
        low - room if low < span[0] - _EDGE else span[0],
        high + room if high > span[1] + _EDGE else span[1],
    )


def _in_units(scale: Scale, span: tuple[float, float]) -> tuple[float, float]:
    low, high = (
        limit if place == end else float(scale.shown(place))
        for limit, place, end in zip(scale.limits, span, (0, 1), strict=True)
    )
    return low, high
