"""The words of the translations that hunspell's Italian dictionary does not know."""

import re
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

from tools.edition.prose import MATH, WORDS_IN_MATH
from tools.pages import ROOT
from turbobook._language.catalogue import read

ACCEPTED = ROOT / "locale" / "it" / "words.txt"
_NO_WORDS = re.compile(r"`[^`]*`|\]\([^)]*\)|\{[^{}]*\}|\w*_\w*|<[^>]+>")


def is_available() -> bool:
    if not shutil.which("hunspell"):
        return False
    return not subprocess.run(
        ["hunspell", "-d", "it_IT"], input=b"", capture_output=True
    ).returncode


def unknown(catalogues: Iterable[Path]) -> list[str]:
    """A word that the English text has too is a name, a unit or a piece of code."""
    words: set[str] = set()
    for path in catalogues:
        for (english, _), italian in read(path):
            text = MATH.sub(lambda tex: " ".join(WORDS_IN_MATH.findall(tex[0])), italian)
            found = re.findall(r"\b[A-Za-zÀ-ù]{4,}\b(?!['’])", _NO_WORDS.sub(" ", text))
            words |= {word for word in found if word.lower() not in english.lower()}
    command = ["hunspell", "-d", "it_IT", "-i", "utf-8", "-l"]
    done = subprocess.run(command, input="\n".join(words).encode(), capture_output=True, check=True)
    accepted = set(ACCEPTED.read_text(encoding="utf-8").split())
    refused = {word.lower() for word in done.stdout.decode().split()}
    return sorted(refused - accepted)
