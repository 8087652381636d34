"""Re-execute notebooks and store them in their committed form: ``python -m tools.refresh``.

With no argument it takes every notebook of the book.
"""

import sys
from pathlib import Path

import nbformat

from tools import givens
from tools.execution import NotebookFailed, execute_all
from tools.pages import notebooks

KEPT = ("text/plain", "text/html", "text/markdown")
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def clean(notebook: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """Keep only what is the same on every run and readable in a diff: text and tables."""
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(METADATA), 5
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
    return notebook


def main(arguments: list[str]) -> None:
    paths = [Path(name) for name in arguments] or notebooks()
    for path in paths:
        notebook = nbformat.read(path, as_version=4)
        if notebook != (recorded := givens.record(nbformat.read(path, as_version=4))):
            nbformat.write(recorded, path)
    try:
        for path, notebook in execute_all(paths):
            nbformat.write(clean(notebook), path)
            print(f"refreshed {path}")
    except NotebookFailed as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main(sys.argv[1:])
