"""The heat balance of a steam plant: down the turbine, up the feed train, then heater by heater.

Arrays are welcome here as long as the bleeds and reheats come in the same order in all their
elements.
"""

from dataclasses import dataclass
from itertools import islice, pairwise

import numpy as np

from turbobook import _checks as check
from turbobook import steam
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import numbered
from turbobook.rankine._components import components
from turbobook.rankine._flows import heater_flows, none_if_tiny
from turbobook.rankine._plant import ClosedHeater, Extraction, OpenHeater, Plant, Separator, first
from turbobook.steam import State


@dataclass(frozen=True)
class Balance:
    """States and flows by name, the energy exchanged, and the entropy that the water gains in
    each component, per kg through the boiler. ``heat`` is what each fired component adds."""

    states: dict[str, State]
    flows: dict[str, Real]
    energy: dict[str, Real]
    entropy: dict[str, Real]
    heat: dict[str, Real]


def solve(plant: Plant, by_casing: bool) -> Balance:
    """With ``by_casing``, a turbine's efficiency counts from its inlet, not from the last bleed."""
    expansion, separator = _expansion(plant, by_casing)
    feed, upstream = _feed_train(plant)
    condensate = dict(islice(feed.items(), 2))  # before and after its pump
    states = {**condensate, **expansion, **feed, **separator}  # the textbook's numbering
    flows, drain_heat = heater_flows(plant, states, upstream)
    q_process = _processes(plant, states, flows, upstream) if plant.extractions else 0.0

    def rise(inlet: str, outlet: str) -> Real:
        return states[outlet].h - states[inlet].h

    w_turbine: Real = 0.0
    heat = {"boiler": rise(upstream["boiler"], "turbine inlet")}
    diverted = sum(y for name, y in flows.items() if name.endswith(("supply", "bypass")))
    flows["turbine inlet"] = flow = none_if_tiny(1.0 - diverted)
    for inlet, outlet in pairwise(expansion):
        if outlet == "separator outlet":
            flow = flow - flows["separator drain"]
        elif not outlet.endswith("outlet"):
            w_turbine = w_turbine - flow * rise(inlet, outlet)
        elif outlet.startswith("reheater"):  # a steam reheater's heat comes from within the cycle
            heat[outlet.removesuffix(" outlet")] = flow * rise(inlet, outlet)
        if outlet.endswith("bleed"):
            flow = none_if_tiny(flow - flows[outlet])
        else:
            flows[outlet] = flow
    message = tr(
        "the extractions take {missing:.3g} of the boiler's flow more than the heaters and the "
        "separator leave in the turbine; lower a share"
    )
    check.require(flow >= 0, message, missing=-flow)
    pumps = {name: upstream[name] for name in upstream if name.endswith("pump outlet")}
    w_pump = sum(flows[outlet] * rise(inlet, outlet) for outlet, inlet in pumps.items())
    q_out = flow * rise("condenser outlet", "turbine exhaust") + drain_heat
    energy = {"w_turbine": w_turbine, "w_pump": w_pump, "q_in": sum(heat.values())}
    energy |= {"q_out": q_out, "q_process": q_process}

    carried = {name: flows[name] * state.s for name, state in states.items()}
    entropy = {
        name: sum(map(carried.__getitem__, leaving)) - sum(map(carried.__getitem__, entering))
        for name, (entering, leaving) in components(plant, upstream).items()
    }
    return Balance(states, flows, energy, entropy, heat)


def _processes(
    plant: Plant, states: dict[str, State], flows: dict[str, Real], upstream: dict[str, str]
) -> Real:
    """Add each extraction's way back to the boiler, and return the heat of all the processes."""
    live, last = states["turbine inlet"], upstream["boiler"]
    feed = states[last]
    q_process: Real = 0.0
    h_mixed = feed.h
    for n, extraction in enumerate(plant.extractions, start=1):
        name, flow = f"extraction {n}", extraction._flow
        water = steam.state(p=extraction.p, x=0.0)
        pumped = steam.pump(water, feed.p, plant.eta_pump)
        if np.all(extraction.p == plant.p_condenser) and not plant.heaters:
            # The process works at the exhaust's pressure, so its water has the condensate's states.
            water, pumped = states["condenser outlet"], feed
        flows[f"{name} bleed"] = extraction.share
        q_process = q_process + extraction.share * (states[f"{name} bleed"].h - water.h)
        if extraction.bypass is not None:
            states[numbered("extraction {n} bypass", n)] = live
            throttled = steam.state(p=extraction.p, h=live.h)
            states[numbered("extraction {n} valve outlet", n)] = throttled
            flows[f"{name} bypass"] = flows[f"{name} valve outlet"] = extraction.bypass
            q_process = q_process + extraction.bypass * (live.h - water.h)
        states[numbered("extraction {n} return", n)] = water
        states[numbered("extraction {n} pump outlet", n)] = pumped
        flows[f"{name} return"] = flows[f"{name} pump outlet"] = flow
        upstream[f"{name} pump outlet"] = f"{name} return"
        h_mixed = h_mixed + flow * (pumped.h - feed.h)
    mixed = feed if np.all(h_mixed == feed.h) else steam.state(p=feed.p, h=h_mixed)
    states[tr("boiler inlet")], flows["boiler inlet"] = mixed, 1.0
    upstream["boiler inlet"], upstream["boiler"] = last, "boiler inlet"
    return q_process


