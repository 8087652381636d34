"""``make --format moodle``, against the rules by which Moodle imports and marks."""

import re
from pathlib import Path

import moodle_rules
import pytest
from bs4 import BeautifulSoup

from turbobook.homework import slips
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._setting import versions
from turbobook.homework._setting.catalogue import built_in

AWKWARD = r'''
from turbobook.homework import Answer, Given, Problem, Question

problem = Problem(
    id="odd",
    title="In/out <b> & {1:SA:=x}",
    statement=r"""
        Take $\frac{a}{2} < x_{1:NM:=3}$ and **{#1}**, {:MC:=a~b}.

        $$y = \sqrt{a}$$
    """,
    givens={"a": Given("Side {#2}, a_{1}", 2, "m", (2, 3))},
    questions={
        "T": Question("Heat {2:NM:=1}", "°C", tolerance=0.02, points=3.0),
        "n": Question("Count", within=0),
    },
    solve=lambda a: {
        "T": Answer(200 * a, {r"h_{1s} ~ #2 \} <i> &amp; {x}": 100 * a}),
        "n": Answer(a, also=[a + 1]),
    },
)
'''


def quiz(course, problems, more="--variants 3 --key SECRET"):
    course.shown = course.run(f"make --format moodle --problems {problems} --out week1 {more}")
    return moodle_rules.imported("week1/quiz.xml")


def shown(html):
    return " ".join(BeautifulSoup(html, "html.parser").get_text().split())


def test_a_student_who_works_from_the_numbers_shown_gets_the_marks(course):
    bank = quiz(course, "35.10 35.15", "--variants 100 --key SECRET")
    assert [path[0] for path in bank] == ["week1", "week1"]
    assert "35.10: 2\n  35.15: 6" in course.shown
    first, second = bank.values()
    for questions in (first, second):
        assert len({q.name for q in questions}) == len({q.fragments[0] for q in questions}) == 100
    for question in first:
        w, flow, eta = map(float, re.findall(r"<td>([\d.]+)", question.fragments[0]))
        internal, useful = question.fields
        assert "Use a decimal point" in question.fragments[0]  # in English, Moodle reads 1,5 as 15
        assert all(shown(after).startswith("MW") for after in question.fragments[1:])
        assert internal.match(w * flow / 1000).fraction == 1
        right = w * flow * eta / 1000
        for off, fraction in [(0.989, 0), (0.9901, 1), (1.0099, 1), (1.011, 0)]:
            assert useful.match(right * off).fraction == fraction
        assert useful.match(right * 1000).feedback == f"Likely slip: {slips.THOUSAND}."
        assert slips.MECHANICAL in useful.match(w * flow / 1000).feedback
        worked = re.findall(r"= ([\d.]+) MW", shown(question.feedback))[-1]
        assert float(worked) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize("name", built_in())
def test_moodle_gives_the_librarys_verdict_on_each_answer_and_slip(course, name):
    (questions,) = quiz(course, name).values()
    problem = built_in()[name]
    for cloze, variant in zip(questions, versions.variants(problem, "SECRET", 3), strict=True):
        assert "$" not in "".join(cloze.fragments) and cloze.hint
        for field, (asked, question) in zip(cloze.fields, problem.questions.items(), strict=True):
            answer, unit = variant.answers[asked], dimensions.unit(question.unit)
            assert field.weight == question.points
            assert field.alternatives[0][:2] == pytest.approx((1, unit.from_si(answer.value)))
            usual = (answer.value * factor for factor in (1, -1, 1000, 0.01, 3.7))
            for value in (*usual, *answer.also, *answer.slips.values()):
                verdict = Scheme.of(question, answer).mark(value)
                found = field.match(unit.from_si(value))
                assert found.fraction == (verdict.status == "right")
                assert bool(found.feedback) == bool(verdict.slips)
                assert all(shown(found.feedback)[-6:-1] in slip for slip in verdict.slips[:1])


@pytest.mark.parametrize("name", built_in())
def test_the_solution_reads_whole_with_no_style_sheet(course, name):
    ((question,),) = quiz(course, name, "--variants 1 --key SECRET").values()
    tags = BeautifulSoup(question.feedback, "html.parser").find_all()
    assert {tag.name for tag in tags} <= {"div", "p", "b", "var", "sub", "sup"}
    assert {attribute for tag in tags for attribute in tag.attrs} == {"style"}
    text = shown(question.feedback.replace("<sub>", "_").replace("<sup>", "^"))
    work = versions.variants(built_in()[name], "SECRET", 1)[0].solution()
    assert not [line for line in repr(work).splitlines() if " ".join(line.split()) not in text]


def test_no_text_of_a_teachers_own_breaks_the_cloze_syntax(course):
    Path("odd.py").write_text(AWKWARD, encoding="utf-8")
    ((path, questions),) = quiz(course, "odd.py", "--variants 3 --key k --name /a/b/").items()
    assert path == ("a/b", "odd: In/out ‹b› & {1:SA:=x}")
    assert "gave only 2 of the 3 different variants" in course.shown
    for question in questions:
        text = shown(question.fragments[0])
        assert r"Take \(\frac{a}{2} < x_{1:NM:=3}\) and {#1}, {:MC:=a~b}." in text
        assert r"\[y = \sqrt{a}\]" in text and "In/out <b> & {1:SA:=x}" in text
        a = int(re.search(r"<td>(\d) m", question.fragments[0])[1])
        heat, count = question.fields
        assert (heat.weight, question.feedback) == (3, "")
        assert heat.alternatives[0][1:3] == pytest.approx((200 * a - 273.15, 4 * a))
        slip = heat.match(100 * a - 273.15).feedback
        assert "h<sub>1s</sub>" in slip
        assert shown(slip) == r"Likely slip: h1s ~ #2 \} <i> &amp; {x}."
        assert [count.match(a + more).fraction for more in (-1, 0, 0.1, 1)] == [0, 1, 0, 1]


def test_the_key_fixes_the_variants_and_more_of_them_only_adds(course):
    def numbers(more):
        (questions,) = quiz(course, "35.10", f"{more} --overwrite").values()
        return [question.fragments[0] for question in questions]

    assert numbers("--variants 3 --key a") == numbers("--key a")[:3] != numbers("--key b")[:3]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("--format moodle", "needs --key"),
        ("--format moodle --key k --variants 0", "from 1 to 1000"),
        ("--format print --key k --variants 1001", "from 1 to 1000"),
        ("--format print --variants 2", "--variants needs --key"),
        ("--format print --roster class.csv", "--roster needs --key"),
        ("--format print --key k --variants 2 --roster class.csv", "not both"),
        ("--key k --variants 2", "--format moodle or --format print"),
    ],
)
def test_options_that_do_not_go_together_are_refused(course, options, reason):
    assert reason in course.run(f"make --problems 35.10 --out week1 {options}", status=2)
    assert not Path("week1").exists()


@pytest.mark.parametrize(("form", "file"), [("moodle", "quiz.xml"), ("print", "key.html")])
def test_an_earlier_file_is_not_written_over(course, form, file):
    Path("week1").mkdir()
    Path("week1", file).write_text("mine")
    assert "--overwrite" in course.make(more=f"--format {form}", status=2)
    assert [path.read_text() for path in Path("week1").iterdir()] == ["mine"]
