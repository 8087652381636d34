"""Answers typed as text, in Italian or English notation. The text is matched, never evaluated."""

import math
import re

from turbobook.homework._answering.dimensions import Unit, unit

LONGEST = 80  # characters in a typed answer

_SUPERSCRIPT = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_PLAIN = str.maketrans(_SUPERSCRIPT + "−–’", "0123456789-+--'")
_QUANTITY = re.compile(
    r"""
    [≈~=]?\ ?(?P<sign>[-+])?\ ?
    (?P<digits>[.,]?[0-9](?:[0-9.,'_]|\ (?=[0-9]{3}(?![0-9])))*)
    (?:(?:[eE]|\ ?[x×*·⋅]\ ?10\ ?(?:\^|\*\*)\ ?)(?P<exponent>[-+]?[0-9]{1,3}))?
    \ ?(?P<unit>.*)
    """,
    re.VERBOSE,
)
_DECIMAL = re.compile(r"[0-9]*[.,]?[0-9]*")
_EITHER = re.compile(r"([1-9][0-9]{0,2})([.,])([0-9]{3})")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,' _])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?")
_EXAMPLE = "write one number and its unit, as in “19,4 MW”"


def read(text: str) -> tuple[float, Unit | None]:
    """The SI value of ``text``, and its unit if it has one.

    >>> read("19,4 MW")[0], read("1.381,3 kJ/kg")[0], read("0.176")
    (19400000.0, 1381300.0, (0.176, None))
    """
    if len(text) > LONGEST:
        raise ValueError(f"it is too long; {_EXAMPLE}")
    spelt = re.sub(f"(?<=10)(?=[{_SUPERSCRIPT}])", "^", " ".join(text.split()))
    spelt = spelt.translate(_PLAIN)
    if pair := re.fullmatch(r"\((-?\d+), (\d+)(\.0)?\)", spelt):
        raise ValueError(
            f"Python takes a decimal comma for a pair of numbers; write {pair[1]}.{pair[2]}, "
            "or put the answer in quotes"
        )
    match = _QUANTITY.fullmatch(spelt)
    if not match:
        raise ValueError(f"it is not a number; {_EXAMPLE}")
    if re.match(r"[-+*/^×(]+ ?[0-9]|[0-9](?!/)", match["unit"]):
        raise ValueError(f"arithmetic in quotes is not worked out; {_EXAMPLE}")
    digits = _decimal(match["digits"], scientific=bool(match["exponent"]))
    number = float(f"{match['sign'] or ''}{digits}e{match['exponent'] or 0}")
    typed = unit(match["unit"]) if match["unit"] else None
    value = typed.to_si(number) if typed else number
    if not math.isfinite(value):
        raise ValueError("the number is too large")
    return value, typed


def _decimal(digits: str, scientific: bool) -> str:
    """``digits`` with a decimal point and no grouping."""
    if (either := _EITHER.fullmatch(digits)) and not scientific:
        whole, mark, rest = either.groups()
        raise ValueError(
            f"{digits} is ambiguous, since “{mark}” may mark decimals or thousands; "
            f"write {whole}{rest} for thousands, or {digits}0 for decimals"
        )
    if _DECIMAL.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise ValueError(f"the separators in {digits} make no number; write it as 1234,5 or 1234.5")
