"""An impulse stage on h–s, and its nozzles."""

from itertools import pairwise

import numpy as np

from turbobook import steam
from turbobook._language import tr, translate
from turbobook._results.tables import format_number
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    RED,
    Area,
    Arrow,
    Axis,
    Label,
    Line,
    Mark,
    Marks,
    Panel,
    Picture,
    Point,
)
from turbobook.display.steam_diagram import isobar, process
from turbobook.figures.turbines._drafting import (
    SIDES,
    bend,
    callout,
    filled,
    fixed,
    flow,
    note,
    page,
    stroke,
    whole,
)
from turbobook.figures.turbines._parts import entropy_span, named_states
from turbobook.stage import Stage
from turbobook.units import kJ, mm


def expansion(*, inlet: steam.State, wheel: Stage) -> Panel:
    """An impulse stage on h–s, for steam at rest in the state ``inlet``, with its energies."""
    s0, h0 = float(inlet.s), float(inlet.h)
    ideal = steam.state(h=h0 - wheel.dh, s=s0)
    one = steam.state(p=ideal.p, h=ideal.h + wheel.loss_stator)
    two = steam.state(p=ideal.p, h=one.h + wheel.loss_rotor)
    span, out = entropy_span(ideal, float(wheel.dh), two), h0 - float(wheel.work)
    marks: list[Marks] = []
    for state, reach, name in [(inlet, 0.3, "p₀"), (ideal, 1.15, "p₁ = p₂")]:
        left, right = (steam.state(p=state.p, s=s0 + share * span) for share in (-0.3, reach))
        marks.append(isobar(left, right, y="h", colour=GREY, width=1))
        marks.append(Label(float(left.s), float(left.h), name, "s", colour=GREY, size=9))
    levels = [(h0, s0), (out, float(two.s)), *((float(s.h), float(s.s)) for s in (two, one, ideal))]
    marks += [Line([s, s0 + 1.45 * span], h, colour=GREY, width=0.7, dash=":") for h, s in levels]
    x = s0 + 1.35 * span
    names = [tr("work"), tr("leaving loss"), tr("rotor loss"), tr("nozzle loss")]
    above = np.inf
    for ((high, _), (low, _)), name in zip(pairwise(levels), names, strict=True):
        if abs(high - low) < 1e-4 * wheel.dh:
            continue
        marks.append(Arrow((x, high), (x, low), both=True, width=0.9))
        text = f"{translate(name)}: {format_number(high - low, 'kJ/kg', 0)}"
        above = min((high + low) / 2, above - 0.06 * float(wheel.dh))  # a line below the last text
        marks.append(Label(x, above, text, "e", size=9, gap=8))
    marks += [
        Line([s0, s0], [h0, ideal.h], colour=INK, dash="--", width=1.2),
        process(inlet, one, two, y="h"),
        Point(s0, h0, "0", "n"),
        named_states((ideal, "1s", "se"), (one, "1", "s"), (two, "2", "s")),
        Point(two.s, out, hollow=True),
    ]
    pad = 0.16 * float(wheel.dh)
    s_axis = Axis("s", (s0 - 0.65 * span) / kJ, (s0 + 3.6 * span) / kJ, "kJ/(kg·K)")
    h_axis = Axis("h", float(ideal.h - 1.3 * pad) / kJ, (h0 + pad) / kJ, "kJ/kg")
    return Panel(s_axis, h_axis, marks, size=(4.2, 4.2), grid=False)


def nozzle_shapes() -> Picture:
    """A converging nozzle and a converging-diverging one, with their sections named."""
    marks: list[Marks] = []
    for y, exit_x, mouth, name, jet in [
        (16.0, 15.0, 1.3, tr("converging: p₁ ≥ p*"), tr("at most as fast\nas sound")),
        (0.0, 28.0, 2.7, tr("converging–diverging: p₁ < p*"), tr("faster than\nsound")),
    ]:
        wall = np.append(bend(7 + 4j, 8 + 1.3j, 15 + 1.3j), exit_x + 1j * mouth)
        metal = np.append(wall, [exit_x + 4.6j, 7 + 4.6j])
        marks += [
            filled(whole(np.append(1 + 4j, wall[:12])) + 1j * y, 0.8, edge=False),
            filled(whole(wall[11:]) + 1j * y, 0.25, edge=False),
            [fixed(side(metal) + 1j * y) for side in SIDES],
            stroke(whole([15 + 1.3j]) + 1j * y, RED, 1.3, "--"),
            note(4.4 + 1j * y, "p₀"),
            flow(exit_x + 0.5 + 1j * y, exit_x + 4.5 + 1j * y),
            note(exit_x + 2.5 + 1j * (y + 0.4), "c₁", "n", BLUE),
            note(exit_x + 2.5 + 1j * (y - 0.6), "p₁", "s"),
            note(exit_x + 4.6 + 1j * y, jet, "e", BLUE),
            note(1 + 1j * (y + 6.2), name, "e"),
        ]
    marks.append(callout(tr("throat: p*, speed of sound"), 15 - 5.8j, "s", 15 - 0.6j))
    alt = tr("A nozzle that only narrows, and one that narrows to a throat and then widens.")
    return page(-8, 23.6, marks).draw(alt=alt)


def nozzle_sheet(length: float, radius: float, *, entry: float = 0.04) -> Panel:
    """The axes for ``nozzle_outline``: ``length`` beyond the throat and ``radius``, in mm.

    ``entry`` is that of the outline [m].
    """
    x = Axis(tr("From the throat"), -1.125 * entry / mm, length, "mm")
    y = Axis(tr("Radius"), -radius, radius, "mm")
    return Panel(x, y, to_scale=True, grid=False)


def nozzle_outline(throat_area: float, exit_area: float, *, entry: float = 0.04) -> list[Mark]:
    """A round nozzle to scale: a rounded ``entry`` [m], then a cone of 12° if it must diverge."""
    throat, mouth = (np.sqrt(area / np.pi) for area in (throat_area, exit_area))
    before = np.linspace(-entry, 0, 12)
    x = np.append(before, (mouth - throat) / np.tan(np.radians(6)))
    r = np.append(throat + 0.625 * before**2 / entry, mouth)
    return [
        Area(np.append(x, x[::-1]), np.append(r, -r[::-1]), colour=BLUE, opacity=0.15),
        Line(np.hstack([x, np.nan, x]), np.hstack([r, np.nan, -r]), colour=INK),
        Line([0, 0], [-throat, throat], colour=RED, dash="--", width=1.2),
        Label(x[-1], 0, ""),  # an axis grows to hold a text, but not the end of a line
    ]
