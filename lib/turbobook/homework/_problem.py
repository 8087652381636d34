"""A problem, and the numbers that each student gets for it."""

import hmac
import json
import keyword
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from turbobook import _checks as check
from turbobook._language import translate
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Answer, Question
from turbobook.homework._own_words import as_typed

if TYPE_CHECKING:
    from turbobook.display.worked import Worked

_DRAWS = 1000


def steps(first: float, last: float, step: float) -> tuple[float, ...]:
    """Round numbers from ``first`` to ``last``, both included.

    >>> from turbobook.homework import steps
    >>> steps(0.85, 0.88, 0.01)
    (0.85, 0.86, 0.87, 0.88)
    """
    start, stop, stride = (Decimal(str(number)) for number in (first, last, step))
    if stride <= 0 or stop < start:
        raise ValueError(f"steps({first}, {last}, {step}) must rise, by a step above zero")
    return tuple(float(start + i * stride) for i in range(int((stop - start) / stride) + 1))


@dataclass(frozen=True)
class Given:
    """One datum of a problem.

    Args:
        label: what it is, in plain text; subscripts are written ``h_{1s}``
        value: its value in the template, in ``unit``
        unit: as the student reads it
        choices: the values, in ``unit``, from which each student's is drawn; none for a constant
        symbol: its name in the worked solution, if ``label`` does not end with a comma and that
    """

    label: str
    value: float
    unit: str = ""
    choices: Sequence[float] = ()
    symbol: str = field(default="", kw_only=True)

    def __post_init__(self) -> None:
        dimensions.unit(self.unit)
        if not hasattr(self.choices, "__len__"):
            raise ValueError(f"{self.label}: choices must be a list, or steps(first, last, step)")
        check.number(self.label, [self.value, *self.choices])


@dataclass(frozen=True, kw_only=True)
class Problem:
    """A homework problem.

    Args:
        id: its name on the command line
        title: its heading
        statement: Markdown, without the numbers: the table of givens follows it
        givens: by the name of the variable that holds each in the notebook
        questions: likewise
        solve: takes the givens by name, in SI, and returns a number or an ``Answer`` for each
            question
        sensible: takes the same and says whether they go together; if not, they are drawn again.
            Keep it to plain arithmetic, so that no library update can change a student's numbers.
        hint: how to start, in plain text; subscripts are written ``h_{1s}``
        worked: takes a ``Worked``, then the givens by name as its terms, and writes the steps.
            The step that answers a question names it, as in ``answer="power"``.
    """

    id: str
    title: str
    statement: str
    givens: Mapping[str, Given]
    questions: Mapping[str, Question]
    solve: Callable[..., Mapping[str, Any]]
    sensible: Callable[..., bool] | None = None
    hint: str = ""
    worked: Callable[..., object] | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.id, str) or not re.fullmatch(r"[A-Za-z0-9][\w.-]{0,39}", self.id):
            raise ValueError(f"id = {self.id!r} must be short text, such as 'pump-2' or '35.10'")
        if not self.questions:
            raise ValueError(f"problem {self.id} has no questions")
        for parts, kind in ((self.givens, Given), (self.questions, Question)):
            for name, part in parts.items():
                if not isinstance(part, kind):
                    raise ValueError(f"{name} = {part!r} must be a {kind.__name__}(...)")
                usable = name.isascii() and name.isidentifier() and not keyword.iskeyword(name)
                if not usable or name == "sheet":
                    raise ValueError(f"{name!r} cannot name a variable in the notebook")
        if shared := set(self.givens) & set(self.questions):
            raise ValueError(f"{', '.join(sorted(shared))} is both a given and a question")


class OwnProblem(Problem):
    """One from a teacher's file."""

    @classmethod
    def of(cls, problem: Problem) -> "OwnProblem":
        parts = {name: getattr(problem, name) for name in Problem.__dataclass_fields__}
        parts |= {name: as_typed(parts[name]) for name in ("title", "hint")}
        for name in ("givens", "questions"):
            parts[name] = {n: replace(v, label=as_typed(v.label)) for n, v in parts[name].items()}
        return cls(**parts)


