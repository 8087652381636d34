"""An explorer on the static site: every setting computed now, and stored in the page.

The script that plays them back is the book's ``_static/explorer.js``. It looks a setting up
and swaps text; it computes nothing.
"""

import gzip
import json
import math
from html import escape
from itertools import product

from turbobook._language import refusal
from turbobook._results.tables import as_html, as_text
from turbobook.display._drawing import svg
from turbobook.display._drawing.style import SCREEN_DPI
from turbobook.display._explorer.model import Model, Slider, stop_texts

MAX_GZIPPED = 150_000  # bytes, for everything that an explorer adds to its page
_CHECK_EVERY = 1000  # settings; a hopeless grid is refused before it is all computed


def player(explorer: Model) -> str:
    """The explorer as HTML that shows the default setting even without JavaScript."""
    sliders = list(explorer.sliders.values())
    total = math.prod(len(slider.stops) for slider in sliders)
    pool: dict[str, int] = {}  # each distinct piece of markup, stored once

    def ids(pieces: list[str]) -> list[int]:
        return [pool.setdefault(piece, len(pool)) for piece in pieces]

    # A frame lists the pieces of each element of class explorer-slot, in the page's order.
    frames: list[list[list[int]]] = []
    for setting in product(*(range(len(slider.stops)) for slider in sliders)):
        frame = explorer.frame(setting)
        texts = ([as_html(text)] for text in (frame.refusal, *frame.readouts, frame.note))
        frames.append([ids(slot) for slot in (*frame.drawings, *texts)])
        if len(frames) % _CHECK_EVERY == 0 or len(frames) == total:
            data = {"stops": [stop_texts(s) for s in sliders], "pool": list(pool), "frames": frames}
            html = _markup(explorer, json.dumps(data, ensure_ascii=False, separators=(",", ":")))
            _check_size(len(gzip.compress(html.encode(), 6)), len(frames), total)
    return html


def _check_size(size: int, done: int, total: int) -> None:
    if size > MAX_GZIPPED:
        raise refusal(
            "this explorer's {total} settings take about {size:.0f} kB gzipped, and a page may "
            "carry {limit} kB; use fewer stops, or make fewer marks move",
            total=total,
            size=size * total / done / 1000,
            limit=MAX_GZIPPED // 1000,
        )


def _markup(explorer: Model, data: str) -> str:
    opening = explorer.frame(explorer.default)
    layers = zip(explorer.panels, explorer.stages, opening.drawings, strict=True)
    panels = "".join(
        f'<div class="explorer-panel" style="--width:{panel.size[0] * SCREEN_DPI:.0f}">{image}'
        + svg.overlay(canvas, drawing).replace("<svg", '<svg class="explorer-slot"', 1)
        + "</div>"
        for panel, (image, canvas), drawing in layers
    )
    widths, heights = zip(*(panel.size for panel in explorer.panels), strict=True)
    row = f"--row-width:{sum(widths) * SCREEN_DPI:.0f};--row-height:{max(heights) * SCREEN_DPI:.0f}"
    sliders = "".join(map(_slider, explorer.sliders, explorer.sliders.values(), explorer.default))
    readouts = "".join(
        f'<div><dt>{as_html(label)}</dt><dd class="explorer-slot">{as_html(value)}</dd></div>'
        for label, value in zip(explorer.labels, opening.readouts, strict=True)
    )
    name, reset = as_html("Explorer"), as_html("Reset")
    no_script = as_html("The sliders need JavaScript; this is the default setting.")
    return (
        f'<div class="explorer" role="group" aria-label="{name}"><div class="explorer-window">'
        f'<div class="explorer-panels" style="{row}">{panels}'
        '<p class="explorer-slot explorer-refusal" role="status"></p></div>'
        f'<div class="explorer-controls">{sliders}</div>'
        f'<div class="explorer-results"><dl class="explorer-readouts">{readouts}</dl>'
        f'<button type="button" disabled>{reset}</button></div></div>'
        f'<p class="explorer-slot explorer-note" role="status">{as_html(opening.note)}</p>'
        f"<noscript><p>{no_script}</p></noscript>"
        '<script type="application/json">' + data.replace("</", "<\\/") + "</script></div>"
    )


def _slider(name: str, slider: Slider, index: int) -> str:
    text = escape(stop_texts(slider)[index])
    return (
        f"<label><span>{as_html(slider.label)}</span>"
        f'<input type="range" name="{name}" min="0" max="{len(slider.stops) - 1}" '
        f'value="{index}" aria-label="{escape(as_text(slider.label))}" aria-valuetext="{text}" '
        f'autocomplete="off" disabled><output aria-hidden="true">{text}</output></label>'
    )
