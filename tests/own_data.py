"""A lesson run on other givens, and what it owes its reader then. docs/lessons.md has the rules."""

import ast
import random
import re
import tomllib
import warnings
from collections import Counter
from functools import cache
from itertools import product
from pathlib import Path
from unittest.mock import patch

import calculator
import numpy as np
from matplotlib.figure import Figure

from tools import givens, layers, lessons
from turbobook._checks.unit_table import si_symbol
from turbobook.display import Arrow, Explorer, Picture, Point, flatten
from turbobook.display._explorer.model import stop_value
from turbobook.printed import Printed
from turbobook.units import from_si

PAGES = [name for name in lessons.NOTEBOOKS if givens.cell(lessons.read(name))]
NOTICE = "The text still describes the original data."
STEPS_ASIDE = "With your data there is no comparison with the course."

# A worked example rounds at each step and interpolates in tables; an explorer does neither.
_SAME_RESULT, _STILL_THE_SAME = 0.005, 0.015
_BROKEN = re.compile(r"\b(nan|inf)\b|at index|broadcast|math domain|no reason")


@cache
def settings(name):
    files = Path(__file__).with_name("book").glob("givens/*.toml")
    found = {k: v for file in files for k, v in tomllib.loads(file.read_text("utf-8")).items()}
    return found.get(name, {})


def varied(name, seed):
    """Code that moves each number of the givens by 20 to 30 %, and then applies the page's rules.

    For a fraction above 0.6, such as an efficiency, it is the loss that moves.
    """
    draw = random.Random(f"{name} {seed}")

    def vary(number):
        factor = 1 + draw.choice((-1, 1)) * draw.uniform(0.2, 0.3)
        new = 1 - (1 - number) * factor if 0.6 < number < 1 else number * factor
        return round(new) if isinstance(number, int) and number > 2 else float(f"{new:.3g}")

    class EveryNumber(ast.NodeTransformer):
        def visit_Constant(self, node):
            return ast.Constant(vary(node.value)) if type(node.value) in (int, float) else node

    class Marked(ast.NodeTransformer):
        def visit_Call(self, node):
            if ast.unparse(node.func) == "vary":
                return EveryNumber().visit(node.args[0])
            return self.generic_visit(node)

    rules = Marked().visit(ast.parse(settings(name).get("rules", "")))
    ruled = dict(givens.assignments(ast.unparse(rules)))
    free = givens.assignments(givens.cell(lessons.read(name)).source)
    moved = ast.parse("\n".join(f"{key} = {value}" for key, value in free if key not in ruled))
    return ast.unparse(EveryNumber().visit(moved)) + "\n" + ast.unparse(rules)


def run(name, changes, paint=False):
    """The lesson with ``changes`` typed under its givens, and the printed tables that it read."""
    notebook, read, value = lessons.read(name), set(), Printed.__getitem__
    givens.cell(notebook).source += f"\n{changes}"

    def record(self, key):
        read.add(self.name)
        return value(self, key)

    with patch.object(Printed, "__getitem__", record), warnings.catch_warnings(action="error"):
        return lessons.execute(notebook, name, paint=paint), read


def text(output):
    """What a notebook stores of an output. For a plain matplotlib figure, its curves."""
    if isinstance(output, Picture | Explorer):
        return output._stored_text()
    if isinstance(output, Figure):
        return f"<Plot: {[line.get_xydata().round(9).tolist() for line in output.axes[0].lines]}>"
    return output if isinstance(output, str) else repr(output)


def faults(name, lesson, read):
    """What is wrong with a run on any changed givens."""
    texts = [text(output) for cell in lesson.shown.values() for output in cell]
    if (count := sum(NOTICE in each for each in texts)) != 1:
        yield f"the notice is shown {count} times"
    if mixed := (read | set(lesson.checks)) - set(settings(name).get("printed", [])):
        yield f"it uses the printed values of {sorted(mixed)}"
    yield from (f"it shows {each[:300]}" for each in texts if _BROKEN.search(each))
    for example in lesson.examples:
        yield from calculator.mistakes(example._repr_html_())
    for panel in lesson.panels:
        yield from _off_the_axes(panel, panel.fixed)
    for model in (explorer._model for explorer in lesson.explorers):
        for panel, marks in zip(model.panels, model.opening.marks, strict=True):
            yield from _off_the_axes(panel, [panel.fixed, marks])
        yield from _at_the_corners(model)
    yield from _explorers_against_examples(name, lesson)
    if name in lessons.CHAPTERS and not solves_an_example(name, lesson):
        yield "the try-it cell prints no result of a worked example"


def unmoved(name, lesson):
    """The outputs and sliders that are as in the book, less those that no given should move."""
    book, same = lessons.run(name), settings(name).get("same", [])
    before = {text(output) for cell in book.shown.values() for output in cell}
    layer = layers.of_cells(lessons.read(name))  # the sketch of a summary has no scales
    cells = (cell for i, cell in lesson.shown.items() if layer[i] != "summary")
    found = [t for cell in cells for each in cell if (t := text(each)) in before]
    for old, new in zip(book.explorers, lesson.explorers, strict=True):
        for key, slider in new.sliders.items():
            if slider.default == old.sliders[key].default:
                found.append(f"Slider: {slider.label}")
    return [each[:120] for each in found if not any(words in each for words in same)]


