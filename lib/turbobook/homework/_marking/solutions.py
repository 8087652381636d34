"""The worked solutions of a paper that was handed out, perhaps by an earlier library."""

import math

from turbobook.homework._problem import Variant
from turbobook.homework._setting.catalogue import built_in
from turbobook.homework._setting.record import Paper, Record


def solution(record: Record, paper: Paper, problem_id: str) -> str:
    """The steps as HTML; empty if there are none, or if they might be another problem's."""
    if problem_id in paper.solutions:
        return paper.solutions[problem_id]
    pairs = zip(record.items, paper.answers, strict=True)
    kept = {item.name: answer.value for item, answer in pairs if item.problem == problem_id}
    try:
        variant = Variant.of(built_in()[problem_id], paper.givens[problem_id])
        work = variant.solution()
    except (ValueError, KeyError, TypeError):  # it is gone, or the givens are another's
        return ""
    same = (
        set(paper.givens[problem_id]) == set(variant.problem.givens)
        and set(kept) == set(variant.answers)
        and all(math.isclose(kept[n], a.value, rel_tol=1e-5) for n, a in variant.answers.items())
    )
    return work._repr_html_() if work and same else ""
