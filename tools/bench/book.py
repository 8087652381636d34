"""Building the book, and the explorers in Jupyter and on the built site."""

import shutil
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import nbformat

from tools import reading
from tools.bench.timing import Row, seconds
from tools.browser import chromium
from tools.lessons import CHAPTERS, run
from tools.pages import ROOT
from turbobook.display import Explorer
from turbobook.display._explorer.widgets import widget

_EDITED = "chapters/plants/regenerative-cycle.ipynb"

_FILES = """explorer => [...explorer.querySelectorAll("img, script")].map(
  file => file.dataset.src ?? file.getAttribute("src"))"""

# Each move starts in an animation frame, and ends in the first task after that frame's paint.
_DRAG = """async explorer => {
  explorer.scrollIntoView({behavior: "instant"});
  await new Promise(done => setTimeout(done, 500));  // the theme restyles the page after a scroll
  const input = explorer.querySelector("input"), times = [];
  for (let i = 0; i < 40; i++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    input.value = i % (Number(input.max) + 1);
    input.dispatchEvent(new Event("input", {bubbles: true}));
    await new Promise(done => {
      const channel = new MessageChannel();
      channel.port1.onmessage = done;
      channel.port2.postMessage(0);
    });
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[37];
}"""


def _move_and_redraw(explorer: Explorer) -> tuple[float, float]:
    """Seconds for a move of the main slider in the kernel, and for drawing the panels anew."""
    slider = widget(explorer._model).children[1]
    others = [i for i in range(len(slider.options)) if i != slider.index]

    def redraw() -> None:
        view = explorer._model.opening
        for panel, marks in zip(explorer.panels, view.marks, strict=True):
            panel.draw(marks, alt="")._repr_mimebundle_()

    moves = [seconds(partial(setattr, slider, "index", i), 1) for i in others]
    return median(moves), seconds(redraw, 2)


def jupyter() -> Iterator[Row]:
    times = [_move_and_redraw(explorer) for name in CHAPTERS for explorer in run(name).explorers]
    move, redraw = min(times, key=lambda pair: pair[1] / pair[0])
    yield Row(
        f"A slider move in Jupyter, worst of {len(times)} explorers",
        "3× faster than drawing anew",
        f"{redraw / move:.0f}× ({move * 1e3:.0f} ms against {redraw * 1e3:.0f} ms)",
        redraw >= 3 * move,
    )


def _site(html: Path) -> Iterator[Row]:
    sizes, moves, weights = [], [], []
    with chromium() as browser:
        for name in CHAPTERS:
            page = browser.new_page(**reading.PHONE)
            weights.append(reading.open_and_weigh(page, html, html.as_uri(), f"{name}.html") / 1000)
            page.set_viewport_size(reading.LAPTOP["viewport"])
            reading.load_everything(page)
            for explorer in page.locator(".explorer").all():
                files = ((html / name).parent / file for file in explorer.evaluate(_FILES))
                sizes.append(sum(map(reading.transferred, files)) / 1000)
                moves.append(explorer.evaluate(_DRAG))
            page.close()
    yield Row(
        f"A first visit before any scroll, gzipped, worst of {len(weights)} lessons",
        f"Under {reading.MAX_WEIGHT // 1000} kB",
        f"{max(weights):.0f} kB at most; median {median(weights):.0f} kB",
        max(weights) < reading.MAX_WEIGHT / 1000,
    )
    yield Row(
        f"A slider move on the site, worst of {len(moves)} explorers",
        "Within 16 ms",
        f"{max(moves):.1f} ms",
        max(moves) <= 16,
    )
    yield Row(
        "An explorer's data, gzipped",
        "At most 150 kB",
        f"{max(sizes):.0f} kB at most; median {median(sizes):.0f} kB",
        max(sizes) <= 150,
    )


def building() -> Iterator[Row]:
    with TemporaryDirectory() as scratch:
        book = shutil.copytree(
            ROOT, Path(scratch, "book"), ignore=shutil.ignore_patterns(".*", "_build")
        )
        command = [sys.executable, "-m", "tools.build"]

        def build() -> None:
            subprocess.run(command, cwd=book, check=True, stdout=subprocess.DEVNULL)

        cold = seconds(build, 1)
        notebook = nbformat.read(book / _EDITED, as_version=4)
        notebook.cells.append(nbformat.v4.new_code_cell("edited = True"))
        nbformat.write(notebook, book / _EDITED)
        again = seconds(build, 1)
        yield Row("A cold build of both editions", "Under 5 minutes", f"{cold:.0f} s", cold < 300)
        yield Row(
            "A build after editing one notebook",
            "A fifth of the cold build",
            f"{again:.0f} s, or {again / cold:.2f} of it",
            again <= cold / 5,
        )
        yield from _site(book / "_build" / "html")
