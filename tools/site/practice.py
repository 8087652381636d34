"""Put a form in place of each homework template's cells, and the progress on the page above them.

Every set of numbers is solved here. ``_static/practice.js`` only compares and shows.
"""

import json
from collections.abc import Mapping
from functools import cache
from html import escape
from pathlib import PurePosixPath
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from tools import templates
from tools.site.assets import store
from tools.site.words import words
from turbobook._checks.unit_table import SIMPLE
from turbobook._language import translate, unit_name
from turbobook._results.tables import as_html, as_text
from turbobook.homework import Problem, Question, slips
from turbobook.homework._answering import dimensions, typed
from turbobook.homework._answering.scheme import OR, likely
from turbobook.homework._answering.sheet import SIGNS
from turbobook.homework._answering.spans import spans
from turbobook.homework._problem import Variant
from turbobook.homework._setting import catalogue, versions, wording

SETS = 25
_KEY = "the practice forms of the site"
# A field reads these, the simple units and its own, in any case. It asks for any other again.
_SPELLINGS = (
    "°C C deg gradi J/kg kJ/kg MJ/kg kcal/kg m²/s² J/(kg·K) kJ/(kg·K) m/s km/h mm² cm² dm² m² dm³ "
    "m³/kg dm³/kg l/kg kg/m³ m³/s m³/h l/s kg/s kg/h g/s t/h rev/s giri/s giri/min"
)


def is_template(app: Sphinx, docname: str) -> bool:
    return any(map(PurePosixPath(docname).match, app.config.homework_pages))


@cache
def problems() -> dict[str, Problem]:
    """By the name of each one's page."""
    return {templates.path(problem).stem: problem for problem in catalogue.built_in().values()}


def variants(problem: Problem) -> list[Variant]:
    """The template's numbers, then others, all different."""
    drawn = [Variant.template(problem), *versions.variants(problem, _KEY, SETS)]
    return list({tuple(variant.values.values()): variant for variant in drawn}.values())[:SETS]


def _units(question: Question) -> dict[str, Any]:
    """By spelling: the factor and addend that give the field's unit, and a note; 0 if none can."""
    own = dimensions.unit(question.unit)
    spellings = [*SIMPLE, *_SPELLINGS.split(), question.unit, unit_name(question.unit)]
    spellings += [text.translate(str.maketrans("²³", "23")) for text in spellings]
    table: dict[str, Any] = {}
    for text in filter(None, [*spellings, *map(str.upper, spellings)]):
        unit, note = dimensions.meant(text, own.dimension)
        fits = unit.dimension == own.dimension
        table[text] = (
            [unit.factor / own.factor, own.from_si(unit.offset), as_text(note)] if fits else 0
        )
    return table | {"": [1, 0, ""]}


def _data(page: str, sets: list[Variant]) -> dict[str, Any]:
    said, questions = words(), sets[0].problem.questions
    return {
        "page": page,
        "signs": SIGNS,
        "words": {
            "right": said.right,
            "wrong": said.wrong,
            "slip": likely(["{slip}"]),
            "or": translate(OR),
            "dimension": as_text(slips.DIMENSION),
            "unreadable": said.unreadable,
            "allRight": said.all_right,
            "solved": said.sets_solved,
        },
        "notation": typed.notation(),
        "units": {question.unit: _units(question) for question in questions.values()},
        "sets": [
            {
                "caption": _caption(n, len(sets)),
                "givens": wording.givens_table(variant),
                "solution": wording.solution(variant)[0],
                "spans": {
                    name: [
                        [float(f"{low:.13g}"), float(f"{high:.13g}"), as_html(slip)]
                        for slip, _, low, high in spans(question, variant.answers[name])
                    ]
                    for name, question in questions.items()
                },
            }
            for n, variant in enumerate(sets, start=1)
        ],
    }


def _caption(number: int, total: int) -> str:
    return str(words().set_of_numbers.format(number=number, total=total))


