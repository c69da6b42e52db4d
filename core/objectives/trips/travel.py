"""The problem behind p-median and maximal covering: the least total cost of serving the clients."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats
from ...search.groups import PopulationGroups
from ...search.model import Choices
from .strings import DemandStrings

# Sums of clients are trusted to this share of their total, which is above the rounding of HiGHS.
CLIENT_TOLERANCE = 1e-9


@dataclass(frozen=True, eq=False)
class TravelProblem:
    """Open `count` sites so that the clients' trips cost the least.

    A client whom no open site takes costs the `fallback` of their area. Where `serve_all` is set, the
    fallback only steers the search, and a plan that needs it is not valid. Maximal covering is the case
    with `groups` for areas, free trips and a fallback of 1, so its cost is the clients left out.
    """

    clients: Floats
    strings: DemandStrings
    fallback: Floats
    capacities: Floats | None
    choices: Choices
    serve_all: bool
    groups: PopulationGroups | None = None

    @classmethod
    def median(
        cls, clients: Floats, strings: DemandStrings, capacities: Floats | None, choices: Choices
    ) -> TravelProblem:
        farthest = strings.cost_at(strings.ends - 1)
        if capacities is not None:
            # Dearer than any chain of moves that makes room for one more client.
            chain = min(sum(choices.counts or (strings.site_count,)), len(clients)) + 1
            fallback = np.full(len(clients), chain * (float(farthest.max()) or 1.0))
        else:
            # An area that reaches every site is always served. Stranding another costs more than any plan.
            reaches_all = np.diff(strings.starts) == (~choices.excluded).sum()
            fallback = np.where(reaches_all, farthest, 2 * (float(clients @ farthest) or 1.0) / clients)
        return cls(clients, strings, fallback, capacities, choices, serve_all=True)

    @classmethod
    def covering(cls, groups: PopulationGroups, capacities: Floats | None, choices: Choices) -> TravelProblem:
        sites = groups.sites
        strings = DemandStrings(
            sites.shape[1], sites.indptr.astype(np.int64), sites.indices, np.zeros(sites.nnz)
        )
        return cls(groups.clients, strings, np.ones(len(groups)), capacities, choices, False, groups)

    @property
    def count(self) -> int:
        return sum(self.choices.counts or ())

    @property
    def negligible_clients(self) -> float:
        """Fewer clients than this are rounding. It is always less than the smallest area."""
        return min(CLIENT_TOLERANCE * float(self.clients.sum()), float(self.clients.min()) / 2)

    @property
    def has_whole_costs(self) -> bool:
        """Whether every valid plan costs a whole number, so that a bound may be rounded up."""
        parts = [self.clients, self.strings.costs, *([] if self.capacities is None else [self.capacities])]
        return all((part[:100] % 1 == 0).all() and (np.floor(part) == part).all() for part in parts)
