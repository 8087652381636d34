"""CoolProp's compiled core, without the seconds that its package takes to load every fluid."""

import sys
from contextlib import suppress
from importlib import import_module
from importlib.machinery import ExtensionFileLoader, PathFinder
from importlib.util import find_spec, module_from_spec
from threading import Lock
from types import ModuleType

_PACKAGE, _CORE = "CoolProp", "CoolProp.CoolProp"
_loading = Lock()  # the core cannot be initialised twice in one process


def _load_core_alone() -> None:
    """Register the core under its own name, where a later ``import CoolProp`` will find it."""
    package = find_spec(_PACKAGE)
    spec = package and PathFinder.find_spec(_CORE, package.submodule_search_locations)
    if spec and isinstance(spec.loader, ExtensionFileLoader):
        module = module_from_spec(spec)
        spec.loader.exec_module(module)
        sys.modules[_CORE] = module


def core() -> ModuleType:
    """The module ``CoolProp.CoolProp``."""
    with _loading:
        if _PACKAGE not in sys.modules and _CORE not in sys.modules:
            with suppress(Exception):  # the plain import below succeeds, or says what is wrong
                _load_core_alone()
        return import_module(_CORE)
