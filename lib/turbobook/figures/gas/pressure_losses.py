"""Where the pressure is lost, what that does to the expansion, and the route of the cooling air."""

import numpy as np

from turbobook import brayton
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    Area,
    Arrow,
    Line,
    Marks,
    Picture,
    format_number,
    gas_diagram,
    state_point,
)
from turbobook.display import schematic as draw
from turbobook.units import kJ

_STAGES = {"I": 4.15, "II": 5.05, "III": 5.85, "IV": 6.5}  # where each row of blades stands
_COOLED = ("I", "II")
_DUCT = -1.45  # the height of the cooling air's pipe


def loss_scheme() -> Picture:
    """The open plant with its three pressure losses, and the course's labels of the states."""
    ducts = [
        (0, -1.75, tr("Intake\nε_{asp}"), GREY),
        (2.25, 1.2, tr("Combustor\nε_{CC}"), RED),
        (4.5, -1.75, tr("Exhaust\nε_{sc}"), GREY),
    ]
    states = {
        "1": (-1.4, -1.35),
        "1′": (-0.4, -1.02),
        "2": (0.5, 0.9),
        "3": (4, 0.9),
        "4": (4.9, -1.02),
    }
    return draw.sheet((-2, 6.5), (-2.45, 1.75), 4.3).draw(
        draw.shaft(0, 5.3, 0),
        draw.pipe((-1.9, -1.75), (-0.8, -1.75)),
        draw.pipe((0, -1.35), (0, -0.65)),
        draw.pipe((0.9, 0.35), (0.9, 1.2), (1.35, 1.2)),
        draw.pipe((3.15, 1.2), (3.6, 1.2), (3.6, 0.35), colour=RED),
        draw.pipe((4.5, -0.7), (4.5, -1.4), colour=RED),
        draw.pipe((5.3, -1.75), (6.3, -1.75), colour=RED),
        draw.compressor(0, 0.9, 0, "C"),
        draw.turbine(3.6, 4.5, 0, "T"),
        draw.disc(5.3, 0, "G"),
        [draw.box(x, y, name, 1.8, 0.8, colour) for x, y, name, colour in ducts],
        [draw.badge(x, y, label) for label, (x, y) in states.items()],
        draw.note(5.9, -1.65, "p₁", "n"),
        alt=tr(
            "Schematic of a gas turbine that loses pressure in its intake, in its combustor and "
            "in its exhaust."
        ),
    )


def turbine_exit(clean: brayton.Cycle, lossy: brayton.Cycle) -> Picture:
    """The T–s chart enlarged around state 4, without the pressure losses and with them."""
    old, new = clean.states["4"], lossy.states["4"]
    ds, dT = max(float(new.s - old.s), 20), max(float(new.T - old.T), 15)
    chart = gas_diagram.ts_chart(
        T=(float(old.T) - 3 * dT, float(new.T) + 3 * dT),
        s=((float(old.s) - 2 * ds) / kJ, (float(new.s) + 2 * ds) / kJ),
        size=(4.2, 4.0),
        grows=False,
    )
    return chart.draw(
        gas_diagram.cycle_marks(
            clean, numbered=False, colour=GREY, dash="--", legend=tr("no losses")
        ),
        gas_diagram.cycle_marks(lossy, numbered=False, legend=tr("with losses")),
        state_point(old, f"4\n{format_number(old.T, 'K', 0)} K", "se", colour=GREY),
        state_point(new, f"4\n{format_number(new.T, 'K', 0)} K", "e"),
        alt=tr(
            "The end of the expansion, enlarged. With losses, state 4 is hotter and has more "
            "entropy."
        ),
    )


