"""Read the coordinates of many lines at once from their well-known binary, as QGIS writes it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints

_LINE, _MULTI_LINE = 2, 5
_HEADER_BYTES = 9  # the byte order, the type and a count
_OLD_Z_FLAG = 0x80000000


@dataclass(frozen=True, eq=False)
class Parsed:
    """Lines of two or more vertices, in order: how many each has, and which geometry it is part of.

    `others` are the geometries that are not made of straight lines, and were skipped. `z` is zero for a line
    without it.
    """

    x: Floats
    y: Floats
    z: Floats
    counts: Ints
    owners: Ints
    others: Ints


def parse_lines(geometries: Sequence[bytes]) -> Parsed:
    """M is dropped. Empty bytes stand for a missing geometry."""
    sizes = np.fromiter(map(len, geometries), np.int64, len(geometries))
    buffer = b"".join(geometries) + bytes(16)
    # Views with a value at every byte, because nothing in this format is aligned.
    words = np.ndarray(len(buffer) - 3, np.uint32, buffer, strides=1)
    doubles = np.ndarray(len(buffer) - 7, np.float64, buffer, strides=1)

    owners = np.flatnonzero(sizes >= _HEADER_BYTES)
    at = (np.cumsum(sizes) - sizes)[owners]
    kinds = (words[at + 1] & (_OLD_Z_FLAG - 1)) % 1000
    others = owners[(kinds != _LINE) & (kinds != _MULTI_LINE)]
    part_counts = np.where(kinds == _MULTI_LINE, words[at + 5], kinds == _LINE).astype(np.int64)
    at += _HEADER_BYTES * (kinds == _MULTI_LINE)

    owners, at = np.repeat(owners, part_counts), np.repeat(at, part_counts)
    strides = _vertex_bytes(words[at + 1])
    for part in np.flatnonzero(owners[1:] == owners[:-1]).tolist():  # the next starts where this one ends
        at[part + 1] = at[part] + _HEADER_BYTES + int(words[at[part] + 5]) * strides[part]
    counts = words[at + 5].astype(np.int64)
    has_z = (words[at + 1] >= _OLD_Z_FLAG) | (words[at + 1] // 1000 % 2 == 1)
    columns = np.array([at + _HEADER_BYTES, counts, strides, owners, has_z])
    firsts, counts, strides, owners, has_z = columns[:, counts >= 2]

    steps = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    places = np.repeat(firsts, counts) + steps * np.repeat(strides, counts)
    z, raised = np.zeros(len(places)), np.repeat(has_z > 0, counts)
    z[raised] = np.nan_to_num(doubles[places[raised] + 16], posinf=0, neginf=0)
    return Parsed(doubles[places], doubles[places + 8], z, counts, owners, others)


def _vertex_bytes(types: Ints) -> Ints:
    thousands = (types & (_OLD_Z_FLAG - 1)) // 1000  # 1 with Z, 2 with M, 3 with both
    return 8 * (2 + (thousands.astype(np.int64) + 1) // 2 + (types >= _OLD_Z_FLAG))
