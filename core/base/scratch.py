"""Files and folders with new names, for drafts that are later moved into place.

`tempfile` will not do on Windows. In a folder that cannot be written to it tries two billion names
(cpython#66305), and it gives what it makes to its owner alone, so that colleagues cannot open an output that
was drafted there (cpython#118486). These get the permissions of any other new file, and try once.
"""

from __future__ import annotations

from pathlib import Path
from uuid import uuid4


def new_folder(parent: Path, prefix: str = ".caresites-") -> Path:
    """An empty folder, which the caller removes. Raises `OSError`."""
    path = parent / f"{prefix}{_unique()}"
    path.mkdir()
    return path


def new_file(parent: Path, suffix: str = ".part") -> Path:
    """An empty file, which the caller removes. Raises `OSError`."""
    path = parent / f"{_unique()}{suffix}"
    path.touch(exist_ok=False)
    return path


def _unique() -> str:
    """Short, because a path on Windows may have only 260 characters."""
    return uuid4().hex[:10]
