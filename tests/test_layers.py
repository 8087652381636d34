"""Imports run one way, and the physics stays light."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import turbobook

LIBRARY = Path(turbobook.__file__).parent
UPPER = ("display", "homework", "printed", "__main__.py")
PHYSICS = [p for p in sorted(LIBRARY.rglob("*.py")) if p.relative_to(LIBRARY).parts[0] not in UPPER]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_the_physics_imports_nothing_above_it():
    banned = ("matplotlib", "ipywidgets", "IPython", *(f"turbobook.{name}" for name in UPPER))
    assert len(PHYSICS) > 10
    assert not [(p.name, name) for p in PHYSICS for name in imports(p) if name.startswith(banned)]


def test_the_library_needs_no_contributors_tool():
    banned = ("tespy", "iapws", "seuif97", "sphinx", "jupyter_book", "tools", "pint", "nbgrader")
    found = [(p.name, n) for p in LIBRARY.rglob("*.py") for n in imports(p) if n.startswith(banned)]
    assert not found


@pytest.mark.parametrize(
    ("module", "absent"),
    [("brayton", ["CoolProp", "matplotlib", "scipy"]), ("display", ["CoolProp", "scipy"])],
)
def test_a_gas_page_does_not_wait_for_the_steam_tables(module, absent):
    code = f"import sys, turbobook.{module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "numpy" in loaded
    assert not set(absent) & set(loaded)
