"""The class list, as a registry office, a course platform or a form exports it."""

import contextlib
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from turbobook.homework._platforms import gradebook, limits, spreadsheet
from turbobook.homework._platforms.gradebook import HEADINGS, Gradebook
from turbobook.homework._platforms.spreadsheet import Row
from turbobook.homework._platforms.student import Student
from turbobook.homework._text import counted, heading_key, listed, one_line, words

# A form's question, such as "Inserisci la tua matricola", beats its "ID", which counts the rows.
_ASKS_FOR_ID = re.compile(r"\b(matricola|student (id|number))\b")
# Under the headings of a gradebook from Canvas or Google Classroom.
_ABOUT_ASSIGNMENTS = re.compile(
    "pointspossible|muted|manualposting.*|date|points|classaverage|data|punti|mediadellaclasse"
)
_ABOVE_HEADER = 50  # rows of title
_LONGEST_ID = 100
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'(\d+)""")  # two ways to save leading zeros from Excel
_MANGLED = re.compile(r"\d[.,]\d+E\+\d+|\d{4}-\d\d-\d\d 00:00:00|#(N/[AD]|[A-Z/0]+[!?])")
_NO_ID = ("", "-", "--", "–", "—", "?", "n/a", "na", "n.d.", "n/d", "nan", "null", "none")
_TOTAL = re.compile(r"(total[ei]?|numero (di )?(studenti|iscritti))\b", re.IGNORECASE)


class Roster(NamedTuple):
    """``gradebook`` is there if the file is one that its platform takes back with the marks."""

    students: list[Student]
    gradebook: Gradebook | None = None


class _Header(NamedTuple):
    number: int
    cells: list[str]
    columns: dict[str, int]
    sure: bool  # the ids have a usual heading, and not one that merely may hold them


