"""``grade``, on what a class really hands in."""

import copy
import io
import json
import random
import zipfile
from pathlib import Path

import pytest

from tools.answering import answered, fill
from turbobook.homework._answering.sheet import MIME
from turbobook.homework._platforms import limits

FULL, HALF, MISSING = ("marked", "2"), ("marked", "1"), ("missing", "")


def zipped(files, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content if isinstance(content, bytes) else json.dumps(content))
    return data.getvalue()


def check_cell(notebook, name):
    return next(cell for cell in notebook["cells"] if f"{name}={name}" in cell["source"])


def test_renamed_files_are_marked_by_their_content(week):
    week.hand_in("Untitled (3).ipynb", week.solved(0))
    week.hand_in("deep/er/compito.ipynb.txt", week.solved(2, P_u="1 kW"))
    rows = week.grade()
    assert [(r["id"], r["status"], r["points"], r["35.10 P_u"]) for r in rows] == [
        ("0012345", "marked", "2", "1"),
        ("0012346", "missing", "", ""),
        ("1200457", "marked", "1", "0"),
    ]


def test_a_moodle_zip_with_clutter_and_a_zip_inside(week):
    files = {
        "Niccolò D'Angelo_11_assignsubmission_file_/week1.ipynb": week.solved(0),
        "Niccolò D'Angelo_11_assignsubmission_file_/notes.pdf": b"%PDF",
        "De Luca Anna_0012345_assignsubmission_file_/week1.ipynb": b'{"cells": [',
        "José Müller_13_assignsubmission_file_/all.zip": zipped(
            {
                "week1.ipynb": week.solved(2),
                ".ipynb_checkpoints/week1-checkpoint.ipynb": week.solved(2, P_u=None),
                "__MACOSX/._week1.ipynb": b"\0",
            }
        ),
    }
    Path("moodle.zip").write_bytes(zipped(files))
    assert week.marks("moodle.zip") == [FULL, ("corrupt", ""), FULL, ("foreign", "")]


def test_several_sources_and_a_single_notebook(week):
    week.hand_in("a.ipynb", week.solved(0))
    Path("late.ipynb").write_text(json.dumps(week.solved(1)))
    assert week.marks("in late.ipynb") == [FULL, FULL, MISSING]


def test_moved_copied_and_deleted_cells(week):
    shuffled = week.solved(0)
    shuffled["cells"].reverse()
    week.hand_in("a.ipynb", shuffled)

    retried = week.solved(1, time=5, P_u=1.0)
    retried["cells"].insert(0, check_cell(week.solved(1, time=9), "P_u"))
    retried["cells"].append(check_cell(week.solved(1, P_u=None), "P_u"))
    week.hand_in("b.ipynb", retried)

    week.hand_in("c.ipynb", {"cells": [check_cell(week.solved(2), "P_i")], "metadata": {}})
    assert week.marks() == [FULL, FULL, HALF]


def test_the_last_answer_counts_even_if_it_is_wrong(week):
    notebook = week.solved(0, time=5)
    notebook["cells"].insert(0, check_cell(week.solved(0, time=9, P_u=1.0), "P_u"))
    week.hand_in("a.ipynb", notebook)
    assert week.marks()[0] == HALF


def test_a_notebook_never_run_earns_nothing_and_is_not_run_now(week):
    notebook = fill(week.notebook(0), {"P_i": "open('ran', 'w') and w_i * mass_flow"})
    notebook["metadata"] = {}
    week.hand_in("a.ipynb", notebook)
    week.hand_in("b.ipynb", week.solved(1, P_i="open('ran', 'w')"))
    rows = week.grade()
    assert [(row["status"], row["points"]) for row in rows[:2]] == [("no answers", "0"), HALF]
    assert "never filled in and run" in rows[0]["note"] and not Path("ran").exists()


def test_cells_not_run_or_changed_afterwards_are_noted(week):
    notebook = week.solved(0)
    check_cell(notebook, "P_u")["outputs"] = []
    check_cell(notebook, "P_i")["source"] += " * 2"
    week.hand_in("a.ipynb", notebook)
    row = week.grade()[0]
    assert row["points"] == "1"
    assert "not run: 35.10 P_u" in row["note"] and "as checked: 35.10 P_i" in row["note"]


