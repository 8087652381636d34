"""Text that people typed, made fit to show, to look up and to name files with."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache
from inspect import cleandoc

_LONGEST_STEM = 80
_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)  # no file on Windows


def one_line(text: str, longest: int = 300) -> str:
    """``text`` without line breaks, control codes or anything else invisible.

    >>> one_line("  D'Angelo\\u00a0\\n Niccolo\\u0300\\x1b")
    "D'Angelo Niccolò"
    """
    if not (text.isascii() and text.isprintable()):
        spaced = unicodedata.normalize("NFC", " ".join(text.split()))
        text = "".join(c for c in spaced if c.isprintable())
    text = " ".join(text.split())
    return text if len(text) <= longest else text[:longest] + "…"


def paragraphs(text: str) -> str:
    """A problem's statement as a catalogue has it: each paragraph on one line."""
    return "\n\n".join(" ".join(part.split()) for part in cleandoc(text).split("\n\n"))


def words(text: str) -> list[str]:
    """The runs of letters and digits, without their accents.

    >>> words("D’Angelo, Niccolò (007)")
    ['D', 'Angelo', 'Niccolo', '007']
    """
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", "".join(letters))


@lru_cache(maxsize=4096)
def heading_key(heading: str) -> str:
    """A heading in lower case, without spaces or punctuation.

    >>> heading_key(" Nº Matricola ")
    'nmatricola'
    """
    return "".join(words(heading[:100].replace("º", ""))).lower()


def file_stems(labels: Iterable[str]) -> list[str]:
    """A name for each label that is legal, and distinct, on every file system.

    >>> file_stems(["007 D'Angelo", "../a", "A", "nul", "?"])
    ['007_D_Angelo', 'a', 'A-2', 'nul_', 'unnamed']
    """
    stems = []
    seen: dict[str, int] = {}
    for label in labels:
        stem = "_".join(words(label)).encode()[:_LONGEST_STEM].decode(errors="ignore") or "unnamed"
        stem += "_" if _DEVICES.fullmatch(stem) else ""
        count = seen[stem.casefold()] = seen.get(stem.casefold(), 0) + 1
        stems.append(stem if count == 1 else f"{stem}-{count}")
    return stems


def counted(count: int, noun: str) -> str:
    """As in “1 file” and “3,000 files”."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(entries: Sequence[str], most: int = 20) -> str:
    """As in “a, b and 3 more”."""
    more = f" and {len(entries) - most:,} more" if len(entries) > most else ""
    return ", ".join(entries[:most]) + more
