"""One state of water at a time, from CoolProp's IAPWS-IF97.

IF97 is a function of (p, T). Its "backward" equations for (p, h) and (p, s) are off by up to
25 mK, enough to halve the work of a condensate pump, so states are found by Newton's method on
the forward equations. Every pair of properties then leads to the same state.
"""

import math
from collections.abc import Callable
from functools import cache, lru_cache
from threading import get_ident
from typing import Any, NamedTuple

from turbobook._water.coolprop import core

P_TRIPLE, T_TRIPLE = 611.657, 273.16
P_CRITICAL, T_CRITICAL, V_CRITICAL = 22.064e6, 647.096, 1 / 322
P_MAX, T_MIN = 100e6, 273.15
P_NEAR_CRITICAL = 16e6  # above it, cp can change within millikelvin
ON_SATURATION = 1e-9  # a quality this close to 0 or 1 is round-off
CP_LIQUID, CP_VAPOUR = 4200.0, 2200.0  # J/(kg·K), for a first guess

P_DOME_TOP = P_CRITICAL - 1e-3  # CoolProp refuses saturation at the critical point itself
_OFF_SATURATION = 1e-9  # K; keeps a single-phase iterate on its own side of the dome


class Point(NamedTuple):
    p: float
    T: float
    h: float
    s: float
    v: float
    x: float


class OutOfRange(Exception):
    """No state within IF97's range has these properties."""


def t_max(p: Any) -> Any:
    """Highest temperature [K] that IF97 covers at pressure ``p``."""
    return 1073.15 + 1200.0 * (p <= 50e6)


def backend() -> tuple[Any, Any]:
    """CoolProp's core, and this thread's own state of water."""
    return _backend(get_ident())


@cache
def _backend(thread: int) -> tuple[Any, Any]:
    coolprop = core()
    return coolprop, coolprop.AbstractState("IF97", "Water")


def saturated(pressures: list[float], x: float) -> list[float]:
    """T, h, s and v on one edge of the dome, for each pressure in turn."""
    coolprop, water = backend()
    values: list[float] = []
    for p in pressures:
        water.update(coolprop.PQ_INPUTS, p, x)
        values += water.T(), water.hmass(), water.smass(), 1 / water.rhomass()
    return values


@lru_cache(maxsize=4096)
def saturation(p: float) -> tuple[Point, Point]:
    """Saturated liquid and saturated vapour."""
    f, g = (Point._make([p, *saturated([min(p, P_DOME_TOP)], x), x]) for x in (0.0, 1.0))
    return f, g


def from_px(p: float, x: float) -> Point:
    f, g = saturation(p)
    return Point(p, f.T, f.h + x * (g.h - f.h), f.s + x * (g.s - f.s), f.v + x * (g.v - f.v), x)


def from_Tx(T: float, x: float) -> Point:
    coolprop, water = backend()
    water.update(coolprop.QT_INPUTS, 0.0, min(T, T_CRITICAL - 1e-8))
    return from_px(max(water.p(), P_TRIPLE), x)._replace(T=T)


def from_pT(p: float, T: float) -> Point:
    coolprop, water = backend()
    water.update(coolprop.PT_INPUTS, p, T)
    return Point(p, T, water.hmass(), water.smass(), 1 / water.rhomass(), math.nan)


def _newton(
    step_at: Callable[[float], float], x: float, low: float, high: float, tolerance: float
) -> tuple[float, float]:
    """Follow Newton's steps inside a bracket; return the last point tried and the step left.

    A step that leaves the bracket, or fails to shrink, gives way to bisection. That is what
    converges at the critical point, and across the small jumps between IF97's regions.
    """
    previous = math.inf
    for iteration in range(200):
        step = step_at(x)
        if abs(step) <= tolerance or high - low <= 1e-13 * high:
            break
        low, high = (x, high) if step > 0 else (low, x)
        trusted = low < x + step < high and (iteration < 20 or abs(step) < previous / 2)
        x, previous = (x + step if trusted else (low + high) / 2), abs(step)
    return x, step


def _first_guess(p: float, target: float, is_entropy: bool) -> float:
    """A temperature from which to start Newton's method, outside the dome."""
    if p < P_NEAR_CRITICAL:  # a constant cp: the backward equations cost more than they save
        f, g = saturation(p)
        edge, cp = (f, CP_LIQUID) if target < (f.s if is_entropy else f.h) else (g, CP_VAPOUR)
        if is_entropy:
            return edge.T * math.exp(min((target - edge.s) / cp, 3.0))
        return edge.T + (target - edge.h) / cp
    coolprop, water = backend()
    try:
        if is_entropy:
            water.update(coolprop.PSmass_INPUTS, p, target)
        else:
            water.update(coolprop.HmassP_INPUTS, target, p)
        return float(water.T())
    except (ValueError, IndexError):  # the backward equations cover less than the forward ones
        return T_CRITICAL


def _on_isobar(p: float, target: float, is_entropy: bool) -> Point:
    low, high = T_MIN, t_max(p)
    if p < P_CRITICAL:
        f, g = saturation(p)
        x = (target - f.s) / (g.s - f.s) if is_entropy else (target - f.h) / (g.h - f.h)
        if -ON_SATURATION <= x <= 1 + ON_SATURATION:
            return from_px(p, min(max(x, 0.0), 1.0))
        low, high = (low, f.T - _OFF_SATURATION) if x < 0 else (f.T + _OFF_SATURATION, high)

    guess = min(max(_first_guess(p, target, is_entropy), low), high)
    coolprop, water = backend()
    slope = 0.0  # dh/dT or ds/dT at the last point tried

    def step_at(T: float) -> float:
        nonlocal slope
        water.update(coolprop.PT_INPUTS, p, T)
        slope = water.cpmass() / T if is_entropy else water.cpmass()
        return (target - (water.smass() if is_entropy else water.hmass())) / slope

    T, step = _newton(step_at, guess, low, high, 1e-6 if p < P_NEAR_CRITICAL else 1e-10)
    if not T_MIN - 1e-6 <= T + step <= t_max(p) + 1e-6:
        raise OutOfRange
    # The step left over is taken along the isobar, where dh = T ds.
    if is_entropy:
        h, s = water.hmass() + T * slope * step, target
    else:
        h, s = target, water.smass() + slope * step / T
    return Point(p, T + step, h, s, 1 / water.rhomass(), math.nan)


def from_ph(p: float, h: float) -> Point:
    return _on_isobar(p, h, is_entropy=False)


def from_ps(p: float, s: float) -> Point:
    return _on_isobar(p, s, is_entropy=True)


def from_hs(h: float, s: float) -> Point:
    def step_at(log_p: float) -> float:
        p = min(math.exp(log_p), P_MAX)
        try:
            point = from_ps(p, s)
        except OutOfRange:  # ice below this pressure, or too hot above it
            return math.inf if s < 1e3 else -math.inf
        relative = (h - point.h) / point.v / p  # along an isentrope dh = v dp
        return math.log1p(relative) if relative > -1 else relative

    log_p, _ = _newton(step_at, math.log(1e5), math.log(P_TRIPLE), math.log(P_MAX), 1e-12)
    point = from_ps(min(max(math.exp(log_p), P_TRIPLE), P_MAX), s)
    # What is left is at most a jump between two of IF97's regions, which never reaches 0.2 kJ/kg.
    at_edge = not 1.000001 * P_TRIPLE < point.p < 0.999999 * P_MAX
    if abs(point.h - h) > (0.01 if at_edge or point.T < T_MIN + 1e-3 else 200):
        raise OutOfRange
    return point._replace(h=h)
