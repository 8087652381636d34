"""An old name leads to the new thing, however it is reached."""

import pickle
import subprocess
import sys
from importlib import import_module

import pytest

from turbobook._moved import MOVED


def run(code):
    """In a new interpreter, where nothing has been imported yet."""
    return subprocess.check_output([sys.executable, "-W", "error", "-c", code], text=True)


@pytest.mark.parametrize("old", MOVED)
def test_each_line_of_the_table_leads_to_its_new_home(old):
    (module, _, name), (home, _, new_name) = old.partition(":"), MOVED[old].partition(":")
    module, home = import_module(f"turbobook.{module}"), import_module(f"turbobook.{home}")
    if name:
        assert getattr(module, name) is getattr(home, new_name or name)
    else:
        assert {name for name in vars(home).get("__all__", vars(home)) if name[0] != "_"} <= {
            *dir(module)
        }


@pytest.mark.parametrize(
    "form",
    [
        "import turbobook.display.gas_curves; f = turbobook.display.gas_curves.beta_axis",
        "import turbobook.display.gas_curves as curves; f = curves.beta_axis",
        "from turbobook.display.gas_curves import beta_axis as f",
        "from turbobook.display import gas_curves; f = gas_curves.beta_axis",
        "from turbobook import display; f = display.gas_curves.beta_axis",
    ],
)
def test_every_form_of_import_finds_a_moved_module(form):
    assert run(f"{form}; print(f.__module__)").strip() == "turbobook.figures.gas.common"


@pytest.mark.parametrize(
    ("module", "name", "home"),
    [
        ("_marks", "Line", "display"),
        ("_panel", "Panel", "display"),
        ("_picture", "Picture", "display"),
        ("_explorer", "Slider", "display"),
        ("gas_curves", "Sweep", "figures.gas.common"),
    ],
)
def test_a_pickle_finds_its_class_under_the_released_module(module, name, home):
    stored = f"cturbobook.display.{module}\n{name}\n.".encode()
    assert pickle.loads(stored) is getattr(import_module(f"turbobook.{home}"), name)


@pytest.mark.parametrize("stored", [b"_tables\nTable", b"_results\nStates"])
def test_a_pickle_finds_a_class_of_the_package_s_root(stored):
    assert pickle.loads(b"cturbobook." + stored + b"\n.").__name__.encode() == stored.split()[1]


def test_a_name_that_never_existed_is_still_an_error():
    with pytest.raises(ImportError, match="cannot import name 'chart'"):
        from turbobook.display.gas_charts import chart  # noqa: F401
    with pytest.raises(ModuleNotFoundError):
        import_module("turbobook.display.gas_chart")


def test_the_table_loads_nothing_up_front():
    loaded = run("import sys, turbobook; print(*sys.modules)").split()
    assert {name for name in loaded if name.startswith(("turbobook.", "numpy"))} == {
        "turbobook._language",
        "turbobook._moved",
    }
