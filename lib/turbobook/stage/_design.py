"""The general stage: from its five parameters, at its optimum, or from its blade angles."""

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage, assemble, components


@check.entry
def design(*, dh: Real, reaction: Real, u: Real, alpha1_deg: Real, avr: Real = 1) -> Stage:
    r"""The ideal stage, from its five parameters (eq. 18, 19).

    .. math:: c_1^2 = 2 (1 - R^*) \Delta h^*, \qquad w_2^2 = w_1^2 + 2 R^* \Delta h^*

    Args:
        dh: isentropic drop Δh*, from total inlet to static outlet [J/kg]
        reaction: R*, the rotor's share of ``dh``
        u: blade speed [m/s]
        alpha1_deg: angle of the stator's jet from the direction of blade motion
        avr: axial velocity ratio, outlet over inlet of the rotor

    >>> from turbobook.stage import design
    >>> s = design(dh=100e3, reaction=0.5, u=300, alpha1_deg=20)
    >>> round(s.work), round(s.efficiency, 3), round(s.beta1_deg, 1)
    (94019, 0.94, 91.5)
    """
    found = real(
        dh=dh, reaction=reaction, u=u, alpha1_deg=alpha1_deg, xi_stator=0, xi_rotor=0, avr=avr
    )
    return argument.plausible(found)


@check.entry
def real(
    *,
    dh: Real,
    reaction: Real,
    u: Real,
    alpha1_deg: Real,
    xi_stator: Real,
    xi_rotor: Real,
    avr: Real = 1,
) -> Stage:
    r"""The stage of :func:`design` between the same pressures, with friction in both rows.

    .. math:: (1 + \xi_s)\, c_1^2 = 2 (1 - R^*) \Delta h^*, \qquad
              (1 + \xi_r)\, w_2^2 = w_1^2 + 2 R^* \Delta h^*

    ``xi_stator`` and ``xi_rotor`` are each row's loss over the kinetic energy that leaves it.
    The isobars are taken as parallel, so the stator's loss adds nothing to the rotor's drop.

    >>> from turbobook.stage import real
    >>> s = real(dh=100e3, reaction=0.5, u=300, alpha1_deg=20, xi_stator=0.1, xi_rotor=0.1)
    >>> round(s.efficiency, 3), round(s.efficiency_tt, 3)
    (0.851, 0.899)
    """
    dh, R = check.drop("dh", dh), argument.reaction(reaction)
    u, avr = check.non_negative("u", u, "m/s"), check.positive("avr", avr)
    alpha1 = argument.fixed_row_angle("alpha1_deg", alpha1_deg)
    xi_s, xi_r = check.loss("xi_stator", xi_stator), check.loss("xi_rotor", xi_rotor)
    check.common_shape(
        dh=dh, reaction=R, u=u, alpha1_deg=alpha1, avr=avr, xi_stator=xi_s, xi_rotor=xi_r
    )

    c1 = np.sqrt(2 * (1 - R) * dh / (1 + xi_s))
    c1u, c1x = components(c1, alpha1)
    w2_squared = ((c1u - u) ** 2 + c1x**2 + 2 * R * dh) / (1 + xi_r)
    c2x = avr * c1x
    check.ratio.require(
        w2_squared >= c2x**2,
        "the rotor's exit velocity, {w2:.1f} m/s, is less than the axial velocity of {c2x:.1f} m/s "
        "that it must carry, so no triangle closes; lower avr = {v:g} or raise the reaction",
        w2=np.sqrt(w2_squared), c2x=c2x, v=avr, low=0.5, high=np.sqrt(w2_squared) / c1x,
    )  # fmt: skip
    c2u = u - np.sqrt(w2_squared - c2x**2)
    found = assemble(dh, u, [((c1u, c1x), (c2u, c2x))], xi_s * c1**2 / 2, xi_r * w2_squared / 2)
    return argument.plausible(found)


@check.entry
def optimum_ratio(alpha1_deg: Real, reaction: Real) -> Real:
    r"""The u/c₁ at which an ideal stage with constant axial velocity leaves no swirl (eq. 22).

    .. math:: \frac{u}{c_1} = \frac{\cos\alpha_1}{2} + \frac{R^*}{2 (1 - R^*) \cos\alpha_1}

    >>> from turbobook.stage import optimum_ratio
    >>> round(optimum_ratio(20, reaction=0.5), 3)
    1.002
    """
    alpha1, R = argument.fixed_row_angle("alpha1_deg", alpha1_deg), argument.reaction(reaction)
    check.common_shape(alpha1_deg=alpha1, reaction=R)
    cos = np.cos(np.radians(alpha1))
    return check.plain(cos / 2 + R / (2 * (1 - R) * cos))


