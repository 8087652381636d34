"""A student's calculator: it redoes a worked step from the text that the page shows.

It shares no code with the library. The digits are typed in as they stand, with no regard for the
units; then pint checks that the units are of the same kind on both sides.
"""

import math
import re
from functools import cache

import pint
from bs4 import BeautifulSoup

_KEYS = {
    "sqrt": lambda x: x**0.5,
    "ln": math.log,
    "exp": math.exp,
    "pi": math.pi,
    "up": lambda x: math.ceil(round(x, 9)),
    **{f: lambda x, f=f: getattr(math, f)(math.radians(x)) for f in ("sin", "cos", "tan")},
    **{f"arc{f}": lambda x, f=f: math.degrees(getattr(math, f"a{f}")(x)) for f in ("sin", "cos")},
    "arctan": lambda x: math.degrees(math.atan(x)),
}
_SPELT = {"°C": "K", "°": "degree", "rev": "turn", "points": "percent", "CV": "hp", "MWd": "J"}
_SPELT["Nm"] = "m"  # of Nm³
_UNIT = re.compile(r"«(.*?)»")


@cache
def _units():
    return pint.UnitRegistry()


def steps(html):
    """Each step as the texts between its equals signs, with the units in «»."""
    page = BeautifulSoup(html, "html.parser")
    for unit in page.select(".unit"):
        unit.string = f"«{unit.get_text().strip()}»"
    for symbol in page.select("var"):
        symbol.string = "§" + symbol.get_text().replace("=", "")
    found = []
    for chain in page.select(".step .chain"):
        exact, _, whole = chain.get_text().partition(" → ")
        found.append(re.split(" [=≥] ", exact))
        if whole:
            found.append([f"{found[-1][-1]}, rounded up", whole.partition(" = ")[2]])
    return found


def _keys(text):
    text = re.sub(r"^(.*), rounded up$", r"up(\1)", text.replace("\u202f", ""))
    text = re.sub(r"([a-z]+)\u00a0([\d.]+(«.*?»)?)", r"\1(\2)", text)
    return text.translate(
        str.maketrans(
            {"\u00a0": " ", "×": "*", "·": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}
        )
    )


def typed(text):
    """What the calculator shows."""
    return eval(_UNIT.sub("", _keys(text)), dict(_KEYS))


def _kind(text):
    """The dimensions of an expression, to the nearest hundredth of a power."""

    def quantity(match):
        unit = re.sub(r"°C|°|[A-Za-z]+", lambda word: _SPELT.get(word[0], word[0]), match[2])
        return f"Q({match[1]}, '{unit}')"

    def Q(value, unit):
        return _units().Quantity(value, _units().Quantity(1, unit).to_base_units().units)

    def plain(name):
        return lambda x: _KEYS[name](float(x.magnitude if name in ("sin", "cos", "tan") else x))

    keys, held = _keys(text), r"[\d.]+|\((?:[^()«]|\([^()«]*\))*\)"
    keys = re.sub(rf"((?:[\d.]+ \* 10\*\*-?)?(?:{held}))«(.*?)»", quantity, keys)
    functions = {
        name: (lambda x, name=name: plain(name)(_units().Quantity(x)))
        for name in _KEYS.keys() - {"sqrt", "pi"}
    }
    for_radians = _units().Quantity(
        eval(keys.replace("'degree'", "''"), {**_KEYS, **functions, "Q": Q})
    )
    return {base: round(power, 2) for base, power in for_radians.dimensionality.items()}


def _last_digit(text):
    digits, _, power = _UNIT.sub("", _keys(text)).partition(" * 10**")
    return 10.0 ** (int(power or 0) - len(digits.partition(".")[2]))


def mistakes(html):
    """The steps of a worked example that a calculator does not bear out."""
    found = []
    for step in steps(html):
        shown = [part for part in step if "§" not in part]
        # Expressions are compared with the next plain number that has their unit.
        for i, part in enumerate(shown[:-1]):
            after = shown[i + 1]
            try:
                if _kind(part) != _kind(after):
                    found.append(f"the units differ: {' = '.join(step)}")
                elif not _agree(part, after):
                    found.append(f"{part} gives {typed(part):.7g}: {' = '.join(step)}")
            except pint.PintError as error:
                found.append(f"{error}: {' = '.join(step)}")
    return found


def _agree(part, after):
    lone = r"-?[\d.]+( \* 10\*\*-?\d+)?(«[^»]*»)?"
    if not re.fullmatch(lone, _keys(after)):  # a number, then the same with a change of unit
        return math.isclose(_measure(part), _measure(after), rel_tol=2e-5)
    if re.fullmatch(lone, _keys(part)):
        return abs(_measure(part) - _measure(after)) <= 0.51 * abs(
            _measure(after, _last_digit(after)) - _measure(after, 0)
        )
    return abs(typed(part) - typed(after)) <= 0.51 * _last_digit(after)


def _measure(text, value=None):
    """A number with one unit after it, in SI."""
    unit = (_UNIT.findall(text) or [""])[-1].replace("·", "*")
    spelt = {"°C": "degC", "CV": "metric_horsepower", "kcal": "kcal_it", "MWd": "(MW*day)"}
    spelt |= {"rev": "count", "rpm": "(1/min)", "year": "common_year", "years": "common_year"}
    unit = re.sub(r"°C|°|[A-Za-z]+", lambda w: {**_SPELT, **spelt}.get(w[0], w[0]), unit)
    return _units().Quantity(typed(text) if value is None else value, unit).to_base_units().m
