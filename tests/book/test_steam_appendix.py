"""The steam tables as the appendix shows them: right, and dense enough for the homework.

The tables are parsed from the page's stored HTML, and read here with ``np.interp`` alone.
"""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import product
from random import Random

import numpy as np
import pytest
from bs4 import BeautifulSoup
from iapws import IAPWS97
from pytest import approx

from tools import lessons
from turbobook import steam
from turbobook.display.steam_tables import MollierSheet, _mollier
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import Variant, in_si
from turbobook.homework._setting import catalogue
from turbobook.units import MPa, celsius, kPa, to_si

PAGE = "chapters/appendices/steam-tables"
VARIANTS = 150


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


def between(at, keys, values):
    assert keys[0] - 1e-6 <= at <= keys[-1] + 1e-6, f"{at} is outside the table"
    return float(np.interp(at, keys, values))


def saturated(by, at):
    columns = table("A" if by == "p" else "B")
    return {symbol: between(at, columns[by], column) for symbol, column in columns.items()}


def wet(ends, x):
    mixed = {n: ends[f"{n}f"] + x * (ends[f"{n}g"] - ends[f"{n}f"]) for n in "vhs"}
    return {"p": ends["p"], "T": ends["T"], "x": x, **mixed}


def in_block(letter, p, key, at):
    block = table(letter)[p]
    return {"p": float(p), "x": math.nan, **{n: between(at, block[key], block[n]) for n in "Tvhs"}}


def blend(a, b, key, at):
    return {n: between(at, [a[key], b[key]], [a[n], b[n]]) for n in a}


def at_pressure(p, key, at):
    ends = saturated("p", p)
    f, g = wet(ends, 0.0), wet(ends, 1.0)
    if f[key] <= at <= g[key]:
        return blend(f, g, key, at)
    letter = "C" if at > g[key] else "D"
    if round(p) in table(letter):
        return in_block(letter, round(p), key, at)
    above = in_block(letter, min(block for block in table(letter) if block > p), key, at)
    lower = max((block for block in table(letter) if block < p), default=None)
    if letter == "D" and (lower is None or at > table("D")[lower][key][-1]):
        by = "T" if key == "T" else f"{key}f"
        return blend({**wet(saturated(by, at), 0), "x": math.nan}, above, "p", p)
    return blend(in_block(letter, lower, key, at), above, "p", p)


def one_state(**given):
    (first, fixed), (key, at) = sorted(given.items(), key=lambda item: "pThsx".index(item[0]))
    if key == "x":
        return wet(saturated(first, fixed), at)
    if first == "p":
        return at_pressure(fixed, key, at)
    below = None
    for p in table("C"):
        here = at_pressure(p, "s", at)
        if here["h"] >= fixed:
            return blend(below, here, "h", fixed)
        below = here
    raise AssertionError(f"{given} is outside the tables")


def state(**given):
    arrays = np.broadcast_arrays(*given.values())
    points = zip(*(array.ravel().tolist() for array in arrays), strict=True)
    found = [one_state(**dict(zip(given, point, strict=True))) for point in points]
    if not arrays[0].shape:
        return steam.State(**found[0])
    return steam.State(**{n: np.reshape([f[n] for f in found], arrays[0].shape) for n in found[0]})


def expand(inlet, p, eta=1.0):
    return state(p=p, h=inlet.h - eta * (inlet.h - state(p=p, s=inlet.s).h))


def pump(inlet, p, eta=1.0):
    return state(p=p, h=inlet.h + inlet.v * (p - inlet.p) / eta)


def from_the_tables(problem, values):
    """The problem's answers, with every property of steam taken from the page."""
    with pytest.MonkeyPatch.context() as patch:
        for function in (state, expand, pump):
            patch.setattr(steam, function.__name__, function)
        patch.setattr(steam, "_if97", None)
        solved = problem.solve(**in_si(problem, values))
    return {name: float(getattr(answer, "value", answer)) for name, answer in solved.items()}


def variants(problem):
    """The template, and every mix of pressures and temperatures, or a sample if there are many."""
    choices = {name: given.choices or [given.value] for name, given in problem.givens.items()}
    states = [name for name, given in problem.givens.items() if given.unit in ("kPa", "MPa", "°C")]
    mixes = list(product(*(choices[name] for name in states)))
    random = Random(problem.id)
    random.shuffle(mixes)
    yield {name: given.value for name, given in problem.givens.items()}
    for mix in (mixes * VARIANTS)[:VARIANTS]:
        values = {name: random.choice(options) for name, options in choices.items()}
        values |= zip(states, mix, strict=True)
        if problem.sensible is None or problem.sensible(**in_si(problem, values)):
            yield values


STEAM_PROBLEMS = [
    name
    for name, problem in catalogue.built_in().items()
    if {"steam", "rankine"} & set(problem.solve.__globals__)
]


def test_the_steam_problems_are_found():
    assert {"35.15", "example-35.5", "example-35.6", "power-station", "pwr"} <= set(STEAM_PROBLEMS)


@pytest.mark.parametrize("name", STEAM_PROBLEMS)
def test_answers_found_from_the_tables_are_marked_right(name):
    problem = catalogue.built_in()[name]
    for values in variants(problem):
        exact = Variant.template(with_givens(problem, values)).answers
        for key, found in from_the_tables(problem, values).items():
            scheme = Scheme.of(problem.questions[key], exact[key])
            assert scheme.is_right(found), f"{key} = {found}, not {exact[key].value}, for {values}"


def with_givens(problem, values):
    givens = {name: replace(given, value=values[name]) for name, given in problem.givens.items()}
    return replace(problem, givens=givens)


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
    sheet = _mollier._sheet()
    assert sheet.get_size_inches() * 25.4 == approx([210, 297])
    corners = sheet.axes[0].transData.transform([(6, 2000), (7, 3000)]) / sheet.dpi * 25.4
    assert corners[1] - corners[0] == approx([50, 100])
    assert MollierSheet().pdf().count(b"/Type /Page ") == 1
