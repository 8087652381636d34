"""What a fuel leaves when it burns, and what it takes to clean the flue gas.

Everything here is a balance of mass or energy. How much of a pollutant a device removes, and how
much NOx a flame makes, are inputs. Molar masses are in kg/kmol, as in ``turbobook.gas``.
"""

# ruff: noqa: F401
from turbobook import _exports
from turbobook.flue_gas._chemistry import REACTIONS, Reaction, molar_mass
from turbobook.flue_gas._cleaning import (
    Denitrification,
    Desulphurisation,
    ammonia_denox,
    lime_scrubber,
    limestone_bed,
    precipitator_section,
    seawater_flow,
    series_efficiency,
    urea_denox,
)
from turbobook.flue_gas._combustion import (
    COAL,
    HEAVY_OIL,
    METHANE,
    Fuel,
    Products,
    burn,
    flame_temperature,
)

__all__ = _exports.imported(globals())
