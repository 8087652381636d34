"""Checks of pure numbers, and of the shapes of arrays."""

import math
from collections.abc import Callable, Iterable
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import NDArray

from turbobook._language import Text, joined, refusal, tr

type Array = NDArray[np.float64]
type Real = float | Array

TINY = 1e-100  # stands for an exponent of zero, where a formula would give 0/0

NOT_POSITIVE = tr("{name} = {v:g}{unit} must be above zero")
NEGATIVE = tr("{name} = {v:g}{unit} cannot be negative")


def plain(value: Any) -> Real:
    """A Python float if ``value`` is a single number, else an array."""
    return value if isinstance(value, np.ndarray) and value.ndim else float(value)


def spread(value: Any, shape: tuple[int, ...]) -> Real:
    """``value`` broadcast to ``shape``, so that all the fields of a result index alike."""
    return np.broadcast_to(value, shape) if shape else float(value)


def located(text: str, index: tuple[int, ...]) -> str:
    """A message about one element of an array, with the element's index."""
    if not index:
        return text
    at = index[0] if len(index) == 1 else index
    return tr("{text} (at index {index})").format(text=text, index=at)


def require(ok: Any, message: str | Callable[..., str], /, **values: Any) -> None:
    """Raise ``ValueError`` unless ``ok`` holds everywhere.

    ``message`` is a template, or a function, of ``values`` at the first bad element. It is filled
    only then, so pass the argument's name as one of the values.
    """
    if ok is not True and not np.all(ok):
        raise refusal(complaint(ok, message, values))


def complaint(ok: Any, message: str | Callable[..., str], values: dict[str, Any]) -> str:
    """``message`` about the first element where ``ok`` fails."""
    numbers = {name: v for name, v in values.items() if not isinstance(v, str)}
    ok, *arrays = np.broadcast_arrays(ok, *numbers.values())
    index = tuple(int(i) for i in np.unravel_index(np.argmin(ok), ok.shape))
    bad = values | {name: array[index].item() for name, array in zip(numbers, arrays, strict=True)}
    return located(filled(message, bad) if isinstance(message, str) else message(**bad), index)


def filled(message: str, values: dict[str, Any]) -> str:
    """The literal that ``require`` or ``doubt`` is given counts as marked."""
    return (message if isinstance(message, Text) else tr(message)).format(**values)


def common_shape(**named: Any) -> tuple[int, ...]:
    """The shape to which the arguments broadcast."""
    shapes = {name: v.shape for name, v in named.items() if isinstance(v, np.ndarray)}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        message = tr("array shapes do not match: {listed}; for a grid, index one with [:, None]")
        raise refusal(message, listed=listed) from None


