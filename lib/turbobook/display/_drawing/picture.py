"""Drawing with matplotlib: the still figures, and the fixed part of an explorer."""

import base64
import io
from typing import Any

import matplotlib
import numpy as np
from IPython.core.getipython import get_ipython
from IPython.display import display
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Bbox, TransformedBbox

from turbobook._checks import Array
from turbobook._language import translate
from turbobook._results.tables import SUBSCRIPT, as_text
from turbobook.display._drawing.canvas import PT, Canvas, Dot, Fill, Shape, Stroke
from turbobook.display._drawing.marks import COMPASS, Area, Arrow, Label, Line, Point
from turbobook.display._drawing.style import DASHES, DPI, RC, SCREEN_DPI

_ENDS: dict[str, Any] = {"solid_capstyle": "butt", "dash_joinstyle": "round"}


class Picture(Figure):
    """A matplotlib figure that shows in a notebook with its description as alt text.

    Its axes, ``picture.axes[0]``, are in the units that they show.
    """

    alt = digest = ""

    def show(self, warn: bool = True) -> None:
        display(self)

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        with matplotlib.rc_context(RC):
            super().savefig(*args, **kwargs)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        png = io.BytesIO()
        # The site reads the alt text back from the file: MyST-NB drops it from the metadata.
        self.savefig(png, format="png", dpi=DPI, metadata={"Description": as_text(self.alt)})
        image = base64.b64encode(png.getvalue()).decode()
        data = {"image/png": image, "text/plain": self._stored_text()}
        width = round(self.get_figwidth() * SCREEN_DPI)
        return data, {"image/png": {"alt": as_text(self.alt), "width": width}}

    def _stored_text(self) -> str:
        return f"<Figure: {as_text(self.alt)} [{self.digest}]>"

    def __repr__(self) -> str:
        return f"<Figure: {as_text(self.alt)}>"


# After a plot with pyplot, IPython would draw every figure its own way, and lose the description.
if (_shell := get_ipython()) and _shell.display_formatter:
    _shell.display_formatter.formatters["image/png"].for_type(Picture, lambda _: None)


def mathtext(text: str) -> str:
    """A label as matplotlib writes it."""
    text = SUBSCRIPT.sub(lambda match: "$_{" + match[1].replace(" ", r"\ ") + "}$", translate(text))
    return text.replace("Q̇", r"$\dot{Q}$")  # a combining dot would fall inside the capital


def _linestyle(dash: str) -> Any:
    return (0, DASHES[dash]) if DASHES[dash] else "-"


def legend_handle(mark: Line | Arrow | Point | Area) -> Artist:
    """The sample of a mark that the key shows."""
    label = mathtext(mark.legend)
    if isinstance(mark, Area):
        face = mark.colour, mark.opacity
        return Patch(facecolor=face, edgecolor=mark.edge or "none", label=label)
    if isinstance(mark, Point):
        inside = "white" if mark.hollow else mark.colour
        return Line2D([], [], ls="", marker="o", mec=mark.colour, mfc=inside, label=label)
    return Line2D([], [], color=mark.colour, lw=mark.width, ls=_linestyle(mark.dash), label=label)


def paint(ax: Axes, canvas: Canvas, shapes: list[Shape], *, whole: bool) -> None:
    """Add the shapes to the axes, in order and in the axes' own units.

    With ``whole``, curves and areas keep what lies outside, for a reader who moves the limits.
    """

    def data(pixels: Any) -> tuple[Array, Array]:
        x, y = np.transpose(pixels)
        return canvas.x.shown(x), canvas.y.shown(y)

    def clipped(artist: Artist, reach: float) -> None:
        """A mark on the edge shows whole, up to ``reach`` points outside."""
        artist.set(zorder=3, clip_path=None, clip_on=whole)
        beyond = np.divide(reach * PT, ax.bbox.size)
        artist.set_clip_box(TransformedBbox(Bbox(np.array([-beyond, 1 + beyond])), ax.transAxes))

    for shape in shapes:
        if isinstance(shape, Stroke):
            points = _all_of(shape, canvas) if whole else _with_gaps(shape.path)
            style = {"c": shape.colour, "lw": shape.width, "ls": _linestyle(shape.dash), **_ENDS}
            line = Line2D(*data(points), label=mathtext(shape.legend), **style)
            clipped(ax.add_line(line), shape.width / 2)
        elif isinstance(shape, Fill):
            corners = shape.whole if whole and shape.whole is not None else shape.corners
            style = {"fc": (shape.colour, shape.opacity), "ec": shape.edge or "none", "lw": 1.2}
            polygon = Polygon(np.column_stack(data(corners)), joinstyle="round", **style)
            clipped(ax.add_patch(polygon), 4 if shape.whole is None else 0.6)
        elif isinstance(shape, Dot):
            face = "white" if shape.hollow else shape.colour
            style = {"ms": shape.size, "mec": shape.colour, "mfc": face, "mew": 1.1}
            dot = Line2D(*data([(shape.x, shape.y)]), marker="o", **style)
            clipped(ax.add_line(dot), shape.size / 2 + 1)
        else:
            _write(ax, shape, data(np.clip((shape.x, shape.y), canvas.box[:2], canvas.box[2:])))


def _with_gaps(path: Path) -> Array:
    """The points of a path, with NaN where the pen lifts."""
    points, codes = np.asarray(path.vertices), np.asarray(path.codes)
    points, codes = points[codes != Path.STOP], codes[codes != Path.STOP]
    return np.insert(points, np.flatnonzero(codes == Path.MOVETO)[1:], np.nan, axis=0)


def _all_of(stroke: Stroke, canvas: Canvas) -> Array:
    """The curve as it was given. One with gaps for texts keeps them, and gains what is outside."""
    if not stroke.gaps:
        return stroke.whole
    (left, bottom, right, top), far = canvas.box, 1e5
    around = [(-far, -far, left, far), (right, -far, far, far)]
    around += [(left, top, right, far), (left, -far, right, bottom)]
    outside = (Path(stroke.whole).cleaned(remove_nans=True, clip=box) for box in around)
    pieces = (_with_gaps(path) for path in (stroke.path, *outside))
    return np.vstack([part for piece in pieces for part in ([np.nan] * 2, piece) if len(piece)])[1:]


def _write(ax: Axes, label: Label, place: tuple[Any, Any]) -> None:
    right, up = COMPASS[label.at]
    gap = label.gap * (0.7 if right and up else 1)
    ax.annotate(
        mathtext(label.text),
        (float(place[0]), float(place[1])),
        (right * gap, up * gap),
        textcoords="offset points",
        annotation_clip=True,
        ha=("right", "center", "left")[right + 1],
        va=("top", "center", "bottom")[up + 1],
        color=label.colour,
        fontsize=label.size,
        rotation=label.angle_deg,
        rotation_mode="anchor",
        path_effects=[withStroke(linewidth=3.5, foreground="white")] if label.halo else [],
        zorder=3,
    )
