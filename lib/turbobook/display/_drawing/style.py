"""The one look of every figure.

The colours are Okabe and Ito's, which colour-blind readers can tell apart. Figures are drawn on
white; the site's dark theme inverts their lightness and keeps their hues.
"""

from typing import Any

BLUE = "#0072B2"
RED = "#D55E00"
GREEN = "#009E73"
PURPLE = "#CC79A7"
ORANGE = "#E69F00"
SKY = "#56B4E9"
INK = "#222222"
GREY = "#777777"

# How the parts of a machine are filled, as in ``Area(x, y, **FIXED)``.
FIXED: dict[str, Any] = {"colour": GREY, "opacity": 0.45, "edge": INK}
MOVING: dict[str, Any] = {"colour": ORANGE, "opacity": 0.6, "edge": INK}

HALF = (4.2, 3.5)  # inches; two fit side by side on a desktop, and one fills a phone
WIDE = (6.4, 4.2)
SCREEN_DPI = 90  # CSS pixels to the inch
DPI = 200

FONT_SIZE = 10.0
DASHES = {"-": (), "--": (4.0, 2.0), ":": (1.0, 1.6), "-.": (5.0, 1.6, 1.0, 1.6)}

RC: dict[Any, Any] = {
    "font.size": FONT_SIZE,
    "axes.titlesize": FONT_SIZE + 0.5,
    "axes.edgecolor": GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-6, 8),
    "grid.color": "#E6E6E6",
    "grid.linewidth": 0.6,
    "legend.fontsize": FONT_SIZE - 0.5,
    "legend.frameon": False,
    "legend.columnspacing": 1.2,
    "legend.handletextpad": 0.5,
    "mathtext.default": "regular",
    "figure.facecolor": "white",
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "savefig.bbox": None,
    "svg.fonttype": "path",
    "svg.hashsalt": "turbobook",
    **dict.fromkeys(["text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor"], INK),
    **dict.fromkeys(["xtick.color", "ytick.color"], GREY),
}


def series(i: int) -> dict[str, Any]:
    """Colour and dash of curve ``i`` in a family, as in ``Line(x, y, **series(i))``."""
    colours = (BLUE, RED, GREEN, PURPLE, ORANGE, SKY, INK)
    return {"colour": colours[i % len(colours)], "dash": tuple(DASHES)[i % len(DASHES)]}
