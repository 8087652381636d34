"""The expansion line and the flow path of a multistage turbine."""

from itertools import pairwise
from typing import Any

import numpy as np

from turbobook import steam
from turbobook.display import BLUE, GREY, INK, ORANGE, Area, Axis, Label, Line, Marks, Panel, Point
from turbobook.multistage import Stage, Turbine

# The design gives no axial sizes, so the drawing assumes them.
_WIDTH, _WIDTH_PER_HEIGHT = 0.03, 0.12  # a row is 30 mm wide, plus this share of its height
_GAP = 0.3  # between rows, as a share of a row's width
_CHAMBER = 0.12  # m; after the Curtis wheel, and before parallel flows
_SHAFT = 0.25  # of the smallest radius at the blades' roots
_METAL: dict[str, Any] = {"colour": GREY, "opacity": 0.15}
_ROWS: list[dict[str, Any]] = [
    {"colour": INK, "opacity": 0.55, "legend": "fixed"},
    {"colour": ORANGE, "opacity": 0.95, "legend": "moving"},
]


def expansion_line(machine: Turbine, *, detailed: bool = False) -> Marks:
    """The static states between the stages, for the Mollier chart, and the whole ideal expansion.

    With ``detailed``, each stage has its number and its own isentropic drop.
    """
    stages = machine.stages
    inlet = stages[0].inlet
    # Where a stage does not recover the velocity of the one before, the line steps up an isobar.
    path = [state for s in stages for state in (s.inlet, s.outlet)]
    marks: list[Marks] = [
        Line([inlet.s] * 2, [inlet.h, inlet.h - machine.dh], colour=INK, dash="--", width=1.2),
        Line([state.s for state in path], [state.h for state in path]),
        Point([s.outlet.s for s in stages], [s.outlet.h for s in stages], colour=BLUE, size=4),
        Point(inlet.s, inlet.h, "0", "nw", size=5),
    ]
    if detailed:
        ends = [*(s.inlet for s in stages[1:]), stages[-1].outlet]
        for i, (s, end) in enumerate(zip(stages, ends, strict=True), 1):
            ideal = steam.state(p=s.p, s=s.inlet.s)
            corner = [s.inlet.s, ideal.s, s.outlet.s], [s.inlet.h, ideal.h, s.outlet.h]
            marks.append(Line(*corner, colour=INK, width=0.8))
            marks.append(Label(float(end.s), float(end.h), str(i), "ne", colour=BLUE, halo=False))
    return marks


def flow_path_chart(*, length: float, radius: float, **options: Any) -> Panel:
    """Axes in metres, both to one scale, for ``flow_path``; ``options`` go to ``Panel``."""
    x, y = Axis("Along the shaft", 0, length, "m"), Axis("Radius", 0, radius, "m")
    return Panel(x, y, to_scale=True, **options)


def flow_path(machine: Turbine) -> Marks:
    """The upper half of a section along the shaft, with one of any parallel flows.

    Impulse rows stand on discs, and Parsons rows on a drum.
    """
    stages = machine.stages
    edges = _edges(stages)
    shaft = _SHAFT * min(s.diameter - s.height for s in stages) / 2
    rotor = [(0.0, 0.0), (0.0, shaft)]
    rows: list[Marks] = []
    walls: list[tuple[float, float]] = []
    for s, spans in zip(stages, edges, strict=True):
        exits = [((s.diameter - h) / 2, (s.diameter + h) / 2) for h in s.heights]
        # A row begins with the root and tip radii at which the row before it ends.
        walls = [walls[-1] if s.c0 else exits[0], *exits]
        for i, ((left, right), (a, b)) in enumerate(zip(spans, pairwise(walls), strict=True)):
            rows.append(Area([left, right, right, left], [a[0], *b, a[1]], **_ROWS[i % 2]))
        roots = [(x, root) for (_, x), (root, _) in zip(spans, exits, strict=True)]
        if s.kind == "Parsons":
            if rotor[-1][1] == shaft:
                rotor.append((spans[0][0], shaft))
            rotor += [(spans[0][0], walls[0][0]), *roots]
        else:
            front, back = spans[1][0], spans[-1][1]
            rotor += [(front, shaft), (front, roots[0][1]), *roots[1:], (back, shaft)]
    end = edges[-1][-1][1]
    rotor += [(end, shaft), (end + _CHAMBER / 2, shaft), (end + _CHAMBER / 2, 0.0)]
    marks: list[Marks] = [Area(*np.transpose(rotor), edge=GREY, **_METAL), rows]
    if machine.flows > 1:
        first = next(spans[0][0] for s, spans in zip(stages, edges, strict=True) if s.flows > 1)
        top = max(s.diameter + s.height for s in stages) / 2 + 0.03
        marks.append(Line([first, end], [top, top], colour=INK, width=1))
        marks.append(Label((first + end) / 2, top, f"× {machine.flows}", "n", gap=2))
    return marks


def _edges(stages: tuple[Stage, ...]) -> list[list[tuple[float, float]]]:
    """Where each row of each stage begins and ends along the shaft."""
    x, edges = _CHAMBER / 2, []
    for i, s in enumerate(stages):
        if i and not s.c0:
            x += _CHAMBER
        spans = []
        for height in s.heights:
            width = _WIDTH + _WIDTH_PER_HEIGHT * height
            spans.append((x, x + width))
            x += (1 + _GAP) * width
        edges.append(spans)
    return edges
