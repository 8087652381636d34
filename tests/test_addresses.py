"""The address from which a student's notebook installs the library."""

import json
import subprocess

import pytest

from turbobook._install import addresses

GITHUB = "https://github.com/owner/book"
WHEEL = "https://example.org/book/_static/turbobook-1.0.0-py3-none-any.whl"


@pytest.fixture
def installed_from(tmp_path, monkeypatch):
    """The address found when pip has recorded that origin."""

    def find(**record):
        folder = tmp_path / "site" / "turbobook-1.0.0.dist-info"
        folder.mkdir(parents=True)
        (folder / "direct_url.json").write_text(json.dumps(record))
        monkeypatch.syspath_prepend(folder.parent)
        return addresses.installed()

    return find


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        (f"{GITHUB}.git", f"{GITHUB}/archive/abc123.zip"),
        ("ssh://git@gitlab.com/owner/book.git", "git+https://gitlab.com/owner/book.git@abc123"),
        ("https://git.example.org/owner/book.git", ""),
        ("file:///srv/git/book.git", ""),
    ],
)
def test_a_git_install_hands_on_its_commit_if_public(installed_from, url, expected):
    assert installed_from(url=url, vcs_info={"vcs": "git", "commit_id": "abc123"}) == expected


@pytest.mark.parametrize(
    ("url", "expected"),
    [
        (WHEEL, WHEEL),
        (WHEEL.replace("//", "//user:password@"), WHEEL),
        ("file:///home/teacher/turbobook-1.0.0-py3-none-any.whl", ""),
    ],
)
def test_a_wheel_is_handed_on_only_from_the_web(installed_from, url, expected):
    assert installed_from(url=url, archive_info={}) == expected


@pytest.mark.parametrize(
    ("remote", "inside", "expected"),
    [
        ("https://user:token@github.com/owner/book.git", "", f"{GITHUB}/archive/course.zip"),
        ("/srv/git/book.git", "", ""),
        ("git@github.com:teacher/notes.git", "unzipped", ""),
    ],
)
def test_a_clone_hands_on_its_public_remote(installed_from, tmp_path, remote, inside, expected):
    clone = tmp_path / "my clone"
    (clone / inside).mkdir(parents=True)
    subprocess.run(["git", "init", "-q", "-b", "course"], cwd=clone, check=True)
    subprocess.run(["git", "remote", "add", "origin", remote], cwd=clone, check=True)
    assert installed_from(url=(clone / inside).as_uri(), dir_info={}) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (WHEEL, WHEEL),
        (f"git+{GITHUB}.git", f"{GITHUB}/archive/HEAD.zip"),
        (f"{GITHUB}/tree/term/2", f"{GITHUB}/archive/term/2.zip"),
        ("https://git.example.org/owner/book", "git+https://git.example.org/owner/book.git"),
    ],
)
def test_a_typed_address(text, expected):
    assert addresses.typed(text) == expected


@pytest.mark.parametrize(
    "text",
    [
        "turbobook",
        ".",
        "/home/teacher/book",
        r"C:\book\turbobook.whl",
        "https://owner.github.io/book/",
        "https://example.org/book/index.html",
    ],
)
def test_a_name_a_path_or_a_page_is_no_address(text):
    with pytest.raises(ValueError, match="no address that students can install from"):
        addresses.typed(text)
