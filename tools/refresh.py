"""Bring the book in step after an edit: ``python -m tools.refresh [NOTEBOOK...]``.

It lists new lessons and problems, executes notebooks and stores them in their committed form, and
updates the catalogues. With no argument it takes every notebook of the book.
"""

import sys
from pathlib import Path

import nbformat

from tools import givens, layers, templates
from tools.edition import catalogues, checks
from tools.execution import NotebookFailed, execute_all
from tools.pages import ROOT, add_to_contents, notebooks
from turbobook._language.catalogue import DamagedCatalogue

_SUFFIXES = (".ipynb", ".md", ".py")  # a text page, or a problem, has nothing to execute
KEPT = ("text/plain", "text/html", "text/markdown")
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def clean(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """Keep only what is the same on every run and readable in a diff: text and tables."""
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(METADATA), 5
    layers.split(notebook)
    for i, cell in enumerate(notebook.cells):
        cell.id = f"cell-{i}"
        tags = cell.metadata.get("tags")
        cell.metadata = {"tags": tags} if tags else {}
        if tags and "hide-input" in tags:  # JupyterLab then folds the code too
            cell.metadata["jupyter"] = {"source_hidden": True}
        for output in cell.get("outputs", []):
            if "data" in output:
                output.data = {kind: output.data[kind] for kind in KEPT if kind in output.data}
                output.metadata = {}
    layers.fold(notebook)
    return notebook


def _listed(arguments: list[str]) -> list[Path]:
    """The notebooks to run, once every new page is in the book."""
    named = [Path(name).resolve() for name in arguments]
    named = [path if path.suffix in _SUFFIXES else Path(f"{path}.ipynb") for path in named]
    if strangers := [str(p) for p in named if not (p.is_file() and p.is_relative_to(ROOT))]:
        sys.exit(f"this book has no page {', '.join(strangers)}")
    for path in sorted(ROOT.glob("chapters/*/*.ipynb")):
        if add_to_contents(name := path.relative_to(ROOT).with_suffix("").as_posix()):
            print(f"added {name} to _toc.yml, where you can move it")
    chosen = [path for path in named if path.suffix == ".ipynb"] if named else notebooks()
    return list(dict.fromkeys([*templates.write(), *chosen]))


def main(arguments: list[str]) -> None:
    paths = _listed(arguments)
    for path in paths:
        notebook = nbformat.read(path, as_version=4)
        if notebook != (recorded := givens.record(nbformat.read(path, as_version=4))):
            nbformat.write(recorded, path)
    for path, notebook in execute_all(paths):
        nbformat.write(clean(notebook), path)
        print(f"refreshed {path.relative_to(ROOT)}")
    catalogues.update_all(wanted := catalogues.wanted())
    if todo := checks.todo(wanted):
        print("To translate, as docs/italian.md explains:", *todo, sep="\n")


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except (NotebookFailed, DamagedCatalogue) as error:
        sys.exit(str(error))
