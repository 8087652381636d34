"""A Moodle quiz: a category for each problem, with a Cloze question for each variant."""

import re
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from turbobook._language import tr, unit_name
from turbobook._results.tables import as_html, as_text
from turbobook.homework._answering import dimensions
from turbobook.homework._answering.scheme import Answer, Question, likely
from turbobook.homework._answering.spans import spans
from turbobook.homework._problem import Variant
from turbobook.homework._progress import progress
from turbobook.homework._setting import wording
from turbobook.homework._text import one_line

# Moodle takes a comma for a decimal mark only in a language that writes one; a point, always.
_HOW = tr(
    "Write only the number, in the unit beside its box. A box with no unit takes a plain number, "
    "never a percentage. Use a decimal point, and no mark for thousands."
)
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml(name: str, problems: Sequence[Sequence[Variant]]) -> bytes:
    """The file to import. ``problems`` holds the variants of each."""
    quiz = Element("quiz")
    for variants in problems:
        problem = variants[0].problem
        title = as_text(problem.title)
        title = title if problem.id in title else f"{problem.id}: {title}"
        category = SubElement(quiz, "question", type="category")
        _text(category, "category", f"top/{_level(name)}/{_level(title)}")
        for n, variant in enumerate(progress(variants, f"Writing {problem.id}"), start=1):
            question = SubElement(quiz, "question", type="cloze")
            _text(question, "name", f"{problem.id} #{n:0{len(str(len(variants)))}}")
            _text(question, "questiontext", _question_text(variant), format="html")
            _text(question, "generalfeedback", _plain(wording.solution(variant)[0]), format="html")
            if problem.hint:
                _text(question, "hint", f"<p>{as_html(problem.hint)}</p>", format="html")
    indent(quiz)
    return bytes(tostring(quiz, encoding="UTF-8", xml_declaration=True)) + b"\n"


def _text(parent: Element, tag: str, text: str, **attributes: str) -> None:
    SubElement(SubElement(parent, tag, attributes), "text").text = _NOT_IN_XML.sub("", text)


def _level(name: str) -> str:
    """One category of a path. Moodle cuts at a single slash, and drops what looks like a tag."""
    name = one_line(name, 200).replace("<", "‹").replace(">", "›")
    return re.sub("/+", "//", name.strip("/ ")) or "turbobook"


def _question_text(variant: Variant) -> str:
    problem = variant.problem
    parts = [
        _inert(f"<p><b>{as_html(problem.title)}</b></p>"),
        _inert(wording.markdown_as_html(wording.statement(problem), _for_mathjax)),
        _inert(wording.givens_table(variant)),
        _inert(f"<p>{as_html(_HOW)}</p>"),
    ]
    for n, (name, question) in enumerate(problem.questions.items(), start=1):
        label = f"<b>{n}. {as_html(question.label)}</b> ({as_html(wording.allowed(question))})"
        field = _field(question, variant.answers[name])
        unit = question.unit and f"&nbsp;{as_html(unit_name(question.unit))}"
        parts.append(f"<p>{_inert(label)}<br>{field}{_inert(unit)}</p>")
    return "\n".join(parts)


def _for_mathjax(tex: str, display: bool) -> str:
    return rf"\[{escape(tex)}\]" if display else rf"\({escape(tex)}\)"


def _inert(html: str) -> str:
    """With no brace that would start a field, such as ``{1:SA:``, or stand for one: ``{#1}``."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)


def _field(question: Question, answer: Answer) -> str:
    """Moodle takes the first alternative that fits, and shows the first right one as the answer."""
    unit, alternatives = dimensions.unit(question.unit), []
    for slip, value, low, high in spans(question, answer):
        if slip:
            feedback = _feedback(as_html(likely([slip])))
            alternatives.append(f"%0%{value:.7g}:{(high - low) / 2:.4g}#{feedback}")
        else:
            relative = question.tolerance * abs(unit.to_si(value)) / unit.factor
            margin = relative if question.within is None else question.within
            alternatives.append(f"={value:.7g}:{margin:.7g}")
    return f"{{{int(question.points)}:NUMERICAL:{'~'.join(alternatives)}}}"


def _feedback(html: str) -> str:
    """Moodle decodes a field's entities once, after it has parsed the field."""
    return re.sub(r"[{}~#\\]", lambda sign: f"&#{ord(sign[0])};", html).replace("&", "&amp;")


def _plain(steps: str) -> str:
    """Worked steps that need no style sheet, which Moodle's editor and cleaning would drop."""
    steps = re.sub(r"</?span[^>]*>", "", steps.replace('<span class="flat">^</span>', ""))
    steps = re.sub(r'</div><div class="why">', ": ", steps)
    steps = re.sub(r'<div class="(?:step[^"]*|givens)">', '<div style="margin:0.6em 0">', steps)
    return re.sub(r'(<\w+) class="[^"]*"', r"\1", steps)
