"""Perfect gases with constant specific heats."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._results import Result, shown

R_UNIVERSAL = 8314.3  #: Universal gas constant [J/(kmol·K)], to the course's digits

_P_REFERENCE, _T_REFERENCE = 1e5, 273.15


@dataclass(frozen=True)
class Gas(Result):
    """A perfect gas, from its specific heat ``cp`` [J/(kg·K)] and its ratio ``k`` = cp/cv.

    >>> round(AIR.cp, 2), round(AIR.R, 1), round(AIR.lam, 4)
    (1003.45, 286.7, 0.2857)
    """

    cp: Real = shown("Specific heat at constant pressure", "J/(kg·K)", 1)
    k: Real = shown("Ratio of specific heats")

    def __post_init__(self) -> None:
        cp = check.specific_heat("cp", self.cp)
        k = check.heat_ratio("k", self.k)
        check.common_shape(cp=cp, k=k)
        object.__setattr__(self, "cp", cp)
        object.__setattr__(self, "k", k)

    @classmethod
    def from_molar_mass(cls, M: Real, k: Real) -> "Gas":
        r"""The gas with molar mass ``M`` [kg/kmol] and ratio ``k``.

        .. math:: c_p = \frac{k}{k-1}\,\frac{R_0}{M}
        """
        M, k = check.positive("M", M, "kg/kmol"), check.heat_ratio("k", k)
        message = "M = {M:g} kg/kmol is lighter than hydrogen; for {M:g} kg/mol write {meant:g}"
        check.require(M >= 1, message, M=M, meant=1000 * M)
        return cls(cp=k / (k - 1) * R_UNIVERSAL / M, k=k)

    @property
    def lam(self) -> Real:
        """The exponent λ = (k − 1)/k of an isentropic change, T ∝ p^λ."""
        return (self.k - 1) / self.k

    @property
    def R(self) -> Real:
        """The gas constant [J/(kg·K)]."""
        return self.cp * self.lam

    @property
    def cv(self) -> Real:
        """The specific heat at constant volume [J/(kg·K)]."""
        return self.cp / self.k

    def state(self, *, p: Real, T: Real) -> "GasState":
        """The state at ``p`` [Pa] and ``T`` [K]; h and s are zero at 0 °C and 100 kPa."""
        p = check.gas_pressure("p", p, lenient=True)
        T = check.temperature("T", T, lenient=True, usual=(check.temperature.limits[0], np.inf))
        shape = check.common_shape(p=p, T=T, cp=self.cp, k=self.k)
        h = self.cp * (T - _T_REFERENCE)
        s = self.cp * np.log(T / _T_REFERENCE) - self.R * np.log(p / _P_REFERENCE)
        return GasState(*(check.spread(value, shape) for value in (p, T, h, s, self.R * T / p)))


@dataclass(frozen=True)
class GasState(Result):
    """A state of a gas: ``p`` [Pa], ``T`` [K], ``h`` [J/kg], ``s`` [J/(kg·K)], ``v`` [m³/kg]."""

    p: Real = shown("p", "kPa", 1)
    T: Real = shown("T", "K")
    h: Real = shown("h", "kJ/kg")
    s: Real = shown("s", "kJ/(kg·K)")
    v: Real = shown("v", "m³/kg")


AIR = Gas.from_molar_mass(29.0, k=1.4)  #: Air as the course takes it
HELIUM = Gas.from_molar_mass(4.0026, k=5 / 3)  #: The coolant of high-temperature reactors
