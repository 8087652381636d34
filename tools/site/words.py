"""The words that the extension puts on a page."""

from types import SimpleNamespace

from turbobook._language import translate

_WORDS = SimpleNamespace(
    show_python="Show the Python",
    figure="Figure",
    chapters="Chapters",
    on_this_page="On this page",
    close="Close the menu",
    authors="the turbobook authors",
    notebook="Notebook",
    save_notebook="Save this page as a Jupyter notebook",
    library="Library",
    save_library="Save the library, if a notebook asks for it",
    not_loaded="The file could not be loaded. Check your connection and try again.",
    still="This is a still picture. Run the notebook to get its sliders.",
    in_our_copy="In our copy:",
    read="Read:",
    quantity="Quantity",
    printed="Printed",
    computed="Computed",
    where="Where",
    pdf="The whole book as a PDF",
    subtitle="A companion to the course on thermal machines",
    on_paper="The sliders, the practice problems and the code are on the book's site.",
    contents="Contents",
    question="Question",
    hint="Hint",
    hints="Hints",
    answers="Answers",
)


def words() -> SimpleNamespace:
    return SimpleNamespace(**{name: translate(text) for name, text in vars(_WORDS).items()})
