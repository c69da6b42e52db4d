"""Find the GTFS feeds in a ZIP file or a folder, however deep they lie."""

from __future__ import annotations

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from ...base.errors import InputError
from ...base.notice import say

_TABLES = (".txt", ".csv")
_SIGNS_OF_A_FEED = {"stop_times", "trips", "stops"}
# Some agencies publish one ZIP that holds a ZIP for each mode or region.
_DEEPEST_ZIP = 2
_DAMAGE = (OSError, EOFError, zipfile.BadZipFile, zlib.error, NotImplementedError)


@dataclass(frozen=True)
class Member:
    open: Callable[[], IO[bytes]]
    size: int


@dataclass(frozen=True)
class FeedFiles:
    """`members` are by the names of the GTFS tables, such as "stops"."""

    name: str
    members: Mapping[str, Member]


@contextmanager
def open_feeds(path: Path) -> Iterator[list[FeedFiles]]:
    """One of a feed's text files stands for its folder, since a file chooser cannot pick a folder."""
    if not path.exists():
        raise InputError(
            say('The timetable "{path}" does not exist. Choose a GTFS file (TIMETABLE).', path=path)
        )
    if path.suffix.lower() in _TABLES:
        path = path.absolute().parent
    try:
        with ExitStack() as stack:
            members = _in_folder(path) if path.is_dir() else _in_zip(path, stack)
            feeds = _feeds(path.name, members, stack, 0)
            if not feeds:
                raise InputError(
                    say(
                        '"{name}" is no GTFS timetable: it has no stops.txt, trips.txt or stop_times.txt. '
                        'Choose the file that the operator offers as "GTFS" or "GTFS Schedule" (TIMETABLE).',
                        name=path.name,
                    )
                )
            yield feeds
    except _DAMAGE as error:
        raise InputError(
            say(
                'The timetable "{name}" cannot be read as a ZIP file or a folder: {cause}. Download it '
                "again, or unzip it and choose its stops.txt (TIMETABLE).",
                name=path.name,
                cause=str(error),
            )
        ) from None


def _in_folder(folder: Path) -> dict[str, Member]:
    """A folder that is itself a feed is not searched further: it may be the folder of all downloads."""
    files = [path for path in folder.iterdir() if path.is_file()]
    if any(_table_name(path.name) in _SIGNS_OF_A_FEED for path in files):
        files = [path for path in files if _table_name(path.name)]
    else:
        files += [path for path in folder.glob("*/*") if path.is_file()]
    return {
        path.relative_to(folder).as_posix(): Member(partial(_open_file, path), path.stat().st_size)
        for path in files
    }


def _open_file(path: Path) -> IO[bytes]:
    return path.open("rb")


def _in_zip(file: Path | IO[bytes], stack: ExitStack) -> dict[str, Member]:
    archive = stack.enter_context(zipfile.ZipFile(file))
    if any(entry.flag_bits & 1 for entry in archive.infolist()):
        raise zipfile.BadZipFile(say("it needs a password"))
    return {
        entry.filename.replace("\\", "/"): Member(partial(archive.open, entry), entry.file_size)
        for entry in archive.infolist()
        if not entry.is_dir()
    }


def _feeds(name: str, members: Mapping[str, Member], stack: ExitStack, depth: int) -> list[FeedFiles]:
    folders: dict[PurePosixPath, dict[str, Member]] = {}
    zips = {}
    for inner, member in sorted(members.items()):
        path = PurePosixPath(inner)
        if "__MACOSX" in path.parts or path.name.startswith("."):
            continue
        if table := _table_name(path.name):
            folders.setdefault(path.parent, {})[table] = member
        elif path.suffix.lower() == ".zip" and depth < _DEEPEST_ZIP:
            zips[inner] = member
    found = {folder: tables for folder, tables in folders.items() if _SIGNS_OF_A_FEED & tables.keys()}
    feeds = [
        FeedFiles(f"{name}/{folder}" if len(found) > 1 and folder.name else name, tables)
        for folder, tables in found.items()
    ]
    for inner, member in zips.items():
        with member.open() as file:
            feeds += _feeds(f"{name}/{inner}", _in_zip(io.BytesIO(file.read()), stack), stack, depth + 1)
    return feeds


def _table_name(file_name: str) -> str:
    path = PurePosixPath(file_name.lower())
    return path.stem.strip() if path.suffix in _TABLES else ""
