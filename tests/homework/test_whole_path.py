"""Real notebooks in real kernels, marked by ``grade`` and by nbgrader."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from tools.answering import fill
from tools.execution import execute

VERSION_1 = Path(__file__).with_name("version-1")

RIGHT = {
    "P_i": "mass_flow * w_i",
    "P_u": 'f"{P_i * eta_o / 1e6:.2f} MW".replace(".", ",")',
    "h_total": "h0 + c0**2 / 2",
}
WRONG = {"P_i": "mass_flow * w_i / 1000", "P_u": "mass_flow * w_i", "h_total": "h0"}
MIXED = {"P_i": RIGHT["P_i"], "P_u": '"1.50.0 kW"'}


def signs(notebook):
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    return "".join(output.data["text/plain"][0] for output in outputs)


def test_make_fill_in_run_save_and_grade(course):
    course.make("35.10 35.11")
    seen = []
    for student, code in enumerate([RIGHT, WRONG, MIXED]):
        path = course.hand_in(f"{student}.ipynb", fill(course.notebook(student), code))
        notebook = execute(path)
        nbformat.write(notebook, path)
        seen.append(signs(notebook))
    assert seen == ["✓✓✓", "✗✗✗", "✓?○"]
    rows = course.grade()
    assert [(row["points"], row["note"]) for row in rows] == [("3", ""), ("0", ""), ("1", "")]
    assert "the inlet kinetic energy left out" in course.shown


def test_nbgrader_releases_and_autogrades(course):
    def nbgrader(*arguments):
        command = [sys.executable, "-m", "nbgrader", *arguments]
        variables = {**os.environ, "JUPYTER_CONFIG_DIR": str(Path("config").resolve())}
        # nbgrader looks for alembic on the PATH, which lacks an environment that is not active.
        variables["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{variables['PATH']}"
        done = subprocess.run(command, cwd="week1", env=variables, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

    course.run("make --problems 35.10 35.11 --format nbgrader --out week1")
    nbgrader("generate_assignment", "week1")
    released = Path("week1/release/week1/week1.ipynb")
    assert "19400000" in Path("week1/source/week1/week1.ipynb").read_text("utf-8")
    assert "19400000" not in released.read_text("utf-8")

    for student, code in {"right": RIGHT, "wrong": WRONG, "mixed": MIXED}.items():
        notebook = nbformat.read(released, as_version=4)
        for cell in notebook.cells:
            if (name := cell.source.split()[0]) in code and cell.metadata.nbgrader.solution:
                answer = f"{name} = {code[name]}"
                cell.source = cell.source.replace("raise NotImplementedError()", answer)
        path = Path("week1/submitted", student, "week1/week1.ipynb")
        path.parent.mkdir(parents=True)
        nbformat.write(notebook, path)
    nbgrader("autograde", "week1")
    nbgrader("export")
    rows = csv.DictReader(Path("week1/grades.csv").read_text().splitlines())
    scores = {row["student_id"]: (row["score"], row["max_score"]) for row in rows}
    assert scores == {"right": ("3.0", "3.0"), "wrong": ("0.0", "3.0"), "mixed": ("1.0", "3.0")}


def test_nbgrader_takes_one_set_of_numbers_from_the_key(course):
    assert "roster was not used" in course.make(more="--format nbgrader")
    assert "19400000" not in Path("week1/source/week1/week1.ipynb").read_text("utf-8")
    assert "--overwrite" in course.make(more="--format nbgrader", status=2)


def test_files_of_version_1_are_still_marked_and_still_run(course):
    """Never write these files again: they stand for those that teachers and students hold."""
    shutil.copytree(VERSION_1, "old")
    Path("old/submission.json").rename("old/submission.ipynb")  # stored out of reach of formatters
    saved = course.grade("old/submission.ipynb", "old")
    assert [row["status"] for row in saved] == ["marked", "missing"]
    assert list(saved[0].values())[4:-2] == ["3", "6", "1", "0", "1", "0", "1", "0"]
    assert "the mechanical efficiency left out" in course.shown

    notebook = execute(Path("old/submission.ipynb"))
    assert signs(notebook) == "✓✗✓✗✓○"
    nbformat.write(notebook, "old/submission.ipynb")
    assert course.grade("old/submission.ipynb", "old") == saved


@pytest.mark.parametrize("release", ["ef787aa", "0c60c0f"])
def test_the_files_of_each_release_are_still_marked_and_still_run(course, release):
    """That commit made and ran them; the second in Italian, from Moodle's worksheet."""
    shutil.copytree(VERSION_1 / release, "old")
    path = Path("old/submission.json").rename("old/submission.ipynb")
    saved = course.grade(path, "old")
    assert [row["status"] for row in saved] == ["marked", "missing"]
    assert list(saved[0].values())[4:-2] == ["2", "3", "1", "0", "1"]
    assert "the mechanical efficiency left out" in course.shown
    if release == "0c60c0f":
        assert 'nd@example.org,20,"30,00"' in Path("marks-moodle.csv").read_text("utf-8")

    notebook = execute(path)
    assert signs(notebook) == "✓✗✓"
    nbformat.write(notebook, path)
    course.make("35.10 35.11", out="old", more="--overwrite --name week1")
    assert course.grade(path, "old/earlier-1") == saved
