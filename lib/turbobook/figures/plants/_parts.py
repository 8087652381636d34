"""What the drawings of the steam plants share."""

from turbobook._language import decimal
from turbobook.display import format_number
from turbobook.steam import State
from turbobook.units import MPa, kPa


def conditions(state: State, *, hot: bool = True) -> str:
    """The pressure of a state and, if it is ``hot``, its temperature."""
    p = float(state.p)
    text = decimal(f"{p / MPa:g} MPa" if p >= MPa else f"{p / kPa:g} kPa")
    return f"{text}, {format_number(state.T, '°C', 0)} °C" if hot else text
