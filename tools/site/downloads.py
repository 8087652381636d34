"""What the download button saves: a notebook with its figures, which installs the library."""

import filecmp
import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import nbformat
from jupyter_cache import get_cache
from sphinx.application import Sphinx
from sphinx.config import Config

from tools.edition.catalogues import REFERENCE
from tools.edition.pages import FOLDER
from tools.site import wheel
from tools.site.errata import errata
from tools.site.layers import written
from tools.site.links import relinked
from tools.site.terms import glossary
from tools.site.words import words
from turbobook._install.addresses import of_repository
from turbobook._install.cell import install_cell

Json = dict[str, Any]

_SITE = "https://site.invalid"  # _static/download.js puts the server's own address in its place


def _stills(outputs: list[Json]) -> Iterator[Json]:
    """The outputs, with a picture for each explorer: its player works only on the site."""
    for output in outputs:
        data = output.get("data", {})
        is_explorer = "".join(data.get("text/plain", "")).startswith("<Explorer")
        if is_explorer:
            data.pop("text/html", None)
        yield output
        if is_explorer:
            readouts = "".join(data["text/plain"]).removesuffix(">").split("\n  ")[1:]
            text = "\n".join([*readouts, words().still])
            yield {"output_type": "display_data", "data": {"text/plain": text}, "metadata": {}}


def to_take_away(notebook: Json, addresses: Sequence[str]) -> Json:
    """An executed notebook, changed in place to stand without the book."""
    for cell in notebook["cells"]:
        if "outputs" in cell:
            cell["outputs"] = list(_stills(cell["outputs"]))
    notebook["cells"].insert(0, install_cell(addresses))
    return notebook


def _addresses(app: Sphinx) -> list[str]:
    site, options = app.config.html_baseurl, app.config.html_theme_options
    repository = options["repository_url"]
    return [
        site and f"{site.rstrip('/')}/{wheel.address()}",
        repository and of_repository(repository, options["repository_branch"]),
    ]


def _written_out(app: Sphinx, markdown: str) -> str:
    """With the text of each of our directives in its place."""
    root = Path(app.srcdir)
    texts = {
        "errata": lambda kind: errata(kind, root),
        "summaries": lambda part: written(part, app.env),
        "italian-glossary": lambda _: glossary(
            root / app.config.external_toc_path, app.config.language
        ),
    }
    directive = rf"```\{{({'|'.join(texts)})\}} ?(\w*)\n```"
    return re.sub(directive, lambda m: texts[m[1]](m[2]), markdown)


def _notebook_text(notebook: Json, relink: Callable[[str], str]) -> str:
    cells = [
        {**cell, "source": relink(cell["source"])} if cell["cell_type"] == "markdown" else cell
        for cell in notebook["cells"]
    ]
    return json.dumps({**notebook, "cells": cells}, indent=1, ensure_ascii=False)


def _texts(app: Sphinx, page: str, source: Path) -> list[str]:
    """The file as the build can write it, and as it is once a browser gives the site's address."""
    known = app.config.html_baseurl.rstrip("/")
    relinks = [partial(relinked, page=page, site=s, env=app.env) for s in (known, known or _SITE)]
    text = source.read_text(encoding="utf-8")
    if source.suffix != ".ipynb":
        text = _written_out(app, text)
        return [relink(text) for relink in relinks]
    notebook, cache = nbformat.reads(text, 4), get_cache(app.config.nb_execution_cache_path)
    with suppress(KeyError):  # a page that the build does not run keeps its outputs
        _, notebook = cache.merge_match_into_notebook(notebook, nb_meta=())
    notebook = to_take_away(notebook, _addresses(app))
    return [_notebook_text(notebook, relink) for relink in relinks]


def _write(app: Sphinx, error: Exception | None) -> None:
    """Each source, and the same as a script: a page in a folder may read no other kind of file."""
    if error or app.builder.format != "html":
        return
    for page in app.env.found_docs:
        name = app.env.doc2path(page, base=False)
        source, target = Path(app.srcdir, name), Path(app.outdir, "_sources", name)
        if page.startswith(REFERENCE):
            target.unlink(missing_ok=True)
            Path(f"{target}.js").unlink(missing_ok=True)
        # Sphinx puts the plain source back whenever it writes the page again.
        if not (target.exists() and filecmp.cmp(source, target, shallow=False)):
            continue
        text, served = _texts(app, page, source)
        pairs = enumerate(zip(text.split("\n"), served.split("\n"), strict=True))
        linked = {number: line for number, (plain, line) in pairs if line != plain}
        arguments = ", ".join(map(json.dumps, (text, linked, _SITE)))
        Path(f"{target}.js").write_text(f"document.currentScript.receive({arguments});\n")
        target.write_bytes(text.encode())


def _locate_edition(app: Sphinx, config: Config) -> None:
    if config.html_baseurl and config.language == "it":
        config.html_baseurl = f"{config.html_baseurl.rstrip('/')}/{FOLDER}/"


def _offer(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    app.add_js_file(None, body=f"const NOT_LOADED = {json.dumps(words().not_loaded)};")
    for group in context.get("header_buttons", []):
        if group.get("label") != "download-buttons":
            continue
        if pagename.startswith(REFERENCE):  # its source only names the modules
            del group["buttons"][0]
        elif context["page_source_suffix"] == ".ipynb":
            notebook = group["buttons"][0]
            notebook.update(text=words().notebook, tooltip=words().save_notebook)
            library = {
                "url": context["pathto"](wheel.address(), 1),
                "text": words().library,
                "tooltip": words().save_library,
                "label": "download-library-button",
            }
            group["buttons"].insert(1, notebook | library)


def setup(app: Sphinx) -> None:
    wheel.setup(app)
    app.connect("config-inited", _locate_edition)
    app.connect("html-page-context", _offer, priority=600)  # after the theme's buttons
    app.connect("build-finished", _write)
