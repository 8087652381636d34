"""A section along a turbine's shaft, casing by casing, in metres."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display import GREY, INK, ORANGE, RED, Area, Arrow, Label, Line, Marks
from turbobook.multistage import Stage, Turbine

# The design gives no axial sizes, so the drawing assumes them.
_WIDTH, _WIDTH_PER_HEIGHT = 0.03, 0.12  # a row is 30 mm wide, plus this share of its height
_GAP = 0.3  # between rows, as a share of a row's width
_CHAMBER, _PLAY, _POCKET, _SEAL = 0.11, 0.012, 0.07, 0.05
_SHAFT = 0.2  # of the smallest radius at the blades' roots

_STEAM: dict[str, Any] = {"colour": "#E3F1FA", "opacity": 1}
_ROTOR: dict[str, Any] = {"colour": "#F6DCA6", "opacity": 1}
_WALL: dict[str, Any] = {"colour": GREY, "width": 2.2}
_ROWS: list[dict[str, Any]] = [
    {"colour": INK, "opacity": 0.75, "legend": tr("fixed blades")},
    {"colour": ORANGE, "opacity": 1, "legend": tr("moving blades")},
]

XY = tuple[float, float]


@dataclass
class Section:
    """The upper half of the machine, its pipes, and a point on each part and each stage's tip."""

    half: list[Area | Line] = field(default_factory=list)
    pipes: list[Marks] = field(default_factory=list)
    parts: dict[str, XY] = field(default_factory=dict)
    tips: list[XY] = field(default_factory=list)
    length: float = 0.0
    top: float = 0.0

    @property
    def lower_half(self) -> Marks:
        return [replace(mark, y=-np.asarray(mark.y)) for mark in self.half]


class _Flow:
    """The stages of one flow in one casing, at distances from the middle of their inlet.

    No blade is drawn shorter than ``least``, and the rows are ``wider`` by that factor.
    """

    def __init__(self, stages: Sequence[Stage], least: float, wider: float) -> None:
        self.stages = stages
        self.spans: list[list[XY]] = []
        walls, x = [], _CHAMBER / 2
        for i, s in enumerate(stages):
            if i == 0 or not s.c0:
                x += _CHAMBER * (i > 0)
                walls.append((x, s.diameter, s.nozzle_height))
            self.spans.append([])
            for height in s.heights:
                width = wider * (_WIDTH + _WIDTH_PER_HEIGHT * height) * (1 + (s.kind == "Curtis"))
                self.spans[-1].append((x, x + width))
                x += (1 + _GAP) * width
            walls.append((self.spans[-1][-1][1], s.diameter, s.height))
        # The walls run straight from the exit of one stage to that of the next.
        self.x, diameter, height = np.transpose(walls)
        height = height + least * np.exp(-height / least) if least else height
        self.hubs, self.tips = (diameter - height) / 2, (diameter + height) / 2
        self.hood = max(_CHAMBER, 0.45 * stages[-1].height)
        self.length = self.x[-1] + self.hood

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

    def casing(self, shaft: float, *, joined: bool) -> tuple[Any, Any]:
        """The wall round the inlet chamber, the blades and the exhaust hood."""
        first, last = self.tips[[0, -1]] + _POCKET
        start = [(0.0, first)] if joined else [(-_CHAMBER / 2, shaft), (-_CHAMBER / 2, first)]
        over = zip(self.x, self.tips + _PLAY, strict=True)
        hood = [(self.x[-1], last), (self.length, last), (self.length, shaft)]
        x, radii = np.transpose([*start, (self.x[0], first), *over, *hood])
        return x, radii

    def rows(self, shaft: float) -> list[tuple[Any, Any, dict[str, Any]]]:
        """The polygons of the diaphragms and of the blades."""
        shapes: list[tuple[Any, Any, dict[str, Any]]] = []
        for s, spans in zip(self.stages, self.spans, strict=True):
            if s.kind != "Parsons":
                left, right = spans[0]
                radii = [shaft + _PLAY, shaft + _PLAY, *self.hub([right, left])]
                shapes.append(([left, right, right, left], radii, {"colour": GREY, "opacity": 0.5}))
            for i, (left, right) in enumerate(spans):
                ends = [left, right]
                radii = [*self.hub(ends), *self.tip(ends[::-1])]
                shapes.append(([left, right, right, left], radii, _ROWS[i % 2]))
        return shapes


