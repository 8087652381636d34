"""Making and marking homework: the whole command, from the start of Python."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.answering import answered
from tools.bench.timing import seconds
from turbobook.homework._setting.record import read as read_record

PROBLEMS = ("35.10", "35.15")
QUIZ = ("power-station", "steam-turbine", "combined-cycle", "throttling", "example-35.5")


def measure() -> dict[str, float]:
    """Seconds for ``make_300``, ``grade_300``, ``make_3000`` and ``grade_3000``."""
    times = {}
    for count in (300, 3000):
        with TemporaryDirectory() as name:
            folder = Path(name)
            rows = [f"{n:07};Nome{n};Cognome{n};s{n}@example.org" for n in range(count)]
            (folder / "class.csv").write_text("\n".join(["matricola;nome;cognome;email", *rows]))
            making = f"--problems {' '.join(PROBLEMS)} --roster class.csv --key k --out week"
            times[f"make_{count}"] = _command(folder, f"make {making} --overwrite")
            _hand_in(folder / "week", folder / "moodle.zip")
            times[f"grade_{count}"] = _command(folder, "grade week moodle.zip --out marks.csv")
    return times


def quiz() -> float:
    """Seconds for a Moodle quiz: 100 variants of five long problems that read the steam tables."""
    making = f"--format moodle --problems {' '.join(QUIZ)} --variants 100 --key k --out week"
    with TemporaryDirectory() as name:
        return _command(Path(name), f"make {making} --overwrite")


def _command(folder: Path, arguments: str) -> float:
    command = [sys.executable, "-m", "turbobook", "homework", *arguments.split()]
    return seconds(lambda: subprocess.run(command, cwd=folder, check=True, capture_output=True), 2)


def _hand_in(week: Path, target: Path) -> None:
    """A zip as Moodle makes it, with every third answer a thousand times too small."""
    record = read_record(week)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for n, paper in enumerate(record.papers):
            answers = {
                item.name: answer.value / (1 if (n + i) % 3 else 1000)
                for i, (item, answer) in enumerate(zip(record.items, paper.answers, strict=True))
            }
            notebook = answered(week / "students" / paper.file, answers)
            where = f"Nome{n} Cognome{n}_{n}_assignsubmission_file_/{paper.file}"
            archive.writestr(where, json.dumps(notebook, indent=1))
