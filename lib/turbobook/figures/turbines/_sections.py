"""Longitudinal sections of the De Laval, Curtis, Rateau and Parsons turbines.

Fixed parts are grey and moving ones orange. The steam is blue, and paler as its pressure falls.
The blades are drawn larger than they are, so that they can be seen.
"""

from typing import Any

import numpy as np

from turbobook._language import refusal, tr
from turbobook.display import BLUE, GREY, INK, Marks, Picture
from turbobook.figures.turbines._drafting import (
    SIDES,
    bearing,
    bend,
    blade,
    box,
    callout,
    filled,
    fixed,
    flow,
    labyrinth,
    moving,
    note,
    page,
    solid,
    stroke,
    whole,
)

_SHAFT = 1.0  # its radius
_INLET, _OUTLET = 16.0, -16.0  # the heights of the two flanges


def _casing(left: float, right: float, radii: Any, inlet: Any, outlet: Any) -> Marks:
    """The outer shape, of two ``radii``, with a flanged pipe on top and another underneath."""
    (near, far), (a, b), (c, d) = radii, inlet, outlet

    def pipe(one: float, other: float, end: float) -> Any:
        out, up = np.sign(other - one), np.sign(end)
        x = np.array([1.0, 1.0, 1.8, 1.8])
        y = np.array([near if end > 0 else far, abs(end) - 0.8, abs(end) - 0.8, abs(end)]) * up
        return np.append(one - out * x + 1j * y, (other + out * x + 1j * y)[::-1])

    front = np.append(left - 0.9 + np.array([0, 3j]), left + 3.6j)
    front = np.append(front, bend(left + 1j * (near - 2), left + 1j * near, a - 1 + 1j * near))
    back = bend(right - 2 + 1j * far, right + 1j * far, right + 1j * (far - 2))
    back = np.append(back, [right + 3.6j, right + 0.9 + 3j, right + 0.9])
    cone = np.array([b + 2 + 1j * near, c - 2 + 1j * far])
    top = np.hstack([front, pipe(a, b, _INLET), cone, back])
    under = np.hstack([np.conj(back[-3:][::-1]), pipe(d, c, _OUTLET), np.conj(cone[::-1])])
    return fixed(np.hstack([top, under, np.conj(front[::-1])]))


def _shaft(left: float, right: float, *rotor: Any) -> Marks:
    """The shaft and what is on it, with its seals, bearings and coupling, for a casing's ends."""
    ends = left - 4, right + 4
    return [
        labyrinth(left - 0.9, left + 1.6, _SHAFT),
        labyrinth(right - 1.0, right + 0.9, _SHAFT),
        [bearing(x, _SHAFT, -8) for x in ends],
        rotor,
        moving(box(ends[0] - 2.2, ends[1] + 2.4, -_SHAFT, _SHAFT)),
        moving(box(ends[1] + 2.4, ends[1] + 3.3, -2.3, 2.3)),
        stroke([ends[0] - 3, ends[1] + 4], INK, 0.6, "-."),
    ]


def _disc(x: float, radius: float, hub: float, rim: float) -> Marks:
    """A disc, thickest where it is most stressed; ``hub`` and ``rim`` are half-widths."""
    side = bend(hub + 1.9j, 0.45 + 2.2j, 0.4 + 1j * (radius - 1.6))
    side = np.hstack([hub, side, rim + 1j * (radius - 0.8), rim + 1j * radius])
    return moving(whole(x + np.append(-np.conj(side), side[::-1])))


def _row(left: float, right: float, root: float, tips: tuple[float, float]) -> Any:
    return np.array([left, right, right, left]) + 1j * np.array([root, root, *tips[::-1]])


def _pipes(inlet: float, outlet: float) -> Marks:
    return [
        flow(inlet + 18j, inlet + 13.6j),
        note(inlet + 18j, tr("steam in"), "n", BLUE),
        flow(outlet - 13.6j, outlet - 18j),
        note(outlet - 18j, tr("exhaust"), "s", BLUE),
    ]


