"""The rows of a stage unrolled, and its triangles drawn one side at a time.

A point is x + iy. The flow runs down the page, and the blades move to the right.
"""

from typing import Any

import numpy as np

from turbobook._language import refusal, tr
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    ORANGE,
    RED,
    Area,
    Arrow,
    Label,
    Marks,
    Picture,
    format_number,
)
from turbobook.display.blading import blade_row
from turbobook.display.schematic import fitted
from turbobook.display.wheels import arc, sector
from turbobook.figures.turbines._drafting import callout, note, page, stroke
from turbobook.stage import Stage, Triangle


def _arrow(start: complex, end: complex, text: str = "", at: str = "n", **style: Any) -> Arrow:
    return Arrow((start.real, start.imag), (end.real, end.imag), text, at, **style)


def _edges(blade: Area) -> tuple[complex, complex]:
    """The leading and the trailing edge, which are the start and the middle of the outline."""
    points = blade.x + 1j * blade.y
    return points[0], points[len(points) // 2]


def _wheel(centre: complex) -> Marks:
    """The upper half of a wheel, seen along its shaft."""
    root, mean, tip = 8.5, 10.5, 12.5
    spokes = np.exp(1j * np.radians(np.arange(5, 180, 10)))
    disc, cut = sector(0, root, 0, 180), centre + arc(mean, 40, 41)[0]
    return [
        Area(disc.x + centre.real, disc.y + centre.imag, colour=ORANGE, opacity=0.2),
        [stroke(centre + spoke * np.array([root, tip]), ORANGE, 3.5) for spoke in spokes],
        stroke(centre + arc(mean, 0, 180), INK, 1.1, "--"),
        _arrow(centre - mean, centre + mean, tr("mean diameter D"), both=True, width=1),
        _arrow(centre + 13.6j - 3, centre + 13.6j + 3, "u", colour=GREEN),
        callout(tr("cut along\nthis circle"), centre + 12 + 10j, "e", cut),
    ]


def unrolled(*, wheel: Stage) -> Picture:
    """A wheel with its mean circle, above the two rows that a cut along that circle shows."""
    size: dict[str, Any] = {"width": 7.0, "length": 31.0}
    stator = blade_row(90, float(wheel.alpha1_deg), (3.5, -8), **size)
    turning = float(wheel.beta1_deg), float(wheel.beta2_deg)
    rotor = blade_row(*turning, (3.5, -19), **size, moving=True)
    (nose, _), (next_nose, _), (last_nose, last_tail) = (_edges(stator[i]) for i in (0, 1, -1))
    (leading, trailing), (_, left), (_, right) = (_edges(rotor[i]) for i in (0, -2, -1))
    aside = 1.8j * (last_tail - last_nose) / abs(last_tail - last_nose)
    measure: dict[str, Any] = {"both": True, "width": 1}
    marks = [_wheel(19 + 0j)]
    for name, y in [("0", -7.3j), ("1", -17j), ("2", -26.7j)]:
        marks += [stroke([2.5 + y, 35 + y], BLUE, 0.7, ":"), note(2.5 + y, name, "w", BLUE)]
    marks += [
        stator,
        rotor,
        _arrow(20 - 2.6j, 20 - 6.8j, tr("steam"), "e", colour=BLUE),
        [stroke([end, end + 2.6j], GREY, 0.6) for end in (nose, next_nose)],
        _arrow(nose + 2j, next_nose + 2j, tr("pitch"), **measure),
        [stroke([end, end + 1.3 * aside], GREY, 0.6) for end in (last_nose, last_tail)],
        _arrow(last_nose + aside, last_tail + aside, tr("chord"), "ne", **measure),
        [stroke([end, end - 2.6j], GREY, 0.6) for end in (left, right)],
        _arrow(left - 2j, right - 2j, tr("pitch t"), "s", **measure),
        callout(tr("leading edge"), leading + 3 + 1.1j, "e", leading),
        callout(tr("trailing edge"), trailing + 3 - 3j, "e", trailing),
        note(38.5 - 11.5j, tr("stator", "Unit 35")),
        note(38.5 - 21j, tr("rotor", "Unit 35")),
        _arrow(36 - 23j, 41 - 23j, "u", "s", colour=GREEN),
    ]
    alt = tr(
        "A wheel with its mean circle, and the stator and the rotor unrolled into two straight "
        "rows. The chord joins the two edges of a blade. The pitch separates two blades."
    )
    return page(-32, 17, marks).draw(alt=alt)


def _sides(
    edge: Triangle, station: int, apex: complex, reach: float
) -> dict[str, tuple[Marks, Marks]]:
    """The arrow of each side, and the texts that give its size and its angle."""
    c_tip, w_tip = (apex + complex(along, -edge.c_x) for along in (edge.c_u, edge.w_u))

    def from_apex(
        name: str, tip: complex, greek: str, colour: str, side: str
    ) -> tuple[Marks, Marks]:
        angle = -np.degrees(np.angle(tip - apex))
        middle = apex + 0.65 * (tip - apex)
        lean = "" if 65 < angle < 115 else "n" if (angle < 90) == (side == "e") else "s"
        text = f"{name}_{{{station}}} = {format_number(abs(tip - apex), 'm/s', 0)}"
        return _arrow(apex, tip, colour=colour, width=1.8), [
            Label(middle.real, middle.imag, text, lean + side, colour=colour),
            stroke([apex, apex + 1.5 * reach], GREY, 0.8, "--"),
            stroke(apex + arc(reach, -angle, 0), colour, 0.9),
            note(apex + 1.5 * reach, f"{greek}_{{{station}}} = {angle:.0f}°", "e", colour),
        ]

    u_text = note((w_tip + c_tip) / 2, f"u = {format_number(edge.u, 'm/s', 0)}", "s", GREEN)
    return {
        "c": from_apex("c", c_tip, "α", BLUE, "e"),
        "w": from_apex("w", w_tip, "β", RED, "w"),
        "u": (_arrow(w_tip, c_tip, colour=GREEN, width=1.8), u_text),
    }


def _components(edge: Triangle, station: int) -> Marks:
    """The two components of the side that is drawn first, from the origin."""
    along, name = (edge.c_u, "c_{1u}") if station == 1 else (edge.w_u, "w_{2u}")
    corner = -1j * float(edge.c_x)
    axial = f"c_{{{station}m}} = {format_number(edge.c_x, 'm/s', 0)}"
    return [
        stroke([0, corner, corner + along], INK, 1, ":"),
        note(0.7 * corner, axial, "e"),
        note(corner + float(along) / 2, f"{name} = {format_number(along, 'm/s', 0)}", "s"),
    ]


def construction(*, wheel: Stage, station: int) -> Picture:
    """The triangle at ``station`` 1 or 2 in three steps, under the row that the steam leaves."""
    if station not in (1, 2):
        raise refusal(
            "station = {station!r} must be 1, before the rotor, or 2, after it", station=station
        )
    rotor = wheel.rotors[0]
    edge, order = (rotor.inlet, "cuw") if station == 1 else (rotor.outlet, "wuc")
    span = 1.2 * float(max(rotor.inlet.c_u, wheel.u, -rotor.outlet.w_u))
    left = float(max(edge.c_u, 0) + min(edge.w_u, 0) - span) / 2

    def row(y: float, *, moving: bool) -> Marks:
        angles = (wheel.beta1_deg, wheel.beta2_deg) if moving else (90, wheel.alpha1_deg)
        size: dict[str, Any] = {"width": 0.13 * span, "length": 0.74 * span}
        name = tr("rotor", "Unit 35") if moving else tr("stator", "Unit 35")
        return [
            blade_row(float(angles[0]), float(angles[1]), (left, y), **size, moving=moving),
            note(left + 0.88 * span + 1j * (y - 0.065 * span), name),
        ]

    room_for_texts = Label(0.45 * span, 0, "")
    marks = [row(0.19 * span, moving=station == 2), _components(edge, station), room_for_texts]
    y = 0.0
    for step, new in enumerate(order, 1):
        sides = _sides(edge, station, 1j * y, 0.13 * span)
        marks += [[sides[name][0] for name in order[:step]], sides[new][1]]
        marks.append(Label(left - 0.02 * span, y, f"({'abc'[step - 1]})", "e", gap=0))
        y -= float(edge.c_x) + 0.11 * span
    if station == 1:
        marks.append(row(y + 0.04 * span, moving=True))
        alt = tr(
            "A triangle in three steps: the absolute velocity, the blade speed, and the relative "
            "velocity, which closes it."
        )
    else:
        alt = tr(
            "A triangle in three steps: the relative velocity, the blade speed, and the absolute "
            "velocity, which closes it."
        )
    return fitted(marks).draw(alt=alt)
