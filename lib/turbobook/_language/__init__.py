"""The language of what the library shows.

The source writes plain English. A text is translated where it is shown, so the names by which a
program looks things up never change. docs/italian.md describes the catalogues.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from turbobook._language.numbers import in_italian
from turbobook._language.subscripts import with_italian_subscripts

LANGUAGES = ("en", "it")
_current = "en"


def set_language(language: str) -> None:
    """Show tables, figures, errors and warnings in English, ``"en"``, or in Italian, ``"it"``."""
    global _current
    if language not in LANGUAGES:
        raise ValueError(f"language = {language!r} is not known; write 'en' or 'it'")
    _current = language


def current() -> str:
    return _current


@contextmanager
def speaking(language: str) -> Iterator[None]:
    before = _current
    set_language(language)
    try:
        yield
    finally:
        set_language(before)


def translate(text: str) -> str:
    """A text for the reader. One that no catalogue has, such as a teacher's, keeps its words."""
    return text if _current == "en" else _shown(text, _current)


def localise(text: str) -> str:
    """A text with the language's decimal mark and units, and no other change."""
    return text if _current == "en" else in_italian(text)


def message(text: str) -> str:
    """An error or a warning. It speaks of code, so its names and decimal points stay."""
    return text if _current == "en" else _words(text, _current, about_code=True)


def refusal(text: str) -> ValueError:
    """The error to raise for bad input, in the reader's language."""
    return ValueError(message(text))


@lru_cache(maxsize=1 << 15)
def _shown(text: str, language: str) -> str:
    return with_italian_subscripts(in_italian(_words(text, language, about_code=False)))


def _words(text: str, language: str, *, about_code: bool) -> str:
    from turbobook._language.catalogue import load  # English never waits for Babel

    return load(language).find(text, about_code).text
