"""The words that the extension puts on a page."""

from types import SimpleNamespace

from turbobook._language import tr, translate

_WORDS = SimpleNamespace(
    show_python=tr("Show the Python"),
    figure=tr("Figure"),
    plot=tr("The plot that the code above draws."),
    chapters=tr("Chapters"),
    on_this_page=tr("On this page"),
    close=tr("Close the menu"),
    authors=tr("the turbobook authors"),
    notebook=tr("Notebook"),
    save_notebook=tr("Save this page as a Jupyter notebook"),
    library=tr("Library"),
    save_library=tr("Save the library, if a notebook asks for it"),
    not_loaded=tr("The file could not be loaded. Check your connection and try again."),
    still=tr("This is a still picture. Run the notebook to get its sliders."),
    in_our_copy=tr("In our copy:"),
    read=tr("Read:"),
    quantity=tr("Quantity"),
    printed=tr("Printed"),
    computed=tr("Computed"),
    also=tr("also", "glossary"),
    pdf=tr("The whole book as a PDF"),
    subtitle=tr("A companion to the course on thermal machines"),
    on_paper=tr("The sliders, the practice problems and the code are on the book's site."),
    contents=tr("Contents"),
    search_the_book=tr("Search this book..."),
    search_finished=tr("Search finished. Pages found: {number}."),
    colour_mode=tr("Color mode"),
    system_settings=tr("System Settings"),
    question=tr("Question"),
    hint=tr("Hint"),
    hints=tr("Hints"),
    answers=tr("Answers"),
    set_of_numbers=tr("Set of numbers {number} of {total}"),
    how_to_answer=tr(
        "Write each answer in the unit beside its box, with a decimal comma or point."
    ),
    needs_script=tr("The checks need JavaScript. You can still open the hint and the solution."),
    check=tr("Check"),
    right=tr("Right."),
    wrong=tr("Wrong."),
    unreadable=tr("This cannot be read. Write one number, such as 19,4 or 2.5e-3."),
    all_right=tr("All your answers are right."),
    sets_solved=tr("Sets of numbers that you have solved: {number}."),
    solution=tr("Solution"),
    new_numbers=tr("New numbers"),
    all_problems=tr("All the problems"),
    also_a_notebook=tr("To solve this problem in Python, use the buttons at the top of the page."),
    problems_solved=tr("Problems solved in this browser: {number} of {total}"),
    solved=tr("✓ Solved"),
    part_solved=tr("{number} of {total} right"),
    choose=tr("Choose an answer first."),
    choose_number=tr("This question has {number} right choices."),
)


def words() -> SimpleNamespace:
    return SimpleNamespace(**{name: translate(text) for name, text in vars(_WORDS).items()})
