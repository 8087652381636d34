"""``make --format print``. tests/book/test_paper.py prints the files."""

import re
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from turbobook.homework._setting.catalogue import built_in

OWN = """
from turbobook.homework import Answer, Problem, Question

problem = Problem(
    id="own", title="Own", statement=r"Count ${}$.", givens={{}},
    questions={{"n": Question("Stages", within=0)}}, solve=lambda: {{"n": Answer(7, also=[8])}},
)
"""


def read(name):
    return BeautifulSoup(Path("week1", name).read_text("utf-8"), "html.parser")


def givens(sheet):
    return [float(td.text.split()[0]) for td in sheet.select(".table td:last-child")]


def test_a_student_has_the_numbers_of_their_notebook_and_only_the_key_has_the_answers(course):
    course.make(out="notebooks")
    assert "3 sheets" in course.make(more="--format print")
    sheets, key = read("sheets.html").select(".sheet"), read("key.html")
    assert len(sheets) == 3 and "Niccolò D'Angelo (0012345)" in sheets[0].h1.text
    parts = zip(sheets, key.select(".answers"), key.select(".sheet"), strict=True)
    for n, (sheet, answers, solution) in enumerate(parts):
        w, flow, eta = givens(sheet)
        assert [w, flow, eta] == list(course.paper(n, "notebooks")["givens"]["35.10"].values())
        assert sheet.h1.span.text == answers.b.text == solution.h2.span.text
        right = [w * flow / 1000, w * flow * eta / 1000]
        for part, selector in ((answers, "span"), (solution, ".answer b")):
            found = [re.search(r"([\d.]+)\sMW", tag.text)[1] for tag in part.select(selector)]
            assert list(map(float, found)) == pytest.approx(right, rel=1e-3)
        assert [box.find_next("td").text for box in sheet.select(".box")] == ["MW", "MW"]
        assert not re.search(r"\d\sMW", sheet.text) and not sheet.select(".worked")
    assert str(key).count(".worked .chain b {") == 1


def test_lettered_versions_differ_and_leave_room_for_a_name(course):
    course.run("make --format print --problems 35.10 --variants 4 --key k --out week1")
    sheets = read("sheets.html").select(".sheet")
    assert [sheet.h1.span.text for sheet in sheets] == [f"Version {letter}" for letter in "ABCD"]
    assert len({tuple(givens(sheet)) for sheet in sheets}) == 4
    assert all("Student number" in sheet.text for sheet in sheets)


def test_every_problem_prints_with_its_equations_and_needs_no_other_file(course):
    course.run(f"make --format print --problems {' '.join(built_in())} --out week1")
    sheets, key = read("sheets.html"), read("key.html")
    assert len(sheets.select(".problem")) == len(key.select(".worked")) == len(built_in())
    assert givens(sheets.select_one(".problem")) == [100, 200, 0.97]
    assert sheets.select("math msub") and not re.search(r"[$\\]|_\{", sheets.text + key.text)
    assert not [tag for page in (sheets, key) for tag in page.select("script, link, [src]")]


def test_a_name_is_never_markup(course):
    Path("class.csv").write_text("id,name\n1,<b>A_{1} & B\n")
    course.make(more="--format print")
    assert read("sheets.html").h1.span.text == read("key.html").h2.span.text == "<b>A_{1} & B (1)"


def test_a_problem_with_no_steps_has_its_answers_in_the_key(course):
    Path("own.py").write_text(OWN.format(r"a < \frac{n}{2}"))
    course.run("make --format print --problems own.py --out week1")
    assert read("sheets.html").math.text == "a<n2"
    assert "1.1 7 or 8" in read("key.html").text and not read("key.html").select(".sheet")


@pytest.mark.parametrize("tex", [r"\fract{n}{2}", "n^"])
def test_wrong_tex_is_named_and_nothing_is_written(course, tex):
    Path("own.py").write_text(OWN.format(tex))
    assert tex in course.run("make --format print --problems own.py --out week1", status=2)
    assert not Path("week1").exists()
