"""Whatever stops ``make`` or ``grade``, its files are all complete or all as they were."""

import errno
import io
import itertools
import json
import os
import shutil
import signal
import stat
import threading
import zipfile
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import pytest

from turbobook.homework import cli
from turbobook.homework._saving import together
from turbobook.homework.cli import main

resource = pytest.importorskip("resource")

MOODLE = """Identifier,Full name,Email address,Status,Grade,Maximum Grade,Last modified (grade)
Participant 1,Anna,a@example.org,,,30.00,-
Participant 2,{},{}@example.org,,,30.00,-
"""
CANVAS = "Student,ID,SIS Login ID,Section,Total\nAnna,1,a@example.org,A,\n{},2,{}@example.org,A,\n"
MAKE = "make --problems 35.10 --out w/week1"
GRADE = "grade w/week1 w/week1/students"
OLD, NEW = "--roster moodle.csv --key old", "--roster moodle2.csv --key new"
# The commands that come before, and the one under test.
CASES = {
    "first notebooks": [f"{MAKE} {OLD}"],
    "notebooks": [f"{MAKE} {OLD}", f"{MAKE} {NEW} --overwrite"],
    "second earlier key": [
        f"{MAKE} {OLD}",
        f"{MAKE} {NEW} --overwrite",
        f"{MAKE} --overwrite",
    ],
    **{
        f"{first}{form}": [
            *([] if first else [f"{MAKE} --format {form} --key old"]),
            f"{MAKE} --format {form} --key new {'' if first else '--overwrite'}",
        ]
        for form in ("nbgrader", "moodle --variants 2", "print")
        for first in ("first ", "")
    },
    "first marks": [f"{MAKE} {OLD}", f"{GRADE} --out w/new/marks.xlsx"],
    "marks for Moodle": [
        f"{MAKE} {OLD}",
        f"{GRADE} moodle.csv --plain",
        f"{MAKE} {NEW} --overwrite",
        f"{GRADE} --plain",
    ],
    "marks for Canvas": [
        f"{MAKE} --roster canvas.csv --key k",
        GRADE,
        f"{MAKE} --roster canvas2.csv --key k --overwrite",
        GRADE,
    ],
}


def state(folder="w"):
    """Every file and folder, the hidden ones too. A workbook states the time, which is left out."""

    def content(path):
        if path.suffix == ".xlsx":
            return zipfile.ZipFile(io.BytesIO(path.read_bytes())).read("xl/worksheets/sheet1.xml")
        return path.is_file() and path.read_bytes()

    return {str(path.relative_to(folder)): content(path) for path in Path(folder).rglob("*")}


def restore(copy):
    shutil.rmtree("w")
    shutil.copytree(copy, "w", symlinks=True)


@pytest.fixture
def course(course, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)  # it only takes time here
    monkeypatch.setattr(cli, "_parser", cache(cli._parser))  # a test runs the command many times
    for name, text in {"moodle": MOODLE, "canvas": CANVAS}.items():
        Path(f"{name}.csv").write_text(text.format("Bruno", "b"))
        Path(f"{name}2.csv").write_text(text.format("Carla", "c"))
    Path("w").mkdir()
    return course


class Case:
    def __init__(self, course, capsys, commands):
        *earlier, self.command = commands
        self._capsys = capsys
        for command in earlier:
            course.run(command)
        if earlier:
            Path("w/week1/notes.txt").write_text("mine")
        shutil.copytree("w", "before")
        course.run(self.command)
        self.before, self.after = state("before"), state()
        assert self.before != self.after
        restore("before")

    def run(self, more=""):
        status = main(["homework", *self.command.split(), *more.split()])
        return status, self._capsys.readouterr().err

    def finish(self):
        """As the teacher would, who then finds the files either made or already there."""
        status, said = self.run()
        assert status == 0 or "add --overwrite" in said
        assert state() == self.after


