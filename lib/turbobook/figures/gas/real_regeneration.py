"""The temperatures along a regenerator."""

from turbobook import brayton
from turbobook.display import (
    BLUE,
    GREY,
    RED,
    Arrow,
    Axis,
    Line,
    Panel,
    Picture,
    Point,
    format_number,
)


def regenerator_profile(cycle: brayton.Cycle) -> Picture:
    """The temperatures of the two streams along a counterflow regenerator."""
    T2, T2r, T4, T4r = (float(cycle.states[label].T) for label in ("2", "2r", "4", "4r"))
    margin = 0.25 * (T4 - T2)
    panel = Panel(
        Axis("Along the regenerator", -0.5, 2.35, ticks={0: "cold end", 1: "hot end"}),
        Axis("T", T2 - margin, T4 + margin, "K"),
        grid=False,
    )

    def point(x: float, T: float, label: str, at: str) -> Point:
        return Point(x, T, f"{label}\n{format_number(T, 'K', 0)} K", at, size=4.5)

    return panel.draw(
        [Line([x, 1.7], T, colour=GREY, dash=":", width=1) for x, T in [(0, T2), (1, T4)]],
        Arrow((1, T4), (0, T4r), "exhaust", "nw", colour=RED, width=2),
        Arrow((0, T2), (1, T2r), "air", "nw", colour=BLUE, width=2),
        Arrow((1, T2), (1, T2r), "heat\nrecovered", "e", both=True, width=1),
        Arrow((1.7, T2), (1.7, T4), "heat\navailable", "e", both=True, width=1),
        [point(0, T, label, "w") for T, label in [(T2, "2"), (T4r, "4r")]],
        [point(1, T, label, "n") for T, label in [(T2r, "2r"), (T4, "4")]],
        alt="Along the regenerator the air warms from 2 to 2r, while the exhaust, flowing the "
        "other way and always hotter, cools from 4 to 4r.",
    )
