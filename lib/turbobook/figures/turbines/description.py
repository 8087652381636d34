"""The layouts and casings of turbines, and the growth of the steam's volume."""

from functools import lru_cache

import numpy as np

from turbobook import steam
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    FIXED,
    GREY,
    INK,
    MOVING,
    ORANGE,
    RED,
    Area,
    Arrow,
    Label,
    Line,
    Marks,
    Picture,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import block, sheet
from turbobook.display.wheels import arc, curve
from turbobook.figures.turbines._drafting import (
    SIDES,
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
    stroke,
    whole,
)
from turbobook.figures.turbines._parts import DISC, WALL
from turbobook.steam import State


def _layout(title: str, marks: Marks, alt: str) -> Picture:
    shaft = block(0.2, 3.8, -0.2, 0.2, **DISC), Line([0, 4], 0, colour=INK, width=0.7, dash="-.")
    panel = sheet((-0.1, 4.1), (-0.3, 3.7), fixed=[shaft, marks], title=title, size=(2.6, 2.75))
    return panel.draw(alt=alt)


def _axial() -> Picture:
    marks: Marks = [
        Line([0.2, 3.8], [2.85, 2.85], **WALL),
        Line([0.2, 1.8], [1.7, 1.7], **WALL),
        block(1.0, 1.8, 1.7, 2.85, **FIXED),
        block(2.25, 2.75, 0.2, 1.7, **DISC),
        block(2.1, 2.9, 1.7, 2.75, **MOVING),
        draw.pipe((0.1, 2.25), (3.9, 2.25)),
        Label(1.3, 2.85, tr("stator", "Unit 35"), "n"),
        Label(2.6, 2.85, tr("rotor", "Unit 35"), "n"),
        Label(2.75, 0.75, tr("disc"), "e"),
        [Label(x, 1.7, str(i), "s", colour=BLUE) for i, x in enumerate([0.7, 1.95, 3.2])],
    ]
    alt = tr("The flow crosses a stator and a rotor, parallel to the shaft.")
    return _layout(tr("Axial"), marks, alt)


def _outflow() -> Picture:
    marks: Marks = [
        Line([0.2, 1.5, 1.5], [1.1, 1.1, 3.3], **WALL),
        block(1.5, 2.4, 1.35, 1.95, **FIXED),
        block(2.5, 2.9, 0.2, 2.85, **DISC),
        block(1.6, 2.5, 2.2, 2.8, **MOVING),
        draw.pipe((0.1, 0.65), (1.7, 0.65), (2.0, 0.95), (2.0, 3.6)),
        Label(1.5, 1.65, tr("stator", "Unit 35"), "w"),
        Label(1.5, 2.5, tr("rotor", "Unit 35"), "w"),
    ]
    alt = tr("The flow crosses a stator and a rotor, away from the shaft.")
    return _layout(tr("Radial outflow"), marks, alt)


def _inflow() -> Picture:
    hub, shroud, middle = (2.9 + 2.1j + arc(r, 180, 270) for r in (1.6, 0.9, 1.25))
    blade, disc = np.append(hub, shroud[::-1]), np.append(hub, [2.9 + 0.2j, 1 + 0.2j, 1 + 2.1j])
    path = [(1.65, 3.6), *zip(middle.real, middle.imag, strict=True), (3.9, 0.85)]
    marks: Marks = [
        Area(disc.real, disc.imag, **DISC),
        Area(blade.real, blade.imag, **MOVING),
        block(1.3, 2.08, 2.3, 2.95, **FIXED),
        curve(np.hstack([2.08 + 3.3j, 2.9 + 2.1j + arc(0.82, 180, 270), 3.8 + 1.28j]), **WALL),
        Line([1.3, 1.3], [2.25, 3.3], **WALL),
        draw.pipe(*path),
        Label(2.1, 2.6, tr("stator", "Unit 35"), "e"),
        Label(2.25, 1.8, tr("rotor", "Unit 35"), "e"),
    ]
    alt = tr("The flow crosses a stator towards the shaft, and leaves the rotor along the shaft.")
    return _layout(tr("Radial inflow"), marks, alt)


def layouts() -> list[Picture]:
    """An axial, a radial-outflow and a radial-inflow stage, each cut along its shaft."""
    return [_axial(), _outflow(), _inflow()]


