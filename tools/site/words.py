"""The words that the extension puts on a page or looks for in it, in each language."""

from dataclasses import dataclass
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config


@dataclass(frozen=True)
class Words:
    show_python: str
    figure: str
    chapters: str
    on_this_page: str
    close: str


_LANGUAGES = {
    "en": Words(
        show_python="Show the Python",
        figure="Figure",
        chapters="Chapters",
        on_this_page="On this page",
        close="Close the menu",
    ),
}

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


def words(config: Config) -> Words:
    return _LANGUAGES.get(config.language, _LANGUAGES["en"])


def _offer(app: Sphinx, name: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    context["words"] = words(app.config)
    context["theme_toc_title"] = context["words"].on_this_page


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _offer)
