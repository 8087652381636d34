"""``make`` refuses a Python for which the pinned packages have no wheels."""

import shutil
import subprocess
import sys

import pytest

from tools.pages import ROOT

pytestmark = pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")


def make(folder, version):
    """Runs the first step of ``make book`` with a Python that reports that version."""
    (folder / "python").write_text(
        f"#!{sys.executable}\nimport os, sys\nsys.version_info = {version}\n"
        "exec(sys.argv[2]) if sys.argv[1] == '-c' else os.mkdir(sys.argv[-1])\n"
    )
    (folder / "python").chmod(0o755)
    command = ["make", "-f", ROOT / "Makefile", "PYTHON=./python", ".venv/bin/pip"]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize("minor", [1, 12, 16])
def test_another_version_is_refused_before_anything_is_made(tmp_path, minor):
    done = make(tmp_path, (3, minor, 0))
    assert done.returncode != 0 and not (tmp_path / ".venv").exists()
    assert ": 3.13 3.14 3.15" in done.stderr and f"is 3.{minor}." in done.stderr


@pytest.mark.parametrize("minor", [13, 15])
def test_a_supported_version_gets_its_environment(tmp_path, minor):
    assert make(tmp_path, (3, minor, 0)).returncode == 0
    assert (tmp_path / ".venv").exists()
