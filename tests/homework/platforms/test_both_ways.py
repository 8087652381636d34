"""The teacher's whole path through Moodle and Canvas, against the rules of their importers.

Neither is run. The rules are those of Moodle's mod/assign/feedback/offline/importgradeslib.php,
feedback/file/importziplib.php and lib/csvlib.class.php, and of Canvas's lib/gradebook_importer.rb.
"""

import csv
import io
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest


class Language(NamedTuple):
    headings: str
    participant: str
    decimal: str


ENGLISH = Language(
    "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments",
    "Participant ",
    ".",
)
ITALIAN = Language(
    "Identificativo,Nome,Indirizzo email,Stato,Valutazione,Valutazione massima,"
    "La valutazione può essere cambiata,Ultima modifica (consegna),Ultima modifica (valutazione),"
    "Commenti",
    "Partecipante",
    ",",
)
CLASS = {
    "71": ("Niccolò D'Angelo", "nd@example.org"),
    "72": ("Marco Rossi", "mr1@example.org"),
    "73": ("Marco Rossi", "mr2@example.org"),
    "74": (".Ana_1_Ruiz/Gil", "jm@example.org"),
}


def worksheet(language, path="class.csv", full="15.00"):
    text = io.StringIO()
    for number, person in CLASS.items():
        grades = ["-", "3", full.replace(".", language.decimal), "Yes", "-", "-", "Old comment"]
        csv.writer(text).writerow([language.participant + number, *person, *grades])
    Path(path).write_bytes(f"{language.headings}\n{text.getvalue()}".encode("utf-8-sig"))


def table(path):
    header, *rows = csv.reader(io.StringIO(Path(path).read_bytes().decode(), newline=""))
    assert all(len(row) == len(header) for row in rows)
    return header, rows


def grades_imported(language, path="marks-moodle.csv"):
    header, rows = table(path)
    names = language.headings.split(",")
    who, grade, _ = (header.index(names[i]) for i in (0, 4, 8))  # all three are required
    assert names[9] not in header  # it would replace the comments that are in Moodle
    return {
        row[who][len(language.participant) :]: float(row[grade].replace(language.decimal, "."))
        for row in rows
        if row[grade]
    }


def files_shared_out(path):
    files = {}
    with zipfile.ZipFile(path) as archive:
        for name in archive.namelist():
            _, number, kind, plugin, rest = name.split("_", 4)
            assert name[0] not in ".~" and "/" not in name
            assert (kind, plugin) == ("assignsubmission", "file") and number not in files
            files[number] = (rest, archive.read(name))
    return files


@pytest.mark.parametrize("language", [ENGLISH, ITALIAN])
def test_notebooks_go_out_and_marks_come_back_through_moodle(course, language):
    worksheet(language)
    assert "moodle-notebooks.zip" in course.make()
    got = files_shared_out("week1/moodle-notebooks.zip")
    assert list(got) == list(CLASS)
    for n, (number, (_, email)) in enumerate(CLASS.items()):
        assert got[number] == (course.notebook(n).name, course.notebook(n).read_bytes())
        assert email.encode() in got[number][1]

    Path("class.csv").unlink()
    course.hand_in("Niccolò DAngelo_71_assignsubmission_file/a.ipynb", course.solved(0, P_u=1.0))
    course.hand_in("Niccolò DAngelo_71_assignsubmission_file/notes.pdf", b"%PDF")
    course.hand_in("Marco Rossi_72_assignsubmission_file/a.ipynb", course.solved(1, time=5))
    course.hand_in("Marco Rossi_73_assignsubmission_file/a.ipynb", course.solved(1, 9, P_i=1.0))
    course.grade()
    assert grades_imported(language) == {"71": 7.5, "72": 15}
    assert "Allow updating records" in course.shown
    pages = {
        n: page.decode() for n, (_, page) in files_shared_out("marks-moodle-feedback.zip").items()
    }
    assert "1 of 2 points" in pages["71"] and "2 of 2 points" in pages["72"]
    assert "another student" in pages["73"] and "not among those" in pages["74"]


def test_the_worksheet_can_come_later_than_the_roster(week):
    worksheet(ITALIAN, "sheet.csv")
    for student in range(3):
        week.hand_in(f"{student}.ipynb", week.solved(student))
    week.grade("in --gradebook sheet.csv")
    assert grades_imported(ITALIAN) == {"71": 15, "74": 15}
    assert "not found by id or email in the file from Moodle: Anna De Luca" in week.shown
    assert "is neither" in week.run("grade week1 in --gradebook class.csv", status=2)


