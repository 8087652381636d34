"""Every problem's worked solution, which reads only the book's tables, earns full marks."""

from functools import cache
from itertools import product
from random import Random

import pytest
from calculator import mistakes, steps

from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import Variant, in_si
from turbobook.homework._setting.catalogue import built_in, trials

DRAWS, CORNERS = 40, 32
pytestmark = pytest.mark.parametrize("name", built_in())


def extremes(problem):
    """Sensible sets of givens, as near as can be to corners of their ranges.

    Among them, each given takes the least and the greatest value that a large sample allows.
    """
    random = Random(problem.id)
    choices = {name: given.choices or [given.value] for name, given in problem.givens.items()}

    def sensible(mixes):
        found = (dict(zip(choices, mix, strict=True)) for mix in mixes)
        return [v for v in found if not problem.sensible or problem.sensible(**in_si(problem, v))]

    corners = sensible(product(*(sorted({min(c), max(c)}) for c in choices.values())))
    sample = sensible([random.choice(c) for c in choices.values()] for _ in range(1000))
    ends = [pick(sample, key=lambda v, n=n: v[n]) for n in choices for pick in (min, max)]
    return [*random.sample(corners, min(CORNERS, len(corners))), *ends]


@cache
def solved(name):
    problem = built_in()[name]
    variants = [*trials(problem, DRAWS), *(Variant.of(problem, v) for v in extremes(problem))]
    return [(variant, variant.solution()) for variant in variants]


def test_the_boxed_results_are_marked_right_as_they_are_printed(name):
    problem = built_in()[name]
    assert problem.hint
    for variant, work in solved(name):
        assert set(work.answers) == set(problem.questions)
        boxed = [row for row in work._repr_html_().split("\n") if 'class="step answer"' in row]
        for key, chain in zip(work.answers, steps("".join(boxed)), strict=True):
            printed = chain[-1].replace("«", " ").replace("»", "").replace("\u202f", "")
            verdict = Scheme.of(problem.questions[key], variant.answers[key]).mark(printed)
            assert verdict.status == "right", (key, verdict.message, variant.values)


def test_a_calculator_bears_out_every_step(name):
    for variant, work in solved(name)[::8]:
        assert not mistakes(work._repr_html_()), variant.values


def test_the_data_have_distinct_symbols_and_none_is_a_name_of_the_code(name):
    problem, (_, work) = built_in()[name], solved(name)[0]
    symbols = [line.partition(" = ")[0] for line in repr(work).splitlines()[: len(problem.givens)]]
    assert len(set(symbols)) == len(symbols)
    assert not [s for s in symbols if s in problem.givens and s.partition("_")[0][1:]]
