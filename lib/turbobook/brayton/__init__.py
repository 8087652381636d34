"""The gas-turbine (Brayton or Joule) cycle on a perfect gas or on real air, per kg of air.

States carry the course's labels: 1–2 compression, 2r after the regenerator, 3–4 expansion,
4r after the regenerator. Split machines take primes: ``1, 2', 1', 2''`` and
``3, 4', 3', 4''``.

The functions named ``beta_…`` give the notable pressure ratios of a cycle with one compressor,
one turbine, one gas with a constant cp, and no pressure losses.
"""

from turbobook.brayton._cooling import CooledCycle, cooled_cycle
from turbobook.brayton._cycle import Cycle, cycle
from turbobook.brayton._ratios import (
    beta_max_efficiency,
    beta_max_work,
    beta_zero_heat,
    beta_zero_regeneration,
    beta_zero_work,
)

__all__ = [
    "CooledCycle",
    "Cycle",
    "beta_max_efficiency",
    "beta_max_work",
    "beta_zero_heat",
    "beta_zero_regeneration",
    "beta_zero_work",
    "cooled_cycle",
    "cycle",
]
