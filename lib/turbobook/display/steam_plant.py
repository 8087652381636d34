"""The schematic of a steam plant, laid out from its solved cycle."""

from turbobook import rankine
from turbobook._language import tr
from turbobook.display import schematic as draw
from turbobook.display._drawing.marks import Marks
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import BLUE, ORANGE, RED, SKY
from turbobook.display._states import refuse_sweep

# Heights of the feed line, the shaft, and the steam pipes above the turbines.
_FEED, _SHAFT, _STEAM = 1.0, 3.9, 5.4
_CASING = (0.35, 0.7)
_CROSSOVER = _STEAM + 0.3
_REHEATER, _SEPARATOR = 2.1, 4.6  # the gap that each takes between two casings
_RETURN = -1.05  # where the water of the processes comes down, beside the boiler


def plant(cycle: rankine.Cycle, boiler: str = "Boiler") -> Picture:
    """The plant of one cycle (not a sweep), with the state numbers of the cycle's table.

    The heaters count from the condenser. Each bleed is the fraction y of the boiler's flow, and
    each extraction the fraction y_P. A process that takes the whole exhaust replaces the condenser.
    """
    refuse_sweep(cycle)
    states = cycle.states
    pipes: list[Marks] = []
    parts: list[Marks] = []

    def badge(x: float, y: float, name: str) -> None:
        parts.append(draw.badge(x, y, states.label(name)))

    casings, taps = _layout(cycle)
    columns = {part: x for part, x in taps.items() if part.startswith("heater")}
    processes = {part: x for part, x in taps.items() if part not in columns}
    right = casings[-1][1]
    pipes.append(draw.shaft(casings[0][0], right + 1.0, _SHAFT))
    pipes.append(_into_casing((0, 4.3), (0, _STEAM), left=casings[0][0]))
    parts += [draw.box(0, 3.2, boiler, 1.35, 2.2, RED), draw.disc(right + 1.0, _SHAFT, "G")]
    if boiler == "Boiler":
        parts.append(draw.pipe((0.45, 1.6), (0.45, 2.1), colour=ORANGE))
        parts.append(draw.note(0.45, 1.75, tr("Fuel"), "e"))
    badge(0.8, _STEAM, "turbine inlet")
    count = len(casings)
    names = [tr("Turbine")] if count == 1 else [tr("HP"), *[tr("IP")] * (count - 2), tr("LP")]
    for (left, end, reheater), name in zip(casings, names, strict=True):
        parts.append(draw.turbine(left, end, _SHAFT, name, _CASING))
        if not reheater:
            continue
        corners = (end, _SHAFT), (end, _CROSSOVER), (end + 0.35, _CROSSOVER)
        pipes.append(draw.pipe(*corners, colour=RED))
        badge(end, _STEAM - 0.3, f"{reheater} inlet")
        if reheater == "separator":
            piping, vessels = _separator(cycle, end, columns, right)
            pipes.append(piping)
            parts.append(vessels)
        else:
            pipes.append(_into_casing((end + 1.0, _CROSSOVER), left=end + _REHEATER))
            parts.append(_reheater(end + 1.05, "n"))
            badge(end + _REHEATER, _STEAM - 0.3, f"{reheater} outlet")

    pipes.append(draw.pipe((right, _SHAFT), (right, 2.3), colour=RED))
    top = _STEAM + (1.5 if "steam reheater supply" in states.names else 1.0 if count > 1 else 0.75)
    last = _at_exhaust(cycle)
    if last:
        parts.append(draw.box(right, 2.0, tr("Process"), 1.7, 0.6, ORANGE))
        if f"{last} bypass" in states.names:
            route = (right + 1.7, top + 0.25), (right + 1.7, 2.0), (right + 0.85, 2.0)
            pipes.append(_bypass(*route))
            badge(right + 1.7, 2.85, f"{last} valve outlet")
            top += 0.6
    else:
        parts.append(draw.box(right, 2.0, tr("Condenser"), 1.7, 0.6, SKY))
        pipes.append(_cooling_water(right + 0.85, 2.0))
    shares = [name for name in states.names if name.endswith(("bleed", "bypass"))]
    if not last and "separator inlet" not in states.names:  # a separator's drain takes a share too
        parts.append(draw.note(right + 0.15, 2.85, _rest(shares), "e", colour=RED))
    badge(right, 2.85, "turbine exhaust")
    badge(right, _FEED, "condenser outlet")
    parts.append(draw.pump(right - 0.75, _FEED))
    badge(right - 1.45, _FEED, "condensate pump outlet")

    upstream = [(right, 1.7), (right, _FEED)]
    drains_to = [(right + 0.6, _FEED - 1.0), (right + 0.6, 1.7)]
    for heater, x in reversed(columns.items()):
        is_open = f"{heater} drain" not in states.names
        pipes.append(draw.pipe(*upstream, (x + 0.42, _FEED), colour=BLUE))
        pipes.append(draw.pipe((x, _SHAFT), (x, _FEED + 0.4), colour=RED, dash="--"))
        parts.append(_heater(x, heater, is_open=is_open, alone=len(columns) == 1))
        badge(x, 2.4, f"{heater} bleed")
        badge(x - 0.78, _FEED, f"{heater} outlet")
        if is_open:
            parts.append(draw.pump(x - 1.45, _FEED))
            badge(x - 2.12, _FEED, f"{heater} pump outlet")
        elif f"{heater} mixer outlet" in states.names:
            low = _FEED - 1.6
            loop = (x + 0.2, _FEED), (x + 0.2, low), (x - 1.45, low), (x - 1.45, _FEED)
            pipes.append(draw.pipe(*loop, dash=":"))
            parts.append(draw.pump(x - 0.6, low))
            badge(x + 0.2, low, f"{heater} drain")
            badge(x - 1.45, low, f"{heater} drain pump outlet")
            badge(x - 2.0, _FEED, f"{heater} mixer outlet")
        else:
            pipes.append(draw.pipe((x + 0.2, _FEED), (x + 0.2, _FEED - 1.0), *drains_to, dash=":"))
            badge(x + 0.7, _FEED - 1.0, f"{heater} drain")
        upstream = [(x, _FEED)]
        drains_to = [(x - 0.2, _FEED - 1.0), (x - 0.2, _FEED - 0.4)]
    pipes.append(draw.pipe(*upstream, (0, _FEED), (0, 2.1), colour=BLUE))

    for process, x in processes.items():
        piping, vessels, top = _process(cycle, process, x, top, alone=len(processes) == 1)
        pipes.append(piping)
        parts.append(vessels)
    if processes:
        badge(0, _FEED + 0.45, "boiler inlet")

    bottom = -0.4 if any(f"{heater} drain" in states.names for heater in columns) else -0.1
    if any(name.endswith("mixer outlet") for name in states.names):
        bottom = -1.0
    span = (_RETURN - 0.35 if processes else -0.8, right + (2.0 if last else 2.45))
    page = draw.sheet(span, (bottom, top), width=min(0.6 * (span[1] - span[0]), 11.0))
    alt = tr(
        "Schematic of a steam plant, with its states numbered. Turbine casings: {casings}. "
        "Feedwater heaters: {heaters}."
    ).format(casings=count, heaters=len(columns))
    if processes or last:
        alt += " " + tr("Processes that take steam: {n}.").format(n=len(processes) + bool(last))
    return page.draw(pipes, parts, alt=alt)


