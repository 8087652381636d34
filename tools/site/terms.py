"""The Italian terms that the lessons introduce: the glossary, and their place in the search."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import nbformat
from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from tools.pages import ROOT, notebooks
from tools.site.markdown import markdown_table
from tools.site.words import words

# A lesson introduces a term as **bleed** (*spillamento*), and has its Italian title in italics.
_TERM = re.compile(r"\*\*([^*]+)\*\* \(\*([^*]+)\*[),;]")
_TITLE = re.compile(r"# .+\n\n\*([^*]+)\*")


@dataclass
class Term:
    english: list[str] = field(default_factory=list)
    pages: list[str] = field(default_factory=list)

    def homes(self, italian: str, titles: dict[str, str]) -> list[str]:
        """The first page to introduce the term, after any that also has it in its title."""
        named = [p for p in self.pages if italian.casefold() in titles.get(p, "").casefold()]
        return list(dict.fromkeys([*named[:1], self.pages[0]]))


@cache
def _collect(toc: Path) -> dict[str, tuple[str, list[str]]]:
    """For each Italian term, its English and the pages where a reader should look it up.

    Both editions read the English pages, since only those pair the two languages.
    """
    terms: dict[str, Term] = {}
    titles = {}
    for path in notebooks(toc):
        page = path.relative_to(ROOT).with_suffix("").as_posix()
        cells = nbformat.read(path, as_version=4).cells
        text = "\n\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
        if title := _TITLE.match(text):
            titles[page] = title[1]
        text = "\n".join(" ".join(paragraph.split()) for paragraph in text.split("\n\n"))
        for english, italian in _TERM.findall(text):
            term = terms.setdefault(italian, Term())
            term.pages.append(page)
            term.english.append(_uncapitalised(english, text))
    return {
        italian: ("; ".join(dict.fromkeys(term.english)), term.homes(italian, titles))
        for italian, term in terms.items()
    }


def _uncapitalised(term: str, text: str) -> str:
    """The term without a capital that only starts a sentence; names and acronyms keep theirs."""
    word = term.split()[0]
    is_name = not word[1:].islower() or re.search(rf"[a-z,] \**{re.escape(word)}\b", text)
    return term if is_name else term[0].lower() + term[1:]


def glossary(toc: Path) -> str:
    """The table of terms, as Markdown."""
    terms = sorted(_collect(toc).items(), key=lambda item: item[0].casefold())
    rows = (
        (f"*{italian}*", english, "; ".join(f"[](/{page})" for page in pages))
        for italian, (english, pages) in terms
    )
    return markdown_table(("Italiano", "English", words().where), rows)


class Glossary(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        toc = Path(self.env.srcdir, self.config.external_toc_path)
        for path in notebooks(toc):
            self.env.note_dependency(str(path))
        return self.parse_text_to_nodes(glossary(toc))


def _index(app: Sphinx, doctree: nodes.document) -> None:
    """Search ranks alike all the pages that use a word, unless one holds its main index entry."""
    terms = _collect(Path(app.srcdir, app.config.external_toc_path))
    here = [italian for italian, (_, pages) in terms.items() if app.env.docname in pages]
    marked = nodes.strong if app.config.language == "it" else nodes.emphasis
    for i, italian in enumerate(here):
        for node in doctree.findall(marked):
            if italian.casefold() in " ".join(node.astext().casefold().split()):
                node["ids"].append(anchor := f"term-{i}")
                doctree += addnodes.index(entries=[("single", italian, anchor, "main", None)])
                break


def setup(app: Sphinx) -> None:
    app.add_directive("italian-glossary", Glossary)
    app.connect("doctree-read", _index, priority=100)
