"""The files that the class handed in, in folders and zips. Nothing is unpacked onto the disk."""

import contextlib
import io
import os
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from turbobook._language import joined, tr
from turbobook.homework._platforms import limits

_CLUTTER = {"__MACOSX", ".ipynb_checkpoints", ".git", ".DS_Store", "Thumbs.db", "desktop.ini"}
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)


class File(NamedTuple):
    """``read`` raises ``ValueError`` with the reason, if the file cannot be read."""

    name: str
    size: int
    read: Callable[[], bytes]


@contextlib.contextmanager
def files(sources: Sequence[Path], ignore: Sequence[Path]) -> Iterator[list[File]]:
    """Every file of these folders, zips and single notebooks, by name, but those to ``ignore``."""
    with contextlib.ExitStack() as stack:
        found: list[File] = []
        for source in sources:
            prefix = f"{source.name}/" if len(sources) > 1 else ""
            if source.is_dir():
                listed = _in_folder(source.resolve(), prefix, {path.resolve() for path in ignore})
            elif not source.is_file():
                raise ValueError(f"there is no folder or zip {source}")
            elif _is_zip(source.name):
                listed = _in_zip(stack.enter_context(_open_zip(source)), prefix)
            else:
                listed = iter([File(source.name, source.stat().st_size, source.read_bytes)])
            for file in listed:
                found.append(file)
                if len(found) > limits.FILES:
                    raise ValueError(f"{source} holds more than the limit, {limits.FILES:,} files")
        if not found:
            raise ValueError(f"there are no files in {', '.join(map(str, sources))}")
        # A file over its own limit is never read, so it does not count against the class.
        total = sum(file.size for file in found if file.size <= _limit(file))
        if total > limits.SUBMISSIONS:
            size, limit = limits.size(total), limits.size(limits.SUBMISSIONS)
            raise ValueError(f"the submissions come to {size}; the limit is {limit}")
        yield sorted(found, key=lambda file: file.name)


def contents(file: File) -> Iterator[tuple[str, bytes | str]]:
    """The name and the bytes of a file, or of each in a student's zip; text says why not."""
    data = _read(file)
    if isinstance(data, str) or not _is_zip(file.name):
        yield file.name, data
        return
    try:
        inner = list(_in_zip(zipfile.ZipFile(io.BytesIO(data)), f"{file.name}/"))
    except _ZIP_ERRORS:
        yield file.name, tr("it is a damaged zip")
        return
    if not inner:
        yield file.name, tr("it is an empty zip")
    elif len(inner) > limits.OWN_ZIP_FILES or sum(each.size for each in inner) > limits.OWN_ZIP:
        why = tr("it holds more than a student's zip may, {n:,} files or {size}; unpack it by hand")
        yield file.name, why.format(n=limits.OWN_ZIP_FILES, size=limits.size(limits.OWN_ZIP))
    else:
        for each in inner:
            why = tr("it is a zip within a zip; unpack it by hand")
            yield each.name, why if _is_zip(each.name) else _read(each)


def _is_zip(name: str) -> bool:
    return name.lower().endswith(".zip")


def _limit(file: File) -> int:
    return limits.OWN_ZIP if _is_zip(file.name) else limits.NOTEBOOK


def _read(file: File) -> bytes | str:
    if file.size > _limit(file):
        why = tr("it is {size}, and the limit is {limit}")
        return why.format(size=limits.size(file.size), limit=limits.size(_limit(file)))
    try:
        return file.read()
    except ValueError as error:
        return joined("", error.args)  # str() would forget its template
    except OSError as error:
        return tr("it cannot be read: {why}").format(why=error.strerror)


def _is_clutter(name: str) -> bool:
    return any(part in _CLUTTER or part.startswith("._") for part in name.split("/"))


def _in_folder(folder: Path, prefix: str, ignore: set[Path]) -> Iterator[File]:
    for parent, _, names in os.walk(folder):
        for path in (Path(parent, name) for name in names):
            name = path.relative_to(folder).as_posix()
            if not _is_clutter(name) and ignore.isdisjoint((path, path.parent)):
                yield File(prefix + name, path.lstat().st_size, partial(_from_disk, path))


def _from_disk(path: Path) -> bytes:
    if path.is_symlink() or not path.is_file():
        raise ValueError(tr("it is a link or a device, not a file"))
    return path.read_bytes()


def _open_zip(path: Path) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(path)
    except _ZIP_ERRORS:
        raise ValueError(f"{path} is not a whole zip; download it again") from None


def _in_zip(archive: zipfile.ZipFile, prefix: str) -> Iterator[File]:
    for item in archive.infolist():
        name = item.filename.replace("\\", "/")
        with contextlib.suppress(UnicodeError):  # many tools write UTF-8 without saying so
            name = name.encode("cp437").decode()
        if not name.endswith("/") and not _is_clutter(name):
            yield File(prefix + name, item.file_size, partial(_from_zip, archive, item))


def _from_zip(archive: zipfile.ZipFile, item: zipfile.ZipInfo) -> bytes:
    # The other methods unpack without bound, whatever size the zip declares.
    usual = item.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    if item.flag_bits & 1 or not usual:
        raise ValueError(tr("it is zipped with a password or a rare method; unpack it by hand"))
    try:
        with archive.open(item) as member:
            return member.read(item.file_size + 1)
    except _ZIP_ERRORS:
        raise ValueError(tr("it is damaged inside the zip")) from None