def _at_exhaust(cycle: rankine.Cycle) -> str:
    """The extraction that stands in place of the condenser, or an empty name."""
    states = cycle.states
    users = (name.removesuffix(" return") for name in states.names if name.endswith("return"))
    found = [name for name in users if states[f"{name} return"] is states["condenser outlet"]]
    return found[0] if found and not cycle.flows["turbine exhaust"] else ""


def _process(
    cycle: rankine.Cycle, name: str, x: float, floor: float, *, alone: bool
) -> tuple[Marks, Marks, float]:
    """An extraction's pipes and vessels, above the height ``floor``, and the height they reach."""
    states, label = cycle.states, cycle.states.label
    throttles = f"{name} bypass" in states.names
    y = floor + (1.1 if throttles else 0.4)
    start = _STEAM if states[f"{name} bleed"] is states["turbine inlet"] else _SHAFT
    pipes: list[Marks] = [
        draw.pipe((x, start), (x, y - 0.3), colour=RED, dash="--"),
        draw.pipe((x, y), (_RETURN, y), (_RETURN, _FEED), (0, _FEED)),
    ]
    share = "y_{P}" if alone else f"y_{{P{name.rpartition(' ')[2]}}}"
    parts: list[Marks] = [
        draw.box(x, y, tr("Process"), 1.5, 0.6, ORANGE),
        draw.pump(-0.1, y),
        draw.badge(x, _STEAM - 0.3, label(f"{name} bleed")),
        draw.note(x + 0.25, _STEAM - 0.3, share, "e", colour=RED),
        draw.badge(0.65, y, label(f"{name} return")),
        draw.badge(_RETURN, y, label(f"{name} pump outlet")),
    ]
    if throttles:
        pipes.append(_bypass((x, floor + 0.25)))
        parts.append(draw.badge(1.45, floor + 0.25, label(f"{name} valve outlet")))
    return pipes, parts, y + 0.45


def _bypass(*route: tuple[float, float]) -> Marks:
    """Live steam that goes up, through a valve, and on along ``route``."""
    y = route[0][1]
    return [draw.pipe((0, _STEAM), (0, y), *route, colour=RED, dash="--"), draw.valve(0.7, y)]


