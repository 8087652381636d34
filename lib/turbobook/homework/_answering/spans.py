"""A marking scheme as plain ranges, for a field that is checked where Python does not run."""

from typing import NamedTuple

from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Answer, Question, Scheme


class Span(NamedTuple):
    """The numbers that pass for ``value``, in the question's unit. Right ones have no ``slip``."""

    slip: str
    value: float
    low: float
    high: float


def spans(question: Question, answer: Answer) -> list[Span]:
    """The right answers, then the slips, in the order in which a verdict names them.

    >>> right, sign, *_ = spans(Question("Power", "MW", within=0.5), Answer(20e6))
    >>> round(right.low, 2), round(right.high, 2), sign.slip, sign.value
    (19.5, 20.5, 'the wrong sign', -20.0)
    """
    scheme, unit = Scheme.of(question, answer), dimensions.unit(question.unit)
    values = (answer.value, *answer.also, *answer.slips.values())
    bands = zip(scheme.bands, values, strict=True)
    found = [Span(band.slip, value, *scheme.edges(value, band)) for band, value in bands]
    right = [span for span in found if not span.slip]
    for slip, scale, shift in scheme.mendings():
        found += [Span(slip, *((n - shift) / scale for n in span[1:])) for span in right]
    return [Span(s, unit.from_si(v), *sorted(map(unit.from_si, ends))) for s, v, *ends in found]
