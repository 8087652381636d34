"""Keep a number with its unit, and a formula with its comma, with no hard spaces in the source."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_UNIT = r"(?:%|°C|(?:[kM]?(?:Pa|J|W|N)|K|kg|t|m|mm|µm|m³|bar|rpm|rev|MeV)\b)"
_PROSE = nodes.paragraph | nodes.caption | nodes.strong | nodes.emphasis
_GAP = re.compile(rf"(?<=\d) (?={_UNIT})|(?<=\b[Ee]q\.) (?=\d)")


def _bind(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for text in list(doctree.findall(nodes.Text)):
        prose = isinstance(text.parent, _PROSE)
        if prose and _GAP.search(text):
            text.parent.replace(text, nodes.Text(_GAP.sub("\N{NO-BREAK SPACE}", text)))


def _hold_punctuation(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for formula in list(doctree.findall(nodes.math)):
        parent = formula.parent
        at = parent.index(formula)
        after = parent[at + 1] if at + 1 < len(parent) else None
        if isinstance(after, nodes.Text) and (marks := re.match(r"[,.;:?)]+", after)):
            held = nodes.inline("", "", formula.deepcopy(), nodes.Text(marks[0]), classes=["whole"])
            parent[at : at + 2] = [held, nodes.Text(after[marks.end() :])]


def setup(app: Sphinx) -> None:
    app.connect("doctree-resolved", _bind)
    app.connect("doctree-resolved", _hold_punctuation)
