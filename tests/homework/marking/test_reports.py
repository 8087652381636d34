"""The marks sheet, the feedback and the summary."""

import codecs
import csv
import io
from pathlib import Path

import openpyxl
import pytest

from turbobook.homework import slips


@pytest.fixture
def odd_class(course):
    rows = [
        "007;=1+1",
        '12/3;"a""b;c"',
        "1200457;<i>Müller</i>",
        "-5;@home",
        "123456789012345678;x",
    ]
    Path("class.csv").write_text("\n".join(["id;name", *rows]), encoding="utf-8")
    course.make()
    course.hand_in("+sum.ipynb", course.solved(2, P_u="<u>3</u>"))
    return course


def test_the_csv_is_utf_16_with_tabs_whole_points_and_ids_kept(odd_class):
    odd_class.run("grade week1 in --out marks.csv")
    data = Path("marks.csv").read_bytes()
    assert data.startswith(codecs.BOM_UTF16_LE)
    rows = list(csv.reader(io.StringIO(data.decode("utf-16"), newline=""), delimiter="\t"))
    assert [row[:2] for row in rows[1:]] == [
        ['="007"', "'=1+1"],
        ['="12/3"', 'a"b;c'],
        ["1200457", "<i>Müller</i>"],
        ["'-5", "'@home"],
        ['="123456789012345678"', "x"],
    ]
    assert rows[3][3:] == ["marked", "1", "2", "1", "0", "", "'+sum.ipynb"]


def test_the_workbook_holds_text_and_numbers_and_no_formula(odd_class):
    odd_class.run("grade week1 in --out results/marks.xlsx")
    sheet = openpyxl.load_workbook("results/marks.xlsx").active
    assert [sheet[at].value for at in ("A2", "B2", "B4", "E4")] == [
        "007",
        "=1+1",
        "<i>Müller</i>",
        1,
    ]
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}


def test_a_students_text_stays_text_in_the_feedback(odd_class):
    odd_class.grade()
    page = next(Path("marks-feedback").glob("1200457*")).read_text("utf-8")
    assert "&lt;i&gt;Müller" in page and "&lt;u&gt;3" in page
    assert "<i>" not in page and "<u>" not in page


def test_feedback_and_summary_name_the_slips(week):
    P_i = [week.paper(n)["answers"][0]["value"] for n in range(3)]
    week.hand_in("a.ipynb", week.solved(0, P_u=P_i[0]))
    week.hand_in("b.ipynb", week.solved(1, P_u=P_i[1], P_i=P_i[1] / 1000))
    week.grade()

    pages = [path.read_text("utf-8") for path in sorted(Path("marks-feedback").iterdir())]
    P_u = week.paper(0)["answers"][1]["value"]
    assert "1 of 2 points" in pages[0] and slips.MECHANICAL in pages[0]
    assert f"The answer is {P_u / 1e6:.5g} MW" in pages[0]
    assert "was not among those handed in" in pages[2]

    assert "2 marked, 1 missing. Of 2 points, those marked have a mean of 0.5" in week.shown
    for text in (week.shown, Path("marks-summary.html").read_text("utf-8")):
        assert text.index("35.10 P_u") < text.index("35.10 P_i")
        assert text.index(slips.MECHANICAL) < text.index(slips.THOUSAND)
