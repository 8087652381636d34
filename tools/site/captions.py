"""Join a cell's output to the paragraph after it, if that starts with ``**Figure N.**``."""

import re
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.transforms import SphinxTransform
from sphinx.util.logging import getLogger

from tools.site.words import words


class Captions(SphinxTransform):
    default_priority = 500

    def apply(self, **_: Any) -> None:
        label = re.compile(rf"{words().figure}\s(\d+)\.")
        for strong in list(self.document.findall(nodes.strong)):
            paragraph, match = strong.parent, label.fullmatch(strong.astext())
            if match and paragraph.astext().startswith(match[0]):
                self._join(paragraph, f"figure-{match[1]}")

    def _join(self, paragraph: nodes.Element, name: str) -> None:
        cell = paragraph.previous_sibling()
        output = cell[-1] if isinstance(cell, nodes.container) and len(cell) else None
        if not isinstance(output, nodes.container) or "cell_output" not in output["classes"]:
            message = "the caption of %s does not come straight after a cell that shows something"
            getLogger(__name__).warning(message, name, location=paragraph)
            return
        paragraph.parent.remove(paragraph)
        figure = nodes.figure(ids=[name])  # a name would be a label of the whole book
        output.parent.replace(output, figure)
        figure.extend([output, nodes.caption("", "", *paragraph.children)])


def setup(app: Sphinx) -> None:
    app.add_transform(Captions)
