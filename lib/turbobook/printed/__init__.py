"""The numbers that the course material prints, each stored once, and why some differ from ours.

The data are the TOML files beside this module, one for each page of the book.

>>> from turbobook.printed import load
>>> load("example-35.5-states")["h3"]
3670500.0
"""

from turbobook.printed._data import Remark, load, remarks, tables
from turbobook.printed._values import UNEXPLAINED, Check, Printed, Reason, Value

__all__ = [
    "UNEXPLAINED",
    "Check",
    "Printed",
    "Reason",
    "Remark",
    "Value",
    "load",
    "remarks",
    "tables",
]
