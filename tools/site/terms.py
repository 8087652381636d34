"""The glossary, and the place in each lesson where a term is taught."""

from itertools import groupby
from pathlib import Path

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from tools.edition.numbers import with_commas
from tools.edition.subscripts import with_italian_subscripts
from tools.pages import ROOT, page_names
from tools.site.words import words
from tools.terms import Term, anchor, mentions, terms


def _in_reading_order(toc: Path) -> list[Term]:
    """The terms of the pages that this book has."""
    return [term for page in page_names(toc) for term in terms() if term.page == page]


def _entry(same: list[Term], language: str) -> str:
    """A term with a definition for each part that teaches it, as Markdown."""
    english = "; ".join(dict.fromkeys(term.english for term in same))
    synonyms = ", ".join(dict.fromkeys(word for term in same for word in term.synonyms))
    also = synonyms and f" ({words().also} *{synonyms}*)"
    lines = [f'**{same[0].italian}**{also} <span class="english" lang="en">{english}</span>']
    pages: dict[str, list[str]] = {}
    for term in same:
        said = with_italian_subscripts(with_commas(term.it)) if language == "it" else term.en
        pages.setdefault(said, []).append(f"[](/{term.page})")
    lines += (f": {said} {'; '.join(links)}" for said, links in pages.items())
    return "\n".join(lines) + "\n"


def glossary(toc: Path, language: str) -> str:
    """Every term under its initial, as Markdown."""
    ordered = sorted(_in_reading_order(toc), key=lambda term: anchor(term.italian))
    blocks = []
    for initial, group in groupby(
        ordered, lambda term: anchor(term.italian).removeprefix("term-")[0]
    ):
        blocks.append(f"### {initial.upper()}\n")
        blocks += (
            _entry([*same], language) for _, same in groupby(group, lambda t: anchor(t.italian))
        )
    return "\n".join(blocks)


class Glossary(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        for path in ROOT.glob("chapters/*/terms.toml"):
            self.env.note_dependency(str(path))
        toc = Path(self.env.srcdir, self.config.external_toc_path)
        text = glossary(toc, self.config.language)
        return self.parse_text_to_nodes(text, allow_section_headings=True)


def _to_the_term(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """MyST can link only to a heading, so each link of the glossary gains its anchor here."""
    for item in doctree.findall(nodes.definition_list_item):
        if 'class="english"' in item[0].astext():
            for link in item.findall(nodes.reference):
                link["refuri"] += f"#{anchor(item.next_node(nodes.strong).astext())}"


def _index(app: Sphinx, doctree: nodes.document) -> None:
    """Search ranks alike all the pages that use a word, unless one holds its main index entry.

    That is the first page to teach it, and any other that has it in its title.
    """
    page = app.env.docname
    if not (own := [term for term in terms() if term.page == page]):
        return
    app.env.note_dependency(str((ROOT / page).with_name("terms.toml")))
    ordered = _in_reading_order(Path(app.srcdir, app.config.external_toc_path))
    first = {term.italian: term.page for term in reversed(ordered)}
    title, strong = doctree.next_node(nodes.title).astext(), list(doctree.findall(nodes.strong))
    for term in own:
        word = term.italian if app.config.language == "it" else term.english
        place = anchor(term.italian)
        if bold := [node for node in strong if mentions(node.astext(), word)]:
            # Of "efficiency" and "Carnot efficiency", the shorter is the term itself.
            min(bold, key=lambda node: len(node.astext().split()))["ids"].append(place)
            if first[term.italian] == page or mentions(title, word):
                doctree += addnodes.index(entries=[("single", term.italian, place, "main", None)])


def setup(app: Sphinx) -> None:
    app.add_directive("italian-glossary", Glossary)
    app.connect("doctree-read", _index, priority=100)
    app.connect("doctree-resolved", _to_the_term)
