"""Options of the tests, how workers share them, and a gap in nbval."""

from pathlib import Path

import pytest

# These read the results of ``lessons.run``, which each worker would otherwise compute anew.
_LESSONS = (
    "tests/book/prose/",
    "tests/book/test_lessons.py",
    "tests/book/test_own_data.py",
    "tests/book/test_prose_bites.py",
    "tests/validation/",
)


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--sets", type=int, default=2, help="sets of other givens for each lesson")
    parser.addoption("--pictures", type=Path, help="save each such run's figures in this folder")


def pytest_itemcollected(item: pytest.Item) -> None:
    """With ``--dist loadgroup`` a file stays on one worker, as a notebook's cells must."""
    file = item.nodeid.partition("::")[0]
    item.add_marker(pytest.mark.xdist_group("lessons" if file.startswith(_LESSONS) else file))


def pytest_runtest_call(item: pytest.Item) -> None:
    """nbval would pass a cell that was committed unexecuted."""
    cell = getattr(item, "cell", None)
    if cell is not None and cell.execution_count is None and cell.source.strip():
        pytest.fail("this cell was committed unexecuted; run `make refresh`", pytrace=False)
