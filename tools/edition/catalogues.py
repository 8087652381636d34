"""Which texts each catalogue must hold, and bringing the catalogues up to date with the source."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import nbformat
import yaml
from babel.messages import Catalog
from babel.messages.pofile import write_po

from tools.edition import code, library, prose
from tools.pages import ROOT, page_names
from turbobook._language.catalogue import Key, parse, read

Texts = list[Key]

TEMPLATES = "exercises/homework/"  # they are written from the problems, in either language
REFERENCE = "chapters/appendices/reference"  # it stays in English

_HEADER = "# The Italian edition of turbobook. See docs/italian.md."


def page_catalogue(name: str, root: Path = ROOT) -> Path:
    return root / "locale" / "it" / "LC_MESSAGES" / f"{name}.po"


def source(name: str, root: Path = ROOT) -> Path:
    return path if (path := root / f"{name}.ipynb").exists() else root / f"{name}.md"


def translated(path: Path, say: Callable[[str], str]) -> Any:
    """A page, as a notebook or as Markdown, with ``say`` applied to each of its texts."""
    if path.suffix == ".md":
        return prose.translated(path.read_text(encoding="utf-8"), say)
    notebook = nbformat.read(path, as_version=4)
    for cell in notebook.cells:
        if cell.cell_type == "markdown":
            cell.source = prose.translated(cell.source, say)
        elif cell.cell_type == "code":
            is_open = "try-it" in cell.metadata.get("tags", [])  # plain Python prints a point
            cell.source = code.translated(cell.source, say, commas=not is_open)
    return notebook


def _page_texts(path: Path) -> Texts:
    texts: dict[Key, None] = {}

    def note(text: str) -> str:
        texts[text, None] = None
        return text

    translated(path, note)
    return list(texts)


def wanted(root: Path = ROOT) -> dict[Path, Texts]:
    """Every catalogue, with the texts that the source has for it today."""
    found = {
        page_catalogue(name, root): _page_texts(source(name, root))
        for name in page_names(root / "_toc.yml", root)
        if not name.startswith((TEMPLATES, REFERENCE))
    }
    parts = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8")).get("parts", [])
    found[page_catalogue("_toc", root)] = [(part["caption"], None) for part in parts]
    for name, texts in sorted(library.texts(root).items()):
        found[page_catalogue(name, root / "lib" / "turbobook")] = texts
    return found


def translations(path: Path) -> dict[str, str]:
    """What a page's catalogue has translated. An entry marked fuzzy does not count."""
    return {text: new for (text, _), new in read(path) if new}


def update(path: Path, texts: Texts, elsewhere: Mapping[Key, str]) -> None:
    """Add the new texts and drop the old. A text that only changed keeps its Italian, as fuzzy.

    One that has moved from another catalogue takes its Italian from ``elsewhere``.
    """
    template, catalogue = Catalog(), parse(path)
    for text, context in texts:
        template.add(text, context=context)
    held = {(entry.id, entry.context) for entry in catalogue if entry.string}
    catalogue.update(template)
    for entry in filter(lambda entry: entry.id, catalogue):
        key = str(entry.id), entry.context
        entry.flags &= {"fuzzy"}
        if key not in held and elsewhere.get(key):
            entry.string, entry.flags = elsewhere[key], set()
    save(path, catalogue)


def update_all(chosen: Mapping[Path, Texts]) -> None:
    """Update the catalogues whose texts have changed. A text may have moved between them."""
    held = {path: dict(read(path)) for path in chosen}
    known = {key: new for texts in held.values() for key, new in texts.items() if new}
    for path, texts in chosen.items():
        if set(held[path]) != set(texts):
            update(path, texts, known)


def save(path: Path, catalogue: Catalog) -> None:
    """With a header that has no date, so that only a change of text changes the file.

    No entry is wrapped, so that a search finds any sentence.
    """
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        header = ('msgid ""', 'msgstr ""', r'"Language: it\n"')
        kind = r'"Content-Type: text/plain; charset=utf-8\n"'
        file.write("\n".join([_HEADER, *header, kind, "", ""]).encode())
        write_po(file, catalogue, width=0, omit_header=True, ignore_obsolete=True)
