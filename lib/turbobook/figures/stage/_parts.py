"""The pieces from which several figures of a stage are built."""

from typing import Any

import numpy as np

from turbobook.display import BLUE, GREY, RED, Arrow, Label, Line, Marks
from turbobook.display.blading import triangle
from turbobook.gas import AIR, GasState
from turbobook.stage import Stage

THIN: dict[str, Any] = {"colour": GREY, "width": 0.8}
MEASURE: dict[str, Any] = {"both": True, "width": 1}


def from_one_apex(stage: Stage) -> list[Marks]:
    marks: list[Marks] = []
    for edge, n in [(stage.rotors[0].inlet, "1"), (stage.rotors[0].outlet, "2")]:
        marks += [mark for mark in triangle(edge) if isinstance(mark, Arrow)]
        for name, along, colour in [("c", edge.c_u, BLUE), ("w", edge.w_u, RED)]:
            x, y = 0.62 * float(along), -0.62 * float(edge.c_x)
            marks.append(Label(x, y, f"{name}_{{{n}}}", "ne" if x > 0 else "nw", colour=colour))
    return marks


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


def measured(s: float, high: Any, low: Any, text: str, colour: str, at: str = "e") -> Arrow:
    return Arrow((s, high), (s, low), text, at, colour=colour, width=1.1, both=True)
