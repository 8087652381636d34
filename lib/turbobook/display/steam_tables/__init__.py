"""The book's steam tables, and readings of them for worked examples.

Table A is saturation by pressure, Table B saturation by temperature, Table C superheated and
supercritical steam, and Table D compressed water. ``SATURATION_PRESSURES``, ``STEAM_PRESSURES`` and
``WATER_PRESSURES`` are the pressures [Pa] that Tables A, C and D list.
"""

from turbobook.display.steam_tables._grid import (
    SATURATION_PRESSURES,
    STEAM_PRESSURES,
    WATER_PRESSURES,
)
from turbobook.display.steam_tables._mollier import MollierSheet
from turbobook.display.steam_tables._page import table_a, table_b, table_c, table_d
from turbobook.display.steam_tables._reading import pressures, read

__all__ = [
    "SATURATION_PRESSURES",
    "STEAM_PRESSURES",
    "WATER_PRESSURES",
    "MollierSheet",
    "pressures",
    "read",
    "table_a",
    "table_b",
    "table_c",
    "table_d",
]