def _expansion(plant: Plant, by_casing: bool) -> tuple[dict[str, State], dict[str, State]]:
    """The states from the turbine inlet to the exhaust, and a separator's side streams."""
    if plant.T_boiler is None:
        here = steam.state(p=plant.p_boiler, x=1.0 if plant.x_boiler is None else plant.x_boiler)
    else:
        here = steam.state(p=plant.p_boiler, T=plant.T_boiler)
    states: dict[str, State] = {tr("turbine inlet"): here}
    side: dict[str, State] = {}
    start, eta = here, plant.eta_turbine
    for n, stop in plant.stops():
        if first(stop.p) != first(here.p):
            here = steam.expand(start, stop.p, eta)
        if isinstance(stop, OpenHeater | ClosedHeater | Extraction):
            taken = isinstance(stop, Extraction)
            name = numbered("extraction {n} bleed", n) if taken else numbered("heater {n} bleed", n)
            states[name] = here
            start = start if by_casing else here
            continue
        p_reheated = stop.p * (1 - plant.loss_reheater)
        if isinstance(stop, Separator):
            message = tr("reheats[{i}] at {p:g} Pa has no moisture to separate: the steam is dry")
            check.require(here.x <= 1, message, i=n - 1, p=stop.p)
            states[tr("separator inlet")] = here
            states[tr("separator outlet")] = here = steam.state(p=stop.p, x=1.0)
            side[tr("separator drain")] = steam.state(p=stop.p, x=0.0)
            if stop.T is not None:
                states[tr("steam reheater outlet")] = here = steam.state(p=p_reheated, T=stop.T)
                side[tr("steam reheater supply")] = states["turbine inlet"]
                side[tr("steam reheater drain")] = steam.state(p=plant.p_boiler, x=0.0)
        else:
            message = tr(
                "reheats[{i}].T = {v:g} K is below the {low:.1f} K of the steam that "
                "enters the reheater"
            )
            check.water_T.require(stop.T >= here.T, message, i=n - 1, v=stop.T, low=here.T)
            states[numbered("reheater {n} inlet", n)] = here
            states[numbered("reheater {n} outlet", n)] = here = steam.state(p=p_reheated, T=stop.T)
        start, eta = here, plant.eta_turbine if stop.eta_turbine is None else stop.eta_turbine
    if first(plant.p_condenser) != first(here.p):
        here = steam.expand(start, plant.p_condenser, eta)
    states[tr("turbine exhaust")] = here
    return states, side


def _feed_train(plant: Plant) -> tuple[dict[str, State], dict[str, str]]:
    """The water's states from the condenser to the boiler, and the state upstream of each."""
    heaters = sorted(enumerate(plant.heaters, start=1), key=lambda item: first(item[1].p))
    # Each pump delivers to the next open heater, and the last one to the boiler.
    p_feed = plant.p_boiler / (1 - plant.loss_boiler)
    deliveries = iter([*(h.p for _, h in heaters if isinstance(h, OpenHeater)), p_feed])
    last: str = tr("condenser outlet")
    states = {last: steam.state(p=plant.p_condenser, x=0.0)}
    upstream = {}

    def add(name: str, state: State) -> None:
        nonlocal last
        states[name], upstream[name], last = state, last, name

    add(tr("condensate pump outlet"), steam.pump(states[last], next(deliveries), plant.eta_pump))
    for n, heater in heaters:
        outlet, saturated = numbered("heater {n} outlet", n), steam.state(p=heater.p, x=0.0)
        if isinstance(heater, OpenHeater):
            add(outlet, saturated)
            raised = steam.pump(saturated, next(deliveries), plant.eta_pump)
            add(numbered("heater {n} pump outlet", n), raised)
        else:
            add(outlet, _closed_outlet(n, heater, states[last].p, saturated.T))
            states[numbered("heater {n} drain", n)] = saturated
        if heater._forward:
            pumped = numbered("heater {n} drain pump outlet", n)
            states[pumped] = steam.pump(saturated, states[last].p, plant.eta_pump)
            upstream[pumped] = f"heater {n} drain"
            # A guess, until the flows are known.
            add(numbered("heater {n} mixer outlet", n), states[last])
    upstream["boiler"] = last
    return states, upstream


def _closed_outlet(n: int, heater: ClosedHeater, p_feed: Real, T_condensing: Real) -> State:
    if heater.T_out is None:
        return steam.state(p=p_feed, T=T_condensing)
    name = f"heaters[{n - 1}].T_out"
    check.water_temperature(name, heater.T_out, p_feed)
    boiling = steam.state(p=np.minimum(p_feed, steam.P_CRITICAL), x=0.0).T
    message = tr("{name} = {T:g} K would boil the feedwater, which saturates at {boiling:.1f} K")
    liquid = heater.T_out < boiling - 1e-6
    check.require(liquid, message, name=name, T=heater.T_out, boiling=boiling)
    return steam.state(p=p_feed, T=heater.T_out)
