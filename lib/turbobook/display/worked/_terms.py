"""Terms: numbers that remember the arithmetic done on them, so that it can be written out."""

import math
import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, ClassVar

from turbobook._language import refusal
from turbobook.display.worked._numbers import Number, is_short, typed

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "−": operator.sub,
    "×": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "minus": operator.neg,
    "√": math.sqrt,
    "ln": math.log,
    "exp": math.exp,
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "arcsin": lambda ratio: math.degrees(math.asin(ratio)),
    "arccos": lambda ratio: math.degrees(math.acos(ratio)),
    "arctan": lambda ratio: math.degrees(math.atan(ratio)),
    "round up": lambda count: math.ceil(round(count, 9)),
}


class Term:
    """A quantity of a worked example, or a formula made of them with ``+ - * / **``."""

    __array_ufunc__: ClassVar[None] = None  # a NumPy number on the left leaves the work to us

    @property
    def value(self) -> float:
        """The value in SI, from the rounded numbers that the example shows."""
        return evaluate(self, lambda number: number.si)

    def __add__(self, other: "Term | float") -> "Term":
        return _apply("+", self, other)

    def __radd__(self, other: float) -> "Term":
        return self if other == 0 else _apply("+", other, self)  # sum() starts from 0

    def __sub__(self, other: "Term | float") -> "Term":
        return _apply("−", self, other)

    def __rsub__(self, other: float) -> "Term":
        return _apply("−", other, self)

    def __mul__(self, other: "Term | float") -> "Term":
        return _apply("×", self, other)

    def __rmul__(self, other: float) -> "Term":
        return _apply("×", other, self)

    def __truediv__(self, other: "Term | float") -> "Term":
        return _apply("/", self, other)

    def __rtruediv__(self, other: float) -> "Term":
        return _apply("/", other, self)

    def __pow__(self, other: "Term | float") -> "Term":
        return _apply("^", self, other)

    def __rpow__(self, other: float) -> "Term":
        return _apply("^", other, self)

    def __neg__(self) -> "Term":
        return _apply("minus", self)


@dataclass(frozen=True)
class Named(Term):
    """A number with its symbol. One with no symbol stands for itself in a formula."""

    symbol: str
    number: Number


@dataclass(frozen=True)
class Operation(Term):
    name: str
    operands: tuple[Term, ...] = field(repr=False)


def evaluate(term: Term, read: Callable[[Number], float]) -> float:
    """The term's value, where ``read`` gives the value of each number in it."""
    if isinstance(term, Named):
        return read(term.number)
    assert isinstance(term, Operation)
    return _OPERATIONS[term.name](*(evaluate(operand, read) for operand in term.operands))


def constant(value: float, unit: str = "") -> Term:
    """An SI number that a formula shows as it is, such as ``constant(180, "°")``."""
    return Named("", typed(value, unit))


def as_term(value: Any) -> Term:
    if isinstance(value, Term):
        return value
    if not is_short(value):
        raise refusal(
            "{value} would stand in a formula with no name; enter it with given() or read(), "
            "and use the term that they return",
            value=value,
        )
    return constant(value)


def _apply(name: str, *operands: Any) -> Term:
    return Operation(name, tuple(map(as_term, operands)))


def _function(name: str, doc: str) -> Callable[[Term | float], Term]:
    def function(x: Term | float) -> Term:
        return _apply(name, x)

    function.__doc__ = doc
    return function


PI: Term = Named("π", Number(math.pi, 0, ""))
sqrt = _function("√", "The square root.")
ln = _function("ln", "The natural logarithm.")
exp = _function("exp", "The exponential.")
sin = _function("sin", "The sine of an angle in degrees.")
cos = _function("cos", "The cosine of an angle in degrees.")
tan = _function("tan", "The tangent of an angle in degrees.")
arcsin = _function("arcsin", "The angle with this sine, from −90° to 90°.")
arccos = _function("arccos", "The angle with this cosine, from 0° to 180°.")
arctan = _function("arctan", "The angle with this tangent, from −90° to 90°.")
round_up = _function("round up", "The next whole number, as for a count of stages.")
