"""What a figure is made of. Marks hold SI coordinates and know nothing of how they are drawn.

Wherever marks are taken, they may be nested in lists, and ``None`` is skipped. A mark's ``text``
is written beside it; its ``legend`` goes in the key above the panel.
"""

from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass
from typing import Any

from turbobook.display._drawing.style import BLUE, FONT_SIZE, INK

# Where a text stands from its point, as a step to the right and a step up.
COMPASS = {
    "c": (0, 0), "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0),
    "ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1),
}  # fmt: skip


@dataclass(frozen=True)
class Line:
    """A curve, broken at NaN. ``dash`` is ``"-"``, ``"--"``, ``":"`` or ``"-."``.

    ``text`` runs along the curve, at the fraction ``text_at`` of its visible length.
    """

    x: Any
    y: Any
    _: KW_ONLY
    colour: str = BLUE
    dash: str = "-"
    width: float = 2.0
    text: str = ""
    text_at: float = 0.85
    text_size: float = FONT_SIZE - 1
    legend: str = ""


@dataclass(frozen=True)
class Point:
    """One point, or several; ``at`` is the compass direction of the ``text``, such as ``"ne"``."""

    x: Any
    y: Any
    text: str = ""
    at: str = "ne"
    _: KW_ONLY
    colour: str = INK
    size: float = 6.0
    hollow: bool = False
    legend: str = ""


@dataclass(frozen=True)
class Label:
    """Text, centred on its point or ``gap`` points away in the compass direction ``at``."""

    x: float
    y: float
    text: str
    at: str = "c"
    _: KW_ONLY
    colour: str = INK
    size: float = FONT_SIZE
    angle_deg: float = 0.0
    gap: float = 4.0
    halo: bool = True


@dataclass(frozen=True)
class Area:
    """A filled polygon, with an outline if ``edge`` is a colour."""

    x: Any
    y: Any
    _: KW_ONLY
    colour: str = BLUE
    opacity: float = 0.2
    edge: str = ""
    legend: str = ""


@dataclass(frozen=True)
class Arrow:
    """An arrow from ``start`` to ``end``, each an (x, y), with ``text`` beside its middle.

    With ``both``, it has two heads and measures a distance.
    """

    start: tuple[Any, Any]
    end: tuple[Any, Any]
    text: str = ""
    at: str = "n"
    _: KW_ONLY
    colour: str = INK
    dash: str = "-"
    width: float = 1.5
    both: bool = False
    legend: str = ""


Mark = Line | Point | Label | Area | Arrow  # isinstance would refuse a `type` alias
type Marks = Mark | Iterable[Marks] | None


def flatten(marks: Marks) -> Iterator[Mark]:
    """The marks in a nest of lists, in drawing order."""
    if isinstance(marks, Mark):
        yield marks
    elif isinstance(marks, Iterable) and not isinstance(marks, str):
        for item in marks:
            yield from flatten(item)
    elif marks is not None:
        raise TypeError(f"{marks!r} is not a Line, Point, Label, Area or Arrow")
