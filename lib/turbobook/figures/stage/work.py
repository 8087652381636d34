"""The change of swirl across a rotor."""

from turbobook._language import tr
from turbobook.display import BLUE, GREEN, RED, Arrow, Label, Line, Picture
from turbobook.display.schematic import fitted
from turbobook.figures.stage._parts import MEASURE, THIN, from_one_apex, with_value
from turbobook.stage import Stage


def swirl_change(stage: Stage) -> Picture:
    """Both triangles of a rotor from one apex, with the changes of c_u and w_u measured."""
    one, two = stage.rotors[0].inlet, stage.rotors[0].outlet
    span, base = float(one.c_u - two.w_u), -float(max(one.c_x, two.c_x))
    marks = from_one_apex(stage)
    marks += [
        Label(float(e.c_u + e.w_u) / 2, -float(e.c_x), "u", "n", colour=GREEN) for e in (one, two)
    ]
    for name, ends, drop, colour in [
        ("Δc_{u}", (two.c_u, one.c_u), 0.05, BLUE),
        ("Δw_{u}", (two.w_u, one.w_u), 0.14, RED),
    ]:
        y = base - drop * span
        marks.append([Line([x, x], [base, y], dash=":", **THIN) for x in ends])
        text = with_value(name, ends[1] - ends[0])
        marks.append(Arrow((ends[0], y), (ends[1], y), text, "s", colour=colour, **MEASURE))
    alt = tr(
        "The inlet and outlet triangles drawn from one apex. The distance between the tips of the "
        "absolute velocities equals that between the tips of the relative ones."
    )
    return fitted(marks).draw(alt=alt)
