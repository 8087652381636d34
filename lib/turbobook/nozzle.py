r"""Nozzles for steam and for a perfect gas: the throat, the exit, and whether they must diverge.

The inlet state is the total one, that of the fluid at rest. At every pressure along the nozzle
the velocity is ``phi`` times the isentropic one, and continuity gives the area:

.. math:: c = \varphi \sqrt{2 (h_0 - h_s)}, \qquad h = h_0 - c^2/2, \qquad A = \dot m\, v / c

The area is least at the critical pressure. Steam is taken to condense as soon as it is saturated;
real steam lags in so fast an expansion, and a real throat then passes slightly more.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.gas import AIR, Gas

_LOWEST_INLET = 2000.0  # Pa; from lower, the search for the throat would leave the steam tables


@dataclass(frozen=True)
class Nozzle(Result):
    """A nozzle sized for one flow and one exit pressure, in SI units.

    It ``diverges`` if the exit is below the critical pressure. Otherwise its throat is its exit.
    """

    critical_ratio: Real = shown("Critical pressure over inlet pressure", "", 3)
    diverges: Any = shown("Must diverge")
    p_throat: Real = shown("Pressure at the throat", "kPa", 1)
    c_throat: Real = shown("Velocity at the throat", "m/s")
    c_exit: Real = shown("Velocity at the exit", "m/s")
    throat_area: Real = shown("Area of the throat", "mm²", 0)
    exit_area: Real = shown("Area of the exit", "mm²", 0)


@check.entry
def critical_ratio(k: Real, phi: Real = 1.0) -> Real:
    r"""Pressure at the throat over inlet pressure, for a perfect gas with ``k`` = cp/cv.

    With no friction, which is ``phi`` = 1, the throat is sonic and

    .. math:: \frac{p^*}{p_0} = \left(\frac{2}{k+1}\right)^{k/(k-1)}

    >>> from turbobook.nozzle import critical_ratio
    >>> round(critical_ratio(1.4), 3), round(critical_ratio(1.3), 3)
    (0.528, 0.546)
    """
    k, phi = check.heat_ratio("k", k), check.efficiency("phi", phi)
    check.common_shape(k=k, phi=phi)
    lam = (k - 1) / k
    # With x = 1 − (p/p0)^λ, c/v is greatest at the smaller root of φ²(2 − λ)x² − bx + λ = 0.
    b = 2 + lam * (1 - phi**2)
    x = 2 * lam / (b + (b**2 - 4 * phi**2 * (2 - lam) * lam) ** 0.5)
    return (1 - x) ** (1 / lam)


@check.entry
def for_gas(
    *, p0: Real, T0: Real, p_exit: Real, mass_flow: Real, gas: Gas = AIR, phi: Real = 1.0
) -> Nozzle:
    """The nozzle that expands a perfect gas.

    Args:
        p0: total pressure at the inlet [Pa]
        T0: total temperature at the inlet [K]
        p_exit: pressure at the exit [Pa]
        mass_flow: [kg/s]
        gas: the gas
        phi: velocity coefficient

    >>> from turbobook.nozzle import for_gas
    >>> jet = for_gas(p0=5e5, T0=300, p_exit=1e5, mass_flow=1)
    >>> jet.diverges, round(jet.c_throat), round(jet.exit_area / jet.throat_area, 2)
    (True, 317, 1.35)
    """
    p_exit = check.number("p_exit", p_exit)
    p0 = check.gas_pressure("p0", p0, lenient=True, within=(np.max(p_exit, initial=0), np.inf))
    T0, gas = check.temperature("T0", T0), check.gas("gas", gas)
    p_exit = check.gas_pressure("p_exit", p_exit, lenient=True, within=(0, _above_exit(p0)))
    mass_flow, phi = check.positive("mass_flow", mass_flow, "kg/s"), check.efficiency("phi", phi)
    shape = check.common_shape(
        p0=p0, T0=T0, p_exit=p_exit, mass_flow=mass_flow, cp=gas.cp, k=gas.k, phi=phi
    )
    _expands(p0, p_exit)

    def jet(p: Real) -> tuple[Real, Real]:
        cooling = phi**2 * T0 * (1 - (p / p0) ** gas.lam)
        return (2 * gas.cp * cooling) ** 0.5, gas.R * (T0 - cooling) / p

    return _sized(jet, p0, critical_ratio(gas.k, phi), p_exit, mass_flow, shape)


@check.entry
def for_steam(inlet: steam.State, *, p_exit: Real, mass_flow: Real, phi: Real = 1.0) -> Nozzle:
    """The nozzle that expands superheated or wet steam; the throat is found by search.

    Args:
        inlet: the total state at the inlet
        p_exit: pressure at the exit [Pa]
        mass_flow: [kg/s]
        phi: velocity coefficient

    >>> from turbobook import steam
    >>> from turbobook.nozzle import for_steam
    >>> jet = for_steam(steam.state(p=6e5, T=573.15), p_exit=1e5, mass_flow=0.4)
    >>> round(jet.critical_ratio, 2), round(jet.c_exit)
    (0.54, 873)
    """
    inlet = check.water("inlet", inlet)
    p_exit = check.water_pressure("p_exit", p_exit, within=(0, inlet.p))
    mass_flow, phi = check.positive("mass_flow", mass_flow, "kg/s"), check.efficiency("phi", phi)
    shape = check.common_shape(inlet=inlet.p, p_exit=p_exit, mass_flow=mass_flow, phi=phi)
    _expands(inlet.p, p_exit)
    check.steam_inlet("inlet", inlet)
    message = tr("inlet at {p:g} Pa is below 2 kPa, too near the end of the steam tables")
    check.require(inlet.p >= _LOWEST_INLET, message, p=inlet.p)

    jet = partial(_steam_jet, h0=inlet.h, s0=inlet.s, phi=phi)
    return _sized(jet, inlet.p, _steam_critical_ratio(inlet, phi), p_exit, mass_flow, shape)


def _steam_jet(p: Real, h0: Real, s0: Real, phi: Real) -> tuple[Real, Real]:
    """Velocity and specific volume where the pressure is ``p``."""
    kinetic = phi**2 * (h0 - steam.state(p=p, s=s0).h)
    return (2 * kinetic) ** 0.5, steam.state(p=p, h=h0 - kinetic).v


def _steam_critical_ratio(inlet: steam.State, phi: Real) -> Real:
    from scipy.optimize.elementwise import find_minimum

    def area(ratio: Real, p0: Real, h0: Real, s0: Real, phi: Real) -> Real:
        c, v = _steam_jet(ratio * p0, h0, s0, phi)
        return v / c

    bracket = np.maximum(0.05, 1.01 * steam.P_TRIPLE / inlet.p), 0.55, 0.98
    given = inlet.p, inlet.h, inlet.s, phi
    throat = find_minimum(area, bracket, args=given, tolerances={"xrtol": 1e-5})
    check.require(throat.success, "no throat was found for the inlet at {p:g} Pa", p=inlet.p)
    return check.plain(throat.x)


def _above_exit(p0: Real) -> Real:
    """What the exit pressure must stay below, unless ``p0`` is a slip too."""
    return np.min(p0, initial=np.inf) if np.all(p0 >= check.gas_pressure.usual[0]) else np.inf


def _expands(p0: Real, p_exit: Real) -> None:
    message = tr("p_exit = {p:g} Pa must be below the inlet pressure, {p0:g} Pa, or nothing flows")
    check.require(p_exit < p0 * (1 - 1e-6), message, p=p_exit, p0=p0)


def _sized(
    jet: Callable[[Real], tuple[Real, Real]],
    p0: Real,
    ratio: Real,
    p_exit: Real,
    mass_flow: Real,
    shape: tuple[int, ...],
) -> Nozzle:
    """``jet`` gives the velocity and the specific volume at any pressure."""
    p_throat = check.plain(np.maximum(ratio * p0, p_exit))
    (c_throat, v_throat), (c_exit, v_exit) = jet(p_throat), jet(p_exit)
    areas = mass_flow * v_throat / c_throat, mass_flow * v_exit / c_exit
    sizes = (check.spread(value, shape) for value in (p_throat, c_throat, c_exit, *areas))
    diverges = np.broadcast_to(p_exit < p_throat, shape)
    return Nozzle(check.spread(ratio, shape), diverges if shape else bool(diverges), *sizes)
