"""A teacher's own texts, which are never translated, even where the library has the same words.

A notebook's checks and the answer key store plain strings, so each lists by problem those that
are the teacher's.
"""

from collections.abc import Container, Iterable

from turbobook._language import tr

_OWN = "a teacher's own"  # a context that no catalogue has


def as_typed(text: str) -> str:
    """One that is marked already, such as a slip from ``slips``, stays the library's."""
    return tr(text, _OWN) if type(text) is str else text


def listed(texts: Iterable[tuple[str, str]]) -> dict[str, list[str]]:
    """The teacher's among these texts, each of which comes after its problem's id."""
    own: dict[str, list[str]] = {}
    for problem, text in sorted({(p, t) for p, t in texts if getattr(t, "context", "") == _OWN}):
        own.setdefault(problem, []).append(text)
    return own


def restored(text: str, own: Container[str]) -> str:
    """A stored text, as it was before. ``own`` is its problem's list."""
    return as_typed(text) if text in own else text