def _one_wheel(rows: Any, tip: float) -> Marks:
    """The casing of a De Laval or Curtis wheel, with nozzles only at the top."""
    wall, mean = 18.8, 9.3
    room = np.hstack(
        [
            bend(11.6 + 3.5j, 11.6 + 5.6j, 14 + 5.6j),
            bend(16.5 + 5.6j, wall + 5.6j, wall + 7.5j),
            wall + 1j * tip,
            bend(29 + 1j * tip, 31 + 1j * tip, 31 + 1j * (tip - 2)),
        ]
    )
    under = [31 + 1j * _OUTLET, 26.6 + 1j * _OUTLET, 26.6 - 1j * tip]
    front = bend(13.5 - 1j * tip, 11.6 - 1j * tip, 11.6 - 1j * (tip - 2))
    chest = np.hstack(
        [
            11.8 + 1j * _INLET,
            bend(11.8 + 9j, 11.8 + 7.2j, 13.4 + 7.2j),
            bend(14.2 + 7.2j, 14.2 + 9j, 15.6 + 1j * (mean - 0.3)),
            bend(15.6 + 1j * (mean + 0.3), 14.2 + 9.6j, 14.2 + 11.4j),
            14.2 + 1j * _INLET,
        ]
    )
    cone = np.array([15.6 - 0.3j, wall - 0.9j, wall + 0.9j, 15.6 + 0.3j]) + 1j * mean
    return [
        _casing(10, 32, (tip + 1, tip + 1), (11.8, 14.2), (26.6, 31)),
        filled(np.hstack([room, under, front]), 0),
        filled(chest, 1, edge=False),
        filled(cone, 0.45, edge=False),
        stroke(np.hstack([chest[:25], cone[1], np.nan, cone[2], chest[25:], chest[0]])),
        _shaft(10, 32, rows),
        _pipes(13, 28.8),
        callout(tr("steam\nchest"), 8 + 14j, "w", 12.8 + 11j),
        callout(tr("seal"), 7.5 + 6.5j, "w", 10 + 1.7j),
        callout(tr("bearing"), 6 - 10j, "s", 6 - 1.4j),
        callout(tr("casing"), 14 - 15.5j, "s", 15 - 1j * (tip + 0.5)),
        callout(tr("shaft"), 38.6 + 5.5j, "n", 33.7 + 0.5j),
    ]


def _de_laval() -> tuple[str, Marks]:
    blades = _row(19.4, 21.6, 8.1, (10.6, 10.8))
    wheel = [_disc(20.5, 8.1, 2.2, 1.1), [blade(side(blades), moves=True) for side in SIDES]]
    alt = tr(
        "Section of a De Laval turbine. Steam passes from a steam chest through a nozzle that "
        "narrows and then widens, and crosses one row of blades on a disc."
    )
    return alt, [
        _one_wheel(wheel, 11.6),
        flow(22.3 + 9.4j, 26.5 + 9.4j),
        callout(tr("nozzle"), 20 + 17.4j, "n", 17.2 + 9.3j),
        callout(tr("moving blades"), 25 + 15j, "e", 20.6 + 9.8j),
        callout(tr("disc"), 24 + 5j, "e", 20.5 + 4j),
    ]


