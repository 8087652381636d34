"""List a package's modules in the reference, so that a new one needs no entry of its own.

A line ``% modules of turbobook.display`` in a page stands for a section on each public module.
"""

import pkgutil
import re
from importlib import import_module

from sphinx.application import Sphinx


def _sections(package: str) -> str:
    found = pkgutil.walk_packages(import_module(package).__path__, f"{package}.")
    names = [package, *(module.name for module in found if "._" not in module.name)]
    return "\n".join(
        f"### `{name.removeprefix('turbobook.')}`\n\n```{{eval-rst}}\n.. automodule:: {name}\n```\n"
        for name in names
    )


def expand(page: str) -> str:
    return re.sub(r"(?m)^% modules of (\S+)$", lambda line: _sections(line[1]), page)


def _read(app: Sphinx, name: str, source: list[str]) -> None:
    source[0] = expand(source[0])


def setup(app: Sphinx) -> None:
    app.connect("source-read", _read)
