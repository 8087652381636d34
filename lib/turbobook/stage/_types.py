"""The De Laval, Rateau, Curtis and Parsons stages with friction, each from its triangles."""

from collections.abc import Sequence

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook.stage import _arguments as argument
from turbobook.stage._design import from_angles
from turbobook.stage._triangles import Stage, Velocity, assemble, components


@check.entry
def impulse(
    *,
    dh: Real,
    u: Real,
    alpha1_deg: Real,
    phi: Real = 1,
    psi: Real = 1,
    rows: int = 1,
    exit_angles_deg: Sequence[Real] | None = None,
) -> Stage:
    r"""An impulse stage: De Laval or Rateau with one moving row, Curtis with more.

    The nozzle takes the whole drop. Each later row, moving or fixed, only turns the flow.

    .. math:: c_1 = \varphi \sqrt{2 \Delta h}, \qquad w_2 = \psi w_1

    Args:
        dh: isentropic drop, from total inlet to static outlet [J/kg]
        u: blade speed [m/s]
        alpha1_deg: angle of the jet from the direction of blade motion
        phi: the nozzle's exit velocity over its isentropic value
        psi: the share of its speed that the flow keeps through each later row
        rows: number of moving rows
        exit_angles_deg: one for each row after the nozzle (rotor, guide, rotor ...): above 90°
            for a rotor, below for a guide. With ``None`` every blade is symmetric.

    >>> from turbobook.stage import impulse
    >>> s = impulse(dh=200e3, u=280, alpha1_deg=20, phi=0.95, psi=0.9)
    >>> round(s.efficiency, 3), round(s.beta1_deg, 1), round(s.beta2_deg, 1)
    (0.757, 35.8, 144.2)
    """
    dh, u = check.drop("dh", dh), check.non_negative("u", u, "m/s")
    alpha1 = argument.fixed_row_angle("alpha1_deg", alpha1_deg)
    phi, psi = check.efficiency("phi", phi), check.efficiency("psi", psi)
    angles = _exit_angles(exit_angles_deg, check.count("rows", rows))
    check.common_shape(dh=dh, u=u, alpha1_deg=alpha1, phi=phi, psi=psi, **angles)

    velocities = [components(phi * np.sqrt(2 * dh), alpha1)]
    friction: Real = 0.0
    for i, angle in enumerate(angles.values()):
        row_speed = 0.0 if i % 2 else u
        c_u, c_x = velocities[-1]
        arriving = c_u - row_speed, c_x  # as the row sees it
        leaving_u, leaving_x = _turned(arriving, psi, angle)
        velocities.append((leaving_u + row_speed, leaving_x))
        friction = friction + (1 - psi**2) * np.hypot(*arriving) ** 2 / 2
    rotors = list(zip(velocities[::2], velocities[1::2], strict=True))
    return argument.plausible(assemble(dh, u, rotors, (1 - phi**2) * dh, friction))


def _turned(arriving: Velocity, psi: Real, angle_deg: Real | None) -> Velocity:
    if angle_deg is None:
        return -psi * arriving[0], psi * arriving[1]
    return components(psi * np.hypot(*arriving), angle_deg)


def _exit_angles(given: Sequence[Real] | None, rows: int) -> dict[str, Real | None]:
    """The checked exit angle of each row after the nozzle, by its name in error messages."""
    names = [f"exit_angles_deg[{i}]" for i in range(2 * rows - 1)]
    if given is None:
        return dict.fromkeys(names)
    listed = list(given) if isinstance(given, np.ndarray) and given.ndim else given
    angles = check.sequence("exit_angles_deg", listed, "(155, 30, 140)")
    if len(angles) != len(names):
        message = tr(
            "exit_angles_deg has {given} angles, but rows = {rows} needs {needed}; "
            "give one for each row after the nozzle: rotor, guide, rotor ..."
        )
        raise refusal(message, given=len(angles), rows=rows, needed=len(names))
    return {
        name: (argument.fixed_row_angle if i % 2 else argument.rotor_angle)(name, angle)
        for i, (name, angle) in enumerate(zip(names, angles, strict=True))
    }


