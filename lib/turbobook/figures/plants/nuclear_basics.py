"""The chain reaction, and the two circuits of a pressurised water reactor on the T–s chart."""

from turbobook import rankine, steam
from turbobook._language import decimal, tr
from turbobook.display import (
    BLUE,
    ORANGE,
    RED,
    SKY,
    Arrow,
    Label,
    Marks,
    Picture,
    Point,
    format_number,
    state_point,
    steam_diagram,
)
from turbobook.display import schematic as draw
from turbobook.display.schematic import note
from turbobook.units import MPa, celsius, kJ


def chain_reaction() -> Picture:
    """One fission, and what becomes of its neutrons."""

    def nucleus(x: float, y: float, name: str, colour: str, size: float = 34) -> Marks:
        return [Point(x, y, colour=colour, size=size, hollow=bool(name)), note(x, y, name)]

    def neutron(start: tuple[float, float], end: tuple[float, float], text: str = "") -> Marks:
        return [Arrow(start, end, text, "e", colour=BLUE), Point(*start, colour=BLUE)]

    marks = [
        neutron((4, 7.2), (4, 6.35), tr("slow neutron")),
        nucleus(4, 5.85, "U-235", ORANGE),
        [Arrow((4 + 0.55 * side, 5.85), (4 + 1.7 * side, 5.85), colour=RED) for side in (1, -1)],
        [nucleus(4 + 2.05 * side, 5.85, "", RED, 20) for side in (1, -1)],
        note(1.65, 5.85, tr("fission\nproduct"), "w"),
        note(6.35, 5.85, tr("fission\nproduct"), "e"),
        neutron((4, 5.15), (4, 3.7), tr("fast")),
        draw.box(4, 3.35, tr("Moderator"), 1.8, 0.7, SKY),
        neutron((4, 2.8), (4, 2.0), tr("slow")),
        nucleus(4, 1.5, "U-235", ORANGE),
        note(4, 1.05, tr("the next fission"), "s"),
        neutron((3.5, 5.25), (1.7, 3.75)),
        nucleus(1.3, 3.4, "U-238", SKY),
        note(1.3, 2.95, tr("captured:\nmakes plutonium"), "s"),
        neutron((4.5, 5.25), (6.55, 3.6)),
        draw.block(6.6, 6.8, 3.0, 4.1, colour="#222222", opacity=0.9),
        note(6.7, 2.95, tr("absorbed by\na control rod"), "s"),
    ]
    alt = tr(
        "A slow neutron splits a U-235 nucleus into two fission products and fast neutrons. One is "
        "slowed and causes the next fission; the others are captured or absorbed."
    )
    return draw.sheet((0, 8), (0.5, 7.4), width=4.3).draw(marks, alt=alt)


def _primary(A: steam.State, B: steam.State, legend: str = "") -> Marks:
    return steam_diagram.isobar(A, B, colour=RED, width=3.5, legend=legend)


def circuits(cycle: rankine.Cycle, A: steam.State, B: steam.State) -> Picture:
    """The secondary ``cycle``, and the primary water from the core's inlet to its outlet."""
    return steam_diagram.ts_chart(T=(0, 400), s=(-0.5, 9), title=tr("Both circuits")).draw(
        steam_diagram.cycle_marks(cycle),
        _primary(A, B, tr("primary circuit")),
        state_point(A, "A", "nw"),
        state_point(B, "B", "nw"),
        alt=tr(
            "The secondary cycle lies under the dome. The primary circuit is a short line just "
            "above it, beside the saturated liquid line."
        ),
    )


def primary(cycle: rankine.Cycle, A: steam.State, B: steam.State) -> Picture:
    """The top left of ``circuits``, enlarged, with the temperatures."""
    boiling, live = steam.state(p=B.p, x=0), cycle.states["3"]

    def degrees(state: steam.State) -> str:
        return f"{format_number(state.T, '°C', 0)} °C"

    def level(state: steam.State, at: str, colour: str) -> Label:
        text = decimal(f"{float(state.p) / MPa:g} MPa, {degrees(state)}")
        return Label(4.25 * kJ, float(state.T), text, at, colour=colour)

    coldest = float(min(A.T, live.T) - celsius(0))
    left = min(float(A.s) / kJ - 0.6, float(steam.state(p=live.p, x=0).s) / kJ - 0.2)
    close_up = steam_diagram.ts_chart(
        T=(10 * (coldest // 10) - 20, 380),
        s=(left // 0.1 / 10, 4.8),
        title=tr("The primary, enlarged"),
        grows=False,
    )
    return close_up.draw(
        steam_diagram.cycle_marks(cycle, numbered=False),
        steam_diagram.isobar(B, steam.state(p=B.p, x=1), colour=RED, dash=":", width=1.2),
        _primary(A, B),
        state_point(A, f"A, {degrees(A)}", "nw"),
        state_point(B, f"B, {degrees(B)}", "nw"),
        state_point(boiling, tr("pressuriser"), "nw"),
        Label(left * kJ, float(celsius(365)), tr("compressed\nliquid"), "e", size=9, gap=8),
        Label(4.25 * kJ, float(boiling.T + live.T) / 2, tr("wet steam"), size=9),
        level(boiling, "s", RED),
        level(live, "n", BLUE),
        alt=tr(
            "The primary water runs from A to B, left of the dome. It stays colder than the "
            "pressuriser, and hotter than the steam."
        ),
    )
