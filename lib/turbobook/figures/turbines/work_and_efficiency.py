"""One stage on the h–s plane, its annulus, and a throttled expansion."""

from dataclasses import replace
from typing import Any

from turbobook import steam, turbine
from turbobook._language import tr, translate
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
    state_point,
)
from turbobook.display.schematic import sheet
from turbobook.display.steam_diagram import isobar, mollier_chart, process
from turbobook.display.wheels import arc, curve, sector
from turbobook.figures.turbines._parts import entropy_span, named_states
from turbobook.steam import State
from turbobook.units import kJ

_THIN: dict[str, Any] = {"colour": GREY, "width": 0.7, "dash": ":"}
_IDEAL: dict[str, Any] = {"colour": INK, "width": 1.2, "dash": "--"}


def annulus() -> Picture:
    """A wheel from the front, with its mean diameter and its blade height."""
    marks: Marks = [
        sector(0, 0.8, colour=ORANGE, opacity=0.15),
        sector(0.8, 1.2, colour=BLUE, opacity=0.2),
        [curve(arc(r), colour=INK, width=1) for r in (0.8, 1.2)],
        curve(arc(1), colour=GREY, width=0.9, dash="-."),
        Arrow((-1, 0), (1, 0), "D", both=True),
        Arrow((0, 0.8), (0, 1.2), "h", "e", both=True),
        Line([0.78, 1.25], [-0.78, -1.0], colour=BLUE, width=0.8),
        Label(1.25, -1.0, "A = πDh", "e", colour=BLUE),
    ]
    alt = tr("The annulus of an axial stage, of mean diameter D and blade height h.")
    return sheet((-1.3, 2.2), (-1.3, 1.3), fixed=marks, size=(3.4, 2.55)).draw(alt=alt)


def _measure(s: Any, high: Any, low: Any, name: str, colour: str = INK, at: str = "e") -> Arrow:
    """A difference of enthalpy, with its value in kJ/kg."""
    text = f"{translate(name)}\n{format_number(high - low, 'kJ/kg', 1)}"
    return Arrow((s, high), (s, low), text, at, both=True, colour=colour, width=1.1)


def stage_expansion(
    inlet: State, *, c0: float, h1s: float, h1: float, h2s: float, h2: float, c2: float
) -> Panel:
    """One stage on h–s, with the work, the drops and the kinetic energies measured off."""
    s0, h0 = float(inlet.s), float(inlet.h)
    ideal1, ideal2 = steam.state(h=h1s, s=s0), steam.state(h=h2s, s=s0)
    one, two = steam.state(p=ideal1.p, h=h1), steam.state(p=ideal2.p, h=h2)
    s1, s2, top, out = float(one.s), float(two.s), h0 + c0**2 / 2, h2 + c2**2 / 2
    span = entropy_span(ideal2, top - h2s, one, two)
    marks: list[Marks] = []
    if h1s == h2s:
        isobars = [(inlet, 0.0, "p₀"), (two, 1.1, "p₁ = p₂")]
        named = [(ideal2, "1s = 2s", "se"), (one, "1", "s")]
    else:
        isobars = [(inlet, 0.0, "p₀"), (one, 0.8, "p₁"), (two, 1.2, "p₂")]
        ideal_rotor = steam.state(p=two.p, s=s1)
        marks += [
            Line([s1, s1], [h1, ideal_rotor.h], **_IDEAL),
            _measure(s0 + 1.3 * span, h1, h2, "Δh_{g}", BLUE),
        ]
        side = "sw" if 0.02 * span < s2 - s1 < 0.3 * span else "se"  # clear of point 2
        named = [(ideal1, "1s", "nw"), (ideal2, "2s", "se"), (ideal_rotor, "2′s", side)]
        named.append((one, "1", "ne"))
    for state, reach, name in isobars:
        left, right = (steam.state(p=state.p, s=s0 + share * span) for share in (-0.3, reach))
        marks.insert(0, isobar(left, right, y="h", colour=GREY, width=1))
        marks.append(Label(float(left.s), float(left.h), name, "s", colour=GREY))

    levels = [(top, s0, 3.4), (h0, s0, 1.3), (h1, s1, 2), (out, s2, 2.7), (h2, s2, 2.7)]
    levels.append((h2s, s0, 3.4))
    marks += [
        [Line([s, s0 + to * span], h, **_THIN) for h, s, to in levels],
        Line([s0, s0], [top, h2s], **_IDEAL),
        process(inlet, one, two, y="h"),
        _measure(s0 + 1.3 * span, h0, h1, "Δh_{d}", BLUE),
        _measure(s0 + 2 * span, top, h1, "c₁²/2", GREEN),
        _measure(s0 + 2.7 * span, top, out, "w_{i}", RED),
        _measure(s0 + 2.7 * span, out, h2, "c₂²/2", GREEN),
        _measure(s0 + 3.4 * span, top, h2s, "Δh_{s}"),
        Point(s0, top, tr("h_{total} = h₀ + c₀²/2"), "ne", hollow=True),
        Point(s2, out, hollow=True),
        state_point(inlet, "0", "w", y="h"),
        named_states(*named, (two, "2", "se" if s2 > s1 else "sw")),
    ]
    pad = 0.14 * (top - h2s)
    s_axis = Axis("s", (s0 - 0.65 * span) / kJ, (s0 + 4.1 * span) / kJ, "kJ/(kg·K)")
    h_axis = Axis("h", (h2s - pad) / kJ, (top + pad) / kJ, "kJ/kg")
    return Panel(s_axis, h_axis, marks, size=(4.3, 4.3), grid=False)


def _drop(start: State, end: State, name: str, colour: str, at: str) -> Marks:
    """An isentropic drop, with its text below the middle, where the saturation line passes."""
    arrow = _measure(start.s, start.h, end.h, name, colour)
    h = float(0.25 * start.h + 0.75 * end.h)
    return [replace(arrow, text=""), Label(float(start.s), h, arrow.text, at, colour=colour)]


def throttling(*, live: State, p: float, p_exhaust: float) -> Panel:
    """The isentropic drop of ``live`` steam, and what is left after a valve lowers it to ``p``."""
    rated, part = steam.expand(live, p_exhaust), turbine.throttle(live, p, p_exhaust)
    chart = mollier_chart(
        s=(float(live.s) / kJ - 0.5, float(part.inlet.s) / kJ + 0.6),
        h=(float(rated.h) / kJ - 200, float(live.h) / kJ + 300),
        isobars=[p_exhaust, p, float(live.p)],
        isotherms=[],
        qualities=[],
    )
    return chart.adding(
        process(live, part.inlet, y="h"),
        _drop(live, rated, "Δh_{s}", INK, "w"),
        _drop(part.inlet, part.exhaust, "Δh_{s}′", RED, "e"),
        state_point(live, "0", "nw", y="h"),
        state_point(part.inlet, "0′", "se", y="h"),
    )
