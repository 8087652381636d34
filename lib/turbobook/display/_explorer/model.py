"""What an explorer computes: its sliders, and what it shows at each of their settings."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, InitVar, dataclass
from functools import cached_property
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from turbobook._language import decimal, refusal, tr, translate
from turbobook._results.tables import as_text, format_number, with_unit
from turbobook.display._drawing import svg
from turbobook.display._drawing.canvas import Canvas
from turbobook.display._drawing.marks import Marks, flatten
from turbobook.display._drawing.panel import Panel, holding, in_numbers, render
from turbobook.units import from_si, to_si


@dataclass(frozen=True)
class Slider:
    """A parameter with its ``stops`` and its ``default``, both in ``unit``.

    In place of ``default``, ``given`` takes an SI value, such as one of a lesson's givens. The
    default joins the stops if it is not one of them. Whole-number stops with no unit arrive as
    ``int``, to count rows or stages.
    """

    label: str
    stops: Any
    default: Any = None
    unit: str = ""
    _: KW_ONLY
    given: InitVar[float | None] = None

    def __post_init__(self, given: float | None) -> None:
        if (given is None) == (self.default is None):
            message = tr("the slider {label!r} needs either a default or a given")
            raise refusal(message, label=self.label)
        if given is not None:
            default = round(float(from_si(given, self.unit)), 12) if self.unit else given
            object.__setattr__(self, "default", default)
        # The default replaces a stop that would read the same, such as 0.8800000000000001.
        listed = [*np.asarray(self.stops).tolist(), self.default]
        stops = {_text(stop, self.unit): stop for stop in listed}
        if len(stops) < 2:
            message = tr("the slider {label!r} needs at least two different stops")
            raise refusal(message, label=self.label)
        tidy = (s if s is self.default else round(s, 12) for s in stops.values())
        object.__setattr__(self, "stops", tuple(sorted(tidy)))


def _text(stop: float, unit: str) -> str:
    digits = np.format_float_positional(round(stop, 12) + 0.0, 5, fractional=False, trim="-")
    if abs(stop) < 1000:
        digits = f"{round(stop, 12):z.4g}"
    return with_unit(decimal(digits.replace("-", "−")), unit)


def stop_texts(slider: Slider) -> list[str]:
    """How each stop reads, with its unit."""
    return [_text(stop, slider.unit) for stop in slider.stops]


def stop_value(slider: Slider, index: int) -> float:
    """What the view receives at a stop."""
    whole = not slider.unit and all(isinstance(stop, Integral) for stop in slider.stops)
    return slider.stops[index] if whole else float(to_si(slider.stops[index], slider.unit))


class View:
    """What an explorer shows at one setting.

    Args:
        marks: the moving marks, one argument for each panel
        readouts: each a (label, SI value), with an optional unit and number of decimals;
            their labels are the same at every setting
        note: a remark on this setting, such as a limit that it breaks
    """

    def __init__(self, *marks: Marks, readouts: Sequence[tuple[Any, ...]], note: str = "") -> None:
        self.marks = [list(flatten(panel)) for panel in marks]
        self.readouts = readouts
        self.note = note


class Frame(NamedTuple):
    """A setting, ready to show: SVG elements for each panel, and texts."""

    drawings: list[list[str]]
    readouts: list[str]
    note: str
    refusal: str


class Model:
    """The arguments of an ``Explorer``. A setting is the index of a stop for each slider."""

    def __init__(
        self,
        view: Callable[..., View],
        panels: Sequence[Panel],
        alt: str,
        sliders: Mapping[str, Slider],
    ) -> None:
        self.view, self.panels, self.alt, self.sliders = view, tuple(panels), alt, sliders
        self.default = tuple(s.stops.index(s.default) for s in sliders.values())
        self.opening = self._view_at(self.default)
        if len(self.opening.marks) != len(self.panels):
            message = tr("the view has marks for {given} panels, but the explorer has {panels}")
            raise refusal(message, given=len(self.opening.marks), panels=len(self.panels))
        self.labels = [label for label, *_ in self.opening.readouts]
        self.panels = tuple(map(holding, self.panels, self.opening.marks))

    def _view_at(self, setting: Sequence[int]) -> View:
        chosen = zip(self.sliders.items(), setting, strict=True)
        return self.view(**{name: stop_value(slider, i) for (name, slider), i in chosen})

    @cached_property
    def stages(self) -> list[tuple[str, Canvas]]:
        """The background image and the canvas of each panel."""
        return [self._stage(i) for i in range(len(self.panels))]

    def _stage(self, i: int) -> tuple[str, Canvas]:
        picture, canvas = render(self.panels[i], keyed=self.opening.marks[i])
        which = tr("Panel {n} of the same explorer.").format(n=i + 1) + " " if i else ""
        return svg.background(picture, which + self.alt), canvas

    def _grow(self, view: View) -> None:
        before, self.panels = self.panels, tuple(map(holding, self.panels, view.marks))
        for i, panel in enumerate(self.panels):
            if panel is not before[i]:
                self.stages[i] = self._stage(i)

    def frame(self, setting: Sequence[int], *, grow: bool = False) -> Frame:
        """With ``grow``, the axes first grow to hold the marks, which takes a live kernel."""
        try:
            view = self._view_at(setting)
        except ValueError as error:
            said = error.args[0] if error.args and isinstance(error.args[0], str) else str(error)
            cause = translate(said).split("; ")[0].rstrip(".")
            why = tr("No answer here: {why}.").format(why=cause)
            return Frame([[] for _ in self.panels], ["–"] * len(self.labels), "", why)
        if [label for label, *_ in view.readouts] != self.labels:
            raise refusal("an explorer's read-outs must have the same labels at every setting")
        if grow:
            self._grow(view)
        stages = zip(self.stages, view.marks, strict=True)
        drawings = [svg.elements(canvas, marks) for (_, canvas), marks in stages]
        return Frame(drawings, _readouts(view), view.note, "")

    def summary(self, *, stored: bool = False) -> str:
        """The description and the opening read-outs; ``stored`` adds the marks, in numbers."""
        opened = map(Panel.adding, self.panels, self.opening.marks)
        marks = "".join(f" [{in_numbers(panel)}]" for panel in opened) if stored else ""
        values = zip(self.labels, _readouts(self.opening), strict=True)
        lines = (f"\n  {as_text(label)}: {as_text(value)}" for label, value in values)
        return f"<Explorer: {as_text(self.alt)}{marks}{''.join(lines)}>"


def _readouts(view: View) -> list[str]:
    return [
        with_unit(format_number(value, *style), style[0] if style else "")
        for _, value, *style in view.readouts
    ]
