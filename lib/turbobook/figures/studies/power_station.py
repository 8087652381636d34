"""A power station's schematic, the streams of one heater, and where the exergy goes."""

from typing import Any

from turbobook import rankine
from turbobook._language import refusal, tr, translate
from turbobook.display import (
    BLUE,
    GREEN,
    GREY,
    INK,
    RED,
    SKY,
    Axis,
    Line,
    Marks,
    Picture,
    bars,
    format_number,
)
from turbobook.display import schematic as draw

_SHAFT, _STEAM, _BOXES, _FEED, _DRAIN = 0.3, 0.8, 1.95, 5.9, 7.5  # the columns of the schematic
_ROW = 0.95


def station(cycle: rankine.Cycle, *, boiler: str = "Boiler") -> Picture:
    """A plant with two casings and some heaters, drawn upright so that it fits a phone.

    The steam goes down on the left, and the feedwater up on the right.
    """
    names = cycle.states.names
    between = [n for n in names if n in ("reheater 1 inlet", "separator inlet", "reheater 2 inlet")]
    if len(between) != 1 or not cycle.bleeds or not isinstance(cycle.efficiency, float):
        raise refusal("station draws one cycle, with one reheat or separator and some heaters")
    rows, casings, y = {}, [], -1.5  # each heater's height, and each casing's top and bottom
    top = y + 0.45
    for name in names:
        if name.endswith("bleed"):
            heater = name.removesuffix(" bleed")
            y -= 1.1 * (f"{heater} pump outlet" in names)
            rows[heater], y = y, y - _ROW
        elif name in between:
            casings.append((top, min(y + 0.5, top - 0.9)))
            top = casings[0][1] - (3.0 if "steam reheater outlet" in names else 1.9)
            y = top - 0.45
    casings.append((top, y + 0.3))
    floor = y - 1.0
    page = draw.sheet((-1.2, 8.0), (floor - 1.25, 0.9), width=4.6)
    return page.draw(
        _feed_side(cycle, rows, floor),
        _steam_side(cycle, boiler, casings, floor, rows),
        alt=tr(
            "Steam goes down through two turbines to the condenser. The water returns through "
            "{heaters} heaters, numbered from the condenser; each is fed by one bleed."
        ).format(heaters=len(rows)),
    )


def _feed_side(cycle: rankine.Cycle, rows: dict[str, float], floor: float) -> Marks:
    pipes: list[Marks] = []
    parts: list[Marks] = [draw.pump(4.5, floor, 0), draw.badge(3.75, floor, "1")]
    parts.append(draw.badge(5.3, floor, "2"))
    water = [(_STEAM, floor), (_FEED, floor)]
    drain_to = [(_DRAIN, floor - 0.7), (2.9, floor - 0.7), (2.9, floor - 0.3)]
    for heater, y in reversed(rows.items()):
        n, is_open = heater.split()[-1], f"{heater} pump outlet" in cycle.states.names
        p = format_number(cycle.states[f"{heater} bleed"].p, "kPa", 0)
        pipes += [
            draw.pipe(*water, (_FEED, y - 0.28)),
            draw.pipe((_STEAM, y), (_FEED - 1.25, y), colour=RED, dash="--"),
        ]
        name = tr("Deaerator {n}").format(n=n) if is_open else tr("Heater {n}").format(n=n)
        parts += [
            draw.box(_FEED, y, name, 2.5, 0.56, BLUE if is_open else SKY),
            draw.note(3.1, y - 0.02, f"y_{{{n}}}, {p} kPa", "n", colour=RED),
        ]
        if is_open:
            parts += [draw.pump(_FEED, y + 0.7, 90), draw.badge(_FEED + 0.45, y + 1.25, "7")]
        else:
            pipes.append(draw.pipe((_FEED, y - 0.14), (_DRAIN, y - 0.14), *drain_to, dash=":"))
        water, drain_to = [(_FEED, y)], [(_DRAIN, y + 0.14), (_FEED + 1.25, y + 0.14)]
    pipes.append(draw.pipe(*water, (_FEED, 0.1), (_BOXES + 1.6, 0.1)))
    return [pipes, parts, draw.note(5.0, 0.1, tr("feedwater"), "n", colour=BLUE)]


