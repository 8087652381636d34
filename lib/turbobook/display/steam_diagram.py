"""The T–s and Mollier (h–s) charts of water, and the marks that show a process on them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from turbobook import rankine, steam
from turbobook._language import decimal
from turbobook.display._drawing.guides import Guide
from turbobook.display._drawing.marks import Area, Label, Line, Mark, flatten
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.style import BLUE, GREEN, GREY, INK, RED
from turbobook.display._states import refuse_sweep, state_point
from turbobook.steam import State
from turbobook.units import MPa, celsius, kJ, kPa

_FINE: dict[str, Any] = {"width": 0.7, "text_size": 8.5}


def _pressure_text(p: float) -> str:
    return decimal(f"{p / MPa:g} MPa" if p >= MPa else f"{p / kPa:g} kPa")


@lru_cache(maxsize=16)
def _quality_line(x: float) -> State:
    """From the triple point to the critical point, with the points crowded near the top."""
    below = (steam.T_CRITICAL - steam.T_TRIPLE) * np.linspace(1, 0, 90) ** 2.5
    return steam.state(T=steam.T_CRITICAL - below, x=x)


def _dome(y: str) -> Line:
    liquid, vapour = _quality_line(0.0), _quality_line(1.0)
    s, height = (np.append(getattr(liquid, k), getattr(vapour, k)[::-1]) for k in ("s", y))
    return Line(s, height, colour=INK, width=1.2)


@lru_cache(maxsize=4096)
def _isobar(p: float, s_from: float, s_to: float, points: int) -> State:
    corners = [s_from, s_to]
    pieces = [np.linspace(s_from, s_to, 3 * points)]
    if p < steam.P_CRITICAL:
        liquid, vapour = (float(steam.state(p=p, x=x).s) for x in (0.0, 1.0))
        inside = [s for s in (liquid, vapour) if min(corners) < s < max(corners)]
        corners = sorted([*corners, *inside], reverse=s_from > s_to)
        # Within the dome an isobar is straight on both charts.
        pieces = [
            np.linspace(a, b, 2 if liquid < (a + b) / 2 < vapour else points)
            for a, b in pairwise(corners)
        ]
    return steam.state(p=p, s=np.concatenate(pieces))


def isobar(start: State, end: State, y: str = "T", **style: Any) -> Line:
    """The isobar of ``start`` up to the entropy of ``end``.

    ``y`` is ``"T"`` for the T–s chart and ``"h"`` for the Mollier chart; ``style`` goes to
    ``Line``.
    """
    path = _isobar(float(start.p), float(start.s), float(end.s), 10)
    return Line(path.s, getattr(path, y), **style)


def _whole_isobar(p: float, y: str, T_top: float, text_at: float) -> Line:
    cold, hot = steam.state(p=p, T=celsius(1.0)), steam.state(p=p, T=T_top)
    path = _isobar(p, float(cold.s), float(hot.s), 24)
    text = _pressure_text(p)
    return Guide(path.s, getattr(path, y), colour=GREY, text=text, text_at=text_at, **_FINE)


def ts_chart(
    *,
    T: tuple[float, float] = (0, 700),
    s: tuple[float, float] = (0, 10),
    isobars: Sequence[float] = (),
    qualities: Sequence[float] = (),
    **options: Any,
) -> Panel:
    """The T–s chart with the dome.

    Args:
        T: the range of temperature [°C]
        s: the range of entropy [kJ/(kg·K)]
        isobars: pressures to draw and label [Pa]
        qualities: lines of constant quality to draw and label
        options: passed to ``Panel``
    """
    dome = _dome("T")
    marks: list[Mark] = [Area(dome.x, dome.y, colour=GREY, opacity=0.07)]
    marks += [_whole_isobar(p, "T", float(celsius(min(T[1], 800.0))), 0.91) for p in isobars]
    marks += [_quality_mark(x, "T", 0.3) for x in qualities]
    return Panel(Axis("s", *s, "kJ/(kg·K)"), Axis("T", *T, "°C"), [marks, dome], **options)


def _quality_mark(x: float, y: str, text_at: float) -> Line:
    line = _quality_line(x)
    style: dict[str, Any] = {"colour": GREEN, "dash": ":", "text": decimal(f"x = {x:g}"), **_FINE}
    return Guide(line.s, getattr(line, y), text_at=text_at, **style)


def _isotherm(T: float) -> Line:
    top = steam.state(T=T, x=1.0).p * (1 - 1e-5) if T < steam.T_CRITICAL else 99 * MPa
    path = steam.state(p=np.geomspace(top, steam.P_TRIPLE * 1.01, 70), T=T)
    text = decimal(f"{T - 273.15:g} °C")
    return Guide(path.s, path.h, colour=RED, dash="--", text=text, text_at=0.9, **_FINE)


def mollier_chart(
    *,
    s: tuple[float, float] = (5.5, 9),
    h: tuple[float, float] = (2000, 3900),
    isobars: Sequence[float] = (5 * kPa, 100 * kPa, 500 * kPa, 2 * MPa, 10 * MPa),
    isotherms: Sequence[float] = (473.15, 673.15, 873.15),
    qualities: Sequence[float] = (0.8, 0.9),
    **options: Any,
) -> Panel:
    """The Mollier (h–s) chart, with labelled isobars, isotherms and quality lines.

    Args:
        s: the range of entropy [kJ/(kg·K)]
        h: the range of enthalpy [kJ/kg]
        isobars: pressures [Pa]
        isotherms: temperatures [K]
        qualities: mass fractions of vapour
        options: passed to ``Panel``
    """
    marks = []
    for p in isobars:
        line = _whole_isobar(p, "h", float(celsius(800.0)), 0.0)
        # An isobar that leaves by the right edge is labelled low, clear of the isotherms' labels.
        by_the_side = np.interp(s[1] * kJ, line.x, line.y, right=np.inf) < h[1] * kJ
        marks.append(replace(line, text_at=0.55 if by_the_side else 0.88))
    marks += [_isotherm(T) for T in isotherms]
    marks += [_quality_mark(x, "h", 0.62) for x in qualities]
    options.setdefault("grid", False)
    return Panel(Axis("s", *s, "kJ/(kg·K)"), Axis("h", *h, "kJ/kg"), [marks, _dome("h")], **options)


def mollier_sheet() -> Panel:
    """The whole Mollier chart, ruled finely enough to read an expansion from it."""
    s, h = (5.5, 9.2), (2000, 3900)
    pressures = np.array([2, 5, 10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4]) * kPa
    temperatures, qualities = np.arange(50.0, 601.0, 50.0), (0.75, 0.8, 0.85, 0.9, 0.95)

    def labelled(line: Line, s_text: Any) -> Line:
        """The curve with its text at the entropy ``s_text``."""
        order = np.argsort(line.x)
        across = np.linspace(*s, 400) * kJ
        up = np.interp(across, line.x[order], line.y[order], left=np.nan, right=np.nan)
        step = np.hypot(1 / across.size, np.diff(up) / kJ / (h[1] - h[0]))
        step = np.where((h[0] * kJ < up[1:]) & (up[1:] < h[1] * kJ), np.nan_to_num(step), 0)
        share = step[across[1:] < s_text].sum() / step.sum()
        share = share if order[0] < order[-1] else 1 - share
        return replace(line, text_at=share, text_size=9.0, width=0.9)

    # Each text stands in a gap between the curves of the other families.
    marks = []
    for p in pressures:
        gap = steam.state(p=p, T=celsius(650.0)) if p > 100 * kPa else steam.state(p=p, x=0.925)
        marks.append(labelled(_whole_isobar(p, "h", float(celsius(800.0)), 0.0), gap.s))
    gaps = {100: 3.2, 200: 14, 300: 32, 400: 71, 500: 141, 600: 316}  # °C: kPa
    for t in temperatures:
        line = _isotherm(float(celsius(t)))
        if t in gaps:
            marks.append(labelled(line, steam.state(p=gaps[t] * kPa, T=celsius(t)).s))
        else:
            marks.append(replace(line, text="", width=0.5))
    marks += [
        labelled(_quality_mark(x, "h", 0.0), steam.state(p=316 * kPa, x=x).s) for x in qualities
    ]
    return Panel(
        Axis("s", *s, "kJ/(kg·K)", ticks=np.arange(5.5, 9.2, 0.25).tolist()),
        Axis("h", *h, "kJ/kg", ticks=range(2000, 3901, 100)),
        [marks, replace(_dome("h"), width=1.8)],
        size=(7.6, 7.6),
    )


def process(*states: State, y: str = "T", **style: Any) -> Line:
    """Straight lines through the states, for an expansion or any other change between them."""
    return Line([state.s for state in states], [getattr(state, y) for state in states], **style)


def cycle_marks(cycle: rankine.Cycle, *, numbered: bool = True, colour: str = BLUE) -> list[Mark]:
    """One cycle (not a sweep) on the T–s chart, with the bleeds dashed.

    With ``numbered``, the states carry the numbers of the cycle's table.
    """
    refuse_sweep(cycle)
    states = cycle.states
    inlet, exhaust = states["turbine inlet"], states["turbine exhaust"]
    expansion = list(states[states.index(inlet) : states.index(exhaust) + 1])
    feed = [states[name] for name in states.names if _is_feedwater(name)]
    loop = [*feed, *expansion, feed[0]]
    # A mark for each process: an explorer then stores once those that its sliders leave alone.
    marks: list[Mark] = [
        (isobar if _is_isobaric(a, b) else process)(a, b, colour=colour) for a, b in pairwise(loop)
    ]
    for bleed in (states[name] for name in states.names if name.endswith("bleed")):
        marks.append(isobar(bleed, steam.state(p=bleed.p, x=0.0), colour=RED, dash="--", width=1.3))
    if numbered:
        marks += _numbers(cycle, expansion)
    return marks


def _is_isobaric(a: State, b: State) -> bool:
    """A boiler or a reheater that loses some pressure is still drawn along an isobar."""
    return bool(a.p == b.p or (b.p < a.p and b.h > a.h))


def _is_feedwater(name: str) -> bool:
    return (
        name.endswith("outlet") and name.startswith(("condens", "heater")) and "drain" not in name
    )


def _numbers(cycle: rankine.Cycle, expansion: list[State]) -> list[Mark]:
    """The numbered points. A pump's two ends coincide on this chart, so they share a label."""
    marks: list[Mark] = []
    water: dict[str, list[str]] = {}
    for label, state in zip(cycle.states.labels, cycle.states, strict=True):
        if any(state is point for point in expansion):
            marks.append(state_point(state, label, "ne" if float(state.x) > 0.97 else "e"))
        else:
            twin = (k for k in water if np.abs(cycle.states[k].T - state.T) < 12)
            water.setdefault(next(twin, label), []).append(label)
    for first, labels in water.items():
        state = cycle.states[first]
        text = ", ".join(labels)
        if float(state.s) > kJ:
            marks.append(state_point(state, text, "nw"))
        else:  # the axis leaves no room on the left, so the text stands above the liquid's line
            marks += [state_point(state), Label(float(state.s), float(state.T), text, "n", gap=11)]
    return marks


def expansion_chart(**options: Any) -> Panel:
    """The part of the Mollier chart in which a condensing turbine works."""
    isobars = (5 * kPa, 100 * kPa, 2 * MPa, 10 * MPa)
    defaults: dict[str, Any] = {"s": (6, 8.6), "h": (1900, 3800), "isobars": isobars}
    chart = mollier_chart(**defaults | options)
    # These texts move from the middle of the chart, where the expansion would cover them.
    aside = {"5 kPa": 0.85, "10 kPa": 0.88, "100 kPa": 0.76, "2 MPa": 0.4}
    marks = [
        replace(mark, text_at=aside.get(mark.text, mark.text_at))
        if isinstance(mark, Line)
        else mark
        for mark in flatten(chart.fixed)
    ]
    return replace(chart, fixed=marks)
