"""A page of feedback for each student, and the summary of the class."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from html import escape
from pathlib import Path

from turbobook._tables import Table, as_html
from turbobook.homework._answering.scheme import BLANK, in_unit_of
from turbobook.homework._answering.sheet import COLOURS, SIGNS
from turbobook.homework._marking.grading import Row
from turbobook.homework._marking.solutions import solution
from turbobook.homework._platforms.student import Student
from turbobook.homework._progress import progress
from turbobook.homework._setting.record import Record
from turbobook.homework._text import file_stems

_STYLE = """
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem;
  overflow-wrap: break-word }
h2 { font-size: 1.15rem; margin: 1.8rem 0 0.6rem }
p.answer { border-left: 4px solid; margin: 0.6rem 0; padding: 0.1rem 0.8rem }
p.answer span { float: right; margin-left: 1rem }
summary { cursor: pointer; padding: 0.5rem 0 }
.turbobook-table { margin: 1.8rem 0; overflow-x: auto }
table { border-collapse: collapse }
th, td { border-bottom: 1px solid #8886; padding: 0.3rem 0.7rem; text-align: right }
th:first-child, td:first-child { text-align: left }
"""


def write_feedback(record: Record, rows: Sequence[Row], folder: Path) -> dict[Student, Path]:
    """Each page has the name of the student's notebook, less its suffix."""
    folder.mkdir(exist_ok=True)
    for path in filter(_is_ours, list(folder.glob("*.html"))):  # from an earlier run
        path.unlink()
    owned = [(row, row.student) for row in rows if row.student]
    stems = file_stems(f"{student.id} {student.name}" for _, student in owned)
    for (row, student), stem in progress(list(zip(owned, stems, strict=True)), "Writing feedback"):
        page = _page(f"Homework {record.name}: {student}", _feedback(record, row))
        (folder / f"{stem}.html").write_bytes(page)
    return {
        student: folder / f"{stem}.html" for (_, student), stem in zip(owned, stems, strict=True)
    }


def _is_ours(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(2000)
    return start.startswith(b"<!doctype html>") and b"\n.answer { border-left" in start


def _feedback(record: Record, row: Row) -> list[str]:
    if not row.paper:
        return [f"<p><b>Not marked.</b> {escape(_unmarked(row))}</p>"]
    parts = [f"<p><b>{sum(row.earned)} of {record.points} points.</b></p>"]
    parts += [f"<p>Note: {escape(note)}.</p>" for note in row.notes]
    problem = None
    last = {item.problem: item for item in record.items}
    marked = zip(record.items, row.paper.answers, row.verdicts, row.earned, strict=True)
    for item, answer, verdict, earned in marked:
        if item.problem != problem:
            parts.append(f"<h2>{escape(item.title)}</h2>")
        problem = item.problem
        message = "Not answered." if verdict == BLANK else verdict.message
        right = (
            ""
            if earned
            else f"<br>The answer is {escape(in_unit_of(item.question, answer.value))}."
        )
        parts.append(
            f'<p class="answer" style="border-color:{COLOURS[verdict.status]}">'
            f"<span>{earned}/{item.question.points}</span>"
            f"<b>{SIGNS[verdict.status]} {as_html(item.question.label)}</b><br>"
            f"{escape(message)}{right}</p>"
        )
        if item is last[problem] and (steps := solution(record, row.paper, problem)):
            parts.append(f"<details><summary>Solution with your numbers</summary>{steps}</details>")
    return parts


def _unmarked(row: Row) -> str:
    if row.status == "missing":
        return "Your notebook was not among those handed in."
    if row.status == "disputed":
        return "It is not clear which of the files handed in is yours. Your teacher will decide."
    if row.status == "duplicate":
        return "The file under your name is another student's notebook."
    return f"The file under your name cannot be marked: {row.notes[0]}."


def summary(record: Record, rows: Sequence[Row]) -> tuple[str, list[Table]]:
    """A line of counts; the questions, hardest first; and the slips, commonest first."""
    statuses = Counter(row.status for row in rows)
    line = ", ".join(f"{count:,} {status}" for status, count in statuses.most_common()) + "."
    marked = [row for row in rows if row.status == "marked"]
    if not marked:
        return line, []
    totals = [sum(row.earned) for row in marked]
    line += (
        f" Of {record.points} points, those marked have a mean of {statistics.mean(totals):.1f} "
        f"and a median of {statistics.median(totals):g}."
    )
    return line, [
        table for table in (_questions(record, marked), _slips(record, marked)) if table.rows
    ]


def _questions(record: Record, marked: Sequence[Row]) -> Table:
    kinds = ("right", "wrong", "unreadable", "blank")
    counts = [
        Counter[str](row.verdicts[i].status for row in marked) for i in range(len(record.items))
    ]
    ranked = sorted(zip(record.items, counts, strict=True), key=lambda pair: pair[1]["right"])
    rows = [
        (str(item), item.question.label, *(str(n[kind]) for kind in kinds)) for item, n in ranked
    ]
    header = ("Question", "Asks for", *(kind.capitalize() for kind in kinds))
    return Table(header, rows, "Questions, hardest first")


def _slips(record: Record, marked: Sequence[Row]) -> Table:
    students: Counter[str] = Counter()
    where: dict[str, Counter[str]] = defaultdict(Counter)
    for row in marked:
        students.update(dict.fromkeys((slip for v in row.verdicts for slip in v.slips), 1))
        for item, verdict in zip(record.items, row.verdicts, strict=True):
            for slip in verdict.slips:
                where[slip][str(item)] += 1
    rows = [
        (slip, str(n), f"in {where[slip].most_common(1)[0][0]}")
        for slip, n in students.most_common()
    ]
    return Table(("Slip", "Students", "Most often"), rows, "Slips, commonest first")


def write_summary(record: Record, line: str, tables: Sequence[Table], path: Path) -> None:
    parts = [f"<p>{escape(line)}</p>", *(table._repr_html_() for table in tables)]
    path.write_bytes(_page(f"Homework {record.name}: the class", parts))


def _page(title: str, parts: Sequence[str]) -> bytes:
    return "\n".join(
        [
            '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title>\n<style>{_STYLE}</style>\n<h1>{escape(title)}</h1>",
            *parts,
            "</html>\n",
        ]
    ).encode()
