"""What is missing from a catalogue, left over in it, or unlike the English."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from tools.edition.catalogues import Texts
from tools.edition.numbers import with_commas
from tools.edition.prose import MATH, WORDS_IN_MATH
from tools.edition.subscripts import with_italian_subscripts
from tools.layers import layers
from tools.pages import ROOT
from turbobook._language import FIELD
from turbobook._language.catalogue import read


def _numbers(text: str) -> list[str]:
    found = re.findall(r"(?:−(?=\d))?\d+(?:[.,]\d+)*", text.replace("{,}", "."))
    return [number.replace(",", ".") for number in found]


def _formulas(text: str) -> list[str]:
    bare = (WORDS_IN_MATH.sub("", tex).replace("{,}", ".") for tex in MATH.findall(text))
    return ["".join(with_italian_subscripts(tex).split()) for tex in bare]


_SAME: dict[str, Callable[[str], list[str]]] = {
    "numbers": _numbers,
    "formulas": _formulas,
    "links": re.compile(r"\]\(([^)]*)\)").findall,
    "code": re.compile(r"`[^`]*`").findall,
    "fields": lambda text: FIELD.findall(MATH.sub("", text)),
    "symbols": lambda text: re.findall(r"_\{[^}]*\}", with_italian_subscripts(MATH.sub("", text))),
    "layers": lambda text: list(filter(None, layers(text))),
    "markup": re.compile(r"(?m)^#+ |^ *- |^\||</?[a-z]+>").findall,
}
_ABOUT_CODE = ("physics", "homework")
# A number of the course may open a heading or a link, or stand in a table of them.
_NUMBERING = re.compile(r"(?:^#+ |\[|\| )\d+\.\d+(?=[\] ])")


def differences(english: str, italian: str) -> Iterator[str]:
    for what, find in _SAME.items():
        ours, theirs = Counter(find(english)), Counter(find(italian))
        if ours != theirs:
            yield f"its {what} differ: {[*ours - theirs]} became {[*theirs - ours]}"
    if re.match(r"\*\*Figure \d", english) and not re.match(r"\*\*Figura \d+\.\*\*", italian):
        yield "a caption must start with **Figura N.**"


def has_a_decimal_point(italian: str) -> bool:
    bare = _NUMBERING.sub("", MATH.sub("", italian))
    return with_commas(bare) != bare


def faults(path: Path, texts: Texts) -> Iterator[str]:
    """A line for each fault of a catalogue. An error's numbers are code, and keep the point."""
    held = dict(read(path))
    for text, context in texts:
        if not (new := held.get((text, context))):
            yield f"missing: {text!r}"
            continue
        yield from (f"{fault}: {new!r}" for fault in differences(text, new))
        if path.stem not in _ABOUT_CODE and has_a_decimal_point(new):
            yield f"write a decimal comma, or name the section: {new!r}"
    yield from (f"stale: {text!r}" for text, _ in held.keys() - set(texts))


def todo(catalogues: Mapping[Path, Texts]) -> list[str]:
    return [
        f"{path.relative_to(ROOT).as_posix()}: {fault}"
        for path, texts in catalogues.items()
        for fault in faults(path, texts)
    ]
