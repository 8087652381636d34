"""Units as people type them: ``kJ/kg``, ``m3/s``, ``kJ/(kg K)``, ``giri/min``, ``KW``."""

import contextlib
import math
import re
import tomllib
import unicodedata
from functools import lru_cache
from importlib.resources import files

from turbobook._checks.unit_table import BASES, SIMPLE, Dimension, Unit, compound, lookup
from turbobook._language import tr, unit_name

NUMBER, TEMPERATURE, ANGLE, ROTATION, PRESSURE, MASS_FLOW, VOLUME_FLOW = (
    lookup(symbol).dimension for symbol in ("", "K", "°", "rev/s", "Pa", "kg/s", "m³/s")
)

_KINDS = {
    lookup(symbol).dimension: (kind, symbol)
    for symbol, kind in {
        "": tr("a pure number"),
        "K": tr("a temperature"),
        "°": tr("an angle"),
        "rev/s": tr("a speed of rotation"),
        "Pa": tr("a pressure"),
        "kg/s": tr("a mass flow"),
        "m³/s": tr("a volume flow"),
        "J": tr("an energy or a torque"),
        "W": tr("a power"),
        "N": tr("a force"),
        "kg": tr("a mass"),
        "m": tr("a length"),
        "m²": tr("an area"),
        "m³": tr("a volume"),
        "s": tr("a time"),
        "m/s": tr("a velocity"),
        "J/kg": tr("an energy per unit mass"),
        "kg/J": tr("a mass per unit energy"),
        "J/(kg·K)": tr("an entropy or a specific heat"),
        "m³/kg": tr("a specific volume"),
        "kg/m³": tr("a density"),
    }.items()
}

_DERIVED = ("N", "Pa", "J", "W")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")

_SPELLINGS = tomllib.loads(files(__package__).joinpath("spellings.toml").read_text("utf-8"))
# The technical system, which older Italian books and plant gauges still use.
_TECHNICAL = {"at": lookup("ata"), **{symbol: lookup(symbol) for symbol in ("ata", "kgf", "kp")}}
# Case is forgiven (KW, Mpa), but these are read only as they are written here.
_EXACT = {"mW", "mJ", "mPa", "mN", "Mg", "nm"}
_ANY_CASE = {
    **{symbol.lower(): unit for symbol, unit in SIMPLE.items() if symbol not in _EXACT},
    **{word.lower(): lookup(s) for s, words in _SPELLINGS["word"].items() for word in words},
    **_TECHNICAL,
}
_WHOLE = {
    **{word: lookup(s) for s, words in _SPELLINGS["whole"].items() for word in words},
    **dict.fromkeys(["", "-"], lookup("")),
    "rad/s": Unit(1 / math.tau, ROTATION),
}
_PER = re.compile(" (?:al |per |all')(?=sec|min|hour|ora|day|giorno|year|anno)")


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that ``text`` spells. Whatever follows a slash is in the denominator.

    >>> unit("kJ/kg K") == unit("kJ/(kg·K)") == unit("kJ kg^-1 K^-1")
    True
    """
    spelt = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°"))
    spelt = spelt.replace("−", "-").replace("**", "^").strip(" []")
    spelt = _PER.sub("/", spelt.replace("kg°", "kg °").replace("Kg°", "kg °"))
    if (whole := "".join(spelt.lower().split())) in _WHOLE:
        return _WHOLE[whole]
    found = compound(spelt, lambda word: SIMPLE.get(word) or _ANY_CASE.get(word.lower()))
    if not found:
        raise ValueError(tr("“{text}” is not a unit that the checks know").format(text=text))
    return found


def meant(text: str, asked: Dimension | None) -> tuple[Unit, str]:
    """The unit that ``text`` stands for in an answer of the dimension ``asked``.

    Where that is not the unit which it spells, a sentence says so.
    """
    spelt = unit(text)
    if spelt.dimension == asked:
        return spelt, ""
    if asked == TEMPERATURE and spelt == lookup("°"):
        return lookup("°C"), tr("The degrees were read as °C.")
    if asked == PRESSURE and spelt == lookup("kg/cm²"):
        return _TECHNICAL["at"], tr("The kilograms were read as kilograms of force.")
    amount, _, period = _PER.sub("/", text).rpartition("/")
    with contextlib.suppress(ValueError):
        if unit(period) == lookup("year") and unit(amount).dimension == asked:
            return unit(amount), tr("It was read as the amount in one year.")
    return spelt, ""


def si_name(dimension: Dimension) -> str:
    """The unit in which a bare number is read.

    >>> si_name(unit("kW/m2 K").dimension)
    'W/(m²·K)'
    """
    if dimension in _KINDS:
        return _KINDS[dimension][1]
    powers = dict(zip(BASES, dimension, strict=True))
    # One with the same powers of kg and s takes their place, and leaves the fewest metres.
    for symbol in sorted(_DERIVED, key=lambda each: abs(lookup(each).dimension[1] - powers["m"])):
        kg, m, s, *_ = lookup(symbol).dimension
        if (kg, s) == (powers["kg"], powers["s"]):
            powers = {symbol: 1, **powers, "kg": 0, "m": powers["m"] - m, "s": 0}
            break
    above = [_raised(symbol, n) for symbol, n in powers.items() if n > 0]
    if not above:
        return "·".join(_raised(symbol, n) for symbol, n in powers.items() if n)
    below = "·".join(_raised(symbol, -n) for symbol, n in powers.items() if n < 0)
    return "·".join(above) + (f"/({below})" if "·" in below else below and f"/{below}")


def _raised(symbol: str, power: int) -> str:
    return symbol if power == 1 else symbol + str(power).translate(_SUPERSCRIPTS)


def kind(dimension: Dimension) -> str:
    """What has this dimension, as in “a power”."""
    if dimension in _KINDS:
        return _KINDS[dimension][0]
    return tr("a quantity in {unit}").format(unit=unit_name(si_name(dimension)))
