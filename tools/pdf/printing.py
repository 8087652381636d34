"""Printing a document until the page numbers that it quotes are true."""

from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser
from pypdf import PdfReader

_PRINTINGS = 4  # two are enough, since a page number has a fixed width
_BROKEN = "[...document.images].filter(image => !image.naturalWidth).map(image => image.alt)"
_FILL = """pages => document.querySelectorAll(".page").forEach(
    number => number.textContent = pages[number.dataset.of])"""


def destinations(pdf: bytes) -> dict[str, int]:
    """The page, counted from 1, of each place that a link leads to."""
    reader = PdfReader(BytesIO(pdf))
    return {
        name.lstrip("/"): (reader.get_destination_page_number(place) or 0) + 1
        for name, place in reader.named_destinations.items()
    }


def printed(browser: Browser, html: str) -> bytes:
    with TemporaryDirectory() as folder, browser.new_page() as page:
        path = Path(folder, "book.html")
        path.write_text(html, encoding="utf-8")
        page.set_default_timeout(0)
        page.emulate_media(media="print")
        page.goto(path.as_uri())
        page.evaluate("document.fonts.ready")
        if broken := page.evaluate(_BROKEN):
            raise RuntimeError(f"these pictures did not load: {broken}")
        quoted: dict[str, int] = {}
        for _ in range(_PRINTINGS):
            final = bool(quoted)
            pdf = page.pdf(
                prefer_css_page_size=True, print_background=True, outline=final, tagged=final
            )
            if (found := destinations(pdf)) == quoted:
                return pdf
            page.evaluate(_FILL, quoted := found)
    raise RuntimeError("the page numbers still moved after several printings")
