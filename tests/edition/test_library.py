"""What the library says in Italian."""

import ast
import re
from pathlib import Path

import pytest
from italian import english_in
from slips.calls import CALLS
from slips.test_every_function import SLIPS, complaints
from test_layers import PHYSICS, parsed

import turbobook
from turbobook import brayton, rankine, stage, steam
from turbobook._language import catalogue, speaking, translate
from turbobook.display.worked import Worked, sqrt


def said(call, path, value):
    caught, error = complaints(call, path, value)
    return "; ".join([*(str(warning.message) for warning in caught), error])


def test_every_slip_is_named_in_italian_with_the_same_advice():
    faults = []
    for _, call, path, _, value in SLIPS:
        english = said(call, path, value)
        with speaking("it"):
            italian = said(call, path, value)
        names = {str(key) for key in path} | {"day", "inlet", "power", "rev", "rpm"}
        offers = re.findall(r"\bwrite ([^;]+)", english), re.findall(r"\bscrivi ([^;]+)", italian)
        if set(english_in(italian)) - names or offers[0] != offers[1]:
            faults.append(italian)
    assert not faults


def test_an_error_inside_a_sweep_is_all_italian():
    with speaking("it"), pytest.raises(ValueError, match=r"^nel campo .* \(all'indice 1\)$"):
        steam.state(p=1e5, h=[3e6, 9e9])


def test_no_error_that_a_student_can_meet_passes_the_catalogue_by():
    library = Path(turbobook.__file__).parent
    teachers = ("homework", "printed", "_install", "_language")
    paths = [p for p in library.rglob("*.py") if p.relative_to(library).parts[0] not in teachers]
    assert not [p.name for p in paths if "raise ValueError(" in p.read_text("utf-8")], "use refusal"


def is_unmarked(node):
    """Whether this is a message that Babel would miss, or would find in pieces."""
    match node:
        case ast.Assign([ast.Name("message")], ast.Constant() | ast.JoinedStr()):
            return True
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name), arguments):
            at = {"refusal": 0, "tr": 0, "numbered": 0, "require": 1, "doubt": 1}.get(name)
            return at is not None and isinstance(arguments[at], ast.JoinedStr)
    return False


def test_each_message_of_the_physics_is_a_marked_template():
    assert not [(p.name, node.lineno) for p in PHYSICS for node in parsed(p) if is_unmarked(node)]


def test_every_table_is_in_italian_but_for_its_attributes():
    plant = rankine.cycle(
        p_boiler=6e6,
        p_condenser=5e3,
        reheats=[rankine.Separator(8e5, 520), rankine.Reheat(2e5, 500)],
        heaters=[rankine.OpenHeater(4e5), rankine.ClosedHeater(1e5, drain="forward")],
        extractions=[rankine.Extraction(2e6, 0.2, 0.1)],
    )
    staged = brayton.cycle(beta=9, T1=288, T3=1500, intercooling=[3], reheats=[3], regeneration=0.7)
    results = [*(call.made() for call in CALLS), plant, rankine.exergy(plant, 288), staged]
    parts = [getattr(r, part, None) for r in results for part in ("states", "stages", "limits")]
    with speaking("it"):
        tables = [each._table() for each in results + parts if hasattr(each, "_table")]
        words = [
            translate(cell)
            for table in tables
            for row in (table.header, *table.rows)
            for cell in row[: 3 if "Attribute" in table.header else None]
        ]
    assert len(tables) > 50 and not english_in(" | ".join(words))
    assert "rigeneratore 2, spillamento" in words and "heater 2 bleed" in plant.states.names


def test_an_attribute_keeps_its_name_although_a_catalogue_has_the_word(monkeypatch):
    monkeypatch.setitem(catalogue._load("it"), ("work", None), "lavoro")
    rotor = stage.impulse(dh=1e5, u=200, alpha1_deg=20).rotors[0]
    with speaking("it"):
        assert repr(rotor._table()).split()[-4::3] == ["Lavoro", "work"]


def test_english_is_the_default_and_names_never_change():
    with speaking("it"):
        cycle = brayton.cycle(beta=10, T1=300, T3=1500)
        assert re.search(r"Rendimento.*0,482", cycle._repr_html_())  # 1 − 10^(−2/7)
        assert steam.state(p=1e5, x=0.5).phase == "wet steam"
    assert re.search(r"Efficiency.*0\.482", cycle._repr_html_())


def test_a_worked_step_has_decimal_commas():
    work = Worked()
    work.step("c", sqrt(2 * work.given("Δh", 381.4e3, "kJ/kg", note="mia nota")), "m/s")
    with speaking("it"):
        assert "mia nota" in repr(work) and repr(work).endswith("873,4 m/s")


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="'fr' is not known; write 'en' or 'it'"):
        turbobook.set_language("fr")
