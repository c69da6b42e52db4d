"""The array types that the package passes around, and sums by group."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Mask = NDArray[np.bool_]


def totals(groups: Ints, values: Floats, count: int) -> Floats:
    """Sum `values` into `count` groups. Unlike `bincount`, it gives floats for empty input too."""
    return np.bincount(groups, weights=values, minlength=count).astype(np.float64, copy=False)
