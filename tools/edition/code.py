"""The texts that Python code shows to a reader, found in its source."""

import ast
import io
import re
import tokenize
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from tools.edition.numbers import with_commas
from tools.edition.subscripts import with_italian_subscripts
from turbobook._checks.unit_table import SIMPLE
from turbobook._language import FIELD
from turbobook._results.tables import SUBSCRIPT

_MAGIC = re.compile(r"(?m)^( *)[%!][A-Za-z%].*")
_WORD = re.compile(r"[^\W\d_]{3,}|\b(?:[HIL]P|to|at|of|or|by|is|no|in)\b")
_NO_WORDS = {*SIMPLE, "sin", "cos", "tan", "exp", "arcsin", "arccos", "arctan", "max", "inf"}
_NO_TEXT = re.compile(
    r"^#[0-9A-Fa-f]+$|^[\w.-]*[a-z][_./][a-z0-9][\w./+-]*$|^[a-z-]+-[\d.]+\S*$|^_|^<"
    r"|^\w+_\w+$|^\S*(?:[\[(|]|-\{|\}-)\S*$|^from \S+ import "
)
_MARKUP = re.compile(r"</?[a-z]+[ >]|\w=\"|^utf-8|^[a-z-]+: ?[^ ]+;")
_SHOWN = {"note", "legend", "text", "alt", "title", "caption", "where", "hint", "label"}
_TAKE_NO_TEXT = re.compile(
    r"^re\.|^(?:get|has|set)attr$|^(?:TypeVar|float|int)$|^(?:Type|Key|Attribute|Import)Error$"
    r"|\.(?:starts|ends)with$|\.(?:get|pop|split|remove(?:pre|suf)fix|r?partition|select)$"
)
_NAME_FIRST = re.compile(r"^(?:check|numbers)\.|^(?:givens\.)?compare$|^printed\.load$|^_?Line$")


class Literal(NamedTuple):
    """``fields`` are the parts of an f-string, by the names that they have in ``text``."""

    text: str
    node: ast.expr
    fields: dict[str, ast.FormattedValue]


def _is_prose(text: str) -> bool:
    bare = SUBSCRIPT.sub("", FIELD.sub("", text))
    words = {
        word
        for word in _WORD.findall(bare.replace("²", " "))
        if re.search("[a-z]{2}|^[HIL]P[CT]?$", word)
    }
    return bool(words - _NO_WORDS) and not _NO_TEXT.search(text) and not _MARKUP.search(text)


def _silent(node: ast.AST, own_keys: set[str]) -> Iterator[ast.AST]:
    """The children of a node that are names or settings, and never shown."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        yield node.value
    elif isinstance(node, ast.Subscript):
        if getattr(node.slice, "value", None) not in own_keys:
            yield node.slice
    elif isinstance(node, ast.Compare):
        sides = (node.left, *node.comparators)
        yield from (side for side in sides if getattr(side, "value", None) not in own_keys)
    elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
        yield node.value
    elif isinstance(node, ast.arg | ast.AnnAssign) and node.annotation:
        yield node.annotation
    elif isinstance(node, ast.keyword) and node.arg not in _SHOWN:
        if re.fullmatch(r"[a-z-]+" + "|.*" * (node.arg == "kind"), _constant(node.value)):
            yield node.value
    elif isinstance(node, ast.Call):
        called = ast.unparse(node.func)
        if _TAKE_NO_TEXT.search(called):
            yield from node.args
        elif _NAME_FIRST.search(called):
            yield from (first for first in node.args[:1] if " " not in _constant(first))


def _constant(node: ast.AST) -> str:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else " "


def _joined(node: ast.JoinedStr) -> Literal:
    text, fields = "", {}
    for part in node.values:
        if isinstance(part, ast.FormattedValue):
            name = getattr(part.value, "id", None) or getattr(part.value, "attr", "x")
            name = name.strip("_").lower() if name.isupper() and len(name) > 2 else name
            while name in fields:
                name += "2"
            fields[name] = part
            text += f"{{{name}}}"
        else:
            text += _constant(part)
    return Literal(text, node, fields)


def _literals(source: str) -> list[Literal]:
    """Each string that may be shown."""
    tree = ast.parse(source)
    dicts = (node for node in ast.walk(tree) if isinstance(node, ast.Dict))
    own_keys = {_constant(key) for node in dicts for key in node.keys if key}
    found: list[Literal] = []

    def visit(node: ast.AST) -> None:
        if isinstance(node, ast.JoinedStr):
            found.append(_joined(node))
        elif isinstance(node, ast.Constant):
            found.append(Literal(_constant(node), node, {}))
        else:
            silent = list(_silent(node, own_keys))
            for child in ast.iter_child_nodes(node):
                if child not in silent:
                    visit(child)

    visit(tree)
    return found


def _comments(source: str) -> list[tokenize.TokenInfo]:
    tokens = tokenize.generate_tokens(io.StringIO(source).readline)
    comments = (token for token in tokens if token.type == tokenize.COMMENT)
    return [
        c for c in comments if _is_prose(c.string[1:]) and not re.match("# (noqa|fmt)", c.string)
    ]


def _has_decimals(field: ast.FormattedValue) -> bool:
    spec = ast.unparse(field.format_spec) if field.format_spec else ""
    return bool(re.search(r"(?<!\.0)[fg%]'$", spec))


def _rewritten(literal: Literal, new: str, numbers: list[str]) -> str:
    """The string's new code. Each field among ``numbers`` takes a comma."""
    if not literal.fields:
        return repr(new)
    pieces = re.split(rf"(?<!_)\{{({'|'.join(literal.fields)})\}}", new)
    parts = [literal.fields[p] if i % 2 else ast.Constant(p) for i, p in enumerate(pieces) if p]
    marked = [literal.fields[name] for name in numbers]
    runs = [
        ast.unparse(ast.JoinedStr(list(run))) + '.replace(".", ",")' * is_number
        for is_number, run in groupby(parts, marked.__contains__)
    ]
    return f"({' + '.join(runs)})" if numbers else runs[0]


def translated(source: str, say: Callable[[str], str], *, commas: bool = True) -> str:
    """A page's code, with ``say`` applied to each of its texts and comments.

    Its labels get Italian subscripts, and with ``commas`` their numbers get a decimal comma.
    """
    lines = source.splitlines(keepends=True)
    python = _MAGIC.sub(lambda line: f"{line[1]}0".ljust(len(line[0])), source)

    def offset(line: int, column: int, *, in_bytes: bool = True) -> int:
        before = lines[line - 1].encode()[:column].decode() if in_bytes else " " * column
        return sum(map(len, lines[: line - 1])) + len(before)

    edits = []
    for literal in _literals(python):
        node = literal.node
        start = offset(node.lineno, node.col_offset)
        end = offset(node.end_lineno or 0, node.end_col_offset or 0)
        is_label = any(map(str.isalpha, literal.text))  # bare digits may be read as a number
        new = with_commas(literal.text) if is_label else literal.text
        new = say(literal.text) if _is_prose(literal.text) else new
        new = with_italian_subscripts(new)
        numbers = [name for name, part in literal.fields.items() if commas and _has_decimals(part)]
        if new != literal.text or numbers:
            edits.append((start, end, _rewritten(literal, new, numbers)))
    for comment in _comments(python):
        start, end = (offset(*place, in_bytes=False) for place in (comment.start, comment.end))
        edits.append((start, end, f"# {say(comment.string.lstrip('# '))}"))
    for start, end, new in sorted(edits, reverse=True):
        source = source[:start] + new + source[end:]
    return source
