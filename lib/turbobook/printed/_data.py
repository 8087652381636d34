"""Reading the TOML files of printed values."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from turbobook.printed._values import Printed, Reason, Value


@dataclass(frozen=True)
class Remark:
    """A wrong formula or statement: where it is, what it ``says`` and what is ``right``.

    ``kind`` is costly if it could cost a mark, transcription if it is probably our copy's fault,
    and otherwise remarks. ``section`` is the heading of the page that teaches the right form.
    """

    page: str
    where: str
    says: str
    right: str
    kind: str = "remarks"
    section: str = ""


@cache
def _files() -> list[dict[str, Any]]:
    paths = sorted(Path(__file__).parent.glob("*.toml"))
    return [tomllib.loads(path.read_text(encoding="utf-8")) for path in paths]


def tables() -> list[Printed]:
    """Everything on record."""
    return [_table(name, file) for file in _files() for name in file.get("tables", {})]


def load(name: str) -> Printed:
    """The printed table called ``name``, such as ``"example-35.5"``."""
    for file in _files():
        if name in file.get("tables", {}):
            return _table(name, file)
    names = (known for file in _files() for known in file.get("tables", {}))
    raise ValueError(f"no printed table is called {name!r}; there are: {', '.join(names)}")


def remarks() -> list[Remark]:
    """The errata that concern a formula or a statement, not a number."""
    return [Remark(file["page"], **item) for file in _files() for item in file.get("remarks", [])]


def _table(name: str, file: dict[str, Any]) -> Printed:
    table = file["tables"][name]
    rows = tuple(table.get("rows", ()))
    values = []
    for key, entry in table["values"].items():
        for i, row in enumerate(rows or [""]):
            # In a table with rows, a list has an item for each row, and "" stands for none.
            cell = {k: v[i] if isinstance(v, list) else v for k, v in entry.items()}
            text, reason = cell.pop("printed"), cell.pop("reason", "")
            why = Reason(**file["reasons"][reason]) if cell.get("found") else None
            values.append(Value(key=key, text=text, row=row, reason=why, **cell))
    return Printed(
        name, table["title"], file["page"], tuple(values), rows, table.get("row_label", "")
    )
