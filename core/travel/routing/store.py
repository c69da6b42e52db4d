"""Answers kept on disk, so that an interrupted run need not ask for them again.

Format 1 is one `.npz` file for each answer, named `v1-SCOPE-TILE.npz`. SCOPE is a digest of the
service, its address and the kind of cost. The arrays are `origins` and `destinations` (the codes
of `Points`) and the three of `Answer`. A file of another version is never read, and expires.
"""

from __future__ import annotations

import hashlib
import os
import time
import uuid
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...base.arrays import Ints
from ...base.monitor import Monitor
from ...base.notice import say
from .contract import ServiceReply
from .ledger import Ledger
from .settings import ServiceSettings

VERSION = 1
KEPT_DAYS = 7
MOST_BYTES = 250_000_000
_BLOCK_BYTES = 4096


class Store:
    def __init__(self, folder: Path, settings: ServiceSettings, most_bytes: int = MOST_BYTES) -> None:
        scope = f"{settings.service.name} {settings.address} {settings.travel.unit} {settings.travel.walking}"
        self._folder, self._prefix = folder, f"v{VERSION}-{_digest(scope.encode())}-"
        self._most_bytes = most_bytes
        self._bytes = self._prune(most_bytes)
        self.working = True

    def fill(self, ledger: Ledger, monitor: Monitor) -> None:
        for origins, destinations, answer in self.answers(monitor):
            ledger.record(ledger.points.find(origins), ledger.points.find(destinations), answer)

    def answers(self, monitor: Monitor) -> Iterator[tuple[Ints, Ints, ServiceReply]]:
        """Origin codes, destination codes and their answer. A damaged file is as good as none."""
        for path in self._files(f"{self._prefix}*.npz"):
            monitor.check()
            with suppress(OSError, ValueError, KeyError, EOFError, NotImplementedError, zipfile.BadZipFile):
                with path.open("rb") as stream, np.load(stream) as file:
                    origins, destinations = file["origins"], file["destinations"]
                    answer = ServiceReply(file["costs"], file["origin_snap_m"], file["destination_snap_m"])
                yield origins, destinations, answer

    def forget(self) -> None:
        """Drop this service's answers, so that old and fresh ones are never mixed."""
        for path in self._files(f"{self._prefix}*"):
            _remove(path)

    def add(self, origins: Ints, destinations: Ints, answer: ServiceReply, monitor: Monitor) -> None:
        if not self.working:
            return
        name = _digest(origins.tobytes() + b"/" + destinations.tobytes())
        draft = self._folder / f"{self._prefix}{uuid.uuid4().hex}.part"
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with draft.open("wb") as file:
                np.savez(file, origins=origins, destinations=destinations, **vars(answer))
                self._bytes += file.tell() + _BLOCK_BYTES
            os.replace(draft, self._folder / f"{self._prefix}{name}.npz")
        except OSError as error:
            self.working = False
            monitor.warn(
                "answers_not_kept",
                say(
                    "The service's answers cannot be kept in {folder} ({error}). If this run is "
                    "interrupted, the next will ask for them again.",
                    folder=self._folder,
                    error=error.strerror,
                ),
            )
        if self._bytes > self._most_bytes:
            self._bytes = self._prune(self._most_bytes * 3 // 4)

    def _files(self, pattern: str) -> list[Path]:
        try:
            return sorted(self._folder.glob(pattern))
        except OSError:
            return []

    def _prune(self, most_bytes: int) -> int:
        """Remove expired files, and the oldest beyond `most_bytes`. Returns the size of the rest."""
        files = []
        for path in self._files("v*-*-*"):
            with suppress(OSError):  # another QGIS may be pruning too
                status = path.stat()
                files.append((status.st_mtime, status.st_size + _BLOCK_BYTES, path))
        kept = 0
        for written, size, path in sorted(files, reverse=True):
            if written < time.time() - KEPT_DAYS * 86_400 or kept + size > most_bytes:
                _remove(path)
            else:
                kept += size
        return kept


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:24]
