"""Under ``--language it``, what a teacher typed is never changed. Only numbers get the comma."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from tools.answering import answered
from turbobook._language import speaking, translate
from turbobook.homework import Sheet, slips

OWN = "Unità 35.6, Fig. 4.1; Heat rejected, winter case; h_{out}; 3000 rpm; version 2.5; {name} {}"
STATEMENT = f"Statement {OWN}\nand  a second line:\n\n- $k = 1.4$\n- `0.5`"
SOURCE = f"""
from turbobook.homework import Answer, Given, Problem, Question

OWN = {OWN!r}

def worked(work, h, n):
    work.part("Part " + OWN)
    work.say("Remark " + OWN)
    work.step("T_{{out}}", 2 * h, "kJ/kg", note="Note " + OWN, answer="q")

problem = Problem(
    id="own",
    title="Title " + OWN,
    statement={STATEMENT!r},
    givens={{
        "h": Given("Efficiency, h_{{out}}", 12.25, "kJ/kg"),
        "n": Given("Given " + OWN, 1500.5, "rpm"),
    }},
    questions={{"q": Question("Question " + OWN, "kJ/kg", tolerance=0.015)}},
    solve=lambda h, n: {{"q": Answer(2 * h, {{"Slip " + OWN: h}})}},
    hint="Hint " + OWN,
    worked=worked,
)
"""
DATA = ["12,25 kJ/kg", "1500,5 giri/min"]
STEPS = ["h_{out} = 12,25 kJ/kgEfficiency", "T_{out} = 2 · h_{out}", "= 24,5 kJ/kg"]


def own(*parts):
    return [f"{part} {OWN}" for part in parts]


def lacks(html, texts):
    """Those that the page does not show, with its subscripts written as they were typed."""
    page = BeautifulSoup(re.sub("<sub>(.*?)</sub>", r"_{\1}", html), "html.parser")
    return [text for text in texts if text not in page.get_text().replace("\u00a0", " ")]


def sources(path):
    return "\n".join(cell["source"] for cell in json.loads(path.read_bytes())["cells"])


@pytest.fixture(params=[f"Named {OWN}", "Efficiency"])
def name(course, request):
    """That of the assignment and of the student. The second is also a text of the library."""
    Path("own.py").write_text(SOURCE, encoding="utf-8")
    Path("class.csv").write_text(f'id,name\n7,"{request.param}"\n', encoding="utf-8")
    return request.param


def make(course, name, more=""):
    course.make("own.py", more=f"--language it --name '{name}' {more}")


def test_the_library_would_translate_these_pieces_as_its_own():
    with speaking("it"):
        assert all(translate(text) != text for text in ("Efficiency", "h_{out}", "T_{out}"))


@pytest.mark.parametrize("kind", ["notebook", "nbgrader"])
def test_in_a_notebook(course, name, kind):
    make(course, name, f"--format {kind}")
    (source,) = map(sources, Path("week1").rglob("*.ipynb"))
    assert source.startswith(f"# Compito `{name}`\n") and STATEMENT in source
    assert kind == "nbgrader" or f"`{name} (7)`" in source
    assert not lacks(source, [*own("Title", "Given", "Question"), *DATA, "tolleranza 1,5 %"])


def test_in_a_quiz(course, name):
    make(course, name, "--format moodle --variants 1")
    quiz = ElementTree.parse("week1/quiz.xml")
    assert quiz.findtext("question/category/text").startswith(f"top/{name}/own: Title Unità 35.6")
    html = "".join(text.text for text in quiz.iterfind("question/*[@format='html']/text"))
    parts = own("Title", "Statement", "Given", "Question", "Hint", "Part", "Remark", "Note")
    assert not lacks(html, [*parts, *DATA, *STEPS[1:], r"\(k = 1.4\)"])
    feedback = re.search(r"#(Probabile.*?)~", html)[1].replace("&amp;", "&")
    assert not lacks(feedback, own("Probabile svista: Slip"))


def test_on_paper(course, name):
    make(course, name, "--format print")
    sheets, key = (Path("week1", file).read_text("utf-8") for file in ("sheets.html", "key.html"))
    both = [f"Compito {name}", f"{name} (7)", *own("Title", "Given", "Question"), *DATA]
    assert not lacks(sheets, [*both, *own("Statement")])
    assert not lacks(key, [*both, *own("Part", "Remark", "Note"), *STEPS])


def test_in_a_check_and_in_the_feedback(course, name, capsys):
    make(course, name)
    sheet = Sheet(*re.search(r'Sheet\(\s+"(.+)",\s+"(.+)"', sources(course.notebook(0))).groups())
    sheet.check("own", q=12250.5)
    verdict = f"12250,5 J/kg è sbagliato. Probabile svista: Slip {OWN}."
    assert capsys.readouterr().out == f"✗ Question {OWN.replace('{out}', 'out')}: {verdict}\n"
    course.hand_in("a.ipynb", answered(course.notebook(0), {"q": 12250.5}))
    assert course.marks() == [("marked", "0")]
    (page,) = Path("marks-feedback").iterdir()
    parts = own("Title", "Given", "Question", "Part", "Remark", "Note")
    shown = [f"Compito {name}: {name} (7)", verdict, "La risposta corretta è 24,5 kJ/kg."]
    assert not lacks(page.read_text("utf-8"), [*shown, *parts, *DATA, *STEPS])


# Each of these is also a text of the library.
SAME = {
    "title": "A twisted blade",
    "statement": "The gas constant:",
    "hint": "The overall efficiency:",
    "given": "Boiler pressure, p₃",
    "question": "Efficiency, η",
    "slip": "the pinch left out",
    "part": "Open heater",
    "remark": "The efficiency:",
    "datum": "Exhaust velocity",
    "where": "Condenser pressure",
    "recalled": "One year",
    "fold": "The flow of steam:",
    "note": "The real exhaust:",
}
SAME_SOURCE = f"""
from turbobook.display import steam_tables
from turbobook.homework import Answer, Given, Problem, Question, slips

