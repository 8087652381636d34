"""``Station``: a power station's usual layout, and the choice of its bleed pressures."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Array, Real
from turbobook._language import refusal, tr
from turbobook.rankine._arguments import checked, warn_of_slips
from turbobook.rankine._cycle import Cycle, solved
from turbobook.rankine._plant import ClosedHeater, OpenHeater, Plant, Reheat, Separator

_LEAST_STEP = 10.0  # K between the saturation temperatures of neighbouring heaters in a search
_NUDGE = 0.02  # K; the step of the search's finite differences


@dataclass(frozen=True, kw_only=True)
class Station:
    """The givens of a steam power station, whose feedwater heaters are still to be chosen.

    The middle heater is open, as the deaerator, and the others are closed. A turbine's efficiency
    counts from its inlet, as in ``cycle`` with ``by_casing=True``, so that plants with different
    heaters compare fairly.

    Args:
        p_boiler: turbine inlet pressure [Pa]
        p_condenser: exhaust pressure [Pa]
        T_boiler: turbine inlet temperature [K]; ``None`` for saturated steam
        reheat: the ``Reheat`` or ``Separator`` between the two turbines, if there are two
        eta_turbine: isentropic efficiency of each turbine as a whole
        eta_pump: isentropic efficiency of each pump
        terminal_difference: by how much the feedwater leaves each closed heater colder than
            its bleed condenses [K]

    >>> from turbobook.rankine import Station
    >>> plant = Station(p_boiler=10e6, T_boiler=773.15, p_condenser=5000)
    >>> [round(plant.cycle(plant.even_bleeds(n, T_feed=473.15)).efficiency, 3) for n in (0, 4)]
    [0.419, 0.468]
    """

    p_boiler: Real
    p_condenser: Real
    T_boiler: Real | None = None
    reheat: Reheat | Separator | None = None
    eta_turbine: Real = 1.0
    eta_pump: Real = 1.0
    terminal_difference: Real = 0.0

    @check.entry
    def __post_init__(self) -> None:
        if not isinstance(self.reheat, Reheat | Separator | None):
            message = tr("reheat = {reheat!r} must be one rankine.Reheat or Separator")
            raise refusal(message, reheat=self.reheat)
        difference = check.temperature_difference(
            "terminal_difference", self.terminal_difference, zero=True, lenient=True
        )
        object.__setattr__(self, "terminal_difference", difference)
        checked(self._plant())
        warn_of_slips(self._plant())

    def _plant(self, *heaters: OpenHeater | ClosedHeater) -> Plant:
        reheats = () if self.reheat is None else (self.reheat,)
        machines = self.eta_turbine, self.eta_pump
        return Plant(self.p_boiler, self.p_condenser, reheats, heaters, *machines, self.T_boiler)

    @check.entry
    def cycle(self, bleeds: Sequence[Real] | Array) -> Cycle:
        """The cycle with a heater at each pressure [Pa] of ``bleeds``, from the lowest up.

        Each pressure may itself be an array.
        """
        if isinstance(bleeds, np.ndarray) and bleeds.ndim:
            bleeds = list(bleeds)
        heaters: list[OpenHeater | ClosedHeater] = []
        for i, given in enumerate(check.sequence("bleeds", bleeds, "[100 * kPa, 1 * MPa]")):
            span = heaters[-1].p if heaters else self.p_condenser, self.p_boiler
            p = check.water_pressure(f"bleeds[{i}]", given, saturated=True, within=span)
            if heaters:
                check.common_shape(**{f"bleeds[{i - 1}]": heaters[-1].p, f"bleeds[{i}]": p})
                check.water_p.require(
                    p > span[0],
                    "bleeds[{i}] = {v:g} Pa is not above the one before; list them rising",
                    i=i, v=p, low=span[0], high=np.min(span[1]),
                )  # fmt: skip
            if i == len(bleeds) // 2:
                heaters.append(OpenHeater(p))
            else:
                heaters.append(ClosedHeater(p, _boiling(p) - self.terminal_difference))
        return solved(self._plant(*heaters), by_casing=True)

    @check.entry
    def even_bleeds(self, n: int, T_feed: Real) -> Array:
        """The pressures [Pa] of ``n`` heaters, in equal steps of saturation temperature.

        The highest bleed condenses at ``T_feed`` [K]. The result's first axis counts the heaters.
        """
        n, T_feed = check.count("n", n, least=0), check.number("T_feed", T_feed)
        cold, hot = self._span()
        check.common_shape(T_feed=T_feed, p_condenser=cold, p_boiler=hot)
        check.water_T.require(
            (cold < T_feed) & (T_feed < hot),
            "T_feed = {v:g} K must lie between the condenser's {low:.1f} K and the boiler's "
            "{high:.1f} K",
            v=T_feed, low=cold, high=hot,
        )  # fmt: skip
        return np.asarray(steam.state(T=np.linspace(cold, T_feed, n + 1)[1:], x=0.0).p)

    @check.entry
    def best_bleeds(self, n: int, T_feed: float) -> Array:
        """The pressures [Pa] of ``n`` heaters that give the highest efficiency, found by search.

        No bleed condenses above ``T_feed`` [K], and neighbours stay at least 10 K apart.
        """
        even = self.even_bleeds(n, T_feed)
        if even.ndim > 1 or checked(self._plant())[1] or np.ndim(self.terminal_difference):
            raise refusal("best_bleeds searches one plant at a time; give it no arrays")
        self.cycle(())  # a fault of the plant itself must not pass for a failed search
        if not even.size:
            return even
        # The efficiency jumps where a bleed passes the reheat, so each way of sharing the
        # heaters between the two turbines is a search of its own.
        results: dict[int, tuple[float, Array]] = {}
        best = 0 if self.reheat is None else int(np.sum(even >= self.reheat.p))
        while untried := {best - 1, best, best + 1} & set(range(even.size + 1)) - set(results):
            results |= {above: self._search(even.size, above, T_feed) for above in untried}
            best = max(results, key=lambda above: results[above][0])
        if results[best][0] <= 0:
            message = tr("n = {n} heaters, 10 K apart, do not fit below T_feed = {T_feed:g} K")
            raise refusal(message, n=n, T_feed=T_feed)
        return results[best][1]

    def _span(self) -> tuple[Real, Real]:
        top = np.minimum(self.p_boiler, steam.P_CRITICAL)
        return _boiling(self.p_condenser), _boiling(top)

    def _search(self, n: int, above: int, T_feed: float) -> tuple[float, Array]:
        """The best efficiency and pressures with ``above`` bleeds ahead of the reheat."""
        from scipy.optimize import LinearConstraint, minimize

        cold, hot = map(float, self._span())
        p_split = min(float(self.reheat.p if self.reheat else self.p_boiler), steam.P_CRITICAL)
        split, top = float(_boiling(p_split)), min(T_feed, hot - 1)
        below = n - above
        ceiling = min(top, split - 2 * _NUDGE)
        low = np.linspace(cold, min(ceiling, split - (split - cold) / (below + 1)), below + 1)
        high = np.linspace(split, min(top, split + (above - 1) * (top - cold) / n), above)
        start = np.append(low[1:], high)
        if np.any(np.diff(start, prepend=cold) < _LEAST_STEP) or (above and split > top):
            return 0.0, np.array([])

        def pressures(T: Array) -> Array:
            p = np.asarray(steam.state(T=T, x=0.0).p)
            # Round-off must not carry a bleed at the reheat pressure to its other side.
            return np.where((split <= T) & (p < p_split * (1 + 1e-9)), p_split, p)

        def loss_and_slope(T: Array) -> tuple[float, Array]:
            trials = T[:, None] + _NUDGE * np.eye(n, n + 1, 1)
            try:
                loss = -1e5 * np.asarray(self.cycle(pressures(trials)).efficiency)
            except ValueError:  # no such plant: the search steps back
                return 0.0, np.zeros(n)
            return loss[0], (loss[1:] - loss[0]) / _NUDGE

        bounds = [(cold + _LEAST_STEP, ceiling)] * below + [(split, top)] * above
        steps: Any = LinearConstraint(np.diff(np.eye(n), axis=0), _LEAST_STEP) if n > 1 else ()
        options: dict[str, Any] = {"bounds": bounds, "constraints": steps, "tol": 0.01}
        found = minimize(loss_and_slope, start, jac=True, method="SLSQP", **options)
        return -found.fun, pressures(found.x)


def _boiling(p: Real) -> Real:
    return steam.state(p=p, x=0.0).T
