"""Each area's trip, up to a cap, and as much of its demand string as a solve can use."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...base.arrays import Floats, Mask
from ...base.errors import InputError
from ...base.monitor import Monitor
from ...base.notice import say
from ...travel.costs import CostMatrix
from .strings import DemandStrings

# With more pairs than this, a first search uses a sample of the sites with about so many pairs.
MANY_PAIRS, SAMPLED_PAIRS = 10_000_000, 2_000_000
# The strings then end this many times as far out as a good plan's second-nearest site.
DEPTH = 1.05


@dataclass(frozen=True, eq=False)
class CappedTrips:
    """z_i = min(the cost to the nearest open site, `cap`), for areas that weigh q_i. Caps may differ.

    Strings may be abridged, to a `sample` of the sites or to some `depths`. A longer trip then counts as the
    area's depth, so the abridged problem is a relaxation, and exact for a plan that keeps within them.
    """

    costs: CostMatrix
    weights: Floats
    excluded: Mask
    cap: float | Floats
    monitor: Monitor
    sample: Mask | None = None
    depths: Floats | None = None

    def of(self, plan: Mask) -> Floats:
        return np.minimum(self.costs.to_destinations(plan).least(), self.cap)

    def aversion(self, plan: Mask, strength: float) -> float:
        """κ, from the trips under a plan."""
        trips = self.of(plan)
        squares = float(self.weights @ trips**2)
        return strength * (float(self.weights @ trips) / squares if squares else 1 / float(np.max(self.cap)))

    def near(self, plan: Mask, *, is_start: bool = False) -> CappedTrips:
        """Abridged for plans like this one, or for a first search from it, if it is big."""
        if len(self.costs) <= MANY_PAIRS:
            return self
        if is_start:
            step = len(self.costs) // SAMPLED_PAIRS
            return replace(self, sample=plan | (np.arange(len(plan)) % step == 0))
        trips = self.costs.to_destinations(plan)
        second = trips.select(trips.values > trips.least()[trips.origins]).least()
        return replace(
            self, sample=None, depths=np.maximum(DEPTH * second, 0.0 if self.depths is None else self.depths)
        )

    def is_exact(self, plan: Mask) -> bool:
        if self.depths is None:
            return self.sample is None
        return bool((self.of(plan) <= self.depths)[self.choosing].all())

    @cached_property
    def shortest(self) -> Floats:
        """Each area's trip with every site open. It is the cap for an area that weighs nothing."""
        least = np.min([each.least() for each in self._in_steps()], axis=0)
        return np.minimum(np.where(self.weights > 0, least, np.inf), self.cap)

    @cached_property
    def choosing(self) -> Mask:
        """The areas that have a string."""
        if not (choosing := self.shortest < self.cap).any():
            raise InputError(
                say(
                    "No client has a trip below {cap:or} (TRIP_CAP) to a site that may open, so every plan "
                    "would score the same. Raise it.",
                    cap=np.unique(self.cap),
                )
            )
        return choosing

    @property
    def caps(self) -> Floats:
        """What a trip beyond the string counts as, for the areas that have one."""
        return self._ends[self.choosing]

    @cached_property
    def strings(self) -> DemandStrings:
        ends, parts = np.where(self.choosing, self._ends, 0.0), []
        for pairs in self._in_steps():
            kept = pairs.values < ends[pairs.origins]
            if self.sample is not None:
                kept &= self.sample[pairs.destinations] | (pairs.values == self.shortest[pairs.origins])
            parts.append(pairs.select(kept))
        return DemandStrings.build(CostMatrix.stacked(parts), self.monitor)

    @property
    def _ends(self) -> Floats:
        return np.minimum(
            self.cap, np.full(len(self.weights), np.inf) if self.depths is None else self.depths
        )

    def _in_steps(self) -> Iterator[CostMatrix]:
        """The pairs to sites that may open."""
        for pairs in self.costs.in_steps():
            self.monitor.check()
            yield pairs.to_destinations(~self.excluded) if self.excluded.any() else pairs
