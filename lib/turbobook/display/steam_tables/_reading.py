"""A reading of the tables, written into a worked example."""

import re
from collections.abc import Mapping
from contextlib import nullcontext
from typing import Any
from weakref import WeakKeyDictionary

from turbobook import steam
from turbobook._language import joined, refusal, tr
from turbobook.display.steam_tables._grid import Row, unit
from turbobook.display.steam_tables._places import Between, Outside, Place, Wet, locate, same, value
from turbobook.display.worked import Named, Term, Worked, constant, rounded, typed

_SIDES = {"f": tr("saturated liquid"), "g": tr("saturated vapour")}
_ALONG = {
    "p": tr("Interpolate in the pressure."),
    "T": tr("Interpolate in the temperature."),
    "h": tr("Interpolate in the enthalpy."),
    "s": tr("Interpolate in the entropy."),
}
_QUALITY = {
    "h": tr("The enthalpy lies between h_{f} and h_{g}, so the steam is wet."),
    "s": tr("The entropy lies between s_{f} and s_{g}, so the steam is wet."),
}

# What each symbol last stood for in each example, so that nothing is written out twice.
_WRITTEN: WeakKeyDictionary[Worked, dict[str, tuple[Any, Term]]] = WeakKeyDictionary()


def read(
    work: Worked,
    symbol: str,
    wanted: str,
    *,
    p: Term | float | None = None,
    T: Term | float | None = None,
    h: Term | float | None = None,
    s: Term | float | None = None,
    x: Term | float | None = None,
    answer: bool | str = False,
    ends: tuple[str, str] = ("a", "b"),
    folded: bool = False,
) -> Term:
    """Add a property of water to a worked example, as a student finds it in the tables.

    A state on a row takes one line. Any other takes the entries on both sides of it and the
    interpolation; for wet steam, that is the quality and then the property.

    The state is one of the pairs (p, T), (p, h), (p, s), (p, x), (T, x) and (h, s), as terms of
    the example or as SI numbers. Saturated liquid is ``x=0``, and saturated vapour ``x=1``.

    Args:
        work: the example
        symbol: the name of the result, such as ``"h_{4s}"``
        wanted: ``"p"``, ``"T"``, ``"v"``, ``"h"``, ``"s"`` or ``"x"``
        answer: box the result, as in ``Worked.step``
        ends: the subscripts of the two entries of an interpolation, for an example in which
            a and b already mean something else
        folded: show the result alone, and the entries and the interpolation on request

    >>> from turbobook.display.steam_tables import read
    >>> from turbobook.display.worked import Worked
    >>> work = Worked()
    >>> h3 = read(work, "h_{3}", "h", p=4.5e6, T=873.15)
    >>> work
    h_3 = 3670.8 kJ/kg: Table C, 4.5 MPa, 600 °C
    """
    if wanted not in tuple("pTvhsx"):
        raise refusal("wanted = {wanted!r} must be 'p', 'T', 'v', 'h', 's' or 'x'", wanted=wanted)
    given = {name: v for name, v in zip("pThsx", (p, T, h, s, x), strict=True) if v is not None}
    if wanted in given:
        raise refusal("{wanted} is given, so there is nothing to read", wanted=wanted)
    numbers = {name: v.value if isinstance(v, Term) else float(v) for name, v in given.items()}
    exact = steam.state(**numbers)  # refuses a wrong pair or unit, and says which
    try:
        place = locate(numbers)
    except Outside:
        raise refusal(
            "{phase} at p = {p:g} Pa and T = {T:g} K is outside the book's tables, which run "
            "from 1 kPa (4 kPa if superheated) to 30 MPa, and up to 800 °C",
            phase=tr(exact.phase),
            p=exact.p,
            T=exact.T,
        ) from None
    if set(given) == {"p", "T"} and not 0.5 < value(place, "v") / exact.v < 2:
        raise refusal(
            "T = {T:g} K is so near boiling at p = {p:g} Pa that the tables cannot tell water "
            "from steam; for a saturated state give the quality x",
            T=exact.T,
            p=exact.p,
        )
    if wanted == "x" and not _on_the_dome(place):
        raise refusal("{phase} has no quality x; only wet steam has one", phase=tr(exact.phase))
    terms = {name: v for name, v in given.items() if isinstance(v, Term)}
    with work.folded(tr("how it is read from the tables")) if folded else nullcontext():
        return _Writer(work, symbol, terms, ends).write(place, wanted, symbol, "", answer)


def pressures(work: Worked, *givens: Term) -> list[Term]:
    """Write pressures that are given in bar again, in the unit that the tables have for each.

    >>> from turbobook.display.steam_tables import pressures
    >>> from turbobook.display.worked import Worked
    >>> work = Worked()
    >>> (p,) = pressures(work, work.given("p", 45e5, "bar", note="boiler"))
    >>> work
    p = 45 bar: boiler
    The tables give pressures in MPa and kPa.
    p = 45 bar = 4.5 MPa
    """
    work.say(tr("The tables give pressures in MPa and kPa."))
    written = []
    for p in givens:
        if not isinstance(p, Named):
            raise TypeError("each pressure must be what given(), read() or step() returned")
        number = typed(p.value, unit("p", p.value))
        written.append(work.step(p.symbol, p, number.unit, number.decimals))
    return written


