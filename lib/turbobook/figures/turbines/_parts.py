"""The styles and the pieces that the drawings of turbines share."""

from dataclasses import replace
from typing import Any

from turbobook.display import INK, MOVING, Point
from turbobook.steam import State

DISC: dict[str, Any] = {**MOVING, "opacity": 0.2}
WALL: dict[str, Any] = {"colour": INK, "width": 1.8}


def entropy_span(exhaust: State, dh: float, *states: State) -> float:
    """How far the states lie to the right of an isentropic ``exhaust``, but never nothing."""
    return float(max(0.1 * dh / exhaust.T, *(state.s - exhaust.s for state in states)))


def named_states(*named: tuple[State, str, str]) -> list[Point]:
    """Each (state, name, compass direction) on h–s. States that coincide share one text."""
    points: list[Point] = []
    for state, name, at in named:
        for i, point in enumerate(points):
            if abs(point.x - state.s) < 0.05 and abs(point.y - state.h) < 20:
                points[i] = replace(point, text=f"{point.text} = {name}")
                break
        else:
            points.append(Point(float(state.s), float(state.h), name, at))
    return points