def _has_unit(value: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(_has_unit(item) for item in value)
    return hasattr(value, "units") or hasattr(value, "unit")


def number(name: str, value: Any) -> Real:
    """Any finite real number, or array of them."""
    if type(value) is float and math.isfinite(value):
        return value
    if _has_unit(value):
        message = tr(
            "{name} = {value} carries a unit; pass its plain SI value, "
            "as in quantity.to_base_units().magnitude"
        )
        raise refusal(message, name=name, value=value)
    try:
        array = np.asarray(value)
    except ValueError:  # rows of different lengths
        array = np.asarray(None)
    if array.dtype.kind in "US":
        message = tr("{name} = {value!r} is text; write a number in SI units, without quotes")
        raise refusal(message, name=name, value=value)
    if array.dtype.kind not in "iuf":
        message = tr("{name} = {value!r} is not a real number or an array of real numbers")
        raise refusal(message, name=name, value=value)
    array = array.astype(float)  # a copy: a result must not change when its input does
    require(np.isfinite(array), "{name} = {v} is not a finite number", name=name, v=array)
    return plain(array)


def positive(name: str, value: Any, unit: str = "") -> Real:
    """A number above zero."""
    value = number(name, value)
    require(value > 0, NOT_POSITIVE, name=name, v=value, unit=unit and " " + unit)
    return value


def non_negative(name: str, value: Any, unit: str = "") -> Real:
    """A number that is zero or more."""
    value = number(name, value)
    require(value >= 0, NEGATIVE, name=name, v=value, unit=unit and " " + unit)
    return value


def _share(name: str, value: Any, span: str, *, zero: bool, one: bool) -> Real:
    value = number(name, value)

    def message(v: float) -> str:
        text = tr("{name} = {v:g} must be a fraction, {span}")
        if 1 <= v < 100 or (one and v == 100):
            text += "; " + tr("for {v:g} % write {meant:g}")
        return text.format(name=name, v=v, span=span, meant=v / 100)

    above, below = (value >= 0 if zero else value > 0), (value <= 1 if one else value < 1)
    require(above & below, message, v=value)
    return value


def fraction(name: str, value: Any) -> Real:
    """A number from 0 to 1."""
    return _share(name, value, tr("at least 0 and at most 1"), zero=True, one=True)


def efficiency(name: str, value: Any) -> Real:
    """A number above 0, up to 1."""
    return _share(name, value, tr("above 0 and at most 1"), zero=False, one=True)


def loss(name: str, value: Any) -> Real:
    """A number from 0, below 1."""
    return _share(name, value, tr("at least 0 and below 1"), zero=True, one=False)


def pressure_ratio(name: str, value: Any) -> Real:
    """A higher pressure over a lower one."""
    value = number(name, value)
    message = tr("{name} = {v:g} must be at least 1: it is the higher pressure over the lower")
    require(value >= 1, message, name=name, v=value)
    return value


def heat_ratio(name: str, value: Any) -> Real:
    """The ratio cp/cv of a gas."""
    k = number(name, value)
    message = tr("{name} = {k:g} must be above 1 and at most 1.67, the cp/cv of a monatomic gas")
    require((k > 1) & (k <= 1.67), message, name=name, k=k)
    return k


def stages(name: str, value: Any) -> Real:
    """Numbers of stages, where ``math.inf`` stands for the limit of very many."""
    endless = np.asarray(value, dtype=object) == math.inf
    n = number(name, np.where(endless, 1, value) if np.any(endless) else value)
    message = tr("{name} = {n:g} must be a whole number, at least 1; for the limit write math.inf")
    require((n >= 1) & (n % 1 == 0), message, name=name, n=n)
    return plain(np.where(endless, math.inf, n))


def bounded_heating(log_heating: Real, eta_p: Real) -> None:
    """Refuse a compressor whose ln(T_out/T_in) is absurd, well before it overflows."""
    message = tr(
        "eta_p = {eta_p:g} would make the gas over 1000 times hotter at this pressure ratio; "
        "for 85 % write 0.85"
    )
    require(log_heating < math.log(1000), message, eta_p=eta_p)


def count(name: str, value: Any, least: int = 1) -> int:
    """One whole number, such as a number of rows, that sets the layout of a machine."""
    whole = isinstance(value, Integral) or (isinstance(value, float) and value.is_integer())
    if not whole or isinstance(value, bool) or value < least:
        message = tr("{name} = {value!r} must be a single whole number, at least {least}")
        raise refusal(message, name=name, value=value, least=least)
    return int(value)


def both(texts: Iterable[str]) -> str:
    """The texts with "and" between them."""
    return joined(tr(" and "), texts)


def one_of(**choices: Any) -> tuple[str, Any]:
    """The name and the value of the one argument, among ``choices``, that is not None."""
    given = [(name, value) for name, value in choices.items() if value is not None]
    if len(given) != 1:
        why = tr("they fix each other") if given else tr("none was given")
        raise refusal("give exactly one of {names}: {why}", names=both(choices), why=why)
    return given[0]


def sequence(name: str, value: Any, example: str) -> tuple[Any, ...]:
    """A list or tuple with an item for each machine; ``example`` shows one in the error."""
    if not isinstance(value, list | tuple):
        message = tr("{name} = {value!r} must be a list or tuple, as in {name}={example}")
        raise refusal(message, name=name, value=value, example=example)
    return tuple(value)
