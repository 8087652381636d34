"""The one way in which the teacher's command writes: all of its files, or none.

Each file is first written under a hidden name beside its place, and so on the same disk. When all
are whole, they are swapped in by renaming. A list in the folder lets the next run clear up after
one that was killed. That run finishes the swap and never undoes it, since some of the new notebooks
may have been handed out meanwhile, and they need the new key.
"""

import errno
import json
import os
import secrets
import shutil
import signal
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from turbobook.homework._progress import progress

Files = dict[Path, bytes | None]  # None removes a file

_HIDDEN = ".turbobook-"
_WRITING, _SWAPPING = f"{_HIDDEN}writing", f"{_HIDDEN}swapping"  # the list's name is its state
_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if name in dir(signal)]


class _Change(NamedTuple):
    """``new`` holds the content until the swap, and ``old`` what it replaces, until the end."""

    path: Path
    new: Path | None
    old: Path


@contextmanager
def together(folder: Path) -> Iterator[Files]:
    """Saves the files that the block adds, which are under ``folder``, unless the block fails."""
    files: Files = {}
    with ExitStack() as stack:
        for number in _STOPS:
            if signal.getsignal(number) not in (signal.SIG_IGN, None):
                with suppress(ValueError):  # only the main thread gets signals
                    stack.callback(signal.signal, number, signal.signal(number, _stop))
        stack.callback(_prune, _missing([folder]))
        folder.mkdir(parents=True, exist_ok=True)
        stack.enter_context(settled(folder))
        try:
            yield files
            _save(files, folder)
        except (OSError, KeyboardInterrupt) as error:
            half = (folder / _SWAPPING).exists()
            error.add_note("Run the command again to finish." if half else "No file was changed.")
            raise


@contextmanager
def settled(folder: Path) -> Iterator[None]:
    """Waits for any other run in ``folder``, and finishes or clears one that was killed."""
    with ExitStack() as stack:
        if sys.platform != "win32":
            import fcntl

            with suppress(OSError):  # some network disks have no locks
                stack.callback(os.close, handle := os.open(folder, os.O_RDONLY | os.O_DIRECTORY))
                fcntl.flock(handle, fcntl.LOCK_EX)
        if (folder / _SWAPPING).exists():
            _swap(_listed(folder / _SWAPPING)[0])
            (folder / _SWAPPING).replace(folder / _WRITING)
            print(f"Finished saving the files of an interrupted run in {folder}.", file=sys.stderr)
        _clear(folder)
        yield


def _save(files: Files, folder: Path) -> None:
    # Removals come first, for a disk that takes Rossi and rossi for one name.
    paths = [path for path, data in files.items() if data is None and os.path.lexists(path)]
    paths += [path for path, data in files.items() if data is not None]
    for path in filter(Path.exists, paths):
        if not path.is_file():
            raise OSError(errno.EEXIST, "it is a folder or a device, not a file", path)
        if not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            raise OSError(errno.EROFS, "it is read-only", path)
    folders = _missing([path.parent for path in paths])
    plan = {
        "run": secrets.token_hex(4),
        "files": [(str(path.relative_to(folder)), files[path] is not None) for path in paths],
        "folders": [str(path.relative_to(folder)) for path in folders],
    }
    writing, swapping = folder / _WRITING, folder / _SWAPPING
    try:
        with _about(folder):
            _write(writing, json.dumps(plan).encode(), like=writing)
        changes, _ = _listed(writing)
        if len({change.path for change in changes}) < len(changes):
            raise OSError(errno.EEXIST, "links make two of its files one", folder)
        for path, change in progress(list(zip(paths, changes, strict=True)), "Writing"):
            if change.new:
                with _about(path):
                    path.parent.mkdir(parents=True, exist_ok=True)
                    _write(change.new, files[path] or b"", like=change.path)
        _ignore_stops()  # what is left takes a moment
        writing.replace(swapping)
        _swap(changes)
        swapping.replace(writing)
    except BaseException:
        _ignore_stops()
        if swapping.exists():
            _swap_back(changes)
            swapping.replace(writing)
        raise
    finally:
        with suppress(OSError):  # the next run tries again
            _clear(folder)


def _write(path: Path, data: bytes, like: Path) -> None:
    with path.open("xb") as file:
        with suppress(OSError):  # a key that only its owner could read stays so
            shutil.copymode(like, path)
        file.write(data)
        # Against a power cut. For the students' files, which can be made again, it is too slow.
        if like.suffix not in (".ipynb", ".html"):
            file.flush()
            os.fsync(file.fileno())


def _listed(path: Path) -> tuple[list[_Change], list[Path]]:
    """The changes of a run, and the folders that it makes. A link is written through."""

    def inside(name: str) -> Path:
        if Path(name).anchor or ".." in Path(name).parts:
            raise ValueError(name)
        return path.parent / name

    try:
        plan, changes = json.loads(path.read_bytes()), []
        for n, (name, written) in enumerate(plan["files"]):
            real = Path(os.path.realpath(inside(name))) if written else inside(name)
            new, old = (real.with_name(f"{_HIDDEN}{plan['run']}-{n}.{e}") for e in ("new", "old"))
            changes.append(_Change(real, new if written else None, old))
        return changes, list(map(inside, plan["folders"]))
    except (ValueError, TypeError, KeyError):
        if path.name == _WRITING:  # it was cut short, so nothing else was begun
            return [], []
        raise ValueError(f"{path} is damaged; delete it, and run the last command again") from None


def _swap(changes: list[_Change]) -> None:
    """It skips what is already done."""
    for path, new, old in changes:
        if new.exists() if new else not os.path.lexists(old):
            with _about(path):
                with suppress(FileNotFoundError):
                    path.replace(old)
                if new:
                    new.replace(path)


def _swap_back(changes: list[_Change]) -> None:
    """The same steps in reverse, so that ``_swap`` can go on from any of them."""
    for path, new, old in reversed(changes):
        with _about(path):
            if new and not new.exists():
                path.replace(new)
            if os.path.lexists(old):
                old.replace(path)


def _clear(folder: Path) -> None:
    if (writing := folder / _WRITING).exists():
        changes, folders = _listed(writing)
        for _, *hidden in changes:
            for path in filter(os.path.lexists, filter(None, hidden)):
                path.unlink()
        _prune(folders)
        writing.unlink()


def _missing(folders: list[Path]) -> list[Path]:
    """Those of these folders and their parents that are not there, innermost first."""
    every = {each for folder in set(folders) for each in (folder, *folder.parents)}
    return sorted((each for each in every if not os.path.lexists(each)), reverse=True)


def _prune(folders: list[Path]) -> None:
    for folder in folders:
        with suppress(OSError):  # it is not empty
            folder.rmdir()


@contextmanager
def _about(path: Path) -> Iterator[None]:
    """An error names the teacher's file, and not its hidden twin."""
    try:
        yield
    except OSError as error:
        error.filename = path
        raise


def _stop(number: int, _: Any) -> None:
    _ignore_stops()  # a second Ctrl-C must not cut the clearing up short
    raise KeyboardInterrupt(number)


def _ignore_stops() -> None:
    for number in _STOPS:
        if signal.getsignal(number) is _stop:
            with suppress(ValueError):
                signal.signal(number, signal.SIG_IGN)
