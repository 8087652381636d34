"""Right or wrong, and why. The student's check and the teacher's marking both end here."""

import hashlib
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from turbobook import _checks as check
from turbobook import units
from turbobook._language import decimal, joined, message, tr, translate
from turbobook._results.tables import with_unit
from turbobook.homework import slips
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.typed import Reading, decimal_mark, readings

FORMAT = 1  # of the assignment record, of a notebook's checks and of its recorded answers


@dataclass(frozen=True)
class Question:
    """One number that the student must find.

    Args:
        label: what it is, in plain text; subscripts are written ``h_{1s}``
        unit: the unit in which it is usually given; any other of the same dimension passes
        tolerance: the relative error allowed
        within: the absolute error allowed, in ``unit``; it replaces ``tolerance``. For a count, 0
        points: what a right answer earns
    """

    label: str
    unit: str = ""
    tolerance: float = 0.01
    within: float | None = None
    points: int = 1

    def __post_init__(self) -> None:
        dimensions.unit(self.unit)
        check.positive("tolerance", check.loss("tolerance", self.tolerance))
        check.count("points", self.points)
        if self.within is not None:
            check.non_negative("within", self.within)


def in_unit_of(question: Question, value: float) -> str:
    """An SI value in the question's unit."""
    shown = float(f"{dimensions.unit(question.unit).from_si(value):.5g}")
    return with_unit(decimal(f"{shown:.10g}"), question.unit)


@dataclass(frozen=True)
class Answer:
    """The solution of one question, in SI.

    Args:
        value: the right answer
        slips: the name of each slip, and the wrong answer that it leads to
        also: other answers that are right, as when a chart reading can tip a count either way
    """

    value: Any
    slips: Mapping[str, Any] = field(default_factory=dict)
    also: Sequence[Any] = ()


class Verdict(NamedTuple):
    """``message`` never holds the right value."""

    status: Literal["right", "wrong", "unreadable", "blank"]
    message: str
    slips: tuple[str, ...] = ()


BLANK = Verdict("blank", tr("not answered yet"))
OR = tr("; or ")  # between two slips


def likely(named: Sequence[str]) -> str:
    """The sentence that names these slips."""
    return translate(tr("Likely slip: {slip}.").format(slip=joined(OR, named)))


class Band(NamedTuple):
    """The numbers within tolerance of a value, in a form that does not state the value.

    The number line is cut into cells as wide as the tolerance, and shifted by ``phase`` so that
    one cell is centred on the value. Only a digest of that cell's index is kept. ``slip`` is
    empty where the value is right.
    """

    slip: str
    phase: float
    digest: str


