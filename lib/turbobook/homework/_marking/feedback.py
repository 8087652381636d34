"""A page of feedback for each student, in the language of the assignment."""

from collections.abc import Sequence
from html import escape

from turbobook._language import message, speaking, tr, translate
from turbobook._results.tables import as_html
from turbobook.homework._answering.scheme import BLANK, in_unit_of
from turbobook.homework._answering.sheet import COLOURS, SIGNS
from turbobook.homework._marking.grading import Row
from turbobook.homework._marking.page import page
from turbobook.homework._marking.solutions import solution
from turbobook.homework._platforms.student import Student
from turbobook.homework._progress import progress
from turbobook.homework._setting import wording
from turbobook.homework._setting.record import Record
from turbobook.homework._text import file_stems

_NOTE = tr("Note: {note}.")


def pages(record: Record, rows: Sequence[Row]) -> dict[Student, tuple[str, bytes]]:
    """The name and the content of each. The name is that of the student's notebook."""
    owned = [(row, row.student) for row in rows if row.student]
    stems = file_stems(f"{student.id} {student.name}" for _, student in owned)
    made = {}
    for (row, student), stem in progress(list(zip(owned, stems, strict=True)), "Writing feedback"):
        with speaking(record.language):
            content = page(f"{wording.title(record.name)}: {student}", _feedback(record, row))
        made[student] = f"{stem}.html", content
    return made


def _feedback(record: Record, row: Row) -> list[str]:
    if not row.paper:
        return ["<p><b>" + as_html("Not marked.") + f"</b> {escape(message(_unmarked(row)))}</p>"]
    total = translate("{earned} of {all} points.").format(earned=sum(row.earned), all=record.points)
    parts = [f"<p><b>{total}</b></p>"]
    parts += [f"<p>{escape(message(_NOTE.format(note=note)))}</p>" for note in row.notes]
    problem = None
    last = {item.problem: item for item in record.items}
    marked = zip(record.items, row.paper.answers, row.verdicts, row.earned, strict=True)
    for item, answer, verdict, earned in marked:
        if item.problem != problem:
            parts.append(f"<h2>{escape(translate(item.title))}</h2>")
        problem = item.problem
        said = translate("Not answered.") if verdict == BLANK else verdict.message
        value = in_unit_of(item.question, answer.value)
        right = as_html(tr("The answer is {value}.").format(value=value))
        parts.append(
            f'<p class="answer" style="border-color:{COLOURS[verdict.status]}">'
            f"<span>{earned}/{item.question.points}</span>"
            f"<b>{SIGNS[verdict.status]} {as_html(item.question.label)}</b><br>"
            f"{escape(said)}{'' if earned else f'<br>{right}'}</p>"
        )
        if item is last[problem] and (steps := solution(record, row.paper, problem)):
            summary = as_html("Solution with your numbers")
            parts.append(f"<details><summary>{summary}</summary>{steps}</details>")
    return parts


def _unmarked(row: Row) -> str:
    if row.status == "missing":
        return tr("Your notebook was not among those handed in.")
    if row.status == "disputed":
        return tr(
            "It is not clear which of the files handed in is yours. Your teacher will decide."
        )
    if row.status == "duplicate":
        return tr("The file under your name is another student's notebook.")
    return tr("The file under your name cannot be marked: {why}.").format(why=row.notes[0])
