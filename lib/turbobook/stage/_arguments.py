"""Checks of the arguments that the functions of a stage share."""

from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook.stage._triangles import Stage


def reaction(value: Any) -> Real:
    """A degree of reaction that leaves the stator some of the drop."""
    R = check.fraction("reaction", value)
    message = tr("reaction = 1 leaves the stator no drop, so nothing flows; it must be below 1")
    check.require(R < 1, message)
    return R


def fixed_row_angle(name: str, value: Any) -> Real:
    """The angle at which a fixed row sends the flow forward, with the blades."""
    angle = _degrees(name, value, least=1)
    message = tr(
        "{name} = {v:g}° must be below 90°; angles are measured from the direction of blade motion"
    )
    check.require(angle < 90, message, name=name, v=angle)
    return angle


def rotor_angle(name: str, value: Any) -> Real:
    """The angle at which a rotor sends the flow backward, against its own motion."""
    angle = _degrees(name, value, least=np.pi)
    message = tr(
        "{name} = {v:g}° would send the flow forward from a rotor; angles are "
        "measured from the direction of blade motion, so write {meant:g}"
    )
    check.require(angle >= 90, message, name=name, v=angle, meant=180 - angle)
    return angle


def flow_angle(name: str, value: Any) -> Real:
    """The angle of a flow that may swirl either way."""
    return _degrees(name, value, least=np.pi)


def _degrees(name: str, value: Any, least: float) -> Real:
    """An angle in degrees; one below ``least`` is taken for a slip into radians."""
    angle = check.number(name, value)
    message = tr("{name} = {v:g}° must lie between 0° and 180° from the direction of blade motion")
    check.require((angle > 0) & (angle < 180), message, name=name, v=angle)
    message = tr("{name} = {v:g}° leaves almost no axial flow")
    check.angle.require(angle >= least, message, name=name, v=angle, low=least)
    return angle


def plausible(found: Stage, ratio: Real = 1.0) -> Stage:
    """``found``, with a warning if its blades or its flow are too fast for any turbine.

    ``ratio`` is an argument that may have had its own warning, which then stays the only one.
    """
    low, high = check.ratio.usual
    if np.any((low <= ratio) & (ratio <= high)):
        # Blades that outrun their jet speed the flow up, as in any search for the best u.
        leaving = np.maximum(found.w2, found.c2) * (found.work >= 0)
        fastest = check.plain(np.maximum(found.c1, leaving))
        check.blade_speed("u", found.u, zero=True)
        if np.any(found.u <= check.FASTEST_BLADE):
            check.jet(fastest, tr("check u, the angles, and the work or the drop"))
    return found


def stage(value: Any) -> Stage:
    """The argument ``stage``, which must be a result of this package."""
    if not isinstance(value, Stage):
        message = tr("stage = {value!r} is not a stage; pass the result of stage.design(...)")
        raise refusal(message, value=value)
    return value
