"""Panels: axes on which marks are drawn, once for a figure or many times by an explorer."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

import matplotlib
from IPython.display import display
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator, ScalarFormatter

from turbobook._language import decimal
from turbobook._results.tables import as_text, heading
from turbobook.display._drawing import fitting
from turbobook.display._drawing.canvas import Canvas, Scale
from turbobook.display._drawing.digest import digest
from turbobook.display._drawing.guides import shapes_with_guides
from turbobook.display._drawing.marks import Label, Mark, Marks, flatten
from turbobook.display._drawing.picture import Picture, legend_handle, mathtext, paint
from turbobook.display._drawing.style import DPI, HALF, RC
from turbobook.units import to_si


@dataclass(frozen=True)
class Axis:
    """An axis from ``low`` to ``high``, both in ``unit``.

    ``ticks`` lists where the ticks go, or maps each place to its label; ``()`` shows none.
    """

    label: str
    low: float
    high: float
    unit: str = ""
    _: KW_ONLY
    log: bool = False
    ticks: Sequence[float] | Mapping[float, str] | None = None


@dataclass(frozen=True)
class Panel:
    """A pair of axes, with the marks that are always on them.

    An axis grows if a point, a text, an arrow or a drawn curve would fall outside it.

    Args:
        x: the horizontal axis
        y: the vertical axis
        fixed: marks drawn under all the others
        title: a few words above the axes
        size: width and height in inches; the default suits two side by side, ``WIDE`` one alone
        to_scale: give both axes the same scale, so that angles are true
        bare: hide the axes, for a drawing
        grid: rule the panel at its ticks
        grows: False keeps the axes as they are, for a close-up
    """

    x: Axis
    y: Axis
    fixed: Marks = ()
    _: KW_ONLY
    title: str = ""
    size: tuple[float, float] = HALF
    to_scale: bool = False
    bare: bool = False
    grid: bool = True
    grows: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "fixed", tuple(flatten(self.fixed)))

    def adding(self, *marks: Marks, **changes: Any) -> "Panel":
        """A copy with more fixed marks, and with any other field changed."""
        return replace(self, fixed=(self.fixed, marks), **changes)

    def sketch(self, x: str = "", y: str = "", *, height: float = 2.3) -> "Panel":
        """A low copy with no scales, as drawn at the board; ``x`` and ``y`` rename its axes."""

        def bare(axis: Axis, name: str) -> Axis:
            low, high = (float(to_si(end, axis.unit)) for end in (axis.low, axis.high))
            return Axis(name or axis.label, low, high, log=axis.log, ticks=())

        x_axis, y_axis = bare(self.x, x), bare(self.y, y)
        return replace(self, x=x_axis, y=y_axis, size=(HALF[0], height), grid=False)

    def draw(self, *marks: Marks, alt: str) -> Picture:
        """A matplotlib figure of the marks; ``alt`` describes it to a reader who cannot see it."""
        drawn = tuple(flatten(marks))
        panel = holding(self, drawn).adding(drawn)
        picture, _ = render(panel)
        picture.alt, picture.digest = alt, in_numbers(panel)
        return picture


def _scales(panel: Panel) -> list[Scale]:
    return [Scale(a.unit, a.log, (a.low, a.high), (0, 1)) for a in (panel.x, panel.y)]


def in_numbers(panel: Panel) -> str:
    """The panel's marks, summed up for the text that a notebook stores."""
    x, y = _scales(panel)
    return digest(x, y, panel.fixed)


def holding(panel: Panel, marks: Sequence[Mark]) -> Panel:
    """The panel with axes that hold the marks; the same panel if they do already."""
    if not panel.grows:
        return panel
    x, y = _scales(panel)
    across, up = fitting.limits(x, y, list(flatten(panel.fixed)), marks)
    if (across, up) == (x.limits, y.limits):
        return panel
    return replace(panel, x=_reaching(panel.x, *across), y=_reaching(panel.y, *up))


def _reaching(axis: Axis, low: float, high: float) -> Axis:
    if (low, high) == (axis.low, axis.high):
        return axis
    listed = isinstance(axis.ticks, Sequence) and len(axis.ticks)  # they would stop short
    return replace(axis, low=low, high=high, ticks=None if listed else axis.ticks)


def render(panel: Panel, keyed: Marks = ()) -> tuple[Picture, Canvas]:
    """The panel with its fixed marks. Its key also covers ``keyed``, which is not drawn."""
    with matplotlib.rc_context(RC):
        picture = Picture(figsize=panel.size, dpi=DPI, layout="constrained")
        FigureCanvasAgg(picture)
        ax = picture.add_subplot(
            xscale="log" if panel.x.log else "linear",
            yscale="log" if panel.y.log else "linear",
            xlim=(panel.x.low, panel.x.high),
            ylim=(panel.y.low, panel.y.high),
            title=mathtext(panel.title),
            aspect="equal" if panel.to_scale else "auto",
        )
        if panel.bare:
            ax.set_axis_off()
        else:
            _dress(ax.xaxis, panel.x)
            _dress(ax.yaxis, panel.y)
            ax.grid(panel.grid)
            # A listed tick beyond an end has widened its axis, which the canvas would not know.
            ax.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high))
        _add_key(panel, picture, [panel.fixed, keyed])
        # Marks are placed in pixels, so the layout is settled first and then frozen.
        picture.get_layout_engine().execute(picture)  # type: ignore[union-attr]
        picture.set_layout_engine(None)  # with "none", savefig would still draw it twice
        ax.apply_aspect()
        left, bottom, right, top = (float(edge) for edge in ax.bbox.extents)
        x, y = _scales(panel)
        x, y = x._replace(pixels=(left, right)), y._replace(pixels=(bottom, top))
        size = round(picture.bbox.width), round(picture.bbox.height)
        canvas = Canvas(x, y, (left, bottom, right, top), size)
        paint(ax, canvas, shapes_with_guides(canvas, panel.fixed, keyed), whole=not keyed)
    return picture, canvas


def _add_key(panel: Panel, picture: Picture, marks: Marks) -> None:
    keyed = {m.legend: m for m in flatten(marks) if not isinstance(m, Label) and m.legend}
    if keyed:
        widest = 0.6 + 0.075 * max(len(as_text(text)) for text in keyed)  # inches
        handles = [legend_handle(mark) for mark in keyed.values()]
        columns = max(int(panel.size[0] / widest), 1)
        picture.legend(handles=handles, loc="outside upper center", ncols=columns)


class _Ticks(ScalarFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return decimal(super().__call__(x, pos))


def _dress(drawn: Any, axis: Axis) -> None:
    drawn.set_label_text(mathtext(heading(axis.label, axis.unit)))
    drawn.set_minor_locator(NullLocator())
    if axis.log or axis.ticks is not None:
        drawn.set_major_formatter(lambda x, _: decimal(f"{round(x, 10):zg}".replace("-", "−")))
    else:
        drawn.set_major_formatter(_Ticks())
    if isinstance(axis.ticks, Mapping):
        drawn.set_ticks(list(axis.ticks), [mathtext(text) for text in axis.ticks.values()])
    elif axis.ticks is not None:
        drawn.set_ticks(axis.ticks)
    elif axis.log:
        wide = max(axis.high / axis.low, axis.low / axis.high) > 300
        drawn.set_major_locator(LogLocator(subs=(1,) if wide else (1, 2, 5), numticks=20))
    else:
        drawn.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))


def side_by_side(*pictures: Picture) -> None:
    """Show figures in a notebook; the site puts them in one row where they fit."""
    display(*pictures)
