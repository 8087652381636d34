"""The short cut to CoolProp's core. Each case needs a process in which nothing is loaded yet."""

import subprocess
import sys

import pytest

# IAPWS-IF97's verification table gives 115.331273 kJ/kg at 3 MPa and 300 K.
OURS = """
from turbobook import steam
assert abs(steam.state(p=3e6, T=300).h - 115331.273) < 1e-3
"""
# Nitrogen boils at 77.35 K under one atmosphere.
THEIRS = """
from CoolProp.CoolProp import PropsSI
assert abs(PropsSI("T", "P", 101325, "Q", 0, "Nitrogen") - 77.35) < 0.01
import CoolProp.CoolProp as CP
import CoolProp
assert CoolProp.CoolProp is CP and CP.PropsSI is PropsSI and "R134a" in CoolProp.__fluids__
assert abs(CoolProp.State.State("Nitrogen", {"P": 101.325, "Q": 0}).T - 77.35) < 0.01
"""


def modules_after(code):
    command = [sys.executable, "-W", "error", "-c", f"import sys\n{code}\nprint(*sys.modules)"]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stderr) == (0, "")
    return set(result.stdout.split())


def test_a_steam_state_waits_for_neither_the_other_fluids_nor_scipy():
    loaded = modules_after("import turbobook.rankine" + OURS)
    assert "CoolProp.CoolProp" in loaded
    assert not {"CoolProp", "scipy", "matplotlib"} & loaded


@pytest.mark.parametrize("code", [THEIRS + OURS, OURS + THEIRS + OURS], ids=["before", "after"])
def test_a_students_own_import_works(code):
    assert "CoolProp" in modules_after(code)


@pytest.mark.parametrize(
    "fault", ["module_from_spec = lambda _: 1 / 0", "find_spec = lambda _: None"]
)
def test_a_short_cut_that_fails_gives_way_to_the_plain_import(fault):
    code = f"from turbobook._water import coolprop\ncoolprop.{fault}" + OURS
    assert "CoolProp" in modules_after(code)


def test_threads_may_ask_for_their_first_state_together():
    code = """
from concurrent.futures import ThreadPoolExecutor
from turbobook import steam
found = ThreadPoolExecutor(8).map(lambda _: steam.state(p=3e6, T=300).h, range(8))
assert all(abs(h - 115331.273) < 1e-3 for h in found)
"""
    assert "CoolProp" not in modules_after(code)
