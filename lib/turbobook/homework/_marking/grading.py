"""Matching submissions to students, and marking them against the teacher's record."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from turbobook.homework._answering.scheme import BLANK, Scheme, Verdict
from turbobook.homework._marking.submission import Recorded, Submission
from turbobook.homework._marking.submission import read as read_submission
from turbobook.homework._platforms import handed_in
from turbobook.homework._platforms.roster import Student
from turbobook.homework._platforms.senders import Senders, sender
from turbobook.homework._progress import progress
from turbobook.homework._setting.record import Paper, Record
from turbobook.homework._text import counted

_NOT_RUN = Verdict("blank", "Filled in, but its cell was not run, or stopped at an error.")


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


def grade(record: Record, sources: Sequence[Path], ignore: Sequence[Path] = ()) -> list[Row]:
    """A row for each student, in the roster's order, and then one for each file left over."""
    with handed_in.files(sources, ignore) as files:
        submissions = [
            read_submission(name, data)
            for file in progress(files, "Reading")
            for name, data in handed_in.contents(file)
        ]
    students = [paper.student for paper in record.papers if paper.student]
    senders = Senders(students)
    named = {each.file: senders.named_by(each.file) for each in submissions}

    rows = {}
    for student, (paper, group) in progress(
        list(_claim(record, submissions, named).items()), "Marking"
    ):
        rows[student] = _mark_best(record, student, paper, group, named)

    left_over = []
    for each in submissions:
        if not each.status:
            continue
        row = Row(None, each.status, [each.reason], each.file)
        if len(named[each.file]) == 1 and (student := min(named[each.file])) not in rows:
            row.student, rows[student] = student, row
        else:
            left_over.append(row)
    for student in students:
        rows.setdefault(student, Row(student, "missing", ["no notebook of theirs was found"]))
    return [*(rows[student] for student in students or rows), *left_over]


def _claim(
    record: Record, submissions: Sequence[Submission], named: dict[str, set[Student]]
) -> dict[Student, tuple[Paper, list[Submission]]]:
    """The notebooks of each student. Those of nobody become foreign."""
    papers = {paper.ticket: paper for paper in record.papers}
    groups: dict[Student, list[Submission]] = defaultdict(list)
    handed_out = {}
    for each in submissions:
        if each.status:
            continue
        known = [papers[ticket] for ticket in each.tickets if ticket in papers]
        if not known:
            each.status, each.reason = "foreign", _whose(each.tickets)
            continue
        # Where cells were pasted between two students' notebooks, the path decides.
        paper = next((p for p in known if p.student in named[each.file]), known[0])
        student = paper.student or Student("", sender(each.file))
        groups[student].append(each)
        handed_out[student] = paper
    return {student: (handed_out[student], group) for student, group in groups.items()}


def _whose(tickets: Sequence[str]) -> str:
    if not tickets:
        return "it is a notebook, but not one that was handed out"
    if tickets == ["template"]:
        return "it is a template from the book, not the notebook that was handed out"
    return "it belongs to another assignment, or to this one before its key or problems changed"


def _mark_best(
    record: Record,
    student: Student,
    paper: Paper,
    group: Sequence[Submission],
    named: dict[str, set[Student]],
) -> Row:
    """Marks the copy answered last, of those under no other student's name."""

    def others(each: Submission) -> list[Student]:
        return [] if student in named[each.file] else sorted(named[each.file])

    def rank(each: Submission) -> tuple[bool, float]:
        times = [answer.time for answer in each.answers if answer.ticket == paper.ticket]
        return not others(each), max(times, default=-1.0)

    best = max(group, key=rank)
    row = _mark(record, student, paper, best)
    if others(best):
        row.private.append(f"the file is under the name of {' or '.join(map(str, others(best)))}")
    for each in group:
        if each is not best:
            each.status, each.reason = (
                "duplicate",
                f"it is another copy of the notebook of {student}",
            )
    if len(group) > 1:
        row.private.append(f"{len(group)} copies of this notebook were handed in")
    return row


def _mark(record: Record, student: Student, paper: Paper, submission: Submission) -> Row:
    own = [answer for answer in submission.answers if answer.ticket == paper.ticket]
    latest: dict[tuple[str, str], Recorded] = {
        (answer.problem, answer.question): answer for answer in sorted(own, key=lambda a: a.time)
    }
    row = Row(student, "marked", [], submission.file, paper)
    edited, not_run = [], []
    for item, answer in zip(record.items, paper.answers, strict=True):
        if recorded := latest.get((item.problem, item.name)):
            verdict = Scheme.of(item.question, answer, decimal=record.decimal).mark(recorded.answer)
            edited += [str(item)] if recorded.edited else []
        elif (item.problem, item.name) in submission.filled:
            verdict = _NOT_RUN
            not_run.append(str(item))
        else:
            verdict = BLANK
        row.verdicts.append(verdict)
        row.earned.append(item.question.points if verdict.status == "right" else 0)

    if not own:
        row.status = "no answers"
        row.notes.append(
            "the notebook was never filled in and run, or was saved without its outputs"
        )
    elif not_run:
        row.notes.append(f"filled in but not run: {', '.join(not_run)}")
    if edited:
        row.notes.append(f"changed after the check, and marked as checked: {', '.join(edited)}")
    if pasted := len(submission.answers) - len(own):
        row.notes.append(f"not counted: {counted(pasted, 'answer')} from another notebook")
    return row
