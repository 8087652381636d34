"""An expansion divided into stages, on the Mollier chart."""

import numpy as np

from turbobook.display import RED, Line, Mark
from turbobook.display.steam_diagram import process
from turbobook.steam import State


def in_steps(inlet: State, exhaust: State, stages: int) -> list[Mark]:
    """An isentropic expansion on the Mollier chart, with a rung between one stage and the next."""
    h = np.linspace(inlet.h, exhaust.h, stages + 1)
    s = np.tile(inlet.s + np.array([-60, 60, np.nan]), h.size)
    return [process(inlet, exhaust, y="h"), Line(s, np.repeat(h, 3), colour=RED, width=1.3)]
