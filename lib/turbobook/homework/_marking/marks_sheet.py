"""The marks, as a spreadsheet. Points are whole numbers, so no decimal mark can be misread."""

import csv
import gc
import io
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from turbobook.homework._marking.grading import Row
from turbobook.homework._platforms import spreadsheet
from turbobook.homework._platforms.student import Student
from turbobook.homework._saving import Files
from turbobook.homework._setting.record import Record

Cell = str | int

_FIRST = ("id", "name", "email", "status", "points", "out of")
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,10}")
_NUMBER_OR_DATE = re.compile(r"[0-9][0-9A-Za-z.,:/ +-]*")


def is_marks_sheet(data: bytes) -> bool:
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


def sheets(record: Record, rows: Sequence[Row], path: Path, plain: bool) -> Files:
    """An import stops at a row that is no student's, so a plain sheet has those in a second one."""
    kept = [row for row in rows if row.student or not plain]
    apart = [row for row in rows if plain and not row.student]
    return {
        path: _sheet(record, kept, path, plain),
        left_over_path(path): _sheet(record, apart, path, plain) if apart else None,
    }


def _sheet(record: Record, rows: Sequence[Row], path: Path, plain: bool) -> bytes:
    table: list[list[Cell]] = [[*_FIRST, *map(str, record.items), "note", "file"]]
    for row in rows:
        points: list[Cell] = [sum(row.earned), record.points, *row.earned]
        blank = [""] * (2 + len(record.items))
        who = row.student or Student("")
        table.append([*who, row.status, *(points if row.paper else blank), row.remarks, row.file])
    return _workbook(table) if path.suffix.lower() == ".xlsx" else _text(table, plain)


def _text(table: Sequence[Sequence[Cell]], plain: bool) -> bytes:
    """Excel splits a CSV file at commas or at semicolons, by locale; in UTF-16, always at tabs."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="," if plain else "\t")
    for row in table:
        first, *others = (spreadsheet.no_formula(str(cell)) for cell in row)
        writer.writerow([first if plain else _kept_id(first), *others])
    return text.getvalue().encode() if plain else f"\ufeff{text.getvalue()}".encode("utf-16-le")


def _kept_id(text: str) -> str:
    """Excel would show 007 as 7 and 12/3 as a date; it leaves ``="007"`` alone."""
    if _NUMBER_OR_DATE.fullmatch(text) and not _PLAIN_NUMBER.fullmatch(text):
        return f'="{text}"'
    return f"'{text}" if text.startswith("-") else text


def _workbook(table: Sequence[Sequence[Cell]]) -> bytes:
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
    # openpyxl goes through a temporary file. If that fails, so does its clearing up, noisily.
    hook, sys.unraisablehook = sys.unraisablehook, lambda _: None
    try:
        try:
            book.save(buffer := io.BytesIO())
            return buffer.getvalue()
        except Exception as error:  # lxml, if it is installed, has errors of its own
            cause = getattr(error, "strerror", None) or str(error)
        gc.collect()
        raise OSError(f"the workbook cannot be put together in the temporary folder: {cause}")
    finally:
        sys.unraisablehook = hook
