"""The nuclear fuel cycle."""

import numpy as np

from turbobook.display import BLUE, GREY, ORANGE, RED, Arrow, Marks, Picture
from turbobook.display import schematic as draw
from turbobook.display.schematic import note


def fuel_cycle() -> Picture:
    """The open fuel cycle, and dashed, the steps that close it."""
    steps = ["Mine", "Enrichment", "Fuel factory", "Reactor", "Cooling pool"]
    x, top, low, half = 2.4 * np.arange(len(steps)), 3.6, 1.6, 0.95
    marks: list[Marks] = [
        [Arrow((a + half, top), (a + 2.4 - half, top), colour=BLUE) for a in x[:-1]],
        Arrow((x[1], top), (x[1], low + 0.6), colour=BLUE),
        note(x[1], low + 0.6, "depleted uranium", "s"),
        draw.pipe((x[4] + 0.4, top), (x[4] + 0.4, 0.4), colour=BLUE),
        note(x[4] + 0.4, 2.5, "open", "e", colour=BLUE),
    ]
    closing = [
        [(x[4] - 0.4, top), (x[4] - 0.4, low), (x[3] + 1.05, low)],
        [(x[3], low), (x[2], low), (x[2], top - 0.4)],
        [(x[3], low), (x[3], 0), (x[4] - half, 0)],
    ]
    marks += [
        [draw.pipe(*corners, colour=RED, dash="--") for corners in closing],
        note(x[4] - 0.4, 2.5, "closed", "w", colour=RED),
        note(x[2], 2.5, "U and Pu", "e", colour=RED),
        note(x[3], 0.5, "fission products", "w", colour=RED),
        [
            draw.box(place, top, name, 2 * half, 0.8, ORANGE if name == "Reactor" else GREY)
            for place, name in zip(x, steps, strict=True)
        ],
        draw.box(x[3], low, "Reprocessing", 2.1, 0.8, RED),
        draw.box(x[4], 0, "Repository", 2 * half, 0.8),
    ]
    return draw.sheet((-1.1, 11.3), (-0.6, 4.2), width=6.8).draw(
        marks,
        alt="Uranium goes from the mine through enrichment and the fuel factory to the reactor "
        "and its cooling pool. The open cycle then buries it all. The closed cycle reprocesses "
        "it, returns uranium and plutonium to the factory, and buries the fission products.",
    )
