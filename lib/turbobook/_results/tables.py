"""The text and HTML form of a table, shared by the results and by ``turbobook.display``."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np

from turbobook._checks import entry
from turbobook._language import current, decimal, tr, translate, unit_name
from turbobook.units import from_si

_DECIMALS = {"kJ/kg": 1, "°C": 1, "K": 1, "m/s": 1, "°": 1, "%": 1, "kJ/(kg·K)": 4}
_SIGNIFICANT = 4

# Every label in the book may hold subscripts, written as in "η_{II}".
SUBSCRIPT = re.compile(r"_\{([^}]*)\}")


def as_html(text: str) -> str:
    """A label as HTML, in the reader's language."""
    return SUBSCRIPT.sub(r"<sub>\1</sub>", escape(translate(text), quote=False))


def as_text(text: str) -> str:
    """A label as plain text, in the reader's language."""
    return SUBSCRIPT.sub(r"_\1", translate(text))


def default_decimals(shown: float, unit: str) -> int:
    """The unit's usual decimals, or else those that give ``shown`` four significant digits."""
    if unit in _DECIMALS:
        return _DECIMALS[unit]
    # Round-off near zero must not show: it differs between machines.
    rounded = float(f"{shown:.{_SIGNIFICANT}g}") if 1e-9 < abs(shown) < math.inf else 0
    return max(_SIGNIFICANT - 1 - math.floor(math.log10(abs(rounded))), 0) if rounded else 0


@entry
def format_number(value: Any, unit: str = "", decimals: int | None = None) -> str:
    """An SI ``value`` written in ``unit``, without the unit; text passes through.

    The number has the decimal mark of the language in use.

    >>> from turbobook.display import format_number
    >>> format_number(1_381_340.0, "kJ/kg"), format_number(0.41012), format_number(9)
    ('1381.3', '0.4101', '9')
    """
    if isinstance(value, str):
        return value
    if np.ndim(value):
        flat = np.ravel(value)
        if flat.size > 4:
            first, last = (format_number(v, unit, decimals) for v in (flat[0], flat[-1]))
            many = tr("{first} … {last} ({size} values)")
            return translate(many.format(first=first, last=last, size=flat.size))
        separator = ", " if current() == "en" else "; "
        return separator.join(format_number(v, unit, decimals) for v in flat)
    if isinstance(value, bool | np.bool_):
        return translate("yes") if value else translate("no")
    if value is None or math.isnan(value):
        return "–"
    if isinstance(value, int | np.integer) and not unit and decimals is None:
        return str(value)
    shown = float(from_si(value, unit))
    if decimals is None:
        decimals = default_decimals(shown, unit)
    return decimal(f"{shown:z.{decimals}f}".replace("-", "−"))


def with_unit(text: str, unit: str) -> str:
    """A formatted number followed by its unit."""
    gap = "" if unit == "°" else " "
    return text if not unit or text == "–" else f"{text}{gap}{unit_name(unit)}"


def heading(label: str, unit: str) -> str:
    """A column or axis title with its unit."""
    return f"{translate(label)} [{unit_name(unit)}]" if unit else label


@dataclass(frozen=True, repr=False)
class Table:
    """Rows of text that show as a table in a notebook and as aligned columns in a terminal."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    caption: str = ""
    notes: Sequence[str] = ()

    def _is_numeric(self, column: int) -> bool:
        cells = [row[column] for row in self.rows if row[column]]
        return all(cell[0] in "0123456789−–+" and len(cell) < 24 for cell in cells)

    def __repr__(self) -> str:
        grid = [[as_text(cell) for cell in row] for row in (self.header, *self.rows)]
        widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in grid]
        return "\n".join(filter(None, [as_text(self.caption), *lines, *map(as_text, self.notes)]))

    def _repr_html_(self) -> str:
        left = ' style="text-align:left"'
        styles = ["" if self._is_numeric(i) else left for i in range(len(self.header))]

        def row(tag: str, cells: Sequence[str]) -> str:
            parts = (f"<{tag}{s}>{as_html(c)}</{tag}>" for s, c in zip(styles, cells, strict=True))
            return f"<tr>{''.join(parts)}</tr>"

        lines = [f"<p><b>{as_html(self.caption)}</b></p>"] if self.caption else []
        lines += [f"<table><thead>{row('th', self.header)}</thead><tbody>"]
        lines += [*(row("td", cells) for cells in self.rows), "</tbody></table>"]
        lines += [f"<p><small>{as_html(note)}</small></p>" for note in self.notes]
        return "\n".join(['<div class="turbobook-table">', *lines, "</div>"])
