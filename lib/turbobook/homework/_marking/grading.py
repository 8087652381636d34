"""Matching submissions to students, and marking them against the teacher's record."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from turbobook._language import speaking, tr, translate
from turbobook.homework._answering.scheme import BLANK, Scheme, Verdict
from turbobook.homework._marking import claims
from turbobook.homework._marking.claims import Copy
from turbobook.homework._marking.submission import Submission
from turbobook.homework._marking.submission import read as read_submission
from turbobook.homework._platforms import handed_in
from turbobook.homework._platforms.senders import Sender, Senders
from turbobook.homework._platforms.student import Student
from turbobook.homework._progress import progress
from turbobook.homework._setting.record import Paper, Record
from turbobook.homework._text import one_line

_MOST_TELLING = ("corrupt", "duplicate", "foreign")  # of the files under one student's name
_NOT_RUN = tr("Filled in, but its cell was not run, or stopped at an error.")


@dataclass
class Row:
    """A line of the marks sheet: a student, or a file that gave nobody a mark.

    ``verdicts`` follow the record's items; they and ``paper`` are there if a notebook was marked.
    ``private`` notes may name another student, so they stay out of the feedback.
    """

    student: Student | None
    status: str
    notes: list[str]
    file: str = ""
    paper: Paper | None = None
    verdicts: list[Verdict] = field(default_factory=list)
    earned: list[int] = field(default_factory=list)
    private: list[str] = field(default_factory=list)

    @property
    def remarks(self) -> str:
        return "; ".join([*self.notes, *self.private])


def grade(
    record: Record,
    earlier: Mapping[Path, Record],
    sources: Sequence[Path],
    ignore: Sequence[Path] = (),
) -> list[Row]:
    """A row for each student, in the roster's order, and then one for each file left over."""
    with handed_in.files(sources, ignore) as files:
        submissions = [
            read_submission(name, data, record.items)
            for file in progress(files, "Reading")
            for name, data in handed_in.contents(file)
        ]
    book = record.gradebook
    students = record.students or [entry.student for entry in (book.entries if book else ())]
    finder = Senders(students, book)
    senders = {each.file: finder.of(each.file) for each in submissions}
    chosen = {one_line(source.name, 500) for source in sources if source.is_file()}
    for each in submissions:
        each.chosen = each.file in chosen

    copies = claims.by_student(record, earlier, submissions, senders)
    tickets = {paper.ticket for paper in record.papers}
    rows = {}
    for student, theirs in progress(list(copies.items()), "Marking"):
        row = rows[student] = _settle(record, student, theirs)
        if row.paper and row.paper.ticket not in tickets:
            row.private.append("handed out before `make --overwrite`, and marked by its own key")
        sender = senders.get(row.file)
        if book and sender and sender.platform == book.platform and not finder.is_listed(sender):
            row.private.append(f"its sender's number is not in the file from {book.platform}")

    left_over = _place([each for each in submissions if each.status], senders, rows, bool(students))
    for student in students:
        rows.setdefault(student, Row(student, "missing", ["no notebook of theirs was found"]))
    for row in left_over:
        for student in senders[row.file].students & rows.keys():
            if not rows[student].paper and rows[student].status != "disputed":
                rows[student].private.append(f"see also {row.file}")
    return [*(rows[student] for student in students or rows), *left_over]


def _place(
    unmarked: Sequence[Submission],
    senders: Mapping[str, Sender],
    rows: dict[Student, Row],
    roster: bool,
) -> list[Row]:
    """Gives each file to its sender, if that is sure and they have no row. Returns the others."""
    left_over = []
    for each in sorted(unmarked, key=lambda each: _MOST_TELLING.index(each.status)):
        row, sender = Row(None, each.status, [each.reason], each.file), senders[each.file]
        sure = len(sender.students) == 1 and (roster or sender.platform)
        if sure and (student := min(sender.students)) not in rows:
            row.student, rows[student] = student, row
        else:
            left_over.append(row)
    return sorted(left_over, key=lambda row: row.file)


def _settle(record: Record, student: Student, copies: Sequence[Copy]) -> Row:
    """Marks the student's own copy. If it cannot be told which that is, the teacher must say."""
    contenders = claims.contenders(student, copies)
    with speaking(record.language):
        marked = [_mark(record, student, copy.paper, copy.submission) for copy in contenders]
    best, row = contenders[0], marked[0]
    borrowed = best.is_from_other_than(student)
    named = " or ".join(map(str, sorted(best.sender.students)))
    doubt = ""
    if borrowed and any(copy.sender.platform for copy in contenders):
        doubt = f"it was handed in by {named}"
    elif len({sum(each.earned) for each in marked}) > 1:
        doubt = "it cannot be told who sent each copy"
    if doubt:
        earnings = ", ".join(f"{each.file} earns {sum(each.earned)}" for each in marked)
        way = "to settle it, save the right notebook under the student's id and name that file too"
        row = Row(student, "disputed", [], private=[f"{doubt}: {earnings}", way])
    elif borrowed:
        row.private.append(f"the file is under the name of {named}")
    elif best.sender.platform and not best.sender.students:
        row.private.append("its sender's name is not in the roster")
    for copy in copies:
        if doubt or copy is not best:
            copy.submission.status = "duplicate"
            copy.submission.reason = f"it is a copy of the notebook of {student}"
    if len(copies) > 1 and not doubt:
        row.private.append(f"{len(copies)} copies of this notebook were handed in")
    return row


def _mark(record: Record, student: Student, paper: Paper, submission: Submission) -> Row:
    own = [answer for answer in submission.answers if answer.ticket in (paper.ticket, "")]
    latest = {(a.problem, a.question): a for a in sorted(own, key=lambda a: a.time)}
    row = Row(student, "marked", [], submission.file, paper)
    edited, not_run = [], []
    for item, answer in zip(record.items, paper.answers, strict=True):
        if recorded := latest.get((item.problem, item.name)):
            verdict = Scheme.of(item.question, answer).mark(recorded.answer)
            edited += [str(item)] if recorded.edited else []
        elif (item.problem, item.name) in submission.filled:
            verdict = Verdict("blank", translate(_NOT_RUN))
            not_run.append(str(item))
        else:
            verdict = BLANK
        row.verdicts.append(verdict)
        row.earned.append(item.question.points if verdict.status == "right" else 0)

    if not own:
        row.status = "no answers"
        note = tr("the notebook was never filled in and run, or was saved without its outputs")
        row.notes.append(note)
    elif not_run:
        row.notes.append(tr("filled in but not run: {names}").format(names=", ".join(not_run)))
    if edited:
        note = tr("changed after the check, and marked as checked: {names}")
        row.notes.append(note.format(names=", ".join(edited)))
    if not all(answer.ticket for answer in latest.values()):
        row.private.append("read from the text of its checks, since an editor dropped their record")
    if pasted := len(submission.answers) - len(own):
        row.notes.append(tr("answers from another notebook, not counted: {n}").format(n=pasted))
    return row