def test_the_givens_and_verdicts_in_a_submission_count_for_nothing(week):
    notebook = answered(week.notebook(0), {"P_i": 20e6, "P_u": 19.4e6})
    givens = next(cell for cell in notebook["cells"] if cell["source"].startswith("# The givens"))
    givens["source"] = "w_i, mass_flow, eta_o = 100e3, 200, 0.97"
    assert "✓" in check_cell(notebook, "P_u")["outputs"][0]["data"]["text/plain"]
    week.hand_in("a.ipynb", notebook)
    assert week.marks()[0] == ("marked", "0")


def test_cells_pasted_from_a_friend_are_not_counted(week):
    notebook = week.solved(0, P_u=None)
    notebook["cells"] += week.solved(1, time=2e9)["cells"]
    week.hand_in("a.ipynb", notebook)
    rows = week.grade()
    assert (rows[0]["points"], rows[1]["status"]) == ("1", "missing")
    assert "from another notebook, not counted: 2" in rows[0]["note"]


def test_of_one_senders_copies_the_later_is_marked(week):
    week.hand_in("0012345/a.ipynb", week.solved(0, time=5, P_u=None))
    week.hand_in("0012345/b.ipynb", week.solved(0, time=9))
    week.hand_in("c.ipynb", week.notebook(0).read_bytes())
    rows = week.grade()
    assert (rows[0]["points"], rows[0]["file"]) == ("2", "0012345/b.ipynb")
    assert [(row["status"], row["file"]) for row in rows[3:]] == [
        ("duplicate", "0012345/a.ipynb"),
        ("duplicate", "c.ipynb"),
    ]


def test_handing_in_a_friends_notebook_neither_earns_nor_harms(week):
    week.hand_in("Niccolò D'Angelo_1_assignsubmission_file_/w.ipynb", week.solved(0, time=5))
    copied = week.solved(0, time=9, P_i=1.0)
    week.hand_in("Anna De Luca_2_assignsubmission_file_/0012345_Niccolo_D_Angelo.ipynb", copied)
    rows = week.grade()
    assert [(row["status"], row["points"]) for row in rows] == [FULL, ("duplicate", ""), MISSING]
    assert "Niccolò D'Angelo (0012345)" in rows[1]["note"]
    assert "Angelo" not in Path("marks-feedback/0012346_Anna_De_Luca.html").read_text("utf-8")


def test_a_file_under_another_name_is_marked_for_its_owner_with_a_note(week):
    week.hand_in("1200457.ipynb", week.solved(0))
    row = week.grade()[0]
    assert row["points"] == "2" and "under the name of José Müller" in row["note"]


def test_each_bad_file_is_a_row_with_its_reason(week):
    week.make(out="week2", key="another")
    newer = week.solved(1)
    check_cell(newer, "P_i")["outputs"][0]["data"][MIME]["format"] = 99
    template = {"cells": [], "metadata": {"turbobook": {"ticket": "template"}}}
    bad = {
        "empty.ipynb": (b"", "corrupt", "empty"),
        "cut.ipynb": (json.dumps(week.solved(1)).encode()[:900], "corrupt", "cut short"),
        "page.ipynb": (b"<!doctype html>", "corrupt", "web page"),
        "list.ipynb": (b"[1]", "corrupt", "not a whole notebook"),
        "deep.ipynb": (b"[" * 100_000, "corrupt", "not a whole notebook"),
        "binary.ipynb": (bytes(range(256)), "corrupt", "not a whole notebook"),
        "newer.ipynb": (newer, "corrupt", "newer turbobook"),
        "cut.zip": (zipped({"a.ipynb": b"{}"})[:30], "corrupt", "damaged zip"),
        "none.zip": (zipped({}), "corrupt", "empty zip"),
        "nested.zip": (zipped({"b.zip": zipped({})}), "corrupt", "zip within a zip"),
        "rare.zip": (zipped({"a.ipynb": b"{}"}, zipfile.ZIP_BZIP2), "corrupt", "rare method"),
        "essay.docx": (zipped({"word": b""}), "foreign", "not a notebook"),
        "plain.ipynb": ({"cells": []}, "foreign", "not one that was handed out"),
        "book.ipynb": (template, "foreign", "template from the book"),
        "week2.ipynb": (week.solved(1, out="week2"), "foreign", "another assignment"),
    }
    for name, (content, _, _) in bad.items():
        week.hand_in(name, content)
    week.hand_in("good.ipynb", week.solved(0))
    rows = week.grade()
    assert rows[0]["points"] == "2" and len(rows) == 3 + len(bad)
    for row in rows[3:]:
        _, status, reason = bad[row["file"].split("/")[0]]
        assert row["status"] == status and reason in row["note"], row


