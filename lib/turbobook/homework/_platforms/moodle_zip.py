"""The zip that Moodle's “Upload multiple feedback files in a zip” shares out among the students."""

import io
import zipfile
from collections.abc import Mapping

from turbobook.homework._platforms.gradebook import Gradebook
from turbobook.homework._platforms.student import Student
from turbobook.homework._text import words


def packed(book: Gradebook, files: Mapping[Student, tuple[str, bytes]]) -> bytes:
    """Each student's file, from its name and content, named as Moodle names a submission."""
    entries, buffer = book.entries_of(list(files)), io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for student, (name, data) in files.items():
            if entry := entries.get(student):
                # Moodle splits the name at its underscores, and goes by the number alone.
                who = " ".join(words(student.name))[:60] or "Participant"
                item = zipfile.ZipInfo(f"{who}_{entry.number}_assignsubmission_file_{name}")
                item.external_attr = 0o644 << 16
                archive.writestr(item, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def is_feedback(data: bytes) -> bool:
    try:
        names = zipfile.ZipFile(io.BytesIO(data)).namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return False
    return all("_assignsubmission_file_" in name and name.endswith(".html") for name in names)
