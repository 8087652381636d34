"""How Moodle imports and marks a Cloze question with numerical fields. No Moodle is run.

The rules are those of its ``question/format.php``, ``question/format/xml/format.php``,
``question/type/multianswer/questiontype.php`` and ``question/type/numerical/``.
"""

import re
from html import unescape
from typing import NamedTuple
from xml.etree import ElementTree

# Any type's name opens a field, and the first brace with no backslash before it closes it.
_FIELD = re.compile(r"(?s)\{([0-9]*):([A-Z_]+):(.+?)(?<!\\)\}")
_NUMBER = r"-?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?"
_ALTERNATIVE = re.compile(rf"(?s)(=|%-?[0-9]+%)?({_NUMBER})(?::({_NUMBER}))?(?:#(.*))?")


class Alternative(NamedTuple):
    fraction: float
    value: float
    margin: float
    feedback: str


class Field(NamedTuple):
    weight: int
    alternatives: list[Alternative]

    def match(self, value):
        """The first alternative that holds ``value``, give or take PHP's round-off."""
        for each in self.alternatives:
            if abs(value - each.value) <= each.margin + 1e-14 * max(1, abs(each.value)):
                return each
        return Alternative(0, value, 0, "")


class Cloze(NamedTuple):
    """``fragments`` are the pieces of text around the fields."""

    name: str
    fragments: list[str]
    fields: list[Field]
    feedback: str
    hint: str


def imported(path):
    """The questions, by the path of their category."""
    bank = {}
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            levels = re.split("(?<!/)/(?!/)", question.findtext("category/text"))
            assert levels[0] == "top" and len(levels) >= 3
            category = bank.setdefault(tuple(n.replace("//", "/").strip() for n in levels[1:]), [])
            continue
        assert (question.get("type"), question.find("questiontext").get("format")) == (
            "cloze",
            "html",
        )
        text, fields = question.findtext("questiontext/text"), []
        while found := _FIELD.search(text):
            assert found[2] == "NUMERICAL"
            alternatives = list(map(_alternative, re.split(r"(?<!\\)~", found[3])))
            assert any(each.fraction == 1 for each in alternatives)
            fields.append(Field(int(found[1] or 1), alternatives))
            text = text.replace(found[0], f"{{#{len(fields)}}}", 1)
        fragments = re.split(r"\{#\d+\}", text)
        assert len(fragments) == len(fields) + 1 > 1
        name, feedback, hint = (
            question.findtext(f"{tag}/text", "") for tag in ("name", "generalfeedback", "hint")
        )
        category.append(Cloze(name, fragments, fields, feedback, hint))
    return bank


def _alternative(text):
    share, value, margin, feedback = _ALTERNATIVE.fullmatch(text).groups("")
    fraction = 1 if share == "=" else int(share.strip("%") or 0) / 100
    feedback = unescape(feedback).replace(r"\}", "}").replace(r"\#", "#")
    return Alternative(fraction, float(value), float(margin or 0), feedback)
