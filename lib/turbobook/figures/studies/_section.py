"""The upper half of a section along a turbine's shaft, casing by casing, in metres."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display import GREY, INK, ORANGE, RED, Area, Arrow, Label, Line, Marks
from turbobook.multistage import Stage, Turbine

# The design gives no axial sizes, so the drawing assumes them.
_WIDTH, _WIDTH_PER_HEIGHT = 0.03, 0.12  # a row is 30 mm wide, plus this share of its height
_GAP = 0.3  # between rows, as a share of a row's width
_CHAMBER, _WALL, _PLAY, _NECK = 0.09, 0.03, 0.012, 0.1
_SHAFT = 0.25  # of the smallest radius at the blades' roots

_ROTOR: dict[str, Any] = {"colour": ORANGE, "opacity": 0.25, "edge": ORANGE}
_CASING: dict[str, Any] = {"colour": GREY, "opacity": 0.45}
_ROWS: list[dict[str, Any]] = [
    {"colour": INK, "opacity": 0.75, "legend": tr("fixed blades")},
    {"colour": ORANGE, "opacity": 1, "legend": tr("moving blades")},
]

XY = tuple[float, float]


@dataclass
class Section:
    """The marks, how far they reach, and a point on each part that has a name."""

    marks: list[Marks] = field(default_factory=list)
    parts: dict[str, XY] = field(default_factory=dict)
    length: float = 0.0
    top: float = 0.0


class _Flow:
    """The stages of one flow in one casing, at distances from the middle of their inlet."""

    def __init__(self, stages: Sequence[Stage]) -> None:
        self.stages = stages
        self.spans: list[list[XY]] = []
        walls, x = [], _CHAMBER / 2
        for i, s in enumerate(stages):
            if i == 0 or not s.c0:
                x += _CHAMBER * (i > 0)
                walls.append((x, s.diameter, s.nozzle_height))
            self.spans.append([])
            for height in s.heights:
                width = _WIDTH + _WIDTH_PER_HEIGHT * height
                self.spans[-1].append((x, x + width))
                x += (1 + _GAP) * width
            walls.append((self.spans[-1][-1][1], s.diameter, s.height))
        # The walls run straight from the exit of one stage to that of the next.
        self.x, diameter, height = np.transpose(walls)
        self.hubs, self.tips = (diameter - height) / 2, (diameter + height) / 2
        self.hood = max(_CHAMBER, 0.45 * stages[-1].height)
        self.length = self.x[-1] + self.hood + _WALL

    def hub(self, x: Any) -> Any:
        return np.interp(x, self.x, self.hubs)

    def tip(self, x: Any) -> Any:
        return np.interp(x, self.x, self.tips)

    def rotor(self, shaft: float, *, joined: bool) -> list[XY]:
        """Discs under impulse rows, and one drum under Parsons rows, ``joined`` to its twin."""
        outline = [(0.0, shaft)]
        pairs = zip(self.stages, self.spans, strict=True)
        for on_drum, group in groupby(pairs, key=lambda pair: pair[0].kind == "Parsons"):
            spans = [rows for _, rows in group]
            if on_drum:
                front = 0.0 if joined and len(outline) == 1 else spans[0][0][0]
                bodies = [(front, spans[-1][-1][1])]
            else:
                bodies = [(rows[1][0], rows[-1][1]) for rows in spans]
            for front, back in bodies:
                along = [front, *self.x[(self.x > front) & (self.x < back)], back]
                outline += [(front, shaft), *((x, self.hub(x)) for x in along), (back, shaft)]
        if joined and self.stages[0].kind == "Parsons":
            outline = outline[2:]
        return [*outline, (self.length, shaft)]

    def fixed_and_moving(self, shaft: float) -> list[tuple[Any, Any, dict[str, Any]]]:
        """The polygons of the casing, the diaphragms and the blades."""
        inner, first, last = self.tips + _PLAY / 2, self.x[0], self.x[-1]
        neck_in, neck_out = inner[0] + _NECK, inner[-1] + _NECK
        outer = np.linspace(last - _WALL, first + _WALL, 60)
        over = np.maximum(self.tip(outer), self.tip(outer + _WALL) - _WALL / 2) + 1.3 * _WALL
        shell = (
            [first, *self.x, last, last - _WALL, *outer, first + _WALL],
            [neck_in, *inner, neck_out, neck_out, *over, neck_in],
        )
        back = _rectangle(self.length - _WALL, self.length, shaft + _PLAY, neck_out)
        shapes: list[tuple[Any, Any, dict[str, Any]]] = [(*shell, _CASING), (*back, _CASING)]
        for s, spans in zip(self.stages, self.spans, strict=True):
            if s.kind != "Parsons":
                left, right = spans[0]
                radii = [shaft + _PLAY, shaft + _PLAY, *self.hub([right, left])]
                shapes.append(([left, right, right, left], radii, _CASING))
            for i, (left, right) in enumerate(spans):
                ends = [left, right]
                radii = [*self.hub(ends), *self.tip(ends[::-1])]
                shapes.append(([left, right, right, left], radii, _ROWS[i % 2]))
        return shapes


def _rectangle(left: float, right: float, bottom: float, top: float) -> tuple[Any, Any]:
    return [left, right, right, left], [bottom, bottom, top, top]


def section(machine: Turbine, *, both_flows: bool) -> Section:
    """One casing for the undivided stages, and one for the parallel flows."""
    flows = [_Flow(list(group)) for _, group in groupby(machine.stages, key=lambda s: s.flows)]
    shaft = _SHAFT * min(flow.hubs.min() for flow in flows)
    drawn = Section(top=max(flow.tips.max() for flow in flows) + 2.2 * _NECK)
    outline: list[XY] = [(0.0, 0.0), (0.0, shaft)]
    source: list[XY] = []
    for flow in flows:
        count = flow.stages[0].flows
        double = both_flows and count > 1
        inlet = drawn.length + _WALL + (flow.length if double else _WALL + _CHAMBER / 2)
        for side in (-1, 1) if double else (1,):
            outline += [(inlet + side * x, r) for x, r in flow.rotor(shaft, joined=double)][::side]
            for x, radii, style in flow.fixed_and_moving(shaft):
                drawn.marks.append(Area(inlet + side * np.array(x), radii, **style))
            exit_at = inlet + side * (flow.x[-1] + flow.hood / 2), float(flow.tips[-1])
            if flow is flows[-1]:
                drawn.marks.append(
                    Arrow(exit_at, (exit_at[0], exit_at[1] + 1.7 * _NECK), colour=RED)
                )
        if not double:
            left = inlet - _CHAMBER / 2
            front = _rectangle(left - _WALL, left, shaft + _PLAY, flow.tips[0] + _NECK)
            drawn.marks.append(Area(*front, **_CASING))
        above = drawn.top if source else flow.tips[0] + 2.2 * _NECK
        drawn.marks.append(Arrow((inlet, above), (inlet, flow.tips[0]), colour=RED))
        if source:
            pipe = [*source, (source[0][0], above), (inlet, above)]
            drawn.marks.append(Line(*np.transpose(pipe), colour=RED, width=1.5))
        if count > 1 + double:
            copies = f"× {count / 2 if double else count:g}"
            drawn.marks.append(Label(inlet, drawn.top, copies, "e"))
        source, drawn.length = [exit_at], inlet + flow.length
        drawn.parts = _parts(flow, inlet, shaft) | drawn.parts
    drawn.length += _WALL
    outline += [(drawn.length, shaft), (drawn.length, 0.0)]
    drawn.marks.insert(0, Area(*np.transpose(outline), **_ROTOR))
    return drawn


def _parts(flow: _Flow, inlet: float, shaft: float) -> dict[str, XY]:
    parts: dict[str, tuple[Any, Any]] = {}
    drum = [rows for s, rows in zip(flow.stages, flow.spans, strict=True) if s.kind == "Parsons"]
    if wheels := flow.spans[: len(flow.spans) - len(drum)]:
        parts["diaphragm"] = np.mean(wheels[0][0]), 1.8 * shaft
        parts["disc"] = np.mean(wheels[len(wheels) // 2][1]), 1.8 * shaft
    if drum:
        parts["drum"] = (drum[0][0][0] + drum[-1][-1][1]) / 2, 2.2 * shaft
    middle = flow.x[-1] / 2
    parts["casing"] = middle, flow.tip(middle) + _WALL
    return {name: (float(inlet + x), float(r)) for name, (x, r) in parts.items()}
