"""``exergy``: where a steam plant loses the work that its fuel could have given."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook._results import Result, Row, shown
from turbobook._results.tables import format_number
from turbobook.rankine._cycle import Cycle


@dataclass(frozen=True)
class Exergy(Result):
    """An exergy balance in J per kg through the boiler: ``supplied`` is ``w_net``, plus
    ``process``, plus all that is ``lost``.

    Attributes:
        lost: by component: ``"boiler"``, ``"reheater 1"``, ``"separator"``,
            ``"steam reheater"``, ``"turbine 1"`` (counted from the boiler), ``"condenser"``,
            ``"heater 1"``, ``"valve 1"`` (an extraction's bypass), ``"mixer"`` (where the
            extractions return) and ``"pumps"``. A drain's throttling counts where it arrives.
        process: the exergy that the extractions deliver to their processes; it is a product
    """

    supplied: Real = shown("Exergy supplied", "kJ/kg")
    w_net: Real = shown("Net work", "kJ/kg")
    lost: Mapping[str, Real] = field(kw_only=True, hash=False)
    process: Real = field(default=0.0, kw_only=True)

    def _shown(self) -> list[Row]:
        label = tr("Lost: {name}")
        losses = (
            (f'lost["{name}"]', label.format(name=name), format_number(value, "kJ/kg"), "kJ/kg")
            for name, value in self.lost.items()
        )
        process = self._row("process", tr("Exergy to the process"), "kJ/kg")
        return [*super()._shown(), *([process] if "mixer" in self.lost else []), *losses]


@check.entry
def exergy(cycle: Cycle, T0: Real, T_source: Real | None = None) -> Exergy:
    r"""The exergy lost in each component of a cycle, in surroundings at ``T0`` [K].

    .. math:: L = q_{out} + T_0 \left( \sum_{out} y\,s - \sum_{in} y\,s \right)

    Only the condenser has a :math:`q_{out}`. The fuel's exergy is taken equal to the heat that
    it gives, so the boiler's loss includes the combustion or the fission. With ``T_source`` [K],
    the heat comes from a source at that temperature, and brings :math:`q\,(1 - T_0/T_{source})`.

    >>> from turbobook.rankine import exergy
    >>> from turbobook.rankine import cycle
    >>> balance = exergy(cycle(p_boiler=4.5e6, T_boiler=873.15, p_condenser=4000), T0=288.15)
    >>> round(balance.lost["boiler"] / balance.supplied, 2)
    0.56
    """
    if not isinstance(cycle, Cycle):
        message = tr("cycle is a {kind}; pass the result of rankine.cycle")
        raise refusal(message, kind=type(cycle).__name__)
    T0 = check.temperature("T0", T0)
    condensing = cycle.states["condenser outlet"].T
    T_hot = np.inf if T_source is None else check.temperature("T_source", T_source)
    shape = check.common_shape(cycle=condensing, T0=T0, T_source=T_hot)
    hottest = np.stack([state.T for state in cycle.states]).max(axis=0)
    message = tr("T_source = {v:g} K cannot heat the steam to {low:.1f} K")
    check.temperature.require(T_hot >= hottest - 1e-6, message, v=T_hot, low=hottest)
    message = tr(
        "T0 = {T0:g} K is above the condenser's {T:.1f} K, so the plant could not reject its heat"
    )
    check.require(condensing >= T0, message, T0=T0, T=condensing)
    lost = {name: T0 * gained for name, gained in cycle._entropy.items()}
    lost["condenser"] = lost["condenser"] + cycle.q_out
    for name, q in cycle._heat.items():
        lost[name] = lost[name] - q * T0 / T_hot
    users = [name for name in lost if name.startswith("process")]
    process = cycle.q_process + sum(lost.pop(name) for name in users)
    totals = cycle.q_in * (1 - T0 / T_hot), cycle.w_net, process
    supplied, w_net, process = (check.spread(total, shape) for total in totals)
    lost = {name: check.spread(value, shape) for name, value in lost.items()}
    return Exergy(supplied, w_net, lost=lost, process=process)
