"""No mark lands on the wrong row, and none that was earned is lost."""

import json
import shutil
from pathlib import Path

import pytest

from turbobook.homework._answering.sheet import MIME

FULL, HALF, MISSING = ("marked", "2"), ("marked", "1"), ("missing", "")
DISPUTED, DUPLICATE = ("disputed", ""), ("duplicate", "")
HANDED_OUT = "0012345_Niccolo_D_Angelo.ipynb"


@pytest.mark.parametrize(
    ("own", "other"),
    [
        ("Niccolò DAngelo_11_assignsubmission_file/", "Anna De Luca_12_assignsubmission_file/"),
        ("Niccolò DAngelo_11_assignsubmission_file_", "De Luca Anna_12_assignsubmission_file_"),
        ("dangeloniccolò_4011_901_", "delucaanna_LATE_4012_902_"),
        ("D'Angelo Niccolò/", "De Luca Anna/"),
    ],
)
def test_a_classmates_later_copy_takes_nothing_away(week, own, other):
    week.hand_in(own + HANDED_OUT, week.solved(0, time=5))
    week.hand_in(other + HANDED_OUT, week.solved(0, time=9, P_i=1.0))
    assert week.marks() == [FULL, DUPLICATE, MISSING]


def test_copies_of_unknown_senders_are_left_for_the_teacher(week):
    week.hand_in(HANDED_OUT, week.solved(0, time=5))
    week.hand_in("compito.ipynb", week.solved(0, time=9, P_i=1.0))
    assert week.marks()[0] == DISPUTED
    assert f"{HANDED_OUT} earns 2, compito.ipynb earns 1" in week.shown
    assert "Your teacher will decide" in next(Path("marks-feedback").glob("0012345*")).read_text(
        "utf-8"
    )
    shutil.copy(f"in/{HANDED_OUT}", "0012345.ipynb")
    assert week.marks("in 0012345.ipynb")[0] == FULL


def test_copies_that_earn_the_same_need_no_teacher(week):
    week.hand_in("a.ipynb", week.solved(0, time=5))
    week.hand_in("b.ipynb", week.solved(0, time=9))
    assert week.marks()[0] == FULL


def test_a_notebook_sent_only_by_a_classmate_earns_neither_a_mark(week):
    week.hand_in(f"Anna De Luca_12_assignsubmission_file/{HANDED_OUT}", week.solved(0))
    assert week.marks() == [DISPUTED, DUPLICATE, MISSING]


def test_namesakes_with_one_notebook_are_not_settled_by_time(course):
    Path("class.csv").write_text("id,name\n101,Marco Rossi\n102,Marco Rossi\n")
    course.make()
    course.hand_in("Marco Rossi_1_assignsubmission_file/a.ipynb", course.solved(0, time=5))
    course.hand_in("Marco Rossi_2_assignsubmission_file/a.ipynb", course.solved(0, 9, P_i=1.0))
    assert course.marks()[:2] == [DISPUTED, MISSING]


@pytest.mark.parametrize("path", ["Marco Rossi_{}_assignsubmission_file/", "rossimarco_{}_900_"])
def test_namesakes_with_no_roster_have_a_row_each(course, path):
    course.run("make --problems 35.10 --out week1")
    course.hand_in(path.format(101) + "a.ipynb", course.solved(0))
    course.hand_in(path.format(102) + "a.ipynb", course.solved(0, P_i=1.0))
    course.hand_in(path.format(103) + "a.ipynb", b"{")
    assert course.marks() == [FULL, HALF, ("corrupt", "")]


def test_a_damaged_notebook_is_on_its_senders_row_and_a_plain_sheet_has_only_students(week):
    week.hand_in("Niccolò DAngelo_11_assignsubmission_file/a.pdf", b"%PDF")
    week.hand_in("Niccolò DAngelo_11_assignsubmission_file/b.ipynb", b"{")
    assert week.marks() == [("corrupt", ""), MISSING, MISSING, ("foreign", "")]
    lines = Path("marks.csv").read_text("utf-8").splitlines()
    assert [line.split(",")[0] for line in lines] == ["id", "0012345", "0012346", "1200457"]
    assert "marks-left-over.csv" in week.shown


