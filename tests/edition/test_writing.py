"""Writing the Italian pages loses none of a student's work, and publishes none of it."""

import hashlib

import pytest

from tools import build
from tools.edition import pages

OLD = {"a.ipynb": b"old a", "part/b.ipynb": b"old b", "c.md": b"old c", "d.ipynb": b"old d"}
NEW = {"a.ipynb": b"new a", "part/b.ipynb": b"new b", "e.ipynb": b"new e"}


def held(folder):
    paths = (path for path in folder.rglob("[!.]*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


@pytest.fixture(params=["today", "1.0.0"])
def book(tmp_path, request, monkeypatch):
    """A book whose ``it/`` was written by this version, or by one that listed only the paths."""
    pages.write(OLD, tmp_path)
    if request.param == "1.0.0":
        (tmp_path / "it/.written").write_text("\n".join(f"it/{name}" for name in OLD))
        lines = (f"{hashlib.sha256(text).hexdigest()[:16]} {name}\n" for name, text in OLD.items())
        (tmp_path / "first").write_text("".join(lines))
        monkeypatch.setattr(pages, "_FIRST_RELEASE", tmp_path / "first")
    return tmp_path


def test_untouched_pages_follow_the_book(book):
    assert pages.write(NEW, book) == []
    assert held(book / "it") == NEW


def test_a_students_work_is_kept_and_named_every_time(book):
    work = {"part/b.ipynb": b"answers", "d.ipynb": b"notes", "e.ipynb": b"mine", "f.ipynb": b"{}"}
    for name, text in work.items():
        (book / "it" / name).write_bytes(text)
    for _ in range(2):
        kept = pages.write(NEW, book)
        assert kept == ["d.ipynb", "e.ipynb", "part/b.ipynb"]
        assert held(book / "it") == NEW | work
    assert "it/part/b.ipynb" in pages.report(kept) and "kept" not in pages.report([])


def test_a_page_follows_again_once_it_is_renamed_or_restored(book):
    for name in ("a.ipynb", "part/b.ipynb"):
        (book / "it" / name).write_bytes(b"answers")
    pages.write(NEW, book)
    (book / "it/a.ipynb").rename(book / "it/mine.ipynb")
    (book / "it/part/b.ipynb").write_bytes(OLD["part/b.ipynb"])
    assert pages.write(NEW, book) == []
    assert held(book / "it") == NEW | {"mine.ipynb": b"answers"}


def test_with_its_list_lost_it_overwrites_nothing(book):
    (book / "it/.written").unlink()
    (book / "it/a.ipynb").write_bytes(b"answers")
    assert "a.ipynb" in pages.write(NEW, book)
    assert (book / "it/a.ipynb").read_bytes() == b"answers"


def test_the_site_is_built_from_todays_pages_alone(book, monkeypatch, capsys):
    pages.write_source(OLD, book)
    (book / "it/a.ipynb").write_bytes(b"answers")
    monkeypatch.setattr(build, "ROOT", book)
    monkeypatch.setattr(pages, "translated", lambda root: NEW)
    assert held(build.source("it")) == NEW
    assert held(book / "it") == NEW | {"a.ipynb": b"answers"}
    assert "it/a.ipynb" in capsys.readouterr().out
