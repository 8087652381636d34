"""The steam tables as the appendix shows them: right, and the same that the solutions quote.

The tables are parsed from the page's stored HTML.
"""

import re
from functools import cache

import numpy as np
import pytest
from bs4 import BeautifulSoup
from iapws import IAPWS97
from pytest import approx

from tools import lessons
from turbobook import steam
from turbobook.display.steam_tables import MollierSheet, _mollier
from turbobook.homework._problem import Variant
from turbobook.homework._setting import catalogue
from turbobook.units import MPa, celsius, kPa, to_si

PAGE = "chapters/appendices/steam-tables"
ENTRY = re.compile(r"([pTvhs])\S* = ([\d.]+) (\S+): Table ([A-D]), (.*)")


@cache
def page():
    outputs = (out for cell in lessons.read(PAGE).cells for out in cell.get("outputs", []))
    return BeautifulSoup("".join(out.data.get("text/html", "") for out in outputs), "html.parser")


@cache
def table(letter):
    """The columns in SI: by symbol for Tables A and B, and by pressure and symbol for C and D."""
    blocks = {}
    for block in page().select(f"[id^=table-{letter.lower()}-]"):
        symbols, units = (row.find_all("th") for row in block.thead.find_all("tr"))
        units = [th.text for th in units for _ in range(int(th["colspan"]))]
        texts = [[td.text.replace("−", "-") for td in row] for row in block.tbody.find_all("tr")]
        cells = np.array([[float(text.removeprefix("sat. ")) for text in row] for row in texts])
        columns = zip(symbols, cells.T, units, strict=True)
        blocks[block.b.text] = {th.text: to_si(column, unit) for th, column, unit in columns}
    if letter in "AB":
        parts = list(blocks.values())
        return {symbol: np.concatenate([part[symbol] for part in parts]) for symbol in parts[0]}
    heads = (re.fullmatch(r"Table ., (\S+) (.Pa)", caption).groups() for caption in blocks)
    pressures = (round(to_si(float(p), unit)) for p, unit in heads)
    return dict(zip(pressures, blocks.values(), strict=True))


def entry(name, letter, where):
    """What a reader finds on the page, by directions such as “5 kPa, saturated liquid”."""
    columns, side = table(letter), {"liquid": "f", "vapour": "g"}.get(where.split()[-1], "")
    keys = [to_si(float(n), unit) for n, unit in re.findall(r"([\d.]+) (.Pa|°C)", where)]
    if letter in "AB":
        (row,) = np.flatnonzero(np.isclose(columns["p" if letter == "A" else "T"], keys[0]))
        return columns[name + side][row]
    block = columns[round(keys[0])]
    if keys[1:]:
        (row,) = np.flatnonzero(np.isclose(block["T"], keys[1]))
        return block[name][row]
    return block[name][0 if letter == "C" else -1]  # the saturated row


def test_the_entries_that_the_homework_solutions_quote_are_on_the_page():
    """That those solutions earn full marks is tested with the problems."""
    quoted = set()
    for problem in catalogue.built_in().values():
        if "Table" in repr(Variant.template(problem).solution()):
            for variant in catalogue.trials(problem, 20):
                quoted.update(ENTRY.findall(repr(variant.solution())))
    assert {letter for *_, letter, _ in quoted} == set("ABCD")
    for name, number, unit, letter, where in quoted:
        assert entry(name, letter, where) == approx(to_si(float(number), unit)), (name, where)


def test_the_pressures_of_the_course_need_no_interpolation():
    course = [4 * kPa, 5 * kPa, *np.array([0.1, 0.3, 0.5, 0.6, 1.2, 2, 3.5, 4.5, 18]) * MPa]
    assert set(course) <= set(table("A")["p"].round())
    assert {*course, 24.2 * MPa} <= set(table("C"))


def assert_rounds_to(shown, true):
    """Half of the last digit, and a little for the two programs' own difference."""
    assert shown["h"] == approx(true.h * 1e3, abs=51)
    assert shown["s"] == approx(true.s * 1e3, abs=0.051)
    assert shown["v"] == approx(true.v, rel=5.1e-4)


@pytest.mark.parametrize("letter", "AB")
def test_saturation_agrees_with_another_program(letter):
    columns = table(letter)
    for i in np.flatnonzero(columns["T"] < celsius(350)):
        p, T = columns["p"][i], columns["T"][i]
        for side, x in (("f", 0), ("g", 1)):
            true = IAPWS97(P=p / MPa, x=x) if letter == "A" else IAPWS97(T=T + 1e-9, x=x)
            assert_rounds_to({n: columns[n + side][i] for n in "vhs"}, true)
            assert (p, T) == (approx(true.P * MPa, rel=5.1e-4), approx(true.T, abs=0.0051))


@pytest.mark.parametrize("letter", "CD")
def test_one_phase_agrees_with_another_program(letter):
    for p, block in table(letter).items():
        for i in range(1, len(block["T"]) - 1, 3):
            true = IAPWS97(P=p / MPa, T=block["T"][i])
            if true.region != 3:
                assert_rounds_to({n: block[n][i] for n in "vhs"}, true)


@pytest.mark.filterwarnings("ignore:.*near vacuum")
def test_interpolation_between_rows_is_as_good_as_the_page_says():
    """Halfway between two rows, up to 15 MPa."""
    for letter in "CD":
        for p, block in table(letter).items():
            if p <= 15 * MPa:
                half = {n: (column[1:] + column[:-1]) / 2 for n, column in block.items()}
                true = steam.state(p=p, T=half["T"])
                assert half["h"] == approx(true.h, abs=2e3)
                assert half["v"] == approx(true.v, rel=0.005)


def test_every_link_has_its_block():
    ids = [element["id"] for element in page().select("[id]")]
    assert len(ids) == len(set(ids))
    assert {link["href"][1:] for link in page().select("a[href^='#']")} == set(ids)


def test_the_printed_chart_has_the_scale_that_it_states():
    sheet = _mollier._sheet("en")
    assert sheet.get_size_inches() * 25.4 == approx([210, 297])
    corners = sheet.axes[0].transData.transform([(6, 2000), (7, 3000)]) / sheet.dpi * 25.4
    assert corners[1] - corners[0] == approx([50, 100])
    assert MollierSheet().pdf().count(b"/Type /Page ") == 1