SAME = {SAME!r}

def worked(work, p):
    work.recall(work.given("c", 3.0, "m/s", note=SAME["datum"]), note=SAME["recalled"])
    work.part(SAME["part"])
    work.say(SAME["remark"])
    steam_tables.read(work, "h", "h", p=p, x=0.5)
    with work.folded(SAME["fold"]):
        whole = work.read("a", 1.0, where=SAME["where"])
        half = work.step("b", whole / 2)
    work.step("η", half / 2, note=SAME["note"], answer="eta")

problem = Problem(
    id="own",
    **{{name: SAME[name] for name in ("title", "statement", "hint")}},
    givens={{"p": Given(SAME["given"], 1.05, "MPa")}},
    questions={{"eta": Question(SAME["question"])}},
    solve=lambda p: {{"eta": Answer(0.25, {{SAME["slip"]: 0.4, slips.IDEAL: 0.4}})}},
    worked=worked,
)
"""
IN_STEPS = ("part", "remark", "datum", "where", "recalled", "fold", "note")


def same(*names):
    return [SAME[name] for name in names]


def italian(*texts):
    with speaking("it"):
        said = [translate(text) for text in texts]
    assert not set(said) & set(texts)
    return said


def library_s_steps():
    return [*italian("Data", "Interpolate in the pressure."), "Tabella"]


@pytest.fixture
def twin(course):
    Path("own.py").write_text(SAME_SOURCE, encoding="utf-8")
    return course


def test_the_library_s_words_typed_by_a_teacher_stay_in_a_quiz_and_on_paper(twin):
    italian(*SAME.values())
    twin.make("own.py", out="quiz", more="--language it --format moodle --variants 1")
    html = "".join(ElementTree.parse("quiz/quiz.xml").getroot().itertext())
    assert not lacks(html, [*SAME.values(), *library_s_steps(), *italian(slips.IDEAL)])
    twin.make("own.py", more="--language it --format print")
    sheets, key = (Path("week1", file).read_text("utf-8") for file in ("sheets.html", "key.html"))
    assert not lacks(sheets, same("title", "statement", "given", "question"))
    assert not lacks(key, [*same("title", "question", *IN_STEPS), *library_s_steps()])


def test_they_stay_in_a_check_and_in_the_feedback_beside_a_built_in_problem(twin, capsys):
    twin.make("own.py real-gas-cycle", more="--language it")
    source, (built_in,) = sources(twin.notebook(0)), italian(SAME["question"])
    assert not lacks(source, [*same("title", "statement", "given", "question"), built_in])

    sheet = Sheet(*re.search(r'Sheet\(\s+"(.+)",\s+"(.+)"', source).groups())
    sheet.check("own", eta=0.4)
    sheet.check("real-gas-cycle", efficiency=9)
    teachers, ours = capsys.readouterr().out.splitlines()
    named = [SAME["slip"], *italian(slips.IDEAL)]
    assert teachers.startswith(f"✗ {SAME['question']}: ") and not lacks(teachers, named)
    assert ours.startswith(f"✗ {built_in}: ")

    twin.hand_in("a.ipynb", answered(twin.notebook(0), {"eta": 0.4}))
    Path("own.py").unlink()
    assert twin.marks()[0] == ("marked", "0")
    page = next(Path("marks-feedback").glob("0012345*")).read_text("utf-8")
    shown = [*same("title", "question", *IN_STEPS), *named, *library_s_steps(), built_in]
    assert not lacks(page, shown)
