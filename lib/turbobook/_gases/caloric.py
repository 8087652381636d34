"""The relations of an ideal gas, whether its cp is constant or varies. Nothing is checked."""

from typing import Any

import numpy as np

from turbobook._checks import Real
from turbobook._gases import real_air
from turbobook.gas import Gas, RealAir


def enthalpy_rise(gas: Gas | RealAir, start: Real, end: Real) -> Any:
    """The change of h between two temperatures."""
    if isinstance(gas, Gas):
        return gas.cp * (end - start)
    return real_air.properties(end)[0] - real_air.properties(start)[0]


def entropy_rise(gas: Gas | RealAir, start: Real, end: Real) -> Any:
    """The change of s between two temperatures at one pressure."""
    if isinstance(gas, Gas):
        return gas.cp * np.log(end / start)
    return real_air.properties(end)[1] - real_air.properties(start)[1]


def heated(gas: Gas | RealAir, T: Real, dh: Real) -> Any:
    """The temperature after h has grown by ``dh``."""
    return T + dh / gas.cp if isinstance(gas, Gas) else real_air.heated(T, dh)


def polytropic(gas: Gas | RealAir, T: Real, ratio: Real, share: Real) -> Any:
    """The temperature after p is multiplied by ``ratio``, along dh = ``share`` · v dp."""
    if isinstance(gas, Gas):
        return T * ratio ** (gas.lam * share)
    return real_air.along_isobar(T, share * gas.R * np.log(ratio))


def sound_speed(gas: Gas | RealAir, T: Real) -> Any:
    """√(kRT)."""
    cp = gas.cp if isinstance(gas, Gas) else real_air.properties(T)[2]
    return np.sqrt(cp / (cp - gas.R) * gas.R * T)