def _curtis() -> tuple[str, Marks]:
    first, second = _row(19.3, 21, 8.1, (10.5, 10.7)), _row(23.6, 25.3, 8.1, (11.3, 11.6))
    wheel = [
        _disc(22.3, 8.1, 2.4, 3.0),
        [blade(side(row), moves=True) for side in SIDES for row in (first, second)],
    ]
    alt = tr(
        "Section of a Curtis turbine. One disc carries two rows of blades, and a row of guide "
        "blades hangs from the casing between them."
    )
    return alt, [
        _one_wheel(wheel, 12.1),
        fixed(box(21.2, 23.4, 11.1, 12.1), -1),
        blade(box(21.45, 23.15, 8.45, 11.1), moves=False),
        flow(25.9 + 9.8j, 29.5 + 9.8j),
        callout(tr("nozzle"), 19.6 + 18j, "n", 17.2 + 9.3j),
        callout(tr("fixed guide blades"), 24.5 + 17.2j, "e", 22.3 + 10.2j),
        callout(tr("second moving row"), 26.5 + 14.8j, "e", 24.5 + 10.4j),
        callout(tr("disc"), 25.5 + 4.6j, "e", 22.3 + 4j),
    ]


def _rateau() -> tuple[str, Marks]:
    starts, root, tips, roof = (14.0, 19.0, 24.0), 7.6, (9.3, 10.0, 11.0), 11.8
    marks: list[Marks] = [_casing(9, 33, (roof + 1.2, roof + 1.2), (10.8, 13.2), (28.4, 32))]
    belt = np.hstack([14, 14 + 1j * roof, 13.2 + 1j * roof, 13.2 + 1j * _INLET, 10.8 + 1j * _INLET])
    belt = np.hstack([belt, bend(10.8 - 10j, 10.8 - 1j * roof, 12.5 - 1j * roof), 14 - 1j * roof])
    hood = bend(30 + 1j * roof, 32 + 1j * roof, 32 + 1j * (roof - 2))
    hood = np.hstack([25 + 1j * roof, hood, 32 + 1j * _OUTLET, 28.4 + 1j * _OUTLET])
    marks += [filled(belt, 1), filled(np.hstack([hood, 28.4 - 1j * roof, 25 - 1j * roof]), 0)]
    marks += [
        filled(box(x, x + 5, -roof, roof), p) for x, p in zip(starts, (0.6, 0.3), strict=False)
    ]
    wheels: list[Marks] = []
    for x, tip in zip(starts, tips, strict=True):
        radii = np.array([1, 1, 2.6, 3.4, roof + 0.5, roof + 0.5])
        plate = x + np.array([0, 2, 2, 1.7, 1.7, 0]) + 1j * radii
        for side in SIDES:
            marks.append(fixed(side(plate), -1))
            marks.append(solid(side(box(x, x + 1.7, root + 0.1, tip - 0.1)), GREY, 0.35))
            jet = side(x + np.array([-1.2, 2.3]) + 0.5j * (root + tip))
            wheels.append(flow(*jet))
            wheels.append(blade(side(box(x + 2.4, x + 4, root, tip + 0.1)), moves=True))
        marks.append(labyrinth(x, x + 2, _SHAFT))
        wheels.append(_disc(x + 3.3, root, 0.9, 0.8))
    alt = tr(
        "Section of a Rateau turbine. Three diaphragms, each with its nozzles and a seal round "
        "the shaft, divide the casing into chambers. A disc turns in each chamber."
    )
    return alt, [
        marks,
        _shaft(9, 33, wheels),
        _pipes(12, 30.2),
        flow(28.4 + 9.3j, 31.4 + 9.3j),
        callout(tr("nozzles"), 20.5 + 17j, "n", 14.7 + 8.9j, 19.7 + 9.5j),
        callout(tr("moving blades"), 28 + 15.4j, "e", 27.2 + 9.8j),
        callout(tr("casing"), 6.8 + 12.5j, "w", 9.8 + 10j),
        callout(tr("end seal"), 4.2 + 6j, "n", 9 + 1.7j),
        callout(tr("bearing"), 4.2 - 10j, "s", 5 - 1.4j),
        callout(tr("diaphragm"), 10 - 15.2j, "s", 14.8 - 5.5j),
        callout(tr("diaphragm\nseal"), 21 - 15.2j, "s", 20 - 1.7j),
        callout(tr("disc"), 35 + 9j, "e", 27.3 + 4.5j),
        callout(tr("shaft"), 38.4 + 4.6j, "n", 34.7 + 0.5j),
    ]


