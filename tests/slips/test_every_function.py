"""Each slip, in each argument of each public function: it is named, and the advice works."""

import importlib
import inspect
import pkgutil
import re
import warnings
from collections import defaultdict

import pytest
from slips import kinds
from slips.calls import CALLS, UNTELLABLE
from slips.kinds import Call, Written, walk

import turbobook
from turbobook import units
from turbobook._checks import InputWarning, warning

NOT_PHYSICS = ("display", "figures", "homework", "printed")
SILENT = {slip for slips in UNTELLABLE.values() for slip in slips}
SLIPS = [
    (f"{call.name} {'.'.join(map(str, path))} {unit} {value:g}", call, path, item.si, value)
    for call in CALLS
    for path, item in walk(call)
    if isinstance(item, Written)
    for unit, value in item.slips.items()
]


def public_functions():
    """The functions and methods of the physics, and the classes that check their arguments."""
    for found in pkgutil.iter_modules(turbobook.__path__):
        if found.name.startswith("_") or found.name in NOT_PHYSICS:
            continue
        module = importlib.import_module(f"turbobook.{found.name}")
        for name, thing in vars(module).items():
            own = f"{getattr(thing, '__module__', '')}.".startswith(f"{module.__name__}.")
            if name.startswith("_") or not own:
                continue
            if inspect.isfunction(thing) or "__post_init__" in getattr(thing, "__dict__", ()):
                yield thing
            if inspect.isclass(thing):
                members = (getattr(thing, m) for m in vars(thing) if not m.startswith("_"))
                yield from (m for m in members if inspect.isfunction(m) or inspect.ismethod(m))


def complaints(call, path, value):
    """The warnings that the call gives, and its error if it has one."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            call.made(path, value)
        except ValueError as error:
            return caught, str(error)
    return caught, ""


def test_every_argument_of_every_public_function_has_a_sound_call():
    given = defaultdict(set)
    for _, item in (step for call in CALLS for step in walk(call)):
        if isinstance(item, Call):
            given[item.name] |= set(item.arguments)
    functions = {Call(function).name: function for function in public_functions()}
    missing = {
        name: set(inspect.signature(function).parameters) - {"self"} - given[name]
        for name, function in functions.items()
    }
    assert len(functions) > 70
    assert not {name: left for name, left in missing.items() if left}, "add to tests/slips/calls.py"


def test_every_public_function_is_marked_as_an_entry():
    functions = [getattr(thing, "__post_init__", thing) for thing in public_functions()]
    unmarked = [f.__qualname__ for f in functions if f.__code__ not in warning._ENTRIES]
    assert not unmarked, "add @check.entry"


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.name)
def test_a_sound_call_is_silent(call):
    assert complaints(call, None, None) == ([], "")


def test_each_listed_slip_is_one_that_is_tried():
    assert SILENT <= {slip[0] for slip in SLIPS}


@pytest.mark.parametrize(("slip", "call", "path", "si", "value"), SLIPS, ids=[s[0] for s in SLIPS])
def test_a_slip_is_named_and_the_advice_works(slip, call, path, si, value):
    caught, error = complaints(call, path, value)
    if slip in SILENT:
        assert not caught and not error, "it is caught: take it from UNTELLABLE"
        return
    assert caught or error, f"{slip} passes in silence"
    assert [(w.category, w.filename) for w in caught] in ([], [(InputWarning, kinds.__file__)])
    message = str(caught[0].message) if caught else error
    assert any(re.search(rf"\b{key}s?\b", message) for key in path if isinstance(key, str)), message

    offers = [eval(code, vars(units)) for code in re.findall(r"\bwrite ([^;]+)", message)]
    assert pytest.approx(si, rel=1e-3) in offers, message
    # A part, such as a heater or an inlet state, cannot know which units would suit the whole.
    for offer in offers if len(path) == 1 else [min(offers, key=lambda offer: abs(offer - si))]:
        assert complaints(call, path, offer) == ([], ""), message
