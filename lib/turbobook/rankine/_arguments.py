"""The checks of a steam plant that need no heat balance."""

from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook.rankine._plant import ROUND_OFF, ClosedHeater, Plant, Separator, map_numbers

_OUTSIDE = tr("{name} = {v:g} Pa is outside the expansion, from {high:g} to {low:g} Pa")


def parts(name: str, values: Any, kinds: tuple[type, ...], example: str) -> tuple[Any, ...]:
    """The argument ``name``, which must list objects of the given kinds."""
    listed = check.sequence(name, values, f"[{example}]")
    for i, value in enumerate(listed):
        if not isinstance(value, kinds):
            message = tr("{name}[{i}] = {value!r} should look like rankine.{example}")
            raise refusal(message, name=name, i=i, value=value, example=example)
    return listed


def checked(plant: Plant) -> tuple[Plant, tuple[int, ...]]:
    """The plant with every number checked, and the shape to which they broadcast."""
    numbers: dict[str, Real] = {}
    plant = map_numbers(lambda name, v: numbers.setdefault(name, check.number(name, v)), plant)
    shape = check.common_shape(**numbers)
    for name, value in numbers.items():
        if "eta_" in name:
            check.efficiency(name, value)
        elif name.startswith("loss_"):
            check.loss(name, value)
        elif name.endswith((".share", ".bypass")):
            check.fraction(name, value)
    for i, heater in enumerate(plant.heaters):
        if isinstance(heater, ClosedHeater) and heater.drain not in ("backward", "forward"):
            message = tr('heaters[{i}].drain = {drain!r} must be "backward" or "forward"')
            raise refusal(message, i=i, drain=heater.drain)

    levels = [reheat.p for reheat in plant.reheats]
    ends = [*levels, plant.p_boiler, plant.p_condenser]
    heaters = tuple(_snapped(heater, levels) for heater in plant.heaters)
    extractions = tuple(_snapped(extraction, ends) for extraction in plant.extractions)
    plant = replace(plant, heaters=heaters, extractions=extractions)

    stops = {name: p for name, p in numbers.items() if name.endswith(".p")}
    least = max([check.boiler_pressure.likely[0], *(np.max(p, initial=0) for p in stops.values())])
    top = check.water_pressure("p_boiler", plant.p_boiler, within=(least, np.inf))
    bottom = check.water_pressure(
        "p_condenser", plant.p_condenser, saturated=True, within=check.EXHAUST
    )
    message = tr("p_boiler = {v:g} Pa must be above {name} = {low:g} Pa")
    check.boiler_pressure.require(top > bottom, message, name="p_condenser", v=top, low=bottom)
    if not np.all(top >= check.boiler_pressure.usual[0]):  # the fault is not then the stop's
        for name, p in stops.items():
            check.boiler_pressure.require(top > p, message, name=name, v=top, low=p)
    if plant.x_boiler is not None:
        if plant.T_boiler is not None:
            raise refusal("give T_boiler (superheated steam) or x_boiler (wet steam), not both")
        check.efficiency("x_boiler", plant.x_boiler)
    if plant.T_boiler is None:
        message = tr(
            "p_boiler = {p:g} Pa is supercritical: steam cannot be saturated, so give T_boiler"
        )
        check.require(top < steam.P_CRITICAL, message, p=top)
    else:
        check.superheated("T_boiler", plant.T_boiler, top, optional=True)

    for group in ("reheats", "heaters"):
        pressures = plant.pressures(group)
        for name, p in pressures.items():
            check.water_pressure(name, p, within=(bottom, top))
            inside = (bottom < p) & (p < top)
            check.water_p.require(inside, _OUTSIDE, name=name, v=p, low=bottom, high=top)
            check.water_pressure(name, p, saturated=group == "heaters")
        for a, b in combinations(pressures, 2):
            message = tr("{a} and {b} are both {p:g} Pa; each needs its own pressure")
            check.require(pressures[a] != pressures[b], message, a=a, b=b, p=pressures[a])
    for i, reheat in enumerate(plant.reheats):
        if reheat.T is not None:
            check.superheated(f"reheats[{i}].T", reheat.T, reheat.p)
    _check_separator(plant)
    _check_extractions(plant)
    _check_losses(plant)
    return plant, shape


def warn_of_slips(plant: Plant) -> None:
    """Warn of what is possible in a plant, but unlikely."""
    check.boiler_pressure("p_boiler", plant.p_boiler)
    check.pressure_loss("loss_boiler", plant.loss_boiler)
    check.pressure_loss("loss_reheater", plant.loss_reheater)
    for i, reheat in enumerate(plant.reheats):
        if reheat.T is not None:
            p, T = check.number("p", reheat.p), check.number("T", reheat.T)
            check.hot_steam_pressure(f"reheats[{i}].p", p, T)


def _check_separator(plant: Plant) -> None:
    found = [(i, part) for i, part in enumerate(plant.reheats) if isinstance(part, Separator)]
    if len(found) > 1:
        raise refusal("reheats holds {n} separators; a plant can have only one", n=len(found))
    for i, separator in found:
        if separator.T is not None:
            check.water_pressure("p_boiler", plant.p_boiler, saturated=True)
            condensing = steam.state(p=plant.p_boiler, x=0.0).T
            check.require(
                condensing >= separator.T,
                "reheats[{i}].T = {T:g} K is hotter than the live steam that reheats it, "
                "which condenses at {condensing:.1f} K",
                i=i, T=separator.T, condensing=condensing,
            )  # fmt: skip


def _check_extractions(plant: Plant) -> None:
    bottom, top = plant.p_condenser, plant.p_boiler
    for name, p in plant.pressures("extractions").items():
        check.water_pressure(name, p, within=(bottom, top))
        inside = (bottom <= p) & (p <= top)
        check.water_p.require(inside, _OUTSIDE, name=name, v=p, low=bottom, high=top)
        check.water_pressure(name, p, saturated=True)
    total = sum(extraction._flow for extraction in plant.extractions)
    message = tr(
        "the shares of the extractions add up to {total:g}, more than the boiler's whole flow"
    )
    check.require(total <= 1 + ROUND_OFF, message, total=total)


def _check_losses(plant: Plant) -> None:
    """The feed pump must stay within the tables, and a reheater must feed all that is below it."""
    check.require(
        plant.p_boiler <= 100e6 * (1 - plant.loss_boiler),
        "loss_boiler = {loss:g} puts the feed pump above 100 MPa, where the steam tables end",
        loss=plant.loss_boiler,
    )
    if isinstance(plant.loss_reheater, float) and not plant.loss_reheater:
        return
    below = {"p_condenser": plant.p_condenser}
    below |= plant.pressures("reheats", "heaters", "extractions")
    for i, reheat in enumerate(plant.reheats):
        left = reheat.p * (1 - plant.loss_reheater)
        for name, p in below.items() if reheat.T is not None else ():
            check.require(
                (p >= reheat.p) | (p < left),
                "loss_reheater = {loss:g} leaves {left:g} Pa after reheats[{i}], which is "
                "not above {name} = {p:g} Pa",
                loss=plant.loss_reheater, left=left, i=i, name=name, p=p,
            )  # fmt: skip


def _snapped(part: Any, pressures: list[Real]) -> Any:
    """4.1 * MPa is not quite 4100 * kPa; round-off must not move a bleed past its reheater."""
    for p in pressures:
        same = np.abs(part.p - p) <= 1e-9 * p
        if np.any(same):
            part = replace(part, p=check.plain(np.where(same, p, part.p)))
    return part
