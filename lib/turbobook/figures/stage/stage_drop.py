"""A drop divided among equal stages."""

import numpy as np

from turbobook.display import Line


def staircase(total: float, count: int) -> Line:
    """A drop ``total`` used up in ``count`` equal steps, against the stage number."""
    stages = np.repeat(np.arange(count + 1), 2)
    return Line(stages[1:], (total * (1 - stages / count))[:-1])