def _field(number: int, name: str, question: Question, signed: bool) -> str:
    at = f"answer-{name}"
    return (
        f'<div class="practice-question"><label for="{at}"><b>{number}. {as_html(question.label)}'
        f"</b> <small>({as_html(wording.allowed(question))})</small></label>"
        f'<div class="practice-row"><input id="{at}" name="{name}" type="text" maxlength="40" '
        f'inputmode="{"text" if signed else "decimal"}" enterkeyhint="go" autocapitalize="off" '
        f'spellcheck="false" data-unit="{escape(question.unit)}" '
        f'aria-describedby="{at}-unit {at}-verdict">'
        f'<span id="{at}-unit">{as_html(unit_name(question.unit))}</span>'
        # Enter does the same, but a phone's pad of digits may have no such key.
        f'<button tabindex="-1" disabled>{escape(words().check)}</button></div>'
        f'<output id="{at}-verdict" for="{at}" aria-live="polite"></output></div>'
    )


def _form(sets: list[Variant]) -> str:
    first, problem = sets[0], sets[0].problem
    said = {name: escape(text) for name, text in vars(words()).items()}
    steps, style = wording.solution(first)
    signed = any(  # a phone's pad of digits may have no minus sign
        dimensions.unit(question.unit).from_si(variant.answers[name].value) < 0
        for variant in sets
        for name, question in problem.questions.items()
    )
    fields = (_field(n, *named, signed) for n, named in enumerate(problem.questions.items(), 1))
    return f"""<form class="practice" id="answers" autocomplete="off"><style>{style}</style>
<p class="practice-caption" tabindex="-1">{escape(_caption(1, len(sets)))}</p>
<div class="practice-givens">{wording.givens_table(first)}</div>
<p>{said["how_to_answer"]}</p><noscript><p>{said["needs_script"]}</p></noscript>
{"".join(fields)}
<p class="practice-result" role="status"></p>
<details><summary>{said["hint"]}</summary><p>{as_html(problem.hint)}</p></details>
<details><summary>{said["solution"]}</summary><div class="practice-solution">{steps}</div></details>
<p class="practice-next"><button type="button" disabled>{said["new_numbers"]}</button>
<a href="../homework.html">{said["all_problems"]}</a></p></form>
<p class="practice-notebook">{said["also_a_notebook"]}</p>"""


def script(function: str, data: Mapping[str, Any]) -> str:
    """A call of a function of ``practice.js``, with the script's own element and ``data``."""
    text = json.dumps(data, separators=(",", ":"))
    return f"{function}(document.currentScript,{text})"


def _replace_cells(doctree: nodes.document, page: str) -> None:
    """The title and the statement stay. The form has its own table of givens."""
    section = doctree.next_node(nodes.section)
    first_cell = next(n for n, node in enumerate(section) if node.get("nb_element"))
    givens = max(n for n, node in enumerate(section[:first_cell]) if isinstance(node, nodes.table))
    sets = variants(problems()[page])
    form = nodes.raw("", _form(sets), format="html")
    form["script"] = script("practise", _data(page, sets))
    section[givens:] = [form]


def _add_progress(doctree: nodes.document) -> None:
    said, section = words(), doctree.next_node(nodes.section)
    total = said.problems_solved.format(number=0, total=len(problems()))
    data = {
        "problems": list(problems()),
        "words": {"total": said.problems_solved, "solved": said.solved, "part": said.part_solved},
    }
    line = f'<p class="practice-progress">{escape(total)}</p>'
    html = f"{line}<script>{script('showProgress', data)}</script>"
    place = section.first_child_matching_class(nodes.section) or len(section)
    section.insert(place, nodes.raw("", html, format="html"))


def _read(app: Sphinx, doctree: nodes.document) -> None:
    docname = app.env.docname
    if is_template(app, docname):
        _replace_cells(doctree, PurePosixPath(docname).name)
    elif is_template(app, f"{docname}/any"):
        _add_progress(doctree)


def _attach_data(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    """As a script, because a page opened from a folder may not fetch a file."""
    for node in doctree.findall(nodes.raw):
        if "script" in node:
            address = store(app, docname, node["script"].encode(), ".js")
            html = node.astext().replace(
                "</form>", f'<script defer src="{address}"></script></form>'
            )
            node[:] = [nodes.Text(html)]


def setup(app: Sphinx) -> None:
    app.add_config_value("homework_pages", [], "env")
    app.connect("doctree-read", _read, priority=300)  # before the page's contents are collected
    app.connect("doctree-resolved", _attach_data)
