"""A text is translated because it is marked, and any other passes byte for byte."""

import ast
import pickle

import pytest

from tools.edition import catalogues, code, library
from tools.pages import ROOT
from turbobook._language import message, speaking, tr, translate
from turbobook._language.catalogue import DamagedCatalogue, read
from turbobook.display import Axis, Label, Panel, format_number, quantities
from turbobook.display.worked import Worked

OWN = [
    "Unità 35.6, Fig. 4.1",
    "Heat rejected, winter case",
    "Heater 2",
    "h_{out} at 3000 rpm, {n}",
    "Net  work",
]


@pytest.mark.parametrize("text", OWN)
def test_a_text_of_ones_own_is_shown_as_it_was_typed(text):
    plain = text.replace("_{out}", "_out")
    with speaking("it"):
        work = Worked(text)
        work.given("p", 4.5e6, "MPa", note=text)
        assert translate(text) == message(text) == text
        assert repr(work) == f"{plain}\np = 4,5 MPa: {plain}"
        assert (
            repr(quantities((text, 1.5, "", 2))).split("\n")[1].replace("1,50", "").strip() == plain
        )
        picture = Panel(Axis("x", 0, 1), Axis("y", 0, 1)).draw(Label(0.5, 0.5, text), alt="")
    assert picture.axes[0].texts[0].get_text().replace("$", "") == text


def test_the_formatter_gives_the_comma_and_an_error_keeps_the_point():
    text = tr("{name} = {v:g}").format(name="Fig. 4.1", v=0.5)
    with speaking("it"):
        assert format_number(0.5, "", 2) == "0,50"
        assert (translate(text), message(text)) == ("Fig. 4.1 = 0,5", "Fig. 4.1 = 0.5")


def test_a_marked_text_is_its_english_string_and_survives_a_pickle():
    label = pickle.loads(pickle.dumps(tr("Heater {n}").format(n=2) + "!"))
    assert {label: 1}["Heater 2!"] == 1
    with speaking("it"):
        assert translate(label) == "Rigeneratore 2!"


def test_a_context_tells_two_meanings_apart():
    with speaking("it"):
        assert translate(tr("stator")) == "statore"
        assert translate(tr("stator", "Unit 35")) == "distributore"


def test_no_marked_text_hides_from_babel_in_an_f_string():
    def marked(tree, kind):
        calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args)
        marking = (call for call in calls if getattr(call.func, "id", "") in library.KEYWORDS)
        return [ast.unparse(call) for call in marking if isinstance(call.args[0], kind)]

    hidden = []
    for path in [*ROOT.glob("lib/**/*.py"), *ROOT.glob("tools/site/*.py")]:
        tree = ast.parse(path.read_text("utf-8"))
        strings = (node for node in ast.walk(tree) if isinstance(node, ast.JoinedStr))
        hidden += marked(tree, ast.JoinedStr)
        hidden += [call for string in strings for call in marked(string, ast.Constant)]
    assert not hidden


def test_a_new_folder_of_figures_gets_its_own_catalogue(tmp_path):
    (folder := tmp_path / "lib/turbobook/figures/pumps").mkdir(parents=True)
    (folder / "impeller.py").write_text('tr("eye")\ntr("head", "of a pump")\n"setting"')
    assert library.texts(tmp_path) == {"figures-pumps": [("eye", None), ("head", "of a pump")]}


def test_the_texts_of_a_built_in_problem_need_no_mark(tmp_path):
    (folder := tmp_path / "lib/turbobook/homework/problems").mkdir(parents=True)
    (folder / "fan.py").write_text(
        '"""A docstring."""\n'
        'wrong["the duct left out"] = states["fan inlet"].h\n'
        'work.step("1 − y", y, "kJ/kg", note="Bleed", answer="bleed")\n'
        'Problem(id="fan", title="Fans", statement="""\n  A fan\n  blows.\n""", hint="")',
        encoding="utf-8",
    )
    found = [text for text, _ in library.texts(tmp_path)["problems"]]
    assert found == ["the duct left out", "Bleed", "Fans", "A fan blows."]


def test_a_cell_may_have_magics_and_its_numbers_get_commas():
    cell = (
        '%matplotlib inline\n!echo no words\nlabel = f"Net work {0.25:.2f}, x = 0.9"  # the label'
    )
    italian = {"Net work {x}, x = 0.9": "Lavoro {x}, x = 0,9", "the label": "l'etichetta"}
    *magics, last = code.translated(cell, italian.__getitem__).split("\n")
    exec(last, variables := {})
    assert magics == cell.split("\n")[:2] and variables["label"] == "Lavoro 0,25, x = 0,9"


def test_an_entry_is_on_one_line(tmp_path):
    catalogues.update(path := tmp_path / "a.po", [(sentence := "A long sentence. " * 30, None)], {})
    assert f'msgid "{sentence}"' in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("damaged", "line"),
    [
        (b'msgid "b"\nmsgstr "lost quote\n', 5),
        (b'msgid "b"\nmsgstr "a "quote" inside"\n', 5),
        (b'msgid "b"\nmsgstr "two\nlines"\n', 5),
        (b'msgid "b"\n\nmsgid "c"\nmsgstr ""\n', 6),
        (b'msgid "b"\n', 4),
        (b'msgid "b"\nmsgstr "perch\xe9"\n', 5),
        (b"<<<<<<< HEAD\n", 4),
    ],
)
def test_a_damaged_catalogue_is_reported_by_file_and_line(tmp_path, damaged, line):
    (path := tmp_path / "page.po").write_bytes(b'msgid "a"\nmsgstr "a"\n\n' + damaged)
    with pytest.raises(DamagedCatalogue, match=rf"page\.po, line {line}: "):
        list(read(path))


def test_a_catalogue_saved_by_notepad_is_read(tmp_path):
    (path := tmp_path / "a.po").write_bytes('\ufeffmsgid "a"\r\nmsgstr "è"\r\n'.encode())
    assert dict(read(path)) == {("a", None): "è"}
