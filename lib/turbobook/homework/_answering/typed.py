"""Answers typed as text, in Italian or English notation. The text is matched, never evaluated."""

import math
import re
from decimal import Decimal
from typing import Any, NamedTuple

from turbobook._language import current, refusal, tr
from turbobook._results.tables import as_text
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.dimensions import Dimension, Unit

LONGEST = 80  # characters in a typed answer

_SUPERSCRIPT = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_PLAIN = str.maketrans(_SUPERSCRIPT + "−–’′″”º˚", "0123456789-+--''\"\"°°")
_NAME = re.compile(r"^[^\W\d][\w'{},]{0,19} ?(?=[=≈])")  # the P of “P = 19,4 MW”
_QUANTITY = re.compile(
    r"""
    [≈~=]?\ ?(?P<sign>[-+])?\ ?
    (?P<digits>[.,]?[0-9](?:[0-9.,'_]|\ (?=[0-9]{3}(?![0-9])))*)
    (?:(?:[eE]|\ ?[x×*·⋅]\ ?10\ ?(?:\^|\*\*)\ ?(?P<bracket>[({])?)
       (?P<exponent>[-+]?[0-9]{1,3})(?(bracket)[)}]))?
    \ ?(?P<unit>.*)
    """,
    re.VERBOSE,
)
_SIXTIETHS = r"([0-5]?[0-9](?:[.,][0-9]+)?) ?"
_MINUTES = re.compile(rf"""° ?{_SIXTIETHS}'(?: ?{_SIXTIETHS}(?:"|''))?""")
_PAIR = re.compile(r"\((-?[0-9]+), ([0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]{2,3})?)\)")
_DECIMAL = re.compile(r"[0-9]*[.,]?[0-9]*")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,' _])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_EXAMPLE = tr("write one number and its unit, as in “19,4 MW”")
_AS_DECIMAL = {
    ".": tr("The point was read as a decimal mark."),
    ",": tr("The comma was read as a decimal mark."),
}
_AS_THOUSANDS = {
    ".": tr("The point was read as a mark of thousands."),
    ",": tr("The comma was read as a mark of thousands."),
}


class Reading(NamedTuple):
    """An SI value, and its unit if one was typed. ``notes`` say how any doubt was settled."""

    value: float
    unit: Unit | None = None
    notes: tuple[str, ...] = ()


def decimal_mark() -> str:
    """That of the language in which assignments are being written. Each one stores its own."""
    return "," if current() == "it" else "."


def language_of(decimal: str) -> str:
    """The language of an assignment that stores this decimal mark."""
    return "it" if decimal == "," else "en"


def readings(text: str, asked: Dimension | None = None, decimal: str = ".") -> list[Reading]:
    """What ``text`` may mean, as the answer to a question of the dimension ``asked``.

    ``decimal`` always marks decimals. The other mark, before just three digits, has two readings:
    students keep their own language's habit, whichever the assignment is in.

    >>> [[reading.value for reading in readings(text)] for text in ("19,4 MW", "1.678", "1,678")]
    [[19400000.0], [1.678], [1.678, 1678.0]]
    """
    if len(text) > LONGEST:
        raise refusal("it is too long; {example}", example=_EXAMPLE)
    spelt = re.sub(f"(?<=10)(?=[{_SUPERSCRIPT}])", "^", " ".join(text.split()))
    spelt = _NAME.sub("", spelt.translate(_PLAIN))
    if pair := _PAIR.fullmatch(spelt):
        mended = f"{pair[1]}.{_after_comma(pair[2])}"
        raise refusal(
            "Python takes a decimal comma for a pair of numbers; write a point, as in "
            "{number}, or put the answer in quotes",
            number=mended,
        )
    match = _QUANTITY.fullmatch(spelt)
    if not match:
        raise refusal("it is not a number; {example}", example=_EXAMPLE)
    symbol, fraction = match["unit"], 0.0
    if angle := _MINUTES.fullmatch(symbol):
        minutes, seconds = (float(part.replace(",", ".")) for part in angle.groups("0"))
        symbol, fraction, asked = "°", minutes / 60 + seconds / 3600, None
    if re.match(r"[-+*/^×(]+ ?[0-9]|[0-9](?!/)", symbol):
        raise refusal("arithmetic in quotes is not worked out; {example}", example=_EXAMPLE)
    numbers = _numbers(match["digits"], "" if match["exponent"] else decimal)
    unit, how = dimensions.meant(symbol, asked) if symbol else (None, "")
    found = []
    for digits, note in numbers:
        number = float(f"{digits}e{match['exponent'] or 0}") + fraction
        number = -number if match["sign"] == "-" else number
        value = unit.to_si(number) if unit else number
        if not math.isfinite(value):
            raise refusal("the number is too large")
        found.append(Reading(value, unit, tuple(filter(None, (note, how)))))
    return found


def notation() -> dict[str, Any]:
    """The rules of ``_numbers`` as data, for a script. The patterns suit JavaScript too."""
    patterns = {"plain": _DECIMAL, "either": _EITHER, "grouped": _GROUPED}
    mark = decimal_mark()
    notes = {each: [as_text(note) for _, note in _numbers(f"1{each}000", mark)] for each in ".,"}
    return {name: f"^(?:{found.pattern})$" for name, found in patterns.items()} | {"notes": notes}


def _numbers(digits: str, decimal: str) -> list[tuple[str, str]]:
    """Each reading of ``digits``, with a decimal point and no grouping, and a note on it."""
    if decimal and (either := _EITHER.fullmatch(digits)):
        mark = either[1]
        first = digits.replace(mark, "."), _AS_DECIMAL[mark]
        second = digits.replace(mark, ""), _AS_THOUSANDS[mark]
        return [first] if mark == decimal else [first, second]
    if _DECIMAL.fullmatch(digits):
        return [(digits.replace(",", "."), "")]
    if grouped := _GROUPED.fullmatch(digits):
        return [(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}", "")]
    message = tr("the separators in {digits} make no number; write it as 1234,5 or 1234.5")
    raise refusal(message, digits=digits)


def _after_comma(number: str) -> str:
    """What was typed after the comma, which Python has since worked out.

    >>> [_after_comma(number) for number in ("4", "400", "4000000.0", "4000000", "0.095")]
    ['4', '400', '4e6', '4e6', '95e-3']
    """
    if number.isdigit() and not number.endswith("000"):
        return number
    _, digits, exponent = Decimal(number).normalize().as_tuple()
    return "".join(map(str, digits)) + (f"e{exponent}" if exponent else "")
