"""Options of the tests, and a gap in nbval, which passes a cell that was committed unexecuted."""

from pathlib import Path

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--sets", type=int, default=2, help="sets of other givens for each lesson")
    parser.addoption("--pictures", type=Path, help="save each such run's figures in this folder")


def pytest_runtest_call(item: pytest.Item) -> None:
    cell = getattr(item, "cell", None)
    if cell is not None and cell.execution_count is None and cell.source.strip():
        pytest.fail("this cell was committed unexecuted; run `make refresh`", pytrace=False)
