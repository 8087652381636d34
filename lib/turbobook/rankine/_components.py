"""How a steam plant is joined up: the streams that enter and leave each component."""

from turbobook._language import tr
from turbobook._results import numbered
from turbobook.rankine._plant import ClosedHeater, Extraction, Plant, Reheat, Separator

type Streams = tuple[list[str], list[str]]


def components(plant: Plant, upstream: dict[str, str]) -> dict[str, Streams]:
    """The names of the states that enter, and of those that leave, each component.

    A drain's throttle valve counts as part of the heater, or the condenser, that it feeds, and
    the mixing of a forward drain as part of its own heater.
    """
    parts: dict[str, Streams] = {tr("boiler"): ([upstream["boiler"]], ["turbine inlet"])}
    heaters: dict[str, Streams] = {}
    processes: dict[str, Streams] = {}
    turbines: list[Streams] = [(["turbine inlet"], [])]
    drains = []
    if any(isinstance(part, Separator) and part.T is not None for part in plant.reheats):
        parts["boiler"][1].append("steam reheater supply")
        drains.append("steam reheater drain")

    for n, stop in plant.stops():
        if isinstance(stop, Reheat):
            inlet, outlet = f"reheater {n} inlet", f"reheater {n} outlet"
            parts[numbered("reheater {n}", n)] = [inlet], [outlet]
        elif isinstance(stop, Separator):
            inlet, outlet = "separator inlet", "separator outlet"
            parts[tr("separator")] = [inlet], [outlet, "separator drain"]
            drains.append("separator drain")
            if stop.T is not None:
                dry, outlet = outlet, "steam reheater outlet"
                entering = [dry, "steam reheater supply"]
                parts[tr("steam reheater")] = entering, [outlet, "steam reheater drain"]
        elif isinstance(stop, Extraction):
            name = f"extraction {n}"
            processes[numbered("process {n}", n)] = [f"{name} bleed"], [f"{name} return"]
            if stop.bypass is not None:
                parts["boiler"][1].append(f"{name} bypass")
                processes[numbered("valve {n}", n)] = [f"{name} bypass"], [f"{name} valve outlet"]
                processes[f"process {n}"][0].append(f"{name} valve outlet")
            turbines[-1][1].append(f"{name} bleed")
            continue
        else:
            bleed, outlet = f"heater {n} bleed", f"heater {n} outlet"
            entering = [bleed, upstream[outlet], *drains]
            drains = [f"heater {n} drain"] if isinstance(stop, ClosedHeater) else []
            heaters[numbered("heater {n}", n)] = entering, [outlet, *drains]
            if stop._forward:
                entering.append(f"heater {n} drain pump outlet")
                heaters[f"heater {n}"] = entering, [f"heater {n} mixer outlet", drains.pop()]
            turbines[-1][1].append(bleed)
            continue
        turbines[-1][1].append(inlet)
        turbines.append(([outlet], []))
    turbines[-1][1].append("turbine exhaust")

    pumps = [name for name in upstream if name.endswith("pump outlet")]
    if plant.extractions:
        returns = [name for name in pumps if name.startswith("extraction")]
        processes[tr("mixer")] = [upstream["boiler inlet"], *returns], ["boiler inlet"]
    return {
        **parts,
        **{numbered("turbine {n}", n): streams for n, streams in enumerate(turbines, start=1)},
        tr("condenser"): (["turbine exhaust", *drains], ["condenser outlet"]),
        **heaters,
        **processes,
        tr("pumps"): ([upstream[name] for name in pumps], pumps),
    }
