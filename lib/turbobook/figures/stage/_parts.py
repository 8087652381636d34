"""The pieces from which several figures of a stage are built."""

from dataclasses import replace
from typing import Any

import numpy as np

from turbobook._language import translate
from turbobook.display import BLUE, GREEN, GREY, RED, Arrow, Label, Line, Marks, format_number
from turbobook.display.blading import triangle
from turbobook.gas import AIR, GasState
from turbobook.stage import Stage, Triangle

THIN: dict[str, Any] = {"colour": GREY, "width": 0.8}
MEASURE: dict[str, Any] = {"both": True, "width": 1}


def with_value(name: str, value: Any, unit: str = "m/s", decimals: int = 0) -> str:
    """A label such as "u = 250". The caption gives the unit, unless it is degrees."""
    return f"{name} = {format_number(value, unit, decimals)}{'°' if unit == '°' else ''}"


def valued_triangle(edge: Triangle, station: int, y: float, span: float) -> list[Marks]:
    """A triangle under (0, ``y``) with its speeds and angles, in a drawing ``span`` m/s wide."""
    c_u, w_u, c_x = float(edge.c_u), float(edge.w_u), float(edge.c_x)
    reach = min(0.13 * span, 0.48 * float(edge.c))
    marks: list[Marks] = [
        Line([0, 1.4 * reach], [y, y], dash="--", **THIN),
        Arrow((w_u, y - c_x), (c_u, y - c_x), with_value("u", edge.u), "s", colour=GREEN),
    ]
    for names, speed, angle, along, radius, side, colour in [
        ("wβ", edge.w, edge.beta_deg, w_u, 0.6 * reach, "w", RED),
        ("cα", edge.c, edge.alpha_deg, c_u, reach, "e", BLUE),
    ]:
        arc = radius * np.exp(-1j * np.radians(np.linspace(0, angle, 20)))
        # c lies to the right of w, so each text stands outside the triangle.
        above = (along > 0) == (side == "e")
        at = side if abs(along) < 0.5 * c_x else ("n" if above else "s") + side
        part = 0.55 if at[0] == "s" and side == "w" else 0.7
        speed_text = with_value(f"{names[0]}_{{{station}}}", speed)
        angle_text = with_value(f"{names[1]}_{{{station}}}", angle, "°")
        marks += [
            Arrow((0, y), (along, y - c_x), colour=colour),
            Line(arc.real, y + arc.imag, colour=colour, width=0.9),
            Label(part * along, y - part * c_x, speed_text, at, colour=colour, gap=3),
            Label(radius, y, angle_text, "n" + side, colour=colour, size=9, gap=2),
        ]
    return marks


def from_one_apex(stage: Stage) -> list[Marks]:
    marks: list[Marks] = []
    one, two = stage.rotors[0].inlet, stage.rotors[0].outlet
    # w₁ and c₂ may be close together, so their texts go on opposite sides.
    to_the_east = {"c1", "w1" if one.w_u > two.c_u else "c2"}
    for edge, n in [(one, "1"), (two, "2")]:
        marks += [replace(mark, text="") for mark in triangle(edge) if isinstance(mark, Arrow)]
        for name, along, colour in [("c", edge.c_u, BLUE), ("w", edge.w_u, RED)]:
            x, y = 0.62 * float(along), -0.62 * float(edge.c_x)
            east = name + n in to_the_east
            at = ("n" if (x > 0) == east else "s") + ("e" if east else "w")
            marks.append(Label(x, y, f"{name}_{{{n}}}", at, colour=colour))
    return marks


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
