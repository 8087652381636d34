"""What a release promised is still there, and the book's reference covers it."""

import importlib
import importlib.util
import re

import pytest

import turbobook
from tools import release
from tools.pages import ROOT
from tools.release import MODULES, flags, promises
from tools.site.reference import expand
from turbobook.homework import cli

RELEASED = release.NAMES.read_text(encoding="utf-8").splitlines()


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


def test_each_public_name_is_on_record_under_this_version():
    new, version = release.pending(turbobook.__version__, release.offered())
    advice = "make private what no reader would call, and run `python -m tools.release`"
    assert not version, "\n".join([advice, *new])


def test_the_reference_lists_every_public_module():
    pages = (ROOT / "chapters/appendices").glob("reference*.md")
    listed = re.findall(r"automodule:: (\S+)", expand("".join(p.read_text("utf-8") for p in pages)))
    assert sorted(listed) == sorted(MODULES)