@pytest.mark.parametrize(
    ("ids", "key", "why"),
    [
        (";", "SECRET", "2 of 3 notebooks changed: the ids differ in their leading zeros"),
        (";00", "Secret", "3 of 3 notebooks changed: the key is different"),
    ],
)
def test_notebooks_handed_out_before_an_overwrite_are_still_marked(week, ids, key, why):
    week.hand_in("a.ipynb", week.solved(0))
    old = Path("week1/answer-key.json").read_bytes()
    roster = Path("class.csv")
    roster.write_text(roster.read_text("utf-8").replace("\n00", "\n" + ids[1:]), "utf-8")
    assert why in week.make(key=key, more="--overwrite")
    assert Path("week1/earlier-1/answer-key.json").read_bytes() == old
    week.hand_in("b.ipynb", week.solved(1))
    assert week.marks() == [FULL, FULL, MISSING]


def test_after_other_problems_are_set_the_old_key_is_named(week):
    week.hand_in("a.ipynb", week.solved(0))
    assert "the problems are different" in week.make("35.11", more="--overwrite")
    assert "earlier-1" in week.grade()[3]["note"]
    assert week.marks("in", "week1/earlier-1")[0] == FULL


def test_an_overwrite_that_changes_nothing_keeps_no_key(week):
    assert "Warning" not in week.make(more="--overwrite")
    assert not Path("week1/earlier-1").exists()


def test_a_retake_with_the_same_key_refuses_the_old_notebooks(week):
    assert "same numbers as in week1" in week.make(out="retake")
    week.hand_in("0012345.ipynb", week.solved(0))
    week.hand_in("0012346.ipynb", week.solved(1, out="retake"))
    assert week.marks("in", "retake") == [("foreign", ""), FULL, MISSING]


def test_feedback_of_an_earlier_run_is_removed(course):
    course.run("make --problems 35.10 --out week1")
    first = course.hand_in("first.ipynb", course.solved(0))
    course.grade()
    Path("marks-feedback/mine.html").write_text("<!doctype html>\n<p>A note")
    first.rename("in/second.ipynb")
    course.grade()
    assert {page.stem for page in Path("marks-feedback").iterdir()} == {"mine", "second_ipynb"}


@pytest.mark.parametrize("kept", ["text/plain", "text/html"])
def test_a_notebook_whose_editor_kept_only_the_text(course, kept):
    stored = Path(__file__).parents[1] / "version-1"
    shutil.copytree(stored, "old")
    notebook = json.loads((stored / "submission.json").read_bytes())
    course.hand_in("a.ipynb", notebook)
    whole = course.grade("in", "old")[0]
    for cell in notebook["cells"]:
        for output in cell.get("outputs", []):
            if MIME in output.get("data", {}):
                output["data"] = {kept: output["data"][kept]}
    notebook["metadata"] = {}
    course.hand_in("a.ipynb", notebook)
    row = course.grade("in", "old")[0]
    assert "read from the text" in row["note"] and row["points"] == "3"
    assert {**row, "note": ""} == {**whole, "note": ""}


def test_a_record_that_a_tool_has_spoilt_is_read_from_the_text(course):
    shutil.copytree(Path(__file__).parents[1] / "version-1/0c60c0f", "old")
    saved = Path("old/submission.json").read_bytes()
    course.hand_in("a.ipynb", saved.replace(b'"format": 1', b'"format": "1"'))
    row = course.grade("in", "old")[0]
    assert "read from the text" in row["note"] and row["points"] == "2"


def test_a_verdict_in_the_text_counts_for_nothing(week):
    notebook = week.solved(0, P_u=None)
    text = "✓ Useful power, P_u: 1 W is right.\n"
    notebook["cells"][-1]["outputs"] = [{"output_type": "stream", "name": "stdout", "text": text}]
    week.hand_in("a.ipynb", notebook)
    assert week.marks()[0] == HALF