def _heater(x: float, name: str, *, is_open: bool, alone: bool) -> Marks:
    """The vessel with its number, and the fraction that its bleed carries."""
    number = name.rpartition(" ")[2]
    return [
        draw.box(x, _FEED, "", 0.84, 0.8, SKY),
        draw.note(x - 0.2, _FEED - 0.4, tr("Open\nheater"), "se")
        if is_open
        else draw.coil(x, _FEED - 0.15, 0.84),
        draw.note(x, _FEED + (0.0 if is_open else 0.22), f"H{number}"),
        draw.note(x - 0.22, 2.4, "y" if alone else f"y_{{{number}}}", "w", colour=RED),
    ]


def _reheater(x: float, at: str) -> Marks:
    return [
        draw.box(x, _CROSSOVER, "", 1.4, 0.6, RED),
        draw.coil(x, _CROSSOVER, 1.4, RED),
        draw.note(x, _CROSSOVER + 0.3, tr("Reheater"), at),
    ]


def _rest(shares: list[str]) -> str:
    """The fraction of the boiler's flow that the last turbine exhausts, after these leave it."""
    if len(shares) != 1:
        return "1 − Σy" if shares else ""
    return "1 − y" if shares[0].startswith("heater") else "1 − y_{P}"


def _cooling_water(x: float, y: float) -> Marks:
    return [
        draw.pipe((x + 0.7, y - 0.15), (x, y - 0.15), colour=SKY),
        draw.pipe((x, y + 0.15), (x + 0.7, y + 0.15), colour=SKY),
        draw.note(x + 0.7, y - 0.2, tr("Cooling\nwater"), "s"),
    ]


def _separator(
    cycle: rankine.Cycle, end: float, columns: dict[str, float], condenser: float
) -> tuple[Marks, Marks]:
    """The pipes and the vessels after the casing that stops at ``end``, with their drains."""
    label, x = cycle.states.label, end + 1.15

    def drain(start: float, level: float, heaters: list[float]) -> Marks:
        """Down to ``level``, and on to the first of the heaters or else to the condenser."""
        if not heaters:
            route = [(start, 2.0), (condenser - 0.85, 2.0)]
        else:
            to = heaters[0] + (0.25 if heaters[0] < start else -0.25)
            route = [(start, level), (to, level), (to, _FEED + 0.4)]
        return draw.pipe((start, _CROSSOVER), *route, dash=":")

    pipes = [
        _into_casing((x, _CROSSOVER), left=end + _SEPARATOR),
        drain(x, 1.8, [column for column in columns.values() if column > end]),
    ]
    parts: list[Marks] = [
        draw.box(x, _CROSSOVER, tr("Separator"), 1.6, 0.6, SKY),
        draw.badge(end + 2.4, _CROSSOVER, label("separator outlet")),
        draw.badge(x, 4.7, label("separator drain")),
    ]
    if "steam reheater supply" in cycle.states.names:
        x, above = end + 3.6, _STEAM + 1.3
        supply = (0.0, _STEAM), (0.0, above), (x, above), (x, _CROSSOVER + 0.3)
        pipes += [draw.pipe(*supply, colour=RED, dash="--"), drain(x, 2.95, [*columns.values()])]
        parts += [
            _reheater(x, "ne"),
            draw.badge(x, 4.7, label("steam reheater drain")),
            draw.badge(end + _SEPARATOR, _STEAM - 0.3, label("steam reheater outlet")),
        ]
    return pipes, parts


def _layout(cycle: rankine.Cycle) -> tuple[list[tuple[float, float, str]], dict[str, float]]:
    """The ends of each casing with the part that follows it, and the x of each bleed."""
    states, names = cycle.states, cycle.states.names
    casings, columns = [], {}
    left, taken, tap = 1.6, 0.0, 0.0  # how far the feed line is filled, and the last bleed
    for name in names:
        part = name.rpartition(" ")[0]
        if name.endswith("bleed") and part.startswith("heater"):
            room = 1.7 if f"{part} drain" in names and f"{part} mixer outlet" not in names else 3.1
            tap = taken = columns[part] = max(taken + room, left + 0.5, tap + 0.5)
        elif name.endswith("bleed") and part != _at_exhaust(cycle):
            live = states[name] is states["turbine inlet"]
            tap = columns[part] = left if live else max(left + 0.8, tap + 1.2)
        elif name.startswith(("reheater", "separator")) and name.endswith("inlet"):
            at_exit = [other for other in columns if states[f"{other} bleed"] is states[name]]
            right = max(left + 1.4, tap + (0.0 if at_exit else 0.5))
            for other in at_exit:
                tap = columns[other] = right
                taken = right if other.startswith("heater") else taken
            casings.append((left, right, part))
            left = right + (_SEPARATOR if part == "separator" else _REHEATER)
    return [*casings, (left, max(left + 1.6, taken + 2.6, tap + 1.2), "")], columns


def _into_casing(*corners: tuple[float, float], left: float) -> Marks:
    return draw.pipe(*corners, (left, corners[-1][1]), (left, _SHAFT + _CASING[0]), colour=RED)
