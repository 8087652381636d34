"""The temperatures along a regenerator."""

from turbobook import brayton
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    RED,
    Arrow,
    Axis,
    Label,
    Marks,
    Panel,
    Picture,
    Point,
    format_number,
)


def regenerator_profile(cycle: brayton.Cycle) -> Picture:
    """The temperatures of the two streams along a counterflow regenerator."""
    T2, T2r, T4, T4r = (float(cycle.states[label].T) for label in ("2", "2r", "4", "4r"))
    margin = 0.3 * max(abs(T4 - T2), 1)
    backwards = T4 < T2  # the air then enters at the hot end, and warms the exhaust
    ends = (tr("hot end"), tr("cold end")) if backwards else (tr("cold end"), tr("hot end"))
    panel = Panel(
        Axis(tr("Along the regenerator"), -0.3, 1.3, ticks=dict(enumerate(ends))),
        Axis("T", min(T2, T4) - margin, max(T2, T4) + margin, "K"),
        size=(4.2, 2.8),
        grid=False,
    )
    air, gas = ("n", "s") if backwards else ("s", "n")  # each stream's labels face outwards
    beside = {"n": "ne", "s": "sw"} if backwards else {"n": "nw", "s": "se"}
    across = [(0.75, 0.25 * left + 0.75 * right) for left, right in [(T2, T2r), (T4r, T4)]]
    marks: list[Marks] = [
        Arrow((1, T4), (0, T4r), tr("exhaust gas"), beside[gas], colour=RED, width=2),
        Arrow((0, T2), (1, T2r), tr("air"), beside[air], colour=BLUE, width=2),
    ]
    if abs(T4 - T2r) > 0.6 * margin:  # there is room between the streams
        marks.append(Arrow(across[0], across[1], both=True, width=1))
        marks.append(Label(0.75, (across[0][1] + across[1][1]) / 2, "ΔT", "e"))
    for x, T, label, at in [
        (0, T2, "2", air + "w"),
        (0, T4r, "4r", gas + "w"),
        (1, T2r, "2r", air + "e"),
        (1, T4, "4", gas + "e"),
    ]:
        marks.append(Point(x, T, f"{label}\n{format_number(T, 'K', 0)} K", at, size=4.5))
    alt = tr(
        "Along the regenerator the air warms from 2 to 2r, while the exhaust, flowing the other "
        "way and always hotter, cools from 4 to 4r."
    )
    return panel.draw(marks, alt=alt)
