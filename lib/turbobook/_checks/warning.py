"""The warning for input that is possible, but nearly always a slip."""

import sys
import warnings
from collections.abc import Callable
from types import FrameType
from typing import Any

import numpy as np

from turbobook import _language
from turbobook._checks.numbers import complaint


class InputWarning(UserWarning):
    """The result is right for the input, but the input is probably not what was meant."""


def doubt(ok: Any, message: str | Callable[..., str], /, **values: Any) -> None:
    """As ``require``, but warn, at the line that called the library.

    Only the public function that the reader called may warn. Those that it calls in turn stay
    silent: their arguments are the library's own, or have been judged already.
    """
    if ok is True or np.all(ok) or not all(map(np.size, values.values())):
        return
    frame: FrameType | None = sys._getframe()
    level, entered = 1, False
    while frame and _is_library(frame):
        if frame.f_code.co_name != "__init__" and _module(frame) != "dataclasses":
            if entered:
                return
            entered = _is_public(frame)
        frame, level = frame.f_back, level + 1
    warnings.warn(_language.message(complaint(ok, message, values)), InputWarning, stacklevel=level)


def _module(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))


def _is_library(frame: FrameType) -> bool:
    """A homework problem uses the library as a reader does; ``dataclasses.replace`` calls it."""
    module = _module(frame)
    return module.startswith(("turbobook.", "dataclasses")) and ".problems." not in module


def _is_public(frame: FrameType) -> bool:
    package = _module(frame).split(".")[1]
    names = frame.f_code.co_qualname.removesuffix(".__post_init__").split(".")
    if any(name.startswith(("_", "<")) for name in (package, *names)):
        return False
    return names[0] in vars(sys.modules[f"turbobook.{package}"])
