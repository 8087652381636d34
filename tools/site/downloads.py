"""What the download button saves: a notebook with its figures, which installs the library."""

import filecmp
import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import nbformat
from jupyter_cache import get_cache
from sphinx.application import Sphinx

from tools.site import wheel
from tools.site.words import words
from turbobook._addresses import of_repository
from turbobook._install_cell import install_cell

Json = dict[str, Any]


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


def _write(app: Sphinx, error: Exception | None) -> None:
    """Each source, and the same as a script: a page in a folder may read no other kind of file."""
    if error or app.builder.format != "html":
        return
    cache = get_cache(app.config.nb_execution_cache_path)
    for page in app.env.found_docs:
        name = app.env.doc2path(page, base=False)
        source, target = Path(app.srcdir, name), Path(app.outdir, "_sources", name)
        # Sphinx puts the plain source back whenever it writes the page again.
        if not (target.exists() and filecmp.cmp(source, target, shallow=False)):
            continue
        text = source.read_text(encoding="utf-8")
        if source.suffix == ".ipynb":
            notebook = nbformat.reads(text, as_version=4)
            with suppress(KeyError):  # a page that the build does not run keeps its outputs
                _, notebook = cache.merge_match_into_notebook(notebook, nb_meta=())
            text = json.dumps(to_take_away(notebook, _addresses(app)), indent=1, ensure_ascii=False)
        Path(f"{target}.js").write_text(f"document.currentScript.receive({json.dumps(text)});\n")
        target.write_bytes(text.encode())


def _offer_library(
    app: Sphinx, pagename: str, template: str, context: dict[str, Any], doctree: Any
) -> None:
    app.add_js_file(None, body=f"const NOT_LOADED = {json.dumps(words().not_loaded)};")
    if context.get("page_source_suffix") != ".ipynb":
        return
    for group in context["header_buttons"]:
        if group.get("label") == "download-buttons":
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
    app.connect("html-page-context", _offer_library, priority=600)  # after the theme's buttons
    app.connect("build-finished", _write)
