"""``list``, ``make`` and ``try``."""

import hmac
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
from markdown_it import MarkdownIt

import turbobook
from tools.answering import answered
from tools.pages import ROOT
from turbobook.homework import _progress
from turbobook.homework._setting.catalogue import built_in
from turbobook.homework.cli import main


def tree(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in Path(folder).rglob("*.*")}


def test_the_version_is_that_of_the_library_which_runs(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert capsys.readouterr().out.strip() == turbobook.__version__


def test_list_shows_every_problem(course):
    listed = {line.split()[0] for line in course.run("list").splitlines()[1:]}
    book = {*(f"35.{n}" for n in range(10, 19)), "example-35.5", "example-35.6"}
    assert book <= listed and len(listed - book) >= 12


def test_each_student_gets_a_valid_notebook_and_the_key_stays_outside(course):
    course.make("35.10 35.15")
    assert sorted(tree("week1/students")) == [
        "0012345_Niccolo_D_Angelo.ipynb",
        "0012346_Anna_De_Luca.ipynb",
        "1200457_Jose_Muller.ipynb",
    ]
    assert not any(b"SECRET" in content for content in tree("week1").values())
    assert len({str(course.paper(n)["givens"]) for n in range(3)}) == 3
    notebook = nbformat.read(course.notebook(0), as_version=4)
    nbformat.validate(notebook)
    text = "\n".join(cell.source for cell in notebook.cells)
    assert "Niccolò D'Angelo (0012345)" in text
    assert not any(f"{a['value']:.7g}" in text.replace("_", "") for a in course.paper(0)["answers"])


def test_every_problem_fits_in_one_notebook(course):
    course.make(" ".join(built_in()))
    nbformat.validate(nbformat.read(course.notebook(1), as_version=4))
    assert course.marks("week1/students") == [("no answers", "0")] * 3


def test_a_given_is_picked_by_a_keyed_hash(week):
    lot = hmac.new(b"SECRET", b'["35.10","0012345","mass_flow",0]', "sha256").hexdigest()
    assert week.paper(0)["givens"]["35.10"]["mass_flow"] == 50 + 10 * (int(lot, 16) % 26)


def test_the_givens_follow_from_the_key_and_the_id_alone(week):
    week.make(out="other-key", key="another")
    assert week.paper(0, "other-key")["givens"] != week.paper(0)["givens"]
    Path("class.csv").write_text("id\n999\n0012345\n")
    week.make("35.11 35.10", out="other-class")
    assert week.paper(1, "other-class")["givens"]["35.10"] == week.paper(0)["givens"]["35.10"]


def test_another_process_in_another_locale_writes_the_same_bytes(week):
    arguments = "make --problems 35.10 --roster class.csv --key SECRET --out again --name week1"
    variables = {
        "PYTHONHASHSEED": "7",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
        "PYTHONCOERCECLOCALE": "0",
    }
    command = [sys.executable, "-m", "turbobook", "homework", *arguments.split()]
    subprocess.run(command, env={**os.environ, **variables}, check=True)
    assert tree("again") == tree("week1")


def test_nothing_is_overwritten_unless_asked(week):
    Path("week1/students/notes.txt").write_text("mine")
    before = tree("week1")
    assert "--overwrite" in week.make("35.11", status=2)
    assert tree("week1") == before
    Path("class.csv").write_text("id\n999\n")
    week.make("35.11", more="--overwrite")
    assert sorted(tree("week1/students")) == ["999.ipynb", "notes.txt"]


def test_a_late_student_can_be_added_after_others_have_answered(week):
    week.hand_in("a.ipynb", week.solved(0))
    with Path("class.csv").open("a") as roster:
        roster.write("777;Luca;Rossi;\n")
    week.make(more="--overwrite")
    assert week.marks() == [("marked", "2"), *[("missing", "")] * 3]


def test_with_no_roster_it_writes_one_template(course):
    course.run("make --problems 35.10 --out week1")
    assert list(tree("week1/students")) == ["week1.ipynb"]
    assert course.paper(0)["givens"] == {"35.10": {"w_i": 100, "mass_flow": 200, "eta_o": 0.97}}


def test_a_students_text_stays_text(course):
    name = "<b>Bold</b> `x` $y$ [link](page) *z*"
    rows = [f"../../up;{name}", "a/b;", "A:B;", "nul;", f"7;{'é' * 290}"]
    Path("class.csv").write_text("id;name;email\n" + "".join(f"{r};@\n" for r in rows), "utf-8")
    course.make()
    names = list(tree("week1/students"))
    assert len({name.lower() for name in names}) == 5
    assert all(re.fullmatch(r"[\w-]{1,90}\.ipynb", name) for name in names)
    heading = json.loads(course.notebook(0).read_bytes())["cells"][0]["source"]
    spans = [c.content for t in MarkdownIt().parse(heading) for c in t.children or ()]
    assert f"{name} (../../up)" in spans


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("--problems 35.1 --out w", "no problem '35.1' (did you mean 35.1"),
        ("--problems 35.10 35,10 --out w", "named 2 times"),
        ("--problems mine.py --out w", "no problem file"),
        ("--problems 35.10 --roster class.csv --out w", "needs --key"),
        ("--problems 35.10 --roster none.csv --key k --out w", "none.csv: No such file"),
        ("--problems 35.10 --out class.csv", "class.csv"),
    ],
)
def test_a_mistake_is_one_line_and_writes_nothing(course, arguments, message):
    shown = course.run(f"make {arguments}", status=2)
    assert message in shown and shown.count("\n") == 1
    assert not Path("w").exists()


