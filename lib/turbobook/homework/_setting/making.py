"""Writing an assignment: the students' notebooks and the teacher's record, a quiz, or paper."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from turbobook.homework._answering.typed import decimal_mark
from turbobook.homework._platforms import moodle_zip
from turbobook.homework._platforms.roster import Roster
from turbobook.homework._platforms.student import Student
from turbobook.homework._problem import Problem, Variant, keyed_hash
from turbobook.homework._progress import progress
from turbobook.homework._saving import Files, together
from turbobook.homework._setting import notebook, printing, quiz, record, replacing, versions
from turbobook.homework._setting.record import Item, Paper, Record
from turbobook.homework._text import file_stems

STUDENTS = "students"
MOODLE_ZIP = "moodle-notebooks.zip"
QUIZ, SHEETS, KEY = "quiz.xml", "sheets.html", "key.html"


class Target(NamedTuple):
    """An assignment's folder and name, and whether it may replace one that is there."""

    out: Path
    name: str
    overwrite: bool


def for_students(
    problems: Sequence[Problem], roster: Roster, key: str, target: Target, library: str
) -> tuple[list[Path], Path | None, list[str]]:
    """A notebook for each student; with no students, one with the templates' numbers.

    Returns the notebooks, their zip if they go to Moodle, and the warnings.
    """
    (students, gradebook), out, name = roster, target.out, target.name
    stems = file_stems([f"{student.id} {student.name}" for student in students] or [name])
    paths = [out / STUDENTS / f"{stem}.ipynb" for stem in stems]
    with _saving(target, [out / record.NAME, *paths, out / MOODLE_ZIP]) as files:
        papers, notebooks = [], {}
        owners: Sequence[Student | None] = students or [None]
        for student, path in progress(list(zip(owners, paths, strict=True)), "Solving"):
            variants = [
                Variant.drawn(p, key, student.id) if student else Variant.template(p)
                for p in problems
            ]
            ticket, who = _ticket(key, student, variants), str(student) if student else ""
            papers.append(Paper.of(ticket, student, path.name, variants))
            content = notebook.assignment(name, ticket, variants, who, library=library)
            notebooks[path] = _encoded(content)

        items = [Item(p.id, p.title, *named) for p in problems for named in p.questions.items()]
        made = Record(name, items, papers, decimal_mark(), gradebook)
        warnings = [_replace_earlier(made, out, files), replacing.twin(made, out)]
        files[out / record.NAME] = record.encoded(made)  # no notebook is ever out before its key
        files.update(notebooks)
        archive = None
        if gradebook and _on_moodle(made):
            archive = out / MOODLE_ZIP
            theirs = {s: (p.name, notebooks[p]) for s, p in zip(students, paths, strict=True)}
            files[archive] = moodle_zip.packed(gradebook, theirs)
    return paths, archive, list(filter(None, warnings))


def for_nbgrader(problems: Sequence[Problem], key: str, target: Target, library: str) -> Path:
    """The source notebook, where nbgrader looks for it if the target is the course's folder."""
    (stem,) = file_stems([target.name])
    path = target.out / "source" / stem / f"{stem}.ipynb"
    with _saving(target, [path]) as files:
        variants = _for_all(problems, key)
        ticket = _ticket(key, None, variants)
        content = notebook.assignment(target.name, ticket, variants, nbgrader=True, library=library)
        files[path] = _encoded(content)
    return path


def for_quiz(problems: Sequence[Problem], count: int, key: str, target: Target) -> list[str]:
    """Moodle's file, with ``count`` variants of each problem. Returns the warnings."""
    with _saving(target, [target.out / QUIZ]) as files:
        drawn = [versions.variants(p, key, count) for p in progress(problems, "Solving")]
        files[target.out / QUIZ] = quiz.xml(target.name, drawn)
    return list(filter(None, map(versions.repetition, drawn)))


def for_paper(
    problems: Sequence[Problem], students: Sequence[Student], count: int, key: str, target: Target
) -> list[str]:
    """A sheet for each student, or ``count`` versions, or else one sheet. Returns the warnings."""
    out, name = target.out, target.name
    with _saving(target, [out / SHEETS, out / KEY]) as files:
        drawn = [versions.variants(problem, key, count) for problem in problems]
        if students:
            copies = [
                printing.Copy(student, [Variant.drawn(p, key, student.id) for p in problems])
                for student in progress(students, "Solving")
            ]
        elif count:
            copies = list(map(printing.Copy, versions.letters(count), zip(*drawn, strict=True)))
        else:
            copies = [printing.Copy("", _for_all(problems, key))]
        files[out / KEY] = printing.key(name, copies)
        files[out / SHEETS] = printing.sheets(name, copies)
    return list(filter(None, map(versions.repetition, drawn)))


def _for_all(problems: Sequence[Problem], key: str) -> list[Variant]:
    return [Variant.drawn(p, key, "") if key else Variant.template(p) for p in problems]


def _ticket(key: str, student: Student | None, variants: Sequence[Variant]) -> str:
    """It covers the givens, so a notebook is never marked against other numbers than its own."""
    givens = {variant.problem.id: variant.values for variant in variants}
    return keyed_hash(key, "ticket", student.id if student else "", givens)[:20]


@contextmanager
def _saving(target: Target, paths: Sequence[Path]) -> Iterator[Files]:
    with together(target.out) as files:
        if not target.overwrite and (there := next(filter(Path.exists, paths), None)):
            raise ValueError(
                f"{there} exists; choose another --out, or add --overwrite to replace it"
            )
        yield files


def _replace_earlier(made: Record, out: Path, files: Files) -> str:
    """Removes the notebooks of the assignment being replaced, and returns a warning."""
    if not (out / record.NAME).is_file():
        return ""
    try:
        old = record.read(out)
    except ValueError:
        return (
            f"the old answer key cannot be read, and is kept in {replacing.set_aside(out, files)}. "
            f"Any notebooks of former students are still in {out / STUDENTS}."
        )
    for gone in {paper.file for paper in old.papers} - {paper.file for paper in made.papers}:
        files[out / STUDENTS / Path(gone).name] = None
    if _on_moodle(old) and not _on_moodle(made):
        files[out / MOODLE_ZIP] = None
    return replacing.keep_key(old, made, out, files)


def _on_moodle(made: Record) -> bool:
    return made.gradebook is not None and made.gradebook.platform == "Moodle"


def _encoded(content: notebook.Json) -> bytes:
    return json.dumps(content, indent=1, ensure_ascii=False).encode() + b"\n"
