"""Intercooled compression and reheated expansion in equal stages, and their isothermal limit.

Every stage starts from the same temperature and has the same pressure ratio, which is the best
split. The coolers and reheaters lose no pressure. ``stages=math.inf`` gives the limit of very
many stages, and ``beta`` is always the overall ratio, the higher pressure over the lower.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.gas import AIR, Gas


@dataclass(frozen=True)
class Train(Result):
    """Equal stages in series, with works and heats in J/kg.

    ``q_between`` is exchanged between the stages; one more exchanger after the last stage would
    bring the total up to ``work``. ``eta_isothermal`` rates ``work`` against the isothermal work.
    """

    stage_ratio: Real = shown("Pressure ratio of each stage")
    T_out: Real = shown("Exit temperature of each stage", "K")
    work: Real = shown("Work of all the stages", "kJ/kg")
    q_between: Real = shown("Heat exchanged between the stages", "kJ/kg")
    eta_isothermal: Real = shown("Isothermal efficiency")


@dataclass(frozen=True)
class EricssonCycle(Result):
    """The works and heats [J/kg] of a cycle with staged compression and expansion."""

    w_compressor: Real = shown("Compression work", "kJ/kg")
    w_turbine: Real = shown("Expansion work", "kJ/kg")
    w_net: Real = shown("Net work", "kJ/kg")
    q_regenerated: Real = shown("Heat passed in the regenerator", "kJ/kg")
    q_in: Real = shown("Heat added", "kJ/kg")
    q_out: Real = shown("Heat rejected", "kJ/kg")
    efficiency: Real = shown("Efficiency")


@check.entry
def isothermal_work(beta: Real, T: Real, gas: Gas = AIR) -> Real:
    r"""Work [J/kg] of a reversible compression or expansion at ``T`` [K]; also the heat exchanged.

    .. math:: l_{is} = R\,T \ln\beta

    >>> from turbobook.intercooling import isothermal_work
    >>> round(isothermal_work(10, 300) / 1000, 1)
    198.0
    """
    beta, T = check.pressure_ratio("beta", beta), check.temperature("T", T)
    check.common_shape(beta=beta, T=T, R=check.gas("gas", gas).R)
    return check.plain(gas.R * T * np.log(beta))


@check.entry
def compression(beta: Real, T_in: Real, stages: Real, eta_p: Real = 1, gas: Gas = AIR) -> Train:
    r"""A compression in ``stages``, with the gas cooled back to ``T_in`` [K] between them.

    .. math:: l = n\,c_p T_1 \left(\beta^{\lambda/(n\,\eta_p)} - 1\right)

    >>> import math
    >>> from turbobook.intercooling import compression
    >>> [round(compression(10, 300, n).work / 1000, 1) for n in (1, 2, math.inf)]
    [280.2, 234.5, 198.0]
    """
    return _train(beta, T_in, stages, eta_p, gas, sign=1)


@check.entry
def expansion(beta: Real, T_in: Real, stages: Real, eta_p: Real = 1, gas: Gas = AIR) -> Train:
    r"""An expansion in ``stages``, with the gas reheated to ``T_in`` [K] between them.

    .. math:: l = n\,c_p T_1 \left(1 - \beta^{-\lambda\,\eta_p/n}\right)

    >>> import math
    >>> from turbobook.intercooling import expansion
    >>> [round(expansion(10, 1200, n).work / 1000, 1) for n in (1, 2, math.inf)]
    [580.5, 675.1, 792.2]
    """
    return _train(beta, T_in, stages, eta_p, gas, sign=-1)


@check.entry
def ericsson(
    beta: Real,
    T_min: Real,
    T_max: Real,
    *,
    stages: Real = math.inf,
    regeneration: Real = 1,
    eta_p: Real = 1,
    gas: Gas = AIR,
) -> EricssonCycle:
    r"""The Ericsson cycle, or its approach by as many compressors as turbines.

    .. math:: q_1 = l_e + (1 - R)\,c_p (T_4 - T_2), \qquad \eta = (l_e - l_c)/q_1

    Args:
        beta: overall pressure ratio
        T_min: inlet temperature of every compressor [K]
        T_max: inlet temperature of every turbine [K]
        stages: the number of compressors, and of turbines
        regeneration: effectiveness R of the regenerator, which takes the gas from the last
            compressor (T₂) and from the last turbine (T₄)
        eta_p: polytropic efficiency of every machine
        gas: the working gas

    >>> from turbobook.intercooling import ericsson
    >>> round(ericsson(10, 300, 1200).efficiency, 3)
    0.75
    >>> round(ericsson(10, 300, 1200, stages=2).efficiency, 3)
    0.653
    """
    beta, stages = check.pressure_ratio("beta", beta), check.stages("stages", stages)
    T_min, T_max = check.temperature("T_min", T_min), check.temperature("T_max", T_max)
    check.flame("T_max", T_max, lenient=True)
    R, eta_p = check.fraction("regeneration", regeneration), check.efficiency("eta_p", eta_p)
    R_gas = check.gas("gas", gas).R
    shape = check.common_shape(
        beta=beta, T_min=T_min, T_max=T_max, stages=stages, regeneration=R, eta_p=eta_p, gas=R_gas
    )
    check.require(beta > 1, "beta = {beta:g} must be above 1, or there is no cycle", beta=beta)
    cold = compression(beta, T_min, stages, eta_p, gas)
    hot = expansion(beta, T_max, stages, eta_p, gas)
    message = tr(
        "T_max = {v:g} K is not above the {low:.0f} K at which the gas leaves the last compressor"
    )
    check.temperature.require(T_max > cold.T_out, message, v=T_max, low=cold.T_out)
    check.require(
        (R == 0) | (hot.T_out >= cold.T_out),
        "the exhaust, at {T4:.0f} K, is too cold to warm the compressed gas, at {T2:.0f} K; "
        "lower beta = {beta:g}, add stages or set regeneration=0",
        T4=hot.T_out, T2=cold.T_out, beta=beta,
    )  # fmt: skip
    available = gas.cp * (hot.T_out - cold.T_out)
    q_in, q_out = hot.work + (1 - R) * available, cold.work + (1 - R) * available
    w_net = hot.work - cold.work
    values = (cold.work, hot.work, w_net, np.abs(R * available), q_in, q_out, w_net / q_in)
    return EricssonCycle._spread(shape, *values)


def _train(beta: Any, T_in: Any, stages: Any, eta_p: Any, gas: Any, sign: int) -> Train:
    """``sign`` is that of the change of pressure."""
    beta, T_in = check.pressure_ratio("beta", beta), check.temperature("T_in", T_in)
    stages, eta_p = check.stages("stages", stages), check.efficiency("eta_p", eta_p)
    R = check.gas("gas", gas).R
    shape = check.common_shape(beta=beta, T_in=T_in, stages=stages, eta_p=eta_p, gas=R)
    stretch = eta_p**-sign
    # This is ln(T_out/T_in).
    step = sign * np.maximum(stretch * gas.lam * np.log(beta) / stages, check.TINY)
    check.bounded_heating(step, eta_p)
    over_isothermal = stretch * np.expm1(step) / step
    work = over_isothermal * isothermal_work(beta, T_in, gas)
    each, between = (beta ** (1 / stages), T_in * np.exp(step)), work * (1 - 1 / stages)
    return Train._spread(shape, *each, work, between, over_isothermal**-sign)
