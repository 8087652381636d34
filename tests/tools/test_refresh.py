"""A new lesson or problem gets its places in the book from the tools."""

import shutil
import tomllib
from dataclasses import replace

import pytest

from tools import pages, refresh, templates
from turbobook.homework._setting import catalogue


def test_a_new_page_follows_the_last_of_its_folder(tmp_path):
    toc = shutil.copy(pages.ROOT / "_toc.yml", tmp_path / "_toc.yml")
    before = pages.page_names(toc)
    assert [pages.add_to_contents("chapters/gas/new", toc) for _ in "12"] == [True, False]
    at = max(i for i, name in enumerate(before) if name.startswith("chapters/gas/")) + 1
    assert pages.page_names(toc) == [*before[:at], "chapters/gas/new", *before[at:]]


def test_a_new_problem_gets_its_page_its_links_and_its_pin_once(tmp_path, monkeypatch):
    (tmp_path / "exercises/homework").mkdir(parents=True)
    toc = shutil.copy(pages.ROOT / "_toc.yml", tmp_path / "_toc.yml")
    listing = shutil.copy(pages.ROOT / "exercises/homework.md", tmp_path / "exercises/homework.md")
    problem = replace(catalogue.built_in()["compressor"], id="blower", title="A blower")
    monkeypatch.setattr(catalogue, "built_in", lambda: {"blower": problem})
    monkeypatch.setattr(templates, "ROOT", tmp_path)
    monkeypatch.setattr(templates, "FOLDER", tmp_path / "exercises/homework")
    monkeypatch.setattr(templates, "PINNED", pinned := tmp_path / "pinned.toml")
    pinned.touch()
    assert [templates.write() for _ in "12"] == [[tmp_path / "exercises/homework/blower.ipynb"], []]
    assert pages.page_names(toc).count("exercises/homework/blower") == 1
    assert listing.read_text("utf-8").count("| [A blower](homework/blower.ipynb) |") == 1
    assert list(tomllib.loads(pinned.read_text("utf-8"))) == ["blower"]


def test_a_page_may_be_named_without_its_suffix_and_a_stranger_is_refused(tmp_path):
    page = pages.ROOT / "chapters/gas/reheat"
    assert refresh._listed([str(page)]) == [page.with_suffix(".ipynb")]
    for stranger in (page.with_name("none"), shutil.copy(page.with_suffix(".ipynb"), tmp_path)):
        with pytest.raises(SystemExit, match="this book has no page"):
            refresh._listed([str(stranger)])
