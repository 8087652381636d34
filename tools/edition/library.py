"""The library's texts, as Babel finds them, and the catalogue to which each belongs."""

import ast
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from babel.messages.extract import extract_from_file

from turbobook._language.catalogue import Key
from turbobook.homework._text import paragraphs

# Besides tr, the functions whose first argument is always a text for the reader.
_MARKING = ("refusal", "shown", "translate", "message", "as_html", "as_text")
_IN_PROBLEMS = ("Given", "Question", "say", "part")
KEYWORDS: Any = {"tr": {1: (1,), 2: (1, (2, "c"))}, **dict.fromkeys(_MARKING + _IN_PROBLEMS)}
KEYWORDS |= {"numbered": (1,), "require": (2,), "doubt": (2,)}  # a check's condition comes first
_SENTENCE = re.compile(r"(?s)(?=.* ).*[a-z]{2}")  # no name, unit or symbol has a space and a word
_SHOWN_KEYS = {"title", "label", "row_label", "rows", "text", "where", "says", "right", "printed"}
_TABLES_OF_SHOWN_NAMES = {"iapws"}  # the zones of the validation page
_DRAWN_FOR = {"gas": "gas", "steam": "plants", "blading": "turbines", "wheels": "turbines"}
_ORDER = ("display", "site", "physics", "figures", "printed", "validation", "homework", "problems")


def _catalogue(file: Path, library: Path) -> str:
    """The name of the catalogue of a file. Figures and printed values have one for each part."""
    path = file.relative_to(library)
    match path.with_suffix("").parts:
        case ["figures", part, _, *_]:
            return f"figures-{part}"
        case ["printed", _] if path.suffix == ".toml":
            page = tomllib.loads(file.read_text("utf-8"))["page"]
            return f"printed-{page.split('/')[-2]}"
        case ["display", name, *_] if user := _DRAWN_FOR.get(name.partition("_")[0]):
            return f"figures-{user}"
        case ["homework", "problems", *_]:
            return "problems"
        case ["display" | "homework" | "printed" | "validation" as name, *_]:
            return name
        case ["figures", *_] | ["_results", "__init__"]:
            return "display"
    return "physics"


def _sentences(node: ast.AST) -> Iterator[tuple[int, str, None]]:
    """The texts of a problem that need no mark, each with its line."""
    match node:
        case ast.keyword("title" | "hint" | "note", ast.Constant(str(text)) as literal) if text:
            yield literal.lineno, text, None
        case ast.Constant(str(text)) if _SENTENCE.match(text):
            yield node.lineno, text, None
        case ast.Expr(ast.Constant()) | ast.Subscript(ctx=ast.Load()) | ast.JoinedStr():
            pass  # a docstring, or the name of a state
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _sentences(child)


def _in_python(path: Path) -> Iterator[Key]:
    marked = extract_from_file("python", path, KEYWORDS)
    found = [(line, text, context) for line, text, _, context in marked]
    if path.parent.name == "problems":
        found += _sentences(ast.parse(path.read_bytes()))
    for _, text, context in sorted(found, key=lambda each: each[0]):
        assert isinstance(text, str)
        yield paragraphs(text) if text.startswith("\n") else text, context


def _in_toml(value: Any, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        yield from value if key in _TABLES_OF_SHOWN_NAMES else ()
        for name, item in value.items():
            yield from _in_toml(item, name)
    elif isinstance(value, list):
        for item in value:
            yield from _in_toml(item, key)
    elif key in _SHOWN_KEYS and any(map(str.isalpha, value)):
        yield value


def texts(root: Path) -> dict[str, list[Key]]:
    """Each catalogue's name and texts. A text that several would have belongs to the first."""
    library = root / "lib" / "turbobook"
    files = [(_catalogue(path, library), path) for path in sorted(library.rglob("*"))]
    files += [("site", path) for path in sorted(root.glob("tools/site/*.py"))]
    homes: dict[Key, str] = {}
    for name, path in sorted(files, key=lambda file: _ORDER.index(file[0].partition("-")[0])):
        if path.suffix == ".py":
            keys = list(_in_python(path))
        elif path.suffix == ".toml":
            keys = [(text, None) for text in _in_toml(tomllib.loads(path.read_text("utf-8")))]
        else:
            continue
        for key in keys:
            homes.setdefault(key, name)
    return {name: [key for key in homes if homes[key] == name] for name in set(homes.values())}
