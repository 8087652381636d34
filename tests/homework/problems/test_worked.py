"""Every problem's worked solution, which reads only the book's tables, earns full marks."""

from functools import cache
from itertools import islice, product
from random import Random

import pytest
from calculator import mistakes, steps

from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import Variant, in_si
from turbobook.homework._setting.catalogue import built_in, trials

DRAWS, CORNERS, STATES = 20, 24, 100
pytestmark = pytest.mark.parametrize("name", built_in())


def hard_cases(problem):
    """Sensible givens: corners of the ranges, the ends of each, and mixes of the steam's states."""
    random = Random(problem.id)
    choices = {name: given.choices or [given.value] for name, given in problem.givens.items()}

    def sensible(values):
        return not problem.sensible or problem.sensible(**in_si(problem, values))

    def mixes(options, count):
        """Up to ``count`` different mixes of these options, with the other givens at random."""
        every = list(product(*options.values()))
        random.shuffle(every)
        fixed = (dict(zip(options, mix, strict=True)) for mix in every)
        return islice(filter(None, map(completed, fixed)), count)

    def completed(fixed):
        tries = ({n: random.choice(c) for n, c in choices.items()} | fixed for _ in range(30))
        return next(filter(sensible, tries), None)

    ends = {name: sorted({min(c), max(c)}) for name, c in choices.items()}
    yield from mixes(ends, CORNERS)
    for name in choices:
        yield from mixes({name: ends[name]}, 2)
    if "Table" in repr(Variant.template(problem).solution()):
        units = "kPa", "bar", "MPa", "°C"
        states = [name for name, given in problem.givens.items() if given.unit in units]
        yield from mixes({name: choices[name] for name in states}, STATES)


@cache
def solved(name):
    problem = built_in()[name]
    variants = [*trials(problem, DRAWS), *(Variant.of(problem, v) for v in hard_cases(problem))]
    return [(variant, variant.solution()) for variant in variants]


def assert_right(variant, key, answer):
    verdict = Scheme.of(variant.problem.questions[key], variant.answers[key]).mark(answer)
    assert verdict.status == "right", (key, verdict.message, variant.values)


def test_each_question_has_a_step_whose_result_is_marked_right(name):
    assert built_in()[name].hint
    for variant, work in solved(name):
        assert set(work.answers) == set(variant.problem.questions)
        for key, term in work.answers.items():
            assert_right(variant, key, term.value)


def test_a_calculator_bears_out_every_step_and_the_boxed_texts_are_marked_right(name):
    for variant, work in solved(name)[::12]:
        html = work._repr_html_()
        assert not mistakes(html), variant.values
        boxed = [steps(row)[-1] for row in html.split("\n") if 'class="step answer"' in row]
        for key, chain in zip(work.answers, boxed, strict=True):
            assert_right(variant, key, chain[-1].replace("«", " ").replace("»", ""))


def test_the_data_have_distinct_symbols_and_none_is_a_name_of_the_code(name):
    problem, (_, work) = built_in()[name], solved(name)[0]
    symbols = [line.partition(" = ")[0] for line in repr(work).splitlines()[: len(problem.givens)]]
    assert len(set(symbols)) == len(symbols)
    assert not [s for s in symbols if s in problem.givens and s.partition("_")[0][1:]]
