"""What a steam plant is made of, and the checks that need no heat balance."""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, fields, replace
from itertools import combinations
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real


@dataclass(frozen=True)
class Reheat:
    """A return to the boiler at pressure ``p`` [Pa], up to temperature ``T`` [K].

    ``eta_turbine`` is the turbine's efficiency from here to the next reheat; the default is
    the cycle's.
    """

    p: Real
    T: Real
    eta_turbine: Real | None = None


@dataclass(frozen=True)
class Separator:
    """A moisture separator at ``p`` [Pa], listed among the reheats. Dry steam leaves it.

    With ``T`` [K], live steam taken from ahead of the turbine then reheats the dry steam to that
    temperature, and condenses. Both drains leave saturated: the separator's is throttled to the
    next heater below ``p``, the reheater's to the highest heater, and either to the condenser if
    there is none. ``eta_turbine`` is as in a ``Reheat``.
    """

    p: Real
    T: Real | None = None
    eta_turbine: Real | None = None


@dataclass(frozen=True)
class OpenHeater:
    """A mixing heater fed by a bleed at ``p`` [Pa]. Saturated water leaves it, into a pump."""

    p: Real


@dataclass(frozen=True)
class ClosedHeater:
    """A surface heater fed by a bleed at ``p`` [Pa].

    The feedwater leaves at ``T_out`` [K], by default the bleed's saturation temperature. The
    drain leaves saturated and is throttled to the next lower heater, or to the condenser.
    """

    p: Real
    T_out: Real | None = None


@dataclass(frozen=True)
class Plant:
    """The arguments of ``cycle``."""

    p_boiler: Real
    p_condenser: Real
    reheats: tuple[Reheat | Separator, ...]
    heaters: tuple[OpenHeater | ClosedHeater, ...]
    eta_turbine: Real
    eta_pump: Real
    T_boiler: Real | None = None

    def stops(self) -> list[tuple[int, Any]]:
        """The heaters and the reheats with their numbers, in the order of the expansion."""
        # The sort is stable, so a bleed at a reheat pressure comes before the reheater.
        stops: list[tuple[int, Any]] = [*enumerate(self.heaters, 1), *enumerate(self.reheats, 1)]
        return sorted(stops, key=lambda item: -first(item[1].p))


def first(p: Real) -> float:
    """One element of a pressure: enough to put the parts in order."""
    return p if isinstance(p, float) else float(p.flat[0])


def map_numbers(function: Callable[[str, Any], Any], part: Any, prefix: str = "") -> Any:
    """A copy of a plant with ``function(name, value)`` in place of each of its numbers."""
    changed = {}
    for item in fields(part):
        name, value = prefix + item.name, getattr(part, item.name)
        if name in ("reheats", "heaters"):
            changed[name] = tuple(
                map_numbers(function, each, f"{name}[{i}].") for i, each in enumerate(value)
            )
        elif value is not None or item.default is MISSING:  # None is for optional numbers only
            changed[item.name] = function(name, value)
    return replace(part, **changed)


def parts(name: str, values: Any, kinds: tuple[type, ...], example: str) -> tuple[Any, ...]:
    """The argument ``name``, which must list objects of the given kinds."""
    listed = check.sequence(name, values, f"[{example}]")
    for i, value in enumerate(listed):
        if not isinstance(value, kinds):
            raise ValueError(f"{name}[{i}] = {value!r} should look like rankine.{example}")
    return listed


