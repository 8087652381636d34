"""The ``errata`` directive, which lists the differences on record in ``turbobook.printed``."""

from itertools import groupby
from pathlib import Path

import nbformat
from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from tools.edition.prose import anchors
from tools.pages import ROOT, page_names
from tools.site.markdown import markdown_table
from tools.site.words import words
from turbobook import printed
from turbobook._language import decimal, translate
from turbobook._results.tables import as_html, heading


def _text(label: str) -> str:
    """A label as Markdown. What stands between dollar signs is TeX, and stays as it is."""
    pieces = translate(label).split("$")
    pieces[::2] = (as_html(piece).replace("*", r"\*") for piece in pieces[::2])
    return "$".join(pieces)


def _digits(text: str) -> str:
    return decimal(_text(text))


def _place(remark: printed.Remark, folder: Path) -> str:
    """The address of the section that treats a remark, in the edition whose pages are here."""
    if not remark.section:
        return f"/{remark.page}"
    english, own = (
        "\n\n".join(c.source for c in nbformat.read(path, 4).cells if c.cell_type == "markdown")
        for path in (root / f"{remark.page}.ipynb" for root in (ROOT, folder))
    )
    (wanted,) = anchors(f"# {remark.section}")
    if wanted not in anchors(english):
        raise ValueError(f"an erratum names {remark.section!r}, no heading of {remark.page}")
    return f"/{remark.page}.ipynb#{anchors(own)[anchors(english).index(wanted)]}"


def errata(kind: str, folder: Path) -> str:
    """Markdown for the remarks or the differences of one kind, in reading order."""
    said, pages = words(), page_names()
    if remarks := [remark for remark in printed.remarks() if remark.kind == kind]:
        return "\n".join(
            f"[{_text(r.where)}]({_place(r, folder)})\n"
            f": {said.in_our_copy} {_text(r.says)}\n: **{said.read}** {_text(r.right)}\n"
            for r in sorted(remarks, key=lambda remark: pages.index(remark.page))
        )
    blocks = []
    for table in sorted(printed.tables(), key=lambda table: pages.index(table.page)):
        values = [value for value in table.values if value.reason and value.reason.kind == kind]
        row_label = translate(table.row_label)
        values.sort(key=lambda value: value.reason.text if value.reason else "")
        for reason, group in groupby(values, key=lambda value: value.reason):
            assert reason is not None
            rows = (
                (
                    _text(
                        translate(heading(v.label, v.unit))
                        + (v.row and f", {row_label} = {_digits(v.row)}")
                    ),
                    _digits(v.text),
                    _digits(v.found),
                )
                for v in group
            )
            blocks.append(
                f"**[{_text(table.title)}](/{table.page}).** {_text(reason.text)}\n\n"
                + markdown_table((said.quantity, said.printed, said.computed), rows)
            )
    return "\n".join(blocks)


class Errata(SphinxDirective):
    required_arguments = 1

    def run(self) -> list[nodes.Node]:
        return self.parse_text_to_nodes(errata(self.arguments[0], Path(self.env.srcdir)))


def setup(app: Sphinx) -> None:
    app.add_directive("errata", Errata)