@pytest.fixture(params=CASES)
def case(request, course, capsys):
    return Case(course, capsys, CASES[request.param])


@contextmanager
def at_each_step(act):
    """Calls ``act`` with a count, before each change to the disk and amid each file's writing."""
    count, busy = itertools.count(), []

    def watched(real):
        def step(*arguments, **options):
            if not busy:
                busy.append(True)
                try:
                    act(next(count))
                finally:
                    busy.clear()
            return real(*arguments, **options)

        return step

    with pytest.MonkeyPatch.context() as patch:
        for name in ("mkdir", "chmod", "fsync", "replace", "unlink", "rmdir"):
            patch.setattr(os, name, watched(getattr(os, name)))
        yield count


def steps(case):
    with at_each_step(lambda _: None) as count:
        case.run()
    restore("before")
    return range(next(count))


def refuse(when):
    if when:
        raise PermissionError(errno.EACCES, "Held by another program")


def test_a_failure_at_any_step(case):
    """So Windows refuses to rename a file that is open."""
    failures = 0
    for step in steps(case):
        with at_each_step(lambda n, step=step: refuse(n == step)):
            status, said = case.run()
        if status:
            failures += 1
            assert status == 2 and "Held by another program" in said and ".turbobook" not in said
            assert state() == case.before
        else:  # only the clearing up failed
            assert case.after.items() <= state().items()
            case.finish()
        restore("before")
    assert failures >= 5  # writing the list, renaming it twice, and swapping one file


