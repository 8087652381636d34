"""Telling what an earlier ``grade`` wrote, which it replaces, from the teacher's own files."""

import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from turbobook.homework._marking.marks_sheet import is_marks_sheet
from turbobook.homework._marking.page import title_of
from turbobook.homework._platforms import gradebook, moodle_zip
from turbobook.homework._text import words


def check(paths: Iterable[Path], is_ours: Callable[[bytes], bool], kind: str) -> None:
    for path in filter(Path.is_file, paths):
        if (data := path.read_bytes()) and not is_ours(data):
            raise ValueError(f"{path} exists and is not {kind}; rename it, or choose another --out")


def is_output(data: bytes) -> bool:
    tests = (title_of, moodle_zip.is_feedback, is_marks_sheet, gradebook.is_filled)
    return any(test(data) for test in tests)


def feedback_in(folder: Path) -> Iterator[Path]:
    """The pages that still have their student's name. A copy under another is the teacher's."""
    for path in filter(Path.is_file, folder.glob("*.html")):
        title = " ".join(words(title_of(path.read_bytes())))
        if title and all(word in title for word in re.sub(r"-\d+$", "", path.stem).split("_")):
            yield path
