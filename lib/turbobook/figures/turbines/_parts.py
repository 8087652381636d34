"""The styles that the drawings of turbines share."""

from typing import Any

from turbobook.display import INK, MOVING

DISC: dict[str, Any] = {**MOVING, "opacity": 0.2}
WALL: dict[str, Any] = {"colour": INK, "width": 1.8}
