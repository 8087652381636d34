"""The explorer: one definition, shown as ipywidgets in Jupyter and as a player on the site."""

import os
from collections.abc import Callable, Sequence
from typing import Any

from turbobook.display._drawing.panel import Panel
from turbobook.display._explorer.model import Model, Slider, View

# Set while the site is built: explorers then show as players that need no kernel.
STATIC_VARIABLE = "TURBOBOOK_STATIC"


class Explorer:
    """Sliders that drive panels and read-outs.

    ``view`` takes each slider's value in SI, by the slider's keyword, and returns a ``View``.
    Where it raises ``ValueError``, the message up to its first semicolon is shown in place of
    the curves.

    Args:
        view: the function that computes one setting
        panels: the axes; they grow to hold the default setting, and in Jupyter any other
        alt: a description of the picture at the default setting
        sliders: the parameters, the main one first
    """

    def __init__(
        self, view: Callable[..., View], panels: Sequence[Panel], *, alt: str, **sliders: Slider
    ) -> None:
        self.view, self.panels, self.alt, self.sliders = view, tuple(panels), alt, sliders
        self._model = Model(view, self.panels, alt, sliders)  # a fault in the view shows at once

    def __repr__(self) -> str:
        return self._model.summary()

    def _stored_text(self) -> str:
        return self._model.summary(stored=True)

    def _repr_mimebundle_(self, **_: Any) -> dict[str, Any]:
        # Each form is imported when it is needed: the site has no use for ipywidgets.
        if os.environ.get(STATIC_VARIABLE):
            from turbobook.display._explorer.player import player
            from turbobook.display._explorer.still import still

            # The page shows the player; the notebook that a reader downloads keeps the picture.
            forms = {"text/html": player(self._model), "image/png": still(self._model)}
            return {**forms, "text/plain": self._stored_text()}
        from turbobook.display._explorer.widgets import bundle

        return {**bundle(self._model), "text/plain": self._stored_text()}