def test_one_notebook_for_all_fills_the_worksheet_too(course):
    course.run("make --problems 35.10 --out week1")
    worksheet(ENGLISH, "sheet.csv")
    course.hand_in("Marco Rossi_73_assignsubmission_file/a.ipynb", course.solved(0))
    course.grade("in --gradebook sheet.csv")
    assert grades_imported(ENGLISH) == {"73": 15}


def test_another_assignments_worksheet_and_a_scale_are_pointed_out(course):
    worksheet(ENGLISH, full="")
    course.make()
    course.hand_in("Niccolò DAngelo_901_assignsubmission_file/a.ipynb", course.solved(0))
    assert "number is not in the file from Moodle" in course.grade()[0]["note"]
    assert "no maximum grade" in course.shown and not Path("marks-moodle.csv").exists()


CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (10),Week 1 (11),Current Score
    Points Possible,,,,,5.00,30.00,(read only)
"Rossi, Marco",401,007,mr1@example.org,A,4.00,,80
"Rossi, Marco",402,008,mr2@example.org,A,5.00,,100
"Verdi, Anna",403,009,av@example.org,A,5.00,12.00,50
"Student, Test",499,,8f1c,A,,,
"""


@pytest.mark.parametrize(
    ("name", "column"),
    [("week1", ["Week 1 (11)", "30.00", "15", "30"]), ("other", ["other", "2", "1", "2"])],
)
def test_marks_come_back_through_canvas(course, name, column):
    Path("class.csv").write_text(CANVAS)
    course.make(more=f"--name {name}")
    course.hand_in("rossimarco_401_9001_a.ipynb", course.solved(0, time=5, P_u=1.0))
    course.hand_in("rossimarco_402_9002_a.ipynb", course.solved(1))
    course.hand_in("rossimarco_402_9003_b.ipynb", course.solved(0, time=9))
    course.grade()
    header, (possible, *rows) = table("marks-canvas.csv")
    assert header[:-1] == ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    assert "Points Possible" in possible[0]
    assert [row[1] for row in rows] == ["401", "402"]  # an empty cell would erase Anna's grade
    assert [row[-1] for row in (header, possible, *rows)] == column
    assert ("adds a new column" in course.shown) == (name == "other")


def test_a_name_like_a_formula_stays_text_for_moodle(course, monkeypatch):
    names = {"71": "=1+1", "72": "@SUM(A1)", "73": "-2+3", "74": "+39"}
    for number, name in names.items():
        monkeypatch.setitem(CLASS, number, (name, CLASS[number][1]))
    worksheet(ENGLISH)
    course.make()
    course.hand_in("a.ipynb", course.solved(0))
    for again in ("", "--gradebook copy.csv"):
        course.grade(f"in {again}")
        _, rows = table("marks-moodle.csv")
        assert [row[1] for row in rows] == [f"'{name}" for name in names.values()]
        assert {row[-1] for row in rows} == {"-"}  # Moodle's “never modified”
        assert grades_imported(ENGLISH) == {"71": 15}
        Path("copy.csv").write_bytes(Path("marks-moodle.csv").read_bytes())


def test_a_name_like_a_formula_stays_text_for_canvas(course):
    Path("class.csv").write_text(CANVAS.replace('"Rossi, Marco",401,007', "=1+1,401,-7"))
    course.make(more="--name =A1")
    course.hand_in("a.ipynb", course.solved(0))
    course.grade()
    header, (_, row) = table("marks-canvas.csv")
    assert header[-1] == "'=A1"
    assert row == ["'=1+1", "401", "-7", "mr1@example.org", "A", "2"]


@pytest.mark.parametrize("platform", ["moodle", "canvas"])
def test_the_columns_may_have_been_moved(course, platform):
    if platform == "moodle":
        worksheet(ENGLISH)
    else:
        Path("class.csv").write_text(CANVAS)
    rows = list(csv.reader(io.StringIO(Path("class.csv").read_text("utf-8-sig"))))
    with Path("class.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows(row[::-1] for row in rows)
    course.make()
    course.hand_in("a.ipynb", course.solved(0))
    course.grade()
    if platform == "moodle":
        assert grades_imported(ENGLISH) == {"71": 15}
    else:
        assert table("marks-canvas.csv")[1][1:] == [
            ["Rossi, Marco", "401", "007", "mr1@example.org", "A", "30"]
        ]
