"""The T–s and Mollier (h–s) charts of water, and the marks that show a process on them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from turbobook import rankine, steam
from turbobook._language import decimal, tr
from turbobook.display._drawing.guides import Guide
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Mark, Point, flatten
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.style import BLUE, GREEN, GREY, INK, ORANGE, RED
from turbobook.display._states import refuse_sweep, state_point
from turbobook.steam import State
from turbobook.units import MPa, celsius, kJ, kPa

_FINE: dict[str, Any] = {"width": 0.7, "text_size": 8.5}
_S_CRITICAL = 4.412 * kJ
_PUMP = 50.0  # K; the height at which a pump is drawn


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
    s: tuple[float, float] = (-0.5, 10),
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


def direction(line: Line) -> Arrow:
    """An arrowhead halfway along a process on the T–s chart."""
    s, T = np.asarray(line.x, dtype=float), np.asarray(line.y, dtype=float)
    along = np.append(0, np.cumsum(np.hypot(np.diff(s) / (10 * kJ), np.diff(T) / 700)))
    ends = along[-1] / 2 + np.array([-0.025, 0.025])
    tail, tip = zip(np.interp(ends, along, s), np.interp(ends, along, T), strict=True)
    return Arrow(tail, tip, colour=line.colour, width=min(line.width, 2.0))


def cycle_marks(cycle: rankine.Cycle, *, numbered: bool = True, colour: str = BLUE) -> list[Mark]:
    """One cycle (not a sweep) on the T–s chart, with the bleeds dashed.

    With ``numbered`` it is drawn as at the board: the states carry the numbers of the cycle's
    table, the processes have arrows, the isobars their pressures, and the pumps are exaggerated.
    The marks start with a line for each process, from the first pump on.
    """
    refuse_sweep(cycle)
    states = cycle.states
    inlet, exhaust = states["turbine inlet"], states["turbine exhaust"]
    expansion = list(states[states.index(inlet) : states.index(exhaust) + 1])
    feed = [states[name] for name in states.names if _is_feedwater(name)]
    loop = [*feed, *expansion, feed[0]]
    # A mark for each process: an explorer then stores once those that its sliders leave alone.
    legs = [
        (isobar if _is_isobaric(a, b) else process)(a, b, colour=colour) for a, b in pairwise(loop)
    ]
    bleeds = [states[name] for name in states.names if name.endswith("bleed")]
    dashed = [
        isobar(b, steam.state(p=b.p, x=0.0), colour=RED, dash="--", width=1.3) for b in bleeds
    ]
    if not numbered:
        return [*legs, *dashed]

    legs[: len(feed)] = _with_tall_pumps([*feed, inlet], legs[: len(feed)])
    reheats = [states[n] for n in states.names if n.startswith("reheater") and n.endswith("inlet")]
    reheats = [state for state in reheats if all(state.p != bleed.p for bleed in bleeds)]
    reheats = [state for state in reheats if state.p < steam.P_CRITICAL]
    named = [inlet, exhaust, *reheats, *(bleeds if len(bleeds) <= 2 else [])]
    return [
        *legs,
        *dashed,
        *(isobar(r, steam.state(p=r.p, x=0.0), colour=GREY, width=0.7) for r in reheats),
        *(
            direction(line)
            for line in [*legs[len(feed) - 1 :], *dashed]
            if np.ptp(line.y) > 40 or np.ptp(line.x) > kJ
        ),
        *(_isobar_name(p) for p in sorted({float(state.p) for state in named})),
        *_numbers(cycle, expansion, feed, legs[: len(feed)]),
    ]


def _with_tall_pumps(water: list[State], legs: list[Line]) -> list[Line]:
    """The legs from the condenser to the turbine, with each pump tall enough to see.

    The isobar that follows a pump is raised with it, and rejoins the true one at the dome.
    """
    drawn = []
    height, s_from, s_to = 0.0, 0.0, 1.0
    for (a, b), leg in zip(pairwise(water), legs, strict=True):
        lift = np.interp(leg.x, [s_from, s_to], [height, 0])
        if b.p > a.p:
            boiling = steam.state(p=min(float(b.p), steam.P_CRITICAL), x=0.0)
            s_from, s_to = float(b.s), max(float(boiling.s), float(b.s) + 1)
            height = float(np.clip((boiling.T - b.T) / 2, 0, _PUMP))
            lift[-1] = height
            leg = replace(leg, colour=ORANGE, width=2.5, legend=tr("pump, not to scale"))
        # Near the critical point an isobar is so flat that the fading lift would make it dip.
        drawn.append(replace(leg, y=np.minimum.accumulate((leg.y + lift)[::-1])[::-1]))
    return drawn


def _isobar_name(p: float) -> Label:
    """The pressure, over the level part of its isobar, or over the dome where that is too short."""
    text = _pressure_text(float(f"{p:.4g}"))
    if p > 11 * MPa:
        top = steam.state(p=max(p, steam.P_CRITICAL), s=_S_CRITICAL)
        return Label(float(top.s), float(top.T), text, "n", colour=GREY, size=9)
    place = steam.state(p=p, x=0.5 if p > 2 * MPa else 0.35)
    return Label(float(place.s), float(place.T), text, "n", colour=GREY, size=9)


def _is_isobaric(a: State, b: State) -> bool:
    """A boiler or a reheater that loses some pressure is still drawn along an isobar."""
    return bool(a.p == b.p or (b.p < a.p and b.h > a.h))


def _is_feedwater(name: str) -> bool:
    return (
        name.endswith("outlet") and name.startswith(("condens", "heater")) and "drain" not in name
    )


def _numbers(
    cycle: rankine.Cycle, expansion: list[State], feed: list[State], legs: list[Line]
) -> list[Mark]:
    """The numbered points, on the ``legs`` that are drawn from each state of the ``feed``.

    States of water that would cover each other share a label.
    """
    marks: list[Mark] = []
    near = 0.05 * float(expansion[0].T - feed[0].T)
    water: dict[tuple[float, float, str], list[str]] = {}
    for label, state in zip(cycle.states.labels, cycle.states, strict=True):
        if any(state is point for point in expansion):
            marks.append(state_point(state, label, _side(state, expansion)))
            continue
        T = next((leg.y[0] for a, leg in zip(feed, legs, strict=True) if a is state), state.T)
        if state.p == feed[-1].p and state.s > feed[-1].s:
            T = np.interp(state.s, legs[-1].x, legs[-1].y)
        at = "nw" if state.T + 1 < T else "w" if state is feed[0] else "se"
        twin = (place for place in water if abs(place[1] - T) < near and place[2] == at)
        water.setdefault(next(twin, (float(state.s), float(T), at)), []).append(label)
    return marks + [
        Point(s, T, ", ".join(labels), at, size=4.5) for (s, T, at), labels in water.items()
    ]


def _side(state: State, expansion: list[State]) -> str:
    """Where the number of a state of the expansion stands clear of the lines."""
    after = [b for a, b in pairwise(expansion) if a is state]
    if after and after[0].h > state.h:  # a reheat starts here
        return "se"
    return "e" if float(state.x) <= 0.97 and after else "ne"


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
