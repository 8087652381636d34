"""Imports run one way, and the physics stays light."""

import ast
import json
import re
import subprocess
import sys
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import turbobook
from tools.pages import ROOT, notebooks
from turbobook._moved import MOVED

LIBRARY = Path(turbobook.__file__).parent
UPPER = ("display", "figures", "homework", "printed", "__main__.py")
PHYSICS = [p for p in sorted(LIBRARY.rglob("*.py")) if p.relative_to(LIBRARY).parts[0] not in UPPER]


def parsed(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        cells = [
            "".join(c["source"]) for c in json.loads(text)["cells"] if c["cell_type"] == "code"
        ]
        text = re.sub(r"(?m)^(\s*)[%!].*", r"\1pass", "\n".join(cells))
    return ast.walk(ast.parse(text))


def files(*folders):
    return [path for folder in folders for path in sorted((LIBRARY / folder).rglob("*.py"))]


def dotted(path):
    return ".".join(path.relative_to(LIBRARY.parent).with_suffix("").parts).removesuffix(
        ".__init__"
    )


def imports(path):
    for node in parsed(path):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_the_physics_imports_nothing_above_it():
    banned = ("matplotlib", "ipywidgets", "IPython", *(f"turbobook.{name}" for name in UPPER))
    assert len(PHYSICS) > 10
    assert not [(p.name, name) for p in PHYSICS for name in imports(p) if name.startswith(banned)]


@pytest.mark.parametrize(
    ("layer", "above"),
    [("display", ["figures", "homework"]), ("figures", ["homework"]), ("homework", ["figures"])],
)
def test_a_layer_imports_nothing_above_or_beside_it(layer, above):
    banned = tuple(f"turbobook.{name}" for name in above)
    assert not [(p.name, n) for p in files(layer) for n in imports(p) if n.startswith(banned)]


def test_no_module_is_in_a_cycle_of_imports():
    """An import inside a function, or for type checking only, counts too."""
    modules = {dotted(path): path for path in files("")}
    needs = {
        module: {name if name in modules else name.rpartition(".")[0] for name in imports(path)}
        for module, path in modules.items()
    }
    assert set(modules) <= set(TopologicalSorter(needs).static_order())


@cache
def private_attributes(home):
    """What the classes of a module, or of a package's own files, define."""
    paths = [*(home.glob("*.py") if home.is_dir() else [home]), LIBRARY / "_results/__init__.py"]
    classes = [node for path in paths for node in parsed(path) if isinstance(node, ast.ClassDef)]
    members = [member for node in classes for member in node.body]
    return {m.name for m in members if isinstance(m, ast.FunctionDef)} | {
        m.target.id for m in members if isinstance(m, ast.AnnAssign)
    }


def test_each_module_leaves_the_private_names_of_others_alone():
    """A private module is for the package that holds it; a private name is for its own module.

    A private attribute is for the package whose class has it, and a base class shares its own.
    """
    modules = set(map(dotted, files("")))
    found = []
    for path in files(""):
        own = private_attributes(path.parent if path.parent != LIBRARY else path)
        for name in imports(path):
            for private in re.finditer(r"\._(?!_version__$)\w+", name):
                owner, whole = name[: private.start()], name[: private.end()]
                if whole not in modules or not f"{dotted(path)}.".startswith(f"{owner}."):
                    found.append((path.name, name))
        found += [
            (path.name, ast.unparse(node))
            for node in parsed(path)
            if isinstance(node, ast.Attribute)
            and re.match(r"_(?!replace$|make$|asdict$|fields$)\w*[^_]$", node.attr)
            and ast.unparse(node.value) not in ("self", "other", "super()", "sys")
            and node.attr not in own
        ]
    assert not found


def test_a_notebook_imports_no_private_module():
    found = [(p.name, n) for p in notebooks() for n in imports(p) if "._" in n]
    assert not found


def test_the_book_and_the_library_import_no_old_name():
    old = tuple(f"turbobook.{name.replace(':', '.')}." for name in MOVED)
    gone = {f"turbobook.{name.partition(':')[0]}" for name in MOVED} - set(map(dotted, files("")))
    old += tuple(f"{module}." for module in gone)
    pages = [*notebooks(), *files("")]
    assert not [(p.name, n) for p in pages for n in imports(p) if f"{n}.".startswith(old)]


def test_each_file_of_figures_is_named_after_its_page():
    pages = {p.relative_to(ROOT).with_suffix("").as_posix().replace("-", "_") for p in notebooks()}
    pages = {page.removeprefix("chapters/") for page in pages}
    named = {
        path.relative_to(LIBRARY / "figures").with_suffix("").as_posix()
        for path in files("figures")
        if path.stem != "common" and "._" not in dotted(path) and path.stem != "__init__"
    }
    assert named and not named - pages


def test_the_library_needs_no_contributors_tool():
    banned = ("tespy", "iapws", "seuif97", "sphinx", "jupyter_book", "tools", "pint", "nbgrader")
    found = [(p.name, n) for p in LIBRARY.rglob("*.py") for n in imports(p) if n.startswith(banned)]
    assert not found


@pytest.mark.parametrize(
    ("module", "absent"),
    [
        ("brayton", ["CoolProp", "matplotlib", "scipy"]),
        ("display", ["CoolProp", "scipy"]),
        ("homework", ["CoolProp", "matplotlib", "scipy"]),
    ],
)
def test_a_page_does_not_wait_for_packages_that_it_has_no_use_for(module, absent):
    code = f"import sys, turbobook.{module}; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "numpy" in loaded
    assert not set(absent) & set(loaded)
