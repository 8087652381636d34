"""An explorer in Jupyter. A move sends a few SVG elements, and redraws only axes that grow."""

from typing import Any

import ipywidgets as widgets

from turbobook._results.tables import as_html, as_text
from turbobook.display._drawing import svg
from turbobook.display._drawing.style import SCREEN_DPI
from turbobook.display._explorer.model import Frame, Model, stop_texts


def bundle(explorer: Model) -> dict[str, Any]:
    """The output that shows the widget. In ipywidgets 7, Colab's, a widget cannot give its own."""
    view = {"version_major": 2, "version_minor": 0, "model_id": widget(explorer).model_id}
    return {"application/vnd.jupyter.widget-view+json": view}


def widget(explorer: Model) -> Any:
    """The panels above the sliders, the reset and the read-outs."""
    layer = {"grid_area": "1 / 1", "margin": "0", "width": "100%"}
    layers = [(widgets.HTML(layout=layer), widgets.HTML(layout=layer)) for _ in explorer.panels]
    widths = (f"{panel.size[0] * SCREEN_DPI:.0f}px" for panel in explorer.panels)
    panels = [
        widgets.GridBox(pair, layout={"width": width, "max_width": "100%"})
        for pair, width in zip(layers, widths, strict=True)
    ]
    sliders = [
        widgets.SelectionSlider(
            options=stop_texts(slider),
            index=index,
            description=as_text(slider.label),
            style={"description_width": "16em"},
            layout={"width": "46em", "max_width": "98%"},
        )
        for slider, index in zip(explorer.sliders.values(), explorer.default, strict=True)
    ]
    texts = widgets.HTML()

    def update(_: Any = None) -> None:
        frame = explorer.frame([slider.index for slider in sliders], grow=True)
        shown = zip(layers, explorer.stages, frame.drawings, strict=True)
        for (background, overlay), (image, canvas), drawing in shown:
            background.value, overlay.value = image, svg.overlay(canvas, drawing)
        texts.value = _texts(explorer.labels, frame)

    def restore(_: Any) -> None:
        for slider, index in zip(sliders, explorer.default, strict=True):
            slider.index = index

    for slider in sliders:
        slider.observe(update, "index")
    reset = widgets.Button(description=as_text("Reset"))
    reset.on_click(restore)
    update()
    row = widgets.Box(panels, layout={"flex_flow": "row wrap"})
    return widgets.VBox([row, *sliders, reset, texts]).add_class("turbobook-explorer")


def _texts(labels: list[str], frame: Frame) -> str:
    readouts = "".join(
        f'<span style="display:inline-block;margin-right:2em">{as_html(label)}: '
        f"<b>{as_html(value)}</b></span>"
        for label, value in zip(labels, frame.readouts, strict=True)
    )
    return f"{readouts}<div><i>{as_html(frame.refusal or frame.note)}</i></div>"
