"""Blade heights, parallel last stages and the radial turbine."""

from typing import Any

import numpy as np

from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    MOVING,
    ORANGE,
    Area,
    Arrow,
    Axis,
    Line,
    Mark,
    Marks,
    Panel,
    Picture,
)
from turbobook.display.schematic import block
from turbobook.figures.turbines._drafting import box, callout, moving, note, page, solid, stroke
from turbobook.figures.turbines._parts import DISC
from turbobook.figures.turbines._radial import both_views


def long_blade() -> Picture:
    """A blade of constant section with the pull of one slice, and a tapered blade."""
    root, tip, r = 9.0, 23.0, 16.5
    marks: list[Marks] = [
        stroke([1, 41], INK, 0.6, "-."),
        note(41 + 0j, tr("axis of the shaft"), "sw"),
    ]
    for x, end, kind in [(18.0, 2.0, tr("constant section")), (34.5, 0.9, tr("tapered"))]:
        side = np.array([1.3, 1.3 + 7j, 2.4 + 8j, 2.4 + 1j * root])
        outline = np.array([-2, 2, end, -end]) + 1j * np.array([root, root, tip, tip])
        marks += [
            moving(x + np.append(side, -np.conj(side)[::-1])),
            solid(x + outline, ORANGE, 0.95),
            note(x + 1j * (tip + 0.4), kind, "n"),
        ]
    for x, radius, name in [(4.4, tip, tr("r_{tip}")), (9.2, r, "r"), (14, root, tr("r_{root}"))]:
        marks += [
            Arrow((x, 0), (x, radius), width=1),
            stroke([x - 0.6 + 1j * radius, 15.6 + 1j * radius], GREY, 0.6),
            note(x + 0.55j * radius, name, "w"),
        ]
    marks += [
        solid(box(16, 20, r - 0.4, r + 0.4), INK, 0.7),
        Arrow((18, r), (18, r + 4.6), colour=INK, width=2),
        note(20.2 + 1j * (r + 3.6), tr("pull dF"), "e"),
        note(20.2 + 1j * r, tr("slice dr"), "e"),
        callout(tr("root"), 24.5 + 7j, "e", 19.3 + 9.2j),
        Arrow((39, root), (39, tip), "h", "e", both=True, width=1),
    ]
    alt = tr(
        "Two blades on their discs. A thin slice of the first pulls outwards, and the root carries "
        "the pull. The second grows thinner towards its tip."
    )
    return page(-2.2, 25.8, marks).draw(alt=alt)


def radial_turbine() -> Picture:
    """A radial-inflow turbine, seen from its outlet and cut along its shaft."""
    alt = tr(
        "A radial-inflow turbine. Gas enters a spiral casing and passes inwards through a ring of "
        "nozzles. The rotor's blades are radial at the rim and curved at the outlet, where the gas "
        "leaves along the shaft."
    )
    return page(-12.8, 14.6, both_views()).draw(alt=alt)


def exhaust_sheet() -> Panel:
    """The axes for ``last_stages``."""
    along, radius = Axis("", 0, 14.5, ticks=()), Axis(tr("Radius"), -2.5, 2.5, "m")
    shaft = Line([0, 1000], 0, colour=GREY, width=3.5)
    return Panel(
        along, radius, shaft, title=tr("Exhaust flows in parallel"), grid=False, size=(4.2, 2.6)
    )


def last_stages(count: int, diameter: float, height: float) -> list[Mark]:
    """``count`` last wheels on one shaft, in pairs that exhaust in opposite directions."""
    hub, tip = (diameter - height) / 2, (diameter + height) / 2
    pairs = (count + 1) // 2
    room = 14.5 / max(pairs, 2)  # of one double-flow cylinder
    marks: list[Mark] = []
    for i in range(count):
        middle, out = 7.25 + room * (i // 2 - (pairs - 1) / 2), room * (1 if i % 2 else -1)
        casing = middle + out * np.array([0, 0.32, 0.32, 0])
        marks.append(Area(casing, [hub, 1.1 * tip, -1.1 * tip, -hub], opacity=0.12, edge=GREY))
        near, far = middle + 0.22 * out, middle + 0.29 * out
        marks.append(block(near, far, -hub, hub, **DISC))
        for side in (-1, 1):
            marks.append(block(near, far, side * hub, side * tip, **MOVING))
            y = side * diameter / 2
            marks.append(Arrow((far, y), (far + 0.18 * out, y), colour=BLUE, width=1))
    return marks


def blade_heights(diameter: float, heights: Any) -> Panel:
    """The upper half of a rotor, with a blade of each height about the same mean diameter."""
    marks: list[Mark] = []
    for i, height in enumerate(heights, 1):
        hub, tip = max(diameter - height, 0) / 2, (diameter + height) / 2
        marks.append(block(i - 0.3, i + 0.3, 0, hub, colour=GREY, opacity=0.12))
        marks.append(block(i - 0.3, i + 0.3, hub, tip, colour=BLUE, opacity=0.6, edge=BLUE))
    count = len(heights)
    stages = Axis(tr("Stage"), 0.3, count + 0.7, ticks=range(1, count + 1, 1 + count // 12))
    radius = Axis(tr("Radius"), 0, 0.55 * (diameter + max(heights)), "m")
    return Panel(stages, radius, marks, grid=False)
