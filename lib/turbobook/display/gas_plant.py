"""The schematic of a gas turbine, laid out from its solved cycle."""

from itertools import pairwise

from turbobook import brayton
from turbobook._language import joined, tr, translate
from turbobook.display import schematic as draw
from turbobook.display._drawing.marks import Arrow, Marks
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import BLUE, GREEN, ORANGE, RED, SKY
from turbobook.display._states import refuse_sweep

# Heights above the shaft: the labels on the risers, the air's pipes, the exhaust's way back.
_BADGE, _HEADER, _RETURN = 1.25, 1.95, 2.95
_WIDE, _NARROW = 0.7, 0.35  # half-heights of a casing's two ends
_CASING = 0.95
_GAP = 2.05  # between two casings, for an intercooler or a combustor
_REGENERATOR = 2.5  # what a regenerator adds to its gap


def plant(cycle: brayton.Cycle) -> Picture:
    """The plant of a cycle on one shaft, with the state labels of the cycle's table."""
    refuse_sweep(cycle)
    labels = cycle.states.labels
    ends = [label for label in labels if not label.endswith("r")]
    machines = list(zip(ends[::2], ends[1::2], strict=True))
    regenerates = "2r" in labels
    x = _abscissae(machines, regenerates)
    compressors = [machine for machine in machines if machine[0].startswith("1")]
    turbines = machines[len(compressors) :]
    delivery, exhaust = compressors[-1][1], ends[-1]
    right = x[exhaust]

    pipes: list[Marks] = [draw.shaft(0, right + 0.7, 0), draw.pipe((0, -1.9), (0, -_WIDE))]
    parts: list[Marks] = [draw.disc(right + 0.7, 0, "G"), draw.note(0, -1.9, tr("air"), "s")]
    for (a, b), name in zip(compressors, _names("C", len(compressors))[::-1], strict=True):
        parts.append(draw.compressor(x[a], x[b], 0, name))
    for (a, b), name in zip(turbines, _names("T", len(turbines)), strict=True):
        parts.append(draw.turbine(x[a], x[b], 0, name))
    for (_, source), (target, _) in pairwise(machines):
        piping, exchanger = _crossover(x[source], x[target], source, target)
        pipes.append(piping)
        parts.append(exchanger)
    heights = dict.fromkeys(ends, _BADGE) | {"1": -_BADGE + 0.05}

    if regenerates:
        middle = x[delivery] + 1.1
        stack = x[delivery] - 0.9
        pipes.append(draw.pipe((right, _WIDE), (right, _RETURN), (stack, _RETURN), colour=RED))
        parts += [
            draw.box(middle, (_HEADER + _RETURN) / 2, tr("Regenerator"), 1.6, 1.7, ORANGE),
            draw.coil(middle, _HEADER, 1.6),
            draw.coil(middle, _RETURN, 1.6, RED),
            draw.badge(middle + 1.26, _HEADER, "2r"),
            draw.badge(x[delivery] - 0.15, _RETURN, "4r"),
            draw.note(stack, _RETURN + 0.15, tr("exhaust"), "n"),
        ]
    else:
        pipes.append(draw.pipe((right, -_WIDE), (right, -1.9), colour=RED))
        parts.append(draw.note(right, -1.9, tr("exhaust"), "s"))
        heights[exhaust] = heights["1"]
    parts += [draw.badge(x[label], y, label) for label, y in heights.items()]

    span = (-0.4, right + 1.15)
    page = draw.sheet(span, (-2.4, 3.6 if regenerates else 2.4), 0.57 * (span[1] - span[0]))
    extras = {
        tr("intercooling"): len(compressors) > 1,
        tr("reheat", "gas turbine"): len(turbines) > 1,
        tr("a regenerator"): regenerates,
    }
    features = joined(tr(" and "), (name for name, present in extras.items() if present))
    features = features or tr("a compressor, a combustor and a turbine")
    alt = tr(
        "Schematic of a gas turbine with {features}. The flow passes through the states {listed}."
    ).format(features=features, listed=", ".join(labels))
    return page.draw(pipes, parts, alt=alt)


def _abscissae(machines: list[tuple[str, str]], regenerates: bool) -> dict[str, float]:
    """Where each machine's inlet and exit stand along the shaft."""
    x, left = {}, 0.0
    for inlet, exit in machines:
        left += _REGENERATOR * (regenerates and inlet == "3")
        x[inlet], x[exit] = left, left + _CASING
        left += _CASING + _GAP
    return x


def _names(letter: str, n: int) -> list[str]:
    """The names of ``n`` casings, from the highest pressure down."""
    high, middle, low = {
        "C": (translate("HPC"), translate("IPC"), translate("LPC")),
        "T": (translate("HPT"), translate("IPT"), translate("LPT")),
    }[letter]
    return [letter] if n == 1 else [high, *[middle] * (n - 2), low]


def _crossover(left: float, right: float, source: str, target: str) -> tuple[Marks, Marks]:
    """The pipes from one casing to the next, and the intercooler or combustor on the way."""
    cooled, hot_source = target.startswith("1"), source.startswith("4")
    middle = right - _GAP / 2
    start = (left, _WIDE if hot_source else _NARROW)
    end = (right, _WIDE if cooled else _NARROW)
    pipes = [
        draw.pipe(start, (left, _HEADER), (middle, _HEADER), colour=RED if hot_source else BLUE),
        draw.pipe((middle, _HEADER), (right, _HEADER), end, colour=BLUE if cooled else RED),
    ]
    name, colour = (tr("Intercooler"), SKY) if cooled else (tr("Combustor"), RED)
    return pipes, [draw.box(middle, _HEADER, name, 1.45, 0.7, colour), _supply(middle, cooled)]


def _supply(x: float, cooled: bool) -> Marks:
    """The water that passes through an intercooler, or the fuel that enters a combustor."""
    low, high = 1.0, _HEADER - 0.35
    if not cooled:
        return [Arrow((x, low), (x, high), colour=ORANGE), draw.note(x, low, tr("fuel"), "s")]
    return [
        Arrow((x - 0.25, low), (x - 0.25, high), colour=GREEN),
        Arrow((x + 0.25, high), (x + 0.25, low), colour=GREEN),
        draw.note(x, low, tr("cooling\nwater"), "s"),
    ]
