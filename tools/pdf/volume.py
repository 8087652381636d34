"""An edition's pages as one HTML document, with its contents and cross-references."""

import posixpath
from collections.abc import Iterator
from html import escape
from pathlib import Path
from urllib.parse import unquote, urlsplit

import yaml
from bs4 import Tag

from tools.edition.catalogues import REFERENCE
from tools.pdf import lesson
from tools.site.words import words
from turbobook._language import current

_LEFT_OUT = ("exercises/homework", REFERENCE)  # they need a screen
_SITE_STYLES = ("mathjax/mathjax.css", "equations.css", "figures.css", "explorer.css", "layers.css")


def parts(toc: Path) -> Iterator[tuple[str, list[str]]]:
    """Each part's title and its pages. The front page comes first, in a part with no title."""
    contents = yaml.safe_load(toc.read_text(encoding="utf-8"))
    yield "", [contents["root"]]
    for part in contents.get("parts", []):
        names = [chapter["file"] for chapter in part["chapters"]]
        if kept := [name for name in names if not name.startswith(_LEFT_OUT)]:
            yield part["caption"], kept


def _anchor(name: str, within: str = "") -> str:
    """PDF destinations are safest in plain ASCII."""
    return f"{name}.{within}".encode("ascii", "ignore").decode().replace("/", ".").rstrip(".")


def _page_number(anchor: str) -> str:
    return f'<span class="page" data-of="{anchor}"></span>'


def _link(link: Tag, name: str, anchors: set[str]) -> None:
    """Lead a link to its place in the volume, and give its page. One to the site becomes text."""
    address = urlsplit(str(link["href"]))
    if address.scheme:
        return
    path = posixpath.normpath(posixpath.join(posixpath.dirname(name), address.path))
    page = path.removesuffix(".html") if address.path else name
    places = (_anchor(page, unquote(address.fragment)), _anchor(page))
    if anchor := next((place for place in places if place in anchors), None):
        link["href"] = f"#{anchor}"
        link.append(lesson.fragment(f'<span class="on">{_page_number(anchor)}</span>'))
    else:
        link.unwrap()


def document(site: Path, toc: Path, title: str) -> str:
    """The HTML to print. The page numbers in it are empty, until a first printing finds them."""
    book = list(parts(toc))
    pages = {name: lesson.read(site / f"{name}.html") for _, names in book for name in names}
    anchors = set()
    for name, article in pages.items():
        for element in [article, *article.select("[id]:not(svg *)")]:
            element["id"] = _anchor(name, str(element.get("id", "")))
            anchors.add(str(element["id"]))
    for name, article in pages.items():
        for link in article.select("a[href]"):
            _link(link, name, anchors)

    contents = ""
    for caption, names in book:
        contents += caption and f'<p class="part">{escape(caption)}</p>'
        for name in names:
            heading = pages[name].select("h1")[0].decode_contents()
            anchor = _anchor(name)
            contents += f'<a href="#{anchor}"><span>{heading}</span>{_page_number(anchor)}</a>'
    sheets = [
        *(site / "_static" / name for name in _SITE_STYLES),
        Path(__file__).parent / "paper.css",
    ]
    said = words()
    return (
        f'<!doctype html><html lang="{current()}"><meta charset="utf-8">'
        f"<title>{escape(title)}</title>"
        + "".join(f'<link rel="stylesheet" href="{sheet.as_uri()}">' for sheet in sheets)
        + f'<body class="bd-content"><header><p class="title">{escape(title)}</p>'
        f"<p>{said.subtitle}</p><p><small>{said.on_paper}</small></p></header>"
        f"<nav><h1>{said.contents}</h1>{contents}</nav>{''.join(map(str, pages.values()))}"
    )
