"""The steam tables' lesson: boiling on the T–s chart, and two expansions on the Mollier chart."""

from turbobook import steam
from turbobook._language import tr
from turbobook.display import (
    BLUE,
    INK,
    RED,
    Arrow,
    Label,
    Marks,
    Panel,
    Picture,
    format_number,
    state_point,
    steam_diagram,
)
from turbobook.steam import State
from turbobook.units import MPa, celsius, kJ, kPa


def boiling(*, p: float) -> Picture:
    """Water heated at the pressure ``p`` [Pa], from 20 to 500 °C. It may be supercritical."""
    cold, hot = (steam.state(p=p, T=celsius(t)) for t in (20, 500))
    plateau: list[Marks] = []
    if p < steam.P_CRITICAL:
        f, g = (steam.state(p=p, x=x) for x in (0, 1))
        middle = 0.5 * float(f.s + g.s), float(f.T)
        near_the_top = celsius(330) < f.T  # where the critical point has its text
        plateau = [
            state_point(f, "f", "w" if near_the_top else "nw"),
            state_point(g, "g", "e"),
            Label(*middle, f"{format_number(f.T, '°C', 0)} °C", "s" if near_the_top else "n"),
            Label(*middle, tr("wet steam"), "s", gap=26 if near_the_top else 4),
        ]
    chart = steam_diagram.ts_chart(
        T=(0, 600),
        isobars=sorted({5 * kPa, p, 25 * MPa}),
        qualities=[0.25, 0.5, 0.75],
        size=(4.2, 3.4),
    )
    return chart.draw(
        steam_diagram.isobar(cold, hot, width=2.5),
        plateau,
        state_point(steam.state(p=steam.P_CRITICAL, x=0.5), tr("critical point"), "nw", colour=RED),
        Label(-0.3 * kJ, float(celsius(325)), tr("compressed\nliquid"), "e", size=9),
        Label(8.2 * kJ, float(celsius(290)), tr("superheated\nsteam"), size=9),
        alt=tr(
            "The T–s chart of water. The isobar rises to the dome at f, crosses it at a constant "
            "temperature, and rises again from g."
        ),
    )


def _chart(inlet: State, *others: State) -> Panel:
    """The part of the Mollier chart that holds the states, with their isobars."""
    s, h = ([float(getattr(state, n)) / kJ for state in (inlet, *others)] for n in "sh")
    return steam_diagram.mollier_chart(
        s=(min(s) - 0.85, max(s) + 0.9),
        h=(min(h) - 200, max(h) + 300),
        isobars=sorted({float(state.p) for state in (inlet, *others)}),
        isotherms=[float(celsius(200)), float(inlet.T)],
        qualities=[0.8, 0.9],
        size=(4.2, 3.8),
        grid=True,
    )


def _drop(symbol: str, top: State, bottom: State, at: str, colour: str) -> Marks:
    """A dimension line west of ``top`` or east of ``bottom``, with the enthalpy drop beside it."""
    s, share = (float(top.s) - 0.15 * kJ, 0.42) if at == "w" else (float(bottom.s) + 0.12 * kJ, 0.7)
    text = f"{symbol}\n{format_number(top.h - bottom.h, 'kJ/kg', 0)} kJ/kg"
    height = float(bottom.h + share * (top.h - bottom.h))
    return [
        Arrow((s, top.h), (s, bottom.h), both=True, width=1, colour=colour),
        Label(s, height, text, at, colour=colour, size=9),
    ]


def expansion(*, inlet: State, ideal: State, real: State) -> Picture:
    """An ideal and a real expansion, with their drops."""
    return _chart(inlet, ideal, real).draw(
        steam_diagram.process(inlet, ideal, y="h", legend=tr("ideal")),
        steam_diagram.process(inlet, real, y="h", colour=INK, dash="--", legend=tr("real")),
        _drop("Δh_{s}", inlet, ideal, "w", BLUE),
        _drop("w", inlet, real, "e", INK),
        state_point(inlet, "0", "n", y="h"),
        state_point(ideal, "1s", "s", y="h"),
        state_point(real, "1", "s", y="h"),
        alt=tr(
            "Two expansions on the Mollier chart. The ideal one is vertical. The real one goes "
            "down and to the right, and ends higher on the same isobar."
        ),
    )


def throttling(*, inlet: State, ideal: State, throttled: State) -> Picture:
    """The ideal expansion with the valve open, and after the valve."""
    end = steam.expand(throttled, ideal.p)
    return _chart(inlet, ideal, throttled, end).draw(
        steam_diagram.process(inlet, ideal, y="h", legend=tr("no valve")),
        steam_diagram.process(
            inlet, throttled, end, y="h", colour=INK, dash="--", legend=tr("valve")
        ),
        _drop("Δh_{s}", inlet, ideal, "w", BLUE),
        _drop("Δh′_{s}", throttled, end, "e", INK),
        state_point(inlet, "0", "n", y="h"),
        state_point(throttled, "0′", "n", y="h"),
        state_point(ideal, "1s", "s", y="h"),
        state_point(end, "1′s", "s", y="h"),
        alt=tr(
            "On the Mollier chart the valve moves the state to the right. The vertical drop from "
            "there to the exhaust's isobar is shorter."
        ),
    )
