"""The library as a wheel in the site, for the notebooks that readers download."""

import shutil
import subprocess
import sys
import tomllib
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from sphinx.application import Sphinx
from sphinx.errors import SphinxError

from tools.pages import ROOT
from tools.site.cache import fingerprint


@cache
def address() -> str:
    """The wheel's path within the site."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return f"_static/{project['name']}-{project['version']}-py3-none-any.whl"


def build(folder: Path) -> None:
    """From a copy: setuptools would keep deleted modules in the checkout's ``build`` folder."""
    with TemporaryDirectory() as copy:
        unwanted = shutil.ignore_patterns("__pycache__", "*.egg-info")
        shutil.copytree(ROOT / "lib", Path(copy, "lib"), ignore=unwanted)
        for name in ("pyproject.toml", "README.md"):
            shutil.copy(ROOT / name, copy)
        code = "import sys, setuptools.build_meta as backend; backend.build_wheel(sys.argv[1])"
        command = [sys.executable, "-c", code, str(folder.resolve())]
        done = subprocess.run(command, cwd=copy, capture_output=True, text=True)
    if done.returncode:
        raise SphinxError(f"the library's wheel could not be built.\n{done.stderr}")


def _finish(app: Sphinx, error: Exception | None) -> None:
    if error or app.builder.format != "html":
        return
    stamp, wheel = Path(app.doctreedir, "wheel"), Path(app.outdir, address())
    state = (
        fingerprint(ROOT / "lib" / "turbobook").encode() + (ROOT / "pyproject.toml").read_bytes()
    )
    if not (wheel.exists() and stamp.exists() and stamp.read_bytes() == state):
        build(wheel.parent)
        stamp.write_bytes(state)


def setup(app: Sphinx) -> None:
    app.connect("build-finished", _finish)
