"""Worked examples, written as in an exam: the formula, the numbers with their units, the result.

Each line is made from the expression that computes it. Every result is rounded as shown before
the next step uses it, so a calculator gives the same digits. Angles are in degrees.

>>> from turbobook.display.worked import Worked, sqrt
>>> work = Worked("The speed of a jet")
>>> dh = work.given("Δh", 381.4e3, "kJ/kg", note="drop in the nozzle")
>>> c = work.step("c_{1}", sqrt(2 * dh), "m/s")
>>> work
The speed of a jet
Δh = 381.4 kJ/kg: drop in the nozzle
c_1 = √(2 · Δh) = √(2 × 381.4 × 10^3 J/kg) = 873.4 m/s
>>> c.value
873.4
"""

from turbobook.display.worked._example import Worked
from turbobook.display.worked._numbers import rounded as rounded  # for steam_tables
from turbobook.display.worked._numbers import typed as typed  # for steam_tables
from turbobook.display.worked._terms import (
    PI,
    Term,
    arccos,
    arcsin,
    arctan,
    constant,
    cos,
    exp,
    ln,
    round_up,
    sin,
    sqrt,
    tan,
)
from turbobook.display.worked._terms import Named as Named  # for steam_tables

__all__ = [
    "PI",
    "Term",
    "Worked",
    "arccos",
    "arcsin",
    "arctan",
    "constant",
    "cos",
    "exp",
    "ln",
    "round_up",
    "sin",
    "sqrt",
    "tan",
]
