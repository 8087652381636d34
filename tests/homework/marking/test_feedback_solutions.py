"""The feedback page shows a student's own solution, or none; never another problem's."""

import json
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from tools.answering import answered

PROBLEM = """
from turbobook.homework import Given, Problem, Question, steps

def worked(work, w_i, mass_flow, eta_o):
    P_i = work.step("P_{i}", mass_flow * w_i, "MW", note="My own <words>", answer="P_i")
    work.step("P_{u}", eta_o * P_i, "MW", answer="P_u")

problem = Problem(
    id="mine",
    title="Mine",
    statement="Find the powers.",
    givens={
        "w_i": Given("Work, w_{i}", 100, "kJ/kg", steps(60, 220, 5)),
        "mass_flow": Given("Flow", 200, "Kg/sec", steps(50, 300, 10)),
        "eta_o": Given("Efficiency", 0.97, symbol="η_{o}"),
    },
    questions={"P_i": Question("Internal", "MW"), "P_u": Question("Useful", "MW")},
    solve=lambda w_i, mass_flow, eta_o: {"P_i": w_i * mass_flow, "P_u": w_i * mass_flow * eta_o},
    worked=worked,
)
"""
NO_STEPS = PROBLEM.replace("worked=worked,", "")


def shown(course, student=0):
    """The text of each solution on the student's page."""
    course.hand_in("a.ipynb", answered(course.notebook(student), {"P_i": 1.0}, 1e9))
    assert course.grade()[student]["status"] == "marked"
    path = Path("marks-feedback", course.notebook(student).with_suffix(".html").name)
    page = BeautifulSoup(path.read_bytes(), "html.parser")
    return [" ".join(part.get_text().split()) for part in page.select("details .worked")]


def own(course, text, status=0):
    Path("mine.py").write_text(text, encoding="utf-8")
    return course.make("mine.py", status=status)


def numbers(course, problem, student=0):
    given = course.paper(student)["givens"][problem]
    return f"{given['mass_flow']:g} kg/s × {given['w_i']:g} kJ/kg"


@pytest.mark.parametrize("student", [0, 2])
def test_each_problem_has_its_solution_with_the_students_numbers(course, student):
    course.make("35.10 35.15")
    first, second = shown(course, student)
    assert numbers(course, "35.10", student) in first
    assert "Table C" in second


def test_a_key_that_holds_no_solutions_gets_the_librarys(week):
    path = Path("week1/answer-key.json")
    key = json.loads(path.read_bytes())
    for paper in key["papers"]:
        del paper["solutions"]
    path.write_text(json.dumps(key))
    assert numbers(week, "35.10") in shown(week)[0]


@pytest.mark.parametrize("later", [None, PROBLEM.replace("mass_flow * w_i", "2 * w_i"), "1 / 0"])
def test_a_teachers_steps_outlive_their_file(course, later):
    own(course, PROBLEM)
    Path("mine.py").unlink()
    if later:
        Path("mine.py").write_text(later, encoding="utf-8")
    (solution,) = shown(course)
    assert "My own <words>" in solution
    assert numbers(course, "mine") in solution


@pytest.mark.parametrize(
    "text",
    [
        NO_STEPS,
        NO_STEPS.replace('"mine"', '"35.15"'),
        NO_STEPS.replace('"mine"', '"35.10"').replace("* eta_o}", "* eta_o * 0.999}"),
        NO_STEPS.replace('"mine"', '"35.10"').replace("P_u", "P_shaft"),
    ],
    ids=["own id", "other givens", "other answer", "other question"],
)
def test_a_problem_with_no_steps_never_borrows_those_of_a_namesake(course, text):
    own(course, text)
    assert shown(course) == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("eta_o * P_i", "P_i / eta_o", "would be marked wrong: solve() gives"),
        (', answer="P_u"', "", 'no step of worked() has answer="P_u"'),
        ("eta_o * P_i", "eta * P_i", "worked() fails with w_i ="),
    ],
)
def test_faulty_steps_are_refused_before_anything_is_written(course, old, new, message):
    assert message in own(course, PROBLEM.replace(old, new), status=2)
    assert not Path("week1").exists()
    assert message in course.run("try mine.py", status=2)
