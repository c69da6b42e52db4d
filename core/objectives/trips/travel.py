"""The problem behind p-median and maximal covering: the least total cost of serving the clients."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Floats, Mask
from ...search.groups import PopulationGroups
from ...search.model import Choices
from .strings import DemandStrings

# Sums of clients are trusted to this share of their total, which is above the rounding of HiGHS.
CLIENT_TOLERANCE = 1e-9


@dataclass(frozen=True, eq=False)
class TravelProblem:
    """Open sites so that the clients' trips cost the least.

    A client whom no open site takes costs the `fallback` of their area. Where `serve_all` is set, the
    fallback only steers the search, and a plan that needs it is not valid.
    """

    clients: Floats
    strings: DemandStrings
    fallback: Floats
    capacities: Floats | None = None
    serve_all: bool = False

    @classmethod
    def serving_all(
        cls, clients: Floats, strings: DemandStrings, capacities: Floats, sites: int
    ) -> TravelProblem:
        """The fallback is dearer than any chain of moves among so many sites that makes room for a client."""
        chain = min(sites, len(clients)) + 1
        fallback = np.full(len(clients), chain * (float(strings.costs.max()) or 1.0))
        return cls(clients, strings, fallback, capacities, serve_all=True)

    @classmethod
    def covering(cls, groups: PopulationGroups, capacities: Floats) -> TravelProblem:
        """Groups for areas, free trips and a fallback of 1, so that the cost is the clients left out."""
        sites = groups.sites
        strings = DemandStrings(
            sites.shape[1], sites.indptr.astype(np.int64), sites.indices, np.zeros(sites.nnz)
        )
        return cls(groups.clients, strings, np.ones(len(groups)), capacities)

    def within(self, choices: Choices) -> TravelProblem:
        """Without the trips that no plan within these choices makes. A required site becomes a fallback."""
        strings, fallback, stops, kept = self.strings, self.fallback, self.strings.ends, ~choices.excluded
        if self.capacities is None and choices.required.any():
            stops = strings.next_open(choices.required, strings.firsts, stops)
            fallback, kept = np.minimum(strings.cost_at(stops), fallback), kept & ~choices.required
        fewer = strings if kept.all() else strings.select(kept, stops)
        return replace(self, strings=fewer if len(fewer.sites) else strings, fallback=fallback)

    def nearest_cost(self, plan: Mask) -> float:
        """Whatever the capacities."""
        return float(self.clients @ np.minimum(self.strings.nearest_costs(plan), self.fallback))

    @property
    def negligible_clients(self) -> float:
        """Fewer clients than this are rounding. It is always less than the smallest area."""
        return min(CLIENT_TOLERANCE * float(self.clients.sum()), float(self.clients.min()) / 2)

    @property
    def has_whole_costs(self) -> bool:
        """Whether every valid plan costs a whole number, so that a bound may be rounded up."""
        capacities = () if self.capacities is None else (self.capacities,)
        parts = (self.clients, self.fallback, self.strings.costs, *capacities)
        return all((part[:100] % 1 == 0).all() and (np.floor(part) == part).all() for part in parts)
