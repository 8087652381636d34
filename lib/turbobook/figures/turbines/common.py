"""Turbines in section, an expansion divided into stages, and triangles with their values."""

from dataclasses import replace

import numpy as np

from turbobook._tables import format_number
from turbobook.display import BLUE, GREEN, RED, Arrow, Label, Line, Mark, Marks, Panel
from turbobook.display.blading import triangle
from turbobook.display.schematic import fitted
from turbobook.display.steam_diagram import process
from turbobook.figures.turbines._sections import section
from turbobook.stage import Stage
from turbobook.steam import State

__all__ = ["in_steps", "measured_triangles", "section"]


def in_steps(inlet: State, exhaust: State, stages: int) -> list[Mark]:
    """An isentropic expansion on the Mollier chart, with a rung between one stage and the next."""
    h = np.linspace(inlet.h, exhaust.h, stages + 1)
    s = np.tile(inlet.s + np.array([-60, 60, np.nan]), h.size)
    return [process(inlet, exhaust, y="h"), Line(s, np.repeat(h, 3), colour=RED, width=1.3)]


def measured_triangles(*, wheel: Stage) -> Panel:
    """The triangles of a stage to one scale, one under another, with their velocities in m/s."""
    edges = [edge for rotor in wheel.rotors for edge in (rotor.inlet, rotor.outlet)]
    left = float(min(0, *(edge.w_u for edge in edges)))
    span = float(max(edge.c_u for edge in edges)) - left
    marks: list[Marks] = []
    y = 0.0
    for i, edge in enumerate(edges, 1):
        speeds = {BLUE: (f"c_{{{i}}}", edge.c), RED: (f"w_{{{i}}}", edge.w), GREEN: ("u", edge.u)}
        for mark in triangle(edge, str(i), (0, y), angles=i == 1):
            if isinstance(mark, Label | Arrow) and mark.text[:1] in ("c", "w", "u"):
                name, speed = speeds[mark.colour]
                mark = replace(mark, text=f"{name} = {format_number(speed, 'm/s', 0)}")
            marks.append(mark)
        y -= float(edge.c_x) + 0.11 * span
    room_for_texts = Label(left - 0.05 * span, y + 0.1 * span, "")
    return fitted(marks, room_for_texts)
