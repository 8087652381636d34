"""The pieces from which several figures of a stage are built."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from turbobook._language import translate
from turbobook.display import (
    GREEN,
    GREY,
    HALF,
    Arrow,
    Label,
    Line,
    Mark,
    Marks,
    Panel,
    flatten,
    format_number,
)
from turbobook.display.blading import on_one_base
from turbobook.display.schematic import sheet
from turbobook.gas import AIR, GasState
from turbobook.stage import Stage

THIN: dict[str, Any] = {"colour": GREY, "width": 0.8}
MEASURE: dict[str, Any] = {"both": True, "width": 1}


def with_value(name: str, value: Any, unit: str = "m/s", decimals: int = 0) -> str:
    """A label such as "u = 250". The caption gives the unit, unless it is degrees."""
    return f"{name} = {format_number(value, unit, decimals)}{'°' if unit == '°' else ''}"


def moved(marks: Marks, x: float, y: float) -> list[Mark]:
    return [
        replace(m, start=(m.start[0] + x, m.start[1] + y), end=(m.end[0] + x, m.end[1] + y))
        if isinstance(m, Arrow)
        else replace(m, x=np.add(m.x, x), y=np.add(m.y, y))
        for m in flatten(marks)
    ]


def renamed(marks: Marks, pattern: str, name: str) -> list[Mark]:
    """The marks, with a regular expression replaced in each label."""
    return [
        replace(m, text=re.sub(pattern, name, m.text)) if isinstance(m, Label) else m
        for m in flatten(marks)
    ]


def _breadth(stage: Stage) -> float:
    """The extent of a stage's triangles along their base [m/s]."""
    feet = [-float(edge.w_u) for rotor in stage.rotors for edge in (rotor.inlet, rotor.outlet)]
    return float(np.ptp([0, float(stage.u), *feet]))


def common_scale(stages: Sequence[Stage]) -> float:
    """The m/s in an inch at which the widest of the stages fills a figure, with its labels."""
    return max(map(_breadth, stages)) / (HALF[0] - 1)


class Triangles:
    """Both triangles on a base from (0, 0) to (u, 0), in the symbols of the axial-stage notes.

    ``inch`` is the m/s in an inch. The marks lie from ``bottom`` to ``top``, around ``middle``.
    """

    def __init__(
        self,
        stage: Stage,
        inch: float,
        *,
        values: bool = True,
        blades: bool = False,
        components: bool = False,
    ) -> None:
        axial, width = "x" if components else "", _breadth(stage) / inch + 1
        panel = on_one_base(stage, values=values, components=axial, blades=blades, width=width)
        marks = list(flatten(panel.fixed))
        *_, base = (m for m in marks if isinstance(m, Arrow) and m.colour == GREEN)
        self.marks = moved(marks, 0, -base.start[1])
        self.bottom, self.top = panel.y.low - base.start[1], panel.y.high - base.start[1]
        self.middle = (panel.x.low + panel.x.high) / 2


def stacked(parts: Sequence[Triangles], inch: float, title: str = "") -> Panel:
    """A sheet with each of ``parts`` centred under the one before."""
    marks: list[Marks] = []
    y = 0.0
    for part in parts:
        marks.append(moved(part.marks, -part.middle, y - part.top))
        y -= part.top - part.bottom
    half, size = HALF[0] * inch / 2, (HALF[0], -y / inch + (0.35 if title else 0.08))
    return sheet((-half, half), (y, 0), fixed=marks, title=title, size=size, grows=False)


def headed(part: Triangles, inch: float, text: str) -> Triangles:
    """The part, under a rule and a heading."""
    part.top += 0.3 * inch
    left, y = part.middle - 2.05 * inch, part.top - 0.08 * inch
    part.marks += [
        Line([left, left + 4.1 * inch], [y, y], **THIN),
        Label(left, y, text, "se", gap=4, halo=False),
    ]
    return part


def entropy_step(inlet: GasState, drop: Any) -> float:
    """The unit in which an h–s chart is laid out, so that its isobars always have one slope.

    It is 1 J/(kg·K) for a drop of 125 kJ/kg from 1000 K.
    """
    return float(drop / inlet.T) / 125


def enthalpy_at(state: GasState, inlet: GasState, s: Any) -> Any:
    """The enthalpy of air at the pressure of ``state``, where the entropy is ``s`` above A's."""
    return AIR.state(p=state.p, T=state.T * np.exp((s + inlet.s - state.s) / AIR.cp)).h


def named_isobar(
    state: GasState, inlet: GasState, name: str, ends: Any, *, total: bool = False
) -> Marks:
    """A stretch of an isobar, dashed for a total pressure, and named at its left end."""
    s = np.linspace(ends[0], ends[1], 4)
    h = enthalpy_at(state, inlet, s)
    return [
        Line(s, h, colour=GREY, width=0.9, dash="--" if total else "-"),
        Label(s[0], h[0], f"p_{{{name[0]}}}{name[1:]}", "w", colour=GREY, gap=2),
    ]


def level(h: Any, start: Any, end: float) -> Line:
    return Line([start, end], [h, h], colour=GREY, width=0.7, dash=":")


def energy_text(name: str, energy: Any, values: bool, between: str = "\n") -> str:
    return f"{translate(name)}{between}{format_number(energy, 'kJ/kg')}" if values else name


def measured(s: float, high: Any, low: Any, text: str, colour: str, at: str = "e") -> Arrow:
    return Arrow((s, high), (s, low), text, at, colour=colour, width=1.1, both=True)
