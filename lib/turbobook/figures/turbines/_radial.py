"""The radial-inflow turbine, seen along its shaft and cut through it."""

import numpy as np

from turbobook._language import tr
from turbobook.display import BLUE, GREEN, INK, ORANGE, Arrow, Marks
from turbobook.display.wheels import arc
from turbobook.figures.turbines._drafting import (
    SIDES,
    bend,
    blade,
    box,
    callout,
    filled,
    fixed,
    flow,
    moving,
    note,
    stroke,
    whole,
)

_CENTRE = 12.2
_EYE, _RIM, _VANES, _RING = 3.3, 5.4, 5.9, 7.6  # radii


def _from_the_outlet() -> Marks:
    """The gas and the rotor both turn clockwise."""
    turn = np.linspace(0, 0.945, 120)
    spiral = (11.6 - 3.85 * turn) * 1j * np.exp(-2j * np.pi * turn)
    tongue = spiral[-1]
    volute = np.hstack([-11.6 + 11.6j, spiral, -11.6 + 1j * tongue.imag])
    marks: list[Marks] = [filled(_CENTRE + volute, 0.6), stroke(_CENTRE + volute, width=2)]
    marks += [filled(_CENTRE + arc(_RING), 0.35, edge=False), moving(_CENTRE + arc(_RIM))]

    t = np.linspace(0, 1, 15)
    camber = (_RING - (_RING - _VANES) * t) * np.exp(-1j * (0.2 * t + 0.22 * t**2))
    half = 0.85 * np.sqrt(t) * (1 - t) * 1j * np.exp(1j * np.angle(np.gradient(camber)))
    vane = np.append(camber + half, (camber - half)[::-1])
    marks += [blade(_CENTRE + vane * spin, moves=False) for spin in arc(1)[:-1:4]]

    # A blade is radial at the rim. Inside the outlet it curls against the rotation.
    curl = np.append(_RIM, (3.9 - 2.9 * t) * np.exp(1.15j * t**2))
    eye = _CENTRE + arc(_EYE)
    marks += [filled(eye, 0, edge=False), stroke(eye, BLUE, 0.8, "--")]
    for spin in -1j * np.exp(2j * np.pi * (np.arange(8) + 0.5) / 8):
        marks += [stroke(_CENTRE + curl * spin, *pen) for pen in ((INK, 3.4), (ORANGE, 2))]
    return [
        marks,
        moving(_CENTRE + arc(1.1)),
        flow(1.2 + 9.6j, 8 + 9.6j),
        flow(_CENTRE + 9.4 + 1.8j, _CENTRE + 9.1 - 2.2j),
        note(4 + 11.8j, tr("gas in"), "n", BLUE),
        Arrow((_CENTRE + 1.3, -4.4), (_CENTRE - 1.4, -4.4), colour=GREEN, width=1.8),
    ]


def _cut() -> Marks:
    back, front, end = 30.6, 32.0, 37.6  # the two walls of the nozzles, and the outlet's flange
    shroud = bend(front + 1j * _RIM, front + 1j * _EYE, 35.2 + 1j * _EYE)
    hub = bend(back + 1j * _RIM, back + 1.1j, 35.2 + 1.1j)
    wall = bend(front + 0.25 + 1j * _RIM, front + 0.3 + 3.55j, 35.2 + 3.55j)
    marks: list[Marks] = []
    for side, reach in zip(SIDES, (11.6, 9.6), strict=True):
        radius = (reach - _RING) / 2 + 0.15
        scroll = (back + front) / 2 + 1j * (reach - radius)
        shell = scroll + arc(radius + 0.7, -35, 215)
        flange = [end + 3.55j, end + 5j, end - 0.7 + 5j, end - 0.7 + 4.3j]
        outside = np.hstack([flange, bend(35 + 4.3j, 33 + 4.4j, 33 + 7j), shell])
        metal = np.hstack([outside, 29 + 7j, 29 + 2j, 27 + 2j, 27 + 0.9j, end + 0.9j])
        marks += [fixed(side(metal)), filled(side(scroll + arc(radius)), 0.6)]
        marks.append(filled(side(box(back, front + 0.25, _RIM, _RING + 0.3)), 0.6, edge=False))
    room = np.hstack([29.7 + 5.6j, back + 5.6j, back + 1j * _RING, front + 0.25 + 1j * _RING, wall])
    return [
        marks,
        filled(whole(np.append(room, end + 3.55j)), 0.1),
        [blade(side(box(back, front + 0.25, _VANES, _RING)), moves=False) for side in SIDES],
        moving(box(25.4, 31, -0.8, 0.8)),
        moving(whole(np.hstack([30 + 1j * _RIM, hub, bend(35.3 + 1.1j, 36.3 + 1j, 36.4)]))),
        [blade(side(np.append(hub, shroud[::-1])), moves=True) for side in SIDES],
        stroke([24.8, 38.5], INK, 0.6, "-."),
        [flow(*side(np.array([35.8 + 2.2j, 41 + 2.2j]))) for side in SIDES],
        flow(31.35 + 11j, 31.35 + 7.8j),
        note(39.7 + 4.3j, tr("out"), "n", BLUE),
    ]


def both_views() -> Marks:
    """The two views, with the names of the parts."""
    return [
        _from_the_outlet(),
        _cut(),
        callout(tr("volute"), 24.5 + 12.6j, "n", 18.6 + 6.6j, 30.2 + 10j),
        callout(tr("nozzles"), 24.2 - 10.6j, "s", 17.2 - 4.7j, 31.3 - 6.7j),
        callout(tr("rotor", "Unit 35"), 37.5 + 8j, "n", 32.3 + 3j),
        callout(tr("outlet"), 3.5 - 9.5j, "s", 10 - 1.3j),
        callout(tr("rim speed u₁"), 12.4 - 10.8j, "s", 12.6 - 4.4j),
    ]
