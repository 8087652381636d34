"""Perfect gases with constant specific heats, and air whose specific heat varies."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._gases import real_air
from turbobook._language import tr
from turbobook._results import Result, shown

R_UNIVERSAL = 8314.3  #: Universal gas constant [J/(kmol·K)], to the course's digits

_P_REFERENCE, _T_REFERENCE = 1e5, 273.15


@dataclass(frozen=True)
class Gas(Result, check.PerfectGas):
    """A perfect gas, from its specific heat ``cp`` [J/(kg·K)] and its ratio ``k`` = cp/cv.

    >>> from turbobook.gas import AIR
    >>> round(AIR.cp, 2), round(AIR.R, 1), round(AIR.lam, 4)
    (1003.45, 286.7, 0.2857)
    """

    cp: Real = shown("Specific heat at constant pressure", "J/(kg·K)", 1)
    k: Real = shown("Ratio of specific heats")

    @check.entry
    def __post_init__(self) -> None:
        cp = check.specific_heat("cp", self.cp)
        k = check.heat_ratio("k", self.k)
        check.common_shape(cp=cp, k=k)
        object.__setattr__(self, "cp", cp)
        object.__setattr__(self, "k", k)

    @classmethod
    @check.entry
    def from_molar_mass(cls, M: Real, k: Real) -> "Gas":
        r"""The gas with molar mass ``M`` [kg/kmol] and ratio ``k``.

        .. math:: c_p = \frac{k}{k-1}\,\frac{R_0}{M}
        """
        M, k = check.positive("M", M, "kg/kmol"), check.heat_ratio("k", k)
        message = tr("M = {M:g} kg/kmol is lighter than hydrogen; for {M:g} kg/mol write {meant:g}")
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

    @check.entry
    def state(self, *, p: Real, T: Real) -> "GasState":
        """The state at ``p`` [Pa] and ``T`` [K]; h and s are zero at 0 °C and 100 kPa."""
        p = check.gas_pressure("p", p, lenient=True)
        T = check.temperature("T", T, lenient=True, usual=(check.temperature.limits[0], np.inf))
        shape = check.common_shape(p=p, T=T, cp=self.cp, k=self.k)
        h = self.cp * (T - _T_REFERENCE)
        s = self.cp * np.log(T / _T_REFERENCE) - self.R * np.log(p / _P_REFERENCE)
        return GasState._spread(shape, p, T, h, s, self.R * T / p)


@dataclass(frozen=True)
class RealAir(Result, check.VaryingGas):
    """Dry air as an ideal gas whose cp varies, as in a table of air. Use ``REAL_AIR``.

    The data are CoolProp's, and reach 2500 K. ``brayton.cycle`` and ``stage.mach`` take this gas.
    The formulas that need a constant cp refuse it, and take ``REAL_AIR.at(T)``.

    >>> from turbobook.gas import REAL_AIR
    >>> round(REAL_AIR.at(300).cp), round(REAL_AIR.at(1500).cp)
    (1005, 1211)
    >>> inlet = REAL_AIR.state(p=1e5, T=300)
    >>> round(REAL_AIR.state(p=8e5, s=inlet.s).T)
    540
    """

    R: float = shown("Gas constant", "J/(kg·K)", 2, default=real_air.R, init=False)

    @check.entry
    def at(self, T: Real) -> Gas:
        """The perfect gas that has the cp and the k of real air at ``T`` [K]."""
        T = check.temperature("T", T)
        check.gas_temperature("T", T, self)
        cp = real_air.properties(T)[2]
        return Gas(cp=cp, k=cp / (cp - self.R))

    @check.entry
    def state(
        self, *, p: Real, T: Real | None = None, h: Real | None = None, s: Real | None = None
    ) -> "GasState":
        """The state at ``p`` [Pa] and one of ``T`` [K], ``h`` [J/kg] and ``s`` [J/(kg·K)].

        As for a ``Gas``, h and s are zero at 0 °C and 100 kPa.
        """
        p = check.gas_pressure("p", p, lenient=True)
        name, value = check.one_of(T=T, h=h, s=s)
        # Near the zeros a small h or s is sound, so neither can be told from a slip into kJ.
        value = check.number(name, value)
        shape = check.common_shape(p=p, **{name: value})
        squeeze = self.R * np.log(p / _P_REFERENCE)
        if name == "T":
            T = check.temperature("T", value, lenient=True, usual=(100, np.inf))
            check.gas_temperature("T", T, self)
        else:
            if name == "h":
                T = real_air.heated(_T_REFERENCE, value)
            else:
                T = real_air.along_isobar(_T_REFERENCE, np.clip(value + squeeze, -1e5, 1e5))
            message = tr("{name} = {v:g} is outside the data of REAL_AIR, from 100 to 2500 K")
            check.require((T >= 100) & (T <= real_air.T_MAX + 1e-6), message, name=name, v=value)
        (h, s, _), (h0, s0, _) = real_air.properties(T), real_air.properties(_T_REFERENCE)
        return GasState._spread(shape, p, T, h - h0, s - s0 - squeeze, self.R * T / p)


@dataclass(frozen=True)
class GasState(Result):
    """A state of a gas: ``p`` [Pa], ``T`` [K], ``h`` [J/kg], ``s`` [J/(kg·K)], ``v`` [m³/kg]."""

    p: Real = shown("p", "kPa", 1)
    T: Real = shown("T", "K")
    h: Real = shown("h", "kJ/kg")
    s: Real = shown("s", "kJ/(kg·K)")
    v: Real = shown("v", "m³/kg")


AIR = Gas.from_molar_mass(29.0, k=1.4)  #: Air as the course takes it
REAL_AIR = RealAir()  #: Air whose cp varies with temperature
HELIUM = Gas.from_molar_mass(4.0026, k=5 / 3)  #: The coolant of high-temperature reactors
