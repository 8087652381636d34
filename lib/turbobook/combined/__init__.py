"""The combined cycle: a gas turbine whose exhaust raises steam in a single-pressure boiler.

``cycle`` works per kg of air through the gas turbine, and ``recovery_boiler`` on a given exhaust.
The boiler is a counterflow exchanger that loses no heat. Its water is all at the turbine's
pressure: a ``loss_boiler`` is taken at the inlet.
"""

from turbobook.combined._boiler import Profile, RecoveryBoiler, recovery_boiler
from turbobook.combined._cycle import Cycle, cycle

__all__ = ["Cycle", "Profile", "RecoveryBoiler", "cycle", "recovery_boiler"]
