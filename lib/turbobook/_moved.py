"""The import hook that keeps each old name in ``_moved.toml`` working."""

import sys
import tomllib
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import ModuleType

_TABLE = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
MOVED: dict[str, str] = _TABLE["modules"] | {
    f"{old}:{name}": new for old, names in _TABLE["names"].items() for name, new in names.items()
}

_ROOT = "turbobook."
_OLD_MODULES = {_ROOT + old.partition(":")[0] for old in MOVED}
_PARENTS = {module.rpartition(".")[0] for module in _OLD_MODULES}


def answer_to_old_names(module: ModuleType) -> None:
    """Let a module find the names that it had. Nothing is imported until one is asked for."""
    short = module.__name__.removeprefix(_ROOT)

    def old_names() -> list[str]:
        names = {old.partition(":")[2] for old in MOVED if old.startswith(f"{short}:")}
        for home in (module, import_module(_ROOT + MOVED.get(short, short))):
            names.update(vars(home).get("__all__", (n for n in vars(home) if n[0] != "_")))
        return sorted(names)

    def find(name: str) -> object:
        if new := MOVED.get(f"{short}:{name}"):
            home, _, new_name = new.partition(":")
            return getattr(import_module(_ROOT + home), new_name or name)
        if f"{module.__name__}.{name}" in _OLD_MODULES:
            return import_module(f"{module.__name__}.{name}")
        if name == "__all__" and module.__name__ in _OLD_MODULES:  # for ``import *``
            return old_names()
        if short in MOVED and not name.startswith("__"):
            return getattr(import_module(_ROOT + MOVED[short]), name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    vars(module)["__getattr__"] = find
    if module.__spec__ and not module.__spec__.origin:  # it has no file, so no names of its own
        vars(module)["__dir__"] = old_names


class _Importer:
    """Loads a module from its file if it still has one, and adds its old names."""

    def find_spec(
        self, name: str, path: list[str] | None, target: object = None
    ) -> ModuleSpec | None:
        if name not in _OLD_MODULES and name not in _PARENTS:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:
            spec = ModuleSpec(name, None, is_package=name in _PARENTS)
        spec.loader_state, spec.loader = spec.loader, self  # type: ignore[assignment]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        spec = vars(module)["__spec__"]
        if spec.loader_state:
            module.__loader__ = spec.loader = spec.loader_state
            spec.loader.exec_module(module)
        answer_to_old_names(module)


def install() -> None:
    answer_to_old_names(sys.modules["turbobook"])
    sys.meta_path.insert(0, _Importer())  # type: ignore[arg-type]
