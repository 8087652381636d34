"""Argument checks, whose messages name the argument, its value and the likely slip.

Input with no physical meaning raises ``ValueError``. Input that is possible, but nearly always a
slip, keeps its result and gives an ``InputWarning``. Each check returns its argument as a plain
float or as an array of floats.
"""

# ruff: noqa: F403
from turbobook._checks.combustion import *
from turbobook._checks.fluids import *
from turbobook._checks.guard import *
from turbobook._checks.numbers import *
from turbobook._checks.quantities import *
from turbobook._checks.warning import *
