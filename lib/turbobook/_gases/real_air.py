"""Dry air as an ideal gas whose specific heat varies with temperature.

The coefficients are those of the ideal-gas part of CoolProp's "Air", which it takes from Lemmon
and others (2000). They are copied here because CoolProp needs seconds to load that fluid; the
tests compare the two. With τ = T_r/T, they give the Helmholtz energy over RT as a sum of terms.
"""

from typing import Any

import numpy as np

R = 8.31451 / 0.02896546  # J/(kg·K)
T_MAX = 2500.0  # K; hotter air dissociates

_T_MIN, _T_REDUCING = 60.0, 132.6312
_LOG = 2.490888032  # n of the term n ln τ
# (n, t) of each term n τ^t. Those with t = 0 and 1 only move the zeros of s and h.
_POWERS = (6.057194e-8, -3), (-2.10274769e-5, -2), (-1.58860716e-4, -1), (-1.9536342e-4, 1.5)
# (n, t, c) of each term n ln(1 + c exp(−t τ)).
_MODES = (0.791309509, 25.36365, -1), (0.212236768, 16.90741, -1), (-0.197938904, 87.31279, 2 / 3)


def properties(T: Any) -> tuple[Any, Any, Any]:
    """h, s at a fixed pressure, and cp, from arbitrary zeros.

    Beyond the data cp stays constant, so that a caller can say how far out a bad input leads.
    """
    edge = np.clip(T, _T_MIN, T_MAX)
    tau = _T_REDUCING / edge
    h, s, cp = 1 + _LOG, -(1 + _LOG) * np.log(tau), 1 + _LOG  # over RT, R and R
    for n, t in _POWERS:
        term = n * tau**t
        h, s, cp = h + t * term, s + (t - 1) * term, cp - t * (t - 1) * term
    for n, t, c in _MODES:
        x = t * tau
        excited = c * np.exp(-x)
        energy = -n * x * excited / (1 + excited)
        h, s, cp = h + energy, s + energy - n * np.log1p(excited), cp + energy * x / (1 + excited)
    beyond = np.log(np.maximum(T, 1e-300) / edge)
    return R * (h * edge + cp * (T - edge)), R * (s + cp * beyond), R * cp


def heated(T: Any, dh: Any) -> Any:
    """The temperature at which h is ``dh`` more than at ``T``, by Newton's method."""
    h, _, cp = properties(T)
    target = h + dh
    for _ in range(5):  # cp changes so slowly that this reaches round-off from any start
        T = T + (target - h) / cp
        h, _, cp = properties(T)
    return T


def along_isobar(T: Any, ds: Any) -> Any:
    """The temperature at which s is ``ds`` more than at ``T``, at the same pressure."""
    _, s, cp = properties(T)
    target = s + ds
    for _ in range(5):
        T = T * np.exp((target - s) / cp)
        _, s, cp = properties(T)
    return T
