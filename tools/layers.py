"""The layers of a lesson, which its headings name: what is folded, and the summary."""

import re
from itertools import pairwise

import nbformat

_TITLES = {
    "beyond": r"(?:Beyond the course|Oltre il programma): .+",
    "detail": r"(?:In more detail|Approfondimento): .+",
    "check": r"(?:Against the course|Confronto con il corso)(?:: .+)?",
    "summary": r"Summary|Riepilogo",
}
FOLDED = ("beyond", "detail", "check")
_HEADING = re.compile(r"(?m)^(#+) (.+)$")


def layer(title: str) -> str:
    """The layer that a heading opens, in either language; none for the programme.

    >>> layer("Oltre il programma: l'elio"), layer("Summary"), layer("The plant")
    ('beyond', 'summary', '')
    """
    return next((name for name, words in _TITLES.items() if re.fullmatch(words, title)), "")


def layers(markdown: str) -> list[str]:
    """The layer that each heading of a text opens."""
    return [layer(title) for _, title in _HEADING.findall(markdown)]


def of_cells(notebook: nbformat.NotebookNode) -> list[str]:
    """The layer in which each cell ends."""
    found, current, depth = [], "", 0
    for cell in notebook.cells:
        for marks, title in _HEADING.findall(cell.source) if cell.cell_type == "markdown" else []:
            if not current or len(marks) <= depth:
                current, depth = layer(title), len(marks)
        found.append(current)
    return found


def split(notebook: nbformat.NotebookNode) -> None:
    """Jupyter folds whole cells, so cut the text at both ends of each folded section."""
    cells: list[nbformat.NotebookNode] = []
    depth = 0
    for cell in notebook.cells:
        cuts = {0, len(cell.source)}
        for heading in _HEADING.finditer(cell.source) if cell.cell_type == "markdown" else []:
            if len(heading[1]) <= depth:
                cuts, depth = cuts | {heading.start()}, 0
            if not depth and layer(heading[2]) in FOLDED:
                cuts, depth = cuts | {*heading.span()}, len(heading[1])
        ends = sorted(cuts)
        texts = filter(None, (cell.source[a:b].strip() for a, b in pairwise(ends)))
        cells += map(nbformat.v4.new_markdown_cell, texts) if len(ends) > 2 else [cell]
    notebook.cells = cells


def fold(notebook: nbformat.NotebookNode) -> None:
    """Mark the headings of the folded sections, as JupyterLab and Colab each want it."""
    folded = [
        cell
        for cell in notebook.cells
        if cell.cell_type == "markdown"
        and (heading := _HEADING.fullmatch(cell.source))
        and layer(heading[2]) in FOLDED
    ]
    for cell in folded:
        cell.metadata |= {"jp-MarkdownHeadingCollapsed": True, "id": cell.id}
    if folded:
        notebook.metadata["colab"] = {"collapsed_sections": [cell.id for cell in folded]}