def _duct(*corners: XY) -> Marks:
    """A pipe with square bends and open ends, and the arrow of its steam."""
    path = np.array([complex(*corner) for corner in corners])
    across = 0.3j * _CHAMBER * np.diff(path) / abs(np.diff(path))
    aside = np.append(across, 0) + np.append(0, across)
    left, right = path + aside, path - aside
    inside, tail = np.append(left, right[::-1]), (path[-2] + 2 * path[-1]) / 3
    tail = path[-2] if len(path) == 2 else tail
    return [
        Area(inside.real, inside.imag, **_STEAM),
        [Line(side.real, side.imag, colour=GREY, width=1.5) for side in (left, right)],
        Arrow((tail.real, tail.imag), corners[-1], colour=RED, width=1.2),
    ]


def _seal(x: float, side: int, shaft: float) -> Line:
    """The teeth of a labyrinth, outside the wall at ``x``."""
    teeth = x + side * np.repeat(np.linspace(0, _SEAL, 4), 3)
    return Line(teeth, shaft + np.tile([_SEAL, 0, _SEAL], 4), colour=INK, width=0.7)


def section(
    machine: Turbine, *, both_flows: bool, least: float = 0.0, wider: float = 1.0
) -> Section:
    """One casing for the undivided stages, and one for the parallel flows."""
    groups = groupby(machine.stages, key=lambda s: s.flows)
    flows = [_Flow(list(group), least, wider) for _, group in groups]
    shaft = _SHAFT * min(flow.hubs.min() for flow in flows)
    drawn = Section(top=max(flow.tips.max() for flow in flows) + 3.5 * _POCKET)
    outline: list[XY] = [(0.0, 0.0), (0.0, shaft)]
    source: list[XY] = []
    blades: list[Area | Line] = []
    for flow in flows:
        count = flow.stages[0].flows
        double = both_flows and count > 1
        inlet = drawn.length + 1.5 * _SEAL + (flow.length if double else _CHAMBER / 2)
        x, radii = flow.casing(shaft, joined=double)
        if double:
            x, radii = np.append(-x[::-1], x), np.append(radii[::-1], radii)
        drawn.half += [Area(inlet + x, radii, **_STEAM), Line(inlet + x, radii, **_WALL)]
        drawn.half += [_seal(inlet + x[0], -1, shaft), _seal(inlet + x[-1], 1, shaft)]
        for side in (-1, 1) if double else (1,):
            outline += [(inlet + side * x, r) for x, r in flow.rotor(shaft, joined=double)][::side]
            blades += [Area(inlet + side * np.array(x), r, **how) for x, r, how in flow.rows(shaft)]
            exit_at = inlet + side * (flow.length - flow.hood / 2), flow.tips[-1] + _POCKET / 2
            if flow is flows[-1]:
                drawn.pipes.append(_duct(exit_at, (exit_at[0], exit_at[1] + 2.8 * _POCKET)))
        above = drawn.top if source else flow.tips[0] + 3.5 * _POCKET
        crossing = [*source, (source[0][0], above)] if source else []
        drawn.pipes.append(_duct(*crossing, (inlet, above), (inlet, flow.tips[0] + _POCKET / 2)))
        if count > 1 + double:
            copies = tr("{n} casings") if double else tr("{n} flows")
            text = copies.format(n=f"{count / (1 + double):g}")
            drawn.pipes.append(Label(inlet, drawn.top + _POCKET / 2, text, "n"))
        ends = [rows[-1][1] for rows in flow.spans]
        middles = [(rows[0][0] + rows[-1][1]) / 2 for rows in flow.spans]
        drawn.tips += zip(inlet + np.array(middles), flow.tip(ends), strict=True)
        source, drawn.length = [exit_at], inlet + flow.length + _SEAL
        drawn.parts = _parts(flow, inlet) | drawn.parts
    drawn.parts[tr("seal")] = drawn.length - _SEAL / 2, shaft + _SEAL
    drawn.length += _SEAL
    outline += [(drawn.length, shaft), (drawn.length, 0.0)]
    along, out = np.transpose(outline)
    drawn.half += [Area(along, out, **_ROTOR), *blades]
    drawn.half.append(Line(along, out, colour=ORANGE, width=0.8))
    return drawn


def _parts(flow: _Flow, inlet: float) -> dict[str, XY]:
    places: dict[str, Any] = {}
    drum = [rows for s, rows in zip(flow.stages, flow.spans, strict=True) if s.kind == "Parsons"]
    if wheels := flow.spans[: len(flow.spans) - len(drum)]:
        if flow.stages[0].kind == "Curtis":
            places[tr("Curtis wheel")] = np.mean(wheels[0][2])
        else:
            places[tr("diaphragm")] = np.mean(wheels[0][0])
            places[tr("disc")] = np.mean(wheels[len(wheels) // 2][1])
    if drum:
        places[tr("drum")] = (drum[0][0][0] + drum[-1][-1][1]) / 2
    return {name: (float(inlet + x), float(0.7 * flow.hub(x))) for name, x in places.items()}
