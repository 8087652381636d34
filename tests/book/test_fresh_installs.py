"""Binder, Colab's versions and the library alone, each in a clean environment."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect
from visits import download, served, visit
from wheels import wheel

import turbobook
from tools.lessons import NOTEBOOKS, ROOT

pytestmark = pytest.mark.binder

PATIENCE = 600_000  # ms; only a failure waits so long
BINDER_IMAGE = ("jupyterlab==4.5.11", "notebook==7.5.8")  # of repo2docker 2026.12.0
COLAB = Path(__file__).with_name("colab.txt")


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


@pytest.fixture
def clone(tmp_path):
    """The files of this checkout, committed to a repository of their own."""
    folder = tmp_path / "clone"
    for name in run("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).exists():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run("git", "init", "-q", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-qm.", cwd=folder)
    return folder


@pytest.fixture
def tools(tmp_path):
    run(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    return tmp_path / "venv" / "bin"


def test_the_library_installs_from_a_wheel_and_from_a_git_url(clone, tools, tmp_path):
    run(tools / "pip", "wheel", "--no-deps", "-w", "wheels", clone, cwd=tmp_path)
    use = (
        "from turbobook import printed, steam; from turbobook.display import steam_diagram;"
        "steam_diagram.ts_chart().draw(alt='').savefig('chart.png');"
        "print(printed.load('example-35.5')['bleed'], round(steam.state(p=3e6, T=300).h))"
    )
    for source in (next((tmp_path / "wheels").glob("*.whl")), f"git+{clone.as_uri()}"):
        run(tools / "pip", "install", wheel(tmp_path / "old", "1.0.0"), cwd=tmp_path)
        run(tools / "pip", "install", source, cwd=tmp_path)
        assert run(tools / "turbobook", "--version", cwd=tmp_path).strip() == turbobook.__version__
        assert run(tools / "python", "-c", use, cwd=tmp_path).split() == ["0.176", "115331"]
        assert "35.15" in run(tools / "turbobook", "homework", "list", cwd=tmp_path)
        assert "jupyter-book" not in run(tools / "pip", "list", cwd=tmp_path).replace("_", "-")
        run(tools / "pip", "uninstall", "-y", "turbobook", cwd=tmp_path)


@contextmanager
def jupyter(program, *options, folder, home):
    """A Jupyter server on loopback: its address and its token."""
    token = secrets.token_hex()
    variables = {
        **os.environ,  # pip's settings, for a notebook that installs
        "HOME": str(home),
        "PATH": f"{program.parent}:{os.defpath}",
        "JUPYTER_TOKEN": token,
        "JUPYTER_RUNTIME_DIR": str(home),
    }
    with socket.create_server(("127.0.0.1", 0)) as free:  # Colab's server cannot report port 0
        port = free.getsockname()[1]
    command = [program, "--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}"]
    with subprocess.Popen([*command, *options], cwd=folder, env=variables) as server:
        try:
            for _ in range(PATIENCE // 500):
                time.sleep(0.5)
                assert server.poll() is None, "the server stopped"
                if found := [f for f in home.glob("jpserver-*.json") if f.stat().st_size]:
                    break
            yield json.loads(found[0].read_text())["url"], token
        finally:
            server.terminate()


@pytest.fixture
def lab(clone, tools, tmp_path):
    """JupyterLab, installed as repo2docker does it, over the versions in its image."""
    run(tools / "pip", "install", "--no-deps", *BINDER_IMAGE, cwd=clone)
    run(tools / "pip", "install", "-r", ".binder/requirements.txt", cwd=clone)
    run(tools / "pip", "check", cwd=clone)
    run("env", f"PATH={tools}:{os.defpath}", ".binder/postBuild", cwd=clone)
    offline = [
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    with jupyter(tools / "jupyter-lab", *offline, folder=clone, home=tmp_path / "home") as server:
        yield server


def test_a_notebook_runs_in_jupyterlab_and_its_slider_moves(browser, lab):
    address, token = lab
    page = browser.new_page(viewport={"width": 1400, "height": 12000})
    page.set_default_timeout(PATIENCE)
    page.route(lambda url: not url.startswith(address), lambda route: route.abort())
    page.goto(f"{address}lab/tree/chapters/plants/regenerative-cycle.ipynb?token={token}")
    page.get_by_text("| Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()

    explorer = page.locator(".turbobook-explorer")
    expect(explorer).to_contain_text("Bleed fraction y: 0.176", timeout=PATIENCE)
    before = explorer.locator("svg").first.inner_html()
    explorer.get_by_role("slider").first.press("End")
    expect(explorer).to_contain_text("4000 kPa", timeout=PATIENCE)
    expect(explorer).not_to_contain_text("Bleed fraction y: 0.176", timeout=PATIENCE)
    assert explorer.locator("svg").first.inner_html() != before
    # The moving marks lie exactly over the fixed axes.
    fixed, moving = (explorer.locator(tag).first.bounding_box() for tag in ("img", "svg"))
    assert moving == pytest.approx(fixed, abs=1)
    assert page.locator(".jp-RenderedText[data-mime-type$=stderr]").count() == 0

    page.goto(f"{address}lab/tree/it/chapters/plants/regenerative-cycle.ipynb?reset")
    page.get_by_role("heading", name="Il ciclo rigenerativo").wait_for()
    page.get_by_text("| Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()
    expect(page.get_by_text("Frazione spillata y: 0,176")).to_be_visible(timeout=PATIENCE)


# In one process, to spare a start for each. IPython's formatter reports a fault and goes on.
RUN_ALL = """
import json, sys
from IPython.core.interactiveshell import InteractiveShell

