"""A page's Markdown, paragraph by paragraph."""

import re
from collections.abc import Callable

from tools.edition.numbers import tex_with_commas
from tools.edition.subscripts import with_italian_subscripts

MATH = re.compile(r"\$\$.+?\$\$|\$[^$]+\$", re.DOTALL)
WORDS_IN_MATH = re.compile(r"\\text\{([^{}]*)\}")

_BLOCK = re.compile(r"(?ms)^```.*?^```$|^\$\$.*?\$\$$|^\S.*?(?=\n\n|\n```|\Z)|^ +\S.*?(?=\n\n|\Z)")
_WRAP = re.compile(r"\n(?! *(?:[-*+:] |\d+\. |\||</?details|\$\$|#))(?<!\$\$\n) *")
_SUBTITLE = re.compile(r"\A(# .+\n\n)\*[^*]+\*\n\n?")
_ANSWER = "<details><summary>Answer</summary>"


def _needs_words(block: str) -> bool:
    said = " ".join(WORDS_IN_MATH.findall(block))
    if re.search(r"\b(?:[a-z]{4,}|and|or|for|if|so|at|rev|rpm|day|in|out)\b", said):
        return True
    bare = re.sub(r"</?details>|^%.*", "", MATH.sub("", block))
    return not block.startswith("```") and bool(re.search("[A-Za-z]{2}", bare))


def translated(markdown: str, say: Callable[[str], str]) -> str:
    """With ``say`` applied to each paragraph, on one line, so that rewrapping changes no key.

    The Italian title under an English one is dropped.
    """

    def block(match: re.Match[str]) -> str:
        text = match[0].rstrip()
        if text == _ANSWER:
            return match[0].replace("Answer", say("Answer"))
        if _needs_words(text):
            indent = text[: len(text) - len(text.lstrip())]
            text = indent + say(text.lstrip() if "$$" in text else _WRAP.sub(" ", text.lstrip()))
        text += match[0][len(match[0].rstrip()) :]
        if text.startswith("```"):
            return text
        return MATH.sub(lambda tex: with_italian_subscripts(tex_with_commas(tex[0])), text)

    return _BLOCK.sub(block, _SUBTITLE.sub(r"\1", markdown))


def anchors(markdown: str) -> list[str]:
    """What a link writes after # to reach each heading, by MyST's rule."""
    headings = re.findall(r"(?m)^#+ (.+)", re.sub(r"(?ms)^```.*?^```$", "", markdown))
    return [re.sub(r"[^\w -]", "", MATH.sub("", h).lower()).replace(" ", "-") for h in headings]
