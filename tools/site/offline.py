"""Keep every page working with no other host, and free of scripts that it has no use for."""

from typing import Any

from sphinx.application import Sphinx

# Jupyter Book loads these on every page. Thebe's script is declared twice and calls other hosts.
_UNUSED = ("thebe", "toggle", "design", "_static/practice.")


def _drop_unused(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    body = context.get("body", "")
    needed = {"toggle": "dropdown" in body or "toggle" in body, "design": '"sd-' in body}
    needed["_static/practice."] = 'class="practice' in body
    unused = [name for name in _UNUSED if not needed.get(name)]

    def is_unused(asset: Any) -> bool:
        text = f"{asset.filename}{asset.attributes.get('body', '')}".lower()
        return any(name in text for name in unused)

    for kind in ("script_files", "css_files"):
        context[kind] = [asset for asset in context[kind] if not is_unused(asset)]


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _drop_unused, priority=900)
