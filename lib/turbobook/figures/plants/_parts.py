"""What the drawings of the steam plants share."""

from turbobook._language import decimal, tr
from turbobook.display import RED, Marks, format_number
from turbobook.display import schematic as draw
from turbobook.steam import State
from turbobook.units import MPa, kPa


def conditions(state: State, *, hot: bool = True) -> str:
    """The pressure of a state and, if it is ``hot``, its temperature."""
    p = float(state.p)
    text = decimal(f"{p / MPa:g} MPa" if p >= MPa else f"{p / kPa:g} kPa")
    return f"{text}, {format_number(state.T, '°C', 0)} °C" if hot else text


def reheater(x: float, y: float) -> Marks:
    return [
        draw.box(x, y, "", 1.5, 0.6, RED),
        draw.coil(x, y, 1.5, RED),
        draw.note(x, y + 0.3, tr("Reheater"), "n"),
    ]
