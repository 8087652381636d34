"""Who handed in a file, going by its path. A notebook's ticket always counts for more."""

import re
from collections import defaultdict
from collections.abc import Iterable

from turbobook.homework._platforms.roster import Student
from turbobook.homework._text import words

_MOODLE = re.compile(r"([^/]+?)_\d+_assignsubmission_")
_SHORTEST_ID = 3  # a shorter one would be found in "week 1" or "copy (2)"
_LONGEST_NAME = 8  # words


def sender(path: str) -> str:
    """The name that Moodle gave to the file's folder, or else the whole path."""
    match = _MOODLE.search(path)
    return match[1] if match else path


class Senders:
    """Finds ids, and names in any order of their words."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._ids: dict[tuple[str, ...], set[Student]] = defaultdict(set)
        self._names: dict[tuple[str, ...], set[Student]] = defaultdict(set)
        for student in students:
            if len(student.id) >= _SHORTEST_ID:
                self._ids[tuple(words(student.id.casefold()))].add(student)
            self._names[tuple(sorted(words(student.name.casefold())))].add(student)

    def named_by(self, path: str) -> set[Student]:
        found = words(sender(path).casefold())
        by_id: set[Student] = set()
        by_name: set[Student] = set()
        for length in range(1, _LONGEST_NAME + 1):
            runs = [found[i : i + length] for i in range(len(found) - length + 1)]
            by_id.update(*(self._ids.get(tuple(run), ()) for run in runs))
            # The longest name wins: Anna Maria Rossi is not Maria Rossi.
            longer = set().union(*(self._names.get(tuple(sorted(run)), ()) for run in runs))
            by_name = longer or by_name
        return (by_id & by_name) or (by_id | by_name)
