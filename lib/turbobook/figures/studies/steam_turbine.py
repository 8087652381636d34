"""The expansion line and the flow path of a multistage turbine."""

from typing import Any

from turbobook import steam
from turbobook._language import tr
from turbobook.display import BLUE, HALF, INK, Axis, Label, Line, Marks, Panel, Picture, Point
from turbobook.display.schematic import note
from turbobook.figures.studies._section import section
from turbobook.multistage import Turbine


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
    x, y = Axis(tr("Along the shaft"), 0, length, "m"), Axis(tr("Radius"), 0, radius, "m")
    return Panel(x, y, to_scale=True, **options)


def flow_path(machine: Turbine, *, both_flows: bool = False) -> Marks:
    """The upper half of a section along the shaft. Radii and blade heights are to scale.

    Impulse rows stand on discs, and Parsons rows on a drum. Parallel flows have their own casing:
    it shows one flow, or with ``both_flows`` an opposed pair, and how many such there are.
    """
    return section(machine, both_flows=both_flows).marks


def labelled_section(machine: Turbine, *, alt: str) -> Picture:
    """The ``flow_path`` with both flows, on axes that fit it, and with its parts named."""
    drawn = section(machine, both_flows=True)
    length, top = max(drawn.length, 1.2 * drawn.top), 1.08 * drawn.top
    below = -0.06 * length
    names: list[Marks] = []
    for name, (x, r) in drawn.parts.items():
        if name == "drum":
            names.append(note(x, r, name))
        elif name == "casing":
            names += [
                Line([x, x], [r, r + 0.15], colour=INK, width=0.7),
                note(x, r + 0.15, name, "n"),
            ]
        else:
            level, at = (below / 4, "se") if name == "disc" else (below, "se")
            names += [Line([x, x], [r, level], colour=INK, width=0.7), note(x, level, name, at)]
            names.append(Point(x, r, size=2.5))
    names.append(note(0.8 * drawn.length, 0, tr("shaft"), "s"))
    axes = Axis(tr("Along the shaft"), 0, length, "m"), Axis(tr("Radius"), 2.2 * below, top, "m")
    size = HALF[0] + 0.4, 4.0 * (top - 2.2 * below) / length + 0.95
    return Panel(*axes, to_scale=True, grid=False, size=size).draw(drawn.marks, names, alt=alt)
