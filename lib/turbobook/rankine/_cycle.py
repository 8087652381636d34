"""``cycle``: check a plant, balance it and gather the results."""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass, field
from itertools import combinations
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook._results import Result, Row, States, shown
from turbobook.rankine._arguments import checked, parts, warn_of_slips
from turbobook.rankine._balance import Balance, solve
from turbobook.rankine._plant import (
    ROUND_OFF,
    ClosedHeater,
    Extraction,
    OpenHeater,
    Plant,
    Reheat,
    Separator,
    map_numbers,
)
from turbobook.steam import State


@dataclass(frozen=True)
class Cycle(Result):
    """A solved steam cycle. Works and heats are in J per kg through the boiler.

    Attributes:
        q_out: the heat rejected in the condenser
        q_process: the heat that the extractions give to their processes
        bleeds: the fraction of the boiler's flow that each heater takes, in the order given
        x_exhaust: the quality at the turbine exhaust; NaN if it is superheated
        states: numbered as in the textbook, and named ``"condenser outlet"``,
            ``"condensate pump outlet"``, ``"turbine inlet"``, ``"turbine exhaust"``,
            ``"reheater 1 inlet"``, ``"reheater 1 outlet"``, ``"heater 1 bleed"``,
            ``"heater 1 outlet"``, ``"heater 1 pump outlet"`` (open) or ``"heater 1 drain"``
            (closed). Reheaters and heaters count from 1, in the order given. A ``Separator`` adds
            ``"separator inlet"``, ``"separator outlet"`` and ``"separator drain"``, and if it
            reheats, ``"steam reheater supply"``, ``"steam reheater outlet"`` and
            ``"steam reheater drain"``. A forward drain adds ``"heater 1 drain pump outlet"`` and
            ``"heater 1 mixer outlet"``. An ``Extraction`` adds ``"extraction 1 bleed"``,
            ``"extraction 1 return"``, ``"extraction 1 pump outlet"`` and ``"boiler inlet"``, and
            its bypass ``"extraction 1 bypass"`` and ``"extraction 1 valve outlet"``.
        flows: the fraction of the boiler's flow at each named state
    """

    w_turbine: Real = shown("Turbine work", "kJ/kg")
    w_pump: Real = shown("Pump work", "kJ/kg")
    w_net: Real = shown("Net work", "kJ/kg")
    q_in: Real = shown("Heat added", "kJ/kg")
    q_out: Real = shown("Heat rejected", "kJ/kg")
    efficiency: Real = shown("Efficiency")
    x_exhaust: Real = shown("Exhaust quality", decimals=3)
    bleeds: tuple[Real, ...] = shown("Bleed fractions")
    states: States[State] = field(kw_only=True, repr=False)
    flows: Mapping[str, Real] = field(kw_only=True, repr=False, hash=False)
    q_process: Real = field(default=0.0, kw_only=True)
    _entropy: Mapping[str, Real] = field(kw_only=True, repr=False, compare=False)
    _heat: Mapping[str, Real] = field(default_factory=dict, kw_only=True, repr=False, compare=False)

    @property
    def utilisation(self) -> Real:
        """The net work plus the process heat, over the heat added."""
        return (self.w_net + self.q_process) / self.q_in

    def _shown(self) -> list[Row]:
        if "boiler inlet" not in self.flows:
            return super()._shown()
        process = self._row("q_process", tr("Process heat"), "kJ/kg")
        return [*super()._shown(), process, self._row("utilisation", tr("Utilisation factor"))]


@check.entry
def cycle(
    *,
    p_boiler: Real,
    p_condenser: Real | None = None,
    T_boiler: Real | None = None,
    x_boiler: Real | None = None,
    reheats: Sequence[Reheat | Separator] = (),
    heaters: Sequence[OpenHeater | ClosedHeater] = (),
    extractions: Sequence[Extraction] = (),
    eta_turbine: Real = 1.0,
    eta_pump: Real = 1.0,
    loss_boiler: Real = 0.0,
    loss_reheater: Real = 0.0,
    by_casing: bool = False,
) -> Cycle:
    """Solve a steam cycle, with no pressure lost in the heaters or the pipes.

    Args:
        p_boiler: turbine inlet pressure [Pa]; it may be supercritical
        p_condenser: exhaust pressure [Pa]. Leave it out if the extractions take all the steam:
            the turbine then ends at the lowest of them.
        T_boiler: turbine inlet temperature [K]; ``None`` for saturated steam
        x_boiler: in place of ``T_boiler``, the quality of wet steam at the turbine inlet
        reheats: in any order; one of them may be a ``Separator``
        heaters: in any order; a bleed at a reheat pressure is taken before the reheater
        extractions: in any order; these too are taken before a reheater at their pressure
        eta_turbine: isentropic efficiency of each section, from one bleed, extraction or reheat
            to the next; with ``by_casing``, of each turbine as a whole
        eta_pump: isentropic efficiency of each pump
        loss_boiler: pressure lost in the boiler, as a fraction of the pressure upstream. The feed
            pump makes it up, so ``p_boiler`` stays the turbine's.
        loss_reheater: the same for each reheater, a ``Separator``'s included. The steam enters
            at the reheat's ``p``, and leaves below it.
        by_casing: count a turbine's efficiency from its inlet to each bleed, and to its exhaust.
            Its expansion line then stays put as the bleeds move, and only a reheat or a separator
            starts a new one. Use it to compare plants with different bleeds: section by section,
            as the textbook counts, a bleed makes the turbine itself a little better.

    >>> from turbobook.rankine import Extraction, OpenHeater, Reheat, cycle
    >>> from turbobook.units import MPa, celsius, kPa
    >>> plant = cycle(
    ...     p_boiler=4.5 * MPa, T_boiler=celsius(600), p_condenser=4 * kPa,
    ...     reheats=[Reheat(500 * kPa, celsius(500))], heaters=[OpenHeater(500 * kPa)],
    ... )
    >>> round(plant.efficiency, 3), plant.states["6"].phase
    (0.448, 'wet steam')
    >>> process = Extraction(500 * kPa, share=1)
    >>> mill = cycle(p_boiler=7 * MPa, T_boiler=celsius(500), extractions=[process])
    >>> round(mill.efficiency, 3), round(mill.utilisation, 3)
    (0.241, 1.0)
    """
    reheats = parts("reheats", reheats, (Reheat, Separator), "Reheat(500 * kPa, celsius(500))")
    heaters = parts("heaters", heaters, (OpenHeater, ClosedHeater), "OpenHeater(500 * kPa)")
    extractions = parts("extractions", extractions, (Extraction,), "Extraction(500 * kPa, 0.7)")
    plant = Plant(
        p_boiler, _back_pressure(extractions) if p_condenser is None else p_condenser,
        reheats, heaters, eta_turbine, eta_pump,
        T_boiler, x_boiler, loss_boiler, loss_reheater, extractions,
    )  # fmt: skip
    if not isinstance(by_casing, bool | np.bool_):
        raise refusal("by_casing = {by_casing!r} must be True or False", by_casing=by_casing)
    result = solved(plant, by_casing=bool(by_casing))
    warn_of_slips(plant)
    return result