def _on_the_dome(place: Place) -> bool:
    if isinstance(place, Row):
        return bool(place.side)
    return isinstance(place, Wet) or (_on_the_dome(place.a) and _on_the_dome(place.b))


def _where(row: Row, name: str) -> str:
    place = [row.stated(heading) for heading in row.headings]
    side = [_SIDES[row.side]] if row.side and name not in "pT" else []
    return joined(", ", [tr("Table {table}").format(table=row.table), *place, *side])


def _is_heading(place: Place, name: str) -> bool:
    """Whether the property is one by which the place was found, and so needs no reading."""
    if isinstance(place, Row):
        return name in place.headings
    alike = same(value(place.a, name), value(place.b, name))
    return name == place.key or (alike and _is_heading(place.a, name))


def _identity(place: Place) -> Any:
    if isinstance(place, Row):
        return id(place)  # the rows are cached, and so last
    return _identity(place.a), _identity(place.b), place.key, place.at


class _Writer:
    """Writes one reading.

    The two places that it lies between are tagged a and b, or f and g under the dome. If a lies
    between two places itself, they are a1 and a2.
    """

    def __init__(
        self, work: Worked, symbol: str, terms: Mapping[str, Term], ends: tuple[str, str]
    ) -> None:
        self._work, self._terms, self._ends = work, terms, ends
        self._written = _WRITTEN.setdefault(work, {})
        self._quality = "x" + re.sub(r"^[^_′″]*", "", symbol)

    def write(
        self, place: Place, name: str, symbol: str, tag: str, answer: bool | str = False
    ) -> Term:
        meaning = name, _identity(place)
        if answer or self._written.get(symbol, (None,))[0] != meaning:
            self._written[symbol] = meaning, self._new(place, name, symbol, tag, answer)
        return self._written[symbol][1]

    def _tagged(self, place: Place, name: str, tag: str) -> Term:
        return self.write(place, name, f"{name}_{{{tag}}}", tag)

    def _new(self, place: Place, name: str, symbol: str, tag: str, answer: bool | str) -> Term:
        if isinstance(place, Wet) and name in "pT":
            return self._new(place.a, name, symbol, tag, answer)
        if isinstance(place, Row):
            return self._entry(place, name, symbol, answer)
        formula, note = (self._wet if isinstance(place, Wet) else self._line)(place, name, tag)
        shown = unit(name, value(place, name))
        return self._work.step(symbol, formula, shown, note=note, answer=answer)

    def _entry(self, row: Row, name: str, symbol: str, answer: bool | str) -> Term:
        number = value(row, name)
        shown, decimals, where = unit(name, number), row.decimals.get(name, 0), _where(row, name)
        if not answer:
            return self._work.read(symbol, number, shown, decimals, where=where)
        bare = Named("", rounded(number, shown, decimals))
        return self._work.step(symbol, bare, shown, decimals, note=where, answer=answer)

    def _wet(self, place: Between, name: str, tag: str) -> tuple[Term, str]:
        def ends(name: str) -> tuple[Term, Term]:
            return self._tagged(place.a, name, "f"), self._tagged(place.b, name, "g")

        if name == "x":
            f, g = ends(place.key)
            return (self._given(place) - f) / (g - f), _QUALITY[place.key]
        if place.key == "x":
            x = self._given(place)
        else:
            x = self.write(place, "x", f"x_{{{tag}}}" if tag else self._quality, tag)
        f, g = ends(name)
        return f + x * (g - f), ""

    def _line(self, place: Between, name: str, tag: str) -> tuple[Term, str]:
        at = self._given(place)
        # The three values of the key share a unit, so that the fraction needs no conversion.
        shown = _unit_of(at)
        if not _is_heading(place.a, place.key):
            shown = unit(place.key, value(place.a, place.key))
            at = at if _unit_of(at) == shown else constant(place.at, shown)

        def part(end: Place, each: str, own: str) -> Term:
            if not _is_heading(end, each):
                return self._tagged(end, each, own)
            number = value(end, each)
            return constant(number, shown if each == place.key else unit(each, number))

        tags = (f"{tag}1", f"{tag}2") if tag else self._ends
        ends = zip((place.a, place.b), tags, strict=True)
        low, first, high, second = (part(e, n, own) for e, own in ends for n in (place.key, name))
        return first + (at - low) / (high - low) * (second - first), _ALONG[place.key]

    def _given(self, place: Between) -> Term:
        term = self._terms.get(place.key)
        if isinstance(term, Named) and same(term.value, place.at):
            return term
        return constant(place.at, unit(place.key, place.at))


def _unit_of(term: Term) -> str:
    return term.number.unit if isinstance(term, Named) else ""
