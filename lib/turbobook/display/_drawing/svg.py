"""Drawing as SVG text: the moving part of an explorer, in Jupyter and on the site.

Coordinates are whole pixels at the figure's resolution, and paths are relative, which is what
lets hundreds of settings compress into a small page.
"""

import io
import re
from html import escape
from urllib.parse import quote

import numpy as np
from matplotlib.path import Path

from turbobook._checks import Array
from turbobook._language import translate
from turbobook._results.tables import SUBSCRIPT, as_text
from turbobook.display._drawing.canvas import PT, Canvas, Dot, Fill, Shape, Stroke
from turbobook.display._drawing.marks import COMPASS, Label, Marks
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import DASHES


def background(picture: Picture, alt: str) -> str:
    """The fixed part of a panel, as an ``img`` element that needs no other file."""
    text = io.StringIO()
    picture.savefig(text, format="svg", metadata={"Date": None, "Creator": None})
    svg = re.sub(r"(?s)<metadata>.*?</metadata>|<!--.*?-->|^.*?(?=<svg)", "", text.getvalue())
    svg = re.sub(r"\s+", " ", re.sub(r"(?<=\d\d\.\d\d)\d+", "", svg))
    source = "data:image/svg+xml," + quote(svg.replace('"', "'"), safe=" /:=;,'()")
    width, height = (round(n) for n in picture.bbox.size)
    return (
        f'<img src="{source}" alt="{escape(as_text(alt))}" width="{width}" height="{height}" '
        'style="display:block;width:100%;height:auto">'
    )


def overlay(canvas: Canvas, elements: list[str]) -> str:
    """The ``svg`` element that lies over the background and holds the moving marks."""
    width, height = canvas.size
    return (
        f'<svg viewBox="0 {-height} {width} {height}" aria-hidden="true" fill="none" '
        'stroke-linejoin="round" font-family="DejaVu Sans,Verdana,sans-serif" '
        f'style="position:absolute;left:0;top:0;width:100%">{"".join(elements)}</svg>'
    )


def elements(canvas: Canvas, marks: Marks) -> list[str]:
    """One SVG element for each shape of the marks."""
    return [_element(shape) for shape in canvas.shapes(marks)]


def _element(shape: Shape) -> str:
    if isinstance(shape, Stroke):
        width = shape.width * PT
        points, codes = np.asarray(shape.path.vertices), np.asarray(shape.path.codes)
        starts = np.flatnonzero(codes == Path.MOVETO)
        pieces = np.split(points, starts[1:]) if starts.size > 1 else [points]
        data = "".join(map(_polyline, pieces))
        dashes = " ".join(f"{d * width:.0f}" for d in DASHES[shape.dash])
        dashes = dashes and f' stroke-dasharray="{dashes}"'
        return f'<path stroke="{shape.colour}" stroke-width="{width:.1f}"{dashes} d="{data}"/>'
    if isinstance(shape, Fill):
        edge = shape.edge and f' stroke="{shape.edge}" stroke-width="{1.2 * PT:.1f}"'
        fill = f'fill="{shape.colour}" fill-opacity="{shape.opacity:g}"'
        return f'<path {fill}{edge} d="{_polyline(shape.corners)}z"/>'
    if isinstance(shape, Dot):
        return (
            f'<circle r="{shape.size / 2 * PT:.0f}" stroke="{shape.colour}" stroke-width="3" '
            f'fill="{"#fff" if shape.hollow else shape.colour}" '
            f'cx="{shape.x:.0f}" cy="{-shape.y:.0f}"/>'
        )
    return _text(shape)


def _polyline(points: Array) -> str:
    whole = np.rint(points * (1, -1)).astype(int)
    steps = " ".join(map(str, (whole[1:] - whole[:-1]).ravel().tolist())).replace(" -", "-")
    return f"M{whole[0, 0]} {whole[0, 1]}" + (steps and f"l{steps}")


def _text(label: Label) -> str:
    right, up = COMPASS[label.at]
    size, gap = label.size * PT, label.gap * PT * (0.7 if right and up else 1)
    lines = escape(translate(label.text), quote=False).split("\n")
    # The first baseline, below the anchor: the same placing as matplotlib's top, centre, bottom.
    drop = size * ((0.78, 0.3, -0.2)[up + 1] - 0.6 * (up + 1) * (len(lines) - 1))
    span = '<tspan x="0" y="{:.0f}">{}</tspan>'
    body = "".join(span.format(drop + 1.2 * size * i, line) for i, line in enumerate(lines))
    dy = f"{0.2 * size:.0f}"
    subscript = rf'<tspan dy="{dy}" font-size="72%">\1</tspan><tspan dy="-{dy}">&#8203;</tspan>'
    halo = f' stroke="#fff" stroke-width="{3.5 * PT:.0f}" paint-order="stroke"' * label.halo
    turn = f" rotate({-label.angle_deg:.0f})" if label.angle_deg else ""
    return (
        f'<text fill="{label.colour}" font-size="{size:.0f}"{halo} '
        f'text-anchor="{("end", "middle", "start")[right + 1]}" '
        f'transform="translate({label.x + right * gap:.0f} {-label.y - up * gap:.0f}){turn}">'
        f"{SUBSCRIPT.sub(subscript, body)}</text>"
    )
