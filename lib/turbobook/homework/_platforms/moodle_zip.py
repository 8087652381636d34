"""The zip that Moodle's “Upload multiple feedback files in a zip” shares out among the students."""

import zipfile
from collections.abc import Mapping
from pathlib import Path

from turbobook.homework._platforms.gradebook import Gradebook
from turbobook.homework._platforms.student import Student
from turbobook.homework._text import words


def write(book: Gradebook, files: Mapping[Student, Path], path: Path) -> None:
    """Each student's file, named as Moodle names a submission."""
    entries = book.entries_of(list(files))
    with zipfile.ZipFile(path, "w") as archive:
        for student, file in files.items():
            if entry := entries.get(student):
                # Moodle splits the name at its underscores, and goes by the number alone.
                who = " ".join(words(student.name))[:60] or "Participant"
                item = zipfile.ZipInfo(f"{who}_{entry.number}_assignsubmission_file_{file.name}")
                item.external_attr = 0o644 << 16
                archive.writestr(item, file.read_bytes(), zipfile.ZIP_DEFLATED)
