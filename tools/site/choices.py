"""Make each multiple-choice question a form. In the notebook it stays plain Markdown.

A question is a list whose items start with **A.**, **B.** and so on, and then a folded answer
that starts with the right letters, as in **A, C.**
"""

import re
from collections.abc import Iterator
from html import escape
from pathlib import PurePosixPath

from docutils import nodes
from sphinx.application import Sphinx

from tools.site.practice import script
from tools.site.words import words
from turbobook.homework._answering.sheet import SIGNS


def _letters(paragraph: nodes.Node) -> list[str]:
    """Those in bold at its start."""
    start = paragraph.next_node(nodes.strong) if isinstance(paragraph, nodes.paragraph) else None
    bold = start.astext() if start and paragraph.astext().startswith(start.astext()) else ""
    return bold[:-1].split(", ") if re.fullmatch(r"[A-Z](, [A-Z])*\.", bold) else []


def _questions(doctree: nodes.document) -> Iterator[tuple[nodes.bullet_list, list[str]]]:
    for choices in doctree.findall(nodes.bullet_list):
        after = choices.parent[choices.parent.index(choices) + 1 :]
        if (
            len(after) > 1
            and after[0].astext().startswith("<details>")
            and all(len(item) == 1 and len(_letters(item[0])) == 1 for item in choices)
            and (right := _letters(after[1]))
        ):
            yield choices, right


def _raw(html: str) -> nodes.raw:
    return nodes.raw("", html, format="html")


def _read(app: Sphinx, doctree: nodes.document) -> None:
    questions, said = list(_questions(doctree)), words()
    for choices, right in questions:
        section, kind = choices.parent, "radio" if len(right) == 1 else "checkbox"
        name = section["ids"][0]
        for (paragraph,) in choices:
            field = f'<input type="{kind}" name="{name}" value="{_letters(paragraph)[0]}">'
            paragraph[:] = [_raw(f"<label>{field}<span>"), *paragraph, _raw("</span></label>")]
        start = (
            f'<form class="practice choices" autocomplete="off" data-right="{"".join(right)}" '
            f'aria-label="{escape(section[0].astext())}">'
        )
        end = (
            f"<button disabled>{escape(said.check)}</button>"
            '<output aria-live="polite"></output></form>'
        )
        place = section.index(choices)
        section.insert(place + 1, _raw(end))
        section.insert(place, _raw(start))
    if questions:
        data = {
            "page": PurePosixPath(app.env.docname).name,
            "signs": SIGNS,
            "words": {"right": said.right, "wrong": said.wrong, "blank": said.choose},
            "counts": [said.choose_number.format(number=len(right)) for _, right in questions],
        }
        questions[-1][0].parent.append(_raw(f"<script>{script('askChoices', data)}</script>"))


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _read)
