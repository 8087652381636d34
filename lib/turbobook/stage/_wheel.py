"""From a kilogram of fluid to a machine: specific speed, forces, and the losses of the wheel."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage

_FASTEST = 2.0  # the specific speed of a propeller; an axial pump or fan stays near 1


@check.entry
def specific_speed(n: Real, volume_flow: Real, dH: Real) -> Real:
    r"""The specific speed, a pure number with ``n`` in revolutions per second (eq. 1).

    .. math:: N_s = n \, \dot V^{1/2} / \Delta H^{3/4}

    Args:
        n: shaft speed [rev/s]
        volume_flow: [m³/s]
        dH: change of total enthalpy [J/kg]

    >>> from turbobook.stage import specific_speed
    >>> round(specific_speed(50, 64, 100e3), 4)
    0.0711
    """
    n, volume_flow = check.positive("n", n, "rev/s"), check.positive("volume_flow", volume_flow)
    dH = check.positive("dH", dH, "J/kg")
    check.common_shape(n=n, volume_flow=volume_flow, dH=dH)
    speed = n * volume_flow**0.5 / dH**0.75
    if np.all(speed > _FASTEST):
        message = tr(
            "{name} = {v:g} {unit} gives a specific speed of {speed:.3g}, above that of any "
            "turbomachine"
        )
        if np.all(dH < check.drop.usual[0]):  # either is sound alone, as in a fan or a turbocharger
            check.drop.doubt(False, message, name="dH", v=dH, unit="J/kg", speed=speed)
        else:
            check.rotation.doubt(False, message, name="n", v=n, unit="rev/s", speed=speed)
    return speed


@dataclass(frozen=True)
class Forces(Result):
    """What the flow exerts on the moving blades [N], and the ``power`` [W] that it gives them."""

    tangential: Real = shown("Tangential force", "kN")
    axial: Real = shown("Axial thrust, downstream", "kN")
    power: Real = shown("Power", "kW")


@check.entry
def forces(stage: Stage, *, mass_flow: Real, dp: Real = 0, area: Real = 0) -> Forces:
    r"""The forces on all the moving rows of a stage, from the balance of momentum.

    .. math:: F_u = \dot m (c_{1u} - c_{2u}), \qquad
              F_x = \dot m (c_{1x} - c_{2x}) + (p_1 - p_2)\, \Omega

    Args:
        stage: the triangles
        mass_flow: [kg/s]
        dp: p₁ − p₂ across the rotor [Pa]. An impulse stage has none; for a reaction stage it
            gives most of the thrust, so leaving it out gives only the momentum's part.
        area: the annulus Ω on which ``dp`` acts [m²]

    >>> from turbobook.stage import forces
    >>> from turbobook.stage import optimum
    >>> round(forces(optimum(u=300, reaction=0, alpha1_deg=20), mass_flow=10).tangential)
    6000
    """
    stage, mass_flow = argument.stage(stage), check.positive("mass_flow", mass_flow, "kg/s")
    dp, area = check.pressure_difference("dp", dp), check.area("area", area, zero=True)
    shape = check.common_shape(stage=stage.u, mass_flow=mass_flow, dp=dp, area=area)
    message = tr("dp = {dp:g} Pa has no area to act on; give area, the annulus π D l")
    check.require((dp == 0) | (area > 0), message, dp=dp)
    tangential = mass_flow * sum(row.inlet.c_u - row.outlet.c_u for row in stage.rotors)
    axial = mass_flow * sum(row.inlet.c_x - row.outlet.c_x for row in stage.rotors) + dp * area
    return Forces._spread(shape, tangential, axial, tangential * stage.u)


@check.entry
def disc_friction(*, density: Real, u: Real, diameter: Real, coefficient: Real = 1e-3) -> Real:
    r"""The power [W] that a disc spends in dragging the fluid round it.

    .. math:: P_f = k_f \, \rho \, u^3 D^2

    Args:
        density: of the fluid round the disc [kg/m³]
        u: blade speed [m/s]
        diameter: mean diameter [m]
        coefficient: the course gives none; the default is an assumed order of magnitude

    >>> from turbobook.stage import disc_friction
    >>> round(disc_friction(density=1, u=200, diameter=1))
    8000
    """
    density, u = check.positive("density", density, "kg/m³"), check.blade_speed("u", u, zero=True)
    diameter = check.diameter("diameter", diameter, lenient=True)
    coefficient = check.non_negative("coefficient", coefficient)
    check.common_shape(density=density, u=u, diameter=diameter, coefficient=coefficient)
    return coefficient * density * u**3 * diameter**2


@check.entry
def windage(
    *,
    density: Real,
    u: Real,
    diameter: Real,
    height: Real,
    admission: Real,
    rows: int = 1,
    coefficient: Real = 0.1,
) -> Real:
    r"""The power [W] that blades outside the nozzles' arc spend in stirring the fluid.

    .. math:: P_v = k_v \, z_v \, (1 - e) \, \rho \, u^3 D \, l

    Args:
        density: of the fluid round the wheel [kg/m³]
        u: blade speed [m/s]
        diameter: mean diameter [m]
        height: blade height [m]
        admission: the fraction e of the circumference that the nozzles feed
        rows: number of moving rows
        coefficient: the course gives none; the default is an assumed order of magnitude

    >>> from turbobook.stage import windage
    >>> round(windage(density=1, u=200, diameter=1, height=0.02, admission=0.25))
    12000
    """
    rho, u = check.positive("density", density, "kg/m³"), check.blade_speed("u", u, zero=True)
    D = check.diameter("diameter", diameter, lenient=True)
    height = check.blade_height("height", height, lenient=True)
    e, k = check.efficiency("admission", admission), check.non_negative("coefficient", coefficient)
    check.common_shape(density=rho, u=u, diameter=D, height=height, admission=e, coefficient=k)
    check.hub_room(D, height)
    return k * check.count("rows", rows) * (1 - e) * rho * u**3 * D * height


@dataclass(frozen=True)
class Output(Result):
    """What a stage delivers: its three efficiencies, and the ``power`` [W] at the coupling."""

    blade_efficiency: Real = shown("Blade efficiency η_{p}", "", 3)
    internal_efficiency: Real = shown("Internal efficiency η_{i}", "", 3)
    effective_efficiency: Real = shown("Effective efficiency η_{e}", "", 3)
    power: Real = shown("Power at the coupling", "kW")


@check.entry
def output(stage: Stage, *, mass_flow: Real, wheel_loss: Real = 0, eta_m: Real = 1) -> Output:
    r"""The internal and effective efficiencies of a stage.

    .. math:: \eta_i = \frac{L - (P_f + P_v) / \dot m}{\Delta h^*}, \qquad \eta_e = \eta_m \eta_i

    Args:
        stage: the triangles
        mass_flow: [kg/s]
        wheel_loss: the sum of :func:`disc_friction` and :func:`windage` [W]
        eta_m: mechanical efficiency

    >>> from turbobook.stage import output
    >>> from turbobook.stage import optimum
    >>> wheel = optimum(u=300, reaction=0, alpha1_deg=20)
    >>> round(output(wheel, mass_flow=1, wheel_loss=20e3, eta_m=0.95).power)
    152000
    """
    stage, mass_flow = argument.stage(stage), check.positive("mass_flow", mass_flow, "kg/s")
    lost = check.non_negative("wheel_loss", wheel_loss, "W")
    eta_m = check.efficiency("eta_m", eta_m)
    shape = check.common_shape(stage=stage.u, mass_flow=mass_flow, wheel_loss=lost, eta_m=eta_m)
    received = mass_flow * stage.work
    message = tr(
        "the wheel loses {lost:.0f} W but its blades receive only {received:.0f} W, so it cannot "
        "turn itself; check wheel_loss and mass_flow"
    )
    check.require(lost <= received, message, lost=lost, received=received)
    least = np.minimum(1e3, 2e-4 * received)
    message = tr("wheel_loss = {v:g} W is too small for a wheel whose blades receive {high:.0f} W")
    check.power.doubt(np.any(lost >= least) or lost == 0, message, v=lost, low=least, high=received)
    internal = np.divide(received - lost, mass_flow * stage.dh)
    power = eta_m * (received - lost)
    return Output._spread(shape, stage.efficiency, internal, eta_m * internal, power)
