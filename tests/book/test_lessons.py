"""What every notebook owes its reader."""

import re
from copy import copy
from itertools import product

import calculator
import pytest

from tools import layers, lessons
from tools.pages import ROOT
from tools.refresh import clean
from turbobook import printed


def outputs(name, kind):
    found = (out for cell in lessons.read(name).cells for out in cell.get("outputs", []))
    return [out.data[kind] for out in found if kind in out.get("data", {})]


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_it_is_committed_executed_and_clean(name):
    notebook = lessons.read(name)
    assert notebook == clean(lessons.read(name)), "run `make refresh`"
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert not [out for cell in code for out in cell.outputs if out.get("name") == "stderr"]
    skipping = [cell for cell in code if "nbval" in f"{cell.source}{cell.metadata}".lower()]
    assert not skipping, "every cell is compared"


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_a_chapter_has_the_form_of_a_lesson(name):
    text = "\n\n".join(c.source for c in lessons.read(name).cells if c.cell_type == "markdown")
    assert re.match(r"# .+\n\n\*[^*]+\*\n", text), "a title, with the Italian title under it"
    assert re.search(r"\n###? Explore", text)
    assert "<details><summary>Answer</summary>" in text
    assert lessons.run(name).explorers
    assert re.search(r"\n###? Worked example", text)
    assert any(calculator.steps(html) for html in outputs(name, "text/html"))
    tags = [c.metadata.get("tags", []) for c in lessons.read(name).cells if c.cell_type == "code"]
    assert [each for each in tags if each != ["hide-input"]] == [["givens"], ["try-it"]]
    assert not [html for html in outputs(name, "text/html") if ">Attribute<" in html]
    assert "`" not in text, "the page reads whole with no Python"


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_a_lesson_has_its_three_layers(name):
    notebook = lessons.read(name)
    cells = list(zip(layers.of_cells(notebook), notebook.cells, strict=True))
    text = "\n\n".join(c.source for _, c in cells if c.cell_type == "markdown")
    assert re.findall(r"(?m)^## (.+)", text)[-2:] == ["Summary", "Questions"]
    (sketch,) = (c for layer, c in cells if layer == "summary" and c.cell_type == "code")
    assert "<Figure:" in str(sketch.outputs), "the summary has the sketch to remember"
    checks = [layer for layer, c in cells if "givens.compare(" in c.source]
    assert set(checks) <= set(layers.FOLDED), "a check against the printed values is folded"


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_a_calculator_bears_out_every_worked_step(name):
    worked = [html for html in outputs(name, "text/html") if 'class="worked"' in html]
    assert len(worked) == len(lessons.run(name).examples), "every example is shown, once"
    assert not [mistake for html in worked for mistake in calculator.mistakes(html)]


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_every_figure_has_its_number_and_a_caption(name):
    cells, layer = lessons.read(name).cells, layers.of_cells(lessons.read(name))
    drawn = [
        i
        for i, c in enumerate(cells)
        if re.search(r"<(Figure|Explorer):", str(c.get("outputs"))) and layer[i] != "summary"
    ]
    captions = [re.match(r"\*\*Figure (\d+)\.\*\* \S|", cells[i + 1].source)[1] for i in drawn]
    assert captions == [str(n + 1) for n in range(len(drawn))]
    text = " ".join(c.source for c in cells if c.cell_type == "markdown")
    assert all(int(n) <= len(drawn) for n in re.findall(r"Figure (\d+)(?![.-]?\d)", text))


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_its_prose_is_checked(name):
    checks = "".join(p.read_text("utf-8") for p in ROOT.glob("tests/book/prose/*.py"))
    assert f'Prose("{name}")' in checks


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_every_printed_value_is_computed_and_every_difference_explained(name):
    checks = lessons.run(name).checks
    own = [table for table in printed.tables() if table.page == name]
    assert {t.name for t in own if not all(value.optional for value in t.values)} <= set(checks)
    unexplained = [
        f"{table}: {c.value.key} {c.value.row} printed {c.value.text}, computed {c.text}"
        for table in checks
        for c in checks[table]
        if c.verdict == "unexplained"
    ]
    assert not unexplained


@pytest.mark.parametrize("name", lessons.NOTEBOOKS)
def test_explorers_answer_at_every_corner_of_their_ranges(name):
    for explorer in lessons.run(name).explorers:
        main, *others = (len(slider.stops) for slider in explorer.sliders.values())
        assert main >= 15 and 1 <= len(others) <= 2 and min(others) >= 5
        model = copy(explorer._model)  # its backgrounds, which never move, are painted by nbval
        placed = map(lessons.placed_but_not_painted, model.panels, model.opening.marks)
        model.stages = [("", canvas) for _, canvas in placed]
        corners = [model.frame(at) for at in product(*((0, n - 1) for n in (main, *others)))]
        assert any(not frame.refusal for frame in corners)
        for frame in [model.frame(model.default), *corners]:
            shown = f"{frame.readouts} {frame.note} {frame.refusal} {frame.drawings}"
            assert not re.search(r"\b(nan|inf)\b|index|broadcast|math domain", shown)
            assert bool(frame.refusal) != any(frame.drawings), "a curve, or else a reason"
