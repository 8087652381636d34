"""Show each figure with its alt text, in a space kept for it, and load it as it comes."""

from html import escape
from io import BytesIO
from pathlib import Path

from docutils import nodes
from PIL import Image
from sphinx.application import Sphinx

from tools.site.assets import store
from tools.site.words import words


def _compact(image: Image.Image) -> bytes:
    """A drawing has few colours, and with a palette its file is a third of the size."""
    png = BytesIO()
    image.convert("RGB").quantize(method=Image.Quantize.MAXCOVERAGE).save(png, "png")
    return png.getvalue()


def _show(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    if app.builder.format != "html":
        return
    for node in list(doctree.findall(nodes.image)):
        path = Path(app.srcdir, node["uri"])
        if "alt" in node or path.suffix != ".png" or not path.exists():
            continue
        with Image.open(path) as image:
            # turbobook.display writes the alt text into the file; plain matplotlib writes none.
            if "Description" not in image.info and "cell_output" not in node.parent["classes"]:
                continue
            alt = escape(image.info.get("Description", words().plot))
            address = store(app, docname, _compact(image), ".png")
            width = int(node.get("width", image.width))
            html = (
                f'<a class="turbobook-figure" href="{address}" style="--width:{width}">'
                f'<img loading="lazy" src="{address}" alt="{alt}" '
                f'width="{image.width}" height="{image.height}"></a>'
            )
        node.replace_self(nodes.raw("", html, format="html"))


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", _show)
