"""A figure in a few rounded numbers. A notebook stores them, so a changed figure fails its test."""

from zlib import crc32

import numpy as np

from turbobook.display._drawing.canvas import Scale
from turbobook.display._drawing.fitting import places
from turbobook.display._drawing.marks import Marks, flatten


def digest(x: Scale, y: Scale, marks: Marks) -> str:
    """The sums of the marks' middles and of their lengths, in % of the axes, and their styles."""
    count, sums, styles = 0, np.zeros(3), 0
    for count, mark in enumerate(flatten(marks), 1):  # noqa: B007
        points = np.clip(places(x, y, mark), -1, 2)
        if len(points):
            sums += (*points.mean(axis=0), np.hypot(*np.diff(points, axis=0).T).sum())
        style = [value for value in vars(mark).values() if isinstance(value, str | bool)]
        styles = crc32(repr(style).encode(), styles)
    # The nudge keeps round-off from deciding a half.
    across, up, length = (f"{100 * total + 1e-6:z.1f}" for total in sums)
    return f"{count} marks, x {across}, y {up}, length {length}, styles {styles % 0x10000:04x}"
