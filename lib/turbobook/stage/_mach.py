"""The Mach numbers of a stage, in a gas or in steam."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._gases.caloric import heated, sound_speed
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.gas import AIR, Gas, RealAir
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage


@dataclass(frozen=True)
class Mach(Result):
    """Each velocity of a stage over the speed of sound where it is, ``a1`` or ``a2`` [m/s]."""

    c1: Real = shown("Mach number of c₁, at the stator's exit", "", 3)
    w1: Real = shown("Mach number of w₁, at the rotor's inlet", "", 3)
    w2: Real = shown("Mach number of w₂, at the rotor's exit", "", 3)
    c2: Real = shown("Mach number of c₂, at the stage's exit", "", 3)
    a1: Real = shown("Speed of sound a₁", "m/s")
    a2: Real = shown("Speed of sound a₂", "m/s")


@check.entry
def mach(
    stage: Stage,
    *,
    T_total: Real | None = None,
    gas: Gas | RealAir = AIR,
    inlet: steam.State | None = None,
) -> Mach:
    r"""The Mach numbers, from the total state at the inlet: ``T_total`` for a gas, or ``inlet``.

    .. math:: h_1 = H_A - c_1^2/2, \qquad h_2 = H_A - L - c_2^2/2, \qquad a = \sqrt{k R T}

    Args:
        stage: the triangles
        T_total: total temperature of the gas at the inlet [K]
        gas: that gas
        inlet: in place of both, the total state of steam. Its speed of sound is √(∂p/∂ρ) at
            constant entropy, with the two phases of wet steam in equilibrium.

    >>> from turbobook.stage import mach
    >>> from turbobook.stage import design
    >>> s = design(dh=125e3, reaction=0.3, u=250, alpha1_deg=20)
    >>> round(mach(s, T_total=1000).c1, 2)
    0.69
    """
    stage = argument.stage(stage)
    falls = stage.c1**2 / 2, stage.work + stage.loss_exit
    name, given = check.one_of(T_total=T_total, inlet=inlet)
    if name == "inlet":
        total = check.water(name, given)
        shape = check.common_shape(stage=stage.u, inlet=total.p)
        check.steam_inlet(name, total)
        drops = (1 - stage.reaction) * stage.dh, stage.dh
        a1, a2 = (_in_steam(total, drop, fall) for drop, fall in zip(drops, falls, strict=True))
    else:
        T, gas = check.temperature(name, given), check.any_gas("gas", gas)
        shape = check.common_shape(stage=stage.u, T_total=T, **vars(gas))
        check.gas_temperature(name, T, gas)
        ideal = heated(gas, T, -np.maximum(stage.dh, falls[0]))
        message = tr("the stage's drop is more than the gas holds at T_total = {v:g} K")
        check.temperature.require(ideal > 0, message, v=T, low=T - ideal)
        a1, a2 = (sound_speed(gas, heated(gas, T, -fall)) for fall in falls)
    return Mach._spread(shape, stage.c1 / a1, stage.w1 / a1, stage.w2 / a2, stage.c2 / a2, a1, a2)


def _in_steam(total: steam.State, drop: Real, fall: Real) -> Real:
    """The speed of sound where the isentropic drop is ``drop``, and the real one ``fall``."""
    here = steam.state(p=steam.state(h=total.h - drop, s=total.s).p, h=total.h - fall)
    dp = 1e-4 * here.p
    return np.sqrt(dp / (1 / here.v - 1 / steam.state(p=here.p - dp, s=here.s).v))
