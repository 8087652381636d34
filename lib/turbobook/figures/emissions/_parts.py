"""What the schematics of furnaces and cleaning devices share."""

from typing import Any

from turbobook.display import INK, Marks
from turbobook.display.schematic import body, note

WALL: dict[str, Any] = {"colour": INK, "width": 1.2}


def cyclone_body(x: float, top: float, width: float, height: float, text: str = "") -> Marks:
    half, waist, bottom = width / 2, top - 0.5 * height, top - height
    side = [(half, top), (half, waist), (0.15, bottom)]
    corners = [(x + dx, y) for dx, y in side] + [(x - dx, y) for dx, y in reversed(side)]
    return [body(corners), note(x, top - 0.25 * height, text) if text else None]
