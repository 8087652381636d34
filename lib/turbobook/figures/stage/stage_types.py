"""Stages in the symbols of the notes on stage types. The flow runs to the right."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    HALF,
    INK,
    RED,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    flatten,
)
from turbobook.display.blading import axial_profile, on_one_base
from turbobook.figures.stage._parts import THIN, energy_text, level, measured, renamed
from turbobook.stage import Stage


def along_the_axis(train: Sequence[Stage], *, title: str) -> Picture:
    """The nozzles and wheels of stages in series, over their pressure and their velocities."""
    panel = axial_profile(train, title=title, diverging=len(train) == 1)
    # Every row has its name at the top, and the first row is a ring of nozzles.
    labels = [m for m in flatten(panel.fixed) if isinstance(m, Label)]
    first = max(labels, key=lambda label: (label.y, -label.x))
    marks = [
        replace(m, text=tr("nozzles")) if isinstance(m, Label) and m.text == first.text else m
        for m in flatten(panel.fixed)
    ]
    alt = tr(
        "The nozzles and wheels of a {kind} turbine, with pressure and velocity along its axis."
    )
    return replace(panel, fixed=marks).draw(alt=alt.format(kind=title))


def triangles(*, stage: Stage, alt: str) -> Picture:
    """The triangles of every wheel, to one scale. A single wheel also has its blades and angles."""
    single, impulse = len(stage.rotors) == 1, abs(float(stage.reaction)) < 0.01
    panel = on_one_base(
        stage,
        angles=False,
        components="m" if single and impulse else "",
        blades=single,
        diverging=impulse,
        upright=True,
        width=4,
    )
    marks = renamed(panel.fixed, r"c_\{(\d)([mu])\}", r"c_{\2\1}")
    if single:
        *_, base = (m for m in marks if isinstance(m, Arrow) and m.colour == GREEN)
        inch = (panel.y.high - panel.y.low) / 4
        marks += flatten(_angles(stage, complex(*base.start), complex(*base.end), inch))
    return replace(panel, fixed=marks).draw(alt=alt)


def _angles(stage: Stage, tail: complex, head: complex, inch: float) -> Marks:
    """The arcs on a base that points down. The notes measure β₂ from the opposite of u."""
    marks: list[Marks] = [
        Line([tail.real] * 2, [tail.imag, tail.imag + 0.38 * inch], dash="--", **THIN)
    ]
    for name, corner, start, turn, colour in [
        ("α_{1}", head, 0.45j, stage.alpha1_deg, BLUE),
        ("β_{1}", tail, 0.3j, stage.beta1_deg, RED),
        ("β_{2}", tail, -0.35j, stage.beta2_deg - 180, RED),
    ]:
        arc = corner + start * inch * np.exp(1j * np.radians(np.linspace(0, float(turn), 17)))
        marks.append(Line(arc.real, arc.imag, colour=colour, width=0.9))
        marks.append(Label(arc[0].real, arc[0].imag, name, "e", colour=colour, size=9, gap=3))
    return marks


def expansion(*, stage: Stage, values: bool = False) -> Picture:
    """A real stage on the h–s plane, with its static and stagnation isobars; ``values`` in kJ/kg.

    Entropy is drawn in proportion to the losses, so the isobars are straight lines.
    """
    drop, work, in_rotor = float(stage.dh), float(stage.work), float(stage.reaction * stage.dh)
    friction = float(stage.loss_stator + stage.loss_rotor)
    slope = max(friction, 0.05 * drop)
    s1, s2 = float(stage.loss_stator) / slope, friction / slope
    h0, h1, h2 = -0.12 * drop, in_rotor + float(stage.loss_stator) - drop, friction - drop
    impulse = in_rotor < 0.01 * drop

    def isobar(name: str, s: float, h: float, start: float, end: float, dash: str = "-") -> Marks:
        """Through (s, h), and named at ``end``."""
        ends = [h + slope * (start - s), h + slope * (end - s)]
        at = "w" if end < start else "ne"
        return [
            Line([start, end], ends, dash=dash, **THIN),
            Label(end, ends[1], name, at, colour=GREY, gap=1),
        ]

    alt = tr(
        "A stage with reaction on the h–s plane, from 0 through 1 to 2, with the stagnation states "
        "above them. The theoretical drop ends on the exit's isobar."
    )
    if impulse:
        alt = tr("An impulse stage on the h–s plane. States 1 and 2 lie on the same isobar.")
    axes = Panel(
        Axis(tr("Entropy s"), -1.25, 2.15, ticks=()),
        Axis(tr("Enthalpy h"), -1.2 * drop, 0.2 * drop, ticks=()),
        grid=False,
        size=(HALF[0], 3.8),
    )
    return axes.draw(
        [isobar("p_{00}", 0, 0, 0.2, -0.35, "--"), isobar("p_{0}", 0, h0, 0.2, -0.35)],
        isobar("p_{10}", s1, 0, s1 - 0.15, s1 + 0.3, "--") if s1 > 0.35 else [],
        [] if impulse else isobar("p_{1}", s1, h1, s1 + 0.2, -0.35),
        isobar("p_{20}", s2, -work, s2 - 0.15, s2 + 0.25, "--"),
        isobar("p_{1} = p_{2}" if impulse else "p_{2}", 0, -drop, s2 + 0.2, -0.35),
        [level(0, -0.8, 1.7), level(-drop, -0.8, 0), level(-work, s2, 1.7), level(h2, s2, 1.7)],
        [Line([s, s], ends, dash=":", **THIN) for s, ends in [(s1, [0, h1]), (s2, [-work, h2])]],
        Line([0, 0], [0, -drop], colour=GREY, width=1.2),
        Line([0, s1, s2], [h0, h1, h2], colour=BLUE),
        measured(-0.75, 0, -drop, energy_text("Δh_{t}", drop, values), INK, "w"),
        measured(1.65, 0, -work, energy_text("Δh_{0}", work, values), GREEN),
        measured(1.65, -work, h2, "c_{2}²/2", RED),
        Point(0, 0, "0_{0}", "n", hollow=True),
        Point(s1, 0, "1_{0}" if s1 > 0.1 else "", "n", hollow=True),
        Point(s2, -work, "2_{0}", "nw", hollow=True),
        [Point(0, h0, "0", "sw"), Point(0, -drop, "2_{s}", "s")],
        [Point(s1, h1, "1", "s" if impulse else "sw"), Point(s2, h2, "2", "s")],
        alt=alt,
    )


def impulse_expansion(*, stage: Stage) -> Picture:
    """The ``expansion`` of an impulse stage, with its drop and its work in kJ/kg."""
    return expansion(stage=stage, values=True)
