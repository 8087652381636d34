"""The stage that gives a wanted work, with a constant axial velocity."""

from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage, assemble


@check.entry
def from_work(
    *,
    work: Real,
    u: Real,
    c_x: Real | None = None,
    alpha1_deg: Real | None = None,
    alpha2_deg: Real | None = None,
    reaction_on_work: Real | None = None,
    phi: Real | None = None,
    psi: Real | None = None,
    efficiency: Real | None = None,
) -> Stage:
    r"""The stage that gives ``work``. Two of the next four arguments fix its triangles.

    .. math:: L = u\,(c_{1u} - c_{2u}), \qquad R = 1 - \frac{c_{1u} + c_{2u}}{2 u}

    Args:
        work: L [J/kg]
        u: blade speed [m/s]
        c_x: axial velocity, the same before and after the rotor [m/s]
        alpha1_deg: angle of the stator's jet from the direction of blade motion. A book that
            measures from the axis calls 20° "70°".
        alpha2_deg: angle of the absolute velocity at the exit; 90° leaves no swirl
        reaction_on_work: R = (h₁ − h₂)/L
        phi: the stator's exit velocity over its isentropic value; 1 if left out
        psi: the same for the rotor
        efficiency: the total-to-static efficiency, in place of ``phi`` and ``psi``, which are
            then taken as equal

    >>> from turbobook.stage import from_work
    >>> s = from_work(work=275e3, u=500, alpha1_deg=20, alpha2_deg=90, efficiency=0.87)
    >>> round(s.flow_coefficient, 2), round(s.reaction_on_work, 2), round(s.efficiency_tt, 2)
    (0.4, 0.45, 0.93)
    """
    work, u = check.drop("work", work), check.positive("u", u, "m/s")
    shapes = _given(
        2, c_x=c_x, alpha1_deg=alpha1_deg, alpha2_deg=alpha2_deg, reaction_on_work=reaction_on_work
    )
    losses = _losses(phi=phi, psi=psi, efficiency=efficiency)
    check.common_shape(work=work, u=u, **shapes, **losses)
    return argument.plausible(_stage(work, u, shapes, losses))


@check.entry
def from_coefficients(
    *,
    u: Real,
    loading: Real,
    flow_coefficient: Real,
    alpha1_deg: Real | None = None,
    alpha2_deg: Real | None = None,
    reaction_on_work: Real | None = None,
    phi: Real | None = None,
    psi: Real | None = None,
    efficiency: Real | None = None,
) -> Stage:
    r"""The stage with these coefficients, and with one angle or the degree of reaction.

    .. math:: \text{loading} = \frac{L}{u^2/2}, \qquad \text{flow coefficient} = \frac{c_x}{u}

    The loading is the course's (eq. 24). Many books use L/u²: double their number. The other
    arguments are those of :func:`from_work`.

    >>> from turbobook.stage import from_coefficients
    >>> s = from_coefficients(u=300, loading=2, flow_coefficient=0.5, reaction_on_work=0.5)
    >>> round(s.work), round(s.alpha1_deg, 1), round(s.alpha2_deg, 1)
    (90000, 26.6, 90.0)
    """
    u, loading = check.positive("u", u, "m/s"), check.positive("loading", loading)
    flow = check.ratio("flow_coefficient", flow_coefficient)
    shapes = _given(
        1, alpha1_deg=alpha1_deg, alpha2_deg=alpha2_deg, reaction_on_work=reaction_on_work
    )
    losses = _losses(phi=phi, psi=psi, efficiency=efficiency)
    check.common_shape(u=u, loading=loading, flow_coefficient=flow, **shapes, **losses)
    found = _stage(loading * u**2 / 2, u, {"c_x": flow * u, **shapes}, losses)
    return argument.plausible(found, flow)


def _given(wanted: int, **choices: Any) -> dict[str, Real]:
    guards: dict[str, Any] = {
        "c_x": lambda name, value: check.positive(name, value, "m/s"),
        "alpha1_deg": argument.fixed_row_angle,
        "alpha2_deg": argument.flow_angle,
        "reaction_on_work": check.fraction,
    }
    given = {name: guards[name](name, v) for name, v in choices.items() if v is not None}
    if len(given) != wanted:
        message = tr("the triangles need exactly {wanted} of {choices}; got ({given})")
        raise refusal(message, wanted=wanted, choices=", ".join(choices), given=", ".join(given))
    return given


def _losses(**choices: Any) -> dict[str, Real]:
    given = {name: check.efficiency(name, v) for name, v in choices.items() if v is not None}
    if "efficiency" in given and len(given) > 1:
        raise refusal("give efficiency, or phi and psi, not both: they fix each other")
    return given


def _stage(work: Real, u: Real, shapes: dict[str, Real], losses: dict[str, Real]) -> Stage:
    turn = work / u
    (a, b, e), (c, d, f) = (_line(name, value, u, turn) for name, value in shapes.items())
    determinant = a * d - b * c
    first, second = shapes
    message = tr(
        "{first} and {second} leave the axial velocity open at these values; "
        "give c_x in place of one"
    )
    check.require(np.abs(determinant) > 1e-9, message, first=first, second=second)
    c1u, c_x = (e * d - b * f) / determinant, (a * f - e * c) / determinant
    message = tr(
        "no triangles give {work:g} J/kg at u = {u:g} m/s with these values of {first} and "
        "{second}: the axial velocity would be {c_x:.1f} m/s; angles run from the direction of "
        "blade motion"
    )
    check.require(c_x > 0, message, work=work, u=u, first=first, second=second, c_x=c_x)
    c2u = c1u - turn
    jet, rotor_jet = (c1u**2 + c_x**2) / 2, ((c2u - u) ** 2 + c_x**2) / 2
    ideal = work + (c2u**2 + c_x**2) / 2
    if "efficiency" in losses:
        eta = losses["efficiency"]
        message = tr(
            "efficiency = {eta:g} is above the {best:.3f} that the leaving loss alone allows; "
            "it is the total-to-static efficiency"
        )
        check.require(eta <= work / ideal * (1 + 1e-12), message, eta=eta, best=work / ideal)
        xi_stator = xi_rotor = np.maximum(work / eta - ideal, 0.0) / (jet + rotor_jet)
    else:
        xi_stator, xi_rotor = (1 / losses.get(name, 1.0) ** 2 - 1 for name in ("phi", "psi"))
    lost = xi_stator * jet, xi_rotor * rotor_jet
    return assemble(ideal + sum(lost), u, [((c1u, c_x), (c2u, c_x))], *lost)


def _line(name: str, value: Real, u: Real, turn: Real) -> tuple[Real, Real, Real]:
    """The a, b and e with which one given reads a·c₁ᵤ + b·cₓ = e; ``turn`` is c₁ᵤ − c₂ᵤ."""
    if name == "c_x":
        return 0.0, 1.0, value
    if name == "reaction_on_work":
        return 1.0, 0.0, u * (1 - value) + turn / 2
    return 1.0, -1 / np.tan(np.radians(value)), turn if name == "alpha2_deg" else 0.0
