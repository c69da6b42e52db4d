"""The inputs of a run once they are read, the model that is run on them, and its outcome."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol, Union

import numpy as np

from ..base.arrays import Array, Floats, Ints, Mask, totals
from ..base.monitor import Monitor
from ..base.notice import Culprit, Words, say
from ..inputs.places import Places
from ..travel.costs import CostRequest, TravelCosts, site_costs_by_proxy
from .assessment import Assessment, assess
from .machines import Machines
from .modes import SecondMode
from .observed import Observed
from .problem import Parameters, Problem
from .solution import Solution
from .vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Study:
    """Areas, sites and the travel between them. It outlives a run, so what-ifs need no new costs.

    `existing` is None when today's sites were not given, and `zones` when no zone field was.
    `site_names` are for display and fall back on the ids. `marks` holds the sites picked by a model's own
    expressions, under the names of those parameters that were given. `priority` weighs each area in the
    aim. `site_fields` hold the fields of the sites that rules read, under the names of those parameters that
    were given. `groups` count further people in each area, by name. `area_at` gives the area that
    contains a longitude and a latitude, or else the nearest, or -1 if it cannot tell.

    `second` is another way of travelling. A study that is split `by_mode` keeps the `whole` one.
    """

    areas: Places
    sites: Places
    sizes: Floats
    site_names: tuple[str, ...]
    costs: TravelCosts
    existing: Mask | None
    required: Mask
    excluded: Mask
    zones: tuple[str, ...] | None = None
    marks: Mapping[str, Mask] = field(default_factory=dict)
    priority: Floats | None = None
    site_fields: Mapping[str, Array] = field(default_factory=dict)
    groups: Mapping[str, Floats] = field(default_factory=dict)
    area_at: Callable[[float, float], int] | None = None
    second: SecondMode | None = None
    whole: Study | None = None
    words: Vocabulary = field(default_factory=Vocabulary)

    @property
    def prices(self) -> Floats | None:
        """What each site costs to open."""
        return self.site_fields.get("SITE_COST")

    @property
    def counted(self) -> Floats:
        """The clients that figures report: none for a neighbour, which is an area of priority 0."""
        return self.areas.clients if self.priority is None else self.areas.clients * (self.priority > 0)

    def by_mode(self) -> Study:
        """With each area twice, once for each way of travelling, if any client takes the second.

        Problems and outcomes run over these rows.
        """
        second = self.second
        if second is None or self.whole is not None or not second.shares @ self.areas.clients:
            return self
        twice = self.areas.only(np.tile(np.arange(len(self.areas)), 2))
        return replace(
            self,
            areas=replace(twice, clients=second.split(self.areas.clients)),
            costs=second.under(self.costs),
            zones=self.zones and self.zones * 2,
            priority=None if self.priority is None else np.tile(self.priority, 2),
            groups={name: second.split(people) for name, people in self.groups.items()},
            whole=self,
        )

    @property
    def by_area(self) -> Study:
        return self.whole or self

    def row_catchments(self, parameters: Parameters) -> Floats | None:
        return self.second.catchments(parameters.catchment) if self.second and self.whole else None

    def area_culprits(self, rows: Ints, reason: Words) -> tuple[Culprit, ...]:
        """One for each area, with the clients of those of its rows that are given."""
        areas = self.by_area.areas
        clients = totals(rows % len(areas), self.areas.clients[rows], len(areas))
        return replace(areas, clients=clients).culprits(np.unique(rows % len(areas)), reason)

    def problem(self, parameters: Parameters, monitor: Monitor | None = None) -> Problem:
        rows, site_site = self.by_mode(), self.costs.site_site
        if site_site is None:
            site_site = site_costs_by_proxy(self.by_area.costs.area_site)
        return Problem(
            rows.areas.clients,
            self.sizes,
            rows.costs.area_site,
            site_site,
            self.required,
            self.excluded,
            parameters,
            priority=rows.priority,
            further=rows.costs.further,
            among=self.costs.among,
            monitor=monitor or Monitor(),
            row_catchments=rows.row_catchments(parameters),
        )

    def assess_today(self, problem: Problem) -> Assessment | None:
        return None if self.existing is None else assess(problem, np.flatnonzero(self.existing))


@dataclass(frozen=True, eq=False)
class Column:
    """A field of an output, with `name` short enough for a shapefile.

    An array gives a numeric field, where NaN, infinity and masked values become NULL and booleans 1 and 0.
    A sequence gives a text field, where None becomes NULL.
    """

    name: str
    alias: str
    values: Union[Array, Sequence[Union[str, None]]]  # noqa: UP007


@dataclass(frozen=True)
class Figure:
    """A model's own headline number: a numeric output called `name`, and a line in log and report."""

    name: str
    label: Words
    value: float

    def of_today(self) -> Figure:
        return Figure(f"{self.name}_NOW", say("{label}, today", label=self.label), self.value)


