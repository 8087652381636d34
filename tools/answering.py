"""Plays the student, for the tests and the benchmark of the homework."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from turbobook.homework._answering.sheet import MIME, fingerprint

_CHECK = re.compile(r'sheet\.check\("(.+)", (\w+)=')


def fill(path: Path, code: Mapping[str, str]) -> dict[str, Any]:
    """The notebook at ``path``, with ``code`` in place of the ``...`` of each question named."""
    notebook = json.loads(path.read_bytes())
    for cell in notebook["cells"]:
        if (check := _CHECK.search(cell["source"])) and check[2] in code:
            cell["source"] = cell["source"].replace("...", code[check[2]], 1)
    return notebook


def answered(path: Path, answers: Mapping[str, float | str], time: float = 1e9) -> dict[str, Any]:
    """The same, with the outputs that a kernel would record, in a thousandth of the time."""
    notebook = fill(path, {name: repr(answer) for name, answer in answers.items()})
    for cell in notebook["cells"]:
        if (check := _CHECK.search(cell["source"])) and check[2] in answers:
            recorded = {
                "format": 1,
                "ticket": notebook["metadata"]["turbobook"]["ticket"],
                "problem": check[1],
                "question": check[2],
                "answer": answers[check[2]],
                "time": time,
                "cell": fingerprint(cell["source"]),
            }
            data = {"text/plain": "✓ It is right.", MIME: recorded}
            cell["outputs"] = [{"output_type": "display_data", "data": data, "metadata": {}}]
    return notebook