shell = InteractiveShell.instance()
shell.showtraceback = lambda *args, **kwargs: sys.exit(f"{name}: {sys.exc_info()[1]!r}")
for name in sys.argv[1:]:
    shell.reset()
    for cell in json.load(open(f"{name}.ipynb", encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            shell.run_cell("".join(cell["source"])).raise_error()
"""


@pytest.fixture
def colab(tmp_path):
    """The programs of a clean environment on Colab's Python."""
    python = os.environ.get("COLAB_PYTHON", "python3.13")
    try:
        version = run(python, "--version", cwd=tmp_path)
    except (OSError, subprocess.CalledProcessError):
        version = ""
    if not version.startswith("Python 3.13."):
        refuse = pytest.fail if os.environ.get("TURBOBOOK_REQUIRE_BROWSER") else pytest.skip
        refuse("no Python 3.13: put python3.13 on the PATH, or set COLAB_PYTHON to its path")
    run(python, "-m", "venv", "venv", cwd=tmp_path)
    return tmp_path / "venv" / "bin"


def test_a_download_installs_the_library_and_runs_on_colabs_versions(browser, colab, tmp_path):
    run(colab / "pip", "install", "-r", COLAB, cwd=tmp_path)
    before = run(colab / "pip", "freeze", cwd=tmp_path).splitlines()
    folder, home = tmp_path / "downloads", tmp_path / "home"
    run(colab / "pip", "install", wheel(folder, "1.0.0"), cwd=tmp_path)  # left from an earlier day
    with served() as base:
        with visit(browser, base, "chapters/plants/regenerative-cycle.html") as page:
            name = download(page, "Notebook", folder).name
        with jupyter(colab / "jupyter-nbclassic", folder=folder, home=home) as (address, token):
            page = browser.new_page(viewport={"width": 1400, "height": 900})
            page.set_default_timeout(PATIENCE)
            page.route(lambda url: not url.startswith(address), lambda route: route.abort())
            page.goto(f"{address}notebooks/{name}?token={token}")
            page.wait_for_function("window.Jupyter?.notebook?.kernel?.widget_manager")
            page.locator("#kernel_indicator_icon.kernel_idle_icon").wait_for()
            page.get_by_role("link", name="Cell", exact=True).click()
            page.locator("#run_all_cells").click()

            explorer = page.locator(".turbobook-explorer")
            explorer.or_(page.locator(".output_error")).first.wait_for()
            assert page.locator(".output_error, .output_stderr").all_inner_texts() == []
            expect(explorer).to_contain_text("Bleed fraction y: 0.176", timeout=PATIENCE)
            explorer.locator(".ui-slider-handle").first.press("End")
            expect(explorer).not_to_contain_text("Bleed fraction y: 0.176", timeout=PATIENCE)
            fixed, moving = (explorer.locator(tag).first.bounding_box() for tag in ("img", "svg"))
            assert moving == pytest.approx(fixed, abs=1)
            page.close()
    assert set(before) < set(run(colab / "pip", "freeze", cwd=tmp_path).splitlines())
    run(colab / "python", "-c", RUN_ALL, *(ROOT / name for name in NOTEBOOKS), cwd=tmp_path)
