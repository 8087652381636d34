"""Put the library's new public names on record, under its version: ``python -m tools.release``.

A notebook can need a new name, and its install cell asks only for a version. So each version is
recorded once, with the length and the digest of the list of names as it then stood.
"""

import dataclasses
import hashlib
import importlib
import inspect
import pkgutil
import re
import sys
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import turbobook
from tools.pages import ROOT
from tools.site.wheel import VERSIONS
from turbobook.display import Picture
from turbobook.homework import cli

NAMES = ROOT / "tests" / "released_names.txt"
MODULES = [
    found.name
    for found in pkgutil.walk_packages(turbobook.__path__, "turbobook.")
    if "._" not in found.name and ".problems" not in found.name
]


def _own_names(module: ModuleType) -> list[str]:
    source = inspect.getsource(module)
    defined = re.findall(r"^(?:def |class )?([A-Za-z]\w*) ?[(:=]", source, re.MULTILINE)
    return vars(module).get("__all__", [name for name in defined if name in vars(module)])


def _arguments(name: str, function: Any) -> Iterator[str]:
    """A line for each argument: its place if it has one, and a ``=`` if it may be left out."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        if each.name not in ("self", "cls") and not each.name.startswith("_"):
            if each.kind <= each.POSITIONAL_OR_KEYWORD:
                yield f"{name}({place}: {each.name}{'=' * (each.default is not each.empty)})"
            else:
                yield f"{name}({each.name}{'=' * (each.default is not each.empty)})"


def promises(name: str, thing: Any) -> Iterator[str]:
    yield name
    if thing is Picture:  # its arguments and methods are matplotlib's to promise
        return
    if inspect.isfunction(inspect.unwrap(thing)) or inspect.isclass(thing):
        yield from _arguments(name, thing)
    if inspect.isclass(thing):
        fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
        for member in sorted({*vars(thing), *(field.name for field in fields)}):
            if not member.startswith("_"):
                method = vars(thing).get(member)
                yield f"{name}.{member}"
                if inspect.isfunction(method):
                    yield from _arguments(f"{name}.{member}", method)


def flags(parser: ArgumentParser) -> Iterator[str]:
    for action in parser._actions:
        yield from (f"{parser.prog} {flag}" for flag in action.option_strings if "--" in flag)
        if isinstance(action.choices, dict):
            for command in action.choices.values():
                yield from flags(command)


def offered() -> list[str]:
    """A line for each public name, argument and flag that the library has today."""
    lines = list(flags(cli._parser()))
    for module in map(importlib.import_module, MODULES):
        for name in _own_names(module):
            short = f"{module.__name__.removeprefix('turbobook.')}.{name}"
            lines += promises(short, getattr(module, name))
    return list(dict.fromkeys(lines))


def _lines(path: Path) -> list[str]:
    return path.read_text(encoding="utf-8").splitlines()


def _seal(version: str, names: Sequence[str]) -> str:
    digest = hashlib.sha256("\n".join(names).encode()).hexdigest()[:16]
    return f"{version} {len(names)} {digest}"


def _numbers(version: str) -> list[int]:
    return [int(number) for number in version.split(".")]


def pending(
    version: str, today: Sequence[str], names: Path = NAMES, versions: Path = VERSIONS
) -> tuple[list[str], list[str]]:
    """The lines that each file lacks. It raises ``ValueError`` if they may not be added."""
    if not re.fullmatch(r"\d+\.\d+\.\d+", version):
        raise ValueError(f"__version__ is {version!r}; write it as three numbers, such as 1.2.0")
    recorded, seals = _lines(names), _lines(versions)
    for seal in seals:
        last, length, _ = seal.split()
        if seal != _seal(last, recorded[: int(length)]):
            raise ValueError(f"the names of {last} have been changed; {names.name} may only grow")
    known = set(recorded)
    new = [line for line in today if line not in known]
    if _numbers(version) > _numbers(last):
        return new, [_seal(version, recorded + new)]
    if version != last:
        raise ValueError(f"__version__ is {version}, but {last} has been released")
    if later := recorded[int(length) :] + new:
        raise ValueError(
            f"{last} is on record without these names. Make them private, or raise __version__ in "
            "lib/turbobook/__init__.py and run `python -m tools.release`:\n" + "\n".join(later)
        )
    return [], []


def record(
    version: str, today: Sequence[str], names: Path = NAMES, versions: Path = VERSIONS
) -> list[str]:
    """Add what is pending, and return the new names."""
    new, seal = pending(version, today, names, versions)
    for path, lines in ((names, new), (versions, seal)):
        path.write_text("\n".join([*_lines(path), *lines, ""]), encoding="utf-8", newline="\n")
    return new


if __name__ == "__main__":
    try:
        print(*record(turbobook.__version__, offered()), sep="\n")
    except ValueError as error:
        sys.exit(str(error))
    print(f"Version {turbobook.__version__} is on record.")
