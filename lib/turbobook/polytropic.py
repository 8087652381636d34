"""Polytropic and isentropic efficiencies of adiabatic machines on a perfect gas.

``beta`` is always the higher pressure over the lower. At ``beta`` = 1 the two efficiencies
coincide.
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


@check.entry
def compressor_isentropic(beta: Real, eta_p: Real, gas: Gas = AIR) -> Real:
    r"""Isentropic efficiency of a compressor with polytropic efficiency ``eta_p``.

    .. math:: \eta_{ad,c} = \frac{\beta^\lambda - 1}{\beta^{\lambda/\eta_p} - 1}

    >>> from turbobook.polytropic import compressor_isentropic
    >>> round(compressor_isentropic(20, 0.9), 3)
    0.852
    """
    x, eta_p = _arguments(beta, gas, eta_p=eta_p)
    check.bounded_heating(x / eta_p, eta_p)
    return check.plain(np.expm1(x) / np.expm1(x / eta_p))


@check.entry
def turbine_isentropic(beta: Real, eta_p: Real, gas: Gas = AIR) -> Real:
    r"""Isentropic efficiency of a turbine with polytropic efficiency ``eta_p``.

    .. math:: \eta_{ad,e} = \frac{1 - \beta^{-\lambda\eta_p}}{1 - \beta^{-\lambda}}

    >>> from turbobook.polytropic import turbine_isentropic
    >>> round(turbine_isentropic(20, 0.9), 3)
    0.934
    """
    x, eta_p = _arguments(beta, gas, eta_p=eta_p)
    return check.plain(np.expm1(-x * eta_p) / np.expm1(-x))


@check.entry
def compressor_polytropic(beta: Real, eta_s: Real, gas: Gas = AIR) -> Real:
    r"""Polytropic efficiency of a compressor with isentropic efficiency ``eta_s``.

    .. math:: \eta_{p} = \frac{\lambda \ln\beta}{\ln[1 + (\beta^\lambda - 1)/\eta_s]}

    >>> from turbobook.polytropic import compressor_polytropic
    >>> round(compressor_polytropic(20, 0.852), 3)
    0.9
    """
    x, eta_s = _arguments(beta, gas, eta_s=eta_s)
    return check.plain(x / np.log1p(np.expm1(x) / eta_s))


@check.entry
def turbine_polytropic(beta: Real, eta_s: Real, gas: Gas = AIR) -> Real:
    r"""Polytropic efficiency of a turbine with isentropic efficiency ``eta_s``.

    .. math:: \eta_{p} = -\frac{\ln[1 - \eta_s (1 - \beta^{-\lambda})]}{\lambda \ln\beta}

    >>> from turbobook.polytropic import turbine_polytropic
    >>> round(turbine_polytropic(20, 0.934), 3)
    0.9
    """
    x, eta_s = _arguments(beta, gas, eta_s=eta_s)
    return check.plain(-np.log1p(eta_s * np.expm1(-x)) / x)


@check.entry
def compressor_index(eta_p: Real, gas: Gas = AIR) -> Real:
    r"""Index m of the polytropic, p vᵐ = constant, that an adiabatic compression follows.

    .. math:: \frac{m-1}{m} = \frac{\lambda}{\eta_p}

    >>> from turbobook.polytropic import compressor_index
    >>> round(compressor_index(0.9), 3)
    1.465
    """
    _, eta_p = _arguments(1, gas, eta_p=eta_p)
    message = tr(
        "eta_p = {eta_p:g} must be above λ = {lam:.3g}: so poor a compressor does not even "
        "reduce the volume of the gas"
    )
    check.require(eta_p > gas.lam, message, eta_p=eta_p, lam=gas.lam)
    return check.plain(eta_p / (eta_p - gas.lam))


@check.entry
def turbine_index(eta_p: Real, gas: Gas = AIR) -> Real:
    r"""Index m of the polytropic, p vᵐ = constant, that an adiabatic expansion follows.

    .. math:: \frac{m-1}{m} = \lambda\,\eta_p

    >>> from turbobook.polytropic import turbine_index
    >>> round(turbine_index(0.9), 3)
    1.346
    """
    _, eta_p = _arguments(1, gas, eta_p=eta_p)
    return check.plain(1 / (1 - gas.lam * eta_p))


@dataclass(frozen=True)
class Process(Result):
    """An adiabatic compression or expansion: temperatures [K], ``ds`` [J/(kg·K)], works [J/kg].

    ``friction`` is the gap between the real and the polytropic work. ``recovery`` is the gap
    between the polytropic and the isentropic work: a turbine's recovery, or a compressor's
    counter-recovery.
    """

    T_isentropic: Real = shown("Isentropic exit temperature", "K")
    T_out: Real = shown("Real exit temperature", "K")
    ds: Real = shown("Entropy rise", "kJ/(kg·K)")
    w_isentropic: Real = shown("Isentropic work", "kJ/kg")
    w_polytropic: Real = shown("Polytropic work", "kJ/kg")
    work: Real = shown("Real work", "kJ/kg")
    friction: Real = shown("Work of friction", "kJ/kg")
    recovery: Real = shown("Recovery, or counter-recovery", "kJ/kg")
    eta_s: Real = shown("Adiabatic efficiency")


@check.entry
def compression(beta: Real, T_in: Real, eta_p: Real = 1, gas: Gas = AIR) -> Process:
    r"""An adiabatic compression from ``T_in`` [K], with polytropic efficiency ``eta_p``.

    .. math:: l_r = c_p T_1 (\beta^{\lambda/\eta_p} - 1), \qquad l_{pol} = \eta_p\, l_r

    >>> from turbobook.polytropic import compression
    >>> air = compression(10, 300, 0.85)
    >>> round(air.T_out), round(air.work / 1000), round(air.recovery / 1000)
    (651, 352, 19)
    """
    x, eta_p = _arguments(beta, gas, eta_p=eta_p)
    check.bounded_heating(x / eta_p, eta_p)
    return _process(beta, T_in, x, 1 / eta_p, gas)


@check.entry
def expansion(beta: Real, T_in: Real, eta_p: Real = 1, gas: Gas = AIR) -> Process:
    r"""An adiabatic expansion from ``T_in`` [K], with polytropic efficiency ``eta_p``.

    .. math:: l_r = c_p T_1 (1 - \beta^{-\lambda\eta_p}), \qquad l_{pol} = l_r / \eta_p

    >>> from turbobook.polytropic import expansion
    >>> air = expansion(10, 1200, 0.85)
    >>> round(air.T_out), round(air.work / 1000), round(air.recovery / 1000)
    (686, 516, 26)
    """
    x, eta_p = _arguments(beta, gas, eta_p=eta_p)
    return _process(beta, T_in, -x, eta_p, gas)


@check.entry
def reheat_factor(beta: Real, eta_stage: Real, stages: Real = math.inf, gas: Gas = AIR) -> Real:
    r"""The sum of a turbine's isentropic stage drops, over its one overall isentropic drop.

    The ``stages`` have equal pressure ratios and the isentropic efficiency ``eta_stage``. With
    infinitely many, that is the polytropic efficiency.

    .. math:: f = \eta_{ad,e} / \eta_{stage}

    >>> from turbobook.polytropic import reheat_factor
    >>> round(reheat_factor(10, 0.85, stages=4), 3), round(reheat_factor(10, 0.85), 3)
    (1.035, 1.045)
    """
    x, eta_stage = _arguments(beta, gas, eta_stage=eta_stage)
    stages = check.stages("stages", stages)
    check.common_shape(beta=np.asarray(beta), eta_stage=eta_stage, stages=stages, k=gas.k)
    step = np.maximum(x / stages, check.TINY)
    eta_p = -np.log1p(eta_stage * np.expm1(-step)) / step
    return check.plain(np.expm1(-x * eta_p) / np.expm1(-x) / eta_stage)


def _process(beta: Real, T_in: Real, x: Real, stretch: Real, gas: Gas) -> Process:
    """The process in which ln T would change by ``x``, and really changes by ``stretch * x``."""
    T_in = check.temperature("T_in", T_in)
    check.common_shape(beta=np.asarray(beta), T_in=T_in, eta_p=stretch, cp=gas.cp, k=gas.k)
    ideal, real = T_in * np.expm1(x), T_in * np.expm1(stretch * x)
    w_isentropic, work = gas.cp * np.abs(ideal), gas.cp * np.abs(real)
    w_polytropic = work / stretch
    ds, friction = gas.cp * np.abs((stretch - 1) * x), np.abs(work - w_polytropic)
    recovery = np.maximum(w_polytropic - w_isentropic, 0)
    eta_s = np.minimum(work / w_isentropic, w_isentropic / work)
    works = w_isentropic, w_polytropic, work, friction, recovery
    return Process._spread(np.shape(work), T_in + ideal, T_in + real, ds, *works, eta_s)


def _arguments(beta: Any, gas: Any, **efficiency: Any) -> tuple[Real, Real]:
    """λ ln β, kept just above zero so that β = 1 gives the limit, and the efficiency."""
    ((name, eta),) = efficiency.items()
    beta, eta = check.pressure_ratio("beta", beta), check.efficiency(name, eta)
    check.common_shape(beta=beta, k=check.gas("gas", gas).k, **{name: eta})
    return np.maximum(gas.lam * np.log(beta), check.TINY), eta
