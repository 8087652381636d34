"""What holds for every built-in problem, in its template and in 1,000 seeded variants."""

import tomllib
from functools import cache

import pytest

from tools.templates import PINNED, pin
from turbobook.homework import slips
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._setting.catalogue import built_in, faults, trials

pytestmark = pytest.mark.parametrize("name", built_in())


@cache
def variants(name):
    return trials(built_in()[name], 1000)


def test_every_variant_has_a_solution_and_every_listed_slip_fails(name):
    assert len(variants(name)) == 1001
    assert not faults(variants(name))
    assert any(answer.slips for answer in variants(name)[0].answers.values())


def test_a_class_gets_different_round_numbers(name):
    drawn = [tuple(variant.values.values()) for variant in variants(name)[1:]]
    assert len(set(drawn[:100])) >= 90
    for key, given in built_in()[name].givens.items():
        assert all(float(f"{value:.4g}") == value for value in given.choices), key


def test_right_answers_pass_and_slips_are_named(name):
    for variant in variants(name)[:50]:
        for key, question in variant.problem.questions.items():
            value, unit = variant.answers[key].value, dimensions.unit(question.unit)
            scheme = Scheme.of(question, variant.answers[key], "salt")
            assert scheme.mark(value).status == "right"
            assert scheme.mark(f"{unit.from_si(value):.5e} {question.unit}").status == "right"
            for slip, wrong in variant.answers[key].slips.items():
                assert slip in scheme.mark(wrong).slips
            if scheme.mark(0.0).status == "wrong":
                assert slips.THOUSAND in scheme.mark(value / 1000).slips


def test_the_givens_of_a_key_and_a_student_never_change(name):
    """A released problem keeps its choices: new ranges need a new id."""
    pinned = tomllib.loads(PINNED.read_text(encoding="utf-8"))
    assert name in pinned, "run `make refresh`"
    assert pin(built_in()[name]) == pinned[name]
