"""The enthalpy of a flue gas, whose specific heat grows as its molecules start to vibrate."""

from collections.abc import Mapping

import numpy as np

from turbobook._checks import Real
from turbobook.gas import R_UNIVERSAL

T_REFERENCE = 298.15  # K, at which heating values are quoted

# (a, b, θ, c) in h/R = a T + b θ / (exp(θ/T) − 1) + c T², fitted from 200 to 4000 K to the
# polynomials of McBride, Gordon and Reno (NASA TM-4513, 1993), as Cantera distributes them.
GASES = {
    "CO2": (4.054, 2.847, 1683, 11.81e-5),
    "CO": (3.497, 0.986, 3135, 1.4e-5),
    "H2O": (3.949, 1.895, 3794, 20.5e-5),
    "SO2": (4.372, 2.52, 1562, 5.65e-5),
    "O2": (3.432, 0.764, 2099, 10.64e-5),
    "N2": (3.497, 0.992, 3411, 1.19e-5),
}


def enthalpy(kmol: Mapping[str, Real], T: Real) -> Real:
    """The heat [J] that takes these amounts of gas from 25 °C to ``T`` [K]."""
    return R_UNIVERSAL * sum(n * (_h(gas, T) - _h(gas, T_REFERENCE)) for gas, n in kmol.items())


def temperature(kmol: Mapping[str, Real], heat: Real) -> Real:
    """The inverse of ``enthalpy``, by Newton's method: the curve is convex, and nearly straight."""
    T: Real = 1500.0
    for _ in range(6):
        here = enthalpy(kmol, T)
        T = T + (heat - here) / (enthalpy(kmol, T + 1) - here)
    return T


def _h(gas: str, T: Real) -> Real:
    a, b, theta, c = GASES[gas]
    return a * T + b * theta / np.expm1(theta / T) + c * T**2
