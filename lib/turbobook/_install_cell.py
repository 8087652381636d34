"""The cell that installs the library, for a notebook that is opened away from the book."""

import json
from collections.abc import Sequence
from typing import Any

# The site's _static/download.js finds the cell by this id, and adds to its list of addresses.
_ID = "install"
_CODE = """\
# Run this cell first. It installs the book's library, turbobook, if that is missing.
try:
    import turbobook.units
except ImportError:
    import glob, importlib, os, subprocess, sys

    addresses = [{addresses}
    ]
    for address in glob.glob("turbobook-*-any.whl") + addresses:
        print(f"Installing the library from {{address}}. This can take a few minutes.", flush=True)
        pip = subprocess.run(
            [sys.executable, "-m", "pip", "install", "--quiet", "--retries=2", address],
            env={{**os.environ, "GIT_TERMINAL_PROMPT": "0"}},
            capture_output=True,
            errors="replace",
        )
        if pip.returncode == 0:
            break
        print("That did not work:", pip.stderr[-500:])
    else:
        raise ImportError(
            "The library is not installed. Get its file, whose name ends in .whl: choose "
            "'Library' under the download arrow on any lesson of the book, or ask your teacher. "
            "Put the file in this notebook's folder, and do not rename it. (On Colab, drag it "
            "into the Files panel.) Then run this cell again. It needs the internet."
        ) from None
    sys.modules.pop("turbobook", None)  # a mere folder of that name may have been imported
    importlib.invalidate_caches()
    print("The library is installed. If the next cells cannot find it, restart the kernel.")"""


def install_cell(addresses: Sequence[str]) -> dict[str, Any]:
    """It tries a wheel in the notebook's folder, and then each of the addresses."""
    lines = "".join(f"\n        {json.dumps(address)}," for address in addresses if address)
    return {
        "id": _ID,
        "cell_type": "code",
        "execution_count": None,
        "metadata": {"jupyter": {"source_hidden": True}},
        "outputs": [],
        "source": _CODE.format(addresses=lines),
    }
