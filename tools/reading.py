"""What would trouble a reader on an open page; the preview and the browser tests both ask."""

import gzip
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from playwright.sync_api import Page

PHONE: dict[str, Any] = {"viewport": {"width": 375, "height": 667}, "has_touch": True}
LAPTOP: dict[str, Any] = {"viewport": {"width": 1280, "height": 650}}
SCREEN = {"width": 390, "height": 844}  # the one in which a lesson's length is counted
MAX_WEIGHT = 600_000  # bytes that a first visit may transfer before the reader scrolls

_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def ask(page: Page, question: str) -> Any:
    """The answer of one of the functions in ``reading.js``."""
    return page.evaluate(f"() => {{ {_SCRIPT}; return {question}(); }}")


@cache
def transferred(path: Path) -> int:
    """The bytes that a server with gzip sends for a file."""
    content = path.read_bytes()
    return min(len(content), len(gzip.compress(content, 6)))


def open_and_weigh(page: Page, site: Path, base: str, address: str) -> int:
    """Open a page of ``site``, which is at ``base``; the bytes that gzip sends before a scroll."""
    asked: set[str] = set()
    page.on("request", lambda request: asked.add(request.url))
    page.goto(f"{base}/{address}")
    ask(page, "settle")
    names = {unquote(urlsplit(url.removeprefix(f"{base}/")).path) for url in asked}
    return sum(transferred(site / name) for name in names if (site / name).is_file())


def length(page: Page) -> tuple[float, float]:
    """How many screens of a phone the page takes as it stands, and how many its summary."""
    before = page.viewport_size
    page.set_viewport_size(SCREEN)  # type: ignore[arg-type]
    ask(page, "settle")
    whole, summary = ask(page, "screens")
    page.set_viewport_size(before)  # type: ignore[arg-type]
    return whole, summary


def load_everything(page: Page) -> int:
    """Unfold the answers, and wait for the pictures and explorers that load as they come.

    Returns the pixels by which their arrival changed the article's height.
    """
    before = ask(page, "unfold")
    page.evaluate("dispatchEvent(new KeyboardEvent('keydown', {key: 'Tab'}))")
    page.wait_for_function(
        """[...document.images].every(image => image.complete)
        && !document.querySelector(".explorer :disabled")"""
    )
    ask(page, "settle")
    return int(ask(page, "unfold") - before)


def misfits(page: Page, *, phone: bool) -> list[str]:
    """What scrolls sideways or does not fit the window."""
    checks = ["sideways", "explorersThatDoNotFit", *["pairsThatAreStacked"] * (not phone)]
    return [fault for check in checks for fault in ask(page, check)]