def _parsons() -> tuple[str, Marks]:
    drum, piston, stages, first, pitch = 5.6, 8.2, 6, 15.0, 2.3
    last = first + stages * pitch

    def roof(x: Any) -> Any:
        return drum + 1.7 + 4.4 * ((x - first) / (last - first)) ** 1.5

    marks: list[Marks] = [_casing(8.6, 33.4, (10.8, 13.0), (12.8, 15), (last, 32.4))]
    hood = bend(30.4 + 11.9j, 32.4 + 11.9j, 32.4 + 10j)
    hood = np.hstack([last + 11.9j, hood, 32.4 + 1j * _OUTLET, last + 1j * _OUTLET])
    belt = np.hstack([15 + 1j * _INLET, 12.8 + 1j * _INLET, bend(12.8 - 8j, 13.9 - 10.6j, 15 - 8j)])
    marks += [filled(hood, 0), filled(belt, 1), filled(box(10, 12.8, -9.3, 9.3), 0)]
    rows: list[Marks] = []
    for i, x in enumerate(first + pitch / 2 * np.arange(2 * stages)):
        ends = np.array([x, x + pitch / 2])
        passage = whole(ends + 1j * roof(ends))
        marks.append(filled(passage, 1 - (i + 1) / (2 * stages), edge=False))
        edges, moves = ends + np.array([0.17, -0.17]), bool(i % 2)
        root, gap = (drum, 0.35) if moves else (drum + 0.35, 0)
        row = _row(edges[0], edges[1], root, tuple(roof(edges) - gap))
        rows += [blade(side(row), moves=moves) for side in SIDES]
    along = np.linspace(first, last, 20)
    places = np.array([11, 11, 12.8, 12.8, last + 0.2, last + 2.2, last + 2.2])
    body = places + 1j * np.array([0, piston, piston, drum, drum, 1.8, 0])
    alt = tr(
        "Section of a Parsons turbine. Rows of blades on a drum alternate with rows fixed to "
        "the casing, and grow longer towards the exhaust. A balance piston is at the inlet end."
    )
    return alt, [
        marks,
        [stroke(side(along + 1j * roof(along))) for side in SIDES],
        labyrinth(11, 12.8, piston),
        _shaft(8.6, 33.4, moving(whole(body)), rows),
        stroke([10.5 - 9j, 10.5 - 14.2j, last - 14.2j], BLUE, 1.8),
        _pipes(13.9, 30.6),
        flow(29.1 + 8.6j, 32 + 8.6j),
        note(21 + 3.2j, tr("drum")),
        callout(tr("fixed blades"), 19 + 17.6j, "ne", 20.2 + 7.3j),
        callout(tr("moving blades"), 27.5 + 15.4j, "e", 25.9 + 9j),
        callout(tr("balance\npiston"), 4.6 + 12.6j, "n", 11.9 + 6.6j),
        callout(tr("end seal"), 4 + 5.6j, "n", 8.6 + 1.7j),
        callout(tr("bearing"), 4 - 10j, "s", 4.6 - 1.4j),
        note(18.5 - 14.6j, tr("balance pipe"), "s", BLUE),
        callout(tr("casing"), 35.5 + 10.5j, "e", 32.9 + 8j),
        callout(tr("shaft"), 38.8 + 4.6j, "n", 35.1 + 0.5j),
    ]


def section(*, kind: str) -> Picture:
    """A "De Laval", "Curtis", "Rateau" or "Parsons" turbine, cut along its shaft."""
    kinds = {"De Laval": _de_laval, "Curtis": _curtis, "Rateau": _rateau, "Parsons": _parsons}
    if kind not in kinds:
        raise refusal("kind = {kind!r} is not one of {listed}", kind=kind, listed=", ".join(kinds))
    alt, marks = kinds[kind]()
    return page(-20.2, 20.4, marks, title=kind).draw(alt=alt)
