"""Build a few pages on their own and screenshot them: ``python -m tools.preview PAGE...``.

It also prints each page's weight and length, and whatever scrolls sideways or does not fit.
Links to the rest of the book are not checked; ``make book`` does that.
"""

import argparse
import sys
from io import BytesIO
from pathlib import Path

from jupyter_book.sphinx import build_sphinx
from PIL import Image
from playwright.sync_api import Browser, Page

from tools import build as editions
from tools import reading
from tools.browser import chromium
from tools.pages import ROOT

_SHEET = (1800, 1500)  # pixels; a long page is cut into columns, laid side by side on sheets
_UNSTUCK = ".bd-header-article {display: none !important} .explorer-controls {position: static}"


def build(names: list[str], language: str) -> Path:
    """A site of these pages. It lies beside the whole book's, and shares its execution cache."""
    edition, changes = editions.settings(language)
    beside = ROOT / "_build" / edition.relative_to(ROOT)
    site = beside / "preview-site"
    site.mkdir(parents=True, exist_ok=True)
    chapters = "chapters:\n" * (len(names) > 1) + "".join(f"- file: {n}\n" for n in names[1:])
    (site / "_toc.yml").write_text(f"format: jb-book\nroot: {names[0]}\n{chapters}")
    settings = {
        "external_toc_path": (site / "_toc.yml").as_posix(),
        "suppress_warnings": ["myst.domains", "myst.xref_missing"],
        "html_use_index": False,
        **changes,
    }
    if build_sphinx(
        editions.source(language),
        site,
        doctreedir=beside / ".preview-doctrees",
        path_config=str(ROOT / "_config.yml"),
        noconfig=True,
        confoverrides=settings,
        freshenv=True,
        tags=["preview"],
        quiet=True,
    ):
        sys.exit("the pages could not be built")
    return site


def _save_sheets(images: list[Image.Image], stem: Path) -> None:
    across = max(_SHEET[0] // images[0].width, 1)
    for stale in stem.parent.glob(f"{stem.name}-[0-9]*.png"):
        stale.unlink()
    for n, first in enumerate(range(0, len(images), across), start=1):
        row = images[first : first + across]
        size = (sum(image.width + 10 for image in row), max(image.height for image in row))
        sheet = Image.new("RGB", size, "grey")
        for i, image in enumerate(row):
            sheet.paste(image, (i * (image.width + 10), 0))
        sheet.save(path := stem.with_name(f"{stem.name}-{n}.png"), compress_level=1)
        print(f"  {path}")


def _shot(page: Page, selector: str, index: int = 0) -> Image.Image:
    return Image.open(BytesIO(page.locator(selector).nth(index).screenshot(timeout=0)))


def _screenshots(page: Page, stem: Path) -> None:
    """Save the article, and each explorer with its sliders at both ends."""
    page.add_style_tag(content=_UNSTUCK)
    whole = _shot(page, "article.bd-article")
    tops = range(0, whole.height, _SHEET[1])
    columns = [
        whole.crop((0, top, whole.width, min(top + _SHEET[1], whole.height))) for top in tops
    ]
    _save_sheets(columns, stem)
    ends = []
    for index in range(page.locator(".explorer").count()):
        for key in ("Home", "End"):
            for slider in page.locator(".explorer").nth(index).locator("input").all():
                slider.press(key)
            ends.append(_shot(page, ".explorer", index))
    if ends:
        _save_sheets(ends, stem.with_name(f"{stem.name}-ends"))


def _look(browser: Browser, site: Path, name: str, phone: bool, args: argparse.Namespace) -> None:
    page = browser.new_page(
        **(reading.PHONE if phone else reading.LAPTOP),
        color_scheme="dark" if args.dark else "light",
        reduced_motion="reduce",
    )
    page.set_default_timeout(300_000)
    page.on("pageerror", lambda error: print(f"  ! {error}"))
    weight = reading.open_and_weigh(page, site, site.as_uri(), f"{name}.html")
    print(f"{name} at {page.evaluate('innerWidth')} px: {weight / 1000:.0f} kB at first")
    if phone:
        print(
            "  it opens {:.1f} screens long, and its summary {:.2f}".format(*reading.length(page))
        )
    if args.code and page.locator("#show-python").count():
        page.check("#show-python")
    reading.load_everything(page)
    faults = reading.misfits(page, phone=phone)
    if weight > reading.MAX_WEIGHT:
        faults.append(f"the limit is {reading.MAX_WEIGHT // 1000} kB")
    for fault in faults:
        print(f"  ! {fault}")
    if not args.check:
        stem = name.replace("/", "-") + "-phone" * phone + "-dark" * args.dark
        _screenshots(page, args.out / stem)
    page.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="+", type=Path)
    parser.add_argument("--out", type=Path, default=ROOT / "_build" / "preview")
    parser.add_argument("--site", type=Path, help="a site that is already built, as _build/html")
    parser.add_argument("--phone", action="store_true", help="375 px wide, not 1280")
    parser.add_argument("--both", action="store_true", help="at both widths")
    parser.add_argument("--italian", action="store_true", help="the Italian twins of the pages")
    parser.add_argument("--dark", action="store_true", help="in the dark theme")
    parser.add_argument("--code", action="store_true", help="with the Python shown")
    parser.add_argument("--check", action="store_true", help="take no screenshots")
    args = parser.parse_args()
    names = [page.resolve().relative_to(ROOT).with_suffix("").as_posix() for page in args.pages]
    args.out.mkdir(parents=True, exist_ok=True)
    site = args.site.resolve() if args.site else build(names, "it" if args.italian else "en")
    with chromium() as browser:
        for name in names:
            for phone in (False, True) if args.both else (args.phone,):
                _look(browser, site, name, phone, args)


if __name__ == "__main__":
    main()
