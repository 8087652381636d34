"""The install cell, with pip's answers given. test_fresh_installs.py has it install for real."""

import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

import pytest

from turbobook import units
from turbobook._install_cell import install_cell

FIRST, SECOND = "https://example.org/turbobook-1-py3-none-any.whl", "git+https://example.org/a/b"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs the cell, and returns what it asked pip to install."""
    monkeypatch.chdir(tmp_path)

    def run(addresses, missing=True, works=()):
        asked = []

        def pip(command, **_):
            asked.append(command[-1])
            return subprocess.CompletedProcess(command, command[-1] not in works, "", "not found")

        monkeypatch.setattr(subprocess, "run", pip)
        with patch.dict(sys.modules, {"turbobook.units": None if missing else units}):
            exec(install_cell(addresses)["source"], {})
        return asked

    return run


def test_it_does_nothing_where_the_library_is_installed(run, capsys):
    assert run([FIRST], missing=False) == []
    assert capsys.readouterr().out == ""


def test_it_stops_at_the_first_address_that_works(run):
    assert run([FIRST, SECOND], works=[FIRST, SECOND]) == [FIRST]
    assert run([FIRST, SECOND], works=[SECOND]) == [FIRST, SECOND]


def test_a_wheel_beside_the_notebook_comes_first(run):
    wheel = "turbobook-1.0.0-py3-none-any.whl"
    Path(wheel).touch()
    Path("turbobook-1.0.0-py3-none-any (1).whl").touch()  # a second download; pip refuses its name
    assert run([FIRST], works=[FIRST]) == [wheel, FIRST]


@pytest.mark.parametrize("addresses", [[], [""], [FIRST]])
def test_with_no_address_that_works_it_says_what_to_do(run, addresses):
    with pytest.raises(ImportError, match=r"\.whl.*ask your teacher.*run this cell again"):
        run(addresses)
