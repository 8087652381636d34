"""Units as people type them: ``kJ/kg``, ``m3/s``, ``kJ/(kg K)``, ``giri/min``, ``KW``."""

import math
import re
import unicodedata
from functools import lru_cache

from turbobook._unit_table import BASES, SIMPLE, Dimension, Unit, compound, lookup

NUMBER, TEMPERATURE, ANGLE, ROTATION, PRESSURE, MASS_FLOW, VOLUME_FLOW = (
    lookup(symbol).dimension for symbol in ("", "K", "°", "rev/s", "Pa", "kg/s", "m³/s")
)

_KINDS = {
    lookup(symbol).dimension: (kind, symbol)
    for symbol, kind in {
        "": "a pure number",
        "K": "a temperature",
        "°": "an angle",
        "rev/s": "a speed of rotation",
        "Pa": "a pressure",
        "kg/s": "a mass flow",
        "m³/s": "a volume flow",
        "J": "an energy or a torque",
        "W": "a power",
        "N": "a force",
        "kg": "a mass",
        "m": "a length",
        "m²": "an area",
        "m³": "a volume",
        "s": "a time",
        "m/s": "a velocity",
        "J/kg": "an energy per unit mass",
        "kg/J": "a mass per unit energy",
        "J/(kg·K)": "an entropy or a specific heat",
        "m³/kg": "a specific volume",
        "kg/m³": "a density",
    }.items()
}

# Other ways to write a unit of the table.
_SPELLINGS = {
    "%": "percent percento",
    "rev": "revs giro giri stage stages stadio stadi",
    "K": "°K kelvin C degC celsius",
    "°": "deg degree degrees grado gradi",
    "rad": "radians radianti",
    "Hz": "rps",
    "N·m": "Nm",
    "kN·m": "kNm",
    "W": "watt",
    "MW": "MWe MWt",
    "t": "tonne tonnes tonnellate",
    "m²": "mq",
    "m³": "mc",
    "l": "litres litri",
    "s": "sec second secondo",
    "min": "minute minuto",
    "h": "hour hours ora ore",
    "day": "giorno giorni",
    "year": "y yr anno anni",
    "kg·K": "kgK",
}
# Case is forgiven (KW, Mpa), but these are read only as they are written here.
_EXACT = {"mW", "mJ", "mPa", "mN", "Mg", "nm"}
_ANY_CASE = {
    **{symbol.lower(): unit for symbol, unit in SIMPLE.items() if symbol not in _EXACT},
    **{word.lower(): lookup(s) for s, words in _SPELLINGS.items() for word in words.split()},
}
_WHOLE = {
    **dict.fromkeys(
        ["°c", "c", "degc", "celsius", "gradic", "gradicelsius", "gradicentigradi"], lookup("°C")
    ),
    **dict.fromkeys(["", "-"], lookup("")),
    **dict.fromkeys(["percent", "percento"], lookup("%")),
    "rad/s": Unit(1 / math.tau, ROTATION),
    "1/s": lookup("rev/s"),
    "1/min": lookup("rpm"),
}


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that ``text`` spells. Whatever follows a slash is in the denominator.

    >>> unit("kJ/kg K") == unit("kJ/(kg·K)") == unit("kJ kg^-1 K^-1")
    True
    """
    spelt = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    spelt = spelt.replace("−", "-").replace("**", "^").strip(" []")
    spelt = re.sub(
        " (al|per) (?=sec|min)", "/", spelt.replace("kg°", "kg °").replace("Kg°", "kg °")
    )
    if (whole := "".join(spelt.lower().split())) in _WHOLE:
        return _WHOLE[whole]
    found = compound(spelt, lambda word: SIMPLE.get(word) or _ANY_CASE.get(word.lower()))
    if not found:
        raise ValueError(f"“{text}” is not a unit that the checks know")
    return found


def si_name(dimension: Dimension) -> str:
    """The unit in which a bare number is read."""
    if dimension in _KINDS:
        return _KINDS[dimension][1]
    powers = zip(BASES, dimension, strict=True)
    return "·".join(base if n == 1 else f"{base}^{n}" for base, n in powers if n)


def kind(dimension: Dimension) -> str:
    """What has this dimension, as in “a power”."""
    return _KINDS[dimension][0] if dimension in _KINDS else f"a quantity in {si_name(dimension)}"