def checked(plant: Plant) -> tuple[Plant, tuple[int, ...]]:
    """The plant with every number checked, and the shape to which they broadcast."""
    numbers: dict[str, Real] = {}
    plant = map_numbers(lambda name, v: numbers.setdefault(name, check.number(name, v)), plant)
    shape = check.common_shape(**numbers)
    for name, value in numbers.items():
        if "eta_" in name:
            check.efficiency(name, value)

    plant = replace(plant, heaters=tuple(_snapped(h, plant.reheats) for h in plant.heaters))

    stops = (p for name, p in numbers.items() if name.endswith(".p"))
    least = max([check.boiler_pressure.likely[0], *(np.max(p, initial=0) for p in stops)])
    top = check.water_pressure("p_boiler", plant.p_boiler, within=(least, np.inf))
    bottom = check.water_pressure(
        "p_condenser", plant.p_condenser, saturated=True, within=check.EXHAUST
    )
    message = "p_boiler = {v:g} Pa must be above p_condenser = {low:g} Pa"
    check.boiler_pressure.require(top > bottom, message, v=top, low=bottom)
    if not np.all(top >= check.boiler_pressure.usual[0]):  # the fault is not then the stop's
        for name in (name for name in numbers if name.endswith(".p")):
            message = f"p_boiler = {{v:g}} Pa must be above {name} = {{low:g}} Pa"
            check.boiler_pressure.require(top > numbers[name], message, v=top, low=numbers[name])
    if plant.T_boiler is None:
        message = (
            "p_boiler = {p:g} Pa is supercritical: steam cannot be saturated, so give T_boiler"
        )
        check.require(top < steam.P_CRITICAL, message, p=top)
    else:
        _check_superheated("T_boiler", plant.T_boiler, top, optional=True)

    for group in ("reheats", "heaters"):
        pressures = {f"{group}[{i}].p": part.p for i, part in enumerate(getattr(plant, group))}
        for name, p in pressures.items():
            check.water_pressure(name, p, within=(bottom, top))
            message = name + " = {v:g} Pa is outside the expansion, from {high:g} to {low:g} Pa"
            check.water_p.require((bottom < p) & (p < top), message, v=p, low=bottom, high=top)
            check.water_pressure(name, p, saturated=group == "heaters")
        for a, b in combinations(pressures, 2):
            message = f"{a} and {b} are both {{p:g}} Pa; each needs its own pressure"
            check.require(pressures[a] != pressures[b], message, p=pressures[a])
    for i, reheat in enumerate(plant.reheats):
        if reheat.T is not None:
            _check_superheated(f"reheats[{i}].T", reheat.T, reheat.p)
    _check_separator(plant)
    return plant, shape


def warn_of_slips(plant: Plant) -> None:
    """Warn of what is possible in a plant, but unlikely."""
    check.boiler_pressure("p_boiler", plant.p_boiler)
    for i, reheat in enumerate(plant.reheats):
        if reheat.T is not None:
            p, T = check.number("p", reheat.p), check.number("T", reheat.T)
            check.hot_steam_pressure(f"reheats[{i}].p", p, T)


def _check_separator(plant: Plant) -> None:
    found = [(i, part) for i, part in enumerate(plant.reheats) if isinstance(part, Separator)]
    if len(found) > 1:
        raise ValueError(f"reheats holds {len(found)} separators; a plant can have only one")
    for i, separator in found:
        if separator.T is not None:
            check.water_pressure("p_boiler", plant.p_boiler, saturated=True)
            condensing = steam.state(p=plant.p_boiler, x=0.0).T
            check.require(
                condensing >= separator.T,
                f"reheats[{i}].T = {{T:g}} K is hotter than the live steam that reheats it, "
                "which condenses at {condensing:.1f} K",
                T=separator.T, condensing=condensing,
            )  # fmt: skip


def _snapped(heater: Any, reheats: tuple[Reheat, ...]) -> Any:
    """4.1 * MPa is not quite 4100 * kPa; round-off must not move a bleed past its reheater."""
    for reheat in reheats:
        same = np.abs(heater.p - reheat.p) <= 1e-9 * reheat.p
        if np.any(same):
            heater = replace(heater, p=check.plain(np.where(same, reheat.p, heater.p)))
    return heater


def _check_superheated(name: str, T: Real, p: Real, *, optional: bool = False) -> None:
    check.water_temperature(name, T, p)
    boiling = steam.state(p=np.minimum(p, steam.P_CRITICAL), x=1.0).T

    def message(T: float, boiling: float, p: float) -> str:
        dry = optional and p < steam.P_CRITICAL
        return (
            f"{name} = {T:g} K is not above saturation, {boiling:.1f} K at {p:g} Pa, so this is "
            f"not steam{check.water_T.advice(T, low=boiling)}"
            + (f"; for saturated steam leave out {name}" if dry else "")
        )

    check.require(boiling + 1e-6 < T, message, T=T, boiling=boiling, p=p)
