"""Each kind of nuclear reactor, above the plant that it drives."""

from collections.abc import Mapping

from turbobook._language import refusal, tr
from turbobook.display import GREEN, RED, SKY, Arrow, Marks, Picture
from turbobook.display import schematic as draw
from turbobook.display.schematic import note, pipe
from turbobook.figures.plants._reactors import DRAWINGS, RETURN, SUPPLY, Reactor

_MAIN, _SHAFT, _FEED = -0.75, -1.85, -3.4  # heights of the hot pipe, the shaft and the cold pipe

_ALT = {
    "GR": tr(
        "A gas reactor. A stack of graphite with fuel bars stands in a steel sphere, inside "
        "concrete. Carbon dioxide carries its heat to a steam generator."
    ),
    "BWR": tr(
        "A boiling water reactor. Water boils in the core, and the steam goes straight to the "
        "turbine. The control rods enter from below."
    ),
    "PWR": tr(
        "A pressurised water reactor. Liquid water, with a pressuriser on its hot pipe, carries "
        "the heat of the core to a steam generator."
    ),
    "VHTR": tr(
        "A very high temperature reactor. Helium carries heat from hexagonal graphite blocks "
        "to a plant that makes hydrogen and electricity."
    ),
    "SCWR": tr(
        "A supercritical water reactor. Water thins as it rises through the core, with no "
        "bubbles, and goes straight to the turbine."
    ),
    "MSR": tr(
        "A molten salt reactor, with a chemical plant, a freeze plug and drain tanks. The fuel "
        "salt heats a coolant salt, which heats the helium of a gas turbine."
    ),
    "GFR": tr(
        "A gas-cooled fast reactor. The helium of the core drives a gas turbine, and returns "
        "through a recuperator, a precooler and one compressor."
    ),
    "SFR": tr(
        "A sodium-cooled fast reactor. The core, a pump and a heat exchanger stand in a pool of "
        "sodium. A second loop of sodium heats the steam generator."
    ),
    "LFR": tr(
        "A lead-cooled fast reactor. Lead circulates with no pump between the core and U-tubes, "
        "which heat the helium of a gas turbine."
    ),
}
# Where each numbered state is, and on which side its value goes.
_STATES = {
    "PWR": {
        "A": (3.3, 1.1, "s"),
        "B": (3.1, 3.2, "n"),
        "1": (2.7, _FEED, "s"),
        "2": (RETURN, -2.0, "e"),
        "3": (6.6, _MAIN, "s"),
        "4": (4.6, -2.75, "w"),
    },
    "GFR": {
        "1": (4.7, -2.78, "e"),
        "2": (6.3, -3.5, "e"),
        "2r": (RETURN, -0.2, "e"),
        "3": (SUPPLY, 0.6, "w"),
        "4": (2.8, -2.8, "w"),
        "4r": (3.37, _FEED, "n"),
    },
}


def reactor(kind: str, *, values: Mapping[str, str] | None = None) -> Picture:
    """The circuits of a reactor, from its core to its generator.

    Args:
        kind: ``"GR"``, ``"BWR"``, ``"PWR"``, ``"VHTR"``, ``"SCWR"``, ``"MSR"``, ``"GFR"``,
            ``"SFR"`` or ``"LFR"``
        values: a text to write beside a state, such as ``{"B": "325 °C"}``. The PWR has the
            states of a simple ``rankine.cycle``, and A and B at the core's inlet and outlet.
            The GFR has those of a regenerative ``brayton.cycle``.
    """
    if kind not in DRAWINGS:
        raise refusal(
            "kind = {kind!r} is not one of {listed}", kind=kind, listed=", ".join(DRAWINGS)
        )
    drawn, states = DRAWINGS[kind](), _STATES.get(kind, {})
    if kind == "VHTR":
        plant, bottom = _hydrogen(drawn), -3.2
    elif kind in ("MSR", "GFR", "LFR"):
        plant, bottom = _helium(drawn), -4.3
    else:
        heaters = kind in ("SCWR", "SFR")
        plant, bottom = _steam(drawn, heaters=heaters), -4.4 if heaters else -4.1
    labels: list[Marks] = [draw.badge(x, y, name) for name, (x, y, _) in states.items()]
    for name, text in (values or {}).items():
        if name not in states:
            raise refusal("the drawing of the {kind} has no state {name!r}", kind=kind, name=name)
        x, y, side = states[name]
        dx, dy = {"n": (0, 0.18), "s": (0, -0.18), "e": (0.18, 0), "w": (-0.18, 0)}[side]
        labels.append(note(x + dx, y + dy, text, side))
    page = draw.sheet((-0.1, 8.0), (bottom, drawn.top), width=4.3)
    return page.draw(plant, drawn.marks, labels, alt=_ALT[kind])


