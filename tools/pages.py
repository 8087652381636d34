"""The pages of the book, as ``_toc.yml`` lists them."""

import re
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


def add_to_contents(name: str, toc: Path = ROOT / "_toc.yml") -> bool:
    """List a new page after the last one of its folder. False if it is listed, or has no place."""
    text, folder = toc.read_text(encoding="utf-8"), re.escape(name.rpartition("/")[0])
    others = list(re.finditer(rf"(?m)^( *- file: ){folder}/[^/\s]+$(?!\n *sections:)", text))
    if name in page_names(toc, toc.parent) or not others:
        return False
    end = others[-1].end()
    toc.write_text(f"{text[:end]}\n{others[-1][1]}{name}{text[end:]}", encoding="utf-8")
    return True


def notebooks(toc: Path = ROOT / "_toc.yml", root: Path = ROOT) -> list[Path]:
    """The pages that are notebooks."""
    return [path for name in page_names(toc, root) if (path := root / f"{name}.ipynb").exists()]
