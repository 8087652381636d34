"""Homework on paper, printed by Chromium."""

import re

from turbobook.homework.cli import main


def test_each_version_of_a_short_homework_takes_one_page(browser, tmp_path):
    options = "--format print --problems 35.10 35.15 --variants 5 --key k --out"
    assert main(["homework", "make", *options.split(), str(tmp_path)]) == 0
    page = browser.new_page()
    page.goto((tmp_path / "sheets.html").as_uri())
    for size in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=size))) == 5
    page.close()
