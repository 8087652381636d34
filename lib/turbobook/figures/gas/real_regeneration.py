"""The temperatures along a regenerator."""

from turbobook import brayton
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    GREY,
    RED,
    Arrow,
    Axis,
    Line,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
)


def regenerator_profile(cycle: brayton.Cycle) -> Picture:
    """The temperatures of the two streams along a counterflow regenerator."""
    T2, T2r, T4, T4r = (float(cycle.states[label].T) for label in ("2", "2r", "4", "4r"))
    margin = 0.25 * max(abs(T4 - T2), 1)
    backwards = T4 < T2  # the air then enters at the hot end, and warms the exhaust
    ends = (tr("hot end"), tr("cold end")) if backwards else (tr("cold end"), tr("hot end"))
    panel = Panel(
        Axis(tr("Along the regenerator"), -0.5, 2.35, ticks=dict(enumerate(ends))),
        Axis("T", min(T2, T4) - margin, max(T2, T4) + margin, "K"),
        grid=False,
    )

    sides = {"2": "w", "4r": "w", "2r": "n", "4": "n"}
    if backwards:
        sides = {"2": "nw", "4r": "sw", "2r": "se", "4": "s"}
    elif T4 - T2r < 1.2 * margin:  # the two streams are close, so their labels move apart
        sides = {"2": "sw", "4r": "nw", "2r": "se", "4": "n"}

    air_at = "se" if sides["2"] == "sw" else "nw"
    exchanged = tr("heat\nlost") if backwards else tr("heat\nrecovered")
    available = "" if backwards else tr("heat\navailable")
    marks: list[Marks] = [
        [Line([x, 1.7], T, colour=GREY, dash=":", width=1) for x, T in [(0, T2), (1, T4)]],
        Arrow((1, T4), (0, T4r), tr("exhaust"), "nw", colour=RED, width=2),
        Arrow((0, T2), (1, T2r), tr("air"), air_at, colour=BLUE, width=2),
        Arrow((1, T2), (1, T2r), exchanged, "e", both=True, width=1),
        Arrow((1.7, T2), (1.7, T4), available, "e", both=True, width=1),
    ]
    for x, T, label in [(0, T2, "2"), (0, T4r, "4r"), (1, T2r, "2r"), (1, T4, "4")]:
        marks.append(Point(x, T, f"{label}\n{format_number(T, 'K', 0)} K", sides[label], size=4.5))
    alt = tr(
        "Along the regenerator the air warms from 2 to 2r, while the exhaust, flowing the other "
        "way and always hotter, cools from 4 to 4r."
    )
    return panel.draw(marks, alt=alt)
