"""A small class with an assignment, and the teacher's command."""

import csv
import io
import json
import shlex
from pathlib import Path

import pytest

from tools.answering import answered
from turbobook.homework.cli import main

ROSTER = """matricola;nome;cognome;email
0012345;Niccolò;D'Angelo;nd@example.org
0012346;Anna;De Luca;ad@example.org
1200457;José;Müller;jm@example.org
"""


class Course:
    """Runs in its own folder. Students are numbered from 0, in the roster's order."""

    def __init__(self, capsys):
        self._capsys = capsys
        Path("class.csv").write_text(ROSTER, encoding="utf-8")
        Path("in").mkdir()

    def run(self, arguments, status=0):
        """What the command printed."""
        returned = main(["homework", *shlex.split(arguments)])
        shown = "".join(self._capsys.readouterr())
        assert returned == status, shown
        return shown

    def make(self, problems="35.10", out="week1", key="SECRET", more="", status=0):
        options = f"--problems {problems} --roster class.csv --key {key} --out {out} {more}"
        return self.run(f"make {options}", status)

    def paper(self, student, out="week1"):
        return json.loads(Path(out, "answer-key.json").read_bytes())["papers"][student]

    def notebook(self, student, out="week1"):
        return Path(out, "students", self.paper(student, out)["file"])

    def solved(self, student, time=1e9, out="week1", **changed):
        """Their notebook for 35.10, answered right but for what is ``changed``."""
        given = self.paper(student, out)["givens"]["35.10"]
        P_i = given["w_i"] * 1e3 * given["mass_flow"]
        answers = {"P_i": P_i, "P_u": P_i * given["eta_o"], **changed}
        kept = {name: answer for name, answer in answers.items() if answer is not None}
        return answered(self.notebook(student, out), kept, time)

    def hand_in(self, name, content):
        path = Path("in", name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return path

    def grade(self, submissions="in", assignment="week1"):
        """The rows of the marks sheet, then those of the files left over."""
        self.shown = self.run(f"grade {assignment} {submissions} --out marks.csv --plain")
        sheets = filter(Path.exists, [Path("marks.csv"), Path("marks-left-over.csv")])
        return [
            row for path in sheets for row in csv.DictReader(io.StringIO(path.read_text("utf-8")))
        ]

    def marks(self, *arguments):
        return [(row["status"], row["points"]) for row in self.grade(*arguments)]


@pytest.fixture
def course(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return Course(capsys)


@pytest.fixture
def week(course):
    """The course, once exercise 35.10 is set."""
    course.make()
    return course
