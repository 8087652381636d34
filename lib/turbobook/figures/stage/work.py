"""The change of swirl across a rotor."""

from turbobook._language import tr
from turbobook.display import INK, Arrow, Line, Picture
from turbobook.figures.stage._parts import (
    MEASURE,
    THIN,
    Triangles,
    common_scale,
    stacked,
    with_value,
)
from turbobook.stage import Stage


def swirl_change(stage: Stage) -> Picture:
    """Both triangles on one base, with the change of swirl measured between their apexes."""
    edges = stage.rotors[0].inlet, stage.rotors[0].outlet
    inch = common_scale([stage])
    part = Triangles(stage, inch, values=False, components=True)
    y, (start, end) = part.top + 0.1 * inch, (-float(edge.w_u) for edge in edges)
    text = with_value("Δc_{u} = Δw_{u}", end - start)
    part.marks += [Line([-e.w_u] * 2, [e.c_x, y], dash=":", **THIN) for e in edges]
    part.marks.append(Arrow((start, y), (end, y), text, "n", colour=INK, **MEASURE))
    part.top = y + 0.28 * inch
    alt = tr(
        "The two triangles on one base. The distance between their apexes is the change of swirl."
    )
    return stacked([part], inch).draw(alt=alt)
