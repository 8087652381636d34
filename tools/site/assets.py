"""Files that a page loads only when the reader comes near them."""

import hashlib
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.util.osutil import relative_uri


def store(app: Sphinx, docname: str, content: bytes, suffix: str) -> str:
    """Write a file that is named by its content, and return its address from the page."""
    name = f"_images/{hashlib.sha256(content).hexdigest()[:20]}{suffix}"
    path = Path(app.outdir, name)
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
    return relative_uri(app.builder.get_target_uri(docname), name)
