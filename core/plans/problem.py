"""The location problem of Gu, Wang and McGregor (2010), on sparse costs. See docs/reference/model.md."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property

import numpy as np
from scipy import sparse

from ..base.arrays import Floats, Ints, Mask
from ..base.checks import require_number
from ..base.errors import InputError
from ..base.monitor import Monitor
from ..base.notice import say
from ..travel.costs import CostMatrix, CostRequest, FurtherCosts

# A workload that equals the minimum on paper must not fail on the rounding of its sum.
WORKLOAD_TOLERANCE = 1e-9


class Counting(IntEnum):
    """Whose workload a client is in. The values are those of the WORKLOAD parameter."""

    IN_REACH = 0
    NEAREST = 1
    SHARED = 2


@dataclass(frozen=True)
class Parameters:
    """The planner's rules. Costs are in the unit of the travel costs; `remote` defaults to 2 catchments."""

    catchment: float = 30.0
    min_workload: float = 0.0
    remote: float | None = None
    alpha: float = 30.0
    decay: float = 1.0
    min_cost: float = 1.0
    per_people: float = 10_000.0
    workload: Counting = Counting.IN_REACH

    def __post_init__(self) -> None:
        require_number(say("The catchment (CATCHMENT)"), self.catchment, zero_allowed=False)
        require_number(say("The minimum workload (MIN_WORKLOAD)"), self.min_workload)
        require_number(say("The remote limit (REMOTE)"), self.remote_cost)
        require_number(say("The weight of coverage (ALPHA)"), self.alpha)
        require_number(say("The distance decay (DECAY)"), self.decay)
        require_number(say("The shortest trip counted (MIN_COST)"), self.min_cost, zero_allowed=False)
        require_number(say("The population unit (PER_PEOPLE)"), self.per_people, zero_allowed=False)
        if self.decay * max(abs(math.log10(self.catchment)), abs(math.log10(self.min_cost))) > 100:
            raise InputError(
                say(
                    "The distance decay (DECAY) of {decay:g} is too steep to compute with. Usual values lie "
                    "between 0.5 and 3.",
                    decay=self.decay,
                )
            )

    @property
    def remote_cost(self) -> float:
        return 2 * self.catchment if self.remote is None else self.remote

    @property
    def workload_floor(self) -> float:
        """The number that every workload is compared with."""
        return self.min_workload * (1 - WORKLOAD_TOLERANCE)

    @property
    def cost_request(self) -> CostRequest:
        """Nearest sites past the catchment are found when they are wanted, since all pairs can take hours."""
        return CostRequest(math.inf if self.workload is Counting.SHARED else self.catchment, self.remote_cost)


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that scores a plan and decides whether it keeps the rules, except its size.

    `required` sites are in every plan and `excluded` sites in none. `minimums` gives each site a minimum
    workload of its own, in place of the one in `parameters`. `priority` weighs each area in the aim alone.
    An area of priority 0 is a neighbour: it loads the sites, and counts for nothing else.

    `further` and `among` give the costs past those in hand, under `monitor`. `site_catchments` shorten the
    catchment for some sites. `row_catchments` give each area its own, where areas are split by the way that
    people travel.
    """

    clients: Floats
    sizes: Floats
    costs: CostMatrix
    site_costs: CostMatrix
    required: Mask
    excluded: Mask
    parameters: Parameters
    minimums: Floats | None = None
    priority: Floats | None = None
    further: FurtherCosts | None = None
    monitor: Monitor = field(default_factory=Monitor)
    site_catchments: Floats | None = None
    row_catchments: Floats | None = None
    among: Callable[[Ints, Monitor], CostMatrix] | None = None

    def __post_init__(self) -> None:
        areas, sites = self.costs.shape
        if self.clients.shape != (areas,):
            raise InputError(
                say("The costs have {areas} areas, so give {areas} numbers of clients.", areas=areas)
            )
        if any(column.shape != (sites,) for column in (self.sizes, self.required, self.excluded)):
            raise InputError(
                say("The costs have {sites} sites, so give one size and one flag for each.", sites=sites)
            )
        if self.site_costs.shape != (sites, sites):
            raise InputError(say("The site-to-site trips must be a {sites} × {sites} table.", sites=sites))
        if not (np.isfinite(self.clients) & (self.clients >= 0)).all():
            raise InputError(say("Every number of clients must be finite and zero or more."))
        if not self.clients.sum() > 0:
            raise InputError(say("The areas hold no clients. Check the population field (POPULATION)."))
        if self.priority is not None and not (np.isfinite(self.priority) & (self.priority >= 0)).all():
            raise InputError(say("Every priority (PRIORITY) must be finite and zero or more."))
        if not self.weights.any():
            raise InputError(
                say("Every area with clients has a priority (PRIORITY) of 0. Give some more than 0.")
            )
        if not (np.isfinite(self.sizes) & (self.sizes > 0)).all():
            raise InputError(say("Every site size must be finite and above zero."))
        if (self.required & self.excluded).any():
            raise InputError(say("A site cannot be both required and ruled out."))

    @property
    def area_count(self) -> int:
        return self.costs.shape[0]

    @property
    def site_count(self) -> int:
        return self.costs.shape[1]

    @cached_property
    def total_clients(self) -> float:
        return float(self.clients.sum())

    @cached_property
    def weights(self) -> Floats:
        """q_i, what each area weighs in the aim."""
        return self.clients if self.priority is None else self.clients * self.priority

    @cached_property
    def total_weight(self) -> float:
        return float(self.weights.sum())

    @cached_property
    def counted(self) -> Floats:
        """The clients who are not neighbours."""
        return self.clients if self.priority is None else self.clients * (self.priority > 0)

    @cached_property
    def floors(self) -> Floats:
        """The number that each site's workload is compared with."""
        if self.minimums is None:
            return np.full(self.site_count, self.parameters.workload_floor)
        return self.minimums * (1 - WORKLOAD_TOLERANCE)

    @property
    def catchment(self) -> float | Floats:
        return self.parameters.catchment if self.row_catchments is None else self.row_catchments

    @cached_property
    def reach(self) -> CostMatrix:
        """The pairs within the catchment."""
        return self.in_reach(self.costs)

    def in_reach(self, pairs: CostMatrix) -> CostMatrix:
        """Where the costs run far past the catchment, this spares a big request the copy that `reach` is."""
        by_row = self.row_catchments
        reach = pairs.within(self.parameters.catchment if by_row is None else by_row[pairs.origins])
        if self.site_catchments is None:
            return reach
        return reach.select(reach.values <= self.site_catchments[reach.destinations])

    def pull_of(self, pairs: CostMatrix) -> Floats:
        """w_ij for these pairs. It is not kept, which on a big request saves half the size of the costs."""
        pull = np.maximum(pairs.values, float(self.parameters.min_cost))
        pull **= -self.parameters.decay
        return pull

    @cached_property
    def catchment_clients(self) -> Floats:
        """The clients in reach of each site."""
        steps = map(self.in_reach, self.costs.in_steps())
        return np.sum([each.csr(np.ones(len(each))).T @ self.clients for each in steps], axis=0)

    @cached_property
    def ratio(self) -> Floats:
        """R_j, the supply of each site for `per_people` clients in its reach."""
        supply = self.parameters.per_people * self.sizes
        clients = self.catchment_clients
        return np.divide(supply, clients, out=np.zeros(self.site_count), where=clients > 0)

    @cached_property
    def site_access(self) -> Floats:
        """What each site adds to the aim's mean accessibility, whichever others are open."""
        weighted = self.reach.csr(self.pull_of(self.reach)).T @ self.weights
        return np.asarray(self.ratio * weighted / self.total_weight)

    def neighbours(self) -> sparse.csr_matrix:
        """Entry (j, k) is true where opening k ends the remoteness of j."""
        costs = self.site_costs
        near = costs.csr(
            (costs.values <= self.parameters.remote_cost) & (costs.origins != costs.destinations)
        )
        near = near.copy()  # It shares its indices with the costs.
        near.eliminate_zeros()
        return near

    def remote(self, is_open: Mask) -> Mask:
        """The open sites with no other open site within the remote threshold."""
        costs = self.site_costs if self.among is None else self.among(np.flatnonzero(is_open), self.monitor)
        near = costs.of_origins(is_open).to_destinations(is_open).within(self.parameters.remote_cost)
        remote = is_open.copy()
        remote[near.origins[near.origins != near.destinations]] = False
        return remote


def check_reach(problem: Problem) -> None:
    if not problem.catchment_clients[~problem.excluded].any():
        raise InputError(
            say(
                "No client is within the catchment (CATCHMENT) of {catchment:g} of any site that may open. "
                "Raise the catchment, check that it is in the unit of the trips, and check that the areas "
                "and the sites are in the same region.",
                catchment=problem.parameters.catchment,
            )
        )
