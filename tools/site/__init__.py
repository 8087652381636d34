"""The Sphinx extension that makes the site self-contained, quick to rebuild and cross-checked."""

from typing import Any

from sphinx.application import Sphinx

from tools.site import cache, downloads, errata, figures, launch, offline, reference, spacing, terms


def setup(app: Sphinx) -> dict[str, Any]:
    for part in (cache, downloads, errata, figures, launch, offline, reference, spacing, terms):
        part.setup(app)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
