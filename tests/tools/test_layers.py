"""Jupyter folds the sections that the site folds."""

from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from tools import layers
from tools.refresh import clean


def test_a_folded_heading_gets_a_cell_of_its_own_and_ends_at_the_next_of_its_level():
    cells = [
        new_markdown_cell("# Pumps\n\nOpen.\n\n## Beyond the course: oil\n\nIdea.\n\n### Example"),
        new_code_cell("## a comment"),
        new_markdown_cell("Comment.\n\n## Summary\n\nAll."),
    ]
    notebook = clean(new_notebook(cells=cells))
    assert [cell.source for cell in notebook.cells] == [
        "# Pumps\n\nOpen.",
        "## Beyond the course: oil",
        "Idea.\n\n### Example",
        "## a comment",
        "Comment.",
        "## Summary\n\nAll.",
    ]
    assert layers.of_cells(notebook) == ["", *["beyond"] * 4, "summary"]
    folded = [
        c.metadata.id for c in notebook.cells if c.metadata.get("jp-MarkdownHeadingCollapsed")
    ]
    assert folded == notebook.metadata.colab["collapsed_sections"] == [notebook.cells[1].id]
    assert clean(notebook.copy()) == notebook