@check.entry
def optimum(*, u: Real, reaction: Real, alpha1_deg: Real) -> Stage:
    r"""The ideal stage of best efficiency for a blade speed ``u`` [m/s] (eq. 24).

    .. math:: L = u^2 \left( 2 - \frac{2 R^*}{R^* + (1 - R^*) \cos^2\alpha_1} \right)

    >>> from turbobook.stage import optimum
    >>> s = optimum(u=300, reaction=0, alpha1_deg=20)
    >>> round(s.work), round(s.dh)
    (180000, 203845)
    """
    u, R = check.positive("u", u, "m/s"), argument.reaction(reaction)
    alpha1 = argument.fixed_row_angle("alpha1_deg", alpha1_deg)
    check.common_shape(u=u, reaction=R, alpha1_deg=alpha1)
    c1 = u / optimum_ratio(alpha1, R)
    c1u, c_x = components(c1, alpha1)
    found = assemble(c1**2 / (2 * (1 - R)), u, [((c1u, c_x), (0.0, c_x))], 0.0, 0.0)
    return argument.plausible(found)


@check.entry
def linear_work(u: Real, reaction: Real) -> Real:
    r"""The work [J/kg] of :func:`optimum` in the limit of a small α₁ (eq. 26).

    .. math:: L = 2 u^2 (1 - R^*)

    >>> from turbobook.stage import linear_work
    >>> linear_work(300, reaction=0.5)
    90000.0
    """
    u, R = check.blade_speed("u", u), check.fraction("reaction", reaction)
    check.common_shape(u=u, reaction=R)
    return 2 * u**2 * (1 - R)


@check.entry
def from_angles(
    *,
    u: Real,
    c_x: Real,
    alpha1_deg: Real,
    beta2_deg: Real,
    phi: Real = 1,
    psi: Real = 1,
    avr: Real = 1,
) -> Stage:
    r"""The stage that given blades make of a given flow; its drop and reaction follow (eq. 13).

    .. math:: \Delta h^* = \frac{c_1^2}{2 \varphi^2} + \frac{w_2^2}{2 \psi^2} - \frac{w_1^2}{2}

    Args:
        u: blade speed [m/s]
        c_x: axial velocity at the rotor's inlet [m/s]
        alpha1_deg: exit angle of the stator, below 90°
        beta2_deg: exit angle of the rotor, above 90°
        phi: the stator's exit velocity over its isentropic value
        psi: the same for the rotor
        avr: axial velocity ratio, outlet over inlet of the rotor

    >>> from turbobook.stage import from_angles
    >>> s = from_angles(u=300, c_x=110, alpha1_deg=20, beta2_deg=160)
    >>> round(s.work), round(s.reaction_on_work, 3)
    (91334, 0.5)
    """
    u, c_x = check.non_negative("u", u, "m/s"), check.positive("c_x", c_x, "m/s")
    alpha1 = argument.fixed_row_angle("alpha1_deg", alpha1_deg)
    beta2, avr = argument.rotor_angle("beta2_deg", beta2_deg), check.ratio("avr", avr)
    phi, psi = check.efficiency("phi", phi), check.efficiency("psi", psi)
    check.common_shape(u=u, c_x=c_x, alpha1_deg=alpha1, beta2_deg=beta2, phi=phi, psi=psi, avr=avr)

    c1, w2 = c_x / np.sin(np.radians(alpha1)), avr * c_x / np.sin(np.radians(beta2))
    (c1u, _), (w2u, c2x) = components(c1, alpha1), components(w2, beta2)
    dh = ((c1 / phi) ** 2 + (w2 / psi) ** 2 - (c1u - u) ** 2 - c_x**2) / 2
    message = tr(
        "at u = {u:g} m/s and c_x = {c_x:g} m/s these blades would compress the flow; "
        "lower the blade speed or pass more flow"
    )
    check.require(dh > 0, message, u=u, c_x=c_x)
    losses = (1 / phi**2 - 1) * c1**2 / 2, (1 / psi**2 - 1) * w2**2 / 2
    return argument.plausible(assemble(dh, u, [((c1u, c_x), (w2u + u, c2x))], *losses), avr)
