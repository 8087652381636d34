"""Sets of numbers that belong to no student: a quiz's variants, and a paper's lettered versions."""

import itertools
import string
from collections.abc import Sequence

from turbobook.homework._problem import Problem, Variant, draw

MOST = 1000
_PATIENCE = 300  # draws in a row that bring nothing new


def variants(problem: Problem, key: str, count: int) -> list[Variant]:
    """They differ, as far as the problem's choices allow. A larger ``count`` only adds to them."""
    found: dict[tuple[float, ...], Variant] = {}
    draws, repeats = itertools.count(1), 0
    while len(found) < count and repeats < _PATIENCE:
        values = draw(problem, key, f"variant {next(draws)}")
        if (numbers := tuple(values.values())) in found:
            repeats += 1
        else:
            found[numbers], repeats = Variant.of(problem, values), 0
    return list(itertools.islice(itertools.cycle(found.values()), count))


def repetition(drawn: Sequence[Variant]) -> str:
    """A warning, if some of these variants of one problem are the same."""
    different = len({tuple(variant.values.values()) for variant in drawn})
    if different == len(drawn):
        return ""
    return (
        f"the choices of problem {drawn[0].problem.id} gave only {different:,} of the "
        f"{len(drawn):,} different variants, so the rest repeat them."
    )


def letters(count: int) -> list[str]:
    """The names of ``count`` versions.

    >>> letters(28)[-4:]
    ['Y', 'Z', 'AA', 'AB']
    """
    names = (
        "".join(name)
        for length in itertools.count(1)
        for name in itertools.product(string.ascii_uppercase, repeat=length)
    )
    return list(itertools.islice(names, count))
