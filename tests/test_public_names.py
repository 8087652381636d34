"""What a release promised is still there, and the book's reference covers it."""

import dataclasses
import importlib
import importlib.util
import inspect
import pkgutil
import re
from pathlib import Path

import pytest

import turbobook
from tools.pages import ROOT
from tools.site.reference import expand
from turbobook.display import Picture
from turbobook.homework import cli

RELEASED = Path(__file__).with_name("released_names.txt").read_text(encoding="utf-8").splitlines()
MODULES = [
    found.name
    for found in pkgutil.walk_packages(turbobook.__path__, "turbobook.")
    if "._" not in found.name and ".problems" not in found.name
]


def own_names(module):
    source = inspect.getsource(module)
    defined = re.findall(r"^(?:def |class )?([A-Za-z]\w*) ?[(:=]", source, re.MULTILINE)
    return vars(module).get("__all__", [name for name in defined if name in vars(module)])


def arguments(name, function):
    """A line for each argument: its place if it has one, and a ``=`` if it may be left out."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        if each.name not in ("self", "cls") and not each.name.startswith("_"):
            if each.kind <= each.POSITIONAL_OR_KEYWORD:
                yield f"{name}({place}: {each.name}{'=' * (each.default is not each.empty)})"
            else:
                yield f"{name}({each.name}{'=' * (each.default is not each.empty)})"


def promises(name, thing):
    yield name
    if thing is Picture:  # its arguments and methods are matplotlib's to promise
        return
    if inspect.isfunction(inspect.unwrap(thing)) or inspect.isclass(thing):
        yield from arguments(name, thing)
    if inspect.isclass(thing):
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        for member in sorted({*vars(thing), *(field.name for field in fields)}):
            if not member.startswith("_"):
                method = vars(thing).get(member)
                yield f"{name}.{member}"
                if inspect.isfunction(method):
                    yield from arguments(f"{name}.{member}", method)


def flags(parser):
    for action in parser._actions:
        yield from (f"{parser.prog} {flag}" for flag in action.option_strings if "--" in flag)
        if isinstance(action.choices, dict):
            for command in action.choices.values():
                yield from flags(command)


@pytest.fixture(scope="module")
def offered():
    lines = list(flags(cli._parser()))
    for module in map(importlib.import_module, MODULES):
        for name in own_names(module):
            short = f"{module.__name__.removeprefix('turbobook.')}.{name}"
            lines += promises(short, getattr(module, name))
    return list(dict.fromkeys(lines))


def released_homes():
    """The module and the name of each released function, class and constant."""
    homes = set()
    for line in RELEASED:
        if " " not in line and "(" not in line:
            module, names = turbobook, line.split(".")
            while hasattr(module, "__path__") and len(names) > 1:
                if not importlib.util.find_spec(f"{module.__name__}.{names[0]}"):
                    break
                module = importlib.import_module(f"{module.__name__}.{names.pop(0)}")
            homes.add((module.__name__, names[0]))
    return sorted(homes)


@pytest.mark.filterwarnings("error")
def test_nothing_released_has_gone():
    lines = set(flags(cli._parser()))
    for module, name in released_homes():
        short = f"{module.removeprefix('turbobook.')}.{name}"
        lines.update(promises(short, getattr(importlib.import_module(module), name)))
    gained_a_default = {line.replace("=)", ")") for line in lines}
    assert not set(RELEASED) - lines - gained_a_default


def test_a_star_import_brings_every_released_name():
    for module, name in released_homes():
        variables = {}
        exec(f"from {module} import *", variables)
        assert name in variables, f"{module}.{name}"


def test_each_public_name_is_on_record(offered):
    new = [line for line in offered if line not in set(RELEASED)]
    assert not new, "make these private, or add them to released_names.txt:\n" + "\n".join(new)


def test_the_reference_lists_every_public_module():
    pages = (ROOT / "chapters/appendices").glob("reference*.md")
    listed = re.findall(r"automodule:: (\S+)", expand("".join(p.read_text("utf-8") for p in pages)))
    assert sorted(listed) == sorted(MODULES)
