"""Sound values that know how a student would get them wrong, and the calls that hold them."""

import math
from typing import NamedTuple


class Written(NamedTuple):
    """An SI value, and the number that a student types for it in each other unit."""

    si: float
    slips: dict[str, float]


def _kind(**factors):
    return lambda si: Written(si, {unit: si / factor for unit, factor in factors.items()})


Pa = _kind(kPa=1e3, bar=1e5, MPa=1e6)
J = _kind(**{"kJ/kg": 1e3})
JperK = _kind(**{"kJ/(kg·K)": 1e3})
W = _kind(kW=1e3, MW=1e6)
Mm = _kind(mm=1e-3)
Rev = _kind(rpm=1 / 60)
Deg = _kind(radians=180 / math.pi)
Share = _kind(**{"%": 0.01})


def Celsius(t):
    return Written(t + 273.15, {"°C": t})


def Kelvin(difference):
    """A difference of temperature, which must not go through ``celsius``."""
    return Written(difference, {"celsius()": difference + 273.15})


class Call:
    """A function and its arguments, which may be lists, or calls in their turn."""

    def __init__(self, function, /, **arguments):
        self.function, self.arguments = function, arguments
        self.name = f"{function.__module__.split('.')[1]}.{function.__qualname__}"

    def made(self, path=None, value=None):
        """The result, with ``value`` in place of the argument at ``path``."""
        return _made(self, (), path, value)


def walk(item, path=()):
    """Each call and value within ``item``, with the names and indices that lead to it."""
    yield path, item
    if isinstance(item, Call | list):
        for key, part in item.arguments.items() if isinstance(item, Call) else enumerate(item):
            yield from walk(part, (*path, key))


def _made(item, here, path, value):
    if here == path:
        return value
    if isinstance(item, Call):
        given = {key: _made(v, (*here, key), path, value) for key, v in item.arguments.items()}
        return item.function(**given)
    if isinstance(item, list):
        return [_made(part, (*here, i), path, value) for i, part in enumerate(item)]
    return item.si if isinstance(item, Written) else item
