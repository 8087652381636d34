"""Homework that checks itself.

A problem file builds a ``Problem`` from ``Given``, ``Question`` and ``Answer``. A student's
notebook holds a ``Sheet``. The teacher's side is the command ``turbobook homework``.
"""

from turbobook.homework import slips
from turbobook.homework._answering.scheme import Answer, Question
from turbobook.homework._answering.sheet import Sheet
from turbobook.homework._problem import Given, Problem, steps

__all__ = ["Answer", "Given", "Problem", "Question", "Sheet", "slips", "steps"]
