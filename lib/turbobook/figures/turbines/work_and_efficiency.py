"""One stage on the h–s plane, and its annulus."""

from typing import Any

from turbobook import steam
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    WIDE,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    state_point,
)
from turbobook.display.schematic import sheet
from turbobook.display.steam_diagram import isobar, process
from turbobook.display.wheels import arc, curve, sector
from turbobook.steam import State
from turbobook.units import kJ

_THIN: dict[str, Any] = {"colour": GREY, "width": 0.7, "dash": ":"}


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
    return sheet((-1.3, 2.2), (-1.3, 1.3), fixed=marks, size=(3.4, 2.55)).draw(
        alt="The annulus of an axial stage, of mean diameter D and blade height h."
    )


def stage_expansion(
    inlet: State, *, c0: float, h1s: float, h1: float, h2s: float, h2: float, c2: float
) -> Panel:
    """One stage on h–s, with the work, the drops and the kinetic energies measured off."""
    s0, h0 = float(inlet.s), float(inlet.h)
    ideal1, ideal2 = steam.state(h=h1s, s=s0), steam.state(h=h2s, s=s0)
    one, two = steam.state(p=ideal1.p, h=h1), steam.state(p=ideal2.p, h=h2)
    s1, s2, top, out = float(one.s), float(two.s), h0 + c0**2 / 2, h2 + c2**2 / 2
    span = s2 - s0
    marks: list[Marks] = []
    for i, (state, reach) in enumerate([(inlet, 0.12), (one, 0.8), (two, 1.25)]):
        left, right = (steam.state(p=state.p, s=s0 + share * span) for share in (-0.3, reach))
        marks.append(isobar(left, right, y="h", colour=GREY, width=1))
        marks.append(Label(float(left.s), float(left.h), f"p_{{{i}}}", "w", colour=GREY))

    def measure(at: float, high: float, low: float, text: str, colour: str = INK) -> Arrow:
        x = s0 + at * span
        return Arrow((x, high), (x, low), text, "e", both=True, colour=colour, width=1.1)

    levels = [(top, s0, 2.45), (h1, s1, 1.4), (out, s2, 1.9), (h2, s2, 1.9), (h2s, s0, 2.45)]
    marks += [
        [Line([s, s0 + to * span], h, **_THIN) for h, s, to in levels],
        Line([s0, s0], [top, h2s], colour=INK, dash="--", width=1.2),
        process(inlet, one, two, y="h"),
        measure(1.4, top, h1, "c₁²/2", GREEN),
        measure(1.4, h1, h2, "h₁ − h₂"),
        measure(1.9, top, out, "w_{i}", RED),
        measure(1.9, out, h2, "c₂²/2", GREEN),
        measure(2.45, top, h2s, "Δh_{s}"),
        Point(s0, top, "h_{total} = h₀ + c₀²/2", "n", hollow=True),
        Point(s2, out, hollow=True),
        [state_point(s, text, "sw", y="h") for s, text in [(inlet, "0"), (ideal1, "1s")]],
        state_point(ideal2, "2s", "s", y="h"),
        state_point(one, "1", "n", y="h"),
        state_point(two, "2", "s", y="h"),
    ]
    pad = 0.11 * (top - h2s)
    s_axis = Axis("s", (s0 - 0.55 * span) / kJ, (s0 + 2.8 * span) / kJ, "kJ/(kg·K)")
    h_axis = Axis("h", (h2s - pad) / kJ, (top + pad) / kJ, "kJ/kg")
    return Panel(s_axis, h_axis, marks, size=WIDE, grid=False)
