"""The array types that the package passes around, and the small array steps that several parts share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.integer[Any]]
    Mask = NDArray[np.bool_]
else:  # NumPy 1.20 has no NDArray, and 1.21 cannot subscript its scalar types
    Array = Floats = Ints = Mask = np.ndarray


def totals(groups: Ints, values: Floats, count: int) -> Floats:
    """Sum `values` into `count` groups. Unlike `bincount`, it gives floats for empty input too."""
    return np.bincount(groups, weights=values, minlength=count).astype(np.float64, copy=False)


def run_starts(values: np.ndarray) -> Mask:
    """True at the first of each run of equal values."""
    starts = np.ones(len(values), dtype=bool)
    starts[1:] = values[1:] != values[:-1]
    return starts


def ranges(firsts: Ints, counts: Ints) -> Ints:
    """The numbers `firsts[i]` to `firsts[i] + counts[i] - 1`, for each i in turn."""
    return np.repeat(firsts - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())
