"""The steam (Rankine) cycle with any number of reheats, feedwater heaters and extractions."""

from turbobook.rankine._cycle import Cycle, cycle
from turbobook.rankine._exergy import Exergy, exergy
from turbobook.rankine._plant import ClosedHeater, Extraction, OpenHeater, Reheat, Separator
from turbobook.rankine._station import Station

__all__ = [
    "ClosedHeater",
    "Cycle",
    "Exergy",
    "Extraction",
    "OpenHeater",
    "Reheat",
    "Separator",
    "Station",
    "cycle",
    "exergy",
]
