"""Which texts each catalogue must hold, and bringing the catalogues up to date with the source."""

import re
import tomllib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import nbformat
import yaml
from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from tools.edition import code, prose
from tools.pages import ROOT, page_names
from turbobook._language.catalogue import PATTERN, read

Texts = dict[str, bool]  # each English text, and whether it is a pattern

TEMPLATES = "exercises/homework/"  # they are written from the problems, in either language
REFERENCE = "chapters/appendices/reference"  # it stays in English

_MARKING = ("claims", "feedback", "grading", "submission")  # a student reads their notes
_PARTS = ("plants", "turbines", "stage", "compression", "gas", "emissions", "studies")
# The library's catalogues, and the sources of each. A text belongs to the first that has it.
_LIBRARY = {
    "display": ["_tables.py", "_results.py", "_install_cell.py", "display/**/*.py"],
    "site": ["../../tools/site/words.py"],
    "physics": ["_checks/*.py", "_if97.py", "_unit_table.py", "[a-z]*.py", "[a-z]*/*.py"],
    **{f"figures-{part}": [f"figures/{part}/*.py"] for part in _PARTS},
    "printed": ["printed/*"],
    "validation": ["validation.toml"],
    "homework": [
        "homework/slips.py",
        "homework/_answering/*.py",
        *(f"homework/_marking/{name}.py" for name in _MARKING),
        *(f"homework/_setting/{name}.py" for name in ("notebook", "printing", "quiz", "wording")),
        "homework/_platforms/handed_in.py",
    ],
    "problems": ["homework/problems/*.py"],
}
_MACHINERY = re.compile(
    r"/(?:_drawing|_explorer|worked|_answering|_setting|_marking|_platforms)/|_install|_moved"
)
_NOT_PHYSICS = ("display", "figures", "homework", "printed")
_SHOWN_KEYS = {"title", "label", "row_label", "rows", "text", "where", "says", "right", "printed"}
_TABLES_OF_SHOWN_NAMES = {"iapws"}  # the zones of the validation page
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
            cell.source = code.translated(cell.source, say)
    return notebook


def _page_texts(path: Path) -> Texts:
    texts: Texts = {}

    def note(text: str) -> str:
        texts[text] = False
        return text

    translated(path, note)
    return texts


def _in_toml(value: Any, key: str = "") -> Iterator[tuple[str, bool]]:
    if isinstance(value, dict):
        if key in _TABLES_OF_SHOWN_NAMES:
            yield from ((name, False) for name in value)
        for name, item in value.items():
            yield from _in_toml(item, name)
    elif isinstance(value, list):
        for item in value:
            yield from _in_toml(item, key)
    elif key in _SHOWN_KEYS:
        yield from ((each.text, False) for each in code.literals(repr(value) + ",", nested=False))


def _library_texts(library: Path) -> Iterator[tuple[str, Texts]]:
    seen: set[str] = set()
    for name, patterns in _LIBRARY.items():
        texts: Texts = {}
        for path in (path for pattern in patterns for path in sorted(library.glob(pattern))):
            if name == "physics" and path.relative_to(library).parts[0] in _NOT_PHYSICS:
                continue
            if path.suffix == ".toml":
                texts.update(_in_toml(tomllib.loads(path.read_text(encoding="utf-8"))))
            elif path.suffix == ".py":
                machinery = bool(_MACHINERY.search(f"/{path.relative_to(library).as_posix()}"))
                texts.update(code.library_texts(path.read_text("utf-8"), machinery=machinery))
        yield name, {text: is_pattern for text, is_pattern in texts.items() if text not in seen}
        seen.update(texts)


def wanted(root: Path = ROOT) -> dict[Path, Texts]:
    """Every catalogue, with the texts that the source has for it today."""
    found = {
        page_catalogue(name, root): _page_texts(source(name, root))
        for name in page_names(root / "_toc.yml", root)
        if not name.startswith((TEMPLATES, REFERENCE))
    }
    parts = yaml.safe_load((root / "_toc.yml").read_text(encoding="utf-8")).get("parts", [])
    found[page_catalogue("_toc", root)] = {part["caption"]: False for part in parts}
    library = root / "lib" / "turbobook"
    for name, texts in _library_texts(library):
        found[library / "locale" / "it" / "LC_MESSAGES" / f"{name}.po"] = texts
    return found


def translations(path: Path) -> dict[str, str]:
    """What a catalogue has translated. An entry marked fuzzy does not count."""
    return {text: new for text, new, _ in read(path) if new}


def update(path: Path, texts: Texts) -> None:
    """Add the new texts and drop the old. A text that only changed keeps its Italian, as fuzzy."""
    template, catalogue = Catalog(), Catalog(locale="it")
    for text in texts:
        template.add(text)
    if path.exists():
        with path.open("rb") as file:
            catalogue = read_po(file, locale="it")
    catalogue.update(template)
    for text, is_pattern in texts.items():
        entry = catalogue[text]
        entry.flags = (entry.flags & {"fuzzy"}) | ({PATTERN} if is_pattern else set())
    save(path, catalogue)


def save(path: Path, catalogue: Catalog) -> None:
    """With a header that has no date, so that only a change of text changes the file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        header = ('msgid ""', 'msgstr ""', r'"Language: it\n"')
        kind = r'"Content-Type: text/plain; charset=utf-8\n"'
        file.write("\n".join([_HEADER, *header, kind, "", ""]).encode())
        write_po(file, catalogue, width=100, omit_header=True, ignore_obsolete=True)
