"""What would trouble a reader on an open page; the preview and the browser tests both ask."""

import gzip
from functools import cache
from pathlib import Path
from typing import Any

from playwright.sync_api import Page

PHONE: dict[str, Any] = {"viewport": {"width": 375, "height": 667}, "has_touch": True}
LAPTOP: dict[str, Any] = {"viewport": {"width": 1280, "height": 650}}
MAX_WEIGHT = 600_000  # bytes that a first visit may transfer before the reader scrolls

_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def ask(page: Page, question: str) -> Any:
    """The answer of one of the functions in ``reading.js``."""
    return page.evaluate(f"() => {{ {_SCRIPT}; return {question}(); }}")


@cache
def _transferred(path: Path) -> int:
    content = path.read_bytes()
    return min(len(content), len(gzip.compress(content, 6)))


def weight(files: list[Path]) -> int:
    """The bytes that a server with gzip sends for these files."""
    return sum(map(_transferred, set(files)))


def load_everything(page: Page) -> None:
    """Unfold the answers, and wait for the pictures and explorers that load as they come."""
    ask(page, "unfold")
    page.keyboard.press("Tab")
    page.wait_for_function(
        """[...document.images].every(image => image.complete)
        && !document.querySelector(".explorer :disabled") && document.fonts.status == "loaded" """
    )
    page.evaluate("document.activeElement.blur()")
