"""Fill the execution cache on every core, and drop it when the library changes."""

import hashlib
import os
import shutil
from importlib.metadata import version
from pathlib import Path

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import SphinxError
from sphinx.util.logging import getLogger

import turbobook
from tools.execution import NotebookFailed, execute_all
from tools.pages import notebooks
from turbobook.display._explorer import STATIC_VARIABLE


def fingerprint(library: Path, *, translations: bool = True) -> str:
    """A digest of everything but a notebook's own code that its outputs depend on."""
    digest = hashlib.sha256()
    for package in ("CoolProp", "matplotlib", "numpy", "scipy"):
        digest.update(version(package).encode())
    for path in sorted(library.rglob("*")):
        counts = translations or path.suffix != ".po"
        if counts and path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.relative_to(library).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:16]


def _choose_cache(app: Sphinx, config: Config) -> None:
    """The cache is keyed on a notebook's code alone, so each library gets its own folder.

    A new path is also a changed setting, which makes Sphinx read every page again.
    """
    library = fingerprint(Path(turbobook.__file__).parent, translations=config.language != "en")
    folder = Path(app.doctreedir).parent / ".jupyter_cache" / library
    for stale in set(folder.parent.glob("*")) - {folder}:
        shutil.rmtree(stale, ignore_errors=True)
    config.nb_execution_cache_path = str(folder)
    os.environ[STATIC_VARIABLE] = "1"


def _fill_cache(app: Sphinx) -> None:
    """MyST-NB would run the notebooks one by one; this leaves it nothing to run."""
    cache = get_cache(app.config.nb_execution_cache_path)

    def is_cached(path: Path) -> bool:
        try:
            cache.match_cache_notebook(nbformat.read(path, as_version=4))
        except KeyError:
            return False
        return True

    root, excluded = Path(app.srcdir), app.config.nb_execution_excludepatterns
    missing = [
        path
        for path in notebooks(root / app.config.external_toc_path, root)
        if not any(map(path.match, excluded)) and not is_cached(path)
    ]
    try:
        for path, notebook in execute_all(missing):
            bundle = CacheBundleIn(notebook, str(path))
            cache.cache_notebook_bundle(bundle, check_validity=False, overwrite=True)
            getLogger(__name__).info("executed %s", path.relative_to(root))
    except NotebookFailed as error:
        raise SphinxError(str(error)) from None


def setup(app: Sphinx) -> None:
    app.connect("config-inited", _choose_cache)
    app.connect("builder-inited", _fill_cache)
