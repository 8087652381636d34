"""Build both editions of the site, side by side: ``python -m tools.build [en|it]``."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from jupyter_book.sphinx import build_sphinx

from tools.edition import pages
from tools.pages import ROOT
from turbobook._language import LANGUAGES

SITE = ROOT / "_build" / "html"


def settings(language: str) -> tuple[Path, dict[str, Any]]:
    """The folder of an edition's pages, and how its settings differ from ``_config.yml``."""
    if language == "en":
        return ROOT, {"latex_individualpages": False}
    pages.write()
    return ROOT / pages.FOLDER, {
        "language": language,
        "smartquotes_action": "De",  # it would take the apostrophe of "po'" for a closing quote
        "latex_individualpages": False,
        "html_static_path": [str(ROOT / "_static")],
        "html_css_files": sorted(path.name for path in ROOT.glob("_static/*.css")),
        "html_js_files": sorted(path.name for path in ROOT.glob("_static/*.js")),
    }


def build(language: str) -> bool:
    """Whether the edition was built with no warning."""
    source, changes = settings(language)
    return not build_sphinx(
        source,
        SITE / source.relative_to(ROOT),
        doctreedir=ROOT / "_build" / source.relative_to(ROOT) / ".doctrees",
        path_config=str(ROOT / "_config.yml"),
        noconfig=True,
        confoverrides={"external_toc_path": (source / "_toc.yml").as_posix(), **changes},
        warningiserror=True,
        keep_going=True,
        quiet=True,
        tags=["both_editions"],
    )


def main(arguments: list[str]) -> None:
    if unknown := set(arguments) - set(LANGUAGES):
        sys.exit(f"{', '.join(unknown)}: name the edition as en or it, or none for both")
    if len(arguments) == 1:
        sys.exit(not build(arguments[0]))
    print("Running the notebooks and building both editions. The first time takes some minutes.")
    command = [sys.executable, "-m", "tools.build"]
    builds = [subprocess.Popen([*command, language], cwd=ROOT) for language in LANGUAGES]
    if failed := [name for name, each in zip(LANGUAGES, builds, strict=True) if each.wait()]:
        sys.exit(f"The build failed for: {', '.join(failed)}")
    print(f"The book is at {SITE / 'index.html'}")


if __name__ == "__main__":
    main(sys.argv[1:])
