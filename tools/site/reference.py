"""List a package's modules in the reference, so that a new one needs no entry of its own.

A line ``% modules of turbobook.display`` in a page stands for a section on each public module.
"""

import pkgutil
import re
from importlib import import_module
from typing import Any

from sphinx.application import Sphinx


def _sections(package: str) -> str:
    found = pkgutil.walk_packages(import_module(package).__path__, f"{package}.")
    names = [package, *(module.name for module in found if "._" not in module.name)]
    return "\n".join(
        f"### `{name.removeprefix('turbobook.')}`\n\n```{{eval-rst}}\n.. automodule:: {name}\n```\n"
        for name in names
    )


def _without_old_names(line: re.Match[str]) -> str:
    """``turbobook._moved`` lends an ``__all__``, with the old names, to a module that has none."""
    own = "__all__" in vars(import_module(line[1]))
    return line[0] if own else f"{line[0]}\n   :ignore-module-all:"


def expand(page: str) -> str:
    page = re.sub(r"(?m)^% modules of (\S+)$", lambda line: _sections(line[1]), page)
    return re.sub(r"(?m)^\.\. automodule:: (\S+)$", _without_old_names, page)


def _read(app: Sphinx, name: str, source: list[str]) -> None:
    source[0] = expand(source[0])


def _skip(app: Sphinx, what: str, name: str, member: Any, *_: Any) -> bool | None:
    """Leave out the methods that ``Picture`` has from matplotlib, whose markup is not ours."""
    theirs = str(getattr(member, "__module__", "")).startswith("matplotlib")
    return True if theirs or name in ("savefig", "show") else None


def setup(app: Sphinx) -> None:
    app.setup_extension("sphinx.ext.autodoc")
    app.connect("autodoc-skip-member", _skip)
    app.connect("source-read", _read)
