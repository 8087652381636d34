"""Many states of water at once, from the same forward equations as ``if97``.

Only ordinary states are solved here: below 16 MPa and 800 °C, where IF97 has no seam outside the
dome. The others, and any that a few unguarded Newton steps miss, are left to ``if97``.
"""

from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from turbobook._water import if97
from turbobook._water.if97 import CP_LIQUID, CP_VAPOUR, ON_SATURATION, P_NEAR_CRITICAL, T_MIN

Array = NDArray[np.float64]

_T_SEAM = 1073.15  # between IF97's regions 2 and 5
_MARGIN = 0.01  # K; a state this close to a limit, or to saturation, is not ordinary
_LAST_STEP = 1e-3  # K; the error after a step is about its square, so under 1e-7 K after this one
_P, _T, _H, _S, _V, _X = range(6)  # the rows of a result, as in a Point


def solve(pair: str, first: Array, second: Array) -> tuple[Array, list[int]]:
    """Rows of p, T, h, s, v and x, and the columns that are left unsolved."""
    states = np.full((6, first.size), np.nan)
    if pair in ("px", "pT", "ph", "ps"):
        ordinary = first < P_NEAR_CRITICAL
        p, value = first[ordinary], second[ordinary]
        f, g = saturation(p.tobytes())
        if pair == "px":
            states[:, ordinary] = f + value * (g - f)
        elif pair == "pT":
            states[:, ordinary] = _from_pT(f, value)
        else:
            states[:, ordinary] = _on_isobars(f, g, value, _S if pair == "ps" else _H)
    return states, np.flatnonzero(np.isnan(states[_V])).tolist()


@lru_cache(maxsize=4)  # a cycle comes back to the same pressures again and again
def saturation(pressures: bytes) -> tuple[Array, Array]:
    p, back = np.unique(np.frombuffer(pressures), return_inverse=True)
    ends = []
    for x in (0.0, 1.0):
        T, h, s, v = np.reshape(if97.saturated(p.tolist(), x), (-1, 4)).T
        ends.append(np.array([p, T, h, s, v, np.full_like(p, x)])[:, back])
    return ends[0], ends[1]


def boiling_point(p: Any) -> Any:
    """The saturation temperature, or the critical one at any higher pressure."""
    if not np.ndim(p):
        return if97.saturation(min(float(p), if97.P_CRITICAL))[0].T
    return saturation(np.minimum(p, if97.P_DOME_TOP).tobytes())[0][_T].reshape(p.shape)


def _one_phase(p: Array, T: Array, h: Array, s: Array, density: Array) -> Array:
    return np.array([p, T, h, s, 1 / density, np.full_like(p, np.nan)])


def _forward(p: Array, T: Array, *names: str) -> Array:
    """A row for each of CoolProp's properties ``names``; NaN where it refuses the point."""
    coolprop, water = if97.backend()
    keys = np.array([coolprop.get_parameter_index(name) for name in names], np.int32)
    values, status = np.empty((p.size, len(names))), np.empty(p.size, np.int32)
    water.fast_evaluate(coolprop.PT_INPUTS, p, T, keys, values, status)
    return values.T


def _within_range(T: Array, T_boiling: Array, is_liquid: NDArray[np.bool_]) -> Array:
    """``T`` where it is ordinary and on the right side of the dome; NaN elsewhere."""
    low, high = np.where(is_liquid, T_MIN, T_boiling), np.where(is_liquid, T_boiling, _T_SEAM)
    return np.where((low + _MARGIN < T) & (high - _MARGIN > T), T, np.nan)


def _from_pT(f: Array, T: Array) -> Array:
    p, T = f[_P].copy(), _within_range(T, f[_T], f[_T] > T)
    return _one_phase(p, T, *_forward(p, T, "Hmass", "Smass", "Dmass"))


def _on_isobars(f: Array, g: Array, target: Array, row: int) -> Array:
    x = (target - f[row]) / (g[row] - f[row])
    states = f + np.clip(x, 0.0, 1.0) * (g - f)  # outside the dome, its nearer edge
    outside = (x < -ON_SATURATION) | (x > 1 + ON_SATURATION)
    if outside.any():
        states[:, outside] = _from_edge(states[:, outside], target[outside], row)
    return states


def _from_edge(edge: Array, target: Array, row: int) -> Array:
    """Newton's method along each isobar, from the edge of the dome to ``target``."""
    known, other = ("Smass", "Hmass") if row == _S else ("Hmass", "Smass")

    def stepped(T: Array, change: Array, cp: Array) -> Array:
        return T * np.exp(np.minimum(change / cp, 3.0)) if row == _S else T + change / cp

    p, is_liquid = edge[_P].copy(), edge[_X] == 0
    T = stepped(edge[_T], target - edge[row], np.where(is_liquid, CP_LIQUID, CP_VAPOUR))
    moving = np.arange(p.size)
    for _ in range(8):
        before = T[moving]
        value, cp = _forward(p[moving], before, known, "Cpmass")
        T[moving] = stepped(before, target[moving] - value, cp)
        moving = moving[np.abs(T[moving] - before) > _LAST_STEP]
        if not moving.size:
            break
    T[moving] = np.nan

    T = _within_range(T, edge[_T], is_liquid)
    value, density = _forward(p, T, other, "Dmass")
    h, s = (value, target) if row == _S else (target, value)
    return _one_phase(p, T, h, s, density)
