"""A simple model of the air that cools a turbine's blades."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.brayton._cycle import cycle
from turbobook.gas import AIR, Gas


@dataclass(frozen=True)
class CooledCycle(Result):
    """A cycle with a cooled turbine, per kg of air through the compressor; energies in J/kg."""

    coolant: Real = shown("Cooling air", "%")
    w_net: Real = shown("Net work", "kJ/kg")
    q_in: Real = shown("Heat added", "kJ/kg")
    efficiency: Real = shown("Efficiency")
    T_exhaust: Real = shown("Turbine exit temperature", "K")


@check.entry
def cooled_cycle(
    *,
    beta: Real,
    T1: Real,
    T3: Real,
    T_blade: Real,
    stages: int = 4,
    K: Real = 0.05,
    gas: Gas = AIR,
    eta_pc: Real = 1.0,
    eta_pt: Real = 1.0,
) -> CooledCycle:
    r"""The simple cycle, with air from the compressor's exit keeping the blades at ``T_blade``.

    The turbine's stages have equal pressure ratios. One that receives gas at a temperature
    :math:`T_g` above ``T_blade`` takes the coolant

    .. math:: \frac{\dot m_c}{\dot m_g} = K\,\frac{T_g - T_{bl}}{T_{bl} - T_2}

    which does no work in that stage, and joins the gas at its exit. The model shows trends:
    ``K`` is an assumption, and the friction of the mixing jets is left out. So is the fuel's mass.

    Args:
        beta: pressure ratio
        T1: compressor inlet temperature [K]
        T3: temperature at the combustor's exit [K]
        T_blade: the highest temperature that the blades may reach [K]
        stages: the number of turbine stages
        K: the coolant, per kg of gas, of a stage whose blades are halfway between the gas
            and the coolant in temperature
        gas: the working gas
        eta_pc: polytropic efficiency of the compressor
        eta_pt: polytropic efficiency of the turbine

    >>> from turbobook.brayton import cooled_cycle
    >>> cooled = cooled_cycle(beta=15, T1=300, T3=1500, T_blade=1100, eta_pc=0.88, eta_pt=0.88)
    >>> round(cooled.coolant, 3), round(cooled.efficiency, 3)
    (0.067, 0.395)
    """
    T1, T3 = check.temperature("T1", T1), check.temperature("T3", T3)
    check.flame("T3", T3, lenient=True)
    T_blade, K = check.temperature("T_blade", T_blade), check.fraction("K", K)
    stages, gas = check.count("stages", stages), check.gas("gas", gas)
    uncooled = cycle(beta=beta, T1=T1, T3=T3, gas=gas, eta_pc=eta_pc, eta_pt=eta_pt)
    shape = check.common_shape(cycle=uncooled.w_net, T_blade=T_blade, K=K)
    T2 = uncooled.states["2"].T
    message = tr(
        "air that leaves the compressor at {low:.0f} K cannot cool blades to T_blade = {v:g} K; "
        "raise it, or lower beta"
    )
    check.temperature.require(T_blade > T2, message, v=T_blade, low=T2)

    # Follow one kilogram from the combustor; it gathers coolant as it goes.
    stage_cooling = (uncooled.T_exhaust / T3) ** (1 / stages)
    flow: Real = 1.0
    work: Real = 0.0
    T = T3
    for _ in range(stages):
        coolant = K * flow * np.maximum(T - T_blade, 0) / (T_blade - T2)
        work = work + flow * gas.cp * T * (1 - stage_cooling)
        T = (flow * T * stage_cooling + coolant * T2) / (flow + coolant)
        flow = flow + coolant

    w_net, q_in = work / flow - uncooled.w_compressor, uncooled.q_in / flow
    return CooledCycle._spread(shape, 1 - 1 / flow, w_net, q_in, w_net / q_in, T)