@pytest.fixture
def as_in_a_terminal():
    """A shell starts a background job with Ctrl-C ignored, which the command would respect."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


@pytest.mark.usefixtures("as_in_a_terminal")
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_signals_from_any_step_on(case, number):
    handler, statuses = signal.getsignal(number), set()
    for step in steps(case):
        with at_each_step(lambda n, step=step: n >= step and signal.raise_signal(number)):
            status, said = case.run()
        assert state() == (case.before if status else case.after)
        assert ("interrupted" in said) == bool(status)
        statuses.add(status)
        restore("before")
    assert statuses == {128 + number, 0} and signal.getsignal(number) == handler


def test_a_kill_at_any_step(case):
    """A copy of the folder at that moment is what a kill leaves."""
    with at_each_step(lambda n: shutil.copytree("w", f"killed/{n}")) as count:
        case.run()
    for step in range(next(count)):
        restore(f"killed/{step}")
        assert all(
            content in (case.before.get(name), case.after.get(name))
            for name, content in state().items()
            if ".turbobook-" not in name
        )
        case.finish()


def test_a_kill_while_a_failure_is_undone_or_a_kill_is_mended(course, capsys):
    case = Case(course, capsys, CASES["notebooks"])
    refused = []

    def act(n):
        shutil.copytree("w", f"killed/{n}")
        if Path("w/week1/students/c_example_org_Carla.ipynb").exists() and not refused:
            refused.append(n)
            refuse(True)

    with at_each_step(act) as count:
        assert case.run()[0] == 2
    restore(f"killed/{refused[0] - 6}")
    with at_each_step(lambda n: shutil.copytree("w", f"again/{n}")):
        assert "Finished saving" in case.run()[1]
    undoing = [f"killed/{n}" for n in range(refused[0], next(count))]
    for copy in [*undoing, *Path("again").iterdir()]:
        restore(copy)
        case.finish()


def test_after_a_kill_grade_marks_every_notebook_that_could_be_handed_out(course, capsys):
    case = Case(course, capsys, [f"{MAKE} {OLD}", f"{MAKE} {OLD}er --overwrite"])
    with at_each_step(lambda n: shutil.copytree("w", f"killed/{n}")):
        case.run()
    for copy in Path("killed").iterdir():
        restore(copy)
        for path in Path("w/week1/students").glob("*.ipynb"):
            course.hand_in(path.name, path.read_bytes())
        assert course.marks("in", "w/week1") == [("no answers", "0")] * 2
        assert state() in (case.before, case.after)


def test_a_disk_that_goes_away_during_the_swap(course, capsys):
    case = Case(course, capsys, CASES["notebooks"])
    with at_each_step(lambda _: refuse(Path("w/week1/earlier-1/answer-key.json").exists())):
        status, said = case.run()
    assert status == 2 and "Run the command again" in said
    case.finish()


@pytest.mark.filterwarnings("error::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("size", [10, 1000])
def test_a_full_disk(case, size):
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        status, said = case.run()
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert status == 2 and "File too large" in said and "No file was changed" in said
    assert state() == case.before


def test_a_read_only_key_is_kept_and_a_private_one_stays_private(course, capsys):
    case, key = Case(course, capsys, CASES["notebooks"]), Path("w/week1/answer-key.json")
    key.chmod(0o400)
    assert f"{key}: it is read-only" in case.run()[1] and state() == case.before
    key.chmod(0o600)
    case.finish()
    assert stat.S_IMODE(key.stat().st_mode) == 0o600


def test_links_are_written_through_and_no_file_moves_between_folders(course, capsys, monkeypatch):
    """So each folder may be on a disk of its own."""
    case, real = Case(course, capsys, CASES["notebooks"]), os.replace
    links = [Path("w/week1/students"), Path("w/week1/answer-key.json")]
    for link in links:
        link.symlink_to(link.rename(link.name).resolve())

    def replace(source, target):
        assert Path(source).parent.resolve() == Path(target).parent.resolve()
        real(source, target)

    monkeypatch.setattr(os, "replace", replace)
    assert case.run()[0] == 0
    for link in links:
        link.unlink()
        Path(link.name).rename(link)
    assert state() == case.after and not list(Path().rglob(".turbobook*"))


@pytest.mark.parametrize("put", [os.mkdir, os.mkfifo, lambda path: os.symlink("key.html", path)])
def test_what_is_no_file_of_its_own_is_not_replaced(course, put):
    put("w/sheets.html")
    course.run("make --problems 35.10 --format print --out w --overwrite", status=2)
    assert list(state()) == ["sheets.html"]


@pytest.mark.parametrize(
    "name",
    [
        "marks-left-over.csv",
        "marks-summary.html",
        "marks-moodle.csv",
        "marks-moodle-feedback.zip",
        "marks-feedback/a_example_org_Anna.html",
    ],
)
def test_grade_never_replaces_a_teachers_own_file(course, name):
    course.run(f"{MAKE} {OLD}")
    Path("w/week1/marks-feedback").mkdir()
    shutil.copy("moodle.csv", Path("w/week1", name))
    before = state()
    assert f"{name} exists and is not" in course.run(GRADE, status=2)
    assert state() == before


def test_a_teachers_copy_of_a_feedback_page_is_kept(course):
    course.run(f"{MAKE} {OLD}")
    course.run(GRADE)
    page = Path("w/week1/marks-feedback/a_example_org_Anna.html")
    shutil.copy(page, page.with_stem(f"{page.stem} corrected"))
    before = state()
    course.run(GRADE)
    assert state() == before


def test_a_list_that_points_outside_its_folder_is_not_followed(course):
    plan = {"run": "0", "files": [["../moodle.csv", False]], "folders": []}
    Path("w/.turbobook-swapping").write_text(json.dumps(plan))
    assert "is damaged" in course.run("make --problems 35.10 --out w", status=2)
    assert Path("moodle.csv").exists()


def test_a_second_run_waits_for_the_first(course):
    def second():
        with together(Path("w")) as files:
            files[Path("w/b")] = Path("w/a").read_bytes()

    thread = threading.Thread(target=second)
    with together(Path("w")) as files:
        thread.start()
        thread.join(0.1)
        files[Path("w/a")] = b"first"
    thread.join()
    assert state() == {"a": b"first", "b": b"first"}
