"""The teacher's record of an assignment: all that marking needs, with no help from the problems.

A later library may define a problem differently, or not at all, and still mark from this.
"""

import json
import math
import os
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from turbobook.homework._answering.scheme import FORMAT, Answer, Question
from turbobook.homework._answering.typed import language_of
from turbobook.homework._own_words import listed, restored
from turbobook.homework._platforms.gradebook import Gradebook
from turbobook.homework._platforms.student import Student
from turbobook.homework._problem import OwnProblem, Variant

NAME = "answer-key.json"
EARLIER = "earlier-"  # and a number: the folder of a key that `make --overwrite` replaced


@dataclass(frozen=True)
class Item:
    """One question of an assignment."""

    problem: str
    title: str
    name: str
    question: Question

    def __str__(self) -> str:
        return f"{self.problem} {self.name}"


@dataclass(frozen=True)
class Paper:
    """One notebook that was handed out. ``student`` is None if it is the whole class's.

    ``givens`` are by problem, for the teacher to read; ``answers`` follow the record's items.
    ``solutions`` holds the steps of the teacher's own problems as HTML, since their files may be
    gone or changed at marking time.
    """

    ticket: str
    student: Student | None
    file: str
    givens: Mapping[str, Mapping[str, float]]
    answers: Sequence[Answer]
    solutions: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def of(
        cls, ticket: str, student: Student | None, file: str, variants: Sequence[Variant]
    ) -> "Paper":
        givens = {variant.problem.id: variant.values for variant in variants}
        answers = [answer for variant in variants for answer in variant.answers.values()]
        own = [v for v in variants if isinstance(v.problem, OwnProblem)]
        solutions = {v.problem.id: work._repr_html_() for v in own if (work := v.solution())}
        return cls(ticket, student, file, givens, answers, solutions)


@dataclass(frozen=True)
class Record:
    """``decimal`` is the decimal mark of the assignment's language.

    ``gradebook`` is there if the roster was Moodle's grading worksheet or Canvas's gradebook.
    """

    name: str
    items: Sequence[Item]
    papers: Sequence[Paper]
    decimal: str = "."
    gradebook: Gradebook | None = None

    @property
    def language(self) -> str:
        return language_of(self.decimal)

    @property
    def students(self) -> list[Student]:
        return [paper.student for paper in self.papers if paper.student]

    @property
    def points(self) -> int:
        return sum(item.question.points for item in self.items)


def encoded(record: Record) -> bytes:
    """As JSON, with a line for each question and for each student."""

    def lines(entries: list[dict[str, Any]]) -> str:
        return ",\n".join(json.dumps(entry, ensure_ascii=False) for entry in entries)

    papers = []
    for paper in record.papers:
        student, answers = paper.student and paper.student._asdict(), list(map(vars, paper.answers))
        papers.append({**vars(paper), "student": student, "answers": answers})
    book = json.dumps(record.gradebook and vars(record.gradebook), ensure_ascii=False)
    own = listed(
        (item.problem, text)
        for paper in record.papers
        for item, answer in zip(record.items, paper.answers, strict=True)
        for text in (item.title, item.question.label, *answer.slips)
    )
    words = f'"own": {json.dumps(own, ensure_ascii=False)},\n' if own else ""
    text = (
        f'{{"format": {FORMAT}, "name": {json.dumps(record.name)}, '
        f'"decimal": "{record.decimal}",\n'
        f'"gradebook": {book},\n{words}'
        f'"items": [\n{lines([asdict(item) for item in record.items])}\n],\n'
        f'"papers": [\n{lines(papers)}\n]}}\n'
    )
    return text.encode()


def read(folder: Path) -> Record:
    path = folder / NAME
    if not path.is_file():
        raise ValueError(
            f"there is no {path}; name first the folder that `make` wrote, then the submissions "
            "(an nbgrader assignment is marked by nbgrader)"
        )
    try:
        content = json.loads(path.read_bytes())
        if content["format"] <= FORMAT:
            own = content.get("own", {})
            items = [_item(item, own) for item in content["items"]]
            papers = [_paper(paper, items, own) for paper in content["papers"]]
            book = Gradebook.from_json(content["gradebook"]) if content.get("gradebook") else None
            return _sound(Record(content["name"], items, papers, content.get("decimal", "."), book))
    except (ValueError, TypeError, LookupError, AttributeError, OverflowError, RecursionError):
        raise ValueError(
            f"{path} is damaged; `make` with the same problems, roster and key writes it again"
        ) from None
    raise ValueError(f"{path} was written by a newer turbobook; update the library")


def earlier(folder: Path) -> tuple[dict[Path, Record], list[str]]:
    """The records that this one replaced, by their folders, and a warning for each that is lost."""
    records, warnings = {}, []
    for old in sorted(folder.glob(f"{EARLIER}*")):
        try:
            records[old] = read(old)
        except (ValueError, OSError) as error:
            if old.name.removeprefix(EARLIER).isdigit() or os.path.lexists(old / NAME):
                why = getattr(error, "strerror", "missing, damaged, or from a newer turbobook")
                warnings.append(
                    f"{old / NAME} cannot be read ({why}), so notebooks that need it count as "
                    "foreign. Restore it from a copy, or delete its folder if there are none."
                )
    return records, warnings


def _sound(record: Record) -> Record:
    """Damage that leaves valid JSON must show here, and not as wrong marks."""
    texts, numbers = [record.name], []
    for item in record.items:
        texts += [item.problem, item.title, item.name, item.question.label, item.question.unit]
    for paper in record.papers:
        texts += [paper.ticket, paper.file, *(paper.student or ()), *paper.solutions.values()]
        numbers += [n for a in paper.answers for n in (a.value, *a.slips.values(), *a.also)]
    if book := record.gradebook:
        texts += [*book.headings, *book.assignments.values()]
        for student, number, cells in book.entries:
            texts += [*student, number, *dict(zip(cells, book.headings, strict=True))]
    "".join(texts).encode()  # it fails unless all are text
    tickets = {paper.ticket for paper in record.papers} - {""}
    if not (
        record.items
        and len(tickets) == len(record.papers) > 0
        and (len(record.papers) == 1 or len(set(record.students)) == len(record.papers))
        and all(paper.file.endswith(".ipynb") for paper in record.papers)
        and record.decimal in (".", ",")
        and (not book or book.platform in ("Moodle", "Canvas"))
        and all(map(math.isfinite, numbers))
    ):
        raise ValueError
    return record


def _item(entry: dict[str, Any], own: Mapping[str, list[str]]) -> Item:
    item, words = Item(**entry), own.get(entry["problem"], ())
    asked = Question(**entry["question"])
    asked = replace(asked, label=restored(asked.label, words), points=int(asked.points))
    return replace(item, title=restored(item.title, words), question=asked)


def _paper(entry: dict[str, Any], items: Sequence[Item], own: Mapping[str, list[str]]) -> Paper:
    answers = []
    for answer, item in zip(entry["answers"], items, strict=True):
        words = own.get(item.problem, ())
        slips = {restored(slip, words): float(value) for slip, value in answer["slips"].items()}
        answers.append(Answer(float(answer["value"]), slips, tuple(map(float, answer["also"]))))
    student = None if entry["student"] is None else Student(**entry["student"])
    solutions = {problem: str(html) for problem, html in entry.get("solutions", {}).items()}
    return Paper(entry["ticket"], student, entry["file"], entry["givens"], answers, solutions)
