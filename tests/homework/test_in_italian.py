"""``make --language it``: Italian for the student, with the numbers and marks of the English."""

import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup
from italian import english_in

from tools.answering import answered
from turbobook.homework import Sheet
from turbobook.homework._setting.catalogue import built_in

ALL = " ".join(built_in())


def text_of(html):
    page = BeautifulSoup(html, "html.parser")
    for hidden in page.select("style, math"):
        hidden.extract()
    return page.get_text(" ")


def words_of(html):
    """Less the subscripts, which are the same in both languages, as in u_{hub}."""
    return text_of(re.sub(r"<sub>.*?</sub>", "", html))


def shown_by(quiz):
    """As HTML, less the teacher's names of the categories and the questions, and the TeX."""
    texts = ElementTree.fromstring(quiz).iterfind("question/*[@format='html']/text")
    html = " ".join(text.text or "" for text in texts)
    return re.sub(r"\\\(.*?\\\)|\\\[.*?\\\]|NUMERICAL", "", html)


def numbers(text):
    return sorted(re.findall(r"\d+(?:\.\d+)*", text.replace("{,}", ".").replace(",", ".")))


def test_the_notebooks_have_the_same_numbers_and_no_english(course):
    course.make(ALL, out="en")
    course.make(ALL, out="it", more="--language it")
    assert course.paper(0, "it")["givens"] == course.paper(0, "en")["givens"]
    assert course.paper(0, "it")["answers"] == course.paper(0, "en")["answers"]
    cells = json.loads(course.notebook(0, "it").read_bytes())["cells"]
    prose = " ".join(cell["source"] for cell in cells if cell["cell_type"] == "markdown")
    assert prose.startswith("# Compito `it`") and english_in(prose) == []
    assert not re.search(r"\| \d+\.\d", prose), "a given has a decimal point"


@pytest.mark.parametrize(
    ("kind", "files"), [("print", ["sheets.html", "key.html"]), ("moodle", ["quiz.xml"])]
)
def test_paper_and_quiz_have_the_same_numbers_and_no_english(course, kind, files):
    for language in ("en", "it"):
        options = f"--variants 1 --key K --name w --out {language} --language {language}"
        course.run(f"make --format {kind} --problems {ALL} {options}")
    for file in files:
        english, italian = (Path(folder, file).read_text("utf-8") for folder in ("en", "it"))
        if kind == "moodle":
            fields = r"\{\d:NUMERICAL:|[=%][-\d.e+]+:[\d.e+-]+"
            assert re.findall(fields, italian) == re.findall(fields, english) != []
            english, italian = shown_by(english), shown_by(italian)
        assert numbers(text_of(italian)) == numbers(text_of(english))
        assert english_in(words_of(italian)) == []


def test_the_marks_are_the_same_and_the_feedback_is_italian(course):
    marks = {}
    for language in ("en", "it"):
        course.make(out=language, more=f"--language {language}")
        given = course.paper(0, language)["givens"]["35.10"]
        kilowatts = given["w_i"] * given["mass_flow"]
        typed = {"P_i": f"{kilowatts / 1000:.2f} MW".replace(".", ","), "P_u": f"{kilowatts} kW"}
        course.hand_in(f"{language}/a.ipynb", answered(course.notebook(0, language), typed, 1e9))
        marks[language] = course.marks(f"in/{language}", language)
    assert marks["it"] == marks["en"] == [("marked", "1"), ("missing", ""), ("missing", "")]
    pages = [text_of(path.read_text("utf-8")) for path in sorted(Path("marks-feedback").iterdir())]
    assert "Probabile svista: il rendimento meccanico dimenticato" in pages[0]
    assert "Soluzione con i tuoi dati" in pages[0] and "Non valutato" in pages[1]
    assert english_in(" ".join(pages)) == []


def test_a_check_answers_in_italian_and_its_text_alone_can_be_marked(course, capsys):
    course.make(more="--language it")
    notebook = json.loads(course.notebook(0).read_bytes())
    setup = next(cell["source"] for cell in notebook["cells"] if "Sheet(" in cell["source"])
    sheet = Sheet(*re.findall(r'"(.+)",', setup))
    given = course.paper(0)["givens"]["35.10"]
    sheet.check("35.10", P_i=given["w_i"] * 1e3 * given["mass_flow"], P_u="tanto")
    shown = capsys.readouterr().out
    assert re.match(r"✓ Potenza interna.* W è corretto\.\n\? .*non è un numero; scrivi", shown)
    cell = next(cell for cell in notebook["cells"] if "P_i=P_i" in cell["source"])
    cell["outputs"] = [{"output_type": "stream", "name": "stdout", "text": shown}]
    course.hand_in("a.ipynb", notebook)
    assert course.marks()[0] == ("marked", "1")
