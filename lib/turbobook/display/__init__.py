"""Tables, figures and explorers, in one style.

Data always go in as SI. A unit such as ``"kJ/kg"`` says how to show them, and ranges of axes
and sliders are written in that unit. Any label may hold a subscript, as in ``"η_{II}"``.
The submodules hold the diagrams and drawings that any page may use, such as
``display.steam_diagram``; a page's own drawings are in ``turbobook.figures``.
"""

from turbobook._results.tables import format_number, heading
from turbobook.display._drawing.guides import Guide
from turbobook.display._drawing.marks import Area, Arrow, Label, Line, Mark, Marks, Point, flatten
from turbobook.display._drawing.panel import Axis, Panel, side_by_side
from turbobook.display._drawing.picture import Picture
from turbobook.display._drawing.style import (
    BLUE,
    FIXED,
    GREEN,
    GREY,
    HALF,
    INK,
    MOVING,
    ORANGE,
    PURPLE,
    RED,
    SKY,
    WIDE,
    series,
)
from turbobook.display._explorer import Explorer, Slider, View
from turbobook.display._givens import Givens
from turbobook.display._states import state_point
from turbobook.display._sweeps import solved, swept
from turbobook.display._tables import compare, quantities, table

__all__ = [
    "BLUE",
    "FIXED",
    "GREEN",
    "GREY",
    "HALF",
    "INK",
    "MOVING",
    "ORANGE",
    "PURPLE",
    "RED",
    "SKY",
    "WIDE",
    "Area",
    "Arrow",
    "Axis",
    "Explorer",
    "Givens",
    "Guide",
    "Label",
    "Line",
    "Mark",
    "Marks",
    "Panel",
    "Picture",
    "Point",
    "Slider",
    "View",
    "compare",
    "flatten",
    "format_number",
    "heading",
    "quantities",
    "series",
    "side_by_side",
    "solved",
    "state_point",
    "swept",
    "table",
]
