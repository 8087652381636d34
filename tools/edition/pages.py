"""Write the Italian pages, each at the path of its English twin: for students, and for the site."""

import hashlib
import posixpath
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nbformat
import yaml

from tools.edition import catalogues, prose
from tools.edition.catalogues import REFERENCE, TEMPLATES
from tools.pages import ROOT, page_names
from turbobook._language import speaking
from turbobook.homework._setting import catalogue, notebook

FOLDER = "it"  # the students' copy, in which they work
SOURCE = "_build/it/pages"  # the copy that the site is built from
NOTICE = "> Questa pagina non è ancora tradotta per intero: le parti mancanti sono in inglese."

# What 1.0.0 wrote. It kept no digests in the folder itself.
_FIRST_RELEASE = Path(__file__).with_name("written-1.0.0.txt")
_SPEAK = (
    'import turbobook\n\nturbobook.set_language("it")  # tabelle, figure e messaggi in italiano\n\n'
)
_IN_ENGLISH = (
    "# Guida alla libreria{part}\n\nLa guida usa i nomi di Python, e per questo è solo in inglese: "
    '<a href="{address}" hreflang="en">apri la pagina inglese</a>.\n'
)
_REFERENCE_PARTS = {"": "", "-figures": ": figure", "-homework": ": compiti"}


def _markdown(page: Any) -> list[Any]:
    """The parts of a page that hold Markdown, each with a ``source``."""
    return [cell for cell in page.cells if cell.cell_type == "markdown"]


def _as_notebook(page: Any) -> Any:
    cells = [{"cell_type": "markdown", "source": page}]
    return nbformat.from_dict({"cells": cells}) if isinstance(page, str) else page


def _anchors(page: Any) -> list[str]:
    return prose.anchors("\n\n".join(cell.source for cell in _markdown(page)))


def _lesson(name: str, root: Path) -> Any:
    """A page in Italian. What its catalogue lacks stays in English, under a notice."""
    known, missing = catalogues.translations(catalogues.page_catalogue(name, root)), []

    def say(text: str) -> str:
        if text not in known:
            missing.append(text)
        return known.get(text, text)

    page = _as_notebook(catalogues.translated(catalogues.source(name, root), say))
    if missing and (cells := _markdown(page)):
        title, _, rest = cells[0].source.partition("\n")
        cells[0].source = f"{title}\n\n{NOTICE}\n{rest}"
    code = [cell for cell in page.cells if cell.cell_type == "code"]
    for cell in code:
        cell.outputs, cell.execution_count = [], None
    if code:
        code[0].source = _SPEAK + code[0].source
    return page


def _templates() -> dict[str, Any]:
    from tools.templates import path

    with speaking("it"):
        return {
            TEMPLATES + path(problem).stem: nbformat.from_dict(notebook.template(problem))
            for problem in catalogue.built_in().values()
        }


def _reference(name: str) -> Any:
    address = "../" * (name.count("/") + 1) + f"{name}.html"
    part = _REFERENCE_PARTS.get(name.removeprefix(REFERENCE), "")
    return _as_notebook(_IN_ENGLISH.format(part=part, address=address))


def _relinked(name: str, anchors: dict[str, dict[str, str]]) -> Callable[[re.Match[str]], str]:
    def link(match: re.Match[str]) -> str:
        path = posixpath.normpath(posixpath.join(posixpath.dirname(name), match[1]))
        target = posixpath.splitext(path)[0] if match[1] else name
        if target.startswith(REFERENCE):
            return f"]({match[1]})"
        return f"]({match[1]}#{anchors.get(target, {}).get(match[2], match[2])})"

    return link


def _english(name: str, root: Path) -> Any:
    return _as_notebook(catalogues.translated(catalogues.source(name, root), lambda text: text))


def _contents(root: Path) -> str:
    contents = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8"))
    known = catalogues.translations(catalogues.page_catalogue("_toc", root))
    for part in contents.get("parts", []):
        part["caption"] = known.get(part["caption"], part["caption"])
    return yaml.safe_dump(contents, allow_unicode=True, sort_keys=False)


def translated(root: Path = ROOT) -> dict[str, bytes]:
    """The files of the edition, by their paths within it."""
    names, templates = page_names(root / "_toc.yml", root), _templates()
    pages = {
        name: templates.get(name)
        or (_reference(name) if name.startswith(REFERENCE) else _lesson(name, root))
        for name in names
    }
    anchors = {
        name: dict(zip(_anchors(_english(name, root)), _anchors(pages[name]), strict=False))
        for name in names
    }
    files = {"_toc.yml": _contents(root).encode()}
    for name, page in pages.items():
        for cell in _markdown(page):
            cell.source = re.sub(r"\]\(([^):#]*)#([^)]+)\)", _relinked(name, anchors), cell.source)
        suffix = catalogues.source(name, root).suffix
        text = page.cells[0].source if suffix == ".md" else nbformat.writes(page) + "\n"
        files[f"{name}{suffix}"] = text.encode()
    return files


def _put(path: Path, content: bytes) -> None:
    """A file that is already right keeps its date, so that Sphinx does not read it again."""
    if not path.exists() or path.read_bytes() != content:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def write_source(files: dict[str, bytes], root: Path = ROOT) -> None:
    """Make the site's copy hold these files and no other."""
    folder = root / SOURCE
    for path in list(folder.rglob("*")):
        if path.is_file() and path.relative_to(folder).as_posix() not in files:
            path.unlink()
    for name, content in files.items():
        _put(folder / name, content)


def _entry(name: str, content: bytes) -> str:
    return f"{hashlib.sha256(content).hexdigest()[:16]} {name}"


def write(files: dict[str, bytes], root: Path = ROOT) -> list[str]:
    """Bring the students' copy up to date. It keeps, and returns, the pages that were changed.

    A file is replaced or removed only if it is, byte for byte, one that was written here.
    """
    folder, kept = root / FOLDER, []
    lists = [path for path in (_FIRST_RELEASE, folder / ".written") if path.exists()]
    before = {
        line for path in lists for line in path.read_text("utf-8").splitlines() if " " in line
    }
    now = {_entry(name, content) for name, content in files.items()}
    ours = before | now
    for name in sorted({line.partition(" ")[2] for line in ours}):
        path = folder / name
        if path.exists() and name != "_toc.yml" and _entry(name, path.read_bytes()) not in ours:
            kept.append(name)
        elif name in files:
            _put(path, files[name])
        else:
            path.unlink(missing_ok=True)
    now |= {line for line in before if line.partition(" ")[2] in kept}  # the change may be undone
    _put(folder / ".written", "\n".join(sorted(now)).encode())
    return kept


def report(kept: list[str]) -> str:
    lines = [f"The Italian notebooks are in {FOLDER}/."]
    if kept:
        lines.append("These have been changed, so they were kept as they are:")
        lines += [f"  {FOLDER}/{name}" for name in kept]
        lines.append("For a new copy of one, rename it and run `python -m tools.edition write`.")
    return "\n".join(lines)
