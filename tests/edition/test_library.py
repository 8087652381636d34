"""What the library says in Italian."""

import re
from pathlib import Path

import pytest
from italian import english_in
from slips.test_every_function import SLIPS, complaints

import turbobook
from turbobook import brayton, steam
from turbobook._language import speaking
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
    teachers = ("homework", "printed", "_addresses.py", "_language")
    paths = [p for p in library.rglob("*.py") if p.relative_to(library).parts[0] not in teachers]
    bare = re.compile(r"raise ValueError\((?!f\"\{error\})")
    assert not [p.name for p in paths if bare.search(p.read_text("utf-8"))], "raise refusal(…)"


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
