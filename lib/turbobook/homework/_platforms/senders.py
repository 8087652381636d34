"""Who handed in a file, going by its path."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from turbobook.homework._platforms.gradebook import Gradebook
from turbobook.homework._platforms.student import Student
from turbobook.homework._text import words

_DOWNLOADS = {
    "Moodle": re.compile(r"(?:^|/)([^/]*?)_(\d+)_assignsubmission_"),
    "Canvas": re.compile(r"(?:^|/)([^\W\d_A-Z]+)_(?:LATE_|late_)?([1-9]\d{2,})_[1-9]\d{2,}_"),
}
_SHORTEST_ID = 3  # a shorter one would be found in "week 1" or "copy (2)"
_LONGEST_NAME = 8  # words


class Sender(NamedTuple):
    """Files with the same ``key`` came from one person, who is among ``students`` if known.

    ``platform`` is the one that named the file. A name that a student chose proves less.
    """

    key: str
    students: frozenset[Student]
    platform: str = ""


class Senders:
    """Finds the platform's numbers, ids, and names however a platform has squeezed them.

    With no ``students``, each sender stands for a student.
    """

    def __init__(self, students: Sequence[Student], book: Gradebook | None = None) -> None:
        self._open = not students
        self._numbers: dict[tuple[str, str], Student | None] = {}
        if book:
            ours = {entry.number: student for student, entry in book.entries_of(students).items()}
            self._numbers = {(book.platform, e.number): ours.get(e.number) for e in book.entries}
        self._ids: dict[tuple[str, ...], set[Student]] = defaultdict(set)
        self._names: dict[str, set[Student]] = defaultdict(set)
        for student in students:
            if len(student.id) >= _SHORTEST_ID:
                self._ids[tuple(words(student.id.casefold()))].add(student)
            for spelling in _spellings(student.name):
                self._names[spelling].add(student)

    def of(self, path: str) -> Sender:
        for platform, pattern in _DOWNLOADS.items():
            if match := pattern.search(path):
                return self._on(platform, *match.groups())
        if self._open:
            return Sender(path, frozenset([Student("", path)]))
        # A copied notebook keeps its owner's name, so the outermost name is the one to believe.
        parts = path.split("/")
        for depth, part in enumerate(parts, start=1):
            if named := self._named_in(part):
                return Sender("/".join(parts[:depth]), named)
        return Sender(path, frozenset())

    def is_listed(self, sender: Sender) -> bool:
        """Whether the gradebook has a row with this sender's number."""
        return (sender.platform, sender.key.rpartition(" ")[2]) in self._numbers

    def _on(self, platform: str, name: str, number: str) -> Sender:
        key = f"{platform} {number}"
        if student := self._numbers.get((platform, number)):
            named = frozenset([student])
        elif self._open:
            named = frozenset([Student(key, name)])
        else:
            named = self._named_in(name)
        return Sender(key, named, platform)

    def _named_in(self, text: str) -> frozenset[Student]:
        found = words(text.casefold())
        by_id: set[Student] = set()
        by_name: set[Student] = set()
        for length in range(1, _LONGEST_NAME + 1):
            runs = [found[i : i + length] for i in range(len(found) - length + 1)]
            by_id.update(*(self._ids.get(tuple(run), ()) for run in runs))
            spellings = [*map("".join, runs), *(" ".join(sorted(run)) for run in runs)]
            # The longest name wins: Anna Maria Rossi is not Maria Rossi.
            by_name = set().union(*(self._names.get(each, ()) for each in spellings)) or by_name
        return frozenset((by_id & by_name) or (by_id | by_name))


def _spellings(name: str) -> set[str]:
    """Its words in order of the alphabet; and run together, starting from each of them.

    Moodle drops an apostrophe. Canvas drops the spaces too, and puts the surname first.
    """
    parts = words(name.casefold())[:_LONGEST_NAME]
    return {" ".join(sorted(parts)), *("".join(parts[i:] + parts[:i]) for i in range(len(parts)))}
