"""The marks and the feedback, in the files that Moodle or Canvas imports."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from turbobook.homework._marking.grading import Row
from turbobook.homework._platforms import gradebook, moodle_zip
from turbobook.homework._platforms.student import Student
from turbobook.homework._saving import Files
from turbobook.homework._setting.record import Record
from turbobook.homework._text import counted, listed

_NAMED = 15  # students in a message


def paths(marks: Path) -> list[Path]:
    """Beside the marks sheet: Moodle's worksheet, its zip, and Canvas's gradebook."""
    endings = ("moodle.csv", "moodle-feedback.zip", "canvas.csv")
    return [marks.with_name(f"{marks.stem}-{ending}") for ending in endings]


def add(
    record: Record,
    rows: Sequence[Row],
    pages: Mapping[Student, tuple[str, bytes]],
    marks: Path,
    files: Files,
) -> list[str]:
    """Adds them, if the roster came from a platform, and returns what the teacher does next."""
    if not (book := record.gradebook):
        return []
    worksheet, feedback, canvas = paths(marks)
    marked = {row.student: sum(row.earned) for row in rows if row.student and row.paper}
    entries = book.entries_of([row.student for row in rows if row.student])
    points = {entries[each].number: earned for each, earned in marked.items() if each in entries}
    lines = []
    if filled := gradebook.filled(book, record.name, points, record.points):
        data, full = filled
        path = worksheet if book.platform == "Moodle" else canvas
        files[path] = data
        grades = f"{counted(len(points), 'grade')}, with {record.points} points as {full}"
        if book.platform == "Moodle":
            lines.append(
                f"In Moodle, choose “Upload grading worksheet” for {path} ({grades}). Tick “Allow "
                "updating records that have been modified more recently”, or it skips them all."
            )
        else:
            lines.append(f"In Canvas's gradebook, choose “Import” for {path} ({grades}).")
            if not gradebook.canvas_column(book, record.name):
                lines.append(
                    f"It adds a new column: the gradebook has no single assignment “{record.name}” "
                    "with a number as its points."
                )
    else:
        lines.append(
            "No worksheet was filled in, since it has no maximum grade. Grade the assignment by "
            "points in Moodle, download the worksheet again, and name it with --gradebook."
        )
    if book.platform == "Moodle":
        files[feedback] = moodle_zip.packed(book, pages)
        lines.append(f"Then choose “Upload multiple feedback files in a zip” for {feedback}.")
    if absent := [str(student) for student in marked if student not in entries]:
        lines.append(
            f"Marked, but not found by id or email in the file from {book.platform}: "
            f"{listed(absent, _NAMED)}."
        )
    return lines
