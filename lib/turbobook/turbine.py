"""Work, efficiency, stage drop and size of a thermal turbine: eq. 35-7 to 35-14.

Stations are the course's: 0 before the stator, 1 between the rows, 2 after the rotor. ``dh`` is
an isentropic drop. For the triangles and the best speeds (eq. 35-15 to 35-17), see
``turbobook.stage``.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, shown

IMPULSE_COEFFICIENTS = (4.5, 5.5)  #: Range of Δh/(u²/2) for an impulse stage (eq. 35-14)
REACTION_COEFFICIENTS = (2.2, 2.6)  #: Range of Δh/(u²/2) at half reaction (eq. 35-14)
MIN_BLADE_HEIGHT = 0.015  #: The upper end of the 10 to 15 mm in the notes on stage types [m]
MAX_IMPULSE_BLADE_SPEED = 300.0  #: At the mean diameter of an impulse wheel [m/s]
MAX_TIP_SPEED = 400.0  #: At the tips of the last blades [m/s]
MAX_TIP_DIAMETER = 4.5  #: Over the last blades [m]
MAX_BLADE_HEIGHT = 1.0  #: Of the last blades [m]
MAX_HEIGHT_RATIO = 0.25  #: Blade height over mean diameter, h/D
MAX_EXHAUST_VELOCITY = 250.0  #: Of the steam that leaves the last stage [m/s]

_LEAST_ROTOR_DROP = 300.0  # J/kg; a rotor that takes any drop takes more


@check.entry
def total_enthalpy(h: Real, c: Real) -> Real:
    r"""Total enthalpy [J/kg] of a fluid with enthalpy ``h`` [J/kg] and velocity ``c`` [m/s].

    .. math:: h_{total} = h + c^2/2

    >>> from turbobook.turbine import total_enthalpy
    >>> total_enthalpy(3260e3, 120)
    3267200.0
    """
    h, c = check.enthalpy("h", h), check.non_negative("c", c, "m/s")
    check.common_shape(h=h, c=c)
    return h + c**2 / 2


@check.entry
def nozzle_velocity(dh: Real, c0: Real = 0.0, phi: Real = 1.0) -> Real:
    r"""Velocity [m/s] at the exit of a stator (eq. 35-7').

    .. math:: c_1 = \varphi \sqrt{2 (h_0 - h_{1s}) + c_0^2}

    Args:
        dh: the stator's isentropic drop of static enthalpy, h0 − h1s [J/kg]
        c0: inlet velocity [m/s]
        phi: velocity coefficient

    >>> from turbobook.turbine import nozzle_velocity
    >>> round(nozzle_velocity(67e3, c0=118, phi=0.94), 1)
    361.5
    """
    dh, c0 = check.drop("dh", dh, zero=True, lenient=True), check.non_negative("c0", c0, "m/s")
    phi = check.efficiency("phi", phi)
    check.common_shape(dh=dh, c0=c0, phi=phi)
    c1 = phi * (2 * dh + c0**2) ** 0.5
    check.jet(c1, tr("check dh and c0"))
    return c1


@check.entry
def stage_work(h0: Real, h2: Real, c0: Real = 0.0, c2: Real = 0.0) -> Real:
    r"""Internal work [J/kg] from the enthalpies [J/kg] and velocities [m/s] (eq. 35-7).

    .. math:: w_i = (h_0 + c_0^2/2) - (h_2 + c_2^2/2)

    >>> from turbobook.turbine import stage_work
    >>> stage_work(3260e3, 3140e3, c0=100, c2=200)
    105000.0
    """
    h0, h2 = check.enthalpy("h0", h0), check.enthalpy("h2", h2)
    c0, c2 = check.non_negative("c0", c0, "m/s"), check.non_negative("c2", c2, "m/s")
    check.common_shape(h0=h0, h2=h2, c0=c0, c2=c2)
    work = h0 - h2 + (c0**2 - c2**2) / 2
    message = tr(
        "h2 = {h2:g} J/kg with c2 = {c2:g} m/s is more energy than enters the stage; "
        "check that the enthalpies are in J/kg, and not swapped"
    )
    check.require(work >= 0, message, h2=h2, c2=c2)
    return work


@check.entry
def efficiency(work: Real, dh: Real, c2: Real = 0.0) -> Real:
    r"""Internal efficiency of a stage, without recovery (eq. 35-10) or with it (eq. 35-10').

    .. math:: \eta = w_i / (\Delta h_s - c_2^2/2)

    Args:
        work: internal work [J/kg]
        dh: isentropic drop from the inlet's total enthalpy (eq. 35-8) [J/kg]
        c2: the exit velocity, if the next stage recovers it [m/s]

    >>> from turbobook.turbine import efficiency
    >>> round(efficiency(110e3, 154e3), 3), round(efficiency(110e3, 154e3, c2=190), 3)
    (0.714, 0.809)
    """
    work, dh = check.drop("work", work, zero=True, lenient=True), check.drop("dh", dh, lenient=True)
    c2 = check.non_negative("c2", c2, "m/s")
    check.common_shape(work=work, dh=dh, c2=c2)
    spent = dh - c2**2 / 2
    message = tr(
        "work = {work:g} J/kg and c2 = {c2:g} m/s need more than the drop, dh = {dh:g} J/kg; "
        "check that both are in J/kg, and that dh includes the inlet's kinetic energy"
    )
    check.require((spent > 0) & (work <= spent * (1 + 1e-9)), message, work=work, dh=dh, c2=c2)
    return check.plain(np.minimum(work / spent, 1.0))


@check.entry
def degree_of_reaction(dh_rotor: Real, work: Real) -> Real:
    r"""The rotor's real drop of enthalpy over the stage's work, both in J/kg (eq. 35-9).

    .. math:: R = (h_1 - h_2) / w_i

    >>> from turbobook.turbine import degree_of_reaction
    >>> degree_of_reaction(63e3, 112e3)
    0.5625
    """
    dh_rotor = check.enthalpy("dh_rotor", dh_rotor, usual=(_LEAST_ROTOR_DROP, np.inf))
    work = check.drop("work", work, lenient=True)
    check.common_shape(dh_rotor=dh_rotor, work=work)
    return dh_rotor / work


@check.entry
def annulus_flow(diameter: Real, height: Real, c_m: Real) -> Real:
    r"""Volume flow [m³/s] through an axial annulus (eq. 35-11'); divide by v for the mass flow.

    .. math:: \dot V = \pi D h c_m

    Args:
        diameter: mean diameter [m]
        height: blade height [m]
        c_m: through-flow velocity [m/s]

    >>> from turbobook.turbine import annulus_flow
    >>> round(annulus_flow(1.76, 0.129, 90))
    64
    """
    diameter, height = check.diameter("diameter", diameter), check.blade_height("height", height)
    c_m = check.positive("c_m", c_m, "m/s")
    check.common_shape(diameter=diameter, height=height, c_m=c_m)
    check.hub_room(diameter, height)
    return np.pi * diameter * height * c_m


@check.entry
def blade_height(volume_flow: Real, diameter: Real, c_m: Real) -> Real:
    r"""Blade height [m] that passes a volume flow through an axial annulus (eq. 35-11').

    .. math:: h = \dot V / (\pi D c_m)

    Args:
        volume_flow: [m³/s]
        diameter: mean diameter [m]
        c_m: through-flow velocity [m/s]

    >>> from turbobook.turbine import blade_height
    >>> round(blade_height(64, 1.76, 90), 3)
    0.129
    """
    volume_flow = check.positive("volume_flow", volume_flow, "m³/s")
    diameter, c_m = check.diameter("diameter", diameter), check.positive("c_m", c_m, "m/s")
    check.common_shape(volume_flow=volume_flow, diameter=diameter, c_m=c_m)
    return volume_flow / (np.pi * diameter * c_m)


@check.entry
def admission(
    volume_flow: Real, diameter: Real, c_m: Real, min_height: Real = MIN_BLADE_HEIGHT
) -> Real:
    r"""The share of the circumference to feed, so that blades are at least ``min_height`` [m].

    It is 1 where the full annulus already needs taller blades. The other arguments are those of
    ``blade_height``.

    .. math:: e = \min\left(1,\ \dot V / (\pi D h_{min} c_m)\right)

    >>> from turbobook.turbine import admission
    >>> round(admission(1.5, 1.4, 150), 2)
    0.15
    """
    height = blade_height(volume_flow, check.diameter("diameter", diameter), c_m)
    min_height = check.blade_height("min_height", min_height)
    check.common_shape(annulus=height, min_height=min_height)
    return check.plain(np.minimum(height / min_height, 1.0))


@check.entry
def parallel_flows(
    volume_flow: Real, diameter: Real, height: Real, c_m: Real = MAX_EXHAUST_VELOCITY
) -> Any:
    """How many last stages, side by side, pass ``volume_flow`` [m³/s]: a whole number.

    The other arguments are those of ``annulus_flow``, for one of them.

    >>> from turbobook.turbine import parallel_flows
    >>> parallel_flows(3000, diameter=2.0, height=0.5)
    4
    """
    volume_flow = check.positive("volume_flow", volume_flow, "m³/s")
    diameter, height = check.diameter("diameter", diameter), check.blade_height("height", height)
    each = annulus_flow(diameter, height, c_m)
    check.common_shape(volume_flow=volume_flow, annulus=each)
    return _round_up(volume_flow / each)


@check.entry
def power(mass_flow: Real, work: Real, eta_o: Real = 1.0) -> Real:
    r"""Internal power [W], or with the mechanical efficiency the useful power (eq. 35-12).

    .. math:: P_u = \dot m\, w_i\, \eta_o

    Args:
        mass_flow: [kg/s]
        work: internal work [J/kg]
        eta_o: mechanical efficiency

    >>> from turbobook.turbine import power
    >>> power(200, 100e3), power(200, 100e3, eta_o=0.97)
    (20000000.0, 19400000.0)
    """
    mass_flow = check.non_negative("mass_flow", mass_flow, "kg/s")
    work = check.drop("work", work, zero=True, lenient=True)
    eta_o = check.efficiency("eta_o", eta_o)
    check.common_shape(mass_flow=mass_flow, work=work, eta_o=eta_o)
    return mass_flow * work * eta_o


@check.entry
def blade_speed(n: Real, diameter: Real) -> Real:
    r"""Blade speed [m/s] at ``n`` revolutions per second on a ``diameter`` [m].

    .. math:: u = \pi n D

    >>> from turbobook.turbine import blade_speed
    >>> round(blade_speed(430, 0.288), 1)
    389.1
    """
    diameter = check.diameter("diameter", diameter)
    return np.pi * check.shaft_speed("n", n, diameter) * diameter


@check.entry
def isentropic_speed_ratio(u: Real, dh: Real) -> Real:
    r"""Blade speed ``u`` [m/s] over the ideal velocity of the drop ``dh`` [J/kg] (eq. 35-13).

    .. math:: k = \Pi_4 = u / \sqrt{2 \Delta h_s}

    >>> from turbobook.turbine import isentropic_speed_ratio
    >>> round(isentropic_speed_ratio(389.1, 150e3), 2)
    0.71
    """
    u = check.blade_speed("u", u)
    return pressure_coefficient(u, check.drop("dh", dh, lenient=True)) ** -0.5


@check.entry
def pressure_coefficient(u: Real, dh: Real) -> Real:
    r"""The drop ``dh`` [J/kg] over the kinetic energy of the blade speed ``u`` [m/s] (eq. 35-14).

    .. math:: \Pi_2 = \frac{\Delta h_s}{u^2/2} = \frac{1}{k^2}

    >>> from turbobook.turbine import pressure_coefficient
    >>> round(pressure_coefficient(300, 200e3), 2)
    4.44
    """
    u, dh = check.blade_speed("u", u), check.drop("dh", dh, lenient=True)
    check.common_shape(u=u, dh=dh)
    return dh / (u**2 / 2)


@check.entry
def stage_drop(u: Real, coefficient: Real) -> Real:
    r"""The drop [J/kg] of a stage with blade speed ``u`` [m/s] and this pressure coefficient.

    .. math:: \Delta h_s = \Pi_2\, u^2/2

    >>> from turbobook.turbine import stage_drop
    >>> stage_drop(300, 5)
    225000.0
    """
    u, coefficient = check.blade_speed("u", u), check.positive("coefficient", coefficient)
    check.common_shape(u=u, coefficient=coefficient)
    return coefficient * u**2 / 2


@check.entry
def stage_count(dh: Real, u: Real, coefficient: Real) -> Any:
    """The fewest equal stages that take a turbine's whole drop ``dh`` [J/kg]: a whole number.

    The other arguments are those of ``stage_drop``.

    >>> from turbobook.turbine import stage_count
    >>> stage_count(1074e3, u=220, coefficient=5), stage_count(1152e3, u=240, coefficient=5)
    (9, 8)
    """
    dh, u = check.drop("dh", dh, lenient=True), check.blade_speed("u", u)
    each = stage_drop(u, coefficient)
    check.common_shape(dh=dh, stage=each)
    return _round_up(dh / each)


@check.entry
def centrifugal_stress(
    n: Real, diameter: Real, height: Real, density: Real, taper: Real = 1.0
) -> Real:
    r"""Tensile stress [Pa] at the root of a blade whose section changes linearly with radius.

    .. math:: \sigma = \frac{\rho\,\omega^2}{A_{root}} \int_{root}^{tip} A\, r\, dr
        = 2 \rho u^2 \frac{h}{D} \left(\frac{1+t}{2} - \frac{1-t}{6}\,\frac{h}{D}\right)

    Args:
        n: shaft speed [rev/s]
        diameter: mean diameter [m]
        height: blade height [m]
        density: of the blade [kg/m³]
        taper: t, the tip's cross-section over the root's

    >>> from turbobook.turbine import centrifugal_stress
    >>> round(centrifugal_stress(50, 2.0, 0.5, density=7800) / 1e6)
    385
    """
    diameter = check.diameter("diameter", diameter)
    u = blade_speed(check.shaft_speed("n", n, diameter), diameter)
    height, taper = check.blade_height("height", height), check.fraction("taper", taper)
    density = check.positive("density", density, "kg/m³")
    message = tr("density = {rho:g} kg/m³ is too light for a blade; for {rho:g} g/cm³ write {si:g}")
    check.require(density > 100, message, rho=density, si=1000 * density)
    check.common_shape(speed=u, height=height, density=density, taper=taper)
    check.hub_room(diameter, height)
    ratio = height / diameter
    return 2 * density * u**2 * ratio * ((1 + taper) / 2 - (1 - taper) / 6 * ratio)


@dataclass(frozen=True)
class Throttled(Result):
    """A turbine behind a partly closed valve.

    ``inlet`` is the steam after the valve, and ``exhaust`` the end of its isentropic expansion.
    ``flow`` and ``power`` are shares of those with the valve open.
    """

    inlet: steam.State
    exhaust: steam.State
    dh: Real = shown("Isentropic drop", "kJ/kg")
    flow: Real = shown("Mass flow, of the rated", "%")
    power: Real = shown("Power, of the rated", "%")


@check.entry
def throttle(live: steam.State, p: Real, p_exhaust: Real) -> Throttled:
    r"""Throttle governing: a valve lowers the ``live`` steam to ``p`` [Pa] at constant enthalpy.

    The flow follows Stodola's cone law, with the product p v at the inlet taken as constant, and
    the efficiencies do not change. In a condensing turbine ``p_exhaust`` [Pa] is far below ``p``,
    and the law becomes the course's rule: the flow is proportional to ``p``. In a back-pressure
    turbine the flow falls faster, and stops when ``p`` reaches ``p_exhaust``.

    .. math:: \frac{\dot m'}{\dot m} = \sqrt{\frac{p^2 - p_e^2}{p_0^2 - p_e^2}}, \qquad
        \frac{P'}{P} = \frac{\dot m'}{\dot m}\,\frac{\Delta h_s'}{\Delta h_s}

    >>> from turbobook import steam, turbine
    >>> live = steam.state(p=2e6, T=673.15)
    >>> half = turbine.throttle(live, 1e6, 5000)
    >>> round(half.flow, 3), round(half.power, 2)
    (0.5, 0.46)
    >>> round(turbine.throttle(live, 1e6, 8e5).flow, 3)
    0.327
    """
    live = check.water("live", live)
    p_exhaust = check.water_pressure("p_exhaust", p_exhaust, within=check.EXHAUST)
    p = check.water_pressure("p", p, within=(p_exhaust, live.p * (1 + 1e-9)))
    shape = check.common_shape(live=live.p, p=p, p_exhaust=p_exhaust)
    message = tr(
        "p = {v:g} Pa must lie between the exhaust's {low:g} Pa and the supply's {high:g} Pa"
    )
    check.water_p.require((p_exhaust < p) & (p <= live.p), message, v=p, low=p_exhaust, high=live.p)
    check.steam_inlet("live", live, lenient=True)
    inlet = steam.state(p=check.spread(p, shape), h=live.h)
    exhaust = steam.expand(inlet, p_exhaust)
    dh = inlet.h - exhaust.h
    flow = ((inlet.p**2 - p_exhaust**2) / (live.p**2 - p_exhaust**2)) ** 0.5
    rated = live.h - steam.expand(live, p_exhaust).h
    return Throttled(inlet, exhaust, dh, flow, flow * dh / rated)


def _round_up(ratio: Real) -> Any:
    """The next whole number; round-off must not turn an exact 8 into 9."""
    check.require(ratio < 1e9, "that would take {n:.3g} stages; check the units", n=ratio)
    whole = np.ceil(ratio * (1 - 1e-9)).astype(int)
    return whole if whole.ndim else int(whole)
