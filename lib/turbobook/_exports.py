"""``__all__`` for a package that gathers its public names from private modules."""

from types import ModuleType
from typing import Any


def imported(namespace: dict[str, Any]) -> list[str]:
    """The public names that it has imported: the constants, the classes, then the functions."""
    names = (n for n, v in namespace.items() if n[0] != "_" and not isinstance(v, ModuleType))
    return sorted(names, key=lambda name: (not name.isupper(), name))
