"""The technical terms of each part of the course, from the ``terms.toml`` in its folder."""

import re
import tomllib
import unicodedata
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from tools.pages import ROOT

_VOWELS = "aeiou"


@dataclass(frozen=True)
class Term:
    """An Italian term, the page that teaches it, and its definition in ``en`` and ``it``."""

    italian: str
    page: str
    english: str
    en: str
    it: str
    synonyms: tuple[str, ...] = ()


def anchor(italian: str) -> str:
    """The place in its lesson where a term is taught."""
    plain = (
        unicodedata.normalize("NFKD", italian.replace("’", "'")).encode("ascii", "ignore").decode()
    )
    return "-".join(["term", *re.findall(r"[a-z0-9]+", plain.lower())])


@cache
def terms(root: Path = ROOT) -> list[Term]:
    found = []
    for path in sorted(root.glob("chapters/*/terms.toml")):
        try:
            for lesson, entries in tomllib.loads(path.read_text(encoding="utf-8")).items():
                page = f"chapters/{path.parent.name}/{lesson}"
                for italian, entry in entries.items():
                    entry["synonyms"] = tuple(entry.get("synonyms", ()))
                    found.append(Term(italian, page, **entry))
        except (tomllib.TOMLDecodeError, TypeError, AttributeError) as error:
            raise ValueError(f"{path}: {error}; docs/lessons.md shows an entry") from None
    return found


def mentions(text: str, term: str) -> bool:
    """Whether the text has the term, in the singular or the plural, in either language.

    >>> mentions("Le perdite di\\ncarico", "perdita di carico"), mentions("aperto", "apertura")
    (True, False)
    """

    def inflected(word: re.Match[str]) -> str:
        if len(word[0]) < 4:
            return rf"{word[0]}s?"
        return rf"{word[0].rstrip(_VOWELS + 'y')}h?[{_VOWELS}y]{{0,3}}s?"

    pattern = re.sub(r"[^\W\d]+", inflected, re.escape(term.replace("’", "'")))
    plain = " ".join(text.replace("’", "'").split())
    return bool(re.search(rf"(?<!\w){pattern}(?!\w)", plain, re.IGNORECASE))
