"""A damaged answer key is refused; an earlier one is passed over, with a warning."""

import json
import os
from pathlib import Path

import pytest

KEY, EARLIER = Path("week1/answer-key.json"), Path("week1/earlier-1/answer-key.json")
FULL, MISSING = ("marked", "2"), ("missing", "")


@pytest.fixture
def replaced(week):
    week.hand_in("old.ipynb", week.solved(0))
    week.make(key="another", more="--overwrite")
    week.hand_in("new.ipynb", week.solved(1))
    return week


def edited(old, new):
    return lambda path: path.write_bytes(path.read_bytes().replace(old, new, 1))


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:900]),
        lambda path: path.write_bytes(bytes(range(256))),
        lambda path: path.write_bytes(b"[" * 100_000),
        lambda path: path.unlink(),
        lambda path: (path.unlink(), path.mkdir()),
        lambda path: (path.unlink(), os.symlink(path.name, path)),
        edited(b'"format": 1', b'"format": 2'),
        edited(b'"value": ', b'"value": 1' + b"0" * 400 + b', "was": '),
        edited(b'"value": ', b'"value": NaN, "was": '),
        edited(b'"id": "0012345"', b'"id": 12345'),
        edited(b'"name": "week1"', b'"name": "\\ud800"'),
    ],
)
def test_a_damaged_earlier_key_gives_a_warning(replaced, damage):
    damage(EARLIER)
    assert replaced.marks() == [MISSING, FULL, MISSING, ("foreign", "")]
    assert f"Warning: {EARLIER} cannot be read" in replaced.shown


def test_a_teachers_own_folder_is_no_earlier_key(replaced):
    Path("week1/earlier-drafts").mkdir()
    assert replaced.marks() == [FULL, FULL, MISSING] and "Warning" not in replaced.shown


def spoilt(value):
    """``value`` with each of its parts in turn replaced by what no key holds there."""
    yield [[None]]
    if isinstance(value, dict):
        for key in value.keys() - {"givens"}:  # they serve only the worked solution
            yield from ({**value, key: each} for each in spoilt(value[key]))
    elif isinstance(value, list) and value:
        yield from ([each, *value[1:]] for each in spoilt(value[0]))


def test_every_field_of_a_key_is_checked(course):
    Path("class.csv").write_text("Student,ID,SIS Login ID,Section\nAnna,1,a@example.org,A\n")
    course.make()
    for content in spoilt(json.loads(KEY.read_bytes())):
        KEY.write_text(json.dumps(content))
        assert "is damaged" in course.run("grade week1 week1/students", status=2)


def test_overwriting_keeps_a_key_that_cannot_be_read(week):
    KEY.write_bytes(cut := KEY.read_bytes()[:-5])
    assert "cannot be read, and is kept in" in week.make(more="--overwrite")
    assert EARLIER.read_bytes() == cut


def test_points_stay_whole_after_a_tool_has_rewritten_the_key(week):
    KEY.write_bytes(KEY.read_bytes().replace(b'"points": 1', b'"points": 1.0'))
    week.hand_in("a.ipynb", week.solved(0))
    assert week.marks()[0] == FULL
