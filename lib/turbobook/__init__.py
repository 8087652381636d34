"""The arithmetic and the figures of the turbobook course companion.

Everything is SI (Pa, K, J/kg, m/s), efficiencies are fractions, and works and heats are
positive magnitudes. Import the module you need, as in ``from turbobook import brayton``:
nothing is loaded up front, so a gas-turbine page never waits for the steam tables.
``turbobook.set_language("it")`` turns tables, figures and messages into Italian.
"""

from turbobook import _moved
from turbobook._language import set_language

__all__ = ["set_language"]
__version__ = "1.2.0"

_moved.install()