@dataclass(frozen=True)
class Scheme:
    """All that it takes to mark one question for one student.

    ``decimal`` is the decimal mark of the assignment's language.
    """

    question: Question
    salt: str
    bands: tuple[Band, ...] = ()
    decimal: str = "."

    @classmethod
    def of(cls, question: Question, answer: Answer, salt: str = "", decimal: str = "") -> "Scheme":
        grid, bands = cls(question, salt), []
        right = [("", value) for value in (answer.value, *answer.also)]
        for slip, value in [*right, *answer.slips.items()]:
            phase = round((grid._position(value) - 0.5) % 1, 5)
            bands.append(Band(slip, phase, grid._digest(value, phase)))
        return cls(question, salt, tuple(bands), decimal or decimal_mark())

    def mark(self, given: float | str | None) -> Verdict:
        """The verdict on an SI number, or on typed text."""
        if given is None or given == "":
            return BLANK
        asked = dimensions.unit(self.question.unit).dimension
        try:
            typed = isinstance(given, str)
            found = readings(str(given), asked, self.decimal) if typed else [Reading(float(given))]
        except ValueError as error:
            said = translate("“{answer}” cannot be read: {why}.")
            return Verdict("unreadable", said.format(answer=given, why=message(error.args[0])))
        reading = next((each for each in found if self.is_right(each.value)), found[0])
        verdict = self._verdict(str(given), reading, asked)
        return verdict._replace(message=" ".join([verdict.message, *map(translate, reading.notes)]))

    def _verdict(self, given: str, reading: Reading, asked: dimensions.Dimension) -> Verdict:
        value, typed, _ = reading
        if typed and typed.dimension != asked:
            said = translate(
                "{answer} has the wrong dimension: it is {kind}, and the question asks for {asked}."
            )
            kinds = [translate(dimensions.kind(each)) for each in (typed.dimension, asked)]
            said = said.format(answer=given, kind=kinds[0], asked=kinds[1])
            return Verdict("wrong", said, (slips.DIMENSION,))
        shown = given if typed else with_unit(decimal(f"{value:.8g}"), dimensions.si_name(asked))
        if self.is_right(value):
            return Verdict("right", translate("{answer} is right.").format(answer=shown))
        named = [band.slip for band in self.bands if self._holds(band, value)]
        named += [slip for slip, by, plus in self.mendings() if self.is_right(value * by + plus)]
        named = list(dict.fromkeys(named))
        said = translate("{answer} is wrong.").format(answer=shown)
        return Verdict("wrong", f"{said} {likely(named)}" if named else said, tuple(named))

    def mendings(self) -> Iterator[tuple[str, float, float]]:
        """Each slip that any problem invites, with the factor and then the addend that undo it."""
        asked = dimensions.unit(self.question.unit).dimension
        yield slips.SIGN, -1, 0
        if asked == dimensions.TEMPERATURE:
            yield slips.CELSIUS, 1, float(units.celsius(0))
            yield slips.CELSIUS, 1, -float(units.celsius(0))
        if asked == dimensions.ANGLE:
            yield slips.SUPPLEMENT, -1, 180
            yield slips.FROM_AXIS, -1, 90
            yield slips.FROM_AXIS, 1, 90
        if self.is_right(0.0):  # any number would then pass once it is scaled down
            return
        scales = {slips.THOUSAND: 1e3, slips.MILLION: 1e6, **_SCALES.get(asked, {})}
        for slip, factor in scales.items():
            yield slip, factor, 0
            yield slip, 1 / factor, 0

    def edges(self, value: float, band: Band) -> tuple[float, float]:
        """The two ends of the ``band`` that was made for ``value``."""
        start = math.floor(self._position(value) - band.phase) + band.phase
        first, last = start * self._width, (start + 1) * self._width
        if self.question.within is not None:
            return first, last
        return math.copysign(math.exp(first), value), math.copysign(math.exp(last), value)

    def is_right(self, value: float) -> bool:
        return any(not band.slip and self._holds(band, value) for band in self.bands)

    def _holds(self, band: Band, value: float) -> bool:
        return self._digest(value, band.phase) == band.digest

    @property
    def _width(self) -> float:
        """That of a cell, on a logarithmic scale if the tolerance is relative."""
        question = self.question
        if question.within is None:
            return _CELL * -math.log1p(-question.tolerance)
        return _CELL * (question.within or _ROUND_OFF) * dimensions.unit(question.unit).factor

    def _position(self, value: float) -> float:
        """``value`` in cell widths."""
        if self.question.within is None:
            return math.log(abs(value) or math.ulp(0)) / self._width
        return value / self._width

    def _digest(self, value: float, phase: float) -> str:
        position = self._position(value) - phase
        if not math.isfinite(position):
            return ""
        negative = value < 0 and self.question.within is None
        cell = f"{self.salt} {math.floor(position)} {negative}"
        return hashlib.sha256(cell.encode()).hexdigest()[:10]


_CELL = 2.002  # in tolerances; the excess lets an answer at the very limit pass
_ROUND_OFF = 1e-6  # what an exact answer may be off by
_SCALES: dict[dimensions.Dimension, dict[str, float]] = {
    dimensions.NUMBER: {slips.PER_CENT: 100},
    dimensions.PRESSURE: {slips.BAR: units.bar},
    dimensions.ROTATION: {slips.RPM: 60, slips.RAD_PER_SECOND: math.tau},
    dimensions.ANGLE: {slips.RADIANS: 180 / math.pi},
    dimensions.MASS_FLOW: {slips.PER_HOUR: units.hour},
    dimensions.VOLUME_FLOW: {slips.PER_HOUR: units.hour},
}
