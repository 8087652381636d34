"""The flows of a steam plant whose states are known: the balances, heater by heater."""

from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import refusal, tr
from turbobook.rankine._plant import ROUND_OFF, Extraction, OpenHeater, Plant, Reheat, Separator
from turbobook.steam import State


def heater_flows(
    plant: Plant, states: dict[str, State], upstream: dict[str, str]
) -> tuple[dict[str, Real], Real]:
    """The bleeds and the water flows, and the heat that the last drain gives the condenser.

    A forward drain changes the enthalpy of the feedwater that it joins, and so the bleed of the
    heater above. The change is small, and a few passes settle it. ``states`` gains each mixture.
    """
    h = {name: state.h for name, state in states.items()}
    mixers = [n for n, heater in enumerate(plant.heaters, 1) if heater._forward]
    for _ in range(100):
        flows, drain_heat = _with_live_steam(plant, h, upstream)
        mixed = {f"heater {n} mixer outlet": _mixed(n, h, flows) for n in mixers}
        if all(np.all(np.abs(value - h[name]) < 1e-7) for name, value in mixed.items()):
            break
        h |= mixed
    else:
        raise refusal("the heaters with forward drains have no steady flows; check their T_out")
    states |= {name: steam.state(p=states[name].p, h=h[name]) for name in mixed}
    _check_heaters(plant, states, upstream, flows)
    return flows, drain_heat


def _mixed(n: int, h: dict[str, Real], flows: dict[str, Real]) -> Real:
    """The enthalpy of the feedwater after the drain of heater ``n`` has joined it."""
    water, drain = h[f"heater {n} outlet"], h[f"heater {n} drain pump outlet"]
    share = flows[f"heater {n} drain"] / np.maximum(flows[f"heater {n} mixer outlet"], ROUND_OFF)
    return check.plain(water + np.clip(share, 0, 1) * (drain - water))


def _with_live_steam(
    plant: Plant, h: dict[str, Real], upstream: dict[str, str]
) -> tuple[dict[str, Real], Real]:
    """The cascade, with the live steam that a separator's reheater takes."""
    flows, drain_heat = _cascade(plant, h, upstream, live=0.0)
    if "steam reheater supply" in h:
        # The live steam sets the flow that is reheated, and that flow sets the live steam. The
        # balances are linear, so a second trial gives the answer exactly.
        heating = h["steam reheater outlet"] - h["separator outlet"]
        ratio = heating / (h["steam reheater supply"] - h["steam reheater drain"])
        with_none = flows["separator outlet"]
        with_all = _cascade(plant, h, upstream, live=1.0)[0]["separator outlet"]
        live = ratio * with_none / (1 + ratio * (with_none - with_all))
        flows, drain_heat = _cascade(plant, h, upstream, live)
        flows["steam reheater supply"] = flows["steam reheater drain"] = live
    return flows, drain_heat


def _cascade(
    plant: Plant, h: dict[str, Real], upstream: dict[str, str], live: Real
) -> tuple[dict[str, Real], Real]:
    """Going down from the boiler, each heater's balance has one unknown: its own bleed.

    At every level, the steam still in the turbine is the feedwater less the drains, plus what
    the extractions further down will take.
    """
    flows: dict[str, Real] = {}
    feed: Real = 1.0
    promised: Real = 0.0
    for extraction in plant.extractions:
        feed, promised = none_if_tiny(feed - extraction._flow), promised + extraction.share
    drain = live  # the flow that cascades from above, and the enthalpy that it carries
    carried = live * h.get("steam reheater drain", 0.0)
    for n, stop in plant.stops():
        if isinstance(stop, Extraction):
            promised = promised - stop.share
        elif isinstance(stop, Separator):
            wet, h_water = feed - drain + promised, h["separator drain"]
            dryness = (h["separator inlet"] - h_water) / (h["separator outlet"] - h_water)
            flows["separator outlet"] = wet * dryness
            flows["separator drain"] = water = wet - flows["separator outlet"]
            drain, carried = drain + water, carried + water * h["separator drain"]
        elif not isinstance(stop, Reheat):
            bleed, outlet = f"heater {n} bleed", f"heater {n} outlet"
            rise = h[outlet] - h[upstream[outlet]]
            # The bleed and the drains cool to the heater's own drain; in an open heater they
            # stand in for as much water at the inlet.
            h_end = h[upstream[outlet] if isinstance(stop, OpenHeater) else f"heater {n} drain"]
            needed, given = feed * rise - (carried - drain * h_end), h[bleed] - h_end
            if stop._forward:  # what joins the feedwater later is not heated here
                needed, given = needed - drain * rise, given + rise
            flows[bleed] = y = needed / given
            flows[outlet], drain = feed, drain + y
            if isinstance(stop, OpenHeater):
                flows[f"heater {n} pump outlet"] = feed
                feed, drain = feed - drain, 0.0
            else:
                flows[f"heater {n} drain"] = drain
            if stop._forward:
                flows[f"heater {n} drain pump outlet"] = drain
                flows[f"heater {n} mixer outlet"] = feed
                flows[outlet] = feed = feed - drain
                drain = 0.0
            carried = drain * h_end
    flows["condenser outlet"] = flows["condensate pump outlet"] = feed
    return flows, carried - drain * h["condenser outlet"]


def none_if_tiny(flow: Any) -> Any:
    """Shares that add up to 1 must leave no flow at all, whatever their round-off."""
    return flow * (abs(flow) > ROUND_OFF) + 0.0


def _check_heaters(
    plant: Plant, states: dict[str, State], upstream: dict[str, str], flows: dict[str, Real]
) -> None:
    for n, heater in plant.stops():
        if isinstance(heater, Extraction | Reheat | Separator):
            continue
        bleed, outlet = f"heater {n} bleed", f"heater {n} outlet"
        inlet = upstream[outlet]
        check.require(
            flows[bleed] >= 0,
            "heaters[{i}] at {p:g} Pa would need a negative bleed: its feedwater, which "
            "enters at {T_in:.1f} K, reaches {T_out:.1f} K without any steam; the drains from the "
            "heaters above, or from a separator, may already bring more heat than it needs",
            i=n - 1, p=heater.p, T_in=states[inlet].T, T_out=states[outlet].T,
        )  # fmt: skip
        if not isinstance(heater, OpenHeater) and heater.T_out is not None:
            _check_no_crossing(n, states[bleed], flows[bleed], states[outlet], flows[outlet])
        drain = 0.0 if heater._forward else flows.get(f"heater {n} drain", 0.0)
        message = tr("heaters[{i}] at {p:g} Pa would take all the steam that is left")
        check.require(flows[inlet] >= drain, message, i=n - 1, p=heater.p)


def _check_no_crossing(n: int, bleed: State, y: Real, outlet: State, feed: Real) -> None:
    """Only the bleed's superheat can warm the feedwater past the condensing temperature."""
    vapour = steam.state(p=bleed.p, x=1.0)
    needed = feed * (outlet.h - steam.state(p=outlet.p, T=vapour.T).h)
    superheat = y * np.maximum(bleed.h - vapour.h, 0.0)
    check.require(
        (needed <= superheat + 1e-3) & (outlet.T <= bleed.T + 1e-6),
        "heaters[{i}].T_out = {T:g} K is hotter than this bleed can make the feedwater: "
        "it condenses at {T_sat:.1f} K",
        i=n - 1, T=outlet.T, T_sat=vapour.T,
    )  # fmt: skip
