"""A notebook that a student saved from a release runs on today's library, with no warning.

Each ``notebooks-*.json.xz`` maps the paths of notebooks to their code cells: the English ones of
commit ef787aa, and the Italian ones of 0c60c0f, which call ``set_language``. They are stored so
that the test needs no git history, and they never change. ``xzcat`` reads them.
"""

import json
import lzma
from pathlib import Path

import pytest

from tools.lessons import placed_but_not_painted
from turbobook import _language
from turbobook.display import Explorer
from turbobook.display._drawing import panel

NOTEBOOKS = {
    name: cells
    for stored in sorted(Path(__file__).parent.glob("notebooks-*.json.xz"))
    for name, cells in json.loads(lzma.decompress(stored.read_bytes())).items()
}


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
    monkeypatch.setattr(_language, "_current", "en")  # and put it back afterwards
    variables = {"__name__": "__main__"}
    for number, cell in enumerate(NOTEBOOKS[name], 1):
        exec(compile(cell, f"{name}, code cell {number}", "exec"), variables)
    assert len(explorers) == "".join(NOTEBOOKS[name]).count("Explorer(")
    for explorer in explorers:
        for page, marks in zip(explorer.panels, explorer.opening.marks, strict=True):
            placed_but_not_painted(page, marks)
