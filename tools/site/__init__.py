"""The Sphinx extension that makes the site self-contained, quick to rebuild and cross-checked."""

from importlib import import_module
from typing import Any

from sphinx.application import Sphinx

_PARTS = (
    "cache",
    "captions",
    "downloads",
    "equations",
    "errata",
    "explorers",
    "figures",
    "folding",
    "icons",
    "language",
    "launch",
    "numbers",
    "offline",
    "reference",
    "spacing",
    "terms",
)


def setup(app: Sphinx) -> dict[str, Any]:
    for part in _PARTS:
        if not (part == "downloads" and app.tags.has("preview")):  # it builds a wheel
            import_module(f"{__name__}.{part}").setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
