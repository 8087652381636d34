"""The marks, as a spreadsheet. Points are whole numbers, so no decimal mark can be misread."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from turbobook.homework._marking.grading import Row
from turbobook.homework._platforms import spreadsheet
from turbobook.homework._platforms.student import Student
from turbobook.homework._setting.record import Record

Cell = str | int

_FIRST = ("id", "name", "email", "status", "points", "out of")
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,10}")
_NUMBER_OR_DATE = re.compile(r"[0-9][0-9A-Za-z.,:/ +-]*")


def check_target(path: Path) -> None:
    """An earlier marks sheet is replaced; any other file, such as the roster, is not."""
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise ValueError(f"--out {path} must end in .csv or .xlsx")
    if path.exists() and (data := path.read_bytes()) and not _is_marks_sheet(data):
        raise ValueError(f"{path} exists and is not a marks sheet; choose another --out")


def _is_marks_sheet(data: bytes) -> bool:
    try:
        if spreadsheet.is_workbook(data):
            first = [" ".join(rows[0][1]) for rows in spreadsheet.sheets(data).values() if rows]
        else:
            first = [re.sub("[,;\t]", " ", spreadsheet.decode(data)[:100])]
    except ValueError:
        return False
    return len(first) == 1 and first[0].startswith(" ".join(_FIRST))


def left_over_path(path: Path) -> Path:
    return path.with_name(f"{path.stem}-left-over{path.suffix}")


def write(record: Record, rows: Sequence[Row], path: Path, plain: bool) -> Path | None:
    """An import stops at a row that is no student's, so a plain sheet has those in a second one.

    Returns the path of the second, if there is one.
    """
    second = left_over_path(path)
    check_target(second)
    second.unlink(missing_ok=True)
    apart = [row for row in rows if plain and not row.student]
    _write(record, [row for row in rows if row.student or not plain], path, plain)
    if apart:
        _write(record, apart, second, plain)
    return second if apart else None


def _write(record: Record, rows: Sequence[Row], path: Path, plain: bool) -> None:
    table: list[list[Cell]] = [[*_FIRST, *map(str, record.items), "note", "file"]]
    for row in rows:
        points: list[Cell] = [sum(row.earned), record.points, *row.earned]
        blank = [""] * (2 + len(record.items))
        who = row.student or Student("")
        table.append([*who, row.status, *(points if row.paper else blank), row.remarks, row.file])
    if path.suffix.lower() == ".xlsx":
        _workbook(table, path)
    else:
        _text(table, path, plain)


def _text(table: Sequence[Sequence[Cell]], path: Path, plain: bool) -> None:
    """Excel splits a CSV file at commas or at semicolons, by locale; in UTF-16, always at tabs."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if plain else "\t")
    for first, *others in table:
        writer.writerow(
            [_no_formula(first) if plain else _kept_id(str(first)), *map(_no_formula, others)]
        )
    path.write_bytes(
        text.getvalue().encode() if plain else f"\ufeff{text.getvalue()}".encode("utf-16-le")
    )


def _no_formula(cell: Cell) -> Cell:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@")) else cell


def _kept_id(text: str) -> Cell:
    """Excel would show 007 as 7 and 12/3 as a date; it leaves ``="007"`` alone."""
    spoilt = _NUMBER_OR_DATE.fullmatch(text) and not _PLAIN_NUMBER.fullmatch(text)
    return f'="{text}"' if spoilt else _no_formula(text)


def _workbook(table: Sequence[Sequence[Cell]], path: Path) -> None:
    import openpyxl
    from openpyxl.styles import Font

    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Marks", "C2"
    for r, row in enumerate(table, start=1):
        for c, value in enumerate(row, start=1):
            if value != "":
                cell = sheet.cell(r, c, value)
                cell.data_type = "s" if isinstance(value, str) else "n"  # never a formula
    for heading, column in zip(sheet[1], zip(*table, strict=True), strict=True):
        heading.font = Font(bold=True)
        width = max(len(str(value)) for value in column) + 2
        sheet.column_dimensions[heading.column_letter].width = min(width, 60)
    book.save(path)
