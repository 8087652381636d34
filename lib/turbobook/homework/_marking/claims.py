"""Whose each notebook is, and which of a student's copies may be marked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from turbobook._language import tr
from turbobook.homework._marking.submission import Submission
from turbobook.homework._platforms.senders import Sender
from turbobook.homework._platforms.student import Student, paired
from turbobook.homework._setting.record import Paper, Record


class Copy(NamedTuple):
    """A notebook that was handed in, and the one that it was when handed out."""

    submission: Submission
    paper: Paper
    sender: Sender

    @property
    def answered_at(self) -> float:
        """The time of its last answer; negative if it has none."""
        own = (self.paper.ticket, "")
        return max((a.time for a in self.submission.answers if a.ticket in own), default=-1)

    def is_from_other_than(self, student: Student) -> bool:
        return bool(self.sender.students) and student not in self.sender.students


def by_student(
    record: Record,
    earlier: Mapping[Path, Record],
    submissions: Sequence[Submission],
    senders: Mapping[str, Sender],
) -> dict[Student, list[Copy]]:
    """The copies of each student's notebook. Those of nobody become foreign."""
    papers = {**_still_markable(record, earlier), **{p.ticket: p for p in record.papers}}
    names = {"", record.name, *(each.name for each in earlier.values())}
    folders = {paper.ticket: folder for folder, old in earlier.items() for paper in old.papers}
    copies: dict[Student, list[Copy]] = defaultdict(list)
    for each in submissions:
        if each.status:
            continue
        sender = senders[each.file]
        known = [papers[ticket] for ticket in each.tickets if ticket in papers]
        # Where cells were pasted between two students' notebooks, the path decides.
        paper = min(known, key=lambda p: p.student not in sender.students, default=None)
        if not paper:
            each.status, each.reason = "foreign", _whose(each.tickets, folders)
        elif each.assignment not in names:  # a retake with the same key has the same tickets
            why = tr("it was handed out as “{other}”, not as “{name}”")
            each.status = "foreign"
            each.reason = why.format(other=each.assignment, name=record.name)
        elif not paper.student and len(sender.students) != 1:
            each.status, each.reason = "foreign", tr("its sender is not among the students")
        else:
            copies[paper.student or min(sender.students)].append(Copy(each, paper, sender))
    return copies


def _still_markable(record: Record, earlier: Mapping[Path, Record]) -> dict[str, Paper]:
    """The notebooks that ``make --overwrite`` replaced, if they asked the same questions."""
    papers: dict[str, Paper] = {}
    for old in earlier.values():
        if old.items == record.items:
            now = paired(old.students, record.students)
            theirs = (p for p in old.papers if p.student in now)
            papers |= {p.ticket: replace(p, student=now[p.student]) for p in theirs if p.student}
    return papers


def _whose(tickets: Sequence[str], folders: Mapping[str, Path]) -> str:
    if not tickets:
        return tr("it is a notebook, but not one that was handed out")
    if tickets == ["template"]:
        return tr("it is a template from the book, not the notebook that was handed out")
    if tickets[0] in folders:
        why = tr("it was handed out before the assignment changed; its key is in {folder}")
        return why.format(folder=folders[tickets[0]])
    return tr("it belongs to another assignment, or to this one before its key or problems changed")


def contenders(student: Student, copies: Sequence[Copy]) -> list[Copy]:
    """The last copy of each sender who may be this student. Time never ranks two senders."""
    left = [c for c in copies if not c.is_from_other_than(student)] or list(copies)
    left = [c for c in left if c.submission.chosen] or left
    if any(c.sender.platform and c.sender.students for c in left):
        left = [c for c in left if c.sender.students or not c.sender.platform]
    left = [c for c in left if c.answered_at >= 0] or left
    latest = {c.sender.key: c for c in sorted(left, key=lambda c: c.answered_at)}
    return sorted(latest.values(), key=lambda c: (not c.sender.platform, c.submission.file))