def load(path: Path, id_column: str | None = None) -> Roster:
    """From a CSV file or a workbook. ``id_column`` is the heading of the students' ids."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.ROSTER + 1)
        if len(data) > limits.ROSTER:
            raise ValueError(f"it is larger than the limit, {limits.size(limits.ROSTER)}")
        find = _in_workbook if spreadsheet.is_workbook(data) else _in_text
        return _roster(*find(data, id_column))
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None


def _in_text(data: bytes, id_column: str | None) -> tuple[_Header, Iterable[Row]]:
    text = spreadsheet.decode(data)
    tops = {each: _top(_readable(spreadsheet.text_rows(text, each))) for each in ",;\t|"}
    headers = {each: h for each, top in tops.items() if (h := _header(top, id_column))}
    if not headers:
        raise _no_header(id_column, tops.values())
    delimiter = max(headers, key=lambda d: (*_rank(headers[d]), len(headers[d].cells)))
    return headers[delimiter], spreadsheet.text_rows(text, delimiter)


def _readable(rows: Iterator[Row]) -> Iterator[Row]:
    """A trial delimiter may well make nonsense of the quotes further down."""
    with contextlib.suppress(ValueError):
        yield from rows


def _in_workbook(data: bytes, id_column: str | None) -> tuple[_Header, Iterable[Row]]:
    sheets = spreadsheet.sheets(data)
    headers = {name: h for name, rows in sheets.items() if (h := _header(_top(rows), id_column))}
    headers = {name: header for name, header in headers.items() if header.sure} or headers
    if not headers:
        raise _no_header(id_column, map(_top, sheets.values()))
    if len(headers) > 1:
        named = " and ".join(f"“{one_line(name)}”" for name in headers)
        raise ValueError(f"the sheets {named} each list students; keep the class on one sheet")
    ((name, header),) = headers.items()
    width = len(header.cells)  # a note beside the table shifts no column, as it may in a CSV file
    return header, [(number, cells[:width]) for number, cells in sheets[name]]


def _top(rows: Iterable[Row]) -> list[Row]:
    return list(islice((row for row in rows if any(row[1])), _ABOVE_HEADER))


def _no_header(id_column: str | None, tops: Iterable[list[Row]]) -> ValueError:
    rows = [[one_line(c, 40) for c in cells if c.strip()] for top in tops for _, cells in top]
    widest = listed([f"“{cell}”" for cell in max(rows, key=len, default=[])])
    found = f"the headings seem to be {widest}" if widest else "the file is empty"
    if id_column:
        return ValueError(f"no column is headed “{id_column}”; {found}")
    return ValueError(
        f"no column is headed “id”, “matricola” or “email”; {found}. Add a row of headings, or "
        "name the column that identifies a student with --id-column"
    )


def _rank(header: _Header) -> tuple[bool, int]:
    return header.sure, len(header.columns)


def _header(rows: Iterable[Row], id_column: str | None) -> _Header | None:
    """The row near the top that has an id heading, and the most other known ones."""
    headings = dict(HEADINGS["roster"])
    if id_column:
        headings["id"] = [heading_key(id_column)]
    found = []
    for number, cells in rows:
        keys = [heading_key(cell) for cell in cells[:1000]]
        columns = {}
        for field, names in headings.items():
            if name := next((name for name in names if name in keys), None):
                columns[field] = keys.index(name)
        sure = "id" in columns
        if not id_column:
            columns |= _other_ids(cells[:1000], keys, columns)
        if "id" in columns:
            found.append(_Header(number, [one_line(cell) for cell in cells], columns, sure))
    return max(found, key=_rank, default=None)


def _other_ids(cells: list[str], keys: list[str], columns: dict[str, int]) -> dict[str, int]:
    """The column of ids where none has a usual heading, and one for those who lack an id."""
    other = {}
    if platform := gradebook.platform_of(cells):
        own = gradebook.IDENTIFIER if platform == "Moodle" else ("id",)
        other["spare"] = next(i for i, key in enumerate(keys) if key in own)
    if "id" in columns and (platform or keys[columns["id"]] != "id"):
        return other
    titles = [" ".join(words(cell[:200])).lower() for cell in cells]
    asking = [i for i, title in enumerate(titles) if _ASKS_FOR_ID.search(title)]
    if sum(map(bool, keys)) == 1:  # alone in its row, it is a title
        asking = []
    likely = [*asking, columns.get("id"), columns.get("email"), other.get("spare")]
    first = next((column for column in likely if column is not None), None)
    return other if first is None else {**other, "id": first}


def _roster(header: _Header, rows: Iterable[Row]) -> Roster:
    students: dict[Student, list[str]] = {}
    seen: dict[str, int] = {}
    others, lacking, repeated = [], [], []
    for number, row in rows:
        if number <= header.number:
            continue
        cells = [one_line(cell) for cell in row]
        cells += [""] * (len(header.cells) - len(cells))
        if not (student := _student(header, number, cells)):
            others.append(cells)
        elif not student.id:
            who = one_line(student.name or next(filter(None, cells)), 60)
            lacking.append(f"row {number} ({who})")
        elif (first := seen.setdefault(student.id.casefold(), number)) != number:
            repeated.append(f"row {number} repeats the id {student.id} of row {first}")
        else:
            students[student] = cells
        if len(students) > limits.STUDENTS:
            raise ValueError(f"it lists more than {limits.STUDENTS:,} students; split the class")
    faults = [_lacking(header, lacking)] if lacking else []
    faults += [f"{listed(repeated)}; keep one row for each student"] if repeated else []
    if faults:
        raise ValueError(". Also, ".join(faults))
    if not students:
        raise ValueError(f"there are no students under the headings in row {header.number}")
    book = gradebook.read(header.cells, header.columns.values(), students, others)
    return Roster(list(students), book)


def _lacking(header: _Header, rows: Sequence[str]) -> str:
    ids = header.columns["id"]
    email = header.columns.get("email", ids)
    who = f"{rows[0]} has" if len(rows) == 1 else f"{counted(len(rows), 'row')} have"
    which = "" if len(rows) == 1 else f": {listed(rows)}"
    way = f', or go by email with --id-column "{header.cells[email]}"' if email != ids else ""
    return (
        f"{who} no id under “{header.cells[ids]}”{which}. "
        f"Delete those who are not students and give the others any id{way}"
    )


def _student(header: _Header, number: int, cells: list[str]) -> Student | None:
    """None for a row that is empty, repeats the headings, gives a total or is no person's."""
    filled = [cell for cell in cells if cell]
    if not filled or (_TOTAL.match(filled[0]) and not any(map(str.isalpha, "".join(filled[1:])))):
        return None
    value = {field: cells[i] for field, i in header.columns.items()}
    given = "" if value["id"].lower() in _NO_ID else value["id"]
    if heading_key(given) and heading_key(given) == heading_key(header.cells[header.columns["id"]]):
        return None
    if any(cells[len(header.cells) :]):
        raise ValueError(
            f"row {number} has more cells than there are headings; "
            "put a name that holds a comma in quotes"
        )
    parts = [value.get("first"), value.get("last")]
    name = " ".join(filter(None, parts if all(parts) or not value.get("full") else [value["full"]]))
    email = value.get("email", "")
    if "spare" in value:
        email = email if "@" in email else ""  # Canvas's login need not be an address
        if heading_key(name) in HEADINGS["test_student"] and not email:
            return None
        given = given or email or value["spare"]
    if not given and _ABOUT_ASSIGNMENTS.fullmatch(heading_key(name or filled[0])):
        return None
    if _MANGLED.fullmatch(given):
        raise ValueError(
            f"row {number} has the id {given}, which a spreadsheet has spoilt; "
            "export the list again, with the ids as text"
        )
    alone = given and len(filled) == 1 and len(set(header.columns.values())) > 1
    if len(given) > _LONGEST_ID or (alone and not re.fullmatch(r"[^\s,;]*[\d@][^\s,;]*", given)):
        raise ValueError(f"row {number} (“{one_line(given, 60)}”) is not a student; delete it")
    if wrapped := _KEPT_AS_TEXT.fullmatch(given):
        given = wrapped[1] or wrapped[2]
    return Student(given, re.sub("[’‘´]", "'", name), email)
