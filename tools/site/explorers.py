"""Move each explorer's settings and fixed pictures out of its page, to be loaded as they come."""

import json
import re
from urllib.parse import unquote_to_bytes

from docutils import nodes
from sphinx.application import Sphinx

from tools.site.assets import store

_PICTURE = re.compile(r'src="data:image/svg\+xml,([^"]*)"')
_SETTINGS = re.compile(r'(?s)<script type="application/json">(.*?)</script>')


def _move_out(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    def picture(match: re.Match[str]) -> str:
        return f'loading="lazy" src="{store(app, docname, unquote_to_bytes(match[1]), ".svg")}"'

    def settings(match: re.Match[str]) -> str:
        # A script, because a page opened from a folder may not fetch a file.
        text = json.dumps(match[1]).replace("'", r"\'").replace(r"\"", '"')[1:-1]
        script = f"document.currentScript.settings=JSON.parse('{text}')"
        return f'<script data-src="{store(app, docname, script.encode(), ".js")}"></script>'

    for node in doctree.findall(nodes.raw):
        if 'class="explorer"' in (html := node.astext()):
            node[:] = [nodes.Text(_SETTINGS.sub(settings, _PICTURE.sub(picture, html)))]


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", _move_out)