def test_no_shape_of_json_stops_the_marking(week):
    rng = random.Random(2)
    odd = [None, True, -1, 1e999, 10**400, "", "\ud800\0", [], [[]], {}, {"a": []}]

    def places(value):
        keys = value if isinstance(value, dict) else range(len(value))
        for key in keys:
            yield value, key
            if isinstance(value[key], dict | list):
                yield from places(value[key])

    sound = week.solved(1)
    for n, _ in enumerate(places(sound)):
        for i, value in enumerate(rng.sample(odd, 3)):
            notebook = copy.deepcopy(sound)
            holder, key = list(places(notebook))[n]
            holder[key] = value
            week.hand_in(f"{n}-{i}.ipynb", notebook)
    week.hand_in("good.ipynb", week.solved(0))
    assert week.marks()[0] == FULL


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_notebook_saved_again_by_an_editor(week, encoding):
    text = json.dumps(week.solved(0), ensure_ascii=False, indent=1).replace("\n", "\r\n")
    week.hand_in("a.ipynb", text.encode(encoding))
    assert week.marks()[0] == FULL


def test_a_link_is_not_followed(week):
    Path("elsewhere.ipynb").write_text(json.dumps(week.solved(0)))
    Path("in/a.ipynb").symlink_to(Path("elsewhere.ipynb").resolve())
    assert week.marks() == [MISSING] * 3 + [("corrupt", "")]


def test_one_notebook_for_all_is_marked_by_sender(course):
    course.run("make --problems 35.10 --out week1")
    course.hand_in("Anna De Luca_2_assignsubmission_file_/week1.ipynb", course.solved(0))
    course.hand_in("rossi.ipynb", course.solved(0, P_u="20 MW"))
    marks = [(row["name"], row["points"]) for row in course.grade()]
    assert marks == [("Anna De Luca", "2"), ("rossi.ipynb", "1")]


def test_marking_again_skips_its_own_output(week):
    week.hand_in("a.ipynb", week.solved(0))
    first = week.run("grade week1 in --out in/marks.xlsx")
    assert week.run("grade week1 in --out in/marks.xlsx") == first


def test_an_oversized_file_is_a_row_and_is_not_read(week):
    with week.hand_in("big.ipynb", b"").open("wb") as file:
        file.truncate(20_000 * limits.MB)  # sparse
    week.hand_in("many.zip", zipped({f"{n}.png": b"" for n in range(limits.OWN_ZIP_FILES + 1)}))
    week.hand_in("good.ipynb", week.solved(0))
    rows = week.grade()
    assert rows[0]["points"] == "2"
    assert "the limit is 50 MB" in rows[3]["note"] and "1,000 files" in rows[4]["note"]


@pytest.mark.parametrize(("limit", "value"), [("FILES", 2), ("SUBMISSIONS", 2999)])
def test_a_zip_past_a_limit_is_refused_whole(week, monkeypatch, limit, value):
    monkeypatch.setattr(limits, limit, value)
    Path("all.zip").write_bytes(zipped({f"{n}.ipynb": bytes(1000) for n in range(3)}))
    assert "limit" in week.run("grade week1 all.zip", status=2)
    assert not Path("week1/marks.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("in week1", "name first the folder that `make` wrote"),
        ("week1 nowhere", "no folder or zip nowhere"),
        ("week1 in", "no files in in"),
        ("week1 cut.zip", "not a whole zip"),
        ("week1 week1/students --out class.csv", "not a marks sheet"),
        ("week1 week1/students --out marks.xls", "must end in .csv or .xlsx"),
    ],
)
def test_a_mistake_in_the_command_is_named(week, arguments, message):
    Path("cut.zip").write_bytes(b"PK\x03\x04")
    assert message in week.run(f"grade {arguments}", status=2)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [('"format": 1', '"format": 2', "newer turbobook"), ('"answers"', '"lost"', "is damaged")],
)
def test_a_record_that_cannot_be_used_is_refused(week, old, new, message):
    record = Path("week1/answer-key.json")
    record.write_text(record.read_text("utf-8").replace(old, new), "utf-8")
    assert message in week.run("grade week1 week1/students", status=2)
