"""The expansion line and the flow path of a multistage turbine."""

import math
from typing import Any

from turbobook import steam
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    Arrow,
    Axis,
    Label,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
)
from turbobook.display.schematic import note, sheet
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
            name = tr("stage {i}").format(i=i)
            marks.append(Label(float(end.s), float(end.h), name, "ne", colour=BLUE, size=9))
    return marks


def flow_path_chart(*, length: float, radius: float, lowest: float = 0.0, **options: Any) -> Panel:
    """Axes in metres, both to one scale, for ``flow_path``; ``options`` go to ``Panel``.

    With a ``lowest`` radius, the shaft is left out and the radii are stretched to fill the panel.
    """
    x, y = Axis(tr("Along the shaft"), 0, length, "m"), Axis(tr("Radius"), lowest, radius, "m")
    return Panel(x, y, to_scale=not lowest, grows=not lowest, **options)


def flow_path(machine: Turbine, *, both_flows: bool = False) -> Marks:
    """The upper half of a section along the shaft. Radii and blade heights are to scale.

    Impulse rows stand on discs, and Parsons rows on a drum. Parallel flows have their own casing:
    it shows one flow, or with ``both_flows`` an opposed pair, and how many such there are.
    """
    drawn = section(machine, both_flows=both_flows)
    return [drawn.half, drawn.pipes]


def labelled_section(machine: Turbine, *, alt: str) -> Picture:
    """The whole section, with its parts named, its stages numbered and short blades enlarged."""
    least = 0.06 * machine.stages[0].diameter
    plain = section(machine, both_flows=True, least=least)
    wider = max(2.7 * plain.top / plain.length, 1)  # a short machine still fills the page
    drawn = section(machine, both_flows=True, least=least, wider=min(wider**1.3, 2.5))
    inch = max(drawn.length / 4.2, drawn.top / 1.7)  # metres in an inch of the figure
    names: list[Marks] = []
    for i, (name, (x, r)) in enumerate(sorted(drawn.parts.items(), key=lambda part: part[1])):
        last = i == len(drawn.parts) - 1
        level = drawn.top + inch * (0.1 if last else 0.6 - 0.2 * i)
        names += [Line([x, x], [r, level], colour=INK, width=0.6), Point(x, r, size=2.5)]
        names.append(note(x, level, name, "nw" if last else "e"))
    # Each stage has its number if there is room; the last always has it.
    below, free = -drawn.top + 0.06 * inch, math.inf
    for n, (x, r) in reversed(list(enumerate(drawn.tips, 1))):
        half = inch * (0.02 + 0.04 * len(str(n)))
        if x + half < free and (n == 1 or x - half > drawn.tips[0][0] + 0.06 * inch):
            names += [
                Line([x, x], [-r, below], colour=GREY, width=0.5),
                note(x, below, str(n), "s"),
            ]
            free = x - half
    bar = below - 0.3 * inch
    metres = 1 if drawn.length > 1.5 else 0.2
    names.append(Arrow((0, bar), (metres, bar), both=True, width=0.8))
    names.append(note(metres, bar, format_number(metres, "m", int(metres < 1)) + " m", "e"))
    margin = (4.4 * inch - drawn.length) / 2
    page = sheet((-margin, drawn.length + margin), (bar - 0.1 * inch, drawn.top + 0.7 * inch), 4.4)
    return page.draw(drawn.lower_half, drawn.half, drawn.pipes, names, alt=alt)
