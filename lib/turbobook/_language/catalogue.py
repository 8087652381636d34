"""Reading gettext catalogues, and looking a text up in the library's."""

import io
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import PoFileError, read_po

FOLDER = Path(__file__).parent.parent / "locale"

type Key = tuple[str, str | None]  # an English text, and its context

# Babel would silently cut a line with a lost quote short.
_LINE = re.compile(r'\s*(?:#.*|(?:(msgctxt|msgid|msgstr) +)?"(?:[^"\\]|\\.)*")?\s*')
_FOLLOWS = {"msgctxt": {"msgstr"}, "msgid": {"msgstr", "msgctxt"}, "msgstr": {"msgid"}}


class DamagedCatalogue(Exception):
    """It names the file and the line. It is no ``ValueError``, which a sweep would pass over."""


def parse(path: Path) -> Catalog:
    """A catalogue, which is empty if there is no file. A damaged one is refused by its line."""

    def damaged(number: int, why: str) -> DamagedCatalogue:
        return DamagedCatalogue(f"{path}, line {number}: {why}")

    data = path.read_bytes() if path.exists() else b""
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        raise damaged(data[: error.start].count(b"\n") + 1, "save the file as UTF-8") from None
    last, at = "msgstr", 0
    for number, line in enumerate(text.split("\n"), 1):
        if not (match := _LINE.fullmatch(line)):
            raise damaged(number, r"a text stands between two quotes, and a quote in it is \"")
        if match[1] and last not in _FOLLOWS[match[1]]:
            raise damaged(number, "each msgid is followed by one msgstr")
        last, at = (match[1], number) if match[1] else (last, at)
    if last != "msgstr":
        raise damaged(at, "each msgid is followed by one msgstr")
    try:
        return read_po(io.StringIO(text), locale="it", abort_invalid=True)
    except PoFileError as error:
        raise damaged(error.lineno + 1, "this line belongs to no entry") from None


def read(path: Path) -> Iterator[tuple[Key, str]]:
    """Each text of a catalogue with its translation, which is empty if it is marked fuzzy."""
    for entry in parse(path):
        if entry.id:
            yield (str(entry.id), entry.context), "" if entry.fuzzy else str(entry.string)


@cache
def _load(language: str) -> dict[Key, str]:
    paths = sorted((FOLDER / language).rglob("*.po"))
    return {key: new for path in paths for key, new in read(path) if new}


def find(language: str, text: str, context: str | None) -> str:
    return _load(language).get((text, context), text)
