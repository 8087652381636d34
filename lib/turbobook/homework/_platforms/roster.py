"""The class list, as a registry office or Moodle exports it."""

import contextlib
import re
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from turbobook.homework._platforms import limits, spreadsheet
from turbobook.homework._platforms.spreadsheet import Row
from turbobook.homework._text import one_line, words

# Headings in lower case, without spaces or punctuation. Where a file has two for one field, the
# earlier here wins: Moodle's "ID" is its own row number, and its "ID number" the registry's.
_HEADINGS = {
    "id": "matricola numeromatricola numerodimatricola nmatricola nomatricola nrmatricola "
    "nummatricola ndimatricola matricolastudente matr studentid studentnumber studentno idnumber "
    "codiceidentificativo idstudente codicestudente id",
    "first": "firstname givenname forename nome name",
    "last": "lastname surname familyname cognome",
    "full": "fullname studentname nomecompleto nominativo nomeecognome cognomeenome nomecognome "
    "cognomenome student studente",
    "email": "email emailaddress indirizzoemail emailistituzionale postaelettronica mail",
}
_ABOVE_HEADER = 50  # rows of title
_LONGEST_ID = 100
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'(\d+)""")  # two ways to save leading zeros from Excel
_MANGLED = re.compile(r"\d[.,]\d+E\+\d+|\d{4}-\d\d-\d\d 00:00:00|#(N/[AD]|[A-Z/0]+[!?])")
_NO_ID = ("", "-", "--", "–", "—", "?", "n/a", "na", "n.d.", "n/d", "nan", "null", "none")
_TOTAL = re.compile(r"(total[ei]?|numero (di )?(studenti|iscritti))\b", re.IGNORECASE)


class Student(NamedTuple):
    id: str
    name: str = ""
    email: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.id else self.name or self.id


class _Header(NamedTuple):
    number: int
    cells: list[str]
    columns: dict[str, int]


def read(path: Path, id_column: str | None = None) -> list[Student]:
    """The students of a CSV or xlsx file. ``id_column`` is the heading of their ids."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.ROSTER + 1)
        if len(data) > limits.ROSTER:
            raise ValueError(f"it is larger than the limit, {limits.size(limits.ROSTER)}")
        find = _in_workbook if spreadsheet.is_workbook(data) else _in_text
        return _students(*find(data, id_column))
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None


def _in_text(data: bytes, id_column: str | None) -> tuple[_Header, Iterable[Row]]:
    text = spreadsheet.decode(data)
    headers = {}
    for delimiter in ",;\t|":
        if header := _header(_readable(spreadsheet.text_rows(text, delimiter)), id_column):
            headers[delimiter] = header
    if not headers:
        raise _no_header(id_column)
    delimiter = max(headers, key=lambda d: (len(headers[d].columns), len(headers[d].cells)))
    return headers[delimiter], spreadsheet.text_rows(text, delimiter)


def _readable(rows: Iterator[Row]) -> Iterator[Row]:
    """A trial delimiter may well make nonsense of the quotes further down."""
    with contextlib.suppress(ValueError):
        yield from rows


def _in_workbook(data: bytes, id_column: str | None) -> tuple[_Header, Iterable[Row]]:
    sheets = spreadsheet.sheets(data)
    headers = {name: h for name, rows in sheets.items() if (h := _header(rows, id_column))}
    if not headers:
        raise _no_header(id_column)
    if len(headers) > 1:
        listed = " and ".join(f"“{one_line(name)}”" for name in headers)
        raise ValueError(f"the sheets {listed} each list students; keep the class on one sheet")
    ((name, header),) = headers.items()
    width = len(header.cells)  # a note beside the table shifts no column, as it may in a CSV file
    return header, [(number, cells[:width]) for number, cells in sheets[name]]


def _no_header(id_column: str | None) -> ValueError:
    if id_column:
        return ValueError(f"no column is headed “{id_column}”")
    return ValueError(
        "no column is headed “id” or “matricola”; add a row of headings, or name the column "
        "that identifies a student with --id-column"
    )


def _key(heading: str) -> str:
    return "".join(words(heading.replace("º", ""))).lower()


def _header(rows: Iterable[Row], id_column: str | None) -> _Header | None:
    """The row near the top that has an id heading, and the most other known ones."""
    headings = {field: names.split() for field, names in _HEADINGS.items()}
    if id_column:
        headings["id"] = [_key(id_column)]
    found = []
    for number, cells in islice((row for row in rows if any(row[1])), _ABOVE_HEADER):
        keys = [_key(cell[:100]) for cell in cells[:1000]]
        columns = {}
        for field, names in headings.items():
            if name := next((name for name in names if name in keys), None):
                columns[field] = keys.index(name)
        if "id" in columns:
            found.append(_Header(number, cells, columns))
    return max(found, key=lambda header: len(header.columns), default=None)


def _students(header: _Header, rows: Iterable[Row]) -> list[Student]:
    students: list[Student] = []
    seen: dict[str, int] = {}
    for number, cells in rows:
        if number <= header.number or not (student := _student(header, number, cells)):
            continue
        if (first := seen.setdefault(student.id.casefold(), number)) != number:
            raise ValueError(f"row {number} repeats the id {student.id} of row {first}")
        students.append(student)
        if len(students) > limits.STUDENTS:
            raise ValueError(f"it lists more than {limits.STUDENTS:,} students; split the class")
    if not students:
        raise ValueError(f"there are no students under the headings in row {header.number}")
    return students


def _student(header: _Header, number: int, row: list[str]) -> Student | None:
    """None for a row that is empty, repeats the headings or gives a total."""
    cells = [one_line(cell) for cell in row]
    filled = [cell for cell in cells if cell]
    if not filled or (_TOTAL.match(filled[0]) and not any(map(str.isalpha, "".join(filled[1:])))):
        return None
    value = {field: cells[i] for field, i in header.columns.items() if i < len(cells)}
    given = value.get("id", "")
    if _key(given) and _key(given) == _key(header.cells[header.columns["id"]]):
        return None
    if any(cells[len(header.cells) :]):
        raise ValueError(
            f"row {number} has more cells than there are headings; "
            "put a name that holds a comma in quotes"
        )
    parts = [value.get("first"), value.get("last")]
    name = " ".join(filter(None, parts if all(parts) or not value.get("full") else [value["full"]]))
    if given.lower() in _NO_ID:
        raise ValueError(f"row {number} ({one_line(name or filled[0], 60)}) has no id")
    if _MANGLED.fullmatch(given):
        raise ValueError(
            f"row {number} has the id {given}, which a spreadsheet has spoilt; "
            "export the list again, with the ids as text"
        )
    alone = len(filled) == 1 and len(header.columns) > 1
    if len(given) > _LONGEST_ID or (alone and not re.fullmatch(r"[^\s,;]*\d[^\s,;]*", given)):
        raise ValueError(f"row {number} (“{one_line(given, 60)}”) is not a student; delete it")
    if wrapped := _KEPT_AS_TEXT.fullmatch(given):
        given = wrapped[1] or wrapped[2]
    return Student(given, re.sub("[’‘´]", "'", name), value.get("email", ""))
