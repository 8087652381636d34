"""The check on the prose fails when the sense or the numbers change, and not when the words do."""

import pytest
from prose import Prose

PAGE = "chapters/plants/regenerative-cycle"  # its worked example shows 500 kPa and 0.176
TEXT = "In state 4 (Figure 1), at 500 kPa and $y = 0.176$, the work $w_2$ falls by 14 %."


def check(text):
    with Prose(PAGE, text) as page:
        page.says("falls by # %", 0.1403)


@pytest.mark.parametrize(
    "words",
    ["falls by 14 %", "decreases by 14 %", "goes down by some 14 %", "is then 14 % lower"],
)
def test_true_prose_passes_in_any_words(words):
    check(TEXT.replace("falls by 14 %", words))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("falls by 14", "rises by 41"),
        ("falls", "rises"),
        ("falls", "increases"),
        ("falls", "changes"),
        ("falls by", "does not fall by"),
        ("falls by 14 %", "is 14 % higher"),
        ("falls by 14", "decreases by 15"),
        ("14 %", "41 %"),
        ("14 %", "14.1 %"),
        ("500 kPa", "550 kPa"),
        ("500 kPa", "500 MPa"),
        ("0.176", "0.167"),
        ("the work", "with 9 stages the work"),
        ("the work", r"with $\beta = 16$ the work"),
        ("the work", "the work, 1200,"),
    ],
)
def test_a_change_fails(old, new):
    with pytest.raises(AssertionError):
        check(TEXT.replace(old, new))


def test_about_allows_a_round_number_but_no_more():
    with Prose(PAGE, "about 520 m³/s") as page:
        page.says("about # m³/s", 516)
    with pytest.raises(AssertionError), Prose(PAGE, "about 100 m³/s") as page:
        page.says("about # m³/s", 126)
