"""What the diagrams and plants of steam and of gas share."""

from typing import Any

import numpy as np

from turbobook._language import refusal
from turbobook.display._drawing.marks import Point


def state_point(state: Any, text: str = "", at: str = "ne", *, y: str = "T", **style: Any) -> Point:
    """A state of steam or gas on the T–s chart, or with ``y="h"`` on the h–s chart.

    ``text`` stands in the compass direction ``at``, and ``style`` goes to ``Point``.
    """
    style.setdefault("size", 4.5)
    return Point(state.s, getattr(state, y), text, at, **style)


def refuse_sweep(cycle: Any) -> None:
    if np.ndim(cycle.w_net):
        raise refusal("cycle is a sweep; a chart shows one cycle, solved from single numbers")