@pytest.fixture
def own(course):
    """The problem file of the teacher's guide."""
    guide = (ROOT / "docs/homework-problems.md").read_text(encoding="utf-8")
    source = re.search(r"```python\n(.*?)```", guide, re.DOTALL)[1]

    def write(old="", new=""):
        assert old in source
        Path("pump.py").write_text(source.replace(old, new), encoding="utf-8")

    return write


def test_a_teachers_own_problem_is_set_and_marked_without_its_file(course, own):
    own()
    assert "Every listed slip fails" in course.run("try pump.py")
    course.make("pump.py 35.10")
    Path("pump.py").unlink()
    given = course.paper(0)["givens"]["feed-pump"]
    work = 1.008e-3 * (given["p2"] * 1e6 - given["p1"] * 1e3) / given["eta"]
    answers = {"work": work, "power": work * given["mass_flow"]}
    course.hand_in("a.ipynb", answered(course.notebook(0), answers))
    assert course.marks()[0] == ("marked", "3")


@pytest.mark.parametrize(
    ("old", "new", "status", "message"),
    [
        ("steps(0.7, 0.85, 0.05)", "(0.8, 1)", 1, "“the machine taken as ideal” passes as right"),
        ("steps(0.7, 0.85, 0.05)", "(0.8, 80)", 2, "eta = 80"),
        ("steps(0.7, 0.85, 0.05)", "steps(0.85, 0.7, 0.05)", 2, "pump.py, line"),
        ("steps(0.7, 0.85, 0.05)", "0.7", 2, "choices"),
        ('"kg/s"', '"furlongs"', 2, "not a unit"),
        ('"power": mass', '"P": mass', 2, "must return a dict of work, power"),
        ("problem = ", "pump = ", 2, "must set `problem"),
        ("solve=solve", "solve=solve, sensible=lambda **_: False", 2, "refused 1000 draws"),
        ("def solve(", "def solve((", 2, "SyntaxError"),
    ],
)
@pytest.mark.filterwarnings("error::DeprecationWarning")
def test_try_finds_the_faults_of_a_problem(course, own, old, new, status, message):
    own(old, new)
    assert message in course.run("try pump.py", status)


def test_a_long_run_shows_progress(course, monkeypatch):
    monkeypatch.setattr(_progress, "_PAUSE", 0)
    assert "Solving: 2 of 3" in (shown := course.make()) and "Writing: 2 of 4" in shown
    assert "Reading: 2 of 3" in course.run("grade week1 week1/students")
