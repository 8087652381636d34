"""A notebook that a student saved from a release runs on today's library, with no warning.

``notebooks-1.0.0.json.xz`` maps the path of each notebook of commit ef787aa to its code cells.
It is stored so that the test needs no git history, and it never changes. ``xzcat`` reads it.
"""

import json
import lzma
from pathlib import Path

import pytest

from tools.lessons import placed_but_not_painted
from turbobook.display import Explorer
from turbobook.display._drawing import panel

STORED = Path(__file__).with_name("notebooks-1.0.0.json.xz")
NOTEBOOKS = json.loads(lzma.decompress(STORED.read_bytes()))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", NOTEBOOKS)
def test_a_released_notebook_still_runs(name, monkeypatch, tmp_path):
    explorers, build = [], Explorer.__init__

    def recorded(self, *args, **kwargs):
        build(self, *args, **kwargs)
        explorers.append(self._model)

    monkeypatch.setattr(Explorer, "__init__", recorded)
    monkeypatch.setattr(panel, "render", placed_but_not_painted)
    monkeypatch.chdir(tmp_path)
    variables = {"__name__": "__main__"}
    for number, cell in enumerate(NOTEBOOKS[name], 1):
        exec(compile(cell, f"{name}, code cell {number}", "exec"), variables)
    assert len(explorers) == "".join(NOTEBOOKS[name]).count("Explorer(")
    for explorer in explorers:
        for page, marks in zip(explorer.panels, explorer.opening.marks, strict=True):
            placed_but_not_painted(page, marks)
