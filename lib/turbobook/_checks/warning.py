"""The warning for input that is possible, but nearly always a slip, and who gets it."""

import sys
import warnings
from collections.abc import Callable
from inspect import unwrap
from traceback import walk_stack
from types import CodeType
from typing import Any

import numpy as np

from turbobook import _language
from turbobook._checks.numbers import complaint

_ENTRIES: set[CodeType] = set()
# These choose their own arguments, so their calls are silent. A homework problem is a reader.
_SILENT = ("turbobook.display.", "turbobook.figures.", "turbobook.homework.", "turbobook.printed.")
_PROBLEMS = "turbobook.homework.problems."


class InputWarning(UserWarning):
    """The result is right for the input, but the input is probably not what was meant."""


def entry[F: Callable[..., Any]](function: F) -> F:
    """Mark a function that a reader calls. It warns of its own arguments, and any entry that runs
    inside it stays silent: those arguments are the library's own, or have been judged already.

    The function is not wrapped, so the mark costs nothing until a guard has a doubt.
    """
    _ENTRIES.add(unwrap(function).__code__)
    return function


def doubt(ok: Any, message: str | Callable[..., str], /, **values: Any) -> None:
    """As ``require``, but warn, at the line that called the library."""
    if ok is True or np.all(ok) or not all(map(np.size, values.values())):
        return
    frames = [frame for frame, _ in walk_stack(sys._getframe())]
    if sum(frame.f_code in _ENTRIES for frame in frames) > 1:
        return
    for level, frame in enumerate(frames, 1):
        module = f"{frame.f_globals.get('__name__')}."
        # ``dataclasses.replace`` stands between a reader and the class that it makes.
        if module.startswith(_PROBLEMS) or not module.startswith(("turbobook.", "dataclasses.")):
            text = _language.message(complaint(ok, message, values))
            return warnings.warn(text, InputWarning, stacklevel=level)
        if module.startswith(_SILENT):
            return