@dataclass(frozen=True, eq=False)
class Tier:
    """Open sites of a lesser kind, with their own catchment and minimum. The field `flag` marks them."""

    flag: str
    members: Mask
    catchment: float
    min_workload: float


@dataclass(frozen=True, eq=False)
class Outcome:
    """A set of open sites with its scores: all that the layers, the log and the report are made from.

    `solution` is None when the sites were given, not chosen. A model's own columns run over all
    sites or all areas, and follow the standard ones. A model that does not aim at
    coverage states its result in `headline`. `remarks` are sentences that follow. `aim` says in a phrase
    what the sites were chosen for, and `rules` what they were held to. `second_opinion` is a plan for short
    trips under the same rules. A model that keeps sites within `capacities` gives the clients `assigned`
    to each.
    """

    title: Words
    study: Study
    parameters: Parameters
    plan: Assessment
    today: Assessment | None
    catchment_clients: Floats
    solution: Solution | None = None
    figures: tuple[Figure, ...] = ()
    site_columns: tuple[Column, ...] = ()
    area_columns: tuple[Column, ...] = ()
    tier: Tier | None = None
    headline: Words = ""
    remarks: tuple[Words, ...] = ()
    aim: Words = ""
    rules: tuple[Words, ...] = ()
    second_opinion: Assessment | None = None
    is_second_opinion_proven: bool = False
    assigned: Floats | None = None
    capacities: Floats | None = None
    # How clients choose a site, where the model has a way of its own.
    load_note: Words = ""
    machines: Machines | None = None
    # A plan of this size without the maximum workload, if this one closes a site under it.
    without_maximum: Assessment | None = None
    observed: Observed | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "study", self.study.by_mode())

    @classmethod
    def of(cls, title: Words, study: Study, problem: Problem, solution: Solution) -> Outcome:
        """Score any model's solution on accessibility, coverage and workload."""
        plan, today = assess(problem, solution.open_sites), study.assess_today(problem)
        return cls(title, study, problem.parameters, plan, today, problem.catchment_clients, solution)

    @property
    def site_minimums(self) -> Floats:
        """The minimum workload that applies to each site."""
        minimums = np.full(len(self.study.sites), float(self.parameters.min_workload))
        if self.tier is not None:
            minimums[self.tier.members] = self.tier.min_workload
        return minimums

    @property
    def site_catchments(self) -> Floats:
        """The catchment that applies to each site."""
        catchments = np.full(len(self.study.sites), float(self.parameters.catchment))
        if self.tier is not None:
            catchments[self.tier.members] = self.tier.catchment
        return catchments

    @property
    def loads(self) -> Floats:
        """The clients to show for each site: those assigned within a capacity, or else the workload."""
        return self.plan.workload if self.assigned is None else self.assigned

    @property
    def uncounted(self) -> float:
        """The clients in none of `loads`."""
        if self.assigned is None:
            return self.plan.uncounted
        return max(float(self.study.areas.clients.sum() - self.assigned.sum()), 0.0)

    @property
    def spent(self) -> float | None:
        """On new sites and on machines. None if neither has a price."""
        spent = [] if self.study.prices is None else [float(self.study.prices[self.opened].sum())]
        if self.machines is not None and self.machines.unit_cost is not None:
            spent.append(self.machines.spent(self.plan.workload, self.plan.is_open))
        return sum(spent) if spent else None

    @property
    def opened(self) -> Mask:
        """The open sites that are not open today."""
        return self.plan.is_open if self.today is None else self.plan.is_open & ~self.today.is_open

    @property
    def closed(self) -> Mask:
        return ~self.plan.is_open & (False if self.today is None else self.today.is_open)

    @property
    def objective(self) -> float:
        return self.plan.objective if self.solution is None else self.solution.objective


class Model(Protocol):
    """A question about a study. Tools and the dialog run every model through the same pipeline."""

    @property
    def cost_request(self) -> CostRequest: ...

    def run(self, study: Study, monitor: Monitor) -> Outcome: ...
