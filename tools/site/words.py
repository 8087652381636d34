"""The words that the extension puts on a page."""

from types import SimpleNamespace

from turbobook._language import translate

_WORDS = SimpleNamespace(
    show_python="Show the Python",
    figure="Figure",
    plot="The plot that the code above draws.",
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
    search_the_book="Search this book...",
    search_finished="Search finished. Pages found: {number}.",
    colour_mode="Color mode",
    system_settings="System Settings",
    question="Question",
    hint="Hint",
    hints="Hints",
    answers="Answers",
    set_of_numbers="Set of numbers {number} of {total}",
    how_to_answer="Write each answer in the unit beside its box, with a decimal comma or point.",
    needs_script="The checks need JavaScript. You can still open the hint and the solution.",
    check="Check",
    right="Right.",
    wrong="Wrong.",
    likely_slip="Likely slip: {slip}.",
    slip_or_slip="{first}; or {second}",
    unreadable="This cannot be read. Write one number, such as 19,4 or 2.5e-3.",
    all_right="All your answers are right.",
    sets_solved="Sets of numbers that you have solved: {number}.",
    solution="Solution",
    new_numbers="New numbers",
    all_problems="All the problems",
    also_a_notebook="To solve this problem in Python, use the buttons at the top of the page.",
    problems_solved="Problems solved in this browser: {number} of {total}",
    solved="✓ Solved",
    part_solved="{number} of {total} right",
    choose="Choose an answer first.",
    choose_number="This question has {number} right choices.",
)


def words() -> SimpleNamespace:
    return SimpleNamespace(**{name: translate(text) for name, text in vars(_WORDS).items()})
