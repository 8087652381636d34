"""The install cell, with a real pip and small wheels. test_fresh_installs.py has the real ones."""

import os
import subprocess
import venv
from pathlib import Path
from types import SimpleNamespace

import pip
import pytest
from wheels import wheel

import turbobook
from turbobook._install.cell import install_cell
from turbobook._language import speaking

NEEDED = "1.9.0"  # as text it would come after 1.10.0


@pytest.fixture
def student(tmp_path, monkeypatch):
    """A student's Python and folder. Its only index offers a stranger's "turbobook"."""
    monkeypatch.setattr(turbobook, "__version__", NEEDED)
    venv.create(tmp_path / "venv", symlinks=True)
    packages, folder = next(tmp_path.glob("venv/lib/*/site-packages")), tmp_path / "folder"
    (packages / "pip").symlink_to(Path(pip.__file__).parent)
    folder.mkdir()
    variables = {
        "PATH": os.defpath,
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_NO_INDEX": "1",
        "PIP_FIND_LINKS": str(wheel(tmp_path / "index", "99.0.0").parent),
    }

    def python(*arguments):
        command = [tmp_path / "venv/bin/python", *arguments]
        return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)

    def offer(version, **more):
        return wheel(tmp_path / "site", version, **more).as_uri()

    def run(*addresses, before="", after="import turbobook; print('using', turbobook.__version__)"):
        done = python("-c", "\n".join([before, install_cell(addresses)["source"], after]))
        return done.stdout + "".join(done.stderr.splitlines()[-1:])

    return SimpleNamespace(
        folder=folder,
        offer=offer,
        run=run,
        install=lambda version: python("-m", "pip", "install", offer(version)).check_returncode(),
        has=lambda: [path.stem.split("-")[1] for path in packages.glob("turbobook-*.dist-info")],
    )


@pytest.mark.parametrize("version", [NEEDED, "1.10.0"])
def test_it_leaves_a_library_that_is_new_enough(student, version):
    student.install(version)
    assert student.run(student.offer(NEEDED)) == f"using {version}\n"


@pytest.mark.parametrize("old", [None, "1.0.0", "1.8.3"])
def test_it_installs_or_upgrades_and_the_next_cell_has_the_new_library(student, old):
    if old:
        student.install(old)
    assert student.run(student.offer(NEEDED)).endswith(f"is installed.\nusing {NEEDED}\n")
    assert student.has() == [NEEDED]


def test_with_the_old_library_in_use_it_says_to_restart_and_installs_only_once(student):
    student.install("1.0.0")
    twice = "try:\n    exec({0!r})\nexcept ImportError:\n    exec({0!r})"
    cell = install_cell([student.offer(NEEDED)])["source"]
    said = student.run(before="import turbobook.units\n" + twice.format(cell))
    assert "Restart the kernel" in said and said.count("Installing") == 1 and "using" not in said
    assert student.run() == f"using {NEEDED}\n"


def test_a_mere_folder_of_that_name_needs_no_restart(student):
    (student.folder / "turbobook").mkdir()
    assert student.run(student.offer(NEEDED), before="import turbobook").endswith(f"g {NEEDED}\n")


def test_the_newest_wheel_beside_the_notebook_comes_first(student):
    for version in ("1.0.0", NEEDED, "1.10.0"):
        wheel(student.folder, version)
    (student.folder / "turbobook-1.11.0-py3-none-any (1).whl").touch()  # pip refuses such a name
    said = student.run(student.offer("1.12.0"))
    assert said.endswith("using 1.10.0\n") and said.count("Installing") == 1


def test_it_passes_over_an_old_wheel_and_each_address_that_fails(student):
    wheel(student.folder, "1.0.0")
    gone = student.offer(NEEDED).replace("/site/", "/gone/")
    said = student.run(gone, student.offer("1.8.0"), student.offer(NEEDED), student.offer("2.0.0"))
    assert said.endswith(f"using {NEEDED}\n") and "turbobook-1.0.0" not in said
    assert said.count("That did not work") == 2 and said.count("too old") == 1


def test_it_never_downgrades(student):
    student.install("1.8.0")
    wheel(student.folder, "1.7.0")
    assert f"needs version {NEEDED}" in student.run(student.offer("1.0.0"))
    assert student.has() == ["1.8.0"]


def test_it_does_not_take_pips_word_and_never_asks_for_the_name(student):
    said = student.run(student.offer(NEEDED, name="other"))
    assert f"needs version {NEEDED}" in said and "is installed" not in said
    assert student.has() == []


def test_a_new_wheel_at_an_old_address_is_taken(student):
    new = wheel(student.folder.parent, NEEDED)
    address = new.rename(new.with_name(new.name.replace(NEEDED, "1.0.0"))).as_uri()
    assert student.run(address).endswith(f"using {NEEDED}\n")


@pytest.mark.parametrize(
    ("language", "words"),
    [("en", [".whl", "ask your teacher", "run this cell again"]), ("it", [".whl", "al docente"])],
)
def test_with_no_address_it_says_what_to_do(student, language, words):
    with speaking(language):
        said = student.run("")
    assert said.startswith("ImportError") and all(each in said for each in [NEEDED, *words])


def test_it_leaves_the_students_variables_alone(student):
    student.install(NEEDED)
    after = "print([name for name in dir() if name[0] != '_'])"
    assert student.run(after=after) == "['install_turbobook']\n"
