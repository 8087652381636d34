"""The cells of a CSV file or a workbook (xlsx, xls or ods), as text, however it was saved."""

import codecs
import contextlib
import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from turbobook.homework._platforms import limits

Row = tuple[int, list[str]]  # its number in the file, and its cells

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark begins it
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WINDOWS_1252 = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(0x80, 0x100)}
# Bytes that Windows-1252 leaves undefined; the accented vowels of the old Mac and DOS code pages;
# and a run such as only another alphabet makes.
_OTHER_CODE_PAGE = re.compile(
    "[\udc81\udc8d\udc8f\udc90\udc9d]"
    "|[a-z][\udc82\udc88\udc8a\udc8e\udc93\udc95\udc98]"
    "|[\udca1-\udcff]{4}"
)
_XLS = b"\xd0\xcf\x11\xe0"
_SAVE_AS = "save it as xlsx or as “CSV UTF-8”"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_XLS, b"PK\x03\x04"))


def no_formula(cell: str) -> str:
    """For a CSV file: with an apostrophe, if a spreadsheet would take it for a formula.

    >>> [no_formula(cell) for cell in ("=1+1", "-2+3", "@home", "-2,5", "-")]
    ["'=1+1", "'-2+3", "'@home", '-2,5', '-']
    """
    harmless = re.fullmatch(r"-([0-9]+([.,][0-9]+)?)?", cell)
    return f"'{cell}" if cell.startswith(tuple("=+-@")) and not harmless else cell


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if not encoding and (zeros := data[:1000].rstrip(b"\0")).count(0) > len(zeros) // 4:
        encoding = "utf-16-le" if zeros[1::2].count(0) > zeros[::2].count(0) else "utf-16-be"
    if encoding:
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            raise ValueError(f"it is not text, or it is cut short; {_SAVE_AS}") from None
    # Byte by byte, since rows are often pasted from one export into another.
    mixed = data.decode("utf-8-sig", errors="surrogateescape")
    if odd := _OTHER_CODE_PAGE.search(mixed):
        row = len(mixed[: odd.end()].splitlines())
        raise ValueError(f"row {row} is in neither UTF-8 nor Windows-1252; {_SAVE_AS}")
    return mixed.translate(_WINDOWS_1252)


def text_rows(text: str, delimiter: str) -> Iterator[Row]:
    """The rows of a CSV file, numbered by the line on which each starts."""
    lines = io.StringIO(text, newline="").readlines()
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    start = 0
    try:
        for cells in reader:
            if reader.line_num > start + 1:  # a stray quote would swallow the rows after it
                spanned = lines[start : reader.line_num]
                list(csv.reader(spanned, delimiter=delimiter, skipinitialspace=True, strict=True))
            yield start + 1, cells
            start = reader.line_num
    except csv.Error:
        raise ValueError(
            f"row {start + 1} opens a quotation mark and does not close it, or is far too long"
        ) from None


def sheets(data: bytes) -> dict[str, list[Row]]:
    """The rows of each visible sheet of a workbook, without the empty ones."""
    import openpyxl

    if data.startswith(_XLS):
        return _other_sheets(data)
    with _as_workbook(), zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(item.file_size for item in archive.infolist())
        is_ods = "content.xml" in archive.namelist()
    if unpacked > limits.ROSTER_UNPACKED:
        size, limit = limits.size(unpacked), limits.size(limits.ROSTER_UNPACKED)
        raise ValueError(f"it unpacks to {size}; the limit is {limit}")
    if is_ods:
        return _other_sheets(data)
    with _as_workbook():
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
        return {sheet.title: list(_sheet_rows(sheet)) for sheet in visible}


def _other_sheets(data: bytes) -> dict[str, list[Row]]:
    """Those of an xls or ods file. Calamine gives no formats, so it does not read xlsx too."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    found = {}
    with _as_workbook():
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for sheet in book.sheets_metadata:
            if sheet.visible == SheetVisibleEnum.Visible and sheet.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
                texts = ([_shown(value) for value in row] for row in rows)
                found[sheet.name] = [row for row in enumerate(texts, start=1) if any(row[1])]
    return found


@contextlib.contextmanager
def _as_workbook() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles, which do not matter here
            yield
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # the readers let anything through, even a panic of Rust's
        message = f"it is damaged, has a password, or is not a workbook; {_SAVE_AS}"
        raise ValueError(message) from error


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some exporters state a size of one cell
    kept = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        if any(cells := [_shown(cell.value, cell.number_format) for cell in row]):
            yield number, cells
            if (kept := kept + 1) > 2 * limits.STUDENTS:  # already too many for any roster
                return


def _shown(value: Any, number_format: str | None = None) -> str:
    """A cell as the teacher sees it: the number 7 in the format 000 is “007”."""
    if type(value) is datetime.date:
        return f"{value} 00:00:00"
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        padded = re.fullmatch("0+", number_format or "")
        return str(int(value)).zfill(len(padded[0]) if padded else 0)
    return "" if value is None else str(value)
