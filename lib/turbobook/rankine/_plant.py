"""What a steam plant is made of."""

from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any, Literal

from turbobook._checks import Real

ROUND_OFF = 1e-12  # a share of the boiler's flow that stands for none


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
    _forward = False  # it has no drain


@dataclass(frozen=True)
class ClosedHeater:
    """A surface heater fed by a bleed at ``p`` [Pa].

    The feedwater leaves at ``T_out`` [K], by default the bleed's saturation temperature. The
    drain leaves saturated and is throttled to the next lower heater, or to the condenser. With
    ``drain="forward"`` it is pumped into the feedwater after the heater instead.
    """

    p: Real
    T_out: Real | None = None
    drain: Literal["backward", "forward"] = "backward"

    @property
    def _forward(self) -> bool:
        return self.drain == "forward"


@dataclass(frozen=True)
class Extraction:
    """Steam for a process: ``share`` of the boiler's flow leaves the turbine at ``p`` [Pa].

    It returns as saturated water through its own pump, and joins the feedwater after the last
    heater. A share of 1 is a back-pressure turbine. ``bypass`` is a further share of the
    boiler's flow that misses the turbine, and reaches the same process through a throttle valve.
    """

    p: Real
    share: Real
    bypass: Real | None = None

    @property
    def _flow(self) -> Real:
        """All that the process takes, from the turbine and through the valve."""
        return self.share + (0.0 if self.bypass is None else self.bypass)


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
    x_boiler: Real | None = None
    loss_boiler: Real = 0.0
    loss_reheater: Real = 0.0
    extractions: tuple[Extraction, ...] = ()

    def pressures(self, *groups: str) -> dict[str, Real]:
        """That of each part in these arguments, by its name in a message."""
        return {f"{g}[{i}].p": part.p for g in groups for i, part in enumerate(getattr(self, g))}

    def stops(self) -> list[tuple[int, Any]]:
        """The heaters, extractions and reheats with their numbers, as the steam meets them."""
        # The sort is stable, so a bleed at a reheat pressure comes before the reheater.
        groups: list[tuple[Any, ...]] = [self.heaters, self.extractions, self.reheats]
        stops = [item for group in groups for item in enumerate(group, 1)]
        return sorted(stops, key=lambda item: -first(item[1].p))


def first(p: Real) -> float:
    """One element of a pressure: enough to put the parts in order."""
    return p if isinstance(p, float) else float(p.flat[0])


def map_numbers(function: Callable[[str, Any], Any], part: Any, prefix: str = "") -> Any:
    """A copy of a plant with ``function(name, value)`` in place of each of its numbers."""
    changed = {}
    for item in fields(part):
        name, value = prefix + item.name, getattr(part, item.name)
        if name in ("reheats", "heaters", "extractions"):
            changed[name] = tuple(
                map_numbers(function, each, f"{name}[{i}].") for i, each in enumerate(value)
            )
        elif item.name != "drain" and (value is not None or item.default is not None):
            changed[item.name] = function(name, value)
    return replace(part, **changed)
