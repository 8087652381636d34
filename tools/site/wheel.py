"""The library as a wheel in the site, for the notebooks that readers download."""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from sphinx.application import Sphinx
from sphinx.errors import SphinxError

import turbobook
from tools.pages import ROOT
from tools.site.cache import fingerprint

VERSIONS = ROOT / "tests" / "released_versions.txt"


def address(version: str = turbobook.__version__) -> str:
    """The wheel's path within the site."""
    return f"_static/turbobook-{version}-py3-none-any.whl"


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
    # The notebooks that readers already have ask for the wheel of their day. They get this one.
    for line in VERSIONS.read_text(encoding="utf-8").splitlines():
        if (earlier := Path(app.outdir, address(line.split()[0]))) != wheel:
            shutil.copyfile(wheel, earlier)


def setup(app: Sphinx) -> None:
    app.connect("build-finished", _finish)
