"""Questions about files whose usual answers are wrong on Windows."""

from __future__ import annotations

import os
from pathlib import Path

from .scratch import new_folder


def can_write(path: Path) -> bool:
    """Whether a file can be drafted beside `path` and then take its place. Missing folders would be made."""
    try:
        folder = next((parent for parent in path.parents if parent.exists()), None)
        if folder is None or path.is_dir():  # a missing drive has no folder at all
            return False
        # Windows calls every folder writable, so the only way to know is to try.
        new_folder(folder).rmdir()
        return not path.exists() or os.access(path, os.W_OK)
    except OSError:
        return False


def same_file(first: Path, second: Path) -> bool:
    try:
        one, other = first.stat(), second.stat()
        # WebDAV and some cloud drives number every file 0 (cpython#78116).
        if one.st_ino and other.st_ino:
            return os.path.samestat(one, other)
    except OSError:
        pass
    return os.path.normcase(real_path(first)) == os.path.normcase(real_path(second))


def real_path(path: Path) -> Path:
    """With links followed. Some RAM disks and cloud drives cannot say where they lead."""
    try:
        return path.resolve()
    except OSError:
        return Path(os.path.abspath(path))
