"""What an explorer computes: its sliders, and what it shows at each of their settings."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np

from turbobook._language import localise, refusal, translate
from turbobook._tables import as_text, format_number, with_unit
from turbobook.display._drawing import svg
from turbobook.display._drawing.canvas import Canvas
from turbobook.display._drawing.marks import Marks, flatten
from turbobook.display._drawing.panel import Panel, render
from turbobook.units import to_si


@dataclass(frozen=True)
class Slider:
    """A parameter with its ``stops`` and its ``default``, both in ``unit``.

    The default joins the stops if it is not one of them. Whole-number stops with no unit
    arrive as ``int``, to count rows or stages.
    """

    label: str
    stops: Any
    default: float
    unit: str = ""

    def __post_init__(self) -> None:
        # The default replaces a stop that would read the same, such as 0.8800000000000001.
        stops = {
            _text(stop, self.unit): stop
            for stop in [*np.asarray(self.stops).tolist(), self.default]
        }
        if len(stops) < 2:
            raise refusal(f"the slider {self.label!r} needs at least two different stops")
        tidy = (s if s is self.default else round(s, 12) for s in stops.values())
        object.__setattr__(self, "stops", tuple(sorted(tidy)))


def _text(stop: float, unit: str) -> str:
    digits = np.format_float_positional(round(stop, 12) + 0.0, 5, fractional=False, trim="-")
    if abs(stop) < 1000:
        digits = f"{round(stop, 12):z.4g}"
    return with_unit(digits.replace("-", "−"), unit)


def stop_texts(slider: Slider) -> list[str]:
    """How each stop reads, with its unit."""
    return [localise(_text(stop, slider.unit)) for stop in slider.stops]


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
            raise refusal(
                f"the view has marks for {len(self.opening.marks)} panels, "
                f"but the explorer has {len(self.panels)}"
            )
        self.labels = [label for label, *_ in self.opening.readouts]

    def _view_at(self, setting: Sequence[int]) -> View:
        chosen = zip(self.sliders.items(), setting, strict=True)
        return self.view(**{name: stop_value(slider, i) for (name, slider), i in chosen})

    @cached_property
    def stages(self) -> list[tuple[str, Canvas]]:
        """The background image and the canvas of each panel."""
        stages = []
        for i, (panel, marks) in enumerate(zip(self.panels, self.opening.marks, strict=True)):
            picture, canvas = render(panel, keyed=marks)
            alt = (
                self.alt
                if i == 0
                else translate(f"Panel {i + 1} of the same explorer.") + f" {self.alt}"
            )
            stages.append((svg.background(picture, alt), canvas))
        return stages

    def frame(self, setting: Sequence[int]) -> Frame:
        try:
            view = self._view_at(setting)
        except ValueError as error:
            why = f"No answer here: {str(error).split('; ')[0].rstrip('.')}."
            return Frame([[] for _ in self.panels], ["–"] * len(self.labels), "", why)
        if [label for label, *_ in view.readouts] != self.labels:
            raise refusal("an explorer's read-outs must have the same labels at every setting")
        stages = zip(self.stages, view.marks, strict=True)
        drawings = [svg.elements(canvas, marks) for (_, canvas), marks in stages]
        return Frame(drawings, _readouts(view), view.note, "")

    def summary(self) -> str:
        values = zip(self.labels, _readouts(self.opening), strict=True)
        lines = (f"\n  {as_text(label)}: {as_text(value)}" for label, value in values)
        return f"<Explorer: {as_text(self.alt)}{''.join(lines)}>"


def _readouts(view: View) -> list[str]:
    return [
        with_unit(format_number(value, *style), style[0] if style else "")
        for _, value, *style in view.readouts
    ]
