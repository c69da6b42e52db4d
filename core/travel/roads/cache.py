"""Road costs kept on disk between runs, under a digest of everything that they depend on."""

from __future__ import annotations

import os
import time
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np

from ...base.content_key import digest
from ...base.errors import InputError
from ...base.limits import require_pairs
from ...base.notice import say
from ...base.scratch import new_file
from ..costs import CostMatrix, CostRequest
from .findings import Findings, RoadOutcome

# Raise it with any change to the stored arrays, or to how a cost or a finding is worked out.
FORMAT = 6
DEFAULT_MEGABYTES = 1000.0
MOST_ENTRIES = 100
_ABANDONED_S = 3600.0
_BYTES_A_PAIR = 16
_PAIR_ARRAYS = ("origins", "destinations", "values")
_DAMAGE = (OSError, ValueError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile)


def cache_key(parts: Iterable[object]) -> str:
    return digest(parts, FORMAT)


@dataclass(frozen=True)
class CostCache:
    """One file for each key and request. The least recently used go when the folder outgrows its bound.

    A file appears whole or not at all, so several processes can share the folder without locks.
    """

    folder: Path
    most_bytes: float

    @classmethod
    def at(cls, folder: Path) -> CostCache:
        """The environment variable CARESITES_CACHE_MB sets the bound, and zero turns the cache off."""
        setting = os.environ.get("CARESITES_CACHE_MB", "").strip()
        try:
            return cls(folder, 1e6 * float(setting or DEFAULT_MEGABYTES))
        except ValueError:
            raise InputError(
                say('CARESITES_CACHE_MB is "{setting}". Set it to a number, such as 500.', setting=setting)
            ) from None

    def load(self, key: str, request: CostRequest) -> RoadOutcome | None:
        """The answer to `request`, cut from any stored one that reaches at least as far."""
        if not self.most_bytes > 0:
            return None
        for path, status in self._files(f"{key}_*.npz"):
            try:
                cutoff, site_cutoff = map(float, path.stem.split("_")[1:])
                if request.cutoff > cutoff or _site_cutoff(request) > site_cutoff:
                    continue
                require_pairs(status.st_size / _BYTES_A_PAIR, request.bytes_a_pair)
                outcome = _read(path, request)
            except InputError:
                continue  # too large to load here, while this request may be small
            except _DAMAGE:
                _remove(path)
                continue
            with suppress(OSError):
                os.utime(path)
            return outcome
        return None

    def store(self, key: str, request: CostRequest, outcome: RoadOutcome) -> None:
        """Keep an answer unless it alone would outgrow the bound. Raises `OSError` if it cannot."""
        found = {} if outcome.findings is None else vars(outcome.findings)
        arrays = {name: np.asarray(value) for name, value in found.items()}
        for table, matrix in (("area", outcome.area_site), ("site", outcome.site_site)):
            if matrix is not None:
                arrays[f"{table}_shape"] = np.array(matrix.shape)
                arrays.update({f"{table}_{name}": getattr(matrix, name) for name in _PAIR_ARRAYS})
        if not sum(array.nbytes for array in arrays.values()) <= self.most_bytes:
            return
        self.folder.mkdir(parents=True, exist_ok=True)
        draft = new_file(self.folder, ".part")
        try:
            with draft.open("wb") as file:
                np.savez(file, **arrays)  # type: ignore[arg-type, unused-ignore]
            os.replace(draft, self.folder / f"{key}_{float(request.cutoff)}_{_site_cutoff(request)}.npz")
        finally:
            _remove(draft)
        self._trim()

    def _trim(self) -> None:
        used = 0
        for rank, (path, status) in enumerate(self._files("*.npz")):
            used += status.st_size
            if used > self.most_bytes or rank >= MOST_ENTRIES:
                _remove(path)
        for path, status in self._files("*.part"):
            if time.time() - status.st_mtime > _ABANDONED_S:
                _remove(path)

    def _files(self, pattern: str) -> list[tuple[Path, os.stat_result]]:
        """The most recently used first."""
        found = []
        with suppress(OSError):
            for path in self.folder.glob(pattern):
                with suppress(OSError):  # another process may just have removed it
                    found.append((path, path.stat()))
        return sorted(found, key=lambda entry: -entry[1].st_mtime_ns)


def _site_cutoff(request: CostRequest) -> float:
    return -1.0 if request.site_cutoff is None else float(request.site_cutoff)


def _read(path: Path, request: CostRequest) -> RoadOutcome:
    """The archive's checksums catch a damaged file."""
    with zipfile.ZipFile(path) as archive:

        def array(name: str) -> Any:
            with archive.open(f"{name}.npy") as member:
                values = np.lib.format.read_array(member, allow_pickle=False)
                if member.read(1):  # the checksum is only tested at the very end
                    raise ValueError(name)
            return values if values.ndim else values.item()

        def matrix(table: str, cutoff: float) -> CostMatrix:
            rows, columns = array(f"{table}_shape").tolist()
            return CostMatrix((rows, columns), *(array(f"{table}_{name}") for name in _PAIR_ARRAYS)).within(
                cutoff
            )

        names = [field.name for field in fields(Findings)]
        return RoadOutcome(
            matrix("area", request.cutoff),
            None if request.site_cutoff is None else matrix("site", request.site_cutoff),
            Findings(**{name: array(name) for name in names})
            if f"{names[0]}.npy" in archive.namelist()
            else None,
        )


def _remove(path: Path) -> None:
    with suppress(OSError):  # on Windows another process may have it open
        path.unlink()
