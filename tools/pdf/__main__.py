"""Print each edition of the built site to a PDF file in it: ``python -m tools.pdf [en|it]``."""

import sys

import yaml

from tools import build
from tools.browser import chromium, find_chromium
from tools.pages import ROOT
from tools.pdf import printing, volume
from tools.site.language import pdf_name
from turbobook._language import speaking


def write(language: str) -> None:
    if not find_chromium():
        sys.exit(
            "The PDF is printed by Chromium or Chrome. Install one, or set CHROMIUM to its path."
        )
    source, _ = build.settings(language)
    site = build.SITE / source.relative_to(ROOT)
    title = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))["title"]
    with speaking(language), chromium() as browser:
        pdf = printing.printed(browser, volume.document(site, source / "_toc.yml", title))
    (path := site / pdf_name(language)).write_bytes(pdf)
    print(f"Wrote {path}")
    if not build.build(language):  # its pages now link to the file
        sys.exit(1)


if __name__ == "__main__":
    build.for_each_edition("tools.pdf", write, sys.argv[1:])
