"""Velocity triangles, blade rows, and the pressure and velocity along a turbine.

Triangles and cascades are drawn as the course draws them: the flow runs down the page and the
blades move to the right. Absolute velocities are blue, relative ones red and the blade speed
green; fixed blades are grey and moving ones orange. Each function takes one stage, not a sweep.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from turbobook import stage as stages
from turbobook._checks import Array
from turbobook._language import refusal, tr
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Mark, Marks
from turbobook.display._drawing.panel import Panel
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import BLUE, FIXED, GREEN, GREY, HALF, MOVING, RED
from turbobook.display._one_base import Board, pair
from turbobook.display._profile import Row, diverging_vane, profile
from turbobook.display.schematic import fitted, sheet
from turbobook.stage import Stage, Triangle

_ALONG = (1 - np.cos(np.linspace(0, np.pi, 33))) / 2  # crowded at both edges


@lru_cache(maxsize=1024)
def outline(inlet_deg: float, outlet_deg: float) -> tuple[Array, Array, float]:
    """Tangential and axial coordinates of a blade of unit axial width, and its pitch in a row.

    The leading edge is at the origin. It is a sketch with the right features, not an aerodynamic
    design: a row that only turns the flow gets a thick crescent with sharp edges, and one that
    accelerates it a round nose and a thin tail.
    """
    inlet, outlet = np.radians([inlet_deg, outlet_deg])
    nozzle = float(np.clip(2.2 * (1 - np.sin(outlet) / np.sin(inlet)), 0, 1))
    angle = outlet + (inlet - outlet) * (1 - _ALONG) ** (1 + 0.4 * nozzle)
    steps = np.diff(_ALONG) * np.exp(0.5j * (angle[1:] + angle[:-1]))
    camber = np.append(0, np.cumsum(steps))  # tangential + i axial, of unit length

    crescent = 0.72 * _ALONG * (1 - _ALONG) + 0.03 * np.sqrt(_ALONG * (1 - _ALONG))
    aerofoil = 3.5 * np.sqrt(_ALONG) * (1 - _ALONG) ** 2 + 0.1 * np.sin(np.pi * _ALONG) ** 0.5
    turning = min(abs(outlet - inlet) / 1.9, 1)
    half = (1 - nozzle) * 0.5 * (0.15 + 0.85 * turning) * crescent
    half = half + nozzle * (0.035 + 0.075 * turning) * aerofoil
    side = 1j * np.exp(1j * angle) * half
    edge = np.append(camber + side, (camber - side)[-2::-1]) / camber[-1].imag
    pitch = (0.48 + 0.12 * nozzle) * abs(camber[-1]) / camber[-1].imag
    return edge.real, edge.imag, float(pitch)


def triangle(
    velocities: Triangle,
    station: str = "",
    apex: tuple[float, float] = (0, 0),
    *,
    angles: bool = False,
) -> list[Mark]:
    """One triangle in m/s, hanging from ``apex``; ``station`` is the subscript of c and w.

    With ``angles``, arcs at the tips of c and w show α and β, their angles to the blade speed.
    """
    x, y = apex
    c_u, w_u, c_x = float(velocities.c_u), float(velocities.w_u), float(velocities.c_x)
    c_tip, w_tip = (x + c_u, y - c_x), (x + w_u, y - c_x)
    sub = f"_{{{station}}}" if station else ""
    marks: list[Mark] = [
        Arrow(w_tip, c_tip, "u", "s", colour=GREEN),
        Arrow(apex, w_tip, colour=RED),
        Arrow(apex, c_tip, colour=BLUE),
        # c always lies to the right of w, so these sides are outside the triangle.
        Label(x + 0.5 * c_u, y - 0.5 * c_x, f"c{sub}", _side(c_u, c_x, "e"), colour=BLUE, gap=3),
        Label(x + 0.4 * w_u, y - 0.4 * c_x, f"w{sub}", _side(w_u, c_x, "w"), colour=RED, gap=3),
    ]
    if angles:
        reach = 0.25 * float(max(velocities.c, velocities.w))
        for name, angle, speed, (x, y), colour in [
            ("α", velocities.alpha_deg, velocities.c, c_tip, BLUE),
            ("β", velocities.beta_deg, velocities.w, w_tip, RED),
        ]:
            radius = min(reach if angle < 50 else reach / 2.5, 0.4 * float(speed))
            arc = -radius * np.exp(-1j * np.radians(np.linspace(0, angle, 21)))
            at, text, side = arc[10 if angle < 50 else 5], name + sub, "w" if angle < 50 else "nw"
            marks += [
                Line(x + arc.real, y + arc.imag, colour=colour, width=0.9),
                Label(x + at.real, y + at.imag, text, side, colour=colour, size=9, gap=2),
            ]
        marks.append(Line([x - 1.2 * radius, x], [y, y], colour=GREY, width=0.8, dash="--"))
    return marks


def _edges(stage: Stage) -> list[Triangle]:
    return [edge for rotor in stage.rotors for edge in (rotor.inlet, rotor.outlet)]


def _side(along: float, down: float, side: str) -> str:
    """The compass direction, on the east or west ``side``, that is square to a vector."""
    if abs(along) < 0.4 * down:
        return side
    return ("n" if (along > 0) == (side == "e") else "s") + side


def triangles(
    stage: Stage, apex: tuple[float, float] = (0, 0), *, step: float = 0, angles: bool = False
) -> list[Mark]:
    """Every triangle of a stage in m/s, each ``step`` below the last and numbered from 1.

    The default step leaves room for the texts. Draw them with ``fitted``, or on a ``sheet``.
    """
    x, y = apex
    edges = _edges(stage)
    span = max(e.c_u for e in edges) - min(e.w_u for e in edges)
    marks = []
    for i, edge in enumerate(edges, 1):
        marks += triangle(edge, str(i), (x, y), angles=angles)
        y -= step or float(edge.c_x + 0.1 * span)
    return marks


def blade_row(
    inlet_deg: float,
    outlet_deg: float,
    start: tuple[float, float] = (0, 0),
    *,
    width: float = 1,
    length: float = 4,
    moving: bool = False,
    diverging: bool = False,
) -> list[Area]:
    """A row of blades that turn the flow between two angles, in the frame of the row.

    The row fills a box ``length`` long and ``width`` deep, whose upper left corner is ``start``.
    With ``diverging``, its passages widen after a throat, as a supersonic jet needs.
    """
    # Whole degrees look the same, and let an explorer reuse a row between settings.
    along, down, pitch = outline(round(inlet_deg), round(outlet_deg))
    if diverging:
        along, down, pitch = diverging_vane(outlet_deg)[0]
    spare = length / width - np.ptp(along)
    count = max(int(spare / pitch), 0) + 1
    first = (spare - (count - 1) * pitch) / 2 - along.min()
    (x, y), style = start, MOVING if moving else FIXED
    return [
        Area(x + width * (along + first + i * pitch), y - width * down, **style)
        for i in range(count)
    ]


def _rows(stage: Stage) -> list[tuple[Any, Any, bool]]:
    """The inlet angle, the outlet angle and whether it moves, for each row of a stage."""
    rows = []
    alpha0_deg: Any = 90.0
    for rotor in stage.rotors:
        rows.append((alpha0_deg, rotor.inlet.alpha_deg, False))
        rows.append((rotor.inlet.beta_deg, rotor.outlet.beta_deg, True))
        alpha0_deg = rotor.outlet.alpha_deg
    return rows


def cascade(
    stage: Stage,
    start: tuple[float, float] = (0, 0),
    *,
    width: float = 1,
    length: float = 5,
    gap: float = 0.3,
) -> list[Area]:
    """Every ``blade_row`` of a stage, one under another and ``gap`` apart."""
    x, y = start
    blades = []
    for i, (inlet, outlet, moving) in enumerate(_rows(stage)):
        corner = x, y - i * (width + gap)
        blades += blade_row(inlet, outlet, corner, width=width, length=length, moving=moving)
    return blades


def on_one_base(
    stage: Stage,
    *,
    values: bool = True,
    angles: bool = True,
    components: str = "",
    blades: bool = False,
    diverging: bool = False,
    upright: bool = False,
    enlarge: bool = False,
    title: str = "",
    width: float = HALF[0],
) -> Panel:
    """The inlet and outlet triangles of each rotor on their common base u, to scale.

    The panel is low, so it serves as the sketch of a summary as it is: call its ``draw``.

    Args:
        stage: one stage; each of its rotors gets a pair of triangles
        values: write the speeds [m/s] and the angles beside their names
        angles: draw the arcs of α and β
        components: the subscript of the axial component, "x" or "m", to draw it and c_u
        blades: draw each rotor, and the fixed row that feeds it, above its triangles
        diverging: the first fixed row is converging–diverging, for a supersonic jet
        upright: u points down and the flow to the right, as in ``axial_profile``
        enlarge: draw the triangles of a later rotor up to twice as large, if there is room
        title: a few words above the drawing
        width: the length of the drawing along u, in inches
    """
    feet = [0, float(stage.u), *(-float(edge.w_u) for edge in _edges(stage))]
    margin = 0.4 if upright else 0.75 if values and components else 0.5
    inch = float(np.ptp(feet)) / (width - 2 * margin)
    left, right = min(feet) - margin * inch, max(feet) + margin * inch
    marks: list[Marks] = []
    y = 0.0
    for i, rotor in enumerate(stage.rotors):
        for inlet, outlet, moving in _rows(stage)[2 * i : 2 * i + 2] if blades else ():
            depth, end = 0.36 * inch, right - 0.7 * inch
            board = Board(left, right, inch, upright)
            board.marks += [
                replace(blade, **dict(zip("xy", board.xy(blade.x + 1j * blade.y), strict=True)))
                for blade in blade_row(
                    inlet,
                    outlet,
                    (left, y),
                    width=depth,
                    length=end - left,
                    moving=moving,
                    diverging=diverging and not (i or moving),
                )
            ]
            middle = complex(end + 0.1 * inch, y - depth / 2)
            if moving:
                tail, head = board.xy(middle), board.xy(middle + 0.45 * inch)
                marks.append(Arrow(tail, head, "u", "e" if upright else "n", colour=GREEN))
            marks.append(board.marks)
            y -= depth + 0.07 * inch
        own = [0, float(stage.u), -float(rotor.inlet.w_u), -float(rotor.outlet.w_u)]
        zoom, shift = 1.0, 0.0
        if enlarge and i:
            zoom = min(2.0, float(np.ptp(feet) / np.ptp(own)))
            shift = (left + right - zoom * (min(own) + max(own))) / 2
        board = Board((left - shift) / zoom, (right - shift) / zoom, inch / zoom, upright)
        pair(board, rotor, 2 * i + 1, values=values, angles=angles, axial=components)
        rise = y - zoom * board.inked.imag.max() - 0.05 * inch
        marks += [_moved(mark, *board.xy(shift + 1j * rise), zoom) for mark in board.marks]
        y = rise + zoom * board.inked.imag.min() - 0.08 * inch
    across, up = ((0, -y), (-right, -left)) if upright else ((left, right), (y, 0))
    size = np.ptp(across) / inch, np.ptp(up) / inch + (0.35 if title else 0.08)
    return sheet(across, up, fixed=marks, title=title, size=size, grows=False)


def _moved(mark: Mark, x: float, y: float, zoom: float) -> Mark:
    if isinstance(mark, Arrow):
        start, end = ((zoom * a + x, zoom * b + y) for a, b in (mark.start, mark.end))
        return replace(mark, start=start, end=end)
    return replace(mark, x=zoom * mark.x + x, y=zoom * mark.y + y)


def stage_figure(
    stage: Stage,
    *,
    alt: str,
    title: str = "",
    angles: bool = False,
    width: float = HALF[0],
    diverging: bool = False,
) -> Picture:
    """The blade rows of a stage, with the triangle to scale in the gap after each row.

    With ``diverging``, the stator is converging–diverging, as a supersonic jet needs.
    """
    edges = _edges(stage)
    left, right = float(min(e.w_u for e in edges)), float(max(e.c_u for e in edges))
    span = right - left
    depth, pad = (0.24 if len(edges) == 2 else 0.15) * span, 0.03 * span
    marks: list[Marks] = []
    y = 0.0
    for i, (edge, (inlet, outlet, moving)) in enumerate(zip(edges, _rows(stage), strict=True), 1):
        name = tr("rotor") if moving else tr("guide") if i > 1 else tr("stator")
        marks.append(
            blade_row(
                inlet,
                outlet,
                (left, y),
                width=depth,
                length=span,
                moving=moving,
                diverging=diverging and i == 1,
            )
        )
        x, middle = right + 0.09 * span, y - depth / 2
        marks.append(Label(x, middle, name, "n"))
        if moving:
            tail, head = ((x + side * 0.07 * span, middle - pad / 2) for side in (-1, 1))
            marks.append(Arrow(tail, head, colour=GREEN))
        y -= depth + pad
        marks.append(triangle(edge, str(i), (0, y), angles=angles))
        y -= float(edge.c_x) + 2.6 * pad
    return fitted(marks, title=title, width=width).draw(alt=alt)


def rotor_view(stage: Stage, depth: float = 110) -> list[Marks]:
    """Two rotor blades ``depth`` deep at the origin, with a triangle on each side, all in m/s.

    It is light enough for an explorer, and keeps its place as the stage changes.
    """
    row = stage.rotors[0]
    # Steps of 2° look the same, and let an explorer reuse a blade between settings.
    along, down, pitch = outline(*(2 * round(float(e.beta_deg) / 2) for e in _edges(stage)[:2]))
    middle = (along.min() + along.max()) / 2
    return [
        [
            Area(depth * (along - middle + side * pitch / 2), depth * (0.5 - down), **MOVING)
            for side in (-1, 1)
        ],
        triangle(row.inlet, "1", (0, depth + float(row.inlet.c_x))),
        triangle(row.outlet, "2", (0, -0.65 * depth)),
    ]


def axial_profile(train: Sequence[Stage], *, title: str = "", diverging: bool = False) -> Panel:
    """The blade rows of stages in series, above the pressure and the velocities along the axis.

    The velocities come from the triangles, and stages with equal drops share one scale. The
    pressure is schematic: it falls in each row by that row's share of the isentropic drop.
    With ``diverging``, the nozzles widen after a throat, as a supersonic jet needs.
    """
    return _axial_profile(train, title, diverging, tr("stator", "Unit 35"), tr("rotor", "Unit 35"))


def _axial_profile(
    train: Sequence[Stage], title: str, diverging: bool, stator: str, rotor: str
) -> Panel:
    c_in = float(0.1 * np.sqrt(2 * train[0].dh) if len(train) == 1 else train[0].c2)
    rows: list[Row] = []
    for stage in train:
        edges, in_rotor = _edges(stage), float(stage.reaction * stage.dh)
        arriving = rows[-1].c_out if rows else c_in
        drops = [float(stage.dh) - in_rotor - arriving**2 / 2, in_rotor] + [0.0] * len(edges)
        for i, (inlet, outlet, moving) in enumerate(_rows(stage)):
            name = rotor if moving else tr("guide") if i else stator
            blade = outline(round(inlet), round(outlet))
            throat = None
            if diverging and not i:
                blade, throat = diverging_vane(outlet)
            w = (float(edges[i - 1].w), float(edges[i].w)) if moving else None
            rows.append(Row(name, blade, drops[i], float(edges[i].c), w, throat))
    c_top = max(*(float(np.sqrt(2 * s.dh)) for s in train), *(max(r.w or [0]) for r in rows))
    return profile(rows, c_in=c_in, c_top=c_top, valued=len(_edges(train[0])), title=title)


def type_profile(kind: str) -> Picture:
    """The ``axial_profile`` of a typical "De Laval", "Curtis", "Rateau" or "Parsons" turbine."""
    blades: dict[str, Any] = {"alpha1_deg": 20, "phi": 0.95, "psi": 0.9}
    trains = {
        "De Laval": [stages.impulse(dh=225e3, u=300, **blades)],
        "Curtis": [stages.impulse(dh=400e3, u=200, rows=2, **blades)],
        "Rateau": [stages.impulse(dh=121e3, u=220, **blades)] * 3,
        "Parsons": [stages.parsons(dh=61e3, u=220, **blades)] * 3,
    }
    stories = {
        "De Laval": tr(
            "The pressure falls only in the nozzle, and one rotor absorbs the velocity."
        ),
        "Curtis": tr("The pressure falls only in the nozzle, and two rotors absorb the velocity."),
        "Rateau": tr("The pressure falls in each of three nozzles and stays level in the rotors."),
        "Parsons": tr("The pressure falls in every row, fixed and moving alike."),
    }
    if kind not in trains:
        raise refusal("kind = {kind!r} is not one of {listed}", kind=kind, listed=", ".join(trains))
    alt = tr(
        "The blade rows of a {kind} turbine, with pressure and velocity along its axis."
    ).format(kind=kind)
    diverging = kind in ("De Laval", "Curtis")
    panel = _axial_profile(trains[kind], kind, diverging, tr("stator"), tr("rotor"))
    return panel.draw(alt=alt + " " + stories[kind])
