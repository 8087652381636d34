"""Drawing with matplotlib: the still figures, and the fixed part of an explorer."""

import base64
import io
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch, Polygon
from matplotlib.patheffects import withStroke
from matplotlib.transforms import Affine2D

from turbobook._language import translate
from turbobook._tables import SUBSCRIPT, as_text
from turbobook.display._drawing.canvas import PT, Dot, Fill, Shape, Stroke
from turbobook.display._drawing.marks import COMPASS, Area, Arrow, Label, Line, Point
from turbobook.display._drawing.style import DASHES, DPI, RC, SCREEN_DPI


class Picture(Figure):
    """A matplotlib figure that shows in a notebook with its description as alt text."""

    alt = ""

    def savefig(self, *args: Any, **kwargs: Any) -> None:
        with matplotlib.rc_context(RC):
            super().savefig(*args, **kwargs)

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        png = io.BytesIO()
        # The site reads the alt text back from the file: MyST-NB drops it from the metadata.
        self.savefig(png, format="png", dpi=DPI, metadata={"Description": as_text(self.alt)})
        data = {"image/png": base64.b64encode(png.getvalue()).decode(), "text/plain": repr(self)}
        width = round(self.get_figwidth() * SCREEN_DPI)
        return data, {"image/png": {"alt": as_text(self.alt), "width": width}}

    def __repr__(self) -> str:
        return f"<Figure: {as_text(self.alt)}>"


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
        return Patch(
            facecolor=(mark.colour, mark.opacity), edgecolor=mark.edge or "none", label=label
        )
    if isinstance(mark, Point):
        face = "white" if mark.hollow else mark.colour
        return Line2D([], [], ls="", marker="o", mec=mark.colour, mfc=face, label=label)
    return Line2D([], [], color=mark.colour, lw=mark.width, ls=_linestyle(mark.dash), label=label)


def paint(ax: Axes, shapes: list[Shape]) -> None:
    """Add the shapes to the axes, in order."""
    pixels = Affine2D().scale(1 / DPI) + ax.figure.dpi_scale_trans
    common: dict[str, Any] = {"transform": pixels, "clip_on": False, "zorder": 3}
    for shape in shapes:
        if isinstance(shape, Stroke):
            style = {"ec": shape.colour, "lw": shape.width, "ls": _linestyle(shape.dash)}
            ax.add_artist(PathPatch(shape.path, fill=False, joinstyle="round", **style, **common))
        elif isinstance(shape, Fill):
            style = {"fc": (shape.colour, shape.opacity), "ec": shape.edge or "none", "lw": 1.2}
            ax.add_artist(Polygon(shape.corners, joinstyle="round", **style, **common))
        elif isinstance(shape, Dot):
            face = "white" if shape.hollow else shape.colour
            style = {"ms": shape.size, "mec": shape.colour, "mfc": face, "mew": 1.1}
            ax.add_artist(Line2D([shape.x], [shape.y], marker="o", **style, **common))
        else:
            _write(ax, shape, common)


def _write(ax: Axes, label: Label, common: dict[str, Any]) -> None:
    right, up = COMPASS[label.at]
    gap = label.gap * PT * (0.7 if right and up else 1)
    ax.text(
        label.x + right * gap,
        label.y + up * gap,
        mathtext(label.text),
        ha=("right", "center", "left")[right + 1],
        va=("top", "center", "bottom")[up + 1],
        color=label.colour,
        fontsize=label.size,
        rotation=label.angle_deg,
        rotation_mode="anchor",
        path_effects=[withStroke(linewidth=3.5, foreground="white")] if label.halo else [],
        **common,
    )
