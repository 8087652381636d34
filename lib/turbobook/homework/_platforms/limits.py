"""The most that is read. Each limit is far above real use, and is checked before the work."""

MB = 10**6

STUDENTS = 20_000
ROSTER = 10 * MB
ROSTER_UNPACKED = 50 * MB  # of an xlsx workbook
NOTEBOOK = 50 * MB
FILES = 100_000  # among all the submissions
SUBMISSIONS = 10_000 * MB  # all together, unpacked
OWN_ZIP_FILES = 1_000  # in the zip of one student
OWN_ZIP = 200 * MB  # packed or unpacked


def size(count: int) -> str:
    """A number of bytes, for a message."""
    return f"{count / MB:,.0f} MB"
