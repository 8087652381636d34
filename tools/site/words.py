"""The words that the extension puts on a page or looks for in it, in each language."""

from dataclasses import dataclass

from sphinx.config import Config


@dataclass(frozen=True)
class Words:
    show_python: str
    figure: str


_LANGUAGES = {
    "en": Words(show_python="Show the Python", figure="Figure"),
}


def words(config: Config) -> Words:
    return _LANGUAGES.get(config.language, _LANGUAGES["en"])