def _supply(source: Reactor, x: float, y: float = _SHAFT + 0.35) -> Marks:
    return pipe(*source.supply, (SUPPLY, _MAIN), (x, _MAIN), (x, y), colour=RED)


def _steam(source: Reactor, *, heaters: bool) -> Marks:
    inlet, exhaust = 3.0, 4.6
    bleed = pipe(
        (3.5, _SHAFT), (3.5, -2.6), (1.6, -2.6), (1.6, _FEED + 0.35), colour=RED, dash="--"
    )
    low = _FEED - 0.85
    drain = pipe((1.6, _FEED), (1.6, low), (exhaust, low), (exhaust, _FEED - 0.35), dash=":")
    return [
        draw.shaft(inlet, exhaust + 0.8, _SHAFT),
        _supply(source, inlet),
        pipe((exhaust, _SHAFT), (exhaust, _FEED + 0.35), colour=RED),
        pipe((exhaust, _FEED), (RETURN, _FEED), *source.back),
        pipe((6.05, _FEED - 0.17), (5.5, _FEED - 0.17), colour=SKY),
        pipe((5.5, _FEED + 0.17), (6.05, _FEED + 0.17), colour=SKY),
        note(6.05, _FEED, tr("Cooling\nwater"), "e"),
        [bleed, drain, draw.box(1.6, _FEED, tr("Feedwater\nheaters"), 1.75, 0.7, SKY)]
        if heaters
        else None,
        draw.turbine(inlet, exhaust, _SHAFT, tr("Turbine")),
        draw.disc(exhaust + 0.8, _SHAFT, "G"),
        draw.box(exhaust, _FEED, tr("Condenser"), 1.8, 0.7, SKY),
        draw.pump(pump := 3.05 if heaters else 1.5, _FEED),
        note(pump, _FEED - 0.28, tr("Pump"), "s"),
    ]


def _helium(source: Reactor) -> Marks:
    """A closed gas turbine, with one compressor and a recuperator."""
    inlet, exhaust, intake, delivery, low = 1.4, 2.8, 4.7, 6.3, _FEED - 0.55
    return [
        draw.shaft(inlet, delivery + 0.75, _SHAFT),
        _supply(source, inlet),
        pipe((exhaust, _SHAFT), (exhaust, _FEED + 0.2), colour=RED),
        pipe((exhaust, _FEED), (intake - 0.85, _FEED), colour=RED),
        pipe((intake, _FEED), (intake, _SHAFT - 0.7)),
        pipe((delivery, _SHAFT), (delivery, low), (3.1, low)),
        pipe((exhaust, low), (RETURN, low), *source.back),
        draw.turbine(inlet, exhaust, _SHAFT, tr("Turbine")),
        draw.compressor(intake, delivery, _SHAFT),
        note(intake + 0.15, _SHAFT + 0.58, tr("Compressor"), "ne"),
        draw.disc(delivery + 0.75, _SHAFT, "G"),
        draw.box(2.1, _FEED - 0.28, tr("Recuperator"), 2.0, 0.96),
        draw.box(intake, _FEED, tr("Precooler"), 1.7, 0.66, SKY),
    ]


def _hydrogen(source: Reactor) -> Marks:
    """A chemical works, with what enters and leaves it."""
    products = {-1.45: tr("hydrogen"), -1.9: tr("oxygen"), -2.35: tr("electricity")}
    return [
        _supply(source, 3.0, -1.25),
        pipe((1.5, -2.15), (RETURN, -2.15), *source.back),
        draw.box(3.0, -2.15, tr("Hydrogen and\npower plant"), 3.0, 1.8, GREEN),
        [[Arrow((4.5, y), (5.5, y)), note(5.5, y, text, "e")] for y, text in products.items()],
        Arrow((5.5, -2.8), (4.5, -2.8), colour=SKY),
        note(5.5, -2.8, tr("water"), "e"),
    ]