@dataclass(frozen=True)
class Variant:
    """A problem with one set of givens, each in its own unit, and their answers."""

    problem: Problem
    values: Mapping[str, float]
    answers: Mapping[str, Answer]

    @classmethod
    def of(cls, problem: Problem, values: Mapping[str, float]) -> "Variant":
        return cls(problem, values, _answers(problem, values))

    @classmethod
    def template(cls, problem: Problem) -> "Variant":
        return cls.of(problem, {name: float(given.value) for name, given in problem.givens.items()})

    @classmethod
    def drawn(cls, problem: Problem, key: str, student: str) -> "Variant":
        return cls.of(problem, draw(problem, key, student))

    def solution(self) -> "Worked | None":
        """The data and the steps, or None if the problem has no steps.

        Steps that fail, or lead to an answer that would be marked wrong, raise ``ValueError``.
        """
        from turbobook.homework import _solution  # it loads matplotlib, which a Sheet never needs

        problem, work = self.problem, _solution.Steps(own=isinstance(self.problem, OwnProblem))
        if problem.worked is None:
            return None
        terms = {}
        for name, value in in_si(problem, self.values).items():
            given = problem.givens[name]
            words, symbol = _solution.parted(translate(given.label))  # a catalogue has it whole
            note, unit = as_typed(words), _solution.shown_unit(given.unit)
            terms[name] = work.given(given.symbol or symbol or name, value, unit, note=note)
        _call(problem, "worked", self.values, work, **terms)
        if fault := _solution.fault(work, problem.questions, self.answers):
            raise ValueError(f"problem {problem.id}, with {_listed(self.values)}: {fault}")
        return work


def keyed_hash(key: str, *parts: Any) -> str:
    """Every student's numbers hang on these bytes: they must never change."""
    message = json.dumps(parts, separators=(",", ":"), sort_keys=True)
    return hmac.new(key.encode(errors="replace"), message.encode(), "sha256").hexdigest()


def draw(problem: Problem, key: str, student: str) -> dict[str, float]:
    """One student's givens, each in its own unit."""
    for attempt in range(_DRAWS):
        values = {}
        for name, given in problem.givens.items():
            choices = given.choices if len(given.choices) else (given.value,)
            lot = int(keyed_hash(key, problem.id, student, name, attempt), 16)
            values[name] = float(choices[lot % len(choices)])
        if problem.sensible is None or _call(problem, "sensible", values):
            return values
    raise ValueError(f"problem {problem.id}: sensible() refused {_DRAWS} draws in a row")


def in_si(problem: Problem, values: Mapping[str, float]) -> dict[str, float]:
    """Givens as the notebook and the solution see them."""
    return {
        name: float(f"{dimensions.unit(given.unit).to_si(values[name]):.12g}")
        for name, given in problem.givens.items()
    }


def _answers(problem: Problem, values: Mapping[str, float]) -> dict[str, Answer]:
    """The solution for these givens, cut to digits that are the same on every machine."""
    solved = _call(problem, "solve", values)
    if not isinstance(solved, Mapping) or set(solved) != set(problem.questions):
        raise ValueError(
            f"problem {problem.id}: solve() must return a dict of {', '.join(problem.questions)}"
        )

    def steady(name: str, value: Any) -> float:
        number = check.number(f"problem {problem.id}, with {_listed(values)}: {name}", value)
        if not isinstance(number, float):
            raise ValueError(f"problem {problem.id}: {name} must be one number, not an array")
        return float(f"{number:.7g}")

    result, worded = {}, as_typed if isinstance(problem, OwnProblem) else lambda slip: slip
    for name, question in problem.questions.items():
        answer = solved[name] if isinstance(solved[name], Answer) else Answer(solved[name])
        result[name] = Answer(
            steady(name, answer.value),
            {worded(s): steady(f"{name} after “{s}”", v) for s, v in answer.slips.items()},
            tuple(steady(name, value) for value in answer.also),
        )
        if "" in answer.slips:
            raise ValueError(f"problem {problem.id}: a slip of {name} has no name")
        if result[name].value == 0 and question.within is None:
            raise ValueError(
                f"problem {problem.id}: {name} is zero with {_listed(values)}, where a relative "
                "tolerance allows nothing; give its Question a `within`"
            )
    return result


def _call(
    problem: Problem, name: str, values: Mapping[str, float], /, *work: Any, **terms: Any
) -> Any:
    """Run one of the problem's functions on the givens: as ``terms`` if there are any, or in SI."""
    try:
        return getattr(problem, name)(*work, **terms or in_si(problem, values))
    except Exception as error:  # the teacher's code may raise anything
        why = f"{name}() fails with {_listed(values)}: {type(error).__name__}: {error}"
        raise ValueError(f"problem {problem.id}: {why}") from error


def _listed(values: Mapping[str, float]) -> str:
    return ", ".join(f"{name} = {value:g}" for name, value in values.items())
