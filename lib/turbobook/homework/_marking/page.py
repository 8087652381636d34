"""A report as a page that stands alone."""

import re
from collections.abc import Sequence
from html import escape, unescape

from turbobook.homework._setting.wording import document

_STYLE = """
:root { color-scheme: light dark }
body { font: 1rem/1.5 system-ui, sans-serif; max-width: 52rem; margin: 2rem auto; padding: 0 1rem;
  overflow-wrap: break-word }
h2 { font-size: 1.15rem; margin: 1.8rem 0 0.6rem }
p.answer { border-left: 4px solid; margin: 0.6rem 0; padding: 0.1rem 0.8rem }
p.answer span { float: right; margin-left: 1rem }
summary { cursor: pointer; padding: 0.5rem 0 }
.turbobook-table { margin: 1.8rem 0; overflow-x: auto }
table { border-collapse: collapse }
th, td { border-bottom: 1px solid #8886; padding: 0.3rem 0.7rem; text-align: right }
th:first-child, td:first-child { text-align: left }
"""


def page(title: str, parts: Sequence[str]) -> bytes:
    return document(escape(title), _STYLE, [f"<h1>{escape(title)}</h1>", *parts])


def title_of(data: bytes) -> str:
    """Empty, unless ``page`` wrote it."""
    start = data[:5000].decode(errors="replace")
    ours = re.match(r"(?s)<!doctype html>.*?<title>(.*?)</title>.*\.answer \{ border-left", start)
    return unescape(ours[1]) if ours else ""
