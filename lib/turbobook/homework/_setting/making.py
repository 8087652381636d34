"""Writing an assignment: the students' notebooks and the teacher's record, a quiz, or paper."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from turbobook.homework._platforms import moodle_zip
from turbobook.homework._platforms.gradebook import Gradebook
from turbobook.homework._platforms.student import Student
from turbobook.homework._problem import Problem, Variant, keyed_hash
from turbobook.homework._progress import progress
from turbobook.homework._setting import notebook, printing, quiz, record, replacing, versions
from turbobook.homework._setting.record import Paper, Record
from turbobook.homework._text import file_stems

STUDENTS = "students"
MOODLE_ZIP = "moodle-notebooks.zip"
QUIZ, SHEETS, KEY = "quiz.xml", "sheets.html", "key.html"


class Made(NamedTuple):
    notebooks: list[Path]
    moodle_zip: Path | None
    warnings: list[str]


def for_students(
    problems: Sequence[Problem],
    students: Sequence[Student],
    key: str,
    out: Path,
    name: str,
    overwrite: bool,
    library: str = "",
    gradebook: Gradebook | None = None,
) -> Made:
    """A notebook for each student; with no students, one with the templates' numbers."""
    stems = file_stems([f"{student.id} {student.name}" for student in students] or [name])
    paths = [out / STUDENTS / f"{stem}.ipynb" for stem in stems]
    _keep([out / record.NAME, *paths, out / MOODLE_ZIP], overwrite)

    # Everything is solved before anything is written: a faulty problem leaves no half a class.
    solved = [
        [Variant.drawn(problem, key, student.id) for problem in problems]
        for student in progress(students, "Solving")
    ] or [[Variant.template(problem) for problem in problems]]
    owners: Sequence[Student | None] = students or [None]
    papers = [
        Paper.of(_ticket(key, student, variants), student, path.name, variants)
        for student, variants, path in zip(owners, solved, paths, strict=True)
    ]

    (out / STUDENTS).mkdir(parents=True, exist_ok=True)
    made = Record.of(name, problems, papers, gradebook)
    warnings = [_replace_earlier(made, out), replacing.twin(made, out)]
    record.write(made, out)
    for paper, variants, path in progress(list(zip(papers, solved, paths, strict=True)), "Writing"):
        who = str(paper.student) if paper.student else ""
        _write(notebook.assignment(name, paper.ticket, variants, who, library=library), path)
    archive = None
    if gradebook and gradebook.platform == "Moodle":
        archive = out / MOODLE_ZIP
        moodle_zip.write(gradebook, dict(zip(students, paths, strict=True)), archive)
    return Made(paths, archive, list(filter(None, warnings)))


def for_nbgrader(
    problems: Sequence[Problem], key: str, out: Path, name: str, overwrite: bool, library: str = ""
) -> Path:
    """The source notebook, where nbgrader looks for it if ``out`` is the course's folder."""
    (stem,) = file_stems([name])
    path = out / "source" / stem / f"{stem}.ipynb"
    _keep([path], overwrite)
    variants = _for_all(problems, key)
    path.parent.mkdir(parents=True, exist_ok=True)
    ticket = _ticket(key, None, variants)
    _write(notebook.assignment(name, ticket, variants, nbgrader=True, library=library), path)
    return path


def for_quiz(
    problems: Sequence[Problem], count: int, key: str, out: Path, name: str, overwrite: bool
) -> list[str]:
    """Moodle's file, with ``count`` variants of each problem. Returns the warnings."""
    _keep([out / QUIZ], overwrite)
    drawn = [versions.variants(problem, key, count) for problem in progress(problems, "Solving")]
    content = quiz.xml(name, drawn)
    out.mkdir(parents=True, exist_ok=True)
    (out / QUIZ).write_bytes(content)
    return list(filter(None, map(versions.repetition, drawn)))


def for_paper(
    problems: Sequence[Problem],
    students: Sequence[Student],
    count: int,
    key: str,
    out: Path,
    name: str,
    overwrite: bool,
) -> list[str]:
    """A sheet for each student, or ``count`` versions, or else one sheet. Returns the warnings."""
    _keep([out / SHEETS, out / KEY], overwrite)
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
    contents = {SHEETS: printing.sheets(name, copies), KEY: printing.key(name, copies)}
    out.mkdir(parents=True, exist_ok=True)
    for file, content in contents.items():
        (out / file).write_bytes(content)
    return list(filter(None, map(versions.repetition, drawn)))


def _for_all(problems: Sequence[Problem], key: str) -> list[Variant]:
    return [Variant.drawn(p, key, "") if key else Variant.template(p) for p in problems]


def _ticket(key: str, student: Student | None, variants: Sequence[Variant]) -> str:
    """It covers the givens, so a notebook is never marked against other numbers than its own."""
    givens = {variant.problem.id: variant.values for variant in variants}
    return keyed_hash(key, "ticket", student.id if student else "", givens)[:20]


def _keep(paths: Sequence[Path], overwrite: bool) -> None:
    if not overwrite and (there := next((path for path in paths if path.exists()), None)):
        raise ValueError(f"{there} exists; choose another --out, or add --overwrite to replace it")


def _replace_earlier(made: Record, out: Path) -> str:
    """Removes the notebooks of the assignment being replaced, and returns a warning."""
    try:
        old = record.read(out)
    except ValueError:
        return ""
    warning = replacing.keep_key(old, made, out)
    for paper in old.papers:
        (out / STUDENTS / Path(paper.file).name).unlink(missing_ok=True)
    if old.gradebook:
        (out / MOODLE_ZIP).unlink(missing_ok=True)
    return warning


def _write(content: notebook.Json, path: Path) -> None:
    path.write_bytes(json.dumps(content, indent=1, ensure_ascii=False).encode() + b"\n")