def cooling_paths() -> Picture:
    """How the cooling model routes the air, with two of four stages cooled, and one blade."""
    last = _STAGES[_COOLED[-1]]
    return draw.sheet((-0.6, 7.9), (-4.9, 1.55), 4.5).draw(
        draw.pipe((-0.55, 0), (0, 0)),
        draw.pipe((0.8, 0), (1.66, 0)),
        draw.pipe((3.2, 0), (3.85, 0), colour=RED),
        draw.pipe((6.85, 0), (7.85, 0), colour=RED),
        Arrow((2.48, 0.95), (2.48, 0.35), colour=ORANGE),
        draw.note(2.48, 0.95, tr("fuel"), "n"),
        draw.compressor(0, 0.8, 0, "C"),
        draw.box(2.48, 0, tr("Combustor"), 1.64, 0.7, RED),
        draw.turbine(3.85, 6.85, 0, ends=(0.65, 1.1)),
        [_row(name, x) for name, x in _STAGES.items()],
        Line([1.15, 1.15, last], [0, _DUCT, _DUCT], dash="--", width=1.5),
        [draw.badge(x, 0, label) for x, label in [(1.15, "2"), (7.3, "4")]],
        draw.badge(3.54, 0.4, "3"),
        draw.note(2.6, _DUCT, tr("cooling air"), "n", colour=BLUE),
        _blade(),
        alt=tr(
            "Cooling air leaves the compressor's exit, bypasses the combustor, passes through the "
            "blades of the first two turbine stages, and joins the gas. Below, one blade is cut "
            "open: the air flows in passages inside it, and leaves at its rear edge."
        ),
    )


def _row(name: str, x: float) -> Marks:
    """The blades of a stage; the air of a cooled one passes through them into the gas."""
    half = 0.55 + 0.15 * (x - 3.85)
    marks: list[Marks] = [
        draw.block(x - 0.12, x + 0.12, -half, half, colour=GREY, opacity=0.45, edge=INK),
        draw.note(x, half + 0.1, name, "n"),
    ]
    if name in _COOLED:
        marks += [
            Line([x, x], [_DUCT, 0.3], dash="--", width=1.5),
            [Arrow((x, y), (x + 0.55, y), colour=BLUE) for y in (-0.3, 0.3)],
        ]
    return marks


def _blade() -> Marks:
    """A blade cut across, with its passages."""

    def camber(t: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        return 2.1 + 3.9 * t, -3.45 + 2.0 * t - 2.6 * t**2

    t = np.linspace(0, 1, 60) ** 2
    x, y = camber(t)
    thickness = 1.25 * np.sqrt(t) * (1 - t) + 0.02 * t
    along = np.array([0.14, 0.32, 0.5])
    turn = np.linspace(0, 2 * np.pi, 30)
    holes = list(zip(*camber(along), (0.22, 0.27, 0.22), strict=True))
    slot = camber(np.linspace(0.14, 1, 20))
    outline = np.r_[x, x[::-1]], np.r_[y + thickness, (y - thickness)[::-1]]
    return [
        Area(*outline, colour=GREY, opacity=0.45, edge=INK),
        Line(*slot, width=1.5),
        [
            Area(a + r * np.cos(turn), b + r * np.sin(turn), colour=BLUE, opacity=1)
            for a, b, r in holes
        ],
        Arrow((x[-1], y[-1]), (x[-1] + 0.45, y[-1] - 0.37), colour=BLUE),
        draw.note(x[-1] + 0.3, y[-1] + 0.05, tr("air joins\nthe gas"), "e", colour=BLUE),
        [Arrow((0.7, b), (1.8, b + 0.3), colour=RED) for b in (-3.3, -3.75, -4.2)],
        draw.note(0.9, -2.95, tr("hot gas, T_{g}"), "n", colour=RED),
        Line([4.6, 5.2], [-3.0, -2.55], colour=INK, width=0.7),
        draw.note(5.2, -2.55, tr("metal, T_{bl}"), "e"),
        Line([holes[1][0]] * 2, [holes[1][1], -4.05], colour=INK, width=0.7),
        draw.note(holes[1][0] + 0.3, -4.05, tr("cooling air, T₂"), "s", colour=BLUE),
    ]
