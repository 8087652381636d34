"""Under ``--language it``, what a teacher typed is never changed. Only numbers get the comma."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from tools.answering import answered
from turbobook._language import speaking, translate
from turbobook.homework import Sheet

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
