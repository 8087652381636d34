"""Free-vortex twist: the same work and the same axial velocity at every radius."""

from dataclasses import dataclass

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import Result
from turbobook._results.tables import Table, heading
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage, Triangle, Velocity, assemble

_TABULATED = ("u", "alpha1_deg", "beta1_deg", "beta2_deg", "alpha2_deg", "reaction", "work")


@dataclass(frozen=True)
class Twist(Result):
    """A twisted stage at its ``hub``, ``mean`` radius and ``tip``.

    ``height_ratio_limit`` is the l/D beyond which the reaction at the hub is negative. Past it,
    ``notice`` says so, and shows under the table; otherwise it is empty.
    """

    hub: Stage
    mean: Stage
    tip: Stage
    height_ratio_limit: Real
    notice: str

    def _table(self) -> Table:
        sections = zip(self.hub._shown(), self.mean._shown(), self.tip._shown(), strict=True)
        rows = [
            (heading(label, unit), at_hub, mean[2], tip[2])
            for (name, label, at_hub, unit), mean, tip in sections
            if name in _TABULATED
        ]
        notes = [self.notice] if self.notice else []
        return Table((tr("Quantity"), tr("Hub"), tr("Mean"), tr("Tip")), rows, notes=notes)


@check.entry
def free_vortex(stage: Stage, radius_ratio: Real) -> Stage:
    r"""The section of a mean-line ``stage`` at ``radius_ratio`` = r/rₘ (eq. 28).

    .. math:: u \propto r, \qquad c_u r = \text{const}, \qquad c_x = \text{const}

    The losses in the rows keep their mean-line values. Near the hub the reaction may come out
    negative; :func:`twist` reports that.

    >>> from turbobook.stage import free_vortex
    >>> from turbobook.stage import optimum
    >>> hub = free_vortex(optimum(u=300, reaction=0.5, alpha1_deg=20), 0.8)
    >>> hub.u, round(hub.reaction, 3)
    (240.0, 0.252)
    """
    mean, r = argument.stage(stage), check.ratio("radius_ratio", radius_ratio)
    check.common_shape(stage=mean.u, radius_ratio=r)
    message = tr(
        "the stage gives no work at u = {u:g} m/s, so there is none to keep along the blade"
    )
    check.require(mean.work > 0, message, u=mean.u)

    def moved(edge: Triangle) -> Velocity:
        return edge.c_u / r, edge.c_x

    rows = [(moved(rotor.inlet), moved(rotor.outlet)) for rotor in mean.rotors]
    # Swirl at the exit lowers the static pressure towards the hub, and so deepens the drop.
    dh = mean.dh + mean.rotors[-1].outlet.c_u ** 2 * (1 / r**2 - 1) / 2
    return argument.plausible(assemble(dh, mean.u * r, rows, mean.loss_stator, mean.loss_rotor), r)


@check.entry
def twist(stage: Stage, height_ratio: Real) -> Twist:
    r"""The hub and the tip of a free-vortex blade about any mean-line ``stage`` (eq. 27, 28).

    .. math:: r / r_m = 1 \pm l / D_m

    ``height_ratio`` is l/Dₘ, the blade height over the mean diameter.

    >>> from turbobook.stage import twist
    >>> from turbobook.stage import optimum
    >>> blade = twist(optimum(u=300, reaction=0.5, alpha1_deg=20), 0.3)
    >>> blade.hub.u, blade.tip.u, round(blade.height_ratio_limit, 3), blade.notice
    (210.0, 390.0, 0.315, '')
    """
    mean, l_over_D = argument.stage(stage), check.loss("height_ratio", height_ratio)
    check.common_shape(stage=mean.u, height_ratio=l_over_D)
    hub, tip = free_vortex(mean, 1 - l_over_D), free_vortex(mean, 1 + l_over_D)
    argument.plausible(hub)
    check.blade_speed("tip.u", tip.u)

    # The rotor's drop at r/rm is R* Δh* − (c1u² − c2u²)(1/r² − 1)/2, with the mean line's values.
    swirl = np.maximum(mean.rotors[0].inlet.c_u ** 2 - mean.rotors[-1].outlet.c_u ** 2, 1e-30)
    limit = 1 - np.sqrt(swirl / (swirl + 2 * np.maximum(mean.reaction, 0) * mean.dh))
    return Twist(hub, mean, tip, check.spread(limit, np.shape(hub.u)), _notice(hub.reaction))


def _notice(hub_reaction: Real) -> str:
    lowest = np.min(hub_reaction, initial=0)
    if lowest >= 0:
        return ""
    index = tuple(int(i) for i in np.unravel_index(np.argmin(hub_reaction), np.shape(hub_reaction)))
    return tr(
        "The reaction at the hub is negative, {reaction}: the pressure rises through the rotor "
        "there, and the flow may separate. Shorten the blade or raise the mean reaction."
    ).format(reaction=check.located(tr("R* = −{size:.3f}").format(size=-lowest), index))
