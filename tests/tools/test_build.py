"""A one-page book, built with the real configuration."""

import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest
import yaml

import turbobook
from tools.pages import ROOT
from tools.site.cache import fingerprint

pytestmark = pytest.mark.crawl

GITHUB = {"url": "https://github.com/owner/book", "branch": "main"}


def build(folder, code, text="", pages=(), **settings):
    """``pages`` has the text of each further file, by its path."""
    config = yaml.safe_load((ROOT / "_config.yml").read_text())
    config["sphinx"]["local_extensions"] = {"tools.site": str(ROOT)}
    for key, values in settings.items():
        config.setdefault(key, {}).update(values)
    (folder / "_config.yml").write_text(yaml.safe_dump(config))
    chapters = "chapters:\n" * bool(pages) + "".join(f"- file: {name}\n" for name in pages)
    (folder / "_toc.yml").write_text(f"format: jb-book\nroot: page\n{chapters}")
    for name in pages:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(pages[name])
    cells = [nbformat.v4.new_markdown_cell(f"# Page\n\n{text}"), nbformat.v4.new_code_cell(code)]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), folder / "page.ipynb")
    command = [Path(sys.executable).with_name("jupyter-book"), "build", folder, "-W"]
    return subprocess.run(command, capture_output=True, text=True)


@pytest.fixture(scope="module", params=["", "/it"], ids=["en", "it"])
def published(request, tmp_path_factory):
    """The folder of a book that has a repository and an address, and its edition's path."""
    folder, sphinx = tmp_path_factory.mktemp("published"), ITALIAN if request.param else {}
    html = {"baseurl": "https://example.org/book/"}
    done = build(folder, "6 * 7", LINKS, OTHER, repository=GITHUB, html=html, sphinx=sphinx)
    assert done.returncode == 0, done.stderr
    return folder, request.param


def test_a_notebook_gets_its_binder_and_download_buttons(published):
    folder, edition = published
    html = (folder / "_build/html/page.html").read_text()
    binder = "https://mybinder.org/v2/gh/owner/book/main"
    assert f"{binder}?urlpath=lab/tree{edition}/page.ipynb" in html
    assert 'href="_sources/page.ipynb"' in html


def test_a_hub_can_pull_from_a_universitys_own_server(tmp_path):
    repository = {"url": "https://git.example.org/owner/book", "branch": "main"}
    hub = {"jupyterhub_url": "https://hub.example.org"}
    assert build(tmp_path, "6 * 7", repository=repository, launch_buttons=hub).returncode == 0
    html = (tmp_path / "_build/html/page.html").read_text()
    assert "https://hub.example.org/hub/user-redirect/git-pull?repo=https%3A//git.example" in html
    assert "urlpath=lab/tree/book/page.ipynb" in html
    assert "mybinder.org" not in html


ITALIAN = {"config": yaml.safe_load((ROOT / "_config.yml").read_text())["sphinx"]["config"]}
ITALIAN["config"]["language"] = "it"


def test_an_italian_page_is_launched_only_on_binder(tmp_path):
    buttons = {"jupyterhub_url": "https://hub.example.org"}
    done = build(tmp_path, "6 * 7", repository=GITHUB, launch_buttons=buttons, sphinx=ITALIAN)
    assert done.returncode == 0
    html = (tmp_path / "_build/html/page.html").read_text()
    assert "hub.example.org" not in html
    assert "main?urlpath=lab/tree/it/page.ipynb" not in html


LINKS = (
    "See [the\nexample](part/other.md#example-356), [](part/other.md), [$x_{[1]}$](#page), "
    "[a paper](https://example.org/a.md), `[a](part/other.md)` and $[b](c)$."
)
UNCHANGED = "[a paper](https://example.org/a.md), `[a](part/other.md)` and $[b](c)$."
OTHER = {"part/other.md": "# Other\n\n## Example 35.6\n\nGo [back](../page.ipynb).\n"}


def downloads(folder):
    notebook = nbformat.read(folder / "_build/html/_sources/page.ipynb", as_version=4)
    return notebook.cells, (folder / "_build/html/_sources/part/other.md").read_text()


def test_with_no_address_a_downloads_links_are_plain_text(tmp_path):
    assert build(tmp_path, "6 * 7", LINKS, OTHER).returncode == 0
    cells, other = downloads(tmp_path)
    assert cells[1].source.endswith("See the\nexample, Other, $x_{[1]}$, " + UNCHANGED)
    assert other.endswith("Go back.\n")


def test_with_an_address_they_lead_to_the_same_edition_of_the_site(published):
    folder, edition = published
    (install, text, _), other = downloads(folder)
    site = f"https://example.org/book{edition}"
    assert text.source.endswith(
        f"See [the\nexample]({site}/part/other.html#example-35-6), "
        f"[Other]({site}/part/other.html), [$x_{{[1]}}$]({site}/page.html#page), {UNCHANGED}"
    )
    assert 'id="example-35-6"' in (folder / "_build/html/part/other.html").read_text()
    assert other.endswith(f"Go [back]({site}/page.html).\n")
    assert f"{site}/_static/turbobook-{turbobook.__version__}-py3-none-any.whl" in install.source
    new, old = (
        (folder / f"_build/html/_static/turbobook-{version}-py3-none-any.whl").read_bytes()
        for version in (turbobook.__version__, "1.0.0")
    )
    assert old == new, "a notebook that was handed out earlier must still find a library"


def test_a_failing_cell_fails_the_build(tmp_path):
    done = build(tmp_path, "1 / 0")
    assert done.returncode != 0
    assert "ZeroDivisionError" in done.stdout + done.stderr


def test_any_change_in_the_library_drops_the_cache(tmp_path):
    library = shutil.copytree(ROOT / "lib" / "turbobook", tmp_path / "turbobook")
    seen = {fingerprint(library)}
    for name in ("steam.py", "printed/regenerative-cycle.toml"):
        with (library / name).open("a") as file:
            file.write("\n")
        seen.add(fingerprint(library))
    assert len(seen) == 3
