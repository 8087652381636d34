"""A new public name needs a new version."""

import pytest

from tools.release import pending, record


@pytest.fixture
def files(tmp_path):
    """The record of a library whose version 1.9.0 had the names a and b."""
    names, versions = tmp_path / "names", tmp_path / "versions"
    names.touch()
    versions.write_text("0.0.0 0 e3b0c44298fc1c14\n")  # the SHA-256 of nothing
    record("1.9.0", ["a", "b"], names, versions)
    return names, versions


def test_a_new_name_is_recorded_only_under_a_higher_version(files):
    assert pending("1.9.0", ["a", "b"], *files) == ([], [])
    with pytest.raises(ValueError, match=r"(?s)raise __version__.*\nc$"):
        record("1.9.0", ["a", "c", "b"], *files)
    assert files[0].read_text() == "a\nb\n"
    assert record("1.10.0", ["a", "c", "b"], *files) == ["c"]
    assert files[0].read_text() == "a\nb\nc\n"
    assert pending("1.10.0", ["a", "c", "b"], *files) == ([], [])


def test_a_name_added_by_hand_needs_a_higher_version_too(files):
    files[0].write_text("a\nb\nc\n")
    with pytest.raises(ValueError, match="raise __version__"):
        pending("1.9.0", ["a", "b", "c"], *files)
    record("1.9.1", ["a", "b", "c"], *files)
    assert files[1].read_text().splitlines()[-1].startswith("1.9.1 3 ")


def test_a_version_with_no_new_name_is_recorded_too(files):
    new, (version,) = pending("1.9.1", ["a", "b"], *files)
    assert new == [] and version.startswith("1.9.1 2 ")


@pytest.mark.parametrize("names", ["a\n", "a\nc\n", "a\nc\nb\n"])
def test_the_names_of_a_release_cannot_change(files, names):
    files[0].write_text(names)
    with pytest.raises(ValueError, match=r"names of 1\.9\.0 have been changed"):
        record("2.0.0", names.split(), *files)


@pytest.mark.parametrize(("version", "fault"), [("1.8.0", "released"), ("2.0", "three numbers")])
def test_a_lower_or_malformed_version_is_refused(files, version, fault):
    with pytest.raises(ValueError, match=fault):
        pending(version, ["a", "b"], *files)
