"""Each formula of the sheet is an equation of the lesson under whose title it stands."""

import re
from typing import NamedTuple

import pytest

from tools import lessons
from tools.pages import ROOT

SHEET = (ROOT / "chapters/appendices/formulas.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"(?ms)^### \[.*?\]\(\.\./(.*?)\.ipynb\)$(.*?)(?=^#|\Z)", SHEET))
_LAYOUT = r"\\(?:begin|end)\{aligned\}|\\tag\{.*?\}|\\left\.?|\\right|\\[,;! ]|\\quad|\{\}|[&\s]"


class Chain(NamedTuple):
    """Expressions joined by equals signs, or one whole reaction, and the equation's number."""

    sides: frozenset[str]
    tag: str


def chains(tex):
    tag = "".join(re.findall(r"\\tag\{(.*?)\}", tex))
    # A line that starts with no left side continues the one above.
    tex = re.sub(r"\\\\(?:\[\w+\])?\s*&", "", tex)
    tex = re.sub(r"\\qquad\s*(?=\\to)", "", tex)
    parts = re.split(r"\\\\(?:\[\w+\])?|\\qquad|,\s*(?:\\quad|&)", tex)
    bare = (re.sub(_LAYOUT, "", part).rstrip(",.") for part in parts)
    return [Chain(frozenset(re.split(r"=(?!0\})", part)), tag) for part in bare if part]


def strangers(markdown, lesson):
    """The displayed formulas of ``markdown`` that the lesson lacks, or numbers differently."""
    text = "\n".join(c.source for c in lessons.read(lesson).cells if c.cell_type == "markdown")
    known = [chain for _, tex in re.findall(r"(?s)(\$\$?)(.+?)\1", text) for chain in chains(tex)]
    shown = [chain for tex in re.findall(r"(?s)\$\$(.+?)\$\$", markdown) for chain in chains(tex)]
    assert shown and all(len(chain.sides) > 1 or r"\to" in min(chain.sides) for chain in shown)
    return [
        chain
        for chain in shown
        if not any(chain.sides <= its.sides and chain.tag in ("", its.tag) for its in known)
    ]


@pytest.mark.parametrize("page", SECTIONS)
def test_each_formula_is_in_its_lesson_with_the_same_number(page):
    assert not strangers(SECTIONS[page], f"chapters/{page}")


def test_no_formula_stands_outside_a_lesson_s_section():
    assert SHEET.count("$$") == sum(text.count("$$") for text in SECTIONS.values())


def test_every_lesson_with_formulas_of_its_own_is_on_the_sheet():
    borrow_their_formulas = {"plants/generation-iv", "gas/cycles-compared"}
    pages = {name.removeprefix("chapters/") for name in lessons.CHAPTERS}
    assert pages - set(SECTIONS) == borrow_their_formulas


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("c_{1u} - c_{2u}", "c_{1u} + c_{2u}"),
        ("w_2^2 - w_1^2", "w_2^2 - w_1"),
        (r"\tag{11a}", r"\tag{11b}"),
    ],
)
def test_a_slip_is_found(right, wrong):
    assert strangers(SECTIONS["stage/work"].replace(right, wrong), "chapters/stage/work")


def test_a_reaction_that_does_not_balance_is_found():
    page = "emissions/flue-gas-cleaning"
    assert strangers(SECTIONS[page].replace(r"7\,N_2", r"6\,N_2"), f"chapters/{page}")
