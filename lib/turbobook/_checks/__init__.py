"""Argument checks, whose messages name the argument, its value and the likely slip.

Input with no physical meaning raises ``ValueError``. Input that is possible, but nearly always a
slip, keeps its result and gives an ``InputWarning``. Each check returns its argument as a plain
float or as an array of floats.
"""

# ruff: noqa: F401
from turbobook._checks.combustion import air_supply, flame, fuel_reaches
from turbobook._checks.fluids import (
    EXHAUST,
    PerfectGas,
    VaryingGas,
    Water,
    any_gas,
    boiler_pressure,
    gas,
    gas_temperature,
    hot_steam_pressure,
    least_pressure,
    liquid_inlet,
    steam_inlet,
    superheated,
    water,
    water_p,
    water_pressure,
    water_T,
    water_temperature,
)
from turbobook._checks.guard import Guard
from turbobook._checks.numbers import (
    TINY,
    Array,
    Real,
    both,
    bounded_heating,
    common_shape,
    count,
    efficiency,
    fraction,
    heat_ratio,
    located,
    loss,
    non_negative,
    number,
    one_of,
    plain,
    positive,
    pressure_ratio,
    require,
    sequence,
    spread,
    stages,
)
from turbobook._checks.quantities import (
    FASTEST_BLADE,
    angle,
    area,
    blade_height,
    blade_speed,
    burnup,
    diameter,
    drop,
    enthalpy,
    entropy,
    gas_pressure,
    heating_value,
    hub_room,
    jet,
    liquid_specific_heat,
    power,
    pressure_difference,
    pressure_loss,
    ratio,
    rotation,
    shaft_speed,
    specific_heat,
    temperature,
    temperature_difference,
)
from turbobook._checks.warning import InputWarning, doubt, entry
