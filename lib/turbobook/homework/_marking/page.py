"""A report as a page that stands alone."""

import re
from collections.abc import Sequence
from html import escape, unescape
from importlib.resources import files

from turbobook.homework._setting.wording import document

_STYLE = "\n" + files(__package__).joinpath("page.css").read_text("utf-8")


def page(title: str, parts: Sequence[str]) -> bytes:
    return document(escape(title), _STYLE, [f"<h1>{escape(title)}</h1>", *parts])


def title_of(data: bytes) -> str:
    """Empty, unless ``page`` wrote it."""
    start = data[:5000].decode(errors="replace")
    ours = re.match(r"(?s)<!doctype html>.*?<title>(.*?)</title>.*\.answer \{ border-left", start)
    return unescape(ours[1]) if ours else ""
