"""The notable pressure ratios of a cycle with one compressor, one turbine and no pressure losses.

Throughout, x = ln β, and the two machines follow T₂/T₁ = exp(a x) and T₄/T₃ = exp(−b x).
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook.gas import AIR, Gas

_LARGEST_EXPONENT = 300  # of e; the searches square what it gives, and must not overflow


@check.entry
def beta_zero_heat(*, T1: Real, T3: Real, gas: Gas = AIR, eta_pc: Real = 1.0) -> Real:
    r"""Pressure ratio at which compression alone reaches ``T3``, so that no heat can be added.

    ``cycle`` answers below it and refuses from it on, so a curve against β stops short of it.

    .. math:: \beta = \vartheta^{\eta_{pc}/\lambda}, \qquad \vartheta = T_3/T_1

    Args:
        T1: compressor inlet temperature [K]
        T3: turbine inlet temperature [K]
        gas: the working gas
        eta_pc: polytropic efficiency of the compressor

    >>> from turbobook.brayton import beta_zero_heat
    >>> round(beta_zero_heat(T1=300, T3=1500, eta_pc=0.88), 1)
    142.2
    """
    theta, a, _ = _exponents(T1, T3, gas, eta_pc, 1.0)
    return check.plain(theta ** (1 / a))


@check.entry
def beta_zero_regeneration(
    *, T1: Real, T3: Real, gas: Gas = AIR, eta_pc: Real = 1.0, eta_pt: Real = 1.0
) -> Real:
    r"""Pressure ratio at which T₄ = T₂: beyond it, a regenerator would cool the air.

    .. math:: \beta = \vartheta^e, \qquad e = \frac{\eta_{pc}}{\lambda (1 + \eta_{pc}\eta_{pt})}

    The arguments are those of ``beta_max_work``.

    >>> from turbobook.brayton import beta_zero_regeneration
    >>> round(beta_zero_regeneration(T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88), 2)
    16.34
    """
    theta, a, b = _exponents(T1, T3, gas, eta_pc, eta_pt)
    return check.plain(theta ** (1 / (a + b)))


@check.entry
def beta_max_work(
    *, T1: Real, T3: Real, gas: Gas = AIR, eta_pc: Real = 1.0, eta_pt: Real = 1.0
) -> Real:
    r"""Pressure ratio of the greatest net work.

    .. math::
        \beta = (\eta_{pc}\eta_{pt}\vartheta)^e, \qquad
        e = \frac{\eta_{pc}}{\lambda (1 + \eta_{pc}\eta_{pt})}

    Args:
        T1: compressor inlet temperature [K]
        T3: turbine inlet temperature [K]
        gas: the working gas
        eta_pc: polytropic efficiency of the compressor
        eta_pt: polytropic efficiency of the turbine

    >>> from turbobook.brayton import beta_max_work
    >>> round(beta_max_work(T1=300, T3=1500), 2)
    16.72
    """
    return check.plain(np.exp(_max_work(*_exponents(T1, T3, gas, eta_pc, eta_pt))))


@check.entry
def beta_zero_work(
    *, T1: Real, T3: Real, gas: Gas = AIR, eta_pc: Real = 1.0, eta_pt: Real = 1.0
) -> Real:
    r"""Pressure ratio, other than 1, at which the compressor takes all the turbine's work.

    .. math:: \vartheta\,(1 - \beta^{-\lambda\eta_{pt}}) = \beta^{\lambda/\eta_{pc}} - 1

    With ideal machines it equals ``beta_zero_heat``. The arguments are those of ``beta_max_work``.

    >>> from turbobook.brayton import beta_zero_work
    >>> round(beta_zero_work(T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88), 1)
    97.1
    """
    return check.plain(np.exp(_zero_work(*_exponents(T1, T3, gas, eta_pc, eta_pt))))


@check.entry
def beta_max_efficiency(
    *,
    T1: Real,
    T3: Real,
    gas: Gas = AIR,
    eta_pc: Real = 1.0,
    eta_pt: Real = 1.0,
    regeneration: Real = 0.0,
) -> Real:
    r"""Pressure ratio of the greatest efficiency, with a regenerator of the given effectiveness.

    .. math:: Q_1\,\frac{dL}{d\beta} = L\,\frac{dQ_1}{d\beta}

    In two cases the efficiency rises all the way to a ratio where no heat is added. That ratio is
    returned, though ``cycle`` refuses it: ``beta_zero_heat`` for the ideal simple cycle, and 1 for
    a perfect regenerator. The other arguments are those of ``beta_max_work``.

    >>> from turbobook.brayton import beta_max_efficiency
    >>> round(beta_max_efficiency(T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88), 1)
    28.0
    """
    R = check.fraction("regeneration", regeneration)
    theta, a, b = _exponents(T1, T3, gas, eta_pc, eta_pt, regeneration=R)
    last = _zero_work(theta, a, b)
    x = _root(_efficiency_slope, 0.0, last, theta, a, b, R)
    return check.plain(np.exp(np.where(R == 1, 0.0, np.where((a == b) & (R == 0), last, x))))


def _exponents(
    T1: Any, T3: Any, gas: Any, eta_pc: Any, eta_pt: Any, **others: Real
) -> tuple[Real, Real, Real]:
    """ϑ, a and b, from the checked arguments."""
    T1, T3 = check.temperature("T1", T1), check.temperature("T3", T3)
    eta_pc, eta_pt = check.efficiency("eta_pc", eta_pc), check.efficiency("eta_pt", eta_pt)
    k = check.gas("gas", gas).k
    check.common_shape(T1=T1, T3=T3, k=k, eta_pc=eta_pc, eta_pt=eta_pt, **others)
    message = tr("T3 = {v:g} K must be above T1 = {low:g} K")
    check.temperature.require(T3 > T1, message, v=T3, low=T1)
    message = tr("with k = {k:g}, no finite pressure ratio heats the gas from T1 to T3 = {T3:g} K")
    check.require(np.log(T3 / T1) < _LARGEST_EXPONENT * gas.lam, message, k=k, T3=T3)
    check.flame("T3", T3, lenient=True)
    return T3 / T1, gas.lam / eta_pc, gas.lam * eta_pt


def _max_work(theta: Real, a: Real, b: Real) -> Real:
    gain = theta * b / a
    message = tr(
        "the turbine cannot drive the compressor at any pressure ratio; "
        "eta_pc * eta_pt * T3 / T1 = {gain:.3g} must be above 1"
    )
    check.require(gain > 1, message, gain=gain)
    return np.log(gain) / (a + b)


def _zero_work(theta: Real, a: Real, b: Real) -> Real:
    # The turbine's work never reaches ϑ, so the root lies before the compressor's does.
    return _root(_work, _max_work(theta, a, b), np.log1p(theta) / a, theta, a, b)


def _work(x: Real, theta: Real, a: Real, b: Real) -> Real:
    """Net work over cp T₁."""
    return -theta * np.expm1(-b * x) - np.expm1(a * x)


def _efficiency_slope(x: Real, theta: Real, a: Real, b: Real, R: Real) -> Real:
    """The numerator of dη/dx, with temperatures in units of T₁."""
    T2, T4 = np.exp(a * x), theta * np.exp(-b * x)
    heat = (1 - R) * (theta - T2) + R * (theta - T4)
    return (b * T4 - a * T2) * heat - _work(x, theta, a, b) * (R * b * T4 - (1 - R) * a * T2)


def _root(f: Callable[..., Real], low: Real, high: Real, *args: Real) -> Real:
    """Where ``f`` falls through zero; ``high`` if round-off hides a root that lies there."""
    from scipy.optimize.elementwise import find_root  # slow to import, and seldom needed

    found = find_root(f, (low, high), args=args)
    return np.where(found.success, found.x, high)
