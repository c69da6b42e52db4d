"""Quick tests on many plans at once, each of which adds a few sites to the same partial plan."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..base.arrays import Floats, Ints, Mask


@dataclass(frozen=True, eq=False)
class Partial:
    """A `plan` that is its `parent` with one more `site`. Screens keep what they know of it in `memo`."""

    plan: Mask
    parent: Partial | None = None
    site: int = -1
    memo: dict[object, Any] = field(default_factory=dict)


# From a partial plan, some closed sites and `picks`, to the picks that may be valid. A pick is a column of
# positions among those sites, and completes the plan.
Screen = Callable[[Partial, Ints, Ints], Ints]


def within(weights: Floats, limits: Floats, picks: Ints) -> Ints:
    """The picks whose sum keeps each row of `weights`, which has a column for each site, within its limit."""
    for row in np.flatnonzero(len(picks) * weights.max(axis=1, initial=-np.inf) > limits).tolist():
        picks = picks.compress(sum(map(weights[row].take, picks)) <= limits[row], axis=1)
    return picks
