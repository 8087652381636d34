"""What becomes of an assignment that ``make --overwrite`` replaces, and of one made twice."""

import contextlib
import itertools
import os
from pathlib import Path

from turbobook.homework._platforms.student import paired
from turbobook.homework._saving import Files
from turbobook.homework._setting import record
from turbobook.homework._setting.record import Record
from turbobook.homework._text import counted


def set_aside(out: Path, files: Files) -> Path:
    """Copies the answer key to a new folder, which it returns."""
    folders = (out / f"{record.EARLIER}{n}" for n in itertools.count(1))
    folder = next(folder for folder in folders if not os.path.lexists(folder))
    files[folder / record.NAME] = (out / record.NAME).read_bytes()
    return folder


def keep_key(old: Record, new: Record, out: Path, files: Files) -> str:
    """Keeps the old answer key, if a notebook handed out needs it, and returns a warning."""
    tickets = {paper.ticket for paper in new.papers}
    changed = [paper for paper in old.papers if paper.ticket not in tickets]
    if not changed and old.name == new.name:
        return ""
    folder = set_aside(out, files)
    if not changed:
        return ""

    now = paired(old.students, new.students)
    causes = []
    if old.items != new.items:
        causes.append("the problems are different")
    elif any(p.student and p.student in now and now[p.student].id == p.student.id for p in changed):
        causes.append("the key is different (capitals count), or a problem's givens are")
    if renamed := [(s.id, now[s].id) for s in old.students if s in now and now[s].id != s.id]:
        zeros = all(was.lstrip("0") == is_now.lstrip("0") for was, is_now in renamed)
        how = "in their leading zeros, which Excel drops" if zeros else "from the old ones"
        causes.append(f"the ids differ {how} ({renamed[0][0]} is now {renamed[0][1]})")
    if gone := len(old.students) - len(now):
        causes.append(f"the roster no longer has {counted(gone, 'student')}")
    way = f"To mark the old notebooks, name {folder} to `grade`."
    if old.items == new.items and now:
        way = "`grade` still marks the old notebooks of those in the roster."
    return (
        f"{len(changed):,} of {counted(len(old.papers), 'notebook')} changed: "
        f"{'; '.join(causes) or 'the givens are different'}. "
        f"The old answer key is kept in {folder}. {way}"
    )


def twin(new: Record, out: Path) -> str:
    """A warning, if an assignment beside this one gave its students the same numbers."""
    tickets = {paper.ticket for paper in new.papers if paper.student}
    with contextlib.suppress(OSError):
        for path in sorted(out.resolve().parent.glob(f"*/{record.NAME}")):
            with contextlib.suppress(ValueError, OSError):
                theirs = {paper.ticket for paper in record.read(path.parent).papers}
                if path.parent != out.resolve() and tickets & theirs:
                    return (
                        f"the students have the same numbers as in {path.parent.name}, so they "
                        "may know the answers. For a retake, choose another --key."
                    )
    return ""
