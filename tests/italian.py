"""Telling English from Italian in what a reader is shown."""

import re
from functools import cache

from tools.edition import catalogues
from tools.edition.prose import MATH
from turbobook._language.catalogue import read

_NO_WORDS = re.compile(r"`[^`]*`|\]\([^)]*\)|\{[^{}]*\}|\w*_\w*|\w+(?:\.\w+)+|\w+ ?=|\w+\(|<[^>]+>")
_NOTATION = re.compile(r"^add$|log β")  # the notes' own subscript of l_add, and a logarithm


def words(text):
    return set(re.findall(r"[^\W\d_]{3,}", _NO_WORDS.sub(" ", MATH.sub(" ", text)).lower()))


wanted = cache(catalogues.wanted)


@cache
def _only_english():
    """The words of the English texts that no translation keeps."""
    pairs = [(text, new) for path in wanted() for (text, _), new in read(path)]
    kept = set().union(*(words(new) for text, new in pairs if new != text))
    return set().union(*(words(text) for text, new in pairs if new != text)) - kept


def english_in(text):
    return sorted(words(_NOTATION.sub("", text)) & _only_english())
