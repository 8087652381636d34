"""Moodle's grading worksheet and Canvas's gradebook: recognising them, and filling in the marks."""

import csv
import io
import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files
from typing import Any, Literal, NamedTuple

from turbobook.homework._platforms.spreadsheet import no_formula
from turbobook.homework._platforms.student import Student, paired
from turbobook.homework._text import heading_key

Platform = Literal["Moodle", "Canvas"]

HEADINGS = tomllib.loads(files(__package__).joinpath("headings.toml").read_text("utf-8"))
IDENTIFIER, _GRADE, _STATUS, _MAXIMUM, _MODIFIED = (
    HEADINGS["moodle"][name] for name in ("identifier", "grade", "status", "maximum", "modified")
)
_POINTS_POSSIBLE = "Points Possible"
_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?")


class Entry(NamedTuple):
    """A student's row. ``number`` is the platform's own, which also names what they hand in."""

    student: Student
    number: str
    cells: list[str]


@dataclass(frozen=True)
class Gradebook:
    """As much of the teacher's export as the platform needs back.

    ``assignments`` has the points of each of Canvas's assignments, by heading.
    """

    platform: Platform
    headings: list[str]
    entries: list[Entry]
    assignments: Mapping[str, str]

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Gradebook":
        entries = [Entry(Student(*student), *rest) for student, *rest in stored["entries"]]
        return cls(**{**stored, "entries": entries})

    def entries_of(self, students: Sequence[Student]) -> dict[Student, Entry]:
        entries = {entry.student: entry for entry in self.entries}
        return {ours: entries[theirs] for ours, theirs in paired(students, entries).items()}


def platform_of(headings: Sequence[str]) -> Platform | None:
    if all(_column(headings, names) is not None for names in (IDENTIFIER, _GRADE, _MODIFIED)):
        return "Moodle"
    keys = set(map(heading_key, headings))
    return "Canvas" if {"id", "section"} <= keys and keys & {"student", "lastname"} else None


def read(
    headings: Sequence[str],
    personal: Iterable[int],
    rows: Mapping[Student, list[str]],
    others: Sequence[list[str]],
) -> Gradebook | None:
    """None if this is a plain class list.

    ``personal`` are the columns that say who a student is, and ``others`` the rows of no student.
    """
    if not (platform := platform_of(headings)):
        return None
    assignments = {}
    if platform == "Moodle":
        # The comments stay out: an old copy of them would replace those written since.
        needed = [_column(headings, names) for names in (IDENTIFIER, _GRADE, _MAXIMUM, _MODIFIED)]
        kept = sorted({*personal, *(i for i in needed if i is not None)})
    else:
        points = next((row for row in others if _POINTS_POSSIBLE in row), [])
        if not points and _column(headings, ["sisloginid"]) is None:
            return None
        kept = [i for key in HEADINGS["canvas"] if (i := _column(headings, [key])) is not None]
        assignments = {h: p for h, p in zip(headings, points, strict=False) if _NUMBER.fullmatch(p)}
    numbered = _column(headings, IDENTIFIER if platform == "Moodle" else ["id"]) or 0
    entries = []
    for student, cells in rows.items():
        if not (number := re.fullmatch(r"\D*([0-9]+)(?:[.,]0+)?", cells[numbered])):
            raise ValueError(
                f"{student} has no number under “{headings[numbered]}”; "
                f"download the file from {platform} again"
            )
        entries.append(Entry(student, number[1], [cells[i] for i in kept]))
    return Gradebook(platform, [headings[i] for i in kept], entries, assignments)


def filled(
    book: Gradebook, name: str, points: Mapping[str, int], out_of: int
) -> tuple[bytes, str] | None:
    """The file to import, and the full mark in it; None if Moodle's grade is not a number.

    ``points`` go by the platform's number, and are scaled to the platform's full mark.
    """
    if book.platform == "Canvas":
        heading, full = canvas_column(book, name) or (name, str(out_of))
        table = [[*book.headings, heading]]
        table += [[_POINTS_POSSIBLE, *[""] * (len(book.headings) - 1), full]]
        # Canvas takes an empty cell for a grade to remove, so the unmarked have no row.
        table += [
            [*cells, _scaled(points[number], out_of, full)]
            for _, number, cells in book.entries
            if number in points
        ]
    else:
        grade, maximum = _column(book.headings, _GRADE), _column(book.headings, _MAXIMUM)
        fulls = [entry.cells[maximum] for entry in book.entries] if maximum is not None else []
        if not (full := next(filter(_NUMBER.fullmatch, fulls), "")):
            return None
        table = [book.headings]
        for _, number, cells in book.entries:
            mark = _scaled(points[number], out_of, full) if number in points else ""
            table.append([mark if i == grade else cell for i, cell in enumerate(cells)])
    text = io.StringIO()
    # Both platforms go by their own number, so an apostrophe before a name loses no student.
    csv.writer(text).writerows(map(no_formula, row) for row in table)
    return text.getvalue().encode(), full


def is_filled(data: bytes) -> bool:
    """Whether ``filled`` wrote this. A platform's own export has more columns."""
    headings = next(csv.reader(data[:10_000].decode(errors="replace").splitlines()), [])
    if platform_of(headings) == "Canvas":
        return all(heading_key(heading) in HEADINGS["canvas"] for heading in headings[:-1])
    return platform_of(headings) == "Moodle" and _column(headings, _STATUS) is None


def _column(headings: Sequence[str], names: Sequence[str]) -> int | None:
    return next((i for i, cell in enumerate(headings) if heading_key(cell) in names), None)


def canvas_column(book: Gradebook, name: str) -> tuple[str, str] | None:
    """The one assignment of this name, whose heading is as in “Week 1 (5511)”."""
    names = {h: heading_key(re.sub(r"\(\d+\)$", "", h)) for h in book.assignments}
    found = [(h, full) for h, full in book.assignments.items() if names[h] == heading_key(name)]
    return found[0] if len(found) == 1 else None


def _scaled(points: int, out_of: int, full: str) -> str:
    """With the decimal mark that the platform itself wrote.

    >>> _scaled(2, 3, "30,00"), _scaled(2, 3, "10,00"), _scaled(1, 8, "100.00")
    ('20', '6,67', '12.5')
    """
    mark = f"{points / out_of * float(full.replace(',', '.')):.2f}".rstrip("0").rstrip(".")
    return mark.replace(".", ",") if "," in full else mark
