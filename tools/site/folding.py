"""Fold every code cell's input behind one switch, which ``_static/reading.js`` remembers."""

from html import escape

from docutils import nodes
from sphinx.application import Sphinx

from tools.site.words import words

# The script runs before the code below it is parsed, so the page never shows the other state.
_SWITCH = (
    '<input type="checkbox" role="switch" id="show-python" autocomplete="off">'
    '<label for="show-python">{}</label><script>rememberSwitch("show-python")</script>'
)


def _fold(app: Sphinx, doctree: nodes.document) -> None:
    folded = False
    for cell in doctree.findall(nodes.container):
        if cell.get("nb_element") != "cell_code":
            continue
        # MyST-NB would give a tagged cell a bar of its own; only a folded output keeps one.
        if cell.attributes.pop("hide_mode", "input") != "input":
            cell["hide_mode"] = "output"
        source = cell.next_node(nodes.container)
        if source and source.get("nb_element") == "cell_code_source":
            # The open cell is for those who program, and so is what it shows.
            whole = len(cell) == 1 or "tag_try-it" in cell["classes"]
            (cell if whole else source)["classes"].append("python")
            folded = True
    if folded and (page := doctree.next_node(nodes.section)):
        under_title = page[1] if len(page) > 1 else None
        has_subtitle = isinstance(under_title, nodes.paragraph) and isinstance(
            under_title[0], nodes.emphasis
        )
        switch = _SWITCH.format(escape(words().show_python))
        page.insert(1 + has_subtitle, nodes.raw("", switch, format="html"))


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _fold)
