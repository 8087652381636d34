"""Every lesson follows a student's own givens, and has Python worth copying."""

import ast
import re
import symtable

import own_data
import pytest
from matplotlib.figure import Figure

from tools import givens, lessons

CASES = [(n, case) for n in own_data.PAGES for case in own_data.settings(n).get("cases", [])]
REFUSED = [(n, *case) for n in own_data.PAGES for case in own_data.settings(n).get("refused", [])]


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        metafunc.parametrize("seed", range(metafunc.config.getoption("sets")))


@pytest.fixture
def tried(request):
    def run(name, changes, label):
        print(changes)  # pytest shows it with a failure
        folder = request.config.getoption("pictures")
        lesson, read = own_data.run(name, changes, paint=bool(folder))
        if folder:
            own_data.contact_sheet(lesson, folder / f"{name.rpartition('/')[2]}-{label}.png")
        return lesson, list(own_data.faults(name, lesson, read))

    return run


@pytest.mark.parametrize("name", own_data.PAGES)
def test_the_page_follows_other_givens(name, seed, tried):
    lesson, faults = tried(name, own_data.varied(name, seed), seed)
    faults += [f"as in the book: {each}" for each in own_data.unmoved(name, lesson)]
    assert not faults, "\n".join(faults)


@pytest.mark.crawl
@pytest.mark.parametrize(("name", "changes"), CASES)
def test_the_page_runs_on_a_case_of_its_own(name, changes, tried):
    _, faults = tried(name, changes, re.sub(r"\W+", "-", changes)[:40])
    assert not faults, "\n".join(faults)


@pytest.mark.crawl
@pytest.mark.parametrize(("name", "changes", "words"), REFUSED)
def test_impossible_givens_are_refused_in_their_own_terms(name, changes, words):
    with pytest.raises(ValueError, match=words) as refusal:
        own_data.run(name, changes)
    assert "at index" not in str(refusal.value)


@pytest.mark.parametrize("name", own_data.PAGES)
def test_the_books_own_givens_get_no_notice(name):
    notebook = lessons.read(name)
    assert notebook == givens.record(lessons.read(name)), "run `make refresh`"
    lesson = lessons.run(name)
    assert lesson.variables["givens"].changed == (), "a later cell assigns to a given"
    shown = " ".join(own_data.text(each) for cell in lesson.shown.values() for each in cell)
    assert own_data.NOTICE not in shown and own_data.STEPS_ASIDE not in shown


def assigned(source):
    symbols = symtable.symtable(lessons.without_magics(source), "cell", "exec").get_symbols()
    return {symbol.get_name() for symbol in symbols if symbol.is_assigned()}


@pytest.mark.parametrize("name", lessons.CHAPTERS)
def test_the_open_cell_is_plain_python_that_needs_only_the_givens(name):
    place, source = own_data.try_it(name)
    lines = [line for line in source.splitlines() if line]
    assert 10 <= len(lines) <= 24 and sum("# " in line for line in lines) >= 3
    imports = [n for n in ast.parse(source).body if isinstance(n, ast.Import | ast.ImportFrom)]
    imported = " ".join(map(ast.unparse, imports))
    assert "turbobook" in imported and not re.search("display|figures|printed", imported)

    notebook, lesson = lessons.read(name), lessons.run(name)
    given = dict(givens.assignments(givens.cell(notebook).source))
    *plots, printed = lessons.run_cell(source, {key: lesson.variables[key] for key in given}, name)
    assert printed == lesson.shown[place][-1] and own_data.solves_an_example(name, lesson)
    (plot,) = plots
    assert type(plot) is Figure and plot.axes[0].get_xlabel() and plot.axes[0].get_ylabel()
    assert max(len(line.get_xdata()) for line in plot.axes[0].lines) >= 5

    others = (
        c.source for i, c in enumerate(notebook.cells) if c.cell_type == "code" and i != place
    )
    clash = assigned(source) & set().union(*map(assigned, others))
    assert not clash, "the page's own cells, and its live explorers, use these names"
