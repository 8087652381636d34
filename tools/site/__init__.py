"""The Sphinx extension that makes the site self-contained, quick to rebuild and cross-checked."""

from importlib import import_module
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

_PARTS = (
    "cache",
    "captions",
    "choices",
    "downloads",
    "equations",
    "errata",
    "explorers",
    "figures",
    "folding",
    "icons",
    "language",
    "launch",
    "layers",
    "numbers",
    "offline",
    "practice",
    "reference",
    "spacing",
    "terms",
)


def _add_templates(app: Sphinx, config: Config) -> None:
    config.templates_path = [str(Path(__file__).with_name("templates")), *config.templates_path]


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", _add_templates)
    for part in _PARTS:
        if not (part == "downloads" and app.tags.has("preview")):  # it builds a wheel
            import_module(f"{__name__}.{part}").setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
