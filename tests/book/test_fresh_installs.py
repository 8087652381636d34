"""What Binder does, and what a user of the library alone does, each in a clean environment."""

import json
import os
import secrets
import shutil
import subprocess
import sys
import time

import pytest
from playwright.sync_api import expect

from tools.lessons import ROOT

pytestmark = pytest.mark.binder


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
        run(tools / "pip", "install", source, cwd=tmp_path)
        assert run(tools / "python", "-c", use, cwd=tmp_path).split() == ["0.176", "115331"]
        assert "35.15" in run(tools / "turbobook", "homework", "list", cwd=tmp_path)
        assert "jupyter-book" not in run(tools / "pip", "list", cwd=tmp_path).replace("_", "-")
        run(tools / "pip", "uninstall", "-y", "turbobook", cwd=tmp_path)


@pytest.fixture
def lab(clone, tools, tmp_path):
    """JupyterLab on loopback, from ``requirements.txt`` alone: its address and its token."""
    run(tools / "pip", "install", "-r", "requirements.txt", cwd=clone)
    home, token = tmp_path / "home", secrets.token_hex()
    variables = {"HOME": str(home), "PATH": f"{tools}:{os.defpath}", "JUPYTER_TOKEN": token}
    offline = [
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        "--LabApp.extension_manager=readonly",
    ]
    command = [tools / "jupyter-lab", "--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0"]
    with subprocess.Popen([*command, *offline], cwd=clone, env=variables) as server:
        try:
            for _ in range(240):
                time.sleep(0.5)
                if found := [f for f in home.rglob("jpserver-*.json") if f.stat().st_size]:
                    break
            yield json.loads(found[0].read_text())["url"], token
        finally:
            server.terminate()


def test_a_notebook_runs_in_jupyterlab_and_its_slider_moves(browser, lab):
    address, token = lab
    page = browser.new_page(viewport={"width": 1400, "height": 12000})
    page.set_default_timeout(180_000)
    page.route(lambda url: not url.startswith(address), lambda route: route.abort())
    page.goto(f"{address}lab/tree/chapters/plants/regenerative-cycle.ipynb?token={token}")
    page.get_by_text("| Idle").wait_for()
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()

    explorer = page.locator(".turbobook-explorer")
    expect(explorer).to_contain_text("Bleed fraction: 0.1760", timeout=180_000)
    before = explorer.locator("svg").first.inner_html()
    explorer.get_by_role("slider").first.press("End")
    expect(explorer).to_contain_text("4000 kPa", timeout=60_000)
    expect(explorer).not_to_contain_text("Bleed fraction: 0.1760", timeout=60_000)
    assert explorer.locator("svg").first.inner_html() != before
    # The moving marks lie exactly over the fixed axes.
    fixed, moving = (explorer.locator(tag).first.bounding_box() for tag in ("img", "svg"))
    assert moving == pytest.approx(fixed, abs=1)
    assert page.locator(".jp-RenderedText[data-mime-type$=stderr]").count() == 0
