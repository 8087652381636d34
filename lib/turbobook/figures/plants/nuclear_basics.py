"""The chain reaction."""

from turbobook.display import BLUE, ORANGE, RED, SKY, Arrow, Marks, Picture, Point
from turbobook.display import schematic as draw
from turbobook.display.schematic import note


def chain_reaction() -> Picture:
    """One fission, and what becomes of its neutrons."""

    def nucleus(x: float, y: float, name: str, colour: str, size: float = 34) -> Marks:
        return [Point(x, y, colour=colour, size=size, hollow=bool(name)), note(x, y, name)]

    def neutron(start: tuple[float, float], end: tuple[float, float], text: str = "") -> Marks:
        return [Arrow(start, end, text, colour=BLUE), Point(*start, colour=BLUE)]

    marks = [
        neutron((0.1, 2), (1.9, 2), "neutron"),
        nucleus(2.4, 2, "U-235", ORANGE),
        [Arrow((2.5, 2 + 0.5 * up), (2.7, 2 + 1.1 * up), colour=RED) for up in (1, -1)],
        [nucleus(2.8, 2 + 1.4 * up, "", RED, 20) for up in (1, -1)],
        note(2.5, 3.4, "fission product", "w"),
        note(2.5, 0.6, "fission product", "w"),
        draw.box(5.9, 2, "Moderator", 1.6, 0.8, SKY),
        neutron((3.1, 2), (5.1, 2), "fast"),
        neutron((6.9, 2), (8.0, 2), "slow"),
        nucleus(8.5, 2, "U-235", ORANGE),
        note(9.0, 2, "the next fission", "e"),
        neutron((3.1, 2.4), (5.4, 3.4)),
        nucleus(5.9, 3.5, "U-238", SKY),
        note(6.4, 3.5, "captured: becomes plutonium", "e"),
        neutron((3.1, 1.6), (5.4, 0.6)),
        note(5.4, 0.5, "lost to a control rod, or out of the core", "e"),
    ]
    return draw.sheet((-0.1, 11.3), (0.1, 4.1)).draw(
        marks,
        alt="A slow neutron splits a U-235 nucleus into two fission products and fast neutrons. "
        "One is slowed and causes the next fission; the others are captured or lost.",
    )
