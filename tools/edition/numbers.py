"""Decimal commas, for the formulas and labels of our own pages, which need no translator."""

import re

_NAMED = (
    r"esemp|example|eserci|exercise|sezion|section|paragraf|tabell|problem|equa|eq\b|figura|nota\b"
)
_DOTTED = r"\d+(?:\.\d+)+"
_KEPT = (
    r"`[^`]*`|\]\([^)]*\)|https?://\S+"  # code and addresses
    rf"|\b(?i:{_NAMED})\w*\.?\s\(?{_DOTTED}(?:(?:, | ?– ?| (?:e|a|al|and|to) ){_DOTTED})*"
    r"|\d+\.\d+(?:\.\d+)+|\b[A-Z]\.\d"  # the course's numbering, as in Esempio 35.5 or 35.6.3
)
_POINT = re.compile(rf"({_KEPT})|(\$\$[^$]+\$\$|\$[^$]+\$)|(?<=\d)\.(?=\d)")
_POINT_IN_TEX = re.compile(r"(\\tag\{[^}]*\}|\[[\d.]+[a-z]{2}\])|(?<=\d)\.(?=\d)")


def with_commas(text: str) -> str:
    """With decimal commas, except in code and in references.

    >>> with_commas("Esempio 35.5: y = 0.176, $k = 1.4$, `p = 4.5`")
    'Esempio 35.5: y = 0,176, $k = 1{,}4$, `p = 4.5`'
    >>> with_commas("Figura 35.14 e nota 35.5: 0.9")
    'Figura 35.14 e nota 35.5: 0,9'
    """
    return _POINT.sub(lambda m: m[1] or (tex_with_commas(m[2]) if m[2] else ","), text)


def tex_with_commas(tex: str) -> str:
    """The braces keep TeX from putting a space after the comma."""
    return _POINT_IN_TEX.sub(lambda m: m[1] or "{,}", tex)
