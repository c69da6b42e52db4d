"""A short key for the content of arrays and settings."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

import numpy as np


def digest(parts: Iterable[object], version: int) -> str:
    """For arrays, bytes, and other values whose `repr` says all about them. Projects store some keys."""
    hasher = hashlib.sha256(str(version).encode())
    for part in parts:
        if isinstance(part, np.ndarray):
            hasher.update(f"{part.dtype}{part.shape}".encode())
            hasher.update(np.ascontiguousarray(part).data)
        else:
            hasher.update(repr(part).encode() + b"\0")
    return hasher.hexdigest()[:40]
