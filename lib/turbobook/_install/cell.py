"""The cell that installs the library, for a notebook that is opened away from the book."""

import json
from collections.abc import Sequence
from textwrap import wrap
from typing import Any

import turbobook
from turbobook._language import message, tr

# The site's _static/download.js finds the cell by this id, and adds to its list of addresses.
_ID = "install"
_PURPOSE = tr(
    "Run this cell first. It installs or updates the book's library, turbobook, if needed."
)
_ADVICE = tr(
    "This notebook needs version {version} of the library, or a later one. Get its file, whose "
    "name ends in .whl: choose 'Library' under the download arrow on any lesson of the book, or "
    "ask your teacher. Put the file in this notebook's folder, and do not rename it. (On Colab, "
    "drag it into the Files panel.) Then run this cell again. It needs the internet."
)
_RESTART = tr(
    "The new library is installed, but it is not in use yet. Restart the kernel (on Colab, the "
    "session), and run the cells again from the top."
)
# The cell asks another process for the version, so that it does not load an old library itself.
# The constraint makes pip refuse a copy that is too old, and never makes it look for the name.
_CODE = """\
# {purpose}
def install_turbobook(needed="{version}"):
    import glob, importlib, os, re, subprocess, sys, tempfile

    def numbers(text):
        return [int(number) for number in re.findall("[0-9]+", text)]

    def python(*arguments, **variables):
        command, env = [sys.executable, *arguments], {{**os.environ, **variables}}
        return subprocess.run(command, env=env, capture_output=True, errors="replace")

    def is_installed():
        code = "import turbobook; print(turbobook.__version__)"
        paths = [path for path in sys.path if isinstance(path, str)]
        found = python("-c", code, PYTHONPATH=os.pathsep.join(paths))
        return numbers(found.stdout) >= numbers(needed)

    addresses = [{addresses}
    ]
    if not is_installed():
        wheels = sorted(glob.glob("turbobook-*-any.whl"), key=numbers, reverse=True)
        for address in [w for w in wheels if numbers(w)[:3] >= numbers(needed)] + addresses:
            print({installing}, address, flush=True)
            with tempfile.TemporaryDirectory() as folder:
                with open(floor := os.path.join(folder, "floor.txt"), "w") as file:
                    file.write("turbobook>=" + needed)
                options = ["--retries=2", "--constraint", floor, address]
                pip = python("-m", "pip", "install", *options, GIT_TERMINAL_PROMPT="0")
            if pip.returncode == 0 and is_installed():
                print({done})
                break
            too_old = pip.returncode == 0 or "(constraint) turbobook" in pip.stdout
            print({failed}, {old} if too_old else pip.stderr[-500:])
        else:
            raise ImportError(
                {advice}
            )
    if not getattr(sys.modules.get("turbobook"), "__file__", None):
        sys.modules.pop("turbobook", None)  # {folder}
    importlib.invalidate_caches()
    try:
        loaded = getattr(importlib.import_module("turbobook"), "__version__", "")
    except ImportError:
        loaded = ""
    if numbers(loaded) < numbers(needed):
        raise ImportError(
            {restart}
        ) from None


install_turbobook()"""


def _quoted(text: str, indent: int = 12) -> str:
    lines = wrap(message(text), 96 - indent, drop_whitespace=False)
    return ("\n" + " " * indent).join(json.dumps(line, ensure_ascii=False) for line in lines)


def code_cell(source: str, **metadata: Any) -> dict[str, Any]:
    """One that has not been run, as the notebook's JSON has it."""
    kind = {"cell_type": "code", "execution_count": None}
    return {**kind, "metadata": metadata, "outputs": [], "source": source}


def install_cell(addresses: Sequence[str]) -> dict[str, Any]:
    """It asks for this version or a later one: from a wheel in its folder, or from an address."""
    source = _CODE.format(
        version=turbobook.__version__,
        addresses="".join(f"\n        {json.dumps(address)}," for address in addresses if address),
        purpose=message(_PURPOSE),
        installing=_quoted(tr("This can take a few minutes. Installing the library from")),
        done=_quoted(tr("The library is installed.")),
        failed=_quoted(tr("That did not work:")),
        old=_quoted(tr("The library is too old.")),
        advice=_quoted(_ADVICE.format(version=turbobook.__version__), indent=16),
        folder=message("a mere folder of that name may have been imported"),
        restart=_quoted(_RESTART),
    )
    return {"id": _ID, **code_cell(source, jupyter={"source_hidden": True})}