def _back_pressure(extractions: tuple[Extraction, ...]) -> Real:
    """The exhaust pressure of a plant that has no condenser."""
    total: Real = 0.0
    lowest: Real = np.inf
    for i, given in enumerate(extractions):
        extraction = map_numbers(check.number, given, f"extractions[{i}].")
        p = check.water_pressure(f"extractions[{i}].p", extraction.p, saturated=True)
        check.common_shape(**vars(extraction), other_shares=total, other_pressures=lowest)
        total, lowest = total + extraction._flow, check.plain(np.minimum(lowest, p))
    message = tr("give p_condenser: {left:.3g} of the boiler's flow goes to no extraction")
    check.require(total >= 1 - ROUND_OFF, message, left=1 - total)
    return lowest


def solved(plant: Plant, *, by_casing: bool) -> Cycle:
    """The cycle of a plant whose numbers have not been checked yet."""
    plant, shape = checked(plant)
    balance = _solve_each_order(plant, shape, by_casing) if shape else solve(plant, by_casing)

    energy = {name: check.spread(value, shape) for name, value in balance.energy.items()}
    flows = {name: check.spread(balance.flows[name], shape) for name in balance.states}
    states = balance.states
    if shape:
        unique = {id(s): s for s in states.values()}
        full = {key: State._spread(shape, *astuple(s)) for key, s in unique.items()}
        states = {name: full[id(s)] for name, s in states.items()}
    w_net = energy["w_turbine"] - energy["w_pump"]
    return Cycle(
        **energy,
        w_net=w_net,
        efficiency=w_net / energy["q_in"],
        x_exhaust=states["turbine exhaust"].x,
        bleeds=tuple(flows[f"heater {i + 1} bleed"] for i in range(len(plant.heaters))),
        states=States(states),
        flows=flows,
        _entropy=balance.entropy,
        _heat=balance.heat,
    )


def _solve_each_order(plant: Plant, shape: tuple[int, ...], by_casing: bool) -> Balance:
    """Balance a sweep. One that carries a bleed past another stop is solved order by order."""
    if 0 in shape:
        raise refusal("an array argument is empty: there is no cycle to solve")
    stops: list[Any] = [*plant.heaters, *plant.extractions, *plant.reheats]
    signs = [np.sign(a.p - b.p) for a, b in combinations(stops, 2)]
    ends = plant.p_boiler, plant.p_condenser  # an extraction may be at either
    signs += [np.sign(extraction.p - p) for extraction in plant.extractions for p in ends]
    if all(np.ptp(sign) == 0 for sign in signs):
        return solve(plant, by_casing)

    def select(key: Any) -> Plant:
        return map_numbers(
            lambda _, v: check.plain(np.broadcast_to(v, shape)[key]) if np.ndim(v) else v, plant
        )

    signatures = np.stack([np.broadcast_to(sign, shape).ravel() for sign in signs], axis=1)
    order = np.unique(signatures, axis=0, return_inverse=True)[1].reshape(shape)
    masks = [order == i for i in range(order.max() + 1)]
    try:
        groups = [solve(select(mask), by_casing) for mask in masks]
    except ValueError:  # its index counts within one group: find the caller's
        for index in np.ndindex(shape):
            try:
                solve(select(index), by_casing)
            except ValueError as error:
                raise refusal(check.located(error.args[0], index)) from None
        raise

    def merge(values: Any) -> Real:
        merged = np.empty(shape)
        for mask, value in zip(masks, values, strict=True):
            merged[mask] = value
        return merged

    states = {
        name: State(*map(merge, zip(*(astuple(g.states[name]) for g in groups), strict=True)))
        for name in groups[0].states
    }
    tables = zip(*((g.flows, g.energy, g.entropy, g.heat) for g in groups), strict=True)
    return Balance(states, *({n: merge(t[n] for t in each) for n in each[0]} for each in tables))
