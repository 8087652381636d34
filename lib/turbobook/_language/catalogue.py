"""The library's gettext catalogues, and finding a finished text in them.

An entry flagged ``python-brace-format`` is a pattern, such as ``Stage {n}``. It matches the text
that the source makes from it, and what fills each field is then looked up in turn.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from babel.messages.pofile import read_po

FOLDER = Path(__file__).parent.parent / "locale"
PATTERN = "python-brace-format"
FIELD = re.compile(r"(?<!_)\{(\w+)\}")  # after an underscore, braces hold a subscript

_WORDS = re.compile(r"[A-Za-z]{3}|\b(?:[HIL]P|to|at|of|or|by|is|no)\b")
_RUNNING = re.compile(r"(?<![\w{])[A-Za-z][a-z]{3,}\b(?!\()|\b[a-z]{2,} [a-z]{2,}\b")
_JOINTS = ("\n", "; ", ". ", ": ", ", ")
_DISTINCTIVE = 3  # words; a pattern with fewer could match by chance


class Found(NamedTuple):
    text: str
    missed: int  # characters of running text that no entry covers


class _Pattern(NamedTuple):
    pieces: list[str]  # fixed text and field names, by turns
    longest: str
    translation: str


class Catalogue:
    def __init__(self, entries: dict[str, str], patterns: dict[str, str]) -> None:
        self._entries = {" ".join(text.split()): new for text, new in entries.items()} | entries
        split = [(FIELD.split(text), new) for text, new in patterns.items()]
        split.sort(key=lambda pair: -len("".join(pair[0][::2])))
        self._patterns = [_Pattern(p, max(p[::2], key=len), new) for p, new in split]
        self.find = lru_cache(maxsize=1 << 15)(self._find)

    def _find(self, text: str, about_code: bool) -> Found:
        """The translation that leaves the least of ``text`` uncovered."""
        if entry := self._entries.get(text) or self._entries.get(" ".join(text.split())):
            return Found(entry, 0)
        best = Found(text, len(text) if _RUNNING.search(text) else 0)
        if not _WORDS.search(text):
            return best
        for found in self._readings(text, about_code):
            if not found.missed:
                return found
            best = min(best, found, key=lambda each: each.missed)
        return best

    def _readings(self, text: str, about_code: bool) -> Iterator[Found]:
        for pattern in self._patterns:
            if pattern.longest in text and (found := self._filled(pattern, text, about_code)):
                yield found
        for joint in _JOINTS:
            if joint in text:
                # A full stop belongs to its sentence.
                cut, glue = (r"(?<=\.) ", " ") if joint == ". " else (joint, joint)
                parts = [self.find(part, about_code) for part in re.split(cut, text)]
                yield Found(glue.join(p.text for p in parts), sum(p.missed for p in parts))

    def _filled(self, pattern: _Pattern, text: str, about_code: bool) -> Found | None:
        fixed, names = tuple(pattern.pieces[::2]), pattern.pieces[1::2]
        if not (match := _regex(fixed).fullmatch(text)):
            return None
        fields = {
            name: Found(value, 0)
            if about_code and name == "name" and " " not in value
            else self.find(value, about_code)
            for name, value in zip(names, match.groups(), strict=True)
        }
        missed = sum(field.missed for field in fields.values())
        if missed and len(re.findall(r"[A-Za-z]{2,}", " ".join(fixed))) < _DISTINCTIVE:
            return None
        filled = FIELD.sub(lambda m: fields.get(m[1], Found(m[0], 0)).text, pattern.translation)
        return Found(filled, missed)


@cache
def _regex(fixed: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("(.*?)".join(map(re.escape, fixed)), re.DOTALL)


def read(path: Path) -> Iterator[tuple[str, str, bool]]:
    """Each text of a catalogue, its translation or else "", and whether it is a pattern."""
    if path.exists():
        with path.open("rb") as file:
            messages = read_po(file, abort_invalid=True)
        for entry in filter(lambda entry: entry.id, messages):
            yield str(entry.id), "" if entry.fuzzy else str(entry.string), PATTERN in entry.flags


@cache
def load(language: str) -> Catalogue:
    entries: dict[str, str] = {}
    patterns: dict[str, str] = {}
    for path in sorted((FOLDER / language).rglob("*.po")):
        for text, new, is_pattern in read(path):
            if new:
                (patterns if is_pattern and FIELD.search(text) else entries)[text] = new
    return Catalogue(entries, patterns)
