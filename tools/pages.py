"""The pages of the book, as ``_toc.yml`` lists them."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

ROOT = Path(__file__).resolve().parent.parent


def page_names(toc: Path = ROOT / "_toc.yml", root: Path = ROOT) -> list[str]:
    """Every page in reading order, without its suffix."""

    def walk(entry: dict[str, Any]) -> Iterator[str]:
        if name := entry.get("root") or entry.get("file"):
            yield name.removesuffix(".ipynb").removesuffix(".md")
        if "glob" in entry:
            paths = sorted(root.glob(f"{entry['glob']}.ipynb"))
            yield from (path.relative_to(root).with_suffix("").as_posix() for path in paths)
        for key in ("parts", "chapters", "sections"):
            for child in entry.get(key, []):
                yield from walk(child)

    return list(walk(yaml.safe_load(toc.read_text(encoding="utf-8"))))


def notebooks(toc: Path = ROOT / "_toc.yml", root: Path = ROOT) -> list[Path]:
    """The pages that are notebooks."""
    return [path for name in page_names(toc, root) if (path := root / f"{name}.ipynb").exists()]
