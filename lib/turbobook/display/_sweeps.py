"""Sweeps that leave out the points with no solution, so that a figure survives any givens."""

import warnings
from collections.abc import Callable, Hashable, Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from turbobook._checks import Array, InputWarning


def solved[Case: Hashable, Result](
    function: Callable[[Case], Result], cases: Iterable[Case]
) -> dict[Case, Result]:
    """Each case with its result, less those for which ``function`` raises ``ValueError``.

    >>> import math
    >>> from turbobook.display import solved
    >>> solved(math.sqrt, [4, -1, 9])
    {4: 2.0, 9: 3.0}
    """
    results = {}
    with warnings.catch_warnings(action="ignore", category=InputWarning):
        for case in cases:
            with suppress(ValueError):
                results[case] = function(case)
    return results


def swept[Result](
    function: Callable[[Array], Result], values: Any, *, through: Any = ()
) -> tuple[Array, Result]:
    """The values that have a solution, and the result of one call of ``function`` on them all.

    ``through`` is one or more values that the sweep must pass through, such as the example's. They
    join ``values``, in rising order, with points in between if they lie beyond an end. If no value
    has a solution, the function's error is raised.

    >>> from turbobook import brayton
    >>> from turbobook.display import swept
    >>> beta, cycles = swept(lambda b: brayton.cycle(beta=b, T1=300, T3=900), [10, 20, 90])
    >>> beta.tolist(), cycles.efficiency.round(3).tolist()
    ([10.0, 20.0], [0.482, 0.575])
    """
    values = _through(np.asarray(values, dtype=float), np.ravel(through))
    with warnings.catch_warnings(action="ignore", category=InputWarning):
        try:
            return values, function(values)
        except ValueError:
            if not (kept := _solvable(function, values)).size:
                raise
        return kept, function(kept)


def _through(values: Array, wanted: Array) -> Array:
    if not wanted.size:
        return values
    pieces, ends = [values, wanted], (values.min(), values.max())
    for end, beyond in zip(ends, (wanted.min(), wanted.max()), strict=True):
        if not ends[0] <= beyond <= ends[1]:
            share = abs(beyond - end) / (np.ptp(values) + abs(beyond - end))
            pieces.append(np.linspace(end, beyond, int(2 * share * values.size) + 2))
    return np.unique(np.concatenate(pieces))


def _solvable(function: Callable[[Array], Any], failed: Array) -> Array:
    """By halves, so that a long run of good points costs one call."""
    kept = [failed[:0]]
    for half in np.array_split(failed, 2) if failed.size > 1 else []:
        try:
            function(half)
            kept.append(half)
        except ValueError:
            kept.append(_solvable(function, half))
    return np.concatenate(kept)
