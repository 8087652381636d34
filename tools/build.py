"""Build both editions of the site, side by side: ``python -m tools.build [en|it]``."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from jupyter_book.sphinx import build_sphinx

from tools.edition import pages
from tools.pages import ROOT
from turbobook._language import LANGUAGES

SITE = ROOT / "_build" / "html"


def settings(language: str) -> tuple[Path, dict[str, Any]]:
    """An edition's folder, and how its settings differ from ``_config.yml``."""
    if language == "en":
        return ROOT, {"latex_individualpages": False}
    return ROOT / pages.FOLDER, {
        "language": language,
        "smartquotes_action": "De",  # it would take the apostrophe of "po'" for a closing quote
        "latex_individualpages": False,
        "html_static_path": [str(ROOT / "_static")],
        "html_css_files": sorted(path.name for path in ROOT.glob("_static/*.css")),
        "html_js_files": sorted(path.name for path in ROOT.glob("_static/*.js")),
    }


def source(language: str) -> Path:
    """The pages to build from. Not those in ``it/``: a student may have worked in them."""
    if language == "en":
        return ROOT
    files = pages.translated(ROOT)
    pages.write_source(files, ROOT)
    if kept := pages.write(files, ROOT):
        print(pages.report(kept), flush=True)
    return ROOT / pages.SOURCE


def build(language: str) -> bool:
    """Whether the edition was built with no warning."""
    (edition, changes), folder = settings(language), source(language)
    return not build_sphinx(
        folder,
        SITE / edition.relative_to(ROOT),
        doctreedir=ROOT / "_build" / edition.relative_to(ROOT) / ".doctrees",
        path_config=str(ROOT / "_config.yml"),
        noconfig=True,
        confoverrides={"external_toc_path": (folder / "_toc.yml").as_posix(), **changes},
        warningiserror=True,
        keep_going=True,
        quiet=True,
        tags=["both_editions"],
    )


def for_each_edition(module: str, job: Callable[[str], None], arguments: list[str]) -> None:
    """Do the job for the one language named, or else run the module for each, side by side."""
    if unknown := set(arguments) - set(LANGUAGES):
        sys.exit(f"{', '.join(unknown)}: name the edition as en or it, or none for both")
    if len(arguments) == 1:
        return job(arguments[0])
    runs = [subprocess.Popen([sys.executable, "-m", module, each], cwd=ROOT) for each in LANGUAGES]
    if failed := [name for name, run in zip(LANGUAGES, runs, strict=True) if run.wait()]:
        sys.exit(f"It failed for: {', '.join(failed)}")


def _announced(language: str) -> None:
    print(f"Building the edition '{language}'. The first time takes some minutes.", flush=True)
    if not build(language):
        sys.exit(1)
    print(f"It is at {SITE / ('' if language == 'en' else pages.FOLDER) / 'index.html'}")


if __name__ == "__main__":
    for_each_edition("tools.build", _announced, sys.argv[1:])