def _steam_side(
    cycle: rankine.Cycle,
    boiler: str,
    casings: list[tuple[float, float]],
    floor: float,
    rows: dict[str, float],
) -> Marks:
    x, names = _STEAM, cycle.states.names
    (inlet, leaves), (enters, exhaust) = casings
    legs = [(0.0, inlet), (leaves, enters), (exhaust, floor + 0.3)]
    marks: list[Marks] = [
        Line([_SHAFT] * 2, [leaves, exhaust - 0.5], colour=GREY, width=3.5),
        draw.disc(_SHAFT, exhaust - 0.55, "G", 0.3),
        [draw.pipe((x, a), (x, b), colour=RED) for a, b in legs],
    ]
    side, between = _BOXES + 1.4, leaves - 0.85
    if "steam reheater outlet" in names:
        y, top = leaves - 2.05, next(iter(rows.values())) + 0.14
        marks += [
            draw.pipe((x, -0.4), (-1.0, -0.4), (-1.0, y), (_BOXES - 1.4, y), colour=RED, dash="--"),
            draw.pipe((side, y), (7.85, y), (7.85, top), (_FEED + 1.25, top), dash=":"),
            draw.box(_BOXES, y, tr("Steam reheater"), 2.8, 0.72, RED),
        ]
    if "separator inlet" in names:
        below = max((y + 0.28 for y in rows.values() if y < leaves), default=None)
        end = (side - 0.2, floor + 0.3) if below is None else (_FEED - 0.9, below)
        marks += [
            draw.pipe((side - 0.3, between), (end[0], between), end, dash=":"),
            draw.box(_BOXES, between, tr("Separator"), 2.8, 0.56, SKY),
        ]
    else:
        marks.append(draw.box(_BOXES, between, tr("Reheater"), 2.8, 0.56, RED))
    lower = tr("LP\nturbine") if "separator inlet" in names else tr("IP and LP\nturbine")
    titles = tr("HP\nturbine"), lower
    for (high, low), name, (a, b) in zip(casings, titles, [(0.75, 1.0), (0.8, 1.25)], strict=True):
        corners = [(_SHAFT - a, high), (_SHAFT + a, high), (_SHAFT + b, low), (_SHAFT - b, low)]
        marks.append(draw.body(corners, name))
    badges = {"3": inlet + 0.4, "4": leaves - 0.28, "5": enters + 0.3, "6": exhaust - 0.5}
    source = tr("heat from the reactor") if "separator inlet" in names else tr("Fuel")
    return [
        marks,
        draw.pipe((-1.0, 0.1), (_BOXES - 1.6, 0.1), colour=INK),
        draw.note(-1.15, 0.4, source, "ne"),
        draw.box(_BOXES, 0.1, boiler, 3.2, 0.6, RED),
        draw.box(_BOXES, floor, tr("Condenser"), 2.8, 0.6, SKY),
        draw.pipe((x + 0.1, floor - 0.8), (x + 0.1, floor - 0.3), colour=SKY),
        draw.pipe((x + 0.5, floor - 0.3), (x + 0.5, floor - 0.8), colour=SKY),
        draw.note(x + 0.3, floor - 0.75, tr("cooling water"), "s"),
        [draw.badge(x + 0.45, y, label) for label, y in badges.items()],
    ]


def heater(*, name: str, bleed: str, water: tuple[str, str], drains: tuple[str, str]) -> Picture:
    """One heater, with a text on each stream: ``water`` and ``drains`` are (in, out).

    A stream with no text is left out.
    """
    streams = [
        (bleed, (-0.6, 1.5), (-0.6, 0.5), RED, "--", (-0.6, 1.5, "nw")),
        (drains[0], (0.6, 1.5), (0.6, 0.5), BLUE, ":", (0.6, 1.5, "ne")),
        (drains[1], (0, -0.5), (0, -1.3), BLUE, ":", (0, -1.3, "s")),
        (water[0], (3.7, 0), (1.1, 0), BLUE, "-", (2.6, 0, "s")),
        (water[1], (-1.1, 0), (-3.7, 0), BLUE, "-", (-2.6, 0, "s")),
    ]
    marks: list[Marks] = [
        (draw.pipe(start, end, colour=colour, dash=dash), draw.note(x, y, text, at))
        for text, start, end, colour, dash, (x, y, at) in streams
        if text
    ]
    listed = "; ".join(stream[0] for stream in streams if stream[0]).replace("\n", " ")
    return draw.sheet((-4, 4), (-2.2 if drains[1] else -1.1, 2.4), width=4.2).draw(
        marks,
        draw.box(0, 0, name, 2.2, 1.0, SKY),
        alt=tr("{name}, with its streams: {listed}.").format(name=name, listed=listed),
    )


def exergy_bars(balance: rankine.Exergy, title: str = "", boiler: str = "Boiler") -> Picture:
    """The net work and the losses of one plant, as shares of the exergy supplied."""
    groups = {
        boiler: ("boiler", "reheater"),
        tr("Turbines"): ("turbine",),
        tr("Condenser"): ("condenser",),
        tr("Heaters"): ("heater",),
        tr("Pumps"): ("pumps",),
        tr("Drying, reheat"): ("separator", "steam reheater"),
    }
    shares: dict[str, Any] = {tr("Net work"): balance.w_net / balance.supplied}
    for group, kinds in groups.items():
        if losses := [lost for name, lost in balance.lost.items() if name.startswith(kinds)]:
            shares[group] = sum(losses) / balance.supplied
    axis = Axis(tr("Share of the exergy supplied"), 0, 70, "%")
    page = bars.chart(list(shares), axis, horizontal=True, title=title)
    colours = [GREEN] + [RED] * (len(shares) - 1)
    listed = "; ".join(f"{translate(name)}: {100 * share:.0f} %" for name, share in shares.items())
    return page.draw(
        bars.numbered(page, list(shares.values()), decimals=1, colour=colours),
        alt=tr("Bars of where the exergy goes. {listed}.").format(listed=listed),
    )
