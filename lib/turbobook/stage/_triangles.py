"""Velocity triangles, and the stage that a sequence of them describes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result, Row, shown

Velocity = tuple[Real, Real]  # the tangential and axial components of an absolute velocity


@dataclass(frozen=True)
class Triangle(Result):
    """The velocities [m/s] at one edge of a rotor, with c = w + u (eq. 10, 12).

    Tangential components are positive, and angles are zero, in the direction of blade motion.
    """

    u: Real = shown("Blade speed", "m/s")
    c: Real = shown("Absolute velocity", "m/s")
    alpha_deg: Real = shown("Absolute angle", "°")
    w: Real = shown("Relative velocity", "m/s")
    beta_deg: Real = shown("Relative angle", "°")
    c_u: Real = shown("Tangential part of c", "m/s")
    w_u: Real = shown("Tangential part of w", "m/s")
    c_x: Real = shown("Axial part of both", "m/s")


@dataclass(frozen=True)
class Rotor(Result):
    """One moving row: its ``inlet`` and ``outlet`` triangles, and its ``work`` [J/kg]."""

    inlet: Triangle
    outlet: Triangle
    work: Real = shown("Work", "kJ/kg")


@dataclass(frozen=True)
class Stage(Result):
    """An axial stage at one radius, in J/kg, m/s and degrees from the direction of blade motion.

    Station 1 is the inlet of the first rotor and station 2 the outlet of the last; ``rotors``
    holds the triangles of each. The drop ``dh`` runs from the total state at the inlet to the
    static pressure at the outlet, and equals the work plus the three losses. ``loss_rotor``
    includes any guide rows between rotors. The work is negative if the blades outrun the jet.
    """

    rotors: tuple[Rotor, ...]
    dh: Real = shown("Isentropic drop Δh*", "kJ/kg")
    reaction: Real = shown("Degree of reaction R*", "", 3)
    u: Real = shown("Blade speed u", "m/s")
    speed_ratio: Real = shown("Speed ratio u/c₁", "", 3)
    c1: Real = shown("Absolute velocity c₁", "m/s")
    alpha1_deg: Real = shown("Absolute angle α₁", "°")
    w1: Real = shown("Relative velocity w₁", "m/s")
    beta1_deg: Real = shown("Relative angle β₁", "°")
    w2: Real = shown("Relative velocity w₂", "m/s")
    beta2_deg: Real = shown("Relative angle β₂", "°")
    c2: Real = shown("Absolute velocity c₂", "m/s")
    alpha2_deg: Real = shown("Absolute angle α₂", "°")
    work: Real = shown("Work L", "kJ/kg")
    loss_stator: Real = shown("Stator loss", "kJ/kg")
    loss_rotor: Real = shown("Rotor loss", "kJ/kg")
    loss_exit: Real = shown("Leaving loss c₂²/2", "kJ/kg")
    efficiency: Real = shown("Blade efficiency L/Δh*", "", 3)

    @property
    def u_over_c1(self) -> Real:
        """The blade speed over the jet's real velocity; ``speed_ratio`` holds the same number.

        ``turbine.isentropic_speed_ratio`` is another ratio, u/√(2Δh).
        """
        return self.speed_ratio

    @property
    def efficiency_tt(self) -> Real:
        """The total-to-total efficiency L/(Δh* − c₂²/2), with the isobars taken as parallel.

        ``efficiency`` is the total-to-static one.
        """
        return self._work_checked() / (self.dh - self.loss_exit)

    @property
    def reaction_on_work(self) -> Real:
        """The degree of reaction R = (h₁ − h₂)/L (eq. 14); ``reaction`` is R* (eq. 16)."""
        return 1 - (self.c1**2 - self.c2**2) / (2 * self._work_checked())

    @property
    def loading(self) -> Real:
        """The loading coefficient L/(u²/2) (eq. 24)."""
        return 2 * self._work_checked() / self.u**2

    @property
    def flow_coefficient(self) -> Real:
        """The axial velocity at the rotor's inlet over the blade speed."""
        check.require(self.u > 0, "the blades stand still, so this ratio has no meaning")
        return self.rotors[0].inlet.c_x / self.u

    def _shown(self) -> list[Row]:
        return [(row[0].replace("speed_ratio", "u_over_c1"), *row[1:]) for row in super()._shown()]

    def _work_checked(self) -> Real:
        message = tr("the stage gives no work at u = {u:g} m/s, so this ratio has no meaning")
        check.require(self.work > 1e-12 * self.dh, message, u=self.u)
        return self.work


def components(speed: Real, angle_deg: Real) -> Velocity:
    """The tangential and axial parts of a velocity."""
    angle = np.radians(angle_deg)
    return speed * np.cos(angle), speed * np.sin(angle)


def _triangle(u: Real, c_u: Real, c_x: Real, shape: tuple[int, ...]) -> Triangle:
    w_u = c_u - u
    absolute = np.hypot(c_u, c_x), np.degrees(np.arctan2(c_x, c_u))
    relative = np.hypot(w_u, c_x), np.degrees(np.arctan2(c_x, w_u))
    return Triangle._spread(shape, u, *absolute, *relative, c_u, w_u, c_x)


def assemble(
    dh: Real,
    u: Real,
    rows: Sequence[tuple[Velocity, Velocity]],
    loss_stator: Real,
    loss_rotor: Real,
) -> Stage:
    """The stage whose rotors have these absolute velocities at their inlets and outlets."""
    parts: list[Any] = [part for row in rows for velocity in row for part in velocity]
    shape = np.broadcast_shapes(*map(np.shape, [dh, u, loss_stator, loss_rotor, *parts]))
    rotors = []
    for c_in, c_out in rows:
        euler = check.spread(u * (c_in[0] - c_out[0]), shape)
        rotors.append(Rotor(_triangle(u, *c_in, shape), _triangle(u, *c_out, shape), euler))
    one, two = rotors[0].inlet, rotors[-1].outlet
    work = sum(rotor.work for rotor in rotors)
    reaction = 1 - (one.c**2 / 2 + loss_stator) / dh
    return Stage(
        dh=check.spread(dh, shape),
        # Round-off must not give an impulse stage a negative reaction.
        reaction=check.plain(np.round(reaction, 14) + 0.0),
        u=one.u,
        speed_ratio=one.u / one.c,
        c1=one.c,
        alpha1_deg=one.alpha_deg,
        w1=one.w,
        beta1_deg=one.beta_deg,
        w2=two.w,
        beta2_deg=two.beta_deg,
        c2=two.c,
        alpha2_deg=two.alpha_deg,
        work=work,
        loss_stator=check.spread(loss_stator, shape),
        loss_rotor=check.spread(loss_rotor, shape),
        loss_exit=two.c**2 / 2,
        efficiency=check.plain(work / dh),
        rotors=tuple(rotors),
    )
