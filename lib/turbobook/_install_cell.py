"""The cell that installs the library, for a notebook that is opened away from the book."""

import json
from collections.abc import Sequence
from textwrap import wrap
from typing import Any

from turbobook._language import message

# The site's _static/download.js finds the cell by this id, and adds to its list of addresses.
_ID = "install"
_CODE = """\
# {purpose}
try:
    import turbobook.units
except ImportError:
    import glob, importlib, os, subprocess, sys

    addresses = [{addresses}
    ]
    for address in glob.glob("turbobook-*-any.whl") + addresses:
        print({installing}, address, flush=True)
        pip = subprocess.run(
            [sys.executable, "-m", "pip", "install", "--quiet", "--retries=2", address],
            env={{**os.environ, "GIT_TERMINAL_PROMPT": "0"}},
            capture_output=True,
            errors="replace",
        )
        if pip.returncode == 0:
            break
        print({failed}, pip.stderr[-500:])
    else:
        raise ImportError(
            {advice}
        ) from None
    sys.modules.pop("turbobook", None)  # {folder}
    importlib.invalidate_caches()
    print({done})"""


def _quoted(text: str) -> str:
    lines = wrap(message(text), 84, drop_whitespace=False)
    return "\n            ".join(json.dumps(line, ensure_ascii=False) for line in lines)


def _source(addresses: str) -> str:
    return _CODE.format(
        addresses=addresses,
        purpose=message(
            "Run this cell first. It installs the book's library, turbobook, if that is missing."
        ),
        installing=_quoted("This can take a few minutes. Installing the library from"),
        failed=_quoted("That did not work:"),
        advice=_quoted(
            "The library is not installed. Get its file, whose name ends in .whl: choose "
            "'Library' under the download arrow on any lesson of the book, or ask your teacher. "
            "Put the file in this notebook's folder, and do not rename it. (On Colab, drag it "
            "into the Files panel.) Then run this cell again. It needs the internet."
        ),
        folder=message("a mere folder of that name may have been imported"),
        done=_quoted(
            "The library is installed. If the next cells cannot find it, restart the kernel."
        ),
    )


def install_cell(addresses: Sequence[str]) -> dict[str, Any]:
    """It tries a wheel in the notebook's folder, and then each of the addresses."""
    lines = "".join(f"\n        {json.dumps(address)}," for address in addresses if address)
    return {
        "id": _ID,
        "cell_type": "code",
        "execution_count": None,
        "metadata": {"jupyter": {"source_hidden": True}},
        "outputs": [],
        "source": _source(lines),
    }