def _off_the_axes(panel, marks):
    for mark in flatten(marks) if panel.grows else []:
        if isinstance(mark, Point | Arrow):
            xy = (
                (mark.x, mark.y)
                if isinstance(mark, Point)
                else np.transpose([mark.start, mark.end])
            )
            for axis, values in zip((panel.x, panel.y), xy, strict=True):
                low, high = sorted((axis.low, axis.high))
                shown, edge = from_si(np.asarray(values, float), axis.unit), 0.004 * (high - low)
                if np.any((shown < low - edge) | (shown > high + edge)):
                    yield f"{mark} is off the axis {axis.label!r}"


def _at_the_corners(model):
    sliders = model.sliders.items()
    for corner in product(*((0, len(slider.stops) - 1) for _, slider in sliders)):
        values = {k: stop_value(s, i) for (k, s), i in zip(sliders, corner, strict=True)}
        try:
            with warnings.catch_warnings(action="error"):
                view = model.view(**values)
        except ValueError as error:
            said = str(error).split("; ")[0]
        else:
            said = f"{view.readouts} {view.note}"
            for panel, marks in zip(model.panels, view.marks, strict=True):
                lessons.placed_but_not_painted(panel, marks)
        if re.search(r"at index|broadcast|math domain", said):
            yield f"at {values} the explorer says: {said}"


def _results(lesson):
    """Each result of the worked examples, by a key that other givens do not change."""
    found = {}
    for i, example in enumerate(lesson.examples):
        seen = Counter()
        for line in example._lines:
            if line.kind.startswith(("step", "reading")):
                seen[line.term.symbol] += 1
                found[i, line.term.symbol, seen[line.term.symbol]] = line.term.number
    return found


def _reads(readout, number, tolerance):
    _, value, *style = readout
    if isinstance(value, str) or value is None or np.ndim(value) or number is None:
        return False
    last_digit = abs(number._replace(shown=number.shown + 10.0**-number.decimals).si - number.si)
    same_kind = si_symbol(style[0] if style else "") == si_symbol(number.unit)
    return same_kind and abs(value - number.si) <= max(tolerance * abs(number.si), last_digit)


def _explorers_against_examples(name, lesson):
    """A read-out that is a result of an example in the book is that same result here."""
    book, chance = lessons.run(name), settings(name).get("by_chance", [])
    before, now = _results(book), _results(lesson)
    for old, new in zip(book.explorers, lesson.explorers, strict=True):
        pairs = zip(old._model.opening.readouts, new._model.opening.readouts, strict=True)
        tied = [
            (readout, keys)
            for was, readout in pairs
            if (keys := [key for key in before if _reads(was, before[key], _SAME_RESULT)])
            and was[0] not in chance
        ]
        if not tied and book.examples:
            yield f"no read-out is the result of an example: {old.alt}"
        for readout, keys in tied:
            if not any(_reads(readout, now.get(key), _STILL_THE_SAME) for key in keys):
                results = {key: now.get(key) for key in keys}
                yield f"the explorer has {readout}, and the example {results}"


def try_it(name):
    """The place and the code of the open cell."""
    cells = enumerate(lessons.read(name).cells)
    ((i, source),) = ((i, c.source) for i, c in cells if "try-it" in c.metadata.get("tags", []))
    return i, lessons.without_magics(source)


def solves_an_example(name, lesson):
    """Whether the first line that the open cell prints has a boxed answer of the page."""
    line = lesson.shown[try_it(name)[0]][-1].partition("\n")[0]
    boxed = [x.term.number for e in lesson.examples for x in e._lines if x.kind == "step answer"]
    return any(
        abs(float(digits) - number.shown)
        <= max(_STILL_THE_SAME * abs(number.shown), 10.0**-number.decimals)
        for digits in re.findall(r"-?\d+(?:\.\d+)?", line)
        for number in boxed
    )


def contact_sheet(lesson, path):
    """Save every figure and explorer of a painted run in one picture."""
    import base64
    import io

    from PIL import Image

    from turbobook.display._explorer.still import still

    images = []
    for output in (output for cell in lesson.shown.values() for output in cell):
        if isinstance(output, Figure):
            output.savefig(png := io.BytesIO(), format="png", dpi=90)
            images.append(Image.open(png))
        elif isinstance(output, Explorer):
            images.append(Image.open(io.BytesIO(base64.b64decode(still(output._model)))))
    sheet, x, y, row = Image.new("RGB", (1900, 6000), "grey"), 0, 0, 0
    for image in images:
        if x + image.width > sheet.width:
            x, y, row = 0, y + row + 6, 0
        sheet.paste(image, (x, y))
        x, row = x + image.width + 6, max(row, image.height)
    path.parent.mkdir(parents=True, exist_ok=True)
    sheet.crop((0, 0, sheet.width, y + row)).save(path)
