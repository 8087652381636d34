"""Where a state lies in the tables: on a row, between two places, or under the dome."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from turbobook.display.steam_tables import _grid as grid
from turbobook.display.steam_tables._grid import Row


@dataclass(frozen=True, eq=False)
class Between:
    """On the straight line from ``a`` to ``b``, where the property ``key`` is ``at``."""

    a: "Place"
    b: "Place"
    key: str
    at: float


class Wet(Between):
    """Between the saturated liquid ``a`` and the saturated vapour ``b``."""


Place = Row | Between


class Outside(ValueError):
    """The tables do not reach the state."""


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def value(place: Place, name: str) -> float:
    """A property at a place, with no rounding of what is interpolated."""
    if isinstance(place, Row):
        return float(place.side == "g") if name == "x" else place.values[name]
    if name == place.key:
        return place.at
    low, high = value(place.a, place.key), value(place.b, place.key)
    first, second = value(place.a, name), value(place.b, name)
    return first + (place.at - low) / (high - low) * (second - first)


def locate(state: dict[str, float]) -> Place:
    """The place of a state, given as one of the pairs that ``steam.state`` takes."""
    (first, fixed), (key, at) = state.items()
    if key == "x":
        f, g = (_along(grid.saturation(first, side), first, fixed) for side in "fg")
        return f if at == 0 else g if at == 1 else Wet(f, g, key, at)
    if first == "h":
        return _on_isentrope(fixed, at)
    return _on_isobar(fixed, key, at)


def _along(places: Sequence[Place], key: str, at: float) -> Place:
    """Within a run of places in which ``key`` rises."""
    values = [value(place, key) for place in places]
    for i, here in enumerate(values):
        if same(here, at):
            return places[i]
        if i and values[i - 1] < at < here:
            return Between(places[i - 1], places[i], key, at)
    raise Outside


def _neighbours(pressures: Sequence[float], p: float) -> tuple[float, ...]:
    """The pressure if it has a block; else the two on either side of it."""
    own = [(block,) for block in pressures if same(block, p)]
    around = [(low, high) for low, high in pairwise(pressures) if low < p < high]
    if not own and not around:
        raise Outside
    return [*own, *around][0]


def _across(blocks: Sequence[Sequence[Row]], p: float, key: str, at: float) -> Place:
    low, *high = (_along(block, key, at) for block in blocks)
    return Between(low, high[0], "p", p) if high else low


def _on_isobar(p: float, key: str, at: float) -> Place:
    if p > grid.SATURATION_PRESSURES[-1]:
        pressures = _neighbours(grid.STEAM_PRESSURES, p)
        return _across([grid.water_block(b) + grid.steam_block(b) for b in pressures], p, key, at)
    f, g = (_along(grid.saturation("p", side), "p", p) for side in "fg")
    for end in (f, g):
        if same(value(end, key), at):
            return end
    if at < value(f, key):
        return _water(p, key, at)
    return Wet(f, g, key, at) if at < value(g, key) else _steam(p, key, at, g)


def _steam(p: float, key: str, at: float, saturated: Place) -> Place:
    blocks = [grid.steam_block(block) for block in _neighbours(grid.STEAM_PRESSURES, p)]
    try:
        return _across(blocks, p, key, at)
    except Outside:
        # One of the blocks does not reach the state: find the rows at p itself, then the state.
        temperatures = [row.values["T"] for row in blocks[-1][1:]]
        rows = [_across(blocks, p, "T", T) for T in temperatures]
        return _along([saturated, *rows], key, at)


def _water(p: float, key: str, at: float) -> Place:
    try:
        blocks = [grid.water_block(block) for block in _neighbours(grid.WATER_PRESSURES, p)]
        return _across(blocks, p, key, at)
    except Outside:
        # No lower block holds such water: the saturated liquid takes its place.
        higher = next(block for block in grid.WATER_PRESSURES if block >= p)
        saturated = _along(grid.saturation("T", "f"), key, at)
        return Between(saturated, _along(grid.water_block(higher), key, at), "p", p)


def _on_isentrope(h: float, s: float) -> Place:
    places = []
    for p in grid.STEAM_PRESSURES:
        try:
            places.append(_on_isobar(p, "s", s))
        except Outside:
            continue
        if value(places[-1], "h") > h:
            break
    return _along(places, "h", h)