def stage_parts() -> Picture:
    """The upper half of an axial stage, with its parts, its three stations and its sizes."""
    root, tip, mean = 11.0, 17.0, 14.0
    side = bend(24.6 + 2.6j, 23 + 3j, 22.9 + 9j)
    side = np.hstack([24.6, side, 24.5 + 10j, 24.5 + 1j * root])
    marks: list[Marks] = [
        filled(box(5, 15, root, tip), 1, edge=False),
        filled(box(15, 34, 1.3, tip + 0.5), 0.1, edge=False),
        fixed(np.array([5, 17, 17, 34, 34, 5]) + 1j * (tip + np.array([0, 0, 0.5, 0.5, 2.4, 2.4]))),
        fixed(np.array([5 + 11j, 17 + 11j, 17 + 1.3j, 14 + 1.3j, 14 + 9.4j, 5 + 9.4j]), -1),
        labyrinth(14, 17, 1.3, SIDES[:1]),
        blade(box(12, 17, root, tip), moves=False),
        moving(np.append(side, 44 - np.conj(side)[::-1])),
        blade(box(19.5, 24.5, root, tip), moves=True),
        moving(box(5, 34, -1.3, 1.3)),
        stroke([3.5, 40], INK, 0.6, "-."),
        [flow(x + 1j * mean, x + 4.5 + 1j * mean) for x in (5, 27.4)],
        stroke([32.5 + 1j * mean, 36 + 1j * mean], INK, 0.6, "-."),
        [stroke([25 + 1j * r, 40 + 1j * r], GREY, 0.6) for r in (root, tip)],
        Arrow((35.4, 0), (35.4, mean), both=True, width=1),
        note(35.4 + 6j, "D/2", "e"),
        Arrow((39.4, root), (39.4, tip), "h", "e", both=True, width=1),
        callout(tr("stator", "Unit 35"), 12.5 + 22.6j, "n", 14.5 + 15.5j),
        callout(tr("rotor", "Unit 35"), 23 + 22.6j, "n", 22 + 15.5j),
        callout(tr("casing"), 33 + 22.6j, "n", 31.5 + 18.5j),
        callout(tr("disc"), 27.5 + 6j, "e", 22 + 6j),
        callout(tr("seal"), 10.5 + 5.5j, "w", 14.8 + 2j),
        callout(tr("shaft"), 9 - 2.6j, "s", 9 - 0.6j),
    ]
    for i, x in enumerate((10.5, 18.25, 26.2)):
        marks += [stroke(x + 1j * np.array([root, 20.4]), BLUE, 0.9, "--")]
        marks += [note(x + 20.4j, str(i), "n", BLUE)]
    alt = tr(
        "An axial stage cut along its shaft. The steam crosses a stator fixed to the casing, and "
        "then the blades on a disc. Stations 0, 1 and 2 are before, between and after them."
    )
    return page(-4.6, 24.8, marks).draw(alt=alt)


def cylinders() -> Picture:
    """Four double-flow cylinders and a generator on one shaft, with the steam's route."""

    def pipe(*points: complex, colour: str = BLUE) -> Marks:
        return draw.pipe(*((p.real, p.imag) for p in map(complex, points)), colour=colour)

    marks: list[Marks] = [
        moving(box(0.4, 38, -0.35, 0.35)),
        pipe(4 + 8.6j, 4 + 1.6j, colour=RED),
        note(4.6 + 8.6j, tr("from the\nboiler"), "n", RED),
        stroke([1.8 - 2j, 1.8 - 4.2j, 6.2 - 4.2j, 6.2 - 2j], BLUE, 1.5),
        pipe(1.8 - 4.2j, 1.8 - 8j, 3.6 - 8j),
        pipe(12 - 8j, 13.7 - 8j, 13.7 - 5.5j, 11.3 - 4.3j, 11.3 - 1.9j, colour=RED),
        draw.box(7.9, -8, tr("reheater", "in a box"), 8.6, 3.6, RED),
        stroke([8.8 + 2.6j, 8.8 + 7j], BLUE, 1.5),
        stroke([13.8 + 2.6j, 13.8 + 7j], BLUE, 1.5),
        pipe(8.8 + 7j, 30.5 + 7j, 30.5 + 2.2j),
        pipe(20.5 + 7j, 20.5 + 2.2j),
        [pipe(x - 4j, x - 6.7j) for x in (16.9, 24.1, 26.9, 34.1)],
        draw.box(25.5, -8, tr("condenser"), 19.6, 2.6, BLUE),
        draw.disc(39, 0, "G", 2.2),
        note(37.6 + 5.6j, tr("generator"), "n"),
        stroke([39 + 5.6j, 39 + 2.2j], width=0.6),
    ]
    for name, x, half, waist, end, rows in [
        (tr("HP"), 4.0, 2.8, 1.5, 2.2, 3),
        (tr("IP"), 11.3, 3.2, 1.8, 3.0, 3),
        (tr("LP"), 20.5, 4.4, 2.1, 5.0, 4),
        (tr("LP"), 30.5, 4.4, 2.1, 5.0, 4),
    ]:
        top = x + np.array([-half + 1j * end, -0.6 + 1j * waist, 0.6 + 1j * waist, half + 1j * end])
        marks.append(filled(whole(top), 0.2))
        for along in np.linspace(1.1, half - 0.6, rows):
            tip = waist + (end - waist) * (along - 0.6) / (half - 0.6) - 0.45
            marks += [stroke(whole([x + s * along + 1j * tip]), ORANGE, 2.2) for s in (-1, 1)]
        marks += [moving(box(x - half, x + half, -0.9, 0.9)), note(x + 0j, name)]
    alt = tr(
        "A high-pressure, an intermediate-pressure and two low-pressure cylinders on one shaft. In "
        "each, the steam enters in the middle and flows to both ends."
    )
    return page(-10.2, 12.4, marks).draw(alt=alt)


def volume_steps(inlet: State, exhaust: State, stages: int) -> Line:
    """The specific volume after each of equal isentropic stages, against the drop so far."""
    drop = np.linspace(0, inlet.h - exhaust.h, stages + 1)
    path = _isentrope(float(inlet.s), float(inlet.p))
    v = np.exp(np.interp(drop, inlet.h - path.h, np.log(path.v)))
    return Line(np.repeat(drop, 2)[:-1], np.repeat(v, 2)[1:])


@lru_cache(maxsize=64)
def _isentrope(s: float, p: float) -> State:
    return steam.state(p=np.geomspace(p, steam.P_TRIPLE * 1.01, 60), s=s)
