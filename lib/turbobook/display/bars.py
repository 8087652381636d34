"""Bar charts: a ``chart`` holds the axes, and every bar on it is drawn by ``bar``."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from turbobook._language import tr, translate
from turbobook._results.tables import format_number
from turbobook.display._drawing.marks import Area, Label, Mark, Marks
from turbobook.display._drawing.panel import Axis, Panel
from turbobook.display._drawing.style import BLUE
from turbobook.units import kJ, to_si

_HALF_WIDTH = 0.38


def chart(names: Sequence[str], axis: Axis, *, horizontal: bool = False, **options: Any) -> Panel:
    """Axes with a place for a bar at 0, 1, 2 ... for each of ``names``, measured on ``axis``.

    Horizontal bars stand one under another. ``options`` go to ``Panel``.
    """
    ends = -0.55, len(names) - 0.45
    ticks: dict[float, str] = dict(enumerate(names))
    if horizontal:
        return Panel(axis, Axis("", *ends[::-1], ticks=ticks), grid=False, **options)
    return Panel(Axis("", *ends, ticks=ticks), axis, grid=False, **options)


def bar(
    place: float,
    parts: Sequence[tuple[str, Any, str]],
    *,
    least: float = 0.0,
    text: str = "",
    base: float = 0.0,
    horizontal: bool = False,
) -> list[Mark]:
    """One bar, made of parts laid end to end.

    Args:
        place: where it stands on its ``chart``
        parts: each a (name, SI value, colour); a negative part runs backwards
        least: a part smaller than this has no room for its name
        text: what to write beyond its end
        base: where it starts
        horizontal: as for its ``chart``
    """

    def xy(across: Any, along: Any) -> tuple[Any, Any]:
        return (along, across) if horizontal else (across, along)

    marks: list[Mark] = []
    sides, start = place + _HALF_WIDTH * np.array([-1, 1, 1, -1]), base
    for name, size, colour in parts:
        end = start + size
        if abs(size) > 0.01 * least:
            corners = xy(sides, [start, start, end, end])
            marks.append(Area(*corners, colour=colour, opacity=0.4, edge=colour))
        if name and abs(size) >= least:
            marks.append(Label(*xy(place, start + size / 2), name, size=9, halo=False))
        start = end
    if text:
        marks.append(Label(*xy(place, start), text, "e" if horizontal else "n", size=9))
    return marks


def numbered(
    panel: Panel, values: Sequence[Any], *, decimals: int = 0, colour: str | Sequence[str] = BLUE
) -> list[Marks]:
    """A plain bar at each place of a ``chart``, from SI ``values``, with its number at its end."""
    horizontal = isinstance(panel.y.ticks, Mapping)
    axis = panel.x if horizontal else panel.y
    base = float(to_si(axis.low, axis.unit))
    colours = [colour] * len(values) if isinstance(colour, str) else colour
    marks: list[Marks] = []
    for place, (value, tint) in enumerate(zip(values, colours, strict=True)):
        parts, text = [("", value - base, tint)], format_number(value, axis.unit, decimals)
        marks.append(bar(place, parts, text=text, base=base, horizontal=horizontal))
    return marks


def energies(bars: Mapping[str, Sequence[tuple[str, float, str]]]) -> Panel:
    """Named bars, one under another, each a row of (label, energy in J/kg, colour)."""
    longest = max(sum(energy for _, energy, _ in parts) for parts in bars.values())
    least = 0.11 * longest
    marks = []
    for place, parts in enumerate(bars.values()):
        named = [(f"{translate(n)}\n{format_number(e, 'kJ/kg', 1)}", e, c) for n, e, c in parts]
        narrow = "\n".join(name for name, energy, _ in named if abs(energy) < least)
        marks.append(bar(place, named, least=least, text=narrow, horizontal=True))
    axis, size = Axis(tr("Energy"), 0, 1.12 * longest / kJ, "kJ/kg"), (5.6, 0.7 + 0.65 * len(bars))
    return chart(list(bars), axis, horizontal=True, fixed=marks, size=size)
