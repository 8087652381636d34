"""A lesson's givens: what the page does when they are no longer the book's."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from traceback import extract_tb
from typing import Any

from IPython.core.getipython import get_ipython

import turbobook
from turbobook._language import message, tr
from turbobook._results.tables import as_html, as_text
from turbobook.display._tables import compare


@dataclass(frozen=True, repr=False)
class _Remark:
    text: str
    style: str = "font-style:italic"

    def __repr__(self) -> str:
        return as_text(self.text)

    def _repr_html_(self) -> str:
        return f'<p style="{self.style}">{as_html(self.text)}</p>'


class Givens:
    """The values that a lesson's text describes, beside those that its reader has typed.

    Args:
        variables: the notebook's ``globals()``
        book: the book's value of each given, by its name

    >>> from turbobook.display import Givens
    >>> Givens({"beta": 12, "T3": 1500}, beta=15, T3=1500).changed
    ('beta',)
    """

    def __init__(self, variables: Mapping[str, Any], /, **book: Any) -> None:
        self._variables, self._book = variables, book
        if shell := get_ipython():
            shell.set_custom_exc((ValueError,), lambda *raised, **_: self._explain(*raised))

    @property
    def changed(self) -> tuple[str, ...]:
        """The names of the givens that differ from the book's."""
        book = self._book.items()
        return tuple(name for name, value in book if not _same(self._variables.get(name), value))

    def notice(self) -> _Remark | None:
        """What the page says at its top if a given has changed, and otherwise nothing."""
        if not self.changed:
            return None
        text = tr(
            "You have changed the data: {names}. The examples, tables and figures follow your "
            "data. The text still describes the original data."
        )
        style = "border-left:4px solid #E69F00;padding:0.4em 0.8em;font-weight:bold"
        return _Remark(text.format(names=", ".join(self.changed)), style)

    def compare(self, name: str, /, *, unfolded: bool = False, **computed: Any) -> Any:
        """As ``compare``, but with changed givens the printed values are not shown."""
        if self.changed:
            return _Remark(tr("With your data there is no comparison with the course."))
        comparison = compare(name, **computed)
        return comparison.unfolded() if unfolded else comparison

    def _explain(self, shell: Any, kind: type, error: ValueError, traceback: Any) -> None:
        """Show a refusal of the library or the page beside what was typed, without our code."""
        frames, library = extract_tb(traceback), Path(turbobook.__file__).parent
        in_library = any(Path(frame.filename).is_relative_to(library) for frame in frames)
        last = frames[-1]
        by_the_page = not Path(last.filename).exists() and (last.line or "").startswith("raise ")
        ours = bool(self.changed) and (in_library or by_the_page)
        if ours:
            typed = ", ".join(f"{n} = {_written(self._variables.get(n))}" for n in self.changed)
            note = tr("Check the data that you changed, here in SI units: {typed}")
            error.add_note(message(note.format(typed=typed)))
        shell.showtraceback((kind, error, traceback), exception_only=ours)


def _same(typed: Any, book: Any) -> bool:
    """Whether it is the same value, however it was written: 0.05 * bar is 5 * kPa."""
    return _written(typed, 12) == _written(book, 12)


def _written(value: Any, digits: int = 8) -> str:
    if isinstance(value, int | float):
        return f"{value:.{digits}g}"
    if isinstance(value, tuple | list):
        return f"({', '.join(_written(item, digits) for item in value)})"
    if items := value if isinstance(value, dict) else getattr(value, "__dict__", None):
        return f"({', '.join(f'{k} = {_written(v, digits)}' for k, v in items.items())})"
    return repr(value)
