"""What a fuel leaves when it burns, and what it takes to clean the flue gas.

Everything here is a balance of mass or energy. How much of a pollutant a device removes, and how
much NOx a flame makes, are inputs. Molar masses are in kg/kmol, as in ``turbobook.gas``.
"""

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

__all__ = [
    "COAL",
    "HEAVY_OIL",
    "METHANE",
    "REACTIONS",
    "Denitrification",
    "Desulphurisation",
    "Fuel",
    "Products",
    "Reaction",
    "ammonia_denox",
    "burn",
    "flame_temperature",
    "lime_scrubber",
    "limestone_bed",
    "molar_mass",
    "precipitator_section",
    "seawater_flow",
    "series_efficiency",
    "urea_denox",
]
