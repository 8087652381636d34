"""The language of what the library shows. docs/italian.md describes the catalogues.

A text is marked with ``tr`` where it is written, and translated where it is shown. Until then it
is its English string, so the names by which a program looks things up never change.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from numbers import Real
from typing import Any

LANGUAGES = ("en", "it")
# After an underscore, braces hold a subscript.
FIELD = re.compile(r"(?<!_)\{(\w+)(!r)?(?::([^{}]*))?\}")

_UNITS = {"rev": "giri", "rpm": "giri/min", "points": "punti"}
_UNITS |= {"year": "anno", "years": "anni", "day": "giorno", "days": "giorni"}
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


class Text(str):
    """An English string that remembers its template and its fields, to be translated later.

    ``format`` and ``+`` keep that memory; an f-string or ``str.join`` would lose it.
    """

    template: str
    context: str | None
    fields: dict[str, Any]

    def format(self, /, **fields: Any) -> "Text":  # type: ignore[override]
        """With these fields filled. Any other stays open, for a later call."""
        inner = {k: v.format(**fields) for k, v in self.fields.items() if isinstance(v, Text)}
        return _text(self.template, self.context, fields | self.fields | inner)

    def __add__(self, other: str) -> "Text":
        return joined("", [self, other])

    def __radd__(self, other: str) -> "Text":
        return joined("", [other, self])


def _text(template: str, context: str | None, fields: dict[str, Any]) -> Text:
    text = Text(_filled(template, fields, "en", False) if fields else template)
    text.template, text.context, text.fields = template, context, fields
    return text


@cache
def tr(template: str, context: str | None = None) -> Text:
    """Mark a text for translation. A ``context`` tells apart two meanings of the same English.

    >>> label = tr("Heater {n}").format(n=2)
    >>> with speaking("it"):
    ...     label, translate(label), translate("Heater 2.5, my own")
    ('Heater 2', 'Rigeneratore 2', 'Heater 2.5, my own')
    """
    return _text(template, context, {})


def joined(separator: str, texts: Iterable[str]) -> Text:
    """As ``separator.join``, but each text can still be translated."""
    fields = {f"t{i}": text for i, text in enumerate(texts)}
    return _text("{by}".join(f"{{{name}}}" for name in fields), None, {"by": separator, **fields})


def translate(text: str) -> str:
    """A text for the reader. One that no catalogue has, such as a teacher's, passes as it is."""
    return str(text) if _current == "en" else _said(text, _current, False)


def message(text: str) -> str:
    """An error or a warning. It speaks of code, so its names and decimal points stay.

    It remembers its template, so that a page can still show it as any other text.
    """
    if _current == "en":
        return text
    said = Text(_said(text, _current, True))
    vars(said).update(vars(text if isinstance(text, Text) else joined("", [text])))
    return said


def refusal(template: str, /, **fields: Any) -> ValueError:
    """The error to raise for bad input, in the reader's language."""
    text = template if isinstance(template, Text) else tr(template)
    return ValueError(message(text.format(**fields) if fields else text))


def decimal(digits: str) -> str:
    """A number, written with a point, with the language's decimal mark."""
    return digits if _current == "en" else digits.replace(".", ",")


def unit_name(unit: str) -> str:
    """A unit, with the language's names for the few that are words."""
    return unit if _current == "en" else re.sub(r"\w+", lambda m: _UNITS.get(m[0], m[0]), unit)


def _said(text: str, language: str, about_code: bool) -> str:
    from turbobook._language.catalogue import find  # English never waits for Babel

    if not isinstance(text, Text):
        return find(language, text, None)
    return _filled(find(language, text.template, text.context), text.fields, language, about_code)


def _filled(template: str, fields: dict[str, Any], language: str, about_code: bool) -> str:
    def field(match: re.Match[str]) -> str:
        if match[1] not in fields:
            return match[0]
        value = fields[match[1]]
        text = repr(value) if match[2] else format(value, match[3] or "")
        if language == "en" or match[2]:
            return text
        if isinstance(value, Text) or (isinstance(value, str) and not about_code):
            return _said(value, language, about_code)
        return decimal(text) if isinstance(value, Real) and not about_code else text

    return FIELD.sub(field, template)
