"""States of water from the pairs of properties that may fix more than one.

One property draws a curve through the tables. The curve is cut where the other property turns
back, and each piece then holds at most one state.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from turbobook._water import if97
from turbobook._water.if97 import P_CRITICAL, P_MAX, P_TRIPLE, T_CRITICAL, T_MIN, T_TRIPLE, Point

Curve = Callable[[float], Point]
Leg = tuple[Curve, Sequence[float]]  # a curve, and places on it with at most a turn in two steps

_NEAR = 1e-9  # of p or T; this close to saturation, a state is the saturated one
_DOME = [P_TRIPLE * 1.001, *(P_TRIPLE * 1.5**i for i in range(1, 26))]
_DOME += [MPa * 1e6 for MPa in (17, 18, 19, 20, 21, 21.5, 21.9, 22.0)]


def states(pair: str, first: float, second: float) -> list[Point]:
    """Every state that has these values of ``pair``, which is Ts, Tv, pv, sx or hx."""
    along, fixed, name, target = (
        ("x", second, pair[0], first) if pair[1] == "x" else (pair[0], first, pair[1], second)
    )
    found: list[Point] = []
    for curve, cuts in _pieces(along, fixed, name):
        for low, high in pairwise(cuts):
            point = _root(curve, name, target, low, high)
            if point and not any(_same(point, other) for other in found):
                found.append(point._replace(**{name: target}))
    return found


def _same(a: Point, b: Point) -> bool:
    """Pieces share their ends, and IF97's regions overlap by a few hundredths of a kelvin."""
    return abs(a.T - b.T) < 0.05 and abs(a.p / b.p - 1) < 3e-3


@lru_cache(maxsize=256)
def _pieces(along: str, fixed: float, name: str) -> list[tuple[Curve, list[float]]]:
    legs = {"x": _line_of_quality, "T": _isotherm, "p": _isobar}[along](fixed)
    return [(curve, _cuts(curve, name, places)) for curve, places in legs]


def _line_of_quality(x: float) -> Iterator[Leg]:
    yield lambda p: if97.from_px(p, x), (P_TRIPLE, *_DOME, P_CRITICAL)


def _isotherm(T: float) -> Iterator[Leg]:
    top = P_MAX if if97.t_max(P_MAX) >= T else P_MAX / 2
    if not T_TRIPLE <= T < T_CRITICAL:
        yield lambda p: if97.from_pT(p, T), _both_ends(P_TRIPLE, top)
        return
    boiling = if97.from_Tx(T, 0.0).p

    def one_phase(x: float) -> Curve:
        edge = if97.from_Tx(T, x)
        return lambda p: edge if abs(p / boiling - 1) < _NEAR else if97.from_pT(p, T)

    yield lambda x: if97.from_Tx(T, x), (0.0, 1.0)
    yield one_phase(1.0), (P_TRIPLE, boiling)
    # Water below 4 °C gains entropy when it is first compressed.
    yield one_phase(0.0), _both_ends(boiling, top) if T < 280 else (boiling, top)


def _isobar(p: float) -> Iterator[Leg]:
    if p >= P_CRITICAL:
        yield lambda T: if97.from_pT(p, T), (T_MIN, if97.t_max(p))
        return
    liquid, vapour = if97.saturation(p)

    def one_phase(edge: Point) -> Curve:
        return lambda T: edge if abs(T / edge.T - 1) < _NEAR else if97.from_pT(p, T)

    yield lambda x: if97.from_px(p, x), (0.0, 1.0)
    yield one_phase(vapour), (vapour.T, if97.t_max(p))
    yield one_phase(liquid), _both_ends(T_MIN, liquid.T)  # water is densest near 4 °C


def _both_ends(low: float, high: float) -> tuple[float, ...]:
    """Places that show the slope at each end, and so any single turn between them."""
    step = 1e-5 * (high - low)
    return low, low + step, high - step, high


def _cuts(curve: Curve, name: str, places: Sequence[float]) -> list[float]:
    """The two ends of a curve, and each place between them where ``name`` turns back."""
    values = [getattr(curve(place), name) for place in places]
    turns = []
    for i in range(1, len(places) - 1):
        rise = values[i] - values[i - 1]
        if rise * (values[i + 1] - values[i]) < 0:
            low, high = places[i - 1], places[i + 1]
            for _ in range(45):
                a, b = (2 * low + high) / 3, (low + 2 * high) / 3
                onward = rise * (getattr(curve(b), name) - getattr(curve(a), name)) > 0
                low, high = (a, high) if onward else (low, b)
            turns.append(low)
    return [places[0], *sorted(turns), places[-1]]


def _root(curve: Curve, name: str, target: float, a: float, b: float) -> Point | None:
    """The point between ``a`` and ``b`` where ``name`` is ``target``, by the Illinois method."""
    ends = curve(a), curve(b)
    miss_a, miss_b = (getattr(end, name) - target for end in ends)
    for end in ends:
        if math.isclose(getattr(end, name), target, rel_tol=1e-12):
            return end
    if miss_a * miss_b > 0:
        return None
    for _ in range(200):
        place = min(max(b - miss_b * (b - a) / (miss_b - miss_a), min(a, b)), max(a, b))
        point = curve(place)
        miss = getattr(point, name) - target
        if abs(miss) <= 1e-14 * abs(target) or abs(b - a) <= 1e-14 * abs(b):
            break
        a, miss_a = (b, miss_b) if miss * miss_b < 0 else (a, miss_a / 2)
        b, miss_b = place, miss
    return point