@check.entry
def impulse_ratio(alpha1_deg: Real, rows: int = 1, psi: Real = 1) -> Real:
    r"""The u/c₁ of best efficiency for an :func:`impulse` stage with symmetric blades.

    With one row, or with no friction, it is

    .. math:: u / c_1 = \cos\alpha_1 / (2 z_v)

    Friction lowers it a little for a Curtis stage.

    >>> from turbobook.stage import impulse_ratio
    >>> round(impulse_ratio(20, rows=2), 3), round(impulse_ratio(20, rows=2, psi=0.9), 3)
    (0.235, 0.229)
    """
    alpha1, psi = argument.fixed_row_angle("alpha1_deg", alpha1_deg), check.efficiency("psi", psi)
    check.common_shape(alpha1_deg=alpha1, psi=psi)
    # Each rotor receives w_u = a c1u − b u and gives (1 + ψ) u w_u, so the work is a parabola in u.
    a: list[Real] = [1.0]
    b: list[Real] = [1.0]
    for _ in range(check.count("rows", rows) - 1):
        a.append(psi**2 * a[-1])
        b.append(psi**2 * b[-1] + 1 + psi)
    ratio = np.cos(np.radians(alpha1)) * sum(a) / (2 * sum(b))
    return check.spread(ratio, np.broadcast_shapes(np.shape(alpha1), np.shape(psi)))


@check.entry
def parsons(*, dh: Real, u: Real, alpha1_deg: Real, phi: Real = 1, psi: Real = 1) -> Stage:
    r"""A Parsons stage: rotor and stator share a profile, so their triangles are mirror images.

    .. math:: w_2 = c_1, \qquad \beta_2 = 180^\circ - \alpha_1, \qquad
              \Delta h = \frac{c_1^2}{2 \varphi^2} + \frac{w_2^2}{2 \psi^2} - \frac{w_1^2}{2}

    Args:
        dh: isentropic drop, from total inlet to static outlet [J/kg]; in a run of stages it
            includes the kinetic energy that arrives from the one before
        u: blade speed [m/s]
        alpha1_deg: angle of the stator's jet from the direction of blade motion
        phi: the stator's exit velocity over its isentropic value
        psi: the same for the rotor

    >>> from turbobook.stage import parsons
    >>> s = parsons(dh=100e3, u=280, alpha1_deg=20, phi=0.95, psi=0.95)
    >>> round(s.efficiency, 3), round(s.reaction_on_work, 3)
    (0.841, 0.5)
    """
    dh, u = check.drop("dh", dh), check.non_negative("u", u, "m/s")
    alpha1 = argument.fixed_row_angle("alpha1_deg", alpha1_deg)
    phi, psi = check.efficiency("phi", phi), check.efficiency("psi", psi)
    check.common_shape(dh=dh, u=u, alpha1_deg=alpha1, phi=phi, psi=psi)

    # With w1² = c1² + u² − 2 u c1 cos α1, the equation for Δh is a quadratic in c1.
    a, b = 1 / phi**2 + 1 / psi**2 - 1, u * np.cos(np.radians(alpha1))
    c1 = (np.sqrt(b**2 + a * (2 * dh + u**2)) - b) / a
    _, c_x = components(c1, alpha1)
    found = from_angles(u=u, c_x=c_x, alpha1_deg=alpha1, beta2_deg=180 - alpha1, phi=phi, psi=psi)
    return argument.plausible(found)


@check.entry
def parsons_ratio(alpha1_deg: Real) -> Real:
    r"""The u/c₁ of best efficiency for a :func:`parsons` stage, whatever its friction.

    .. math:: u / c_1 = \cos\alpha_1

    >>> from turbobook.stage import parsons_ratio
    >>> round(parsons_ratio(20), 3)
    0.94
    """
    return check.plain(np.cos(np.radians(argument.fixed_row_angle("alpha1_deg", alpha1_deg))))
