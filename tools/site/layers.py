"""Fold what is beyond the programme, mark each summary, and gather the summaries on one page."""

import re
from pathlib import Path
from typing import Any

import nbformat
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.transforms.post_transforms import SphinxPostTransform
from sphinx.util.docutils import SphinxDirective
from sphinx.util.nodes import make_refnode

from tools.layers import FOLDED, layer
from tools.pages import notebooks


def _mark(app: Sphinx, doctree: nodes.document) -> None:
    for section in doctree.findall(nodes.section):
        if name := layer(section[0].astext()):
            section["classes"].append("folded" if name in FOLDED else name)
            app.env.metadata[app.env.docname][name] = True


def _fold(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """This comes last, since until then Sphinx wants a section to start with its title."""
    for section in list(doctree.findall(nodes.section)):
        if "folded" in section["classes"]:
            start, middle, end = (
                nodes.raw("", html, format="html")
                for html in ('<details class="layer"><summary>', "</summary>", "</details>")
            )
            section[:] = [start, section[0], middle, *section[1:], end]


def _lessons(part: str, env: BuildEnvironment) -> list[Path]:
    root = Path(env.srcdir)
    paths = notebooks(root / env.config.external_toc_path, root)
    return [path for path in paths if path.parent.name == part]


def written(part: str, env: BuildEnvironment) -> str:
    """The words of a part's summaries as Markdown, for a reader who saves the page's source."""
    blocks = []
    for path in _lessons(part, env):
        cells = nbformat.read(path, as_version=4).cells
        text = "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
        for title, body in re.findall(r"(?ms)^## ([^\n]+)(.*?)(?=^## |\Z)", text):
            if layer(title) == "summary":
                blocks.append(f"##{text.splitlines()[0]}{body}")
    return "".join(blocks)


class Summaries(SphinxDirective):
    """The summaries of the lessons in one folder of ``chapters/``."""

    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        paths = _lessons(self.arguments[0], self.env)
        for path in paths:
            self.env.note_dependency(str(path))
        return [nodes.container(summaries=[self.env.path2doc(path) for path in paths])]


class Gather(SphinxPostTransform):
    default_priority = 1  # before MyST-NB picks each output's format, and before links are resolved

    def run(self, **_: Any) -> None:
        for place in list(self.document.findall(nodes.container)):
            if "summaries" in place:
                pages = (p for p in place["summaries"] if "summary" in self.env.metadata[p])
                place.replace_self([self._summary(page) for page in pages])

    def _summary(self, page: str) -> nodes.section:
        sections = self.env.get_doctree(page).findall(nodes.section)
        own = next(section for section in sections if "summary" in section["classes"])
        for code in list(own.findall(nodes.container)):
            if code.get("nb_element") == "cell_code_source":
                code.parent.remove(code)
        for link in own.findall(addnodes.pending_xref):
            link["refdoc"] = self.env.docname
        name = nodes.inline("", "", *self.env.titles[page].deepcopy().children)
        title = nodes.title(
            "", "", make_refnode(self.app.builder, self.env.docname, page, "", name)
        )
        anchor = "-".join(page.split("/")[1:])
        return nodes.section("", title, *own[1:], ids=[anchor], classes=["summary"])


def setup(app: Sphinx) -> None:
    app.add_directive("summaries", Summaries)
    app.add_post_transform(Gather)
    app.connect("doctree-read", _mark)
    app.connect("doctree-resolved", _fold, priority=900)
