"""Factors that turn the textbook's units into SI, and back.

The factors are ``kPa``, ``bar``, ``MPa``, ``kJ``, ``MJ``, ``kWh``, ``kcal``, ``kW``, ``MW``,
``CV`` (the metric horsepower), ``mm``, ``gram``, ``tonne``, ``hour``, ``day``, ``year``
and ``rpm``.

``to_si`` and ``from_si`` also read the technical units of older books: ``at``, ``ata``,
``kgf/cm²``, ``mmH2O``, ``mH2O``, ``mmHg``, ``torr``, ``kgf`` or ``kp``, ``kgm`` and ``CVh``.
A gauge pressure, such as ``ate``, needs the atmosphere's pressure added first.

>>> from turbobook.units import MJ, celsius, from_si, kPa, kWh, to_si
>>> 4 * kPa, celsius(600)
(4000.0, 873.15)
>>> from_si(3_670_500, "kJ/kg")
3670.5
>>> round(from_si(0.225 / kWh * 50 * MJ, "kJ/kWh")), round(to_si(250, "t/h"), 1)
(11250, 69.4)
>>> round(to_si(61, "ata") / kPa)
5982
"""

import re

from turbobook._checks import Real, doubt, entry, number
from turbobook._checks.unit_table import Unit
from turbobook._checks.unit_table import lookup as _lookup
from turbobook._language import tr

kPa = _lookup("kPa").factor
bar = _lookup("bar").factor
MPa = _lookup("MPa").factor
kJ = _lookup("kJ").factor
MJ = _lookup("MJ").factor
kWh = _lookup("kWh").factor
kcal = _lookup("kcal").factor
kW = _lookup("kW").factor
MW = _lookup("MW").factor
CV = _lookup("CV").factor
mm = _lookup("mm").factor
gram = _lookup("g").factor
tonne = _lookup("t").factor
hour = _lookup("h").factor
day = _lookup("day").factor
year = _lookup("year").factor
rpm = _lookup("rpm").factor  # shaft speeds are in revolutions per second


@entry
def celsius(t: Real) -> Real:
    """Temperature [K] of ``t`` degrees Celsius."""
    return _lookup("°C").to_si(number("t", t))


@entry
def to_si(value: Real, unit: str) -> Real:
    """The SI value of ``value`` given in ``unit``, such as ``"kPa"``, ``"°C"`` or ``"kcal/kg"``."""
    return _read(unit).to_si(_numeric(value))


@entry
def from_si(value: Real, unit: str) -> Real:
    """An SI ``value`` expressed in ``unit``."""
    return _read(unit).from_si(_numeric(value))


def _read(unit: str) -> Unit:
    """Older books write ata as at, or as kg/cm², where the kilogram is a force."""
    found = _lookup(re.sub(r"\bat\b", r"\g<0>a", unit) if isinstance(unit, str) else unit)
    message = tr(
        "unit = {unit!r} is read as a mass over an area; for a pressure write kgf in place of kg"
    )
    doubt(found not in (_lookup("kg/cm²"), _lookup("kg/mm²")), message, unit=unit)
    return found


def _numeric(value: Real) -> Real:
    """A list as an array. A number or an array passes as it is, since NaN marks a gap in it."""
    return number("value", value) if isinstance(value, list | tuple | str | None) else value
