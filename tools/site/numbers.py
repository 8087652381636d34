"""Where each of the course's numbers is treated. Sphinx's own search drops numbers.

The search page carries the list, best place first, and ``_static/search.js`` looks a query up.
"""

import json
import re
from collections.abc import Iterator
from enum import IntEnum
from pathlib import Path
from typing import Any, NamedTuple

from docutils import nodes
from sphinx.application import Sphinx

from tools.pages import page_names
from tools.site.practice import is_template

# What may stand before one of the course's numbers, as patterns that Python and JavaScript both
# read. Search takes either language on any site.
NUMBERED = {
    "example": r"examples?|esempio?",
    "exercise": r"exercises?|esercizio?|es|ex|problem[ai]?",
    "section": r"sections?|sezion[ei]|paragraf[oi]|par",
    "equation": r"equations?|equazion[ei]|formula|eqs?",
    "figure": r"figures?|figura|fig",
    "table": r"tables?|tabell[ae]|tab",
}
_KINDS = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in NUMBERED.items())
_NUMBER = re.compile(rf"(?:\b(?:{_KINDS})\.?\s+)?(?<![\d.])(?P<number>\d+(?:\.\d+)+)", re.I)


class Rank(IntEnum):
    STARTS_A_HEADING = 0
    IN_A_HEADING = 1
    HOMEWORK = 2
    EQUATION = 3
    MENTIONED = 4


class Place(NamedTuple):
    rank: int
    number: str
    kind: str
    anchor: str
    heading: str


def _kind(match: re.Match[str]) -> str:
    return next((kind for kind in NUMBERED if match[kind]), "")


def _found(section: nodes.section) -> Iterator[tuple[Rank, str, str]]:
    """The rank, number and kind of each number in a section, without its subsections."""
    title, *body = (child for child in section if not isinstance(child, nodes.section))
    heading = title.astext()
    for match in _NUMBER.finditer(heading):
        is_range = heading[match.end() :].startswith(("–", "-"))
        if match.start() == 0 and not is_range:
            yield Rank.STARTS_A_HEADING, match["number"], _kind(match) or "section"
        elif _kind(match):
            yield Rank.IN_A_HEADING, match["number"], _kind(match)
    for child in body:
        for equation in child.findall(nodes.math_block):
            for number in re.findall(r"\\tag\{(\d+(?:\.\d+)+)", equation.astext()):
                yield Rank.EQUATION, number, "equation"
        for paragraph in child.findall(nodes.paragraph):
            for match in filter(_kind, _NUMBER.finditer(paragraph.astext())):
                yield Rank.MENTIONED, match["number"], _kind(match)


def places(doctree: nodes.document, *, homework: bool) -> list[Place]:
    """The best place on a page for each number that it names."""
    best: dict[tuple[str, str], Place] = {}
    for i, section in enumerate(doctree.findall(nodes.section)):
        anchor, heading = (f"#{section['ids'][0]}", section[0].astext()) if i else ("", "")
        for rank, number, kind in _found(section):
            place = Place(max(rank, Rank.HOMEWORK * homework), number, kind, anchor, heading)
            best[number, kind] = min(best.get((number, kind), place), place, key=lambda p: p.rank)
    return list(best.values())


def _collect(app: Sphinx, doctree: nodes.document) -> None:
    page = app.env.docname
    app.env.metadata[page]["numbers"] = places(doctree, homework=is_template(app, page))


def _publish(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    if name != "search":
        return
    root = Path(app.srcdir)
    found = [
        (place, page, app.env.titles[page].astext())
        for page in page_names(root / app.config.external_toc_path, root)
        for place in app.env.metadata[page].get("numbers", [])
    ]
    rows = [
        [p.number, p.kind, page, f"{title} > {p.heading}" if p.heading else title, p.anchor]
        for p, page, title in sorted(found, key=lambda row: row[0].rank)
    ]
    data = json.dumps({"kinds": NUMBERED, "places": rows}).replace("</", r"<\/")
    app.add_js_file(None, body=f"const COURSE_NUMBERS = {data};")


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _collect)
    app.connect("html-page-context", _publish)
