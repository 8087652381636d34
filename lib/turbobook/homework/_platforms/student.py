"""A student, and how to find the same one in another list."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple


class Student(NamedTuple):
    id: str
    name: str = ""
    email: str = ""

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.id else self.name or self.id


def paired(these: Iterable[Student], those: Iterable[Student]) -> dict[Student, Student]:
    """Each of ``these`` who is also among ``those``: by id, by email, or by id less its zeros.

    A likeness that two people share pairs neither, and names are never enough.
    """
    pairs: dict[Student, Student] = {}
    left, right = set(these), set(those)
    for likeness in (lambda s: s.id, lambda s: s.email, lambda s: s.id.lstrip("0")):
        alike: dict[str, tuple[list[Student], list[Student]]] = defaultdict(lambda: ([], []))
        for side, students in enumerate((left - set(pairs), right - set(pairs.values()))):
            for student in students:
                alike[likeness(student).casefold()][side].append(student)
        pairs |= {a[0]: b[0] for key, (a, b) in alike.items() if key and len(a) == len(b) == 1}
    return pairs
